package chain

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/flexible/flexibletest"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
)

func usual(in sheet.Inputs) sheet.Inputs { return sheettest.With(in, "prefer", prefer.Usual.Value()) }

func TestUsualChainsOutlastFatigueOnSprocketsInScale(t *testing.T) {
	const runs = 300
	draw, lasting := flexibletest.Seeded(), 0
	for range runs {
		n := draw(40, 400)
		in := usual(givens(9550*draw(1, 11)/n, n, draw(1.5, 4), numbers{"L_h": draw(5000, 40000), "K_d": draw(1, 1.4)}))
		r := sheettest.RunSound(t, Method, in)
		assert.True(t, r.OK(), in)
		assert.GreaterOrEqual(t, sheettest.Of(t, r, "z1"), 17.0, in)
		assert.Less(t, sheettest.Of(t, r, "d1"), 45*math.Cbrt(sheettest.Of(t, r, "T1")), in)
		if r.Verdict("fatigue").On() {
			lasting++
		}
	}
	assert.GreaterOrEqual(t, lasting, runs*97/100)
}

func TestUsualChoicesPassWhereverCompactOnesDo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyGivens(t)
		assert.True(t, sheettest.RunSound(t, Method, usual(in)).OK() || !sheettest.Run(t, Method, in).OK())
	})
}

func TestPinsWinOverUsualChoices(t *testing.T) {
	sheettest.Pinnable(t, Method, usual(elevator(nil)))
	sheettest.Pinnable(t, Method, usual(givens(900, 60, 3.5, numbers{"K_d": 1.5, "K_mode": 1.25})))
	rapid.Check(t, func(t *rapid.T) { sheettest.AnyPins(t, Method, usual(anyGivens(t))) })
}

func TestTheDrivenSprocketKeepsNearTheDrum(t *testing.T) {
	run := func(set prefer.Set, drum float64) *sheet.Result {
		return flexibletest.Drive{Power: 4, Speed: 120, Ratio: 2.5, Shifts: 1, Prefer: set, Envelope: drum}.Run(t, Terms,
			func(s *sheet.Sheet, duty stage.Duty, low *stage.Low) { Design(s, duty, false, low) })
	}
	roomy, tight, tiny := run(prefer.Usual, 800), run(prefer.Usual, 400), run(prefer.Usual, 200)
	assert.Equal(t, []float64{1, 25}, []float64{sheettest.Of(t, roomy, "rows"), sheettest.Of(t, roomy, "z1")})
	assert.Greater(t, sheettest.Of(t, roomy, "d2"), 1.25*400)
	assert.LessOrEqual(t, sheettest.Of(t, tight, "d2"), 1.25*400)
	assert.True(t, tight.Verdict("envelope").On() && tight.Verdict("fatigue").On())
	assert.True(t, tiny.OK())
	assert.False(t, tiny.Verdict("envelope").On())
	assert.Nil(t, run(prefer.Compact, 200).Verdict("envelope"))
}
