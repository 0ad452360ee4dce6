package kinematics

import (
	"cmp"
	"math"
	"slices"

	"pryvid/catalogs"
)

// makersSpread is how far a pinned speed may be from the catalogue's for the
// motor still to be the catalogue's.
const makersSpread = 0.03

// variant is the drive with a motor of one synchronous speed.
type variant struct {
	// motor is the catalogue's motor or, if custom is set, the one most like it.
	motor  *catalogs.Motor
	custom bool
	// load is in per cent of power.
	power, speed, efficiency, load float64
	split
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
		if t.better(v, chosen) {
			chosen = v
		}
	}
	return variants, chosen
}

// better reports whether a slower, and so dearer, motor is worth taking.
func (t *task) better(slower, faster *variant) bool {
	if a, b := t.overloaded(slower), t.overloaded(faster); a != b {
		return b
	}
	if slower.grade == failing && faster.grade == failing {
		return slower.shortfall() < faster.shortfall()
	}
	return slower.grade < faster.grade
}

func (t *task) overloaded(v *variant) bool { return v.load > t.maxLoad }

func (t *task) variants() []variant {
	if t.motor != nil && (t.power > 0 || t.speed > 0) {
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
	variants = preferring(variants, func(v variant) bool { return !t.overloaded(&v) })
	return preferring(variants, func(v variant) bool { return !t.overloaded(&v) || v.power == strongest })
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
	atBest, last := t.efficiency(&split{}), len(motors)-1
	for _, m := range motors[:last] {
		if t.loadOf(m.Power, atBest) > t.maxLoad || slices.ContainsFunc(t.weak, func(o Overload) bool { return o.motor == m }) {
			continue
		}
		if v := t.try(m); !t.overloaded(&v) {
			return v
		}
	}
	return t.try(motors[last])
}

func (t *task) try(m *catalogs.Motor) variant {
	v := variant{motor: m, power: cmp.Or(t.power, m.Power), speed: cmp.Or(t.speed, m.Speed)}
	v.custom = t.custom || t.motor == nil && v.unlikeCatalogue()
	v.split = t.share(v.speed / t.outSpeed)
	v.efficiency = t.efficiency(&v.split)
	v.load = t.loadOf(v.power, v.efficiency)
	return v
}

func (v *variant) unlikeCatalogue() bool {
	return v.power != v.motor.Power || apart(v.speed, v.motor.Speed) > makersSpread
}

func (t *task) loadOf(power, efficiency float64) float64 {
	return 100 * (t.outPower / efficiency) / power
}

func (t *task) efficiency(sp *split) float64 {
	all := 1.0
	for i := range t.stages {
		if st := &t.stages[i]; t.efficiencies[i] > 0 {
			all *= t.efficiencies[i]
		} else {
			all *= catalogs.Efficiency(st.kind, t.ratio(sp, st)).Num("eta_default")
		}
	}
	return all * math.Pow(t.bearings, float64(len(t.stages)))
}

// without gives the variant that would be chosen if one pin were released.
func (t *task) without(release func(*task)) *variant {
	freed := *t
	release(&freed)
	_, chosen := freed.compare()
	return chosen
}
