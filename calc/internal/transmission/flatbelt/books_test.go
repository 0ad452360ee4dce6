package flatbelt

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/flexible/flexibletest"
)

func TestOrdinaryAssignmentsPassByEachBook(t *testing.T) {
	flexibletest.PassesByEachBook(t, Method, func(draw func(low, high float64) float64) map[string]float64 {
		return map[string]float64{"P1": draw(0.5, 11), "n1": draw(700, 2950), "u": draw(1.5, 4)}
	})
}

func TestTheBooksOwnFigures(t *testing.T) {
	by := func(b book.Book, inputs map[string]float64) func(string) float64 {
		r := sheettest.RunSound(t, Method, flexibletest.By(b, sheettest.Numbers(inputs)))
		return func(id string) float64 { return sheettest.Of(t, r, id) }
	}
	givens := map[string]float64{"P1": 4, "n1": 970, "u": 2.25}
	of := by(book.Chernavsky, givens)
	assert.InDelta(t, 3*of("plies"), of("k0")*of("h"), 1e-9, "3 N/mm a ply")
	assert.InDelta(t, 1.5, of("K_tension"), 0)

	of = by(book.Sheinblit, givens)
	assert.InDelta(t, 200, of("d1"), 0)
	assert.InDelta(t, 1.96, of("k0"), 1e-9, "half way from 1.6 to 2.32 MPa")
	assert.InDelta(t, 2*2.8*of("b"), of("F0"), 1e-9)
}
