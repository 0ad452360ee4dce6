package key

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

type numbers = map[string]float64

func TestAnyJointGetsAStandardKeyOrANamedCheck(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d, hub := rapid.Float64Range(6, 200).Draw(t, "d"), rapid.Float64Range(5, 1000).Draw(t, "hub")
		in := sheettest.Numbers(numbers{"T": 0.5 * math.Pow(2e5, rapid.Float64Range(0, 1).Draw(t, "T")), "d": d, "l_hub": hub})
		r := sheettest.Run(t, Method, in)
		sheettest.Sound(t, r, in)
		l, row := sheettest.Of(t, r, "l"), catalogs.KeyForShaft(d)
		assert.True(t, catalogs.KeyLengths.Has(l) && l >= row.Num("length_min_mm") && l <= row.Num("length_max_mm"))
		assert.Equal(t, hub >= row.Num("length_min_mm"), r.Verdict("fits").On())
		assert.Equal(t, d > 130, r.Line("b").Recalled())
	})
}

func TestSectionsOfTheStandard(t *testing.T) {
	for d, b := range map[float64]float64{6: 2, 22: 6, 22.5: 8, 26: 8, 30: 8, 130: 32} {
		assert.Equal(t, b, sheettest.Of(t, sheettest.Run(t, Method, sheettest.Numbers(numbers{"T": 1, "d": d, "l_hub": 100})), "b"), d)
	}
}

func TestKeyGrowsWithinTheHubRatherThanCrush(t *testing.T) {
	// 36 mm gives 2000·150/(28·3·28) = 128 MPa.
	r := sheettest.Run(t, Method, sheettest.Numbers(numbers{"T": 150, "d": 28, "l_hub": 42}))
	assert.Equal(t, 40.0, sheettest.Of(t, r, "l"))
	assert.True(t, r.OK())
}

func TestPins(t *testing.T) {
	joint := Method.Examples[0].Inputs
	both := func(a, b string, v float64) sheet.Inputs {
		return sheettest.With(sheettest.With(joint, a, sheet.Number(v)), b, sheet.Number(v))
	}
	assert.Equal(t, []string{"l", "b"}, sheettest.Refused(t, Method, both("l", "b", 10)).IDs)
	assert.Equal(t, []string{"t1", "h"}, sheettest.Refused(t, Method, both("t1", "h", 5)).IDs)
	assert.True(t, sheettest.Run(t, Method, sheettest.Numbers(numbers{"T": 9000, "d": 140, "l_hub": 210, "b": 36, "h": 20, "t1": 12})).OK())
}

func BenchmarkWork(b *testing.B) {
	root := sheettest.Run(b, Method, Method.Examples[0].Inputs).Sheets[0]
	for b.Loop() {
		Work(root.Part("key.", root.Chapter), Task{Torque: root.Line(shaftTorque), Diameter: root.Line(shaftDiameter), Hub: root.Line(hubLength)})
	}
}

func TestRowsSteerTheLength(t *testing.T) {
	// An 8×7 key has 2000·130/(28·3·(l − 8)) MPa: 111 at 36 mm, and 97 at 40 mm.
	in := sheettest.Numbers(numbers{"T": 130, "d": 28, "l_hub": 42})
	for _, edit := range []sheettest.Edit{
		{Row: "sigma", From: "2000", To: "2300"},
		{Row: "crushing", From: "sigma_allowed", To: "0.9*sigma_allowed"},
	} {
		before, after := sheettest.Steers(t, Method, in, edit, "l")
		assert.Equal(t, []float64{36, 40}, []float64{sheettest.Of(t, before, "l"), sheettest.Of(t, after, "l")})
	}
}
