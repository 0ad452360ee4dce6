package vbelt

import (
	"testing"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/flexible/flexibletest"
)

func TestOneRowSteersTheSearchAndTheSheet(t *testing.T) {
	for _, c := range []struct {
		edit sheettest.Edit
		size string
	}{
		{sheettest.Edit{Row: "count", From: "6", To: "2"}, "section"},
		{sheettest.Edit{Row: "belts", From: "z_calc", To: "1.3*z_calc"}, "z"},
		{sheettest.Edit{Row: "d1_calc", From: "35", To: "50"}, "d1"},
		{sheettest.Edit{Row: "life", From: "20", To: "5"}, "L"},
		{sheettest.Edit{Row: "a_min", From: "0.55", To: "1.5"}, "L"},
	} {
		sheettest.Steers(t, Method, Method.Examples[0].Inputs, c.edit, c.size)
	}
}

func TestTheSearchEndsWhateverARowGives(t *testing.T) {
	flexibletest.EndsOnNonsense(t, Method)
}
