package spline

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func jointOf(kind string, torque, d, length float64) sheet.Inputs {
	return sheettest.With(sheettest.Numbers(map[string]float64{"T": torque, "d": d, "l_hub": length}), "joint", sheet.Text(kind))
}

func TestAnyJointGetsStandardSplinesOrIsCrushed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		kind, d := rapid.SampledFrom([]string{fixed, sliding, slidingLoaded}).Draw(t, "joint"), rapid.Float64Range(11, 112).Draw(t, "d")
		in := jointOf(kind, 0.5*math.Pow(2e5, rapid.Float64Range(0, 1).Draw(t, "T")), d, rapid.Float64Range(5, 1000).Draw(t, "l"))
		r := sheettest.Run(t, Method, in)
		sheettest.Sound(t, r, in)
		assert.GreaterOrEqual(t, sheettest.Of(t, r, "d_inner"), d-1e-6)
		assert.Subset(t, []string{"crushing"}, sheettest.Failed(r))
	})
}

func TestAShaftSizedByTorsionKeepsItsDiameter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := rapid.Float64Range(16, 112).Draw(t, "d")
		in := jointOf(rapid.SampledFrom([]string{fixed, sliding}).Draw(t, "joint"), 20*math.Pi*d*d*d/16000, d, rapid.Float64Range(1, 1.5).Draw(t, "l")*d)
		r := sheettest.Run(t, Method, in)
		assert.True(t, r.OK())
		assert.Less(t, sheettest.Of(t, r, "d_inner"), 1.17*d)
	})
}

// Per N·m, 60 mm of the three series on 36 mm have 0.1215, 0.0646 and 0.0296 MPa, and 45 MPa is allowed.
func TestSeriesComeBeforeDiameter(t *testing.T) {
	for torque, want := range map[float64]string{360: "8x36x40", 380: "8x36x42", 710: "10x36x45", 1600: "10x42x52"} {
		assert.Equal(t, want, sheettest.Run(t, Method, jointOf(sliding, torque, 36, 60)).Line("spline").Text, torque)
	}
}

func TestAPinBelowTheShaftFails(t *testing.T) {
	r := sheettest.Run(t, Method, sheettest.With(jointOf(fixed, 100, 36, 40), "spline", sheet.Text("8×32×38")))
	assert.Equal(t, []string{"inner"}, sheettest.Failed(r))
}

func TestRowsSteerTheSize(t *testing.T) {
	_, after := sheettest.Steers(t, Method, jointOf(sliding, 360, 36, 60), sheettest.Edit{Row: "sigma", From: "2000", To: "2300"}, "D")
	assert.Equal(t, 42.0, sheettest.Of(t, after, "D"))
}
