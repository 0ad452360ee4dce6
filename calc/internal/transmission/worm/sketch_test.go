package worm

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/sheettest"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func TestTheSketchIsLegibleInEveryProportion(t *testing.T) {
	for _, u := range catalogs.WormRatios.All() {
		for _, load := range [][2]float64{{0.02, 300}, {0.5, 150}, {3, 50}, {5, 300}, {15, 150}, {100, 400}} {
			d := draw(sheettest.Run(t, Method, givens(load[0], load[1], u.Value, nil)).Sheets[0])
			name := fmt.Sprint(load, u.Value)
			assert.Empty(t, d.Overlaps(lang.UK), name)
			assert.Empty(t, d.Crossed(lang.UK), name)
			assert.LessOrEqual(t, d.Bounds(lang.UK).Width()/d.Em, 1.1*drawing.EmsAcross, name)
		}
	}
}
