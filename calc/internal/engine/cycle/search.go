package cycle

import (
	"math"

	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// How far the search goes.
const (
	mostBoost           = 0.4
	mostDrive           = 1.5
	leanest, richest    = 2.7, 1.6
	notch               = 0.05
	settled, mostRounds = 1e-9, 200
)

// found is what the search settles on, for the sheet to write.
type found struct{ boost, excessAir, driveRatio, n1, endHeat, peak float64 }

type search struct {
	s *rows.Sheet
	t *rows.Trial
}

// find looks for the boost that gives the rated power, as if the released picks were not pinned.
// Where no boost will do it moves the excess air, and where air cannot blow through, the driven blower.
func find(s *rows.Sheet, released ...*sheet.Quantity) found {
	t := s.Trial()
	defer t.Close()
	for _, q := range released {
		if t.Release(q); q == Peak {
			peakIsSet.Try(t, false)
		}
	}
	f := search{s, t}
	// way is the direction in which the excess air has moved. It never turns back, so the search ends.
	for way := 0.0; ; {
		f.findBoost()
		step := math.Copysign(notch, t.Of(effectivePower)-t.Of(given.Power))
		if !t.Holds(powerCheck) && step*way >= 0 && f.move(excessAir, step, richest, leanest) {
			way = step
		} else if t.Holds(scavengingCheck) || !f.move(driveRatio, notch, 1, mostDrive) {
			return found{t.Of(boost), t.Of(excessAir), t.Of(driveRatio), t.Of(n1Trial), t.Of(endHeatTrial), t.Of(Peak)}
		}
	}
}

func (f search) free(q *sheet.Quantity) bool { return !f.t.Pinned(q) && f.s.OwnFormula(q) == nil }

func (f search) move(q *sheet.Quantity, step, low, high float64) bool {
	next := sheet.Near(notch)(f.t.Of(q) + step).Value
	if !f.free(q) || next < low || next > high {
		return false
	}
	f.t.Set(q, next)
	return true
}

func leastBoost(v rows.Values) float64 { return v.Of(Ambient)*v.Of(driveRatio) + 0.01 }

func (f search) findBoost() {
	t := f.t
	if f.free(boost) {
		t.Unset(boost)
		f.repeat(boost, boost, func() float64 {
			f.findExponents()
			return max(leastBoost(t), min(mostBoost, t.Of(boost)*t.Of(given.Power)/t.Of(effectivePower)))
		})
		t.Set(boost, sheet.Near(0.001)(t.Of(boost)).Value)
	}
	f.findExponents()
}

func (f search) findExponents() {
	f.repeat(n1Trial, n1, func() float64 { return f.t.Of(n1) })
	f.repeat(endHeatTrial, n2, func() float64 { return f.t.Of(endHeat) })
}

// repeat sets q to its next value until it settles; the pick is what a student could pin instead.
// A value that is no number ends it, and is left for the sheet to trace to its cause.
func (f search) repeat(q, pick *sheet.Quantity, next func() float64) {
	if !f.free(q) {
		return
	}
	for range mostRounds {
		last, v := f.t.Of(q), next()
		if math.IsNaN(v) || math.IsInf(v, 0) || math.Abs(v-last) < settled*max(1, last) {
			return
		}
		f.t.Set(q, v)
	}
	sheet.Refuse(lang.Join(": ", pick.Label(), unsettled))
}
