package opengear

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func TestAllowedStressesFollowTheBook(t *testing.T) {
	for _, m := range []*sheet.Method{SpurMethod, BevelMethod} {
		for b, want := range map[book.Book]float64{book.Chernavsky: 1.8 * 200 / 1.75, book.Sheinblit: 1.03 * 248.5} {
			in := sheettest.With(m.Examples[0].Inputs, book.Given.ID, b.Value())
			r := sheettest.RunSound(t, m, in)
			assert.Empty(t, sheettest.Failed(r))
			assert.InEpsilon(t, want, sheettest.Of(t, r, "sigma_FP2"), 1e-9)
			sheettest.Pinnable(t, m, in)
		}
	}
}
