package engine

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func TestOneConstantInARowSteersASize(t *testing.T) {
	numbers := sheettest.Numbers
	suspended := with(sheet.Inputs{"mount": sheet.Text("suspended")}, figures{"D": 200, "p_z": 8})
	for name, c := range map[string]struct {
		method *sheet.Method
		inputs sheet.Inputs
		edit   sheettest.Edit
		size   string
	}{
		"crankshaft": {calculator(crankshaftPart), numbers(figures{"D": 260, "S": 260, "cylinders": 6, "p_z": 11.5, "T_max": 3.53, "T_min": -1.05}),
			sheettest.Edit{Row: "d_main_req", From: "1.62", To: "2.9"}, "d_main"},
		"piston": {calculator(pistonPart), numbers(figures{"D": 250, "p_z": 10, "N_max": 0.4}),
			sheettest.Edit{Row: "sigma", From: "0.68", To: "0.85"}, "delta"},
		"rod": {calculator(rodPart), numbers(figures{"D": 250, "S": 270, "n": 1000, "p_z": 10.8, "K_max": 8.98, "m_piston": 40}),
			sheettest.Edit{Row: "sigma_c", From: "1.3", To: "1.8"}, "F_min"},
		"liner":           {calculator(linerPart), suspended, sheettest.Edit{Row: "sigma_hoop", From: "2*", To: "1.7*"}, "wall"},
		"supported liner": {Method, d49(nil), sheettest.Edit{Row: "liner.sigma_seat", From: "4000", To: "6000"}, "liner.D2"},
		"pump": {calculator(pumpPart), numbers(figures{"N_e": 2200, "g_e": 0.209, "n": 1000, "cylinders": 16}),
			sheettest.Edit{Row: "speed", From: "1.5", To: "1.9"}, "phi_g"},
		"injector":                       {Method, d49(nil), sheettest.Edit{Row: "injector.hole_size", From: "0.55", To: "0.45"}, "injector.holes"},
		"a rod's row moves the crankpin": {Method, d49(nil), sheettest.Edit{Row: "rod.p_bearing", From: "K_max", To: "1.5*K_max"}, "crankshaft.l_pin"},
		"a joint's row moves the piston": {Method, d49(nil), sheettest.Edit{Row: "rod.headroom", From: "/2", To: "/0.8"}, "piston.H2"},
		"a piston's row moves the rod":   {Method, d49(nil), sheettest.Edit{Row: "piston.D1", From: "2*s", To: "7.5*s"}, "rod.d_small_out"},
	} {
		t.Run(name, func(t *testing.T) { sheettest.Steers(t, c.method, c.inputs, c.edit, c.size) })
	}
}

func TestASizeWithItsOwnFormulaLeadsItsNeighbours(t *testing.T) {
	for _, c := range []struct {
		id, formula string
		want        figures
	}{
		{"piston.d_pin", "0.4*D", figures{"piston.d_pin": 104, "rod.d_small": 104}},
		{"rod.d_small", "0.4*D", figures{"piston.d_pin": 104, "rod.d_small": 104}},
		{"rod.d_big", "D - 60", figures{"rod.d_big": 200, "crankshaft.d_pin": 180}},
		{"piston.n_comp", "D/52", figures{"piston.n_comp": 5}},
	} {
		r := sheettest.RunSound(t, Method, sheettest.WithFormula(t, d49(nil), c.id, c.formula))
		assertJoined(t, r)
		assert.Equal(t, c.formula, r.Line(c.id).Formula.Source)
		for id, want := range c.want {
			assert.Equal(t, want, sheettest.Of(t, r, id), "%s: %s", c.id, id)
		}
	}
}

func TestASizeThatTheSearchCannotFollowIsRefused(t *testing.T) {
	in := sheettest.WithFormula(t, d49(nil), "piston.d_pin", "H_ratio*D/3")
	assert.Equal(t, []string{"piston.d_pin"}, sheettest.Refused(t, Method, in).IDs)
}

func TestAStrictConditionIsNotMetByEquals(t *testing.T) {
	in := with(sheet.Inputs{"mount": sheet.Text("suspended")}, figures{"D": 200, "p_z": 9})
	r := sheettest.Run(t, calculator(linerPart), sheettest.WithFormula(t, in, "hoop_stress", "sigma_hoop < hoop_allowed"))
	assert.Equal(t, 19.0, sheettest.Of(t, r, "wall"), "18 mm gives just the allowed 50 MPa")
}

func TestNonsenseInAnyRowEndsInADesignOrAFault(t *testing.T) {
	var lines []*sheet.Line
	for l := range sheettest.Run(t, Method, d49(nil)).Lines() {
		if l.Q != nil && l.Role != sheet.RoleGiven && (l.Q.Shape == sheet.Scalar || l.Judges()) {
			lines = append(lines, l)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		line := lines[rapid.IntRange(0, len(lines)-1).Draw(t, "line")]
		source := rapid.SampledFrom([]string{"sqrt(0 - D)", "D/(D - D)", "0 - D", "0*D", "1e9*D", "unknown", line.Q.ID}).Draw(t, "formula")
		if line.Judges() {
			source += " <= 1"
		}
		in := sheettest.WithFormula(t, d49(nil), line.ID(), source)
		r, faults := Method.Run(in)
		if len(faults) > 0 {
			assert.NotEmpty(t, faults[0].IDs, faults.In(lang.EN))
			assert.NotContains(t, faults.In(lang.EN), "NaN")
			return
		}
		assert.NotNil(t, r.Line("injector.D2"), "the last size")
	})
}
