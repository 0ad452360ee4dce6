package worm

import (
	"math"

	"pryvid/catalogs"
)

// A pair that is underloaded, or larger than need be, costs this much on the scale of the flaws.
const costOfIdling, costPerGrowth = 2, 12

// chooseUnshifted rounds the module for the usual diameter factor, and tries the other
// factors only if that pair fails, is stepped up for its shafts or stiffness, or has a fault.
func (f *finder) chooseUnshifted(pair rimPair) plan {
	usual := f.chooseModule(f.q, pair)
	bends := usual.steppedBy == stiffnessCheck || usual.overload > 1 && usual.weakest == stiffnessCheck
	if f.pinned.q != 0 || usual.passes() && usual.cost == 0 && !usual.crowded && !bends {
		return usual
	}
	best := usual
	for _, q := range f.book.factors.All() {
		if q.Value == f.q || !f.book.suits(q.Value, f.z2) {
			continue
		}
		p := f.chooseModule(q.Value, pair)
		p.cost += costPerFactorShare*math.Abs(math.Log(q.Value/f.q)) + costPerGrowth*math.Log(p.distance/usual.distance)
		if p.passes() && (!best.passes() || p.cost < best.cost) || !best.passes() && p.nearer(&best.candidate) {
			best = p
		}
	}
	best.usualHas, best.usualBends = usual.has, bends && best.q > f.q
	return best
}

// chooseModule goes up from the module nearest to the design formula's until the pair passes.
func (f *finder) chooseModule(q float64, pair rimPair) (p plan) {
	if f.pinned.module != 0 {
		return plan{candidate: f.tryUnshifted(q, f.pinned.module, pair)}
	}
	for _, m := range f.book.modules.All() {
		if f.pinned.q == 0 && !catalogs.WormIsMade(m, q) {
			continue
		}
		c := f.tryUnshifted(q, m.Value, pair)
		switch {
		case c.distance < c.least:
			p = plan{candidate: c}
		case !c.passes():
			p = plan{candidate: c, steppedBy: c.blocker()}
		case c.distance < f.least:
			p = plan{candidate: c, crowded: true}
		case p.rim != nil && p.rim != c.rim:
			// The smaller pairs were judged with the slow rim, and may pass with this one.
			return f.chooseModule(q, rimPair{c.rim.id, c.rim.id})
		default:
			p.candidate = c
			return p
		}
	}
	return plan{candidate: p.candidate}
}

func (f *finder) tryUnshifted(q, m float64, pair rimPair) candidate {
	c := candidate{z2: f.Set(teeth, f.z2), q: f.Set(factor, q)}
	f.Set(module, m)
	c.distance = f.Set(distance, f.Auto(distance).Value)
	f.fit(&c, m)
	if f.judge(&c, pair); c.passes() {
		if c.cost = f.weigh(&c); !f.Holds(wellUsed) {
			c.cost += costOfIdling
		}
	}
	return c
}
