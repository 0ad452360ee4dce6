package vbelt

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/app/figure/figuretest"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/flexible/flexibletest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

type numbers = map[string]float64

func givens(power, speed, ratio float64, more numbers) sheet.Inputs {
	in := sheettest.Numbers(more)
	in["P1"], in["n1"], in["u"] = sheet.Number(power), sheet.Number(speed), sheet.Number(ratio)
	return in
}

func conveyor(pins numbers) sheet.Inputs { return givens(5.76, 1445, 1.89, pins) }

func anyGivens(t *rapid.T) sheet.Inputs {
	return givens(flexibletest.Spread(t, "P1", 0.1, 100), flexibletest.Spread(t, "n1", 100, 3000), flexibletest.Spread(t, "u", 1, 7),
		numbers{"slope": rapid.Float64Range(0, 90).Draw(t, "slope"), "shifts": float64(rapid.IntRange(1, 3).Draw(t, "shifts"))})
}

func TestAnyGivensEndInASoundDesignThatKeepsItsIdentities(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyGivens(t)
		r := sheettest.Run(t, Method, in)
		sheettest.Sound(t, r, in)
		figuretest.Legible(t, flexibletest.Sketch(r))
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		assert.InEpsilon(t, of("L"), flexibletest.Loop(of("d1"), of("d2"), of("a")), 0.005)
		assert.Equal(t, math.Ceil(of("z_calc")), of("z"))
		assert.True(t, catalogs.Pulleys.Has(of("d1")) && catalogs.AllPulleys.Has(of("d2")) && catalogs.BeltLengths.Has(of("L")))
		assert.True(t, r.Verdict("centres").On())
		assert.Equal(t, r.OK(), r.Line("section").Note.In(lang.EN)[:2] != "No", "the search and the sheet disagree")
		assert.Greater(t, of("F_shaft"), 1000*of("P1")/of("v"), "friction needs more tension than the useful pull")
	})
}

func TestNoPassingSectionIsPassedOver(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyGivens(t)
		chosen := sheettest.Run(t, Method, in)
		for _, option := range section.Options() {
			if option.ID == chosen.Line("section").Text && chosen.OK() {
				return
			}
			r := sheettest.Run(t, Method, sheettest.With(in, "section", sheet.Text(option.ID)))
			usual := r.Verdict("count").On() && r.Line("d1").Caution().Empty()
			require.False(t, r.OK() && (usual || !chosen.OK()), option.ID)
		}
	})
}

func TestOrdinaryAssignmentsPassWithAtMostSixBelts(t *testing.T) {
	const runs = 1000
	passed, next := 0, flexibletest.Seeded()
	for range runs {
		r := sheettest.Run(t, Method, givens(next(0.5, 15), next(700, 2950), next(1.2, 5), numbers{"shifts": 2}))
		if r.OK() && r.Verdict("count").On() && r.Verdict("life").On() {
			passed++
		}
	}
	t.Log(passed)
	assert.GreaterOrEqual(t, passed, runs*98/100)
}

func TestCyrillicVeIsSectionC(t *testing.T) {
	for typed, want := range map[string]string{"В": "C", "B": "B", "Б": "B", "О": "Z", "а": "A"} {
		r := sheettest.Run(t, Method, sheettest.With(conveyor(nil), "section", sheet.Text(typed)))
		assert.Equal(t, want, r.Line("section").Text, typed)
	}
}

func TestTheSheetSaysWhatSteppedTheSectionUp(t *testing.T) {
	r := sheettest.Run(t, Method, givens(11, 1450, 2, nil))
	assert.Equal(t, "The smaller section Z fails the condition “at most six belts”.", r.Line("section").Note.In(lang.EN))
}

func TestPinsSteerTheOtherSizes(t *testing.T) {
	for _, pins := range []numbers{{"z": 2}, {"d2": 400}, {"d1": 200}, {"L": 1000}, {"P0": 3}} {
		assert.Empty(t, sheettest.Failed(sheettest.Run(t, Method, conveyor(pins))), pins)
	}
}

func TestAPinnedSizeStillShowsTheAutomaticOne(t *testing.T) {
	free := sheettest.Run(t, Method, conveyor(nil))
	for id, pin := range map[string]sheet.Value{"section": sheet.Text("C"), "d1": sheet.Number(200)} {
		r := sheettest.Run(t, Method, sheettest.With(conveyor(nil), id, pin))
		assert.Equal(t, free.Line(id).Value, r.Line(id).Pick.Auto, id)
	}
}

func TestLimitsBlockByName(t *testing.T) {
	in := sheettest.With(givens(20, 1450, 2, nil), "section", sheet.Text("D"))
	assert.Equal(t, []string{"top_speed"}, sheettest.Failed(sheettest.Run(t, Method, in)))
	assert.Contains(t, sheettest.Failed(sheettest.Run(t, Method, givens(100, 100, 2, nil))), "grooves")
	assert.Contains(t, sheettest.Failed(sheettest.Run(t, Method, conveyor(numbers{"d1": 50}))), "bend")
}

func TestABeltTooShortForItsPulleysNamesBoth(t *testing.T) {
	assert.Subset(t, sheettest.Refused(t, Method, conveyor(numbers{"L": 900, "d1": 200})).IDs, []string{"L", "d1"})
}

func TestAsAStageOfADrive(t *testing.T) {
	for _, drive := range []flexibletest.Drive{{Power: 2, Speed: 30, Ratio: 2, Shifts: 2}, {Power: 3, Speed: 950, Ratio: 0.9, Shifts: 2}} {
		r := drive.Run(t, Terms, Design)
		assert.Empty(t, sheettest.Failed(r))
		assert.Equal(t, 1.2, sheettest.Of(t, r, "C_p"))
		assert.Less(t, sheettest.Of(t, r, "alpha"), 180.0)
	}

	both := flexibletest.Drive{Power: 4, Speed: 400, LowSpeed: 200, Ratio: 2, Shifts: 1, Aim: 1.93}.Run(t, Terms, Design)
	assert.True(t, both.OK())
	assert.InEpsilon(t, 1.93, sheettest.Of(t, both, "u_actual"), 0.01)
	assert.Equal(t, math.Ceil(sheettest.Of(t, both, "low.z_calc")), sheettest.Of(t, both, "z"))
	assert.Greater(t, sheettest.Of(t, both, "low.F_shaft"), sheettest.Of(t, both, "F_shaft"))

	rapid.Check(t, func(t *rapid.T) { flexibletest.AnyDrive(t).Run(t, Terms, Design) })
}

func TestSketches(t *testing.T) {
	var shots []figuretest.Shot
	for _, u := range []float64{1, 2.5, 7} {
		for _, slope := range []float64{0, 10, 45, 70, 90} {
			d := flexibletest.Sketch(sheettest.Run(t, Method, givens(5.76, 1445, u, numbers{"slope": slope})))
			shots = append(shots, figuretest.Shot{Title: fmt.Sprint("u ", u, ", slope ", slope), Drawing: d})
		}
	}
	figuretest.Sheet(t, "belt", shots...)
	for _, shot := range shots {
		figuretest.Legible(t, shot.Drawing)
	}
}

func BenchmarkDesign(b *testing.B) {
	b.ReportAllocs()
	for range b.N {
		sheettest.Run(b, Method, Method.Examples[0].Inputs)
	}
}
