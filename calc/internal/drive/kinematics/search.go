package kinematics

import (
	"cmp"
	"math"
	"slices"
)

// tie is a difference that is only rounding error.
const tie = 1e-10

// option is a ratio that a stage of the reducer may take, with its offsetCost.
type option struct{ ratio, cost float64 }

// searcher tries the standard ratios of the reducer's free stages, the nearest to the table's split first.
type searcher struct {
	*task
	options     [mostGears][]option
	tried, best split
	least       float64
	// A split's place is its last ratio over the one that the other stages leave for it. A failure only
	// grows with the distance from the best split's place, so none outside hopeful need be judged.
	bestPlace float64
	hopeful   span
}

func (t *task) search(guess float64) split {
	f := searcher{task: t, least: math.Inf(1), hopeful: span{0, math.Inf(1)}}
	t.trial.Fix(openGuess, t.openReach().clamp(guess))
	t.trial.Fix(reducerGuess, t.whole.limit.clamp(t.trial.Of(reducerGuess)))
	defer t.trial.Unset(reducerGuess)
	t.room = t.room[:0]
	t.unsetGears()
	for i := range t.reducer {
		st := &t.reducer[i]
		aim := t.trial.Exact(st.q.ratio)
		t.trial.Fix(st.q.ratio, aim)
		f.options[i] = t.optionsOf(st, aim)
	}
	if f.try(0, 0); math.IsInf(f.least, 1) {
		f.best = t.round() // the rows leave no standard ratio that can be judged
	}
	f.best.searched = true
	return f.best
}

// optionsOf lists a stage's pin, or else the standard ratios within its limits, the cheapest first.
func (t *task) optionsOf(st *stage, aim float64) []option {
	start := len(t.room)
	if pin := t.pinOf(st); pin > 0 {
		t.room = append(t.room, option{pin, offsetCost(pin, aim)})
		return t.room[start:]
	}
	standards := st.series().All()
	t.room = slices.Grow(t.room, len(standards))
	for i := range standards {
		if u := standards[i].Value; t.ranges[st.number-1].limit.holds(u) {
			t.room = append(t.room, option{u, offsetCost(u, aim)})
		}
	}
	slices.SortFunc(t.room[start:], func(a, b option) int { return cmp.Compare(a.cost, b.cost) })
	return t.room[start:]
}

// try fills the stages from position on. Offset is the cost of those before it.
func (f *searcher) try(position int, offset float64) {
	if position == len(f.reducer)-1 {
		f.finish(position, offset)
		return
	}
	for _, o := range f.options[position] {
		if offset+o.cost > f.least+tie {
			return
		}
		f.tried.gears[position] = o.ratio
		f.trial.Fix(f.reducer[position].q.ratio, o.ratio)
		f.try(position+1, offset+o.cost)
	}
}

// finish tries the last stage.
func (f *searcher) finish(position int, offset float64) {
	st := &f.reducer[position]
	rest, window := f.trial.Exact(st.q.ratio), span{0, math.Inf(1)}
	if f.likes.even && f.pinOf(st) > 0 { // its row comes before the others', and so does not give what they leave
		rest = f.trial.Of(reducerGuess)
		for _, ratio := range f.tried.gears[:position] {
			rest /= ratio
		}
	}
	if limit := f.ranges[st.number-1].limit; position == 2 && f.pinOf(st) == 0 {
		window = span{limit.clamp(rest) / neighbour, limit.clamp(rest) * neighbour}
	}
	for _, o := range f.options[position] {
		if offset+o.cost > f.least+tie {
			return
		}
		if window.holds(o.ratio) && f.hopeful.holds(o.ratio/rest) {
			f.tried.gears[position] = o.ratio
			f.weigh(offset+o.cost, o.ratio/rest)
		}
	}
}

// weigh keeps the split in hand if it is the best so far. Of two that cost the same, the lower ratios win.
func (f *searcher) weigh(offset, place float64) {
	f.judge(&f.tried)
	own := f.tried.cost()
	if best := f.best.cost(); math.Abs(own-best) < tie {
		own = best // the same ratios in another order, so that their offsets alone decide
	}
	switch cost := own + offset; {
	case cost < f.least, cost == f.least && slices.Compare(f.tried.gears[:], f.best.gears[:]) < 0:
		f.best, f.least, f.bestPlace = f.tried, cost, place
	case f.tried.grade != failing || own <= f.least+tie || f.twoSpeed():
		// A gearbox's low gear is rounded, so its failures do not grow steadily.
	case place > f.bestPlace:
		f.hopeful.high = place * (1 - tie)
	default:
		f.hopeful.low = place * (1 + tie)
	}
}
