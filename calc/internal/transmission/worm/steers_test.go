package worm

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func TestOneRowSteersTheSizeAndTheStep(t *testing.T) {
	for _, c := range []struct {
		inputs sheet.Inputs
		edit   sheettest.Edit
		size   string
	}{
		{guide(nil), sheettest.Edit{Row: "sigma_H", From: "480", To: "600"}, "a_w"},
		{guide(nil), sheettest.Edit{Row: "sigma_F", From: "0.7", To: "7"}, "a_w"},
		{guide(nil), sheettest.Edit{Row: "a_w_req", From: "170", To: "220"}, "a_w"},
		{guide(nil), sheettest.Edit{Row: "q", From: "4", To: "3"}, "q"},
		{guide(nil), sheettest.Edit{Row: "teeth", From: "28", To: "41"}, "z2"},
		{guide(nil), sheettest.Edit{Row: "small_shift", From: "0.7", To: "0.2"}, "x"},
		{guide(numbers{"A_housing": 0.6}), sheettest.Edit{Row: "dT", From: "1000", To: "1500"}, "cooling"},
	} {
		t.Run(c.edit.Row, func(t *testing.T) { sheettest.Steers(t, Method, c.inputs, c.edit, c.size) })
	}
}

func TestANonsensicalRowEndsInAResultOrAFault(t *testing.T) {
	for _, inputs := range []sheet.Inputs{givens(4, 50, 20, nil), guide(numbers{"m": 0.5}), guide(numbers{"a_w": 100, "A_housing": 0.1})} {
		for _, q := range Terms.All() {
			sources := []string{"sqrt(0 - u)", "u/0", "0 - u", "0*u", "1e300*u"}
			if q.Shape == sheet.Condition {
				sources = []string{"sqrt(0 - u) <= 1", "u <= 0", "0 <= u", "u == 1"}
			} else if q.Shape != sheet.Scalar {
				continue
			}
			for _, source := range sources {
				r, faults := Method.Run(sheettest.WithFormula(t, inputs, q.ID, source))
				if faults == nil {
					require.NotNil(t, r)
					a := sheettest.Of(t, r, "a_w")
					assert.True(t, a > 0 && !math.IsInf(a, 0), "%s = %s", q.ID, source)
				}
			}
		}
	}
}
