package worm

import (
	"cmp"
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

const (
	// Beyond goodShift other teeth are tried; beyond absurdShift the module and
	// the centre distance have nothing to do with each other.
	goodShift   = 0.7
	absurdShift = 2
	// A worm thinner than this share of the wheel bends too much, and a thicker one wastes power.
	thinnestWorm, thickestWorm = 0.21, 0.4
)

// plan is the chosen design, and why it is not the first guess.
type plan struct {
	trial
	// stronger is set when the usual rim would not do.
	stronger bool
	// steppedBy is the check that the centre distance before fails, and crowded
	// is set when that one leaves no room for the shafts.
	steppedBy *sheet.Quantity
	crowded   bool
}

func (t *task) plan() plan {
	if t.aim > 0 && t.pins.z2 == 0 {
		aimed := *t
		aimed.aimed = true
		aimed.startFrom(t.aimedTeeth())
		if p := aimed.chooseRim(); p.passes() {
			*t = aimed
			return p
		}
	}
	return t.chooseRim()
}

func (t *task) chooseRim() plan {
	if id := t.pins.rim; id != "" {
		return t.chooseSize(rimPair{id, id})
	}
	best := t.chooseSize(rimLadder[0])
	for _, pair := range rimLadder[1:] {
		if best.overload <= 1 {
			break
		}
		// A dear rim that does not save a pinned size would only confuse the remedy.
		if p := t.chooseSize(pair); p.passes() || t.pins.distance == 0 && p.nearer(&best.trial) {
			best, best.stronger = p, true
		}
	}
	return best
}

// nearer ranks two misses.
func (c *trial) nearer(other *trial) bool {
	if c.fits() != other.fits() {
		return c.fits()
	}
	return c.overload < other.overload
}

func (t *task) chooseSize(pair rimPair) plan {
	if t.pins.distance != 0 {
		c := t.chooseTeeth(t.pins.distance, pair)
		if t.pins.module == 0 && math.Abs(c.shift()) > absurdShift {
			c.module = lang.Round(2*c.distance/(c.q+c.z2), 3)
			t.judge(&c, pair)
		}
		return plan{trial: c}
	}
	best := trial{z2: t.z2, q: t.q}
	t.estimate(&best, pair, 0)
	for i, size := range catalogs.WormDistances.From(max(best.needed, t.least)) {
		c := t.chooseTeeth(size.Value, pair)
		if c.passes() && c.distance >= c.needed {
			return t.explain(c)
		}
		if i == 0 || c.nearer(&best) {
			best = c
		}
	}
	if t.pins.module != 0 && !best.fits() {
		// No standard centre distance takes the pinned module.
		best = trial{z2: t.z2, q: t.q, module: t.pins.module, distance: lang.Round(0.5*t.pins.module*(t.q+t.z2), 6)}
		t.judge(&best, pair)
		return plan{trial: best}
	}
	return t.explain(best)
}

// explain finds what rules out the size below, where the design formula would
// allow it. If nothing does, as may be with changed teeth, it takes that size.
func (t *task) explain(c trial) plan {
	for {
		below := catalogs.WormDistances.AtMost(c.distance - 1)
		switch {
		case below.Beyond || below.Value < c.needed:
			return plan{trial: c}
		case below.Value < t.least:
			return plan{trial: c, crowded: true}
		}
		smaller := t.chooseTeeth(below.Value, rimPair{c.rim.id, c.rim.id})
		switch {
		case !smaller.passes():
			return plan{trial: c, steppedBy: smaller.blocker()}
		case smaller.distance < smaller.needed:
			return plan{trial: c, steppedBy: contactCheck}
		}
		c = smaller
	}
}

// chooseTeeth fits a module, a diameter factor and teeth to a centre distance,
// changing the usual ones as little as it can.
func (t *task) chooseTeeth(size float64, pair rimPair) trial {
	var best trial
	least := math.Inf(1)
	consider := func(z2, q, change float64) {
		standard := catalogs.WormModules.Nearest(2 * size / (q + z2))
		c := trial{z2: z2, q: q, distance: size, module: cmp.Or(t.pins.module, standard.Value)}
		x := math.Abs(c.shift())
		cost := change + x/2 + secondRow(standard)
		switch {
		case x > 1:
			cost += 1000 * x
		case x > goodShift:
			cost += 10
		case change == 0:
			cost = 0
		}
		if cost >= least {
			return
		}
		if t.judge(&c, pair); c.overload > 1 || t.pins.distance == 0 && size < c.needed {
			cost += 100
		}
		if cost < least {
			best, least = c, cost
		}
	}
	consider(t.z2, t.q, 0)
	for _, more := range [...]float64{0, 1, -1, 2, -2} {
		z2, change := t.z2+more, 0.4*math.Abs(more)
		if least == 0 || more != 0 && (t.pins.z2 != 0 || t.aimed || !t.allows(z2)) {
			continue
		}
		if more != 0 {
			consider(z2, t.q, change)
		}
		for _, q := range catalogs.WormDiameterFactors.All() {
			if t.pins.q == 0 && q.Value != t.q && q.Value >= thinnestWorm*z2 && q.Value <= thickestWorm*z2 {
				consider(z2, q.Value, change+2*math.Abs(q.Value/t.q-1)+secondRow(q))
			}
		}
	}
	return best
}

// secondRow is the cost of a value from a standard's second row.
func secondRow(r catalogs.Reading) float64 { return 0.3 * (r.Row.Num("row") - 1) }

// sizeThatWorks gives the centre distance that the product would choose, or 0 if none passes.
func (t *task) sizeThatWorks() float64 {
	free := *t
	free.pins.distance, free.pins.module = 0, 0
	free.least = max(t.least, t.pins.distance+1)
	if p := free.chooseRim(); p.passes() && p.distance > t.pins.distance {
		return p.distance
	}
	return 0
}
