package paper

import (
	"cmp"
	"iter"
	"math"
	"slices"
)

// Option is one way to draw something.
type Option struct {
	Marks Marks
	// Keep is a region, such as a frame's, that must be as free as a text's, and stay so.
	Keep Path
	// Within, unless nil, gives what is drawn in that region. Only the option that is taken is asked.
	Within func() Marks
}

type offer struct {
	cost  float64
	build func() Option
}

// Choose gives the option that lies best, and what it costs. Each comes with a cost of its own: the
// length of its leader, say. The cheapest are made first, and the rest only if they can win.
func (f *Figure) Choose(options iter.Seq2[float64, func() Option]) (best Option, least float64) {
	// Once a place is good enough, so many more are tried.
	const patience = 150
	offers := f.offers[:0]
	for cost, build := range options {
		// Of two that cost alike, the earlier comes first.
		offers = append(offers, offer{cost + 1e-9*float64(len(offers)), build})
	}
	slices.SortFunc(offers, func(a, b offer) int { return cmp.Compare(a.cost, b.cost) })
	least, tried := math.Inf(1), 0
	for _, o := range offers {
		if o.cost >= least || tried > patience {
			break
		}
		option, cost := o.build(), o.cost
		if option.Keep != nil {
			// The region answers for its texts too.
			cost += 3 * f.taken.textCost(option.Keep)
		}
		if cost < least {
			cost += f.taken.cost(option.Marks, least-cost)
		}
		if cost < least {
			best, least, tried = option, cost, 0
		}
		if least < displaces {
			tried++
		}
	}
	if f.offers = offers; best.Within != nil {
		best.Marks.Add(best.Within())
	}
	return best, least
}

// Place draws the option that lies best.
func (f *Figure) Place(options iter.Seq2[float64, func() Option]) {
	f.Stack()
	best, _ := f.Choose(options)
	if f.Add(best.Marks); best.Keep != nil {
		kept := patch{outline: best.Keep, box: best.Keep.Box(), text: true}
		f.taken.patches, f.kept = append(f.taken.patches, kept), append(f.kept, kept)
	}
}
