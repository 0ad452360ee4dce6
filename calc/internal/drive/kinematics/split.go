package kinematics

import (
	"math"

	"pryvid/calc/formula"
	"pryvid/calc/sheet"
)

const (
	// speedTolerance is how far the output speed may be off, in per cent.
	speedTolerance = 4
	speedCondition = "miss <= 4"
	// ownRatioStep is what a gear ratio outside the standard series is rounded to.
	ownRatioStep = 0.05
)

// grade ranks splits, the best first.
type grade uint8

const (
	recommended grade = iota
	withinLimits
	offSeries        // passes, but only with a ratio that is not standard
	offSeriesUnusual // and outside the recommended ranges too
	failing
)

// gears holds the ratios of a reducer's stages.
type gears [3]float64

// split is a total ratio shared between the stages.
type split struct {
	total, openGuess float64
	gears            gears
	// reducer is the product of gears; open is the ratio of each open drive that is not pinned.
	reducer, open, low float64
	// miss and lowMiss are the output speed's deviations, in per cent.
	miss, lowMiss float64
	// excess sums how far the ratios lie outside their limits.
	excess float64
	grade  grade
	// searched is set when plain rounding would not do. The stage at ownStage
	// (from 1) and, with ownLow, the low gear have left the standard series.
	searched, ownLow bool
	ownStage         int
}

// ratio gives any stage's ratio.
func (t *task) ratio(sp *split, st *stage) float64 {
	switch {
	case st.inReducer():
		return sp.gears[st.position]
	case !st.isOpen():
		return 1
	case t.ratios[st.number-1] > 0:
		return t.ratios[st.number-1]
	}
	return sp.open
}

func (t *task) pinnedGear(position int) float64 { return t.ratios[t.reducer[position].number-1] }

// openReach is the range of the open drives' joint ratio, given their pins.
func (t *task) openReach() span {
	free := float64(t.freeOpen)
	return span{low: t.pinnedOpen * math.Pow(openSpan.low, free), high: t.pinnedOpen * math.Pow(openSpan.high, free)}
}

// usualOpen is the open drives' joint ratio when each free one takes 2.
func (t *task) usualOpen() float64 { return math.Ldexp(t.pinnedOpen, t.freeOpen) }

// guessOpen moves the open drives off their usual ratio if that brings the
// reducer into its range. It aims half a step of the series inside, so that
// rounding does not take the reducer out again.
func (t *task) guessOpen(total float64) float64 {
	const halfStep = 1.06
	usual, wanted := t.reducer[0].element.usual, total/t.usualOpen()
	if usual.holds(wanted) {
		return t.usualOpen()
	}
	inside := span{low: usual.low * halfStep, high: usual.high / halfStep}
	return t.openReach().clamp(sheet.Near(ownRatioStep)(total / inside.clamp(wanted)).Value)
}

// share splits a total ratio: by the table's rule and plain rounding where an
// open drive can take the rest, and otherwise by a search of the standard ratios.
func (t *task) share(total float64) split {
	sp := split{total: total, openGuess: t.openGuess}
	if sp.openGuess == 0 {
		sp.openGuess = t.guessOpen(total)
	}
	if t.freeOpen > 0 {
		t.round(&sp)
		if t.judge(&sp); sp.grade != failing {
			return sp
		}
	}
	sp = t.search(sp)
	if sp.grade == failing && t.freeOpen == 0 {
		return t.leaveSeries(sp)
	}
	return sp
}

// ideal is the table's share of a reducer's ratio for a stage, given the stages before it.
func (t *task) ideal(position int, reducer float64, before gears) float64 {
	if rule := t.reducer[position].rule; rule != "" {
		f, err := formula.Cached(rule)
		if err != nil {
			panic(err)
		}
		return f.Eval([]formula.Operand{{Num: reducer}})
	}
	return reducer / product(before[:position])
}

func product(ratios []float64) float64 {
	all := 1.0
	for _, u := range ratios {
		all *= u
	}
	return all
}

func (t *task) round(sp *split) {
	for i := range t.reducer {
		if sp.gears[i] = t.pinnedGear(i); sp.gears[i] == 0 {
			sp.gears[i] = t.reducer[i].series().Nearest(t.ideal(i, sp.total/sp.openGuess, sp.gears)).Value
		}
	}
}

