package bevel

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func usual(pins numbers) sheet.Inputs {
	return sheettest.With(reducer(pins), "prefer", prefer.Usual.Value())
}

func TestUsualGearsAreImprovedWithCoarseTeeth(t *testing.T) {
	const count = 600
	random := rand.New(rand.NewPCG(13, 13))
	between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
	var improved, used float64
	for range count {
		omega := between(8, 100)
		in := usual(numbers{"T2": 1000 * between(1, 10) / omega, "omega2": omega, "u": between(1.6, 5)})
		r := sheettest.Run(t, Method, in)
		require.Empty(t, sheettest.Failed(r), in)
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		require.True(t, r.Verdict("face_width").On() && r.Verdict("blanks").On(), in)
		require.True(t, 17 <= of("z1") && of("z1") <= 30, in)
		// Above this ratio 17 teeth and 0.285 of the cone make a longer face.
		if of("u") <= 3.95 {
			require.LessOrEqual(t, of("b"), 10*of("m_e"), in)
		}
		if of("HB1") <= 350 {
			improved++
		}
		if of("sigma_H") >= 0.8*of("sigma_HP") {
			used++
		}
	}
	assert.Greater(t, improved/count, 0.8)
	assert.Greater(t, used/count, 0.95)
}

func TestUsualSteelsFollowTheSize(t *testing.T) {
	for want, pins := range map[string]numbers{"underloaded": {"d_e2_0": 360}, "too large": {"T2": 3000}, "contact strength": {"d_e2_0": 220}} {
		r := sheettest.Run(t, Method, usual(pins))
		assert.Empty(t, sheettest.Failed(r))
		assert.True(t, r.Verdict("well_used").On(), want)
		assert.Contains(t, r.Line("steel1").Note.In(lang.EN), want)
	}
}
