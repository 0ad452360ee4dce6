package kinematics

import (
	"math"

	"pryvid/calc/sheet"
)

// ladder is the ratios that a stage passes as a drive's total grows: the least recommended, the two ends
// of its customary range, a stretch beyond that, and the most recommended. Stages on one level are equally far along.
type ladder [5]float64

func fixedAt(ratio float64) ladder { return ladder{ratio, ratio, ratio, ratio, ratio} }

func ladderOf(customary, recommended span) ladder {
	low, high := recommended.clamp(customary.low), recommended.clamp(customary.high)
	return ladder{recommended.low, low, high, math.Sqrt(high * recommended.high), recommended.high}
}

func (l ladder) times(by ladder) ladder {
	for i := range l {
		l[i] *= by[i]
	}
	return l
}

func (l ladder) within(bounds span) ladder {
	for i := range l {
		l[i] = bounds.clamp(l[i])
	}
	return l
}

func (l ladder) middle() float64 { return math.Sqrt(l[1] * l[2]) }

// part is this ladder's ratio on the level at which whole reaches a total.
func (l ladder) part(whole ladder, total float64) float64 {
	if total <= whole[0] {
		return l[0]
	}
	for i := 1; i < len(l); i++ {
		if total <= whole[i] {
			return l[i-1] * math.Pow(l[i]/l[i-1], math.Log(total/whole[i-1])/math.Log(whole[i]/whole[i-1]))
		}
	}
	return l[len(l)-1]
}

// findLadders needs the stages' ranges and pins.
func (t *task) findLadders() {
	for i := range t.stages {
		st, recommended := &t.stages[i], t.ranges[i].usual
		customary := st.customary()
		if st.inReducer() { // a gearbox's low gear must lie in the ranges too
			customary.high = max(customary.low, customary.high/t.gap())
			recommended.high = max(recommended.low, recommended.high/t.gap())
		}
		switch {
		case st.kind == coupling:
		case t.pins[i] > 0:
			t.ladders[i] = fixedAt(t.pins[i])
		case st == t.besideDrum():
			t.ladders[i] = t.ladderBesideDrum(st, customary, recommended)
		default:
			t.ladders[i] = ladderOf(customary, recommended)
		}
	}
}

// ladderBesideDrum keeps a drive's driven wheel to about the drum's size for as long as the other stages have room.
func (t *task) ladderBesideDrum(st *stage, customary, recommended span) ladder {
	torque := 1000 * t.trial.Of(outPower) / t.trial.Of(outOmega)
	most := max(leastBesideDrum, recommended.low*halfStep*halfStep, math.Pow(wheelOverDrum*t.envelope.Num/(st.wheelFactor()*math.Cbrt(torque)), 1.5))
	l := ladderOf(customary, recommended)
	if t.wheelBound = most < l[2]; t.wheelBound {
		l[1] = min(l[1], most/halfStep)
	}
	l[2], l[3] = min(l[2], most), min(l[3], most)
	return l
}

// besideDrum is the drive whose driven wheel turns with a drum or traction sprocket of known size, or nil.
func (t *task) besideDrum() *stage {
	if t.envelope == nil {
		return nil
	}
	return t.lastOpen()
}

func (t *task) jointLadder(stages []*stage) ladder {
	joint := fixedAt(1)
	for _, st := range stages {
		joint = joint.times(t.ladders[st.number-1])
	}
	return joint
}

// evenGuess is the open drives' joint ratio when they and the reducer are on one level.
func (t *task) evenGuess() float64 {
	open, reducer, free := t.jointLadder(t.open), fixedAt(1), false
	for i := range t.reducer {
		st := &t.reducer[i]
		reducer, free = reducer.times(t.ladders[st.number-1]), free || t.pinOf(st) == 0
	}
	if free {
		reducer = reducer.within(t.whole.usual)
	}
	return sheet.Near(guessStep)(open.part(open.times(reducer), t.trial.Of(totalRatio))).Value
}

// levelOpen puts the free open drives on one level, in round figures. The last takes what they leave.
func (t *task) levelOpen() {
	free, rest := t.free(), t.trial.Of(totalRatio)/t.trial.Of(reducerRatio)
	for _, st := range t.open[:len(t.open)-t.freeOpen] {
		rest /= t.pinOf(st)
	}
	for ; len(free) > 1; free = free[1:] {
		ratio := sheet.Near(guessStep)(t.ladders[free[0].number-1].part(t.jointLadder(free), rest)).Value
		others := span{1, 1}
		for _, st := range free[1:] {
			others = others.times(t.ranges[st.number-1].limit)
		}
		if !others.holds(rest / ratio) { // leave the others what they can take
			room := span{sheet.Up(guessStep)(rest / others.high).Value, sheet.Down(guessStep)(rest / others.low).Value}
			ratio = t.ranges[free[0].number-1].limit.clamp(room.clamp(ratio))
		}
		t.trial.Fix(free[0].q.ratio, ratio)
		rest /= ratio
	}
}

// offMiddle is how far a variant's free stages are from the middles of their ranges: the logarithms' root mean square.
func (t *task) offMiddle(v *variant) float64 {
	var sum, count float64
	for i := range t.stages {
		if t.stages[i].kind != coupling && t.pins[i] == 0 {
			off := math.Log(v.ratios[i] / t.ladders[i].middle())
			sum, count = sum+off*off, count+1
		}
	}
	return math.Sqrt(sum / max(count, 1))
}
