package sheet_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func TestAPartStartsBlankInTheMemoryOfADiscardedOne(t *testing.T) {
	root := new(sheet.Sheet)
	kept := root.Assume(allowed, 100)
	old := root.Part("old.", lang.Text{})
	old.Bind("limit", kept)
	old.Assume(side, 200).Between(1, 2).Headline()
	failed := old.Check(strength, "a <= limit")
	sheet.Discard(old, nil)

	part := root.Part("new.", lang.Text{})
	assert.Empty(t, part.Lines)
	assert.Nil(t, part.Find("limit"))
	assert.Nil(t, part.Line(side))
	for range 3 {
		line := part.Assume(hole, 5)
		assert.Equal(t, sheet.Pick{Auto: sheet.Number(5)}, *line.Pick)
		assert.False(t, line.Main)
	}
	assert.Same(t, strength, failed.Q)
	assert.Equal(t, 100.0, root.Of(allowed))
}

func TestReleasingOneRunLeavesTheOthersWhole(t *testing.T) {
	// The side is the least whole one with F/a² ≤ 100.
	run := func(a float64) *sheet.Result {
		r, faults := bar.Run(sheettest.Numbers(numbers{"F": 100 * a * a}))
		require.Empty(t, faults)
		return r
	}
	kept := run(7)
	for a := 1.0; a < 20; a++ {
		r := run(a)
		assert.Equal(t, a, r.Line("a").Num)
		sheet.Release(r.Sheets)
	}
	assert.Equal(t, 7.0, kept.Line("a").Num)
}
