package kinematics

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
