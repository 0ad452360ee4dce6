package kinematics

import (
	"math"
	"slices"
)

// ground is what decides between two variants. An earlier one outweighs all the later.
type ground uint8

const (
	byLoad ground = iota
	byFailure
	bySliding
	byProportions
	bySpeed
	byGrade
	byMiddles
	// byCost is left when nothing else tells them apart: the faster motor is the cheaper.
	byCost
)

// decide reports whether a slower, and so dearer, motor is worth taking, and on what ground it is or is not.
func (t *task) decide(slower, faster *variant) (worth bool, why ground) {
	switch {
	case slower.overloaded != faster.overloaded:
		return faster.overloaded, byLoad
	case slower.grade == failing && faster.grade == failing:
		return slower.shortfall() < faster.shortfall(), byFailure
	case slower.grade == failing || faster.grade == failing:
		return faster.grade == failing, byFailure
	case t.slidesTooFast(slower) || t.slidesTooFast(faster):
		return slower.sliding < faster.sliding, bySliding
	case slower.poor != faster.poor:
		return faster.poor, byProportions
	case t.favours(slower) != t.favours(faster):
		return t.favours(slower), bySpeed
	case slower.grade != faster.grade:
		return slower.grade < faster.grade, byGrade
	case math.Abs(slower.offMiddle-faster.offMiddle) > t.likes.nearer:
		return slower.offMiddle < faster.offMiddle, byMiddles
	}
	return false, byCost
}

// against is decide for any two variants.
func (t *task) against(v, other *variant) (wins bool, why ground) {
	if v.motor.Sync < other.motor.Sync {
		return t.decide(v, other)
	}
	loses, why := t.decide(other, v)
	return !loses, why
}

func (t *task) favours(v *variant) bool { return slices.Contains(t.likes.speeds, v.motor.Sync) }

func (t *task) slidesTooFast(v *variant) bool { return v.sliding > t.likes.sliding }

// appraise finds what ranks the variant on trial beyond its grade.
func (t *task) appraise(v *variant) {
	for i := range t.reducer {
		st := &t.reducer[i]
		if st.kind == worm {
			speed, torque := t.trial.Of(t.page.shafts[st.number-1].speed), t.trial.Of(t.page.shafts[st.number].torque)
			v.sliding = max(v.sliding, slidingFactor*speed*math.Cbrt(torque))
		}
		v.poor = v.poor || t.pinOf(st) == 0 && t.farOutside(v.ratios[st.number-1], t.ranges[st.number-1])
	}
	v.poor = v.poor || t.twoSpeed() && t.farOutside(v.low, t.lowRanges)
	v.offMiddle = t.offMiddle(v)
}

func (t *task) farOutside(ratio float64, r ranges) bool {
	return apart(ratio, r.usual.clamp(ratio)) > t.likes.poor
}
