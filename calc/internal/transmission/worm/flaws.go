package worm

import (
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// flaw is what a designer would avoid in a gear that passes its checks.
type flaw uint8

// The flaws, the worst first. A gear that needs a coil needs a fan too.
const (
	slidesFast flaw = iota
	thinRoot
	needsCoil
	needsFan
	flaws
)

// weigh finds the flaws of the sizes in hand, and gives their cost.
func (f *finder) weigh(c *candidate) (cost float64) {
	if f.costOf == [flaws]float64{} {
		return 0
	}
	if c.has[slidesFast] = !f.within(slidingCheck); c.has[slidesFast] {
		// Of two that slide too fast, the slower is better.
		speed, limit := f.Sides(slidingCheck)
		cost = costPerExcessSpeed * (speed - limit)
	}
	c.has[thinRoot] = f.Of(wormRoot) < likelySeat(1000*f.Of(power)/f.Of(omega))
	if !f.pinned.cooling {
		way := f.simplestCooling()
		c.has[needsFan], c.has[needsCoil] = way != natural, way == coil
	}
	for flaw, has := range c.has {
		if has {
			cost += f.costOf[flaw]
		}
	}
	return cost
}

// orNextSize takes the next centre distance instead, if that saves enough.
func (f *finder) orNextSize(p plan, pair rimPair) plan {
	size := f.book.distances.AtLeast(p.distance + 1)
	if f.book.own || size.Beyond || p.crowded || p.cost <= f.costOfNextSize {
		return p
	}
	next := f.chooseTeeth(size.Value, pair)
	if !next.passes() || next.distance < next.least || next.cost+f.costOfNextSize >= p.cost {
		return p
	}
	for flaw, has := range p.has {
		if has && !next.has[flaw] {
			return plan{candidate: next, bettered: smallerWould[flaw]}
		}
	}
	if p.has[slidesFast] {
		return p
	}
	return plan{candidate: next, bettered: smallerFitsBadly}
}

var smallerWould = [flaws]lang.Text{slidesFast: smallerSlidesFast, thinRoot: smallerIsThin, needsCoil: smallerNeedsCoil, needsFan: smallerNeedsFan}

// refitReason says why the teeth or the diameter factor are not the usual ones.
func (g *gear) refitReason() lang.Text {
	if g.usualBends {
		return refittedToStiffen
	}
	for flaw, had := range g.usualHas {
		if had && !g.has[flaw] {
			return refittedFor[flaw]
		}
	}
	if g.book.unshifted && !g.Has(distance) {
		return refittedToModule
	}
	if g.find.firstRow && !g.book.unshifted && !ofSecondRow(standard(catalogs.WormModules, g.module)) && !g.Has(module) {
		return refittedToFirstRow
	}
	return refitted
}

var refittedFor = [flaws]lang.Text{slidesFast: refittedToSlideSlower, thinRoot: refittedToThicken, needsCoil: refittedToRunCooler, needsFan: refittedToRunCooler}
