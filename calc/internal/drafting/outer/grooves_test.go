package outer

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/catalogs"
)

func TestAPolyVGroovesAngleAndRadiiGiveItsListedDepth(t *testing.T) {
	for i, section := range catalogs.PolyVSections.Rows() {
		row := &catalogs.PolyVGrooves.Rows()[i]
		require.Equal(t, section.Text("section"), row.Text("section"))
		v := veeOf(row, section.Num("pitch"), 200)
		assert.InDelta(t, row.Num("depth"), v.top-v.bottom, 0.02)
	}
}

func TestAToothedPulleysSpaceClearsTheBeltsToothAndLeavesItsOwn(t *testing.T) {
	for i, module := range catalogs.ToothedModules.All() {
		belt, row := module.Row, &catalogs.ToothedGrooves.Rows()[i]
		require.Equal(t, module.Value, row.Num("m"))
		assert.Greater(t, row.Num("depth"), belt.Num("tooth_height"))
		for _, teeth := range []float64{belt.Num("z_min"), belt.Num("z_max")} {
			tip := module.Value*teeth - 2*belt.Num("cord")
			s := spaceOf(row, teeth, tip)
			assert.InDelta(t, tip/2, s.head.Len(), 1e-9)
			assert.True(t, s.leavesTooth(module.Value), "m %v, z %v", module.Value, teeth)
		}
	}
}
