package beltdrive_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/app/figure/figuretest"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/internal/transmission/flatbelt"
	"pryvid/calc/internal/transmission/flexible/flexibletest"
	"pryvid/calc/internal/transmission/polyvbelt"
	"pryvid/calc/internal/transmission/toothedbelt"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

type numbers = map[string]float64

var kinds = map[*sheet.Method]*beltdrive.Kind{flatbelt.Method: flatbelt.Kind, polyvbelt.Method: polyvbelt.Kind, toothedbelt.Method: toothedbelt.Kind}

func each(t *testing.T, test func(*testing.T, *sheet.Method, *beltdrive.Kind)) {
	for m, k := range kinds {
		t.Run(m.Kind, func(t *testing.T) { test(t, m, k) })
	}
}

func givens(power, speed, ratio float64, more numbers) sheet.Inputs {
	in := sheettest.Numbers(more)
	in["P1"], in["n1"], in["u"] = sheet.Number(power), sheet.Number(speed), sheet.Number(ratio)
	return in
}

func TestAnyGivensEndInASoundDesignThatKeepsItsIdentities(t *testing.T) {
	each(t, func(t *testing.T, m *sheet.Method, k *beltdrive.Kind) {
		rapid.Check(t, func(t *rapid.T) {
			within := func(q *sheet.Quantity) float64 { return flexibletest.Spread(t, q.ID, q.Min, q.Max) }
			in := givens(within(k.Power), within(beltdrive.Speed), within(k.Ratio), numbers{k.Slope.ID: rapid.Float64Range(0, 90).Draw(t, "slope")})
			r := sheettest.RunSound(t, m, in)
			figuretest.Legible(t, flexibletest.Sketch(r))
			of := func(id string) float64 { return sheettest.Of(t, r, id) }
			assert.InEpsilon(t, of("L"), flexibletest.Loop(of("d1"), of("d2"), of("a")), 0.01)
			assert.InEpsilon(t, of("T1"), of("F_t")*of("d1")/2000, 1e-9)
			if r.OK() {
				assert.Greater(t, of("F_shaft"), of("F_t"))
			}
		})
	})
}

func TestOrdinaryAssignmentsPass(t *testing.T) {
	each(t, func(t *testing.T, m *sheet.Method, _ *beltdrive.Kind) {
		const runs = 500
		passed, advised, next := 0, 0, flexibletest.Seeded()
		for i := range runs {
			in := givens(next(0.5, 15), next(700, 2950), next(1.2, 5), numbers{"shifts": 2})
			r := sheettest.Run(t, m, sheettest.With(in, "prefer", prefer.Set(i%2).Value())) //nolint:gosec // 0 or 1.
			if r.OK() {
				passed++
			}
			if len(r.Where((*sheet.Line).Unheeded)) == 0 {
				advised++
			}
		}
		assert.GreaterOrEqual(t, advised, runs*95/100)
		assert.GreaterOrEqual(t, passed, runs*98/100)
	})
}

func TestOneRowSteersTheSearchAndTheSheet(t *testing.T) {
	for _, c := range []struct {
		m    *sheet.Method
		edit sheettest.Edit
		size string
	}{
		{flatbelt.Method, sheettest.Edit{Row: "d1_calc", From: "52", To: "61"}, "d1"},
		{flatbelt.Method, sheettest.Edit{Row: "life", From: "2000", To: "20000"}, "d1"},
		{flatbelt.Method, sheettest.Edit{Row: "k0", From: "2.45", To: "2"}, "b"},
		{polyvbelt.Method, sheettest.Edit{Row: "z_calc", From: "10*F_t", To: "13*F_t"}, "z"},
		{polyvbelt.Method, sheettest.Edit{Row: "d1_calc", From: "30", To: "40"}, "d1"},
		{toothedbelt.Method, sheettest.Edit{Row: "mesh", From: "6", To: "9"}, "z1"},
		{toothedbelt.Method, sheettest.Edit{Row: "m_calc", From: "35", To: "25"}, "m"},
	} {
		sheettest.Steers(t, c.m, c.m.Examples[0].Inputs, c.edit, c.size)
	}
}

func TestTheSearchEndsWhateverARowGives(t *testing.T) {
	each(t, func(t *testing.T, m *sheet.Method, _ *beltdrive.Kind) { flexibletest.EndsOnNonsense(t, m) })
}

