package search

import (
	"testing"

	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/book"
)

func TestADriveIsSearchedByEachBook(t *testing.T) {
	for _, by := range book.All[1:] {
		for _, kind := range []int{1, 3, 4, 5} {
			p := drive(numbers{"P_out": 3, "n_out": ordinaryLayouts[kind].speed}, ordinaryLayouts[kind].layout...)
			p.Inputs[book.Given.ID] = by.Value()
			o := run(t, p, ByMass)
			require.True(t, o.BaselineOK, "%s: %v", by.Value().Text, ordinaryLayouts[kind].layout)
			sound(t, p, o)
		}
	}
}
