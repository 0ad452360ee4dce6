package kinematics

import (
	"math"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
)

// preferences are what the choice of motor and ratios differs in from one set to another.
type preferences struct {
	// maxLoad is the given, with the set's default.
	maxLoad *sheet.Quantity
	// speeds are the synchronous speeds that are taken wherever one of them serves.
	speeds []float64
	// A variant is a last resort if its worm slides faster than sliding, in m/s, or
	// if a gear's ratio is outside its recommended range by more than the share poor.
	sliding, poor float64
	// nearer is by how much nearer the middles of their ranges a dearer motor must bring the stages.
	nearer float64
	// even shares the total between all the stages, and minds the drum's size.
	// Without it the open drives stay at usualOpenRatio while the reducer can take the rest.
	even bool
	// creditsFastWorm takes a worm that turns at the motor's speed above the middle of its range of efficiency.
	creditsFastWorm bool
	// shares replace the table's splits.
	shares map[string][]string
}

var preferred = prefer.Table[preferences]{
	prefer.Compact: {maxLoad: maxLoad, speeds: syncSpeeds[:], sliding: math.Inf(1), poor: math.Inf(1), nearer: math.Inf(1)},
	prefer.Usual: {
		maxLoad: withDefault(maxLoad, 105), speeds: []float64{1500, 1000}, sliding: 10, poor: 0.2, nearer: 0.08, even: true, creditsFastWorm: true,
		shares: map[string][]string{
			wormCylindrical: {"1.2*u_reducer_0^(2/3)"},
			cylindricalWorm: {"max(2, 0.63*cbrt(u_reducer_0))"},
		},
	},
}

func withDefault(q *sheet.Quantity, value float64) *sheet.Quantity {
	own := *q
	return own.Or(value)
}

// customaryRatios are the ranges that designers keep to, by kind of stage.
var customaryRatios = map[string]span{
	cylindrical: {2.5, 5}, bevel: {2, 4}, worm: {16, 40}, OpenChain: {2, 3.5}, ClosedChain: {2, 3.5},
	OpenGear: {3.5, 5.5}, OpenBevel: {2.5, 4}, PolyVBelt: {2.2, 4}, ToothedBelt: {2.2, 4},
}

func (st *stage) customary() span {
	if st.element.id == cylindricalWorm && st.kind == cylindrical {
		return span{2, 3.15} // the pair shares the worm's housing
	}
	if own, ok := customaryRatios[st.kind]; ok {
		return own
	}
	return span{2, 3} // belts and friction drives
}

// Estimates of stages that are yet to be designed. Torques are in N·m.
const (
	// A worm slides at about slidingFactor·n₁·∛T₂ m/s.
	slidingFactor = 4.5e-4
	// A driven wheel may be wheelOverDrum times the drum, but no drive is held below leastBesideDrum for that.
	wheelOverDrum, leastBesideDrum = 1.1, 1.8
)

// wheelFactor gives a driven wheel's diameter in mm, as wheelFactor·∛(u²·T₂). A sprocket's follows from
// the hinge pressure with about 19 driving teeth, a gear's from the bending of 20, and a pulley's from d₁ ≈ 35·∛T₁.
func (l *link) wheelFactor() float64 {
	switch l.kind {
	case OpenChain, ClosedChain:
		return 27
	case OpenGear, OpenBevel:
		return 17
	}
	return 35
}

// What the choice of motor and ratios prefers, where the sheet lays nothing down.
const (
	// makersSpread is how far a pinned speed may be from the catalogue's for the motor still to be the catalogue's.
	makersSpread = 0.03
	// The open drives' first guess is a multiple of guessStep. It aims the reducer
	// halfStep inside its range, so that rounding does not take it out again.
	guessStep, halfStep = 0.05, 1.06
	// neighbour is how far the last of three stages may be from what the others leave.
	neighbour = 1.15
	// openWeight makes light of the open drives' excess, so that a design that must fail keeps its reducer within limits.
	openWeight = 0.5
	// seriesStep is how far the design search may take the open drives from a pinned first guess.
	seriesStep = 0.12
)

// firstOpenRatios are what the design search tries for the first of several free open drives.
var firstOpenRatios = [...]float64{1.6, 2.5, 3.55}

// shortfall is how far a split is from passing.
func (sp *split) shortfall() float64 { return 2*sp.excess + sp.astray/100 }

// cost ranks judged splits, together with their stages' offsetCost.
func (sp *split) cost() float64 { return 1000*float64(sp.grade) + 100*sp.shortfall() + sp.miss/100 }

// offsetCost prices a stage's departure from the table's split. Within a grade, moving
// two stages one step off is worth 0.3 % of output speed, and three steps 3 %.
func offsetCost(ratio, aim float64) float64 {
	off := min(apart(ratio, aim), 10)
	return 0.1 * off * off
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
