package cylindrical

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func TestPeakLimitsGoByTheSteels(t *testing.T) {
	for _, c := range []struct {
		pinion, wheel               string
		contact, bending1, bending2 float64
	}{
		{"45/improved-235", "40Х/improved-235", 2.8 * 540, 2.74 * 248.5, 2.74 * 248.5},
		{"40ХН/induction", "40ХН/improved-269", 2.8 * 750, 1260, 2.74 * 285.5},
		{"20Х/carburised", "40Х/induction", 44 * 47.5, 1200, 1260},
	} {
		in := elevator(helical, nil)
		in["steel1"], in["steel2"] = sheet.Text(c.pinion), sheet.Text(c.wheel)
		r := sheettest.Run(t, Method, in)
		for id, want := range (numbers{"sigma_HP_peak": c.contact, "sigma_FP_peak1": c.bending1, "sigma_FP_peak2": c.bending2}) {
			assert.InEpsilon(t, want, sheettest.Of(t, r, id), 1e-9, id)
		}
	}
}

func TestPeakChecksSteerTheSize(t *testing.T) {
	sheettest.Steers(t, Method, elevator(helical, nil), sheettest.Edit{Row: "sigma_HP_peak", From: "2.8", To: "1"}, "a_w")
	sheettest.Steers(t, Method, elevator(helical, nil), sheettest.Edit{Row: "sigma_FP_peak2", From: "2.74", To: "0.7"}, "m")
}