func TestAPinSteersTheOtherSizesAndShowsTheAutomaticOne(t *testing.T) {
	for m, pins := range map[*sheet.Method]numbers{
		flatbelt.Method:    {"d1": 250, "d2": 630, "b": 50, "a": 2000},
		polyvbelt.Method:   {"d1": 140, "d2": 400, "z": 8, "L": 2000},
		toothedbelt.Method: {"m": 4, "z1": 30, "z2": 75, "b": 25},
	} {
		free := sheettest.Run(t, m, m.Examples[0].Inputs)
		for id, pin := range pins {
			r := sheettest.RunSound(t, m, sheettest.With(m.Examples[0].Inputs, id, sheet.Number(pin)))
			assert.Empty(t, sheettest.Failed(r), m.Kind, id)
			assert.Equal(t, free.Line(id).Value, r.Line(id).Pick.Auto, m.Kind, id)
		}
	}
}

func TestAToothedPulleyComesAsNearToItsPinAsWholeTeethAllow(t *testing.T) {
	r := sheettest.RunSound(t, toothedbelt.Method, givens(5.5, 1445, 2.5, numbers{"d1": 111, "m": 5}))
	assert.True(t, r.OK())
	assert.Equal(t, 22.0, sheettest.Of(t, r, "z1"))
	assert.InEpsilon(t, math.Pi*110*1445/60000, sheettest.Of(t, r, "v"), 1e-9)
}

func TestLimitsBlockByName(t *testing.T) {
	assert.Contains(t, sheettest.Failed(sheettest.Run(t, flatbelt.Method, givens(5, 3000, 2, numbers{"d1": 500}))), "traction")
	assert.Contains(t, sheettest.Failed(sheettest.Run(t, polyvbelt.Method, givens(100, 100, 2, numbers{"d1": 315}))), "grooves")
	assert.Contains(t, sheettest.Failed(sheettest.Run(t, toothedbelt.Method, givens(30, 700, 8, nil))), "teeth")
	assert.Contains(t, sheettest.Refused(t, flatbelt.Method, givens(5, 970, 3, numbers{"a": 200, "d1": 200})).IDs, "a")
	assert.Contains(t, sheettest.Refused(t, polyvbelt.Method, givens(5, 970, 3, numbers{"L": 900, "d1": 200})).IDs, "L")
}

func TestTheSheetSaysWhyASizeIsNotTheEstimate(t *testing.T) {
	r := sheettest.Run(t, flatbelt.Method, givens(1, 950, 2, nil))
	assert.Equal(t, "The design nearest to the estimate fails the condition “belt life”.", r.Line("d1").Note.In(lang.EN))
}

func TestAsAStageOfADrive(t *testing.T) {
	each(t, func(t *testing.T, m *sheet.Method, k *beltdrive.Kind) {
		terms := new(sheet.Terms)
		beltdrive.Include(terms, m.Terms, beltdrive.Sloping)
		both := flexibletest.Drive{Power: 2, Speed: 400, LowSpeed: 200, Ratio: 2, Shifts: 1, Aim: 1.94}.Run(t, terms, k.Design)
		assert.Empty(t, sheettest.Failed(both))
		assert.InEpsilon(t, 1.94, sheettest.Of(t, both, "u_actual"), 0.015)
		assert.Greater(t, sheettest.Of(t, both, "low."+k.Needs.ID), 1.5*sheettest.Of(t, both, k.Needs.ID))

		faster := flexibletest.Drive{Power: 3, Speed: 950, Ratio: 0.8, Shifts: 2}.Run(t, terms, k.Design)
		assert.Empty(t, sheettest.Failed(faster))
		assert.Less(t, sheettest.Of(t, faster, "alpha"), 180.0)

		drum := flexibletest.Drive{Power: 1, Speed: 150, Ratio: 2, Shifts: 1, Envelope: 50, Prefer: prefer.Usual}.Run(t, terms, k.Design)
		assert.True(t, drum.Verdict("envelope").Unheeded())

		rapid.Check(t, func(t *rapid.T) { flexibletest.AnyDrive(t).Run(t, terms, k.Design) })
	})
}

func TestSketches(t *testing.T) {
	var shots []figuretest.Shot
	for m, k := range kinds {
		for _, slope := range []float64{0, 45} {
			d := flexibletest.Sketch(sheettest.Run(t, m, sheettest.With(m.Examples[0].Inputs, k.Slope.ID, sheet.Number(slope))))
			shots = append(shots, figuretest.Shot{Title: fmt.Sprint(m.Kind, ", slope ", slope), Drawing: d})
			figuretest.Legible(t, d)
		}
	}
	figuretest.Sheet(t, "belts", shots...)
}
