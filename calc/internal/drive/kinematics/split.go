package kinematics

import (
	"math"
	"slices"

	"pryvid/calc/sheet"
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
type gears [mostGears]float64

// split is the total ratio of the motor on trial, shared between the stages.
type split struct {
	gears gears
	// miss is the output speed's deviation and astray how far both gears' lie past the tolerance, in per cent.
	miss, astray float64
	// excess sums how far the ratios lie outside their limits.
	excess float64
	grade  grade
	// searched is set when plain rounding would not do. The stage at ownStage
	// (from 1) and, with ownLow, the low gear have left the standard series.
	searched, ownLow bool
	ownStage         int
}

// openReach is the range of the open drives' joint ratio, given their pins.
func (t *task) openReach() span {
	reach := span{1, 1}
	for _, st := range t.open {
		own := t.ranges[st.number-1].limit
		if pin := t.pinOf(st); pin > 0 {
			own = span{pin, pin}
		}
		reach = reach.times(own)
	}
	return reach
}

// sharesEvenly is true under either preference where a free drive has ranges of its own, which one first guess for all would miss.
func (t *task) sharesEvenly() bool {
	return slices.ContainsFunc(t.free(), func(st *stage) bool { return t.likes.even || t.openRanges(st).usual != openSpan })
}

// guessOpen moves the open drives off their preferred ratio if that brings the reducer into its range.
func (t *task) guessOpen() float64 {
	guess := t.trial.Auto(openGuess).Value
	if t.sharesEvenly() {
		guess = t.evenGuess()
	}
	t.trial.Fix(openGuess, guess)
	usual, wanted := t.whole.usual, t.trial.Of(reducerGuess)
	if usual.holds(wanted) {
		return guess
	}
	inside := span{usual.low * halfStep, usual.high / halfStep}
	return t.openReach().clamp(sheet.Near(guessStep)(guess * wanted / inside.clamp(wanted)).Value)
}

// share splits the total ratio: by the table's rule and plain rounding where an
// open drive can take the rest, and otherwise by a search of the standard ratios.
func (t *task) share(guess float64) split {
	t.trial.Fix(openGuess, guess)
	if t.freeOpen > 0 {
		if sp := t.round(); sp.grade != failing {
			return sp
		}
	}
	sp := t.search(guess)
	if sp.grade == failing && t.freeOpen == 0 {
		return t.leaveSeries(sp)
	}
	return sp
}

func (t *task) round() (sp split) {
	t.unsetGears()
	for i := range t.reducer {
		sp.gears[i] = t.trial.Of(t.reducer[i].q.ratio)
	}
	t.judge(&sp)
	return sp
}

// unsetGears gives the reducer's ratios back to their rows and pins.
func (t *task) unsetGears() {
	for i := range t.reducer {
		t.trial.Unset(t.reducer[i].q.ratio)
	}
}

// put sets a split's ratios in the trial.
func (t *task) put(sp *split) {
	for i := range t.reducer {
		t.trial.Fix(t.reducer[i].q.ratio, sp.gears[i])
	}
	if t.sharesEvenly() {
		t.levelOpen()
	}
	if !t.twoSpeed() {
		return
	}
	t.trial.Fix(lowOffSeries, 0)
	sp.ownLow = !t.shape.lowPinned && (t.astray(lowSpeedCheck) > 0 || t.trial.Of(t.low.ratio) <= sp.gears[0])
	if sp.ownLow {
		t.trial.Fix(lowOffSeries, 1)
	}
}

// judge works out all that follows from the gears.
func (t *task) judge(sp *split) {
	t.put(sp)
	sp.miss, sp.astray, sp.excess = t.trial.Of(speedMiss), t.astray(speedCheck), 0
	if t.twoSpeed() {
		sp.astray += t.astray(lowSpeedCheck)
	}
	for i := range t.judged {
		sp.excess += t.judged[i].weight * t.excess(t.judged[i].limit)
	}
	if sp.excess > 0 || sp.astray > 0 {
		sp.grade = failing
		return
	}
	usual := true
	for i := 0; usual && i < len(t.judged); i++ {
		usual = t.trial.Holds(t.judged[i].usual)
	}
	switch own := sp.ownStage > 0 || sp.ownLow; {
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

// excess is the share by which a condition fails, or 0.
func (t *task) excess(condition *sheet.Quantity) float64 {
	if t.trial.Holds(condition) {
		return 0
	}
	return measurable(apart(t.trial.Sides(condition)))
}

// astray is the amount by which a speed is past its tolerance, or 0. One on the very edge is not good enough.
func (t *task) astray(condition *sheet.Quantity) float64 {
	load, limit := t.trial.Sides(condition)
	switch {
	case !t.trial.Holds(condition):
		return measurable(load - limit)
	case math.Abs(load-limit) < tie*limit:
		return math.SmallestNonzeroFloat64
	}
	return 0
}

// measurable keeps a failure a failure where its condition gives no measure of it.
func measurable(by float64) float64 {
	if by > 0 && !math.IsInf(by, 0) {
		return by
	}
	return 1
}

// leaveSeries gives the slowest stage that can take it the exact remainder. The
// series has steps of 12 %, so that its nearest ratio may be 6 % off.
func (t *task) leaveSeries(standard split) split {
	t.put(&standard)
	tooFast := t.trial.Of(t.page.shafts[len(t.stages)].speed) / t.trial.Of(outSpeed)
	for i := len(t.reducer) - 1; i >= 0; i-- {
		st := &t.reducer[i]
		if t.pinOf(st) > 0 {
			continue
		}
		sp, exact := standard, standard.gears[i]*tooFast
		sp.gears[i], sp.ownStage = t.ranges[st.number-1].limit.clamp(sheet.Near(st.fineStep(exact))(exact).Value), i+1
		if t.judge(&sp); sp.grade != failing {
			return sp
		}
	}
	return standard
}
