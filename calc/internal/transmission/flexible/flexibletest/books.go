package flexibletest

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

// By is the inputs under a book.
func By(b book.Book, inputs sheet.Inputs) sheet.Inputs {
	return sheettest.With(inputs, book.Given.ID, b.Value())
}

// PassesByEachBook asserts that 98 % of ordinary assignments pass under each textbook and both
// sets of preferences, that the rest name their block, and that any pins are taken.
func PassesByEachBook(t *testing.T, m *sheet.Method, ordinary func(draw func(low, high float64) float64) map[string]float64) {
	t.Helper()
	const runs = 300
	for _, b := range book.All[1:] {
		draw, failed := Seeded(), 0
		for i := range runs {
			inputs := By(b, sheettest.Numbers(ordinary(draw)))
			inputs[prefer.Given.ID] = prefer.Set(i % 2).Value()
			r := sheettest.Run(t, m, inputs)
			if i%50 < 2 {
				sheettest.Sound(t, r, inputs)
			}
			if !r.OK() {
				failed++
				require.NotEmpty(t, sheettest.Failed(r))
				t.Log(b.Value().Text, sheettest.Failed(r))
			}
		}
		assert.LessOrEqual(t, failed, runs/50, b.Value().Text)
	}
	rapid.Check(t, func(t *rapid.T) {
		inputs := sheettest.Numbers(ordinary(func(low, high float64) float64 { return rapid.Float64Range(low, high).Draw(t, "given") }))
		sheettest.AnyPins(t, m, By(rapid.SampledFrom(book.All[1:]).Draw(t, "book"), inputs))
	})
}
