package review_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/review"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// mends takes a variant, and holds that its figure is then right.
func mends(t *testing.T, result *sheet.Result, claimed sheet.Inputs, id string, v *review.Variant) {
	t.Helper()
	require.NotNil(t, v, id)
	sheettest.Worded(t, v.Why)
	taken, faults := result.Rerun(v.Inputs)
	require.Empty(t, faults)
	assert.Equal(t, review.OK, judge(t, taken, sheet.Inputs{id: claimed[id]})[0].Status, id)
}

func TestACommonVariantIsNamedAndMendsTheFigure(t *testing.T) {
	drive, key, chain := example(t, "drive"), example(t, "key"), example(t, "chain")
	of := func(r *sheet.Result, id string) float64 { return sheettest.Of(t, r, id) }
	crushing := func(height, length float64) float64 { return 2000 * of(key, "T") / (of(key, "d") * height * length) }
	cube := math.Pow(of(drive, "shaft1.d_bearing"), 3)
	for _, c := range []struct {
		result  *sheet.Result
		id, why string
		figure  float64
	}{
		{drive, "stage3.F_t", "pinion’s torque", 2000 * of(drive, "shaft2.T") / of(drive, "stage3.d1")},
		{drive, "shaft1.section2.W", "0.1·d³", 0.1 * cube},
		{drive, "shaft1.section2.W_p", "0.2·d³", 0.2 * cube},
		{key, "sigma", "flat ends", crushing(of(key, "h")-of(key, "t1"), of(key, "l"))},
		{key, "sigma", "whole length; the key’s bearing height", crushing(0.94*of(key, "h")-of(key, "t1"), of(key, "l"))},
		{chain, "F_f", "g is taken as 10", of(chain, "F_f") * 10 / 9.81},
		{chain, "F_shaft", "1.15", 1.15 * of(chain, "F_t")},
	} {
		claimed := sheet.Inputs{c.id: sheet.Number(c.figure)}
		f := judge(t, c.result, claimed)[0]
		assert.Equal(t, review.Wrong, f.Status, c.id)
		mends(t, c.result, claimed, c.id, f.Instead)
		assert.Contains(t, f.Instead.Why.In(lang.EN), c.why)
	}
}

func TestTheUsualConstantsAreRightAsTheyAre(t *testing.T) {
	belt := example(t, "belt")
	power, speed := sheettest.Of(t, belt, "P1"), sheettest.Of(t, belt, "n1")
	claimed := sheettest.Numbers(figures{"T1": 9550 * power / speed, "v": 3.14 * sheettest.Of(t, belt, "d1") * speed / 60000})
	assert.Equal(t, 2, judge(t, belt, claimed).Count(review.OK))
}

func TestAVariantAfterASlipIsOnlyNamed(t *testing.T) {
	chain := example(t, "chain")
	force := 1.3 * sheettest.Of(t, chain, "F_t")
	f := judge(t, chain, sheettest.Numbers(figures{"F_t": force, "F_shaft": 1.15 * force}))[1]
	assert.Nil(t, f.Instead)
	assert.Contains(t, f.Cause.In(lang.EN), "1.15")
}

func TestAnOwnFormulaIsJudgedLikeAnyOther(t *testing.T) {
	chain, faults := example(t, "chain").Rerun(sheet.Inputs{"F_shaft": sheet.Text("=1,3*F_t")})
	require.Empty(t, faults)
	force := sheettest.Of(t, chain, "F_t")
	assert.Equal(t, review.OK, judge(t, chain, sheettest.Numbers(figures{"F_shaft": 1.3 * force}))[0].Status)
	assert.Equal(t, review.Carried, judge(t, chain, sheettest.Numbers(figures{"F_t": 2 * force, "F_shaft": 2.6 * force}))[1].Status)
}

func TestWorkByAnotherBookIsOfferedThatBook(t *testing.T) {
	for _, w := range works(t) {
		if w.book == "" || w.book == "guide" || w.kind == "drive" || w.kind == "housing" {
			continue
		}
		t.Run(w.name(), func(t *testing.T) {
			byGuide, claimed := example(t, w.kind), sheet.Inputs{}
			for _, line := range written(w.result, "") {
				claimed[line.ID()] = sheet.Number(line.Num)
			}
			findings, _ := review.Check(byGuide, claimed)
			for _, f := range findings {
				if f.Status != review.Wrong || review.IsChoice(f.Line) {
					continue
				}
				mends(t, byGuide, claimed, f.Line.ID(), f.Instead)
				assert.Equal(t, w.book, f.Instead.Inputs["book"].Text)
				if row := f.Instead.Row; row != nil {
					assert.NotContains(t, row.Inputs, "book")
					mends(t, byGuide, claimed, f.Line.ID(), row)
				}
			}
		})
	}
}

func TestOneRowOfAnotherBookIsOffered(t *testing.T) {
	worm, _, _ := workedCase(t, "review-worm.json")
	// Chernavsky's efficiency is 0.95 of the mesh's.
	claimed := sheettest.Numbers(figures{"eta": 0.95 * sheettest.Of(t, worm, "eta_mesh")})
	v := judge(t, worm, claimed)[0].Instead
	mends(t, worm, claimed, "eta", v)
	if v.Row != nil {
		v = v.Row
	}
	assert.Equal(t, sheet.Inputs{"eta": sheet.Text("=0.95*eta_mesh")}, v.Inputs)
}
