package kinematics

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func elementsWhere(reducer bool) []*element {
	return slices.DeleteFunc(slices.Clone(elements()), func(e *element) bool { return e.isReducer() != reducer })
}

func anyAssignment(t *rapid.T) sheet.Inputs {
	var layout []string
	for _, e := range rapid.SliceOfN(rapid.SampledFrom(elementsWhere(false)), 0, 4).Draw(t, "outside") {
		layout = append(layout, e.id)
	}
	reducer := rapid.SampledFrom(elementsWhere(true)).Draw(t, "reducer").id
	latest := slices.IndexFunc(layout, func(id string) bool { return id == OpenGear || id == OpenBevel })
	if latest < 0 {
		latest = len(layout)
	}
	layout = slices.Insert(layout, rapid.IntRange(0, latest).Draw(t, "place"), reducer)
	speed := math.Pow(10, rapid.Float64Range(-1.7, 0.7).Draw(t, "lg V"))
	in := sheettest.Numbers(numbers{"F": rapid.Float64Range(200, 20000).Draw(t, "F"), "V": speed, "D": rapid.Float64Range(150, 800).Draw(t, "D")})
	in["layout"] = sheet.Words(layout...)
	in["motor_series"] = sheet.Text(rapid.SampledFrom(motorSeries.Options()).Draw(t, "series").ID)
	if reducer == gearbox {
		in["V_low"] = sheet.Number(speed * rapid.Float64Range(0.3, 0.99).Draw(t, "low"))
	}
	return in
}

func TestIdentities(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyAssignment(t)
		r := run(t, in)
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		stages := expand(in["layout"])
		ratio, open := 1.0, false
		for _, st := range stages {
			u := of(prefix("stage", st.number) + "u")
			ratio, open = ratio*u, open || st.isOpen()
			before, after := prefix("shaft", st.number-1), prefix("shaft", st.number)
			assert.InEpsilon(t, of(before+"T")*u*of(prefix("stage", st.number)+"efficiency")*of("eta_bearing"), of(after+"T"), 1e-9)
			if st.kind != coupling && !st.limit.holds(u) {
				assert.False(t, r.OK(), "stage %d is outside its limits", st.number)
			}
		}
		last := prefix("shaft", len(stages))
		assert.InEpsilon(t, of("F")*of("V")/1000, of(last+"P"), 1e-9, "power balance")
		assert.InEpsilon(t, of("F")*of("D")/2000*ratio/of("u_total"), of(last+"T"), 1e-9, "T = F·D/2 at the asked speed")
		switch {
		case open:
			assert.InEpsilon(t, of("u_total"), ratio, 1e-9)
		case r.OK():
			assert.InDelta(t, 1, of("u_total")/ratio, 0.04+1e-9)
		}
		if r.Line("V_low") != nil {
			assert.InEpsilon(t, of("F")*of("V_low")/1000, of(last+"low.P"), 1e-9)
		}
	})
}

func TestAnyLayoutTakesAnyPins(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { sheettest.AnyPins(t, Method, anyAssignment(t)) })
}

// Whatever the reducer, a total ratio that suits it with a 1500 rpm motor passes.
func TestEverySuitableRatioPasses(t *testing.T) {
	for _, e := range elementsWhere(true) {
		for u := e.usual.low; u <= e.usual.high; u *= 1.03 {
			for outside, open := range map[string]float64{coupling: 1, "chain": 2} {
				in := driving(1430/u/open, nil, coupling, e.id, outside)
				if e.id == gearbox {
					in["n_low"] = sheet.Number(in["n_out"].Num / 1.19)
				}
				require.Empty(t, sheettest.Failed(sheettest.Run(t, Method, in)), "%s with %s at u = %g", e.id, outside, u)
			}
		}
	}
}
