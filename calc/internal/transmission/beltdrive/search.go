package beltdrive

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// A design's cost is about the logarithm of its distance from the estimate. These count against that.
const secondRowCost, heavyCost, adviceCost, aimCost = 0.3, 1, 20, 300

// TouchingMiss is the Miss of pulleys that touch, which is worse than any failed checks.
const TouchingMiss = 100

// Search keeps the best of the designs that a Kind offers: by the checks, then the advice, then the cost.
type Search struct {
	flexible.Trial
	outcome
	// Aim is stage.Duty's.
	Aim float64
	d   *design
	now candidate
	// ownDriven is true unless d2 is pinned.
	ownDriven bool
}

// outcome is the design that is kept, and the one of the least cost.
type outcome struct{ best, first candidate }

type candidate struct {
	flexible.Verdict
	// sizes are the automatic values of the picks, which pins overrule.
	picks [6]*sheet.Quantity
	sizes [6]catalogs.Reading
	// unadvised is the first advice that is missed, and extra sums the shares by which they are.
	unadvised       *sheet.Quantity
	extra, cost     float64
	tried, touching bool
	// heavy says that the load on the shafts is above the kind's MostLoad.
	heavy bool
}

func (c *candidate) pick(q *sheet.Quantity) *catalogs.Reading {
	if at := slices.Index(c.picks[:], q); at >= 0 {
		return &c.sizes[at]
	}
	return nil
}

// search sets aside the pin of free, unless that is nil.
func (d *design) search(free *sheet.Quantity) outcome {
	t := Search{Trial: d.s.Try(free), Aim: d.aim, d: d, ownDriven: free == Diameter2 || !d.s.Has(Diameter2)}
	defer t.Close()
	d.Offer(&t)
	return t.outcome
}

// Pick tries a size, or for a choice the word in its cell. A pin wins over it.
func (t *Search) Pick(q *sheet.Quantity, size catalogs.Reading) {
	if t.note(q, size); q.Shape == sheet.Choice {
		t.SetWord(q, size.Row.Text(size.Column))
	} else {
		t.Set(q, size.Value)
	}
}

func (t *Search) note(q *sheet.Quantity, size catalogs.Reading) {
	if t.now.pick(q) == nil {
		t.now.picks[slices.Index(t.now.picks[:], nil)] = q
	}
	*t.now.pick(q) = size
}

// Worth reports whether a design of this cost could be the best, or the first.
func (t *Search) Worth(cost float64) bool {
	return !t.best.tried || t.best.Miss > 0 || t.best.extra > 0 || cost < t.best.cost
}

// Clear reports whether the pulleys in hand have room.
func (t *Search) Clear() bool {
	return flexible.Clear(t.Of(t.d.Centres), t.Of(t.d.Diameter1), t.Of(t.d.Diameter2))
}

// Judge fits the belt's width to the picks in hand, and weighs the design.
func (t *Search) Judge(cost float64) {
	d, main := t.d, t.Trial.Trial
	width := t.Auto(d.Width)
	if low := t.Low(); low != nil && low.Of(d.Needs) > t.Of(d.Needs) {
		width = d.Fit(main, low.Of(d.Needs))
	}
	t.Pick(d.Width, width)
	c := t.now
	c.tried, c.cost = true, cost
	c.Require(main, false, d.Checks...)
	load := t.Of(ShaftLoad)
	if low := t.Low(); low != nil {
		load = max(load, low.Of(ShaftLoad))
		for _, q := range d.Low {
			if q.Shape == sheet.Condition {
				c.Require(low, true, q)
			}
		}
	}
	if c.touching = !t.Clear(); c.touching {
		c.Miss = TouchingMiss
	}
	for _, advice := range d.Advice {
		if !t.Holds(advice) {
			c.extra, c.unadvised = c.extra+flexible.Excess(main, advice), cmp.Or(c.unadvised, advice)
		}
	}
	if c.heavy = d.MostLoad > 0 && load > d.MostLoad; c.heavy {
		c.cost += heavyCost
	}
	if !t.first.tried || cost < t.first.cost {
		t.first = c
		t.first.cost = cost
	}
	for _, pulley := range [...]*sheet.Quantity{Diameter1, Diameter2} {
		if d.Teeth1 == nil && !catalogs.Pulleys.Has(t.Of(pulley)) {
			c.cost += secondRowCost
		}
	}
	if t.Aim > 0 {
		// The drive's output speed is a check, so advice does not come before it.
		c.cost += aimCost*math.Abs(t.Of(ActualRatio)/t.Aim-1) + adviceCost*c.extra
		c.extra = 0
	}
	if !t.best.tried || cmp.Or(cmp.Compare(c.Miss, t.best.Miss), cmp.Compare(c.extra, t.best.extra), cmp.Compare(c.cost, t.best.cost)) < 0 {
		t.best = c
	}
}

// Pulleys picks each pair of standard pulleys whose d1 is from low to high, and tells how far that is from its row's.
func (t *Search) Pulleys(low, high float64, each func(off float64)) {
	usual := t.Auto(Diameter1)
	try := func(d1 catalogs.Reading) {
		t.Pick(Diameter1, d1)
		d2 := FitDriven(&t.Trial, t.Aim)
		if t.note(Diameter2, d2); t.ownDriven {
			t.Fix(Diameter2, d2.Value)
		}
		each(math.Abs(math.Log(d1.Value / usual.Value)))
	}
	if try(usual); t.Pinned(Diameter1) {
		return
	}
	sizes := catalogs.Pulleys
	if !t.ownDriven {
		sizes, low, high = catalogs.AllPulleys, 0, math.Inf(1)
	} else if t.Aim > 0 {
		sizes = catalogs.AllPulleys
	}
	for _, d1 := range sizes.From(low) {
		if d1.Value <= high && d1.Value != usual.Value {
			try(d1)
		}
	}
}

// FitDriven settles d2 and gives its automatic value: its row's, or another
// standard one where that misses the ratio or, unless it is 0, the aim.
func FitDriven(t *flexible.Trial, aim float64) catalogs.Reading {
	sizes := catalogs.AllPulleys
	fits := func(d2 catalogs.Reading) bool { t.Fix(Diameter2, d2.Value); return t.Within(RatioCheck) }
	offAim := func(d2 catalogs.Reading) float64 {
		t.Fix(Diameter2, d2.Value)
		return math.Abs(t.Of(ActualRatio) - aim)
	}
	exact, d2 := t.Of(DrivenNeeded), t.Auto(Diameter2)
	if !fits(d2) {
		d2 = sizes.Nearest(exact)
	}
	if aim > 0 {
		for _, other := range [...]catalogs.Reading{sizes.AtMost(exact), sizes.AtLeast(exact)} {
			if other.Value != d2.Value && fits(other) && offAim(other) < offAim(d2) {
				d2 = other
			}
		}
	}
	t.Settle(Diameter2, d2.Value)
	return d2
}
