package worm

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func usually(inputs sheet.Inputs) sheet.Inputs {
	return sheettest.With(inputs, prefer.Given.ID, prefer.Usual.Value())
}

func TestUsualWormsAreAsABookWouldHaveThem(t *testing.T) {
	const runs = 600
	random, met := rand.New(rand.NewPCG(5, 6)), map[string]float64{}
	for range runs {
		inputs := usually(givens(spread(random, 1, 12), spread(random, 50, 155), spread(random, 8, 50), nil))
		r := sheettest.Run(t, Method, inputs)
		require.True(t, r.OK(), inputs)
		consistent(t, r)
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		require.LessOrEqual(t, of("v_s"), 10.0, inputs)
		require.GreaterOrEqual(t, of("q"), 0.21*of("z2"), inputs)
		for rule, holds := range map[string]bool{
			"module":  slices.Contains([]float64{2, 2.5, 3.15, 4, 5, 6.3, 8, 10, 12.5, 16, 20}, of("m")),
			"factor":  slices.Contains([]float64{8, 10, 12.5, 16, 20}, of("q")),
			"shift":   math.Abs(of("x")) <= 0.7,
			"contact": of("sigma_H") >= 0.75*of("sigma_HP"),
			"cooling": r.Line("cooling").Text == natural,
		} {
			if holds {
				met[rule] += 1.0 / runs
			}
		}
	}
	for rule, least := range map[string]float64{"module": 0.85, "factor": 0.85, "shift": 0.98, "contact": 0.9, "cooling": 0.9} {
		assert.GreaterOrEqual(t, met[rule], least, rule)
	}
}

func TestTinBronzeAllowsForItsLife(t *testing.T) {
	// The wheel turns at 14.7 rad/s.
	for hours, want := range map[float64]float64{100: 1, 10000: math.Pow(1e7/(573*14.7*10000), 0.125), 100000: 0.67} {
		r := sheettest.Run(t, Method, usually(guide(numbers{"L_h": hours, "C_v": 0.9})))
		assert.InDelta(t, 0.9*0.9*230*want, sheettest.Of(t, r, "sigma_HP"), 1e-9)
		assert.True(t, r.OK())
		assert.Nil(t, r.Verdict("rim_life"))
	}
	share := &sheet.Line{Role: sheet.RoleStep, Q: contactDuty, Value: sheet.Number(0.4)}
	r := inDrive(t, 8, 150, 20, stage.Duty{Prefer: prefer.Usual, MuH: share}, nil)
	assert.InEpsilon(t, 573*7.5*20000*0.4, sheettest.Of(t, r, "N_HE"), 1e-9)
	assert.True(t, r.OK())
}

func TestCompactAdvisesOnLifeAndSlidingOnlyWhenTheyFail(t *testing.T) {
	brief, long := sheettest.Run(t, Method, guide(numbers{"L_h": 100})), sheettest.Run(t, Method, guide(numbers{"L_h": 100000}))
	assert.Nil(t, brief.Verdict("rim_life"))
	assert.Nil(t, brief.Verdict("sliding_speed"))
	assert.False(t, long.Verdict("rim_life").On())
	assert.True(t, long.OK())
	assert.Equal(t, sheettest.Of(t, brief, "sigma_HP"), sheettest.Of(t, long, "sigma_HP"))
	assert.False(t, sheettest.Run(t, Method, givens(12, 305, 50, nil)).Verdict("sliding_speed").On())
}

func TestTheNextSizeIsTakenToDoWithoutAFan(t *testing.T) {
	r := sheettest.Run(t, Method, usually(givens(3.1, 50, 20, nil)))
	assert.Equal(t, natural, r.Line("cooling").Text)
	assert.Contains(t, r.Line("a_w").Note.In(lang.EN), "without a fan")
	smaller := sheettest.Run(t, Method, usually(givens(3.1, 50, 20, numbers{"a_w": sheettest.Of(t, r, "a_w") - 20})))
	assert.True(t, smaller.OK())
	assert.Equal(t, fan, smaller.Line("cooling").Text)
}

func TestAnyPinsAreHonouredUnderUsual(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sheettest.AnyPins(t, Method, usually(givens(rapid.Float64Range(0.02, 100).Draw(t, "P1"), rapid.Float64Range(0.5, 400).Draw(t, "omega1"), rapid.Float64Range(8, 80).Draw(t, "u"), nil)))
	})
}

func BenchmarkPreferences(b *testing.B) {
	for name, set := range map[string]prefer.Set{"compact": prefer.Compact, "usual": prefer.Usual} {
		b.Run(name, func(b *testing.B) {
			random := rand.New(rand.NewPCG(7, 8))
			for b.Loop() {
				sheettest.Run(b, Method, sheettest.With(givens(spread(random, 1, 12), 150, spread(random, 8, 50), nil), prefer.Given.ID, set.Value()))
			}
		})
	}
}
