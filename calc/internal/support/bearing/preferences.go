package bearing

import (
	"math"
	"slices"

	"pryvid/calc/internal/prefer"
	"pryvid/catalogs"
)

const heavySeries = "400"

type preferences struct {
	// series are tried in this order. Any other is taken only by a pin.
	series []string
	// spareLife is how many times over a bearing may last before the sheet says why.
	spareLife float64
}

var preferred = prefer.Table[preferences]{
	prefer.Compact: {series: []string{"200", "300", heavySeries, "7200", "7500", "7300", "7600"}, spareLife: math.Inf(1)},
	prefer.Usual:   {series: []string{"200", "300", "7200", "7300", "7500", "7600"}, spareLife: 20},
}

// rank is the place of a bearing's series in the search, or -1.
func (d *design) rank(b *catalogs.Bearing) int {
	return slices.Index(preferred[d.Prefer].series, b.Series)
}

// lighterRank is the latest place in the search of a series of the same type that is lighter than the best, or -1.
func (d *design) lighterRank() int {
	latest, all := -1, d.by.ofBore(d.best.Bore)
	for i := range all {
		if b := &all[i]; b.Tapered == d.best.Tapered && b.Rank < d.best.Rank {
			latest = max(latest, d.rank(b))
		}
	}
	return latest
}

// candidates appends the bearings of a bore that the search may take, in its order.
func (d *design) candidates(room []*catalogs.Bearing, bore float64) []*catalogs.Bearing {
	all := d.by.ofBore(bore)
	for _, series := range preferred[d.Prefer].series {
		for i := range all {
			if b := &all[i]; b.Series == series && d.admits(b) {
				room = append(room, b)
			}
		}
	}
	return room
}
