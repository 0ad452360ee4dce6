package chain

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/flexible/flexibletest"
)

func TestOneRowSteersTheSearchAndTheSheet(t *testing.T) {
	for _, c := range []struct {
		edit sheettest.Edit
		size string
	}{
		{sheettest.Edit{Row: "overload", From: "5", To: "25"}, "chain"},
		{sheettest.Edit{Row: "s", From: "1000", To: "150"}, "chain"},
		{sheettest.Edit{Row: "z1_calc", From: "29", To: "33"}, "z1"},
		{sheettest.Edit{Row: "teeth", From: "120", To: "50"}, "z1"},
		{sheettest.Edit{Row: "a_min", From: "0.6", To: "2"}, "links"},
	} {
		sheettest.Steers(t, Method, Method.Examples[0].Inputs, c.edit, c.size)
	}
}

func TestAnOwnFormulaStandsForATable(t *testing.T) {
	r := sheettest.RunSound(t, Method, sheettest.WithFormula(t, Method.Examples[0].Inputs, "p_allowed", "15"))
	assert.True(t, r.OK())
	assert.LessOrEqual(t, sheettest.Of(t, r, "p"), 15.0)
}

func TestTheSearchEndsWhateverARowGives(t *testing.T) {
	flexibletest.EndsOnNonsense(t, Method)
}
