package paper

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/drafting/plane"
	"pryvid/catalogs/lang"
)

func TestItemsAreAllShownAndUncrossed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := NewFigure(1, lang.UK)
		f.Draw(Thick, plane.Rect(Point{}, pt(300, 200)))
		f.Measure(Below, Point{}, pt(300, 0), Size{})
		var items []Item
		numbers := 0
		for _, cell := range rapid.SliceOfNDistinct(rapid.IntRange(0, 149), 1, 24, rapid.ID).Draw(t, "cells") {
			corner := pt(20*float64(cell%15)+2, 20*float64(cell/15)+2)
			item := Item{Areas: []Path{plane.Rect(corner, corner.Add(pt(rapid.Float64Range(1, 15).Draw(t, "width"), 15)))}}
			for range 1 + 2*(cell%7/6) {
				numbers++
				item.Numbers = append(item.Numbers, Number{numbers, "step"})
			}
			f.Draw(Thick, item.Areas[0])
			items = append(items, item)
		}
		leaders, tidy := f.Items(items)
		assert.True(t, tidy)
		assert.Len(t, f.Marks().Spots, numbers)
		assert.Empty(t, f.Marks().Faults())
		for i, a := range leaders {
			assert.True(t, items[i].Areas[0].Contains(a.A))
			for _, b := range leaders[:i] {
				assert.Empty(t, a.Meets(nil, b))
			}
		}
	})
}
