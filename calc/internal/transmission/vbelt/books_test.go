package vbelt

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/flexible/flexibletest"
)

func TestOrdinaryAssignmentsPassByEachBook(t *testing.T) {
	flexibletest.PassesByEachBook(t, Method, func(draw func(low, high float64) float64) map[string]float64 {
		return map[string]float64{"P1": draw(0.5, 22), "n1": draw(700, 2950), "u": draw(1.5, 4)}
	})
}

func TestTheBooksOwnFigures(t *testing.T) {
	by := func(b book.Book, inputs map[string]float64) func(string) float64 {
		r := sheettest.RunSound(t, Method, flexibletest.By(b, sheettest.Numbers(inputs)))
		return func(id string) float64 { return sheettest.Of(t, r, id) }
	}
	givens := map[string]float64{"P1": 5.76, "n1": 1445, "u": 2}
	of := by(book.Sheinblit, givens)
	assert.InDelta(t, 0.9, of("C_p"), 0)
	assert.Greater(t, of("d1"), of("d_min"))
	assert.InEpsilon(t, 5.76, of("z_calc")*of("P0")*0.9*of("C_L")*of("C_alpha")*of("C_z"), 1e-9, "the duty factor multiplies the rating")
	assert.GreaterOrEqual(t, by(book.Chernavsky, givens)("C_p"), 1.0, "here it multiplies the load")
}
