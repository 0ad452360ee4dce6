package vbelt

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/flexible/flexibletest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func usual(in sheet.Inputs) sheet.Inputs { return sheettest.With(in, "prefer", prefer.Usual.Value()) }

func TestUsualBeltsAreFewAndOfAFittingSection(t *testing.T) {
	const runs = 300
	draw, few := flexibletest.Seeded(), 0
	for i := range runs {
		in := usual(givens(draw(1, 15), []float64{960, 1440, 2880}[i%3], draw(1.6, 4), numbers{"shifts": float64(1 + i%2)}))
		r := sheettest.RunSound(t, Method, in)
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		assert.True(t, r.OK(), in)
		assert.False(t, r.Line("section").Text == "Z" && of("P1") > 2, in)
		assert.Greater(t, of("d1"), of("d_min"), in)
		assert.LessOrEqual(t, of("v"), 25.0, in)
		assert.LessOrEqual(t, of("z"), 5.0, in)
		if of("z") >= 2 && of("z") <= 4 {
			few++
		}
		if of("runs") < 17 {
			for _, other := range catalogs.BeltLengths.All() {
				made := other.Value >= r.Line("L").Pick.Low
				assert.False(t, made && math.Abs(other.Value-of("L_calc")) < math.Abs(of("L")-of("L_calc")), in)
			}
		}
	}
	assert.GreaterOrEqual(t, few, runs*85/100)
}

func TestUsualChoicesPassWhereverCompactOnesDo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyGivens(t)
		r := sheettest.RunSound(t, Method, usual(in))
		assert.True(t, r.Verdict("centres").On())
		assert.True(t, r.OK() || !sheettest.Run(t, Method, in).OK())
	})
}

func TestAHeavyBeltGivesUpAUsualChoiceToPass(t *testing.T) {
	for needs, in := range map[string]sheet.Inputs{
		"a larger pulley": givens(64, 100, 1.08, numbers{"shifts": 2}),
		"a longer belt":   givens(91.4, 1737, 1.552, numbers{"shifts": 2}),
	} {
		assert.True(t, sheettest.Run(t, Method, in).OK(), needs)
		assert.True(t, sheettest.RunSound(t, Method, usual(in)).OK(), needs)
	}
}

func TestPinsWinOverUsualChoices(t *testing.T) {
	sheettest.Pinnable(t, Method, usual(conveyor(nil)))
	r := sheettest.RunSound(t, Method, sheettest.With(usual(givens(3, 2880, 2, nil)), "section", sheet.Text("Z")))
	assert.True(t, r.OK())
	assert.False(t, r.Verdict("section_power").On())

	tight := sheettest.RunSound(t, Method, usual(conveyor(numbers{"d1": 140, "d2": 250, "u": 1.8, "a_0": 260, "n1": 700})))
	assert.True(t, tight.Verdict("centres").On())
	rapid.Check(t, func(t *rapid.T) { sheettest.AnyPins(t, Method, usual(anyGivens(t))) })
}

func TestAPulleyFarLargerThanTheDrumGetsAnAdvice(t *testing.T) {
	run := func(set prefer.Set, drum float64) *sheet.Result {
		return flexibletest.Drive{Power: 3, Speed: 300, Ratio: 2.5, Shifts: 1, Prefer: set, Envelope: drum}.Run(t, Terms,
			Design)
	}
	assert.True(t, run(prefer.Usual, 630).Verdict("envelope").On())
	assert.Nil(t, run(prefer.Compact, 200).Verdict("envelope"))
	small := run(prefer.Usual, 200)
	assert.True(t, small.OK())
	assert.False(t, small.Verdict("envelope").On())
	assert.NotContains(t, small.Line("section").Note.In(lang.EN), "No section")
}
