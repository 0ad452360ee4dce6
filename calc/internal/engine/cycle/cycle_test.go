package cycle

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/engine/enginetest"
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func d49(pins map[string]float64) sheet.Inputs {
	return sheettest.With(sheettest.Numbers(pins), "prototype", sheet.Text("Д49"))
}

func TestTheCyclesIdentitiesHold(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var worked *Result
		var sharp float64
		m := *Method
		m.Work = func(s *sheet.Sheet) {
			given.TakeRating(s)
			worked = Work(s, 0)
			sharp = sharpArea(s)
		}
		r := sheettest.Run(t, &m, enginetest.NearAPrototype(t))
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		assert.Empty(t, sheettest.Failed(r))
		assert.InEpsilon(t, (1-of("psi"))*of("p_i_theory")*of("V_h"), sharp, 5e-4)
		assert.InEpsilon(t, of("p_i"), of("p_i_diagram"), 0.015)
		assert.InEpsilon(t, of("p_z"), slices.Max(worked.Pressure), 1e-3)
		assert.LessOrEqual(t, slices.Max(worked.Pressure), of("p_z"))
		assert.InEpsilon(t, of("Q_fuel"), of("N_e_calc")+of("Q_gas")+of("Q_cooler")+of("Q_cooling"), 1e-9)
		byVolume := of("eta_v") * of("V_h") * of("cylinders") * of("n") / (30 * of("strokes")) * of("p_s") / (0.287 * of("T_s"))
		assert.InEpsilon(t, byVolume, of("G_air")/of("phi_s"), 5e-4)
		assert.InDelta(t, of("n1_trial"), of("n1"), 1e-8)
		assert.InEpsilon(t, of("T_b_trial"), of("T_b"), 1e-8)
	})
}

// sharpArea integrates the unrounded diagram in steps of 0.1°.
func sharpArea(s *sheet.Sheet) (area float64) {
	in := newIndicator(diagramPage().On(s))
	defer in.t.Close()
	steps := math.Ceil(10 * s.Of(angleB))
	for i := range int(steps) {
		from, to := in.volume(float64(i)*s.Of(angleB)/steps), in.volume(float64(i+1)*s.Of(angleB)/steps)
		up, down := in.sharp((from + to) / 2)
		area += (down - up) * (to - from)
	}
	return area
}

func TestAnOwnFormulaSteersTheBoost(t *testing.T) {
	sheettest.Steers(t, Method, d49(nil), sheettest.Edit{Row: "eta_m", From: "0.089", To: "0.2"}, "p_k")
	r := sheettest.RunSound(t, Method, sheettest.WithFormula(t, d49(nil), "p_z", "1.3*p_c"))
	assert.InDelta(t, 1.3, sheettest.Of(t, r, "lambda_p"), 1e-9)
	assert.True(t, r.OK())
}

func TestAPinIsShownBesideWhatTheSearchWouldTake(t *testing.T) {
	for _, pin := range []map[string]float64{{"p_k": 0.24}, {"p_z": 10}} {
		for id := range pin {
			assert.InEpsilon(t, sheettest.Of(t, sheettest.Run(t, Method, d49(nil)), id), sheettest.Run(t, Method, d49(pin)).Line(id).Pick.Auto.Num, 1e-6)
		}
	}
}

func TestTheBlowerIsRaisedUntilAirBlowsThrough(t *testing.T) {
	in := sheettest.With(sheettest.Numbers(map[string]float64{"eta_t": 0.5, "eta_k": 0.72}), "prototype", sheet.Text("Д40"))
	r := sheettest.Run(t, Method, in)
	assert.True(t, r.OK())
	lower := sheettest.With(in, "pi_drive", sheet.Number(sheettest.Of(t, r, "pi_drive")-notch))
	assert.Equal(t, []string{"scavenging"}, sheettest.Failed(sheettest.Run(t, Method, lower)))
}

func TestPinsThatCannotBeAreNamed(t *testing.T) {
	for _, pins := range []map[string]float64{{"p_z": 11, "lambda_p": 1.4}, {"xi_z": 0.92, "xi_b": 0.88}, {"psi": 0.2}, {"p_k": 0.09}} {
		fault := sheettest.Refused(t, Method, d49(pins))
		for id := range pins {
			assert.Contains(t, fault.IDs, id)
		}
	}
}
