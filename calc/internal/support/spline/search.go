package spline

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// size is a row of the standard, whose columns have the ids of dimensions.
type size struct {
	*catalogs.Row
	id string
}

var dimensions = [...]*sheet.Quantity{teeth, inner, outer, width, chamfer}

// sizes go by inner diameter, and then from the light series to the heavy.
var sizes = sync.OnceValue(func() (all []size) {
	table := catalogs.Splines.Rows()
	for i := range table {
		row := &table[i]
		all = append(all, size{row, row.Text(teeth.ID) + "x" + row.Text(inner.ID) + "x" + row.Text(outer.ID)})
	}
	slices.SortStableFunc(all, func(a, b size) int { return cmp.Compare(a.Num(inner.ID), b.Num(inner.ID)) })
	return all
})

func sizeNamed(id string) size {
	return sizes()[slices.IndexFunc(sizes(), func(one size) bool { return one.id == id })]
}

// search gives the first size that passes, or else the least stressed of those that are large enough.
func search(s *rows.Sheet) (best size, passes bool) {
	t := s.Trial()
	defer t.Close()
	t.Fix(sharing, s.Of(sharing))
	t.Fix(allowed, s.Of(allowed))
	best, lowest := sizes()[len(sizes())-1], math.Inf(1)
	for _, one := range sizes() {
		for _, q := range dimensions {
			t.Fix(q, one.Num(q.ID))
		}
		switch {
		case !t.Holds(thickEnough), s.Line(leastOuter) != nil && !t.Holds(tallEnough):
		case t.Holds(crushing):
			return one, true
		case t.Of(stress) < lowest:
			best, lowest = one, t.Of(stress)
		}
	}
	return best, false
}
