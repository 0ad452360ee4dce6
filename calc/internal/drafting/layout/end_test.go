package layout_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/drafting/drafttest"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drive/arrangement"
)

func TestAnEndBeginsWhereItsJournalEndsWhateverItCarries(t *testing.T) {
	drafttest.Each(t, 4, func(t *testing.T, d *layout.Drive) {
		sh := d.Shafts[0]
		b := sh.Bearings[0]
		if assert.Equal(t, arrangement.SideA, sh.End) {
			// The distances take a bearing's width up to a whole millimetre.
			assert.InDelta(t, sh.Sizes.SeatLength.Num, math.Abs(sh.Steps[0].To-(b.At+b.Width/2)), 1)
		}
	})
}
