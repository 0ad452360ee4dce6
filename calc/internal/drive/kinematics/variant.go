package kinematics

import (
	"cmp"
	"slices"
	"sort"

	"pryvid/catalogs"
)

// variant is the drive with a motor of one synchronous speed.
type variant struct {
	// motor is the catalogue's motor or, if custom is set, the one most like it.
	motor  *catalogs.Motor
	custom bool
	// load is in per cent of power, and strain a share of the load that is allowed.
	power, speed, efficiency, load, strain float64
	// An overloaded motor may be one that only stalls. raised is set where the next weaker one does that.
	overloaded, stalls, raised bool
	split
	// guess is the open drives' first guess as it would be without a pin. ratios are the stages'.
	total, guess, reducer, low, lowMiss float64
	ratios                              [mostStages]float64
	// sliding is a worm's, as estimated. poor is set where a gear's ratio is far outside its recommended range.
	sliding, offMiddle float64
	poor               bool
}

// compare works a variant for each synchronous speed, the fastest first, and chooses one.
func (t *task) compare() (variants []variant, chosen *variant) {
	variants = t.variants()
	chosen = &variants[0]
	for i := range variants {
		v := &variants[i]
		if v.motor == t.motor {
			return variants, v
		}
		if worth, _ := t.decide(v, chosen); worth {
			chosen = v
		}
	}
	return variants, chosen
}

func (t *task) variants() []variant {
	if t.motor != nil && (t.power > 0 || t.speed > 0 || t.byMotor) {
		return []variant{t.try(t.motor)}
	}
	series, power := t.series, t.power
	if t.motor != nil {
		series, power = t.motor.Series, t.motor.Power
	}
	variants := make([]variant, 0, len(syncSpeeds))
	for _, sync := range syncSpeeds {
		if only := t.onlySync(); only > 0 && only != sync {
			continue
		}
		if motors := motorLines()[motorLine{series, sync}]; power > 0 {
			variants = append(variants, t.try(nearestInPower(motors, power)))
		} else {
			variants = append(variants, t.weakestThatServes(motors))
		}
	}
	if power > 0 {
		return preferring(variants, func(v variant) bool { return v.motor.Power == power })
	}
	// A speed at which the catalogue has no motor strong enough is no variant,
	// unless that is so at every speed: then the strongest motors show by how much.
	strongest := slices.MaxFunc(variants, func(a, b variant) int { return cmp.Compare(a.power, b.power) }).power
	variants = preferring(variants, func(v variant) bool { return !v.overloaded })
	return preferring(variants, func(v variant) bool { return !v.overloaded || v.power == strongest })
}

// preferring keeps the variants that are good, or all if none is.
func preferring(variants []variant, good func(variant) bool) []variant {
	if !slices.ContainsFunc(variants, good) {
		return variants
	}
	return slices.DeleteFunc(variants, func(v variant) bool { return !good(v) })
}

// onlySync is the one synchronous speed that the inputs leave, or 0.
func (t *task) onlySync() float64 {
	if t.sync > 0 || t.speed == 0 {
		return t.sync
	}
	only := syncSpeeds[0]
	for _, sync := range syncSpeeds {
		if sync >= t.speed {
			only = sync
		}
	}
	return only
}

func nearestInPower(motors []*catalogs.Motor, power float64) *catalogs.Motor {
	return slices.MinFunc(motors, func(a, b *catalogs.Motor) int { return cmp.Compare(apart(a.Power, power), apart(b.Power, power)) })
}

// weakestThatServes tries motors in turn, because a worm's efficiency depends
// on its ratio and so on the motor. If none serves it gives the strongest.
func (t *task) weakestThatServes(motors []*catalogs.Motor) variant {
	last := len(motors) - 1
	first := sort.Search(last, func(i int) bool { return t.mightServe(motors[i]) })
	raised := false
	for _, m := range motors[first:last] {
		if slices.ContainsFunc(t.weak, func(o Overload) bool { return o.motor == m }) {
			continue
		}
		v := t.try(m)
		if v.raised = raised; !v.overloaded {
			return v
		}
		raised = v.stalls
	}
	v := t.try(motors[last])
	v.raised = raised
	return v
}

func (t *task) try(m *catalogs.Motor) variant {
	v := variant{motor: m, power: cmp.Or(t.power, m.Power), speed: cmp.Or(t.speed, m.Speed)}
	v.custom = t.custom || t.motor == nil && v.unlikeCatalogue()
	t.mount(&v)
	v.total, v.guess = t.trial.Of(totalRatio), t.guessOpen()
	v.split = t.share(cmp.Or(t.openGuess, v.guess))
	t.put(&v.split)
	v.reducer, v.efficiency, v.load = t.trial.Of(reducerRatio), t.trial.Of(totalEfficiency), t.trial.Of(motorLoad)
	load, limit := t.trial.Sides(loadCheck)
	v.strain, v.overloaded = load/limit, !t.trial.Holds(loadCheck)
	if !v.overloaded && t.stalls() {
		v.overloaded, v.stalls = true, true
	}
	for i := range t.stages {
		if st := &t.stages[i]; st.kind != coupling {
			v.ratios[i] = t.trial.Of(st.q.ratio)
		}
	}
	if t.twoSpeed() {
		v.low, v.lowMiss = t.trial.Of(t.low.ratio), t.trial.Of(lowSpeedMiss)
	}
	t.appraise(&v)
	return v
}

// mount puts a variant's motor on trial.
func (t *task) mount(v *variant) {
	t.trial.Fix(motorPower, v.power)
	t.trial.Fix(motorSpeed, v.speed)
	t.trial.Set(startRatio, v.motor.Torques.Num("k_start"))
	t.trial.Set(stallRatio, v.motor.Torques.Num("k_max"))
}

func (v *variant) unlikeCatalogue() bool {
	return v.power != v.motor.Power || apart(v.speed, v.motor.Speed) > makersSpread
}

// mightServe reports whether a motor bears the load at the reducer's least ratios, where a worm is at its best.
func (t *task) mightServe(m *catalogs.Motor) bool {
	for i := range t.reducer {
		st := &t.reducer[i]
		t.trial.Fix(st.q.ratio, t.ranges[st.number-1].limit.low)
	}
	t.mount(&variant{motor: m, power: m.Power, speed: m.Speed})
	return t.trial.Holds(loadCheck)
}

// without gives the variant that would be chosen if one pin were released.
func (t *task) without(release func(*task)) *variant {
	freed := *t
	release(&freed)
	_, chosen := freed.compare()
	return chosen
}
