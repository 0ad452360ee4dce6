package cylindrical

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
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func byBook(b book.Book, in sheet.Inputs) sheet.Inputs { return sheettest.With(in, "book", b.Value()) }

func TestOrdinaryAssignmentsPassByEachBook(t *testing.T) {
	const count = 480
	for _, b := range book.All[1:] {
		random := rand.New(rand.NewPCG(15, 15))
		between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
		failed, advised := 0, map[string]int{}
		for i := range count {
			omega := between(2, 80)
			in := elevator(everyKind[i%3], numbers{"T2": 1000 * between(0.5, 15) / omega, "omega2": omega, "u": between(1.6, 6.3), "L_h": between(5000, 40000)})
			in["mounting"], in["prefer"] = sheet.Text(mounting.Options()[i%4].ID), sheet.Text([]string{"usual", "compact"}[i/12%2])
			r := sheettest.Run(t, Method, byBook(b, in))
			if !r.OK() {
				failed++
			}
			for _, line := range r.Where((*sheet.Line).Unheeded) {
				advised[line.ID()]++
			}
			require.True(t, courses[b].distances.Has(sheettest.Of(t, r, "a_w")), in)
			require.Zero(t, sheettest.Of(t, r, "x1"), in)
		}
		t.Log(b, failed, advised)
		assert.LessOrEqual(t, failed, count/50, b)
		assert.LessOrEqual(t, advised["helix"]+advised["module"]+advised["overlap"]+advised["enough_teeth"], count/50, b)
	}
}

func TestChernavskysExampleComesOutUnpinned(t *testing.T) {
	r := sheettest.RunSound(t, Method, byBook(book.Chernavsky, elevator(helical, numbers{"T2": 625, "omega2": 20.3, "u": 5, "L_h": 20000, "K_Hbeta0": 1.25})))
	for id, want := range (numbers{"a_w": 200, "m": 2.5, "z1": 26, "z2": 130, "b2": 80, "b1": 85, "grade": 8, "K_Fv": 1.3}) {
		assert.Equal(t, want, sheettest.Of(t, r, id), id)
	}
	assert.Nil(t, r.Verdict("blanks"))
}

func TestSheinblitPrintsHisRootsAndHandsOnTheStandardOnes(t *testing.T) {
	r := sheettest.RunSound(t, Method, byBook(book.Sheinblit, elevator(helical, nil)))
	made := Made(r.Sheets[0])
	assert.InDelta(t, 2.4*made.Module.Num, made.Driving.Pitch.Num-sheettest.Of(t, r, "d_f1"), 1e-9)
	assert.InDelta(t, 2.5*made.Module.Num, made.Driving.Pitch.Num-made.Driving.Root.Num, 1e-9)
	assert.InDelta(t, 2.5*made.Module.Num, made.Driven.Pitch.Num-made.Driven.Root.Num, 1e-9)
	assert.True(t, r.Line("d_f1").Recalled())
}

func TestEachBookTakesAnyGivensPinsAndFormulas(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := byBook(rapid.SampledFrom(book.All[:]).Draw(t, "book"), anyGivens(t))
		in["steel2"] = sheet.Text(rapid.SampledFrom(catalogs.GearSteels()).Draw(t, "steel").ID)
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
