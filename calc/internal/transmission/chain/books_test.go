package chain

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/flexible/flexibletest"
)

func TestOrdinaryAssignmentsPassByEachBook(t *testing.T) {
	flexibletest.PassesByEachBook(t, Method, func(draw func(low, high float64) float64) map[string]float64 {
		return map[string]float64{"T1": draw(30, 1500), "n1": draw(30, 400), "u": draw(1.5, 5)}
	})
}

func TestTheBooksOwnFigures(t *testing.T) {
	by := func(b book.Book, inputs map[string]float64) func(string) float64 {
		r := sheettest.RunSound(t, Method, flexibletest.By(b, sheettest.Numbers(inputs)))
		return func(id string) float64 { return sheettest.Of(t, r, id) }
	}
	of := by(book.Chernavsky, map[string]float64{"T1": 278, "n1": 250, "u": 3, "t": 31.75})
	assert.InDelta(t, 25, of("z1"), 0)
	assert.InDelta(t, 20.5*1.08, of("p_allowed"), 1e-9, "half way from 22 to 19 MPa, with 8 more teeth than 17")

	of = by(book.Sheinblit, map[string]float64{"T1": 278, "n1": 250, "u": 3, "theta": 30, "K_d": 1.8})
	assert.InDelta(t, 3, of("K_f"), 0)
	assert.InDelta(t, 1.3*of("F_t")+2*of("F_f"), of("F_shaft"), 1e-6)
}