// judge works out all that follows from the gears.
func (t *task) judge(sp *split) {
	whole := t.reducer[0].element
	sp.reducer = product(sp.gears[:len(t.reducer)])
	sp.excess = whole.limit.excess(sp.reducer)
	usual := whole.usual.holds(sp.reducer)
	for i := range t.reducer {
		sp.excess += t.reducer[i].limit.excess(sp.gears[i])
		usual = usual && t.reducer[i].usual.holds(sp.gears[i])
	}
	// rest is the output speed over the speed that is asked for.
	rest := sp.total / (sp.reducer * t.pinnedOpen)
	if t.freeOpen > 0 {
		sp.open, rest = math.Pow(rest, 1/float64(t.freeOpen)), 1
		// Halved, so that a design that must fail keeps its reducer within limits.
		sp.excess += openSpan.excess(sp.open) / 2 / float64(t.freeOpen)
	}
	sp.miss = 100 * math.Abs(rest-1)
	if t.lowSpeed > 0 {
		t.shiftDown(sp, rest)
		sp.excess += whole.limit.excess(sp.low)
		usual = usual && whole.usual.holds(sp.low)
	}
	switch own := sp.ownStage > 0 || sp.ownLow; {
	case sp.excess > 0 || max(sp.miss, sp.lowMiss) > speedTolerance:
		sp.grade = failing
	case own && usual:
		sp.grade = offSeries
	case own:
		sp.grade = offSeriesUnusual
	case usual:
		sp.grade = recommended
	default:
		sp.grade = withinLimits
	}
}

// shiftDown finds a gearbox's low ratio.
func (t *task) shiftDown(sp *split, rest float64) {
	wanted := sp.reducer * t.outSpeed / t.lowSpeed
	miss := func() float64 { return 100 * math.Abs(wanted*rest/sp.low-1) }
	if sp.low, sp.ownLow = t.lowRatio, false; sp.low == 0 {
		sp.low = t.reducer[0].series().Nearest(wanted).Value
		if miss() > speedTolerance || sp.low <= sp.reducer {
			sp.low, sp.ownLow = sheet.Up(ownRatioStep)(wanted*rest).Value, true
		}
	}
	sp.lowMiss = miss()
}

// shortfall is how far a split is from passing.
func (sp *split) shortfall() float64 {
	return 2*sp.excess + (max(sp.miss-speedTolerance, 0)+max(sp.lowMiss-speedTolerance, 0))/100
}

// searcher tries the standard ratios of the reducer's free stages.
type searcher struct {
	*task
	// target is the reducer's ratio to aim at, and aim its split by the table.
	target      float64
	aim         gears
	trial, best split
	least       float64
}

func (t *task) search(start split) split {
	start.searched = true
	f := searcher{task: t, trial: start, least: math.Inf(1)}
	f.target = t.reducer[0].element.limit.clamp(start.total / t.openReach().clamp(start.openGuess))
	for i := range t.reducer {
		f.aim[i] = t.ideal(i, f.target, f.aim)
	}
	f.try(0, 0)
	return f.best
}

// try fills the stages from position on. Offset is the cost of those before it.
func (f *searcher) try(position int, offset float64) {
	switch {
	case offset >= f.least:
		return
	case position == len(f.reducer):
		f.weigh(offset)
		return
	case f.pinnedGear(position) > 0:
		f.take(position, f.pinnedGear(position), offset)
		return
	}
	st := &f.reducer[position]
	window := st.limit
	if position == 2 {
		// The last of three stages can only be a neighbour of what remains.
		const step = 1.15
		rest := window.clamp(f.target / product(f.trial.gears[:position]))
		window.low, window.high = window.clamp(rest/step), window.clamp(rest*step)
	}
	standards := st.series().All()
	for i := 0; i < len(standards) && standards[i].Value <= window.high; i++ {
		if standards[i].Value >= window.low {
			f.take(position, standards[i].Value, offset)
		}
	}
}

// take goes on with this ratio for a stage. Within a grade, moving two stages one
// step off the table's split is worth 0.3 % of output speed, and three steps 3 %.
func (f *searcher) take(position int, ratio, offset float64) {
	off := min(apart(ratio, f.aim[position]), 10)
	f.trial.gears[position] = ratio
	f.try(position+1, offset+0.1*off*off)
}

// weigh keeps the trial if it is the best so far.
func (f *searcher) weigh(cost float64) {
	f.judge(&f.trial)
	if cost += 1000*float64(f.trial.grade) + 100*f.trial.shortfall() + f.trial.miss/100; cost < f.least {
		f.best, f.least = f.trial, cost
	}
}

// leaveSeries gives the slowest stage that can take it the exact remainder. The
// series has steps of 12 %, so that its nearest ratio may be 6 % off.
func (t *task) leaveSeries(standard split) split {
	for i := len(t.reducer) - 1; i >= 0; i-- {
		if t.pinnedGear(i) > 0 {
			continue
		}
		sp := standard
		exact := sp.gears[i] * sp.total / (sp.reducer * t.pinnedOpen)
		sp.gears[i], sp.ownStage = t.reducer[i].limit.clamp(sheet.Near(t.reducer[i].fineStep(exact))(exact).Value), i+1
		if t.judge(&sp); sp.grade != failing {
			return sp
		}
	}
	return standard
}

// fineStep is the step of a ratio outside the series. A worm's is one wheel
// tooth, with the 4, 2 or 1 starts that its ratio calls for.
func (l *link) fineStep(ratio float64) float64 {
	switch {
	case l.kind != worm:
		return ownRatioStep
	case ratio <= 14:
		return 0.25
	case ratio <= 30:
		return 0.5
	}
	return 1
}
