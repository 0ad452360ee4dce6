package bevel

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func byBook(b book.Book, givens map[string]float64) sheet.Inputs {
	return sheettest.With(sheettest.Numbers(givens), "book", b.Value())
}

func TestOrdinaryAssignmentsPassByEachBook(t *testing.T) {
	const count = 400
	for _, b := range book.All[1:] {
		random := rand.New(rand.NewPCG(15, 15))
		between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
		failed, advised := 0, map[string]int{}
		for i := range count {
			omega := between(4, 80)
			in := byBook(b, map[string]float64{"T2": 1000 * between(0.5, 15) / omega, "omega2": omega, "u": between(1.6, 5), "L_h": between(5000, 40000)})
			in["prefer"] = sheet.Text([]string{"usual", "compact"}[i%2])
			r := sheettest.Run(t, Method, in)
			if !r.OK() {
				failed++
			}
			for _, line := range r.Where((*sheet.Line).Unheeded) {
				advised[line.ID()]++
			}
			require.GreaterOrEqual(t, sheettest.Of(t, r, "z1"), 18.0, in)
			require.True(t, courses[b].diameters.Has(sheettest.Of(t, r, "d_e2_0")), in)
		}
		t.Log(b, failed, advised)
		assert.LessOrEqual(t, failed, count/50, b)
		assert.LessOrEqual(t, advised["module"]+advised["face_width"]+advised["diameter"], count/50, b)
	}
}

func TestChernavskysExampleComesOutUnpinned(t *testing.T) {
	r := sheettest.RunSound(t, Method, byBook(book.Chernavsky, map[string]float64{"T2": 400, "omega2": 32.1, "u": 3.15}))
	for id, want := range map[string]float64{"d_e2_0": 315, "z1": 25, "z2": 79, "b": 48, "K_Hv": 1.05} {
		assert.Equal(t, want, sheettest.Of(t, r, id), id)
	}
	assert.InEpsilon(t, 485, sheettest.Of(t, r, "sigma_HP"), 0.01)
}

func TestEachBookTakesAnyPinsAndFormulas(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := byBook(rapid.SampledFrom(book.All[1:]).Draw(t, "book"), map[string]float64{
			"T2": rapid.Float64Range(1, 20000).Draw(t, "T2"), "omega2": rapid.Float64Range(0.05, 400).Draw(t, "omega2"), "u": rapid.Float64Range(1, 6.3).Draw(t, "u"),
		})
		r := sheettest.RunSound(t, Method, in)
		sheettest.AnyPins(t, Method, in)
		worked := r.Where(func(l *sheet.Line) bool { return l.HasValue() && l.Formula != nil })
		id := worked[rapid.IntRange(0, len(worked)-1).Draw(t, "row")].ID()
		source := rapid.SampledFrom([]string{"sqrt(0 - u)", "u/0", "0", "0 - u", "u", "1e30"}).Draw(t, "formula")
		_, faults := Method.Run(sheettest.WithFormula(t, in, id, source))
		for _, fault := range faults {
			assert.False(t, fault.Internal, fault.Cause.In(lang.EN))
		}
	})
}
