package bearing

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

func TestUsualTakesTheFirstSeriesThatPassesAndNeverTheHeavyOne(t *testing.T) {
	order := []string{"200", "300", "7200", "7300", "7500", "7600"}
	rapid.Check(t, func(t *rapid.T) {
		force := func(low int) float64 { return 100 * float64(rapid.IntRange(low, 300).Draw(t, "force")) }
		sh := &shaft{bore: 5 * float64(rapid.IntRange(4, 20).Draw(t, "bore")), prefer: prefer.Usual, fixed: rapid.Bool().Draw(t, "fixed")}
		for range rapid.IntRange(1, 2).Draw(t, "positions") {
			sh.loads = append(sh.loads, [3]float64{force(0), force(0), force(-300)})
		}
		r := sheettest.Run(t, sh.method(), nil)
		sheettest.Sound(t, r, nil)
		choice := sh.choice
		assert.Equal(t, r.OK(), choice.Failed == nil)
		assert.False(t, choice.A.Heavy || choice.B.Heavy)
		assert.Equal(t, sh.fixed, choice.B.Paired)
		taken := slices.Index(order, catalogs.BearingNamed(r.Line("B.bearing").Text).Series)
		for _, b := range catalogs.BearingsOfBore(sh.bore) {
			if slices.Contains(order[:taken], b.Series) && (b.Tapered || !sh.fixed) {
				assert.False(t, sheettest.Run(t, sh.method(), sheet.Inputs{"B.bearing": sheet.Text(b.Designation)}).OK(), b.Designation)
			}
		}
		if sh.bore = choice.NextBore; sh.bore > 0 {
			assert.True(t, sheettest.Run(t, sh.method(), nil).OK())
		}
	})
}

func TestFixedPairIsRatedAsDoubleRow(t *testing.T) {
	sh := &shaft{bore: 40, fixed: true, tapered: true, loads: [][3]float64{{2000, 3000, -6000}, {2000, 3000, 300}}}
	r := sheettest.Run(t, sh.method(), sheet.Inputs{"B.bearing": sheet.Text("7208")})
	cot := 1.5 / 0.37
	load := (0.67*3000 + 0.67*cot*6000) * 1.25
	assert.InDelta(t, 2000*1.25, sheettest.Of(t, r, "A.R_E"), 1e-6)
	assert.InDelta(t, load, sheettest.Of(t, r, "B.R_E"), 1e-6)
	assert.InDelta(t, (3000+0.45*cot*300)*1.25, sheettest.Of(t, r, "low.B.R_E"), 1e-6)
	assert.InEpsilon(t, 1e6/(573*30)*math.Pow(1710*sheettest.Of(t, r, "B.C")/load, 10./3), sheettest.Of(t, r, "B.L_10h"), 1e-9)
	assert.True(t, r.Line("B.K_pair").Recalled() && r.Line("B.Y").Recalled())
	assert.Equal(t, LightestPair(book.Guide, 40).A, sh.choice.A)
	assert.Equal(t, LightestPair(book.Guide, 40).B, sh.choice.B)
	assert.Equal(t, 2*sheettest.Of(t, r, "B.B"), sh.choice.B.Width)
	sheettest.Pinnable(t, sh.method(), sheet.Inputs{})
}

func TestAPinOfTheOtherTypeOverrulesTheFixedPair(t *testing.T) {
	sh := &shaft{bore: 40, fixed: true, tapered: true, loads: [][3]float64{{2000, 3000, 1000}}}
	for _, pin := range []struct {
		id, value string
		paired    bool
	}{
		{"A.bearing", "408", true}, {"A.type", ball, true}, {"B.bearing", "7308", true}, {"B.type", tapered, true},
		{"A.bearing", "7308", false}, {"A.type", tapered, false}, {"B.bearing", "408", false}, {"B.type", ball, false},
	} {
		r := sheettest.Run(t, sh.method(), sheet.Inputs{pin.id: sheet.Text(pin.value)})
		assert.Contains(t, r.Line(pin.id).Text, pin.value)
		assert.Equal(t, pin.paired, sh.choice.B.Paired, pin)
		assert.Equal(t, pin.paired, sh.choice.A.Tapered != sh.choice.B.Tapered, pin)
	}
}
