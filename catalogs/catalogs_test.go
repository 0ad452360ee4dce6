package catalogs

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/catalogs/lang"
)

func TestEveryTableIsWholeAndAttested(t *testing.T) {
	entries, err := files.ReadDir("data")
	require.NoError(t, err)
	assert.Len(t, All(), len(entries), "a file without a declaration")
	for _, table := range All() {
		require.NotEmpty(t, table.Rows(), table.ID)
		for _, l := range []lang.Lang{lang.UK, lang.EN} {
			assert.NotEmpty(t, table.Title.In(l), table.ID)
			assert.NotEmpty(t, table.Source.In(l), table.ID)
		}
		for _, row := range table.Rows() {
			assert.NotZero(t, row.Confidence, "%s, row %d", table.ID, row.Index)
			for _, key := range row.oneSource {
				assert.NotPanics(t, func() { table.column(key) }, "%s, row %d", table.ID, row.Index)
			}
		}
	}
}

func TestSeriesRounding(t *testing.T) {
	assert.Equal(t, 5.6, GearRatios.Nearest(5.31).Value)
	assert.Equal(t, 5.0, GearRatios.AtMost(5.59).Value)
	assert.Equal(t, 4.0, GearRatios.AtLeast(4+1e-12).Value)
	assert.True(t, GearRatios.AtLeast(13).Beyond)
	assert.True(t, GearRatios.AtMost(0.5).Beyond)
	assert.False(t, GearRatios.Has(5.5))
}

func TestInterpolationMarksTheEdges(t *testing.T) {
	ratios := GearRatios.All()[0].Row.Table
	assert.InDelta(t, 1.5, ratios.Interpolate("value", "row", 1.06).Value, 1e-12, "half way from row 1 to row 2")
	for x, beyond := range map[float64]bool{0.9: true, 1: false, 12.5: false, 13: true} {
		assert.Equal(t, beyond, ratios.Interpolate("value", "row", x).Beyond, x)
	}
}
