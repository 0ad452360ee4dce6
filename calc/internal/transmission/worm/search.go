package worm

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// plan is the chosen design, and why it is not the first guess.
type plan struct {
	candidate
	// stronger is set when the usual rim would not do.
	stronger bool
	// steppedBy is the check that the centre distance before fails, and crowded
	// is set when that one leaves no room for the shafts.
	steppedBy *sheet.Quantity
	crowded   bool
	// bettered says why the centre distance before, which passes, is not taken.
	bettered lang.Text
}

// choose finds the design, with the teeth that a drive aims at if those pass.
func (f *finder) choose(aim float64) plan {
	if aim > 0 && f.pinned.z2 == 0 {
		aimed := *f
		aimed.aimed = true
		aimed.startFrom(f.teethFor(aim))
		if p := aimed.chooseRim(); p.passes() {
			*f = aimed
			return p
		}
	}
	return f.chooseRim()
}

// hold leaves the trial at a design, for the sheet's questions about it.
func (f *finder) hold(c *candidate) {
	f.place(c)
	f.SetWord(rimChoice, c.rim.id)
	f.placeWorm()
	f.Unset(allowedH)
}

func (f *finder) chooseRim() plan {
	if id := f.pinned.rim; id != "" {
		return f.chooseSize(rimPair{id, id})
	}
	best := f.chooseSize(f.book.rims[0])
	for _, pair := range f.book.rims[1:] {
		if best.overload <= 1 {
			break
		}
		// A dear rim that does not save a pinned size would only confuse the remedy.
		if p := f.chooseSize(pair); p.passes() || f.pinned.distance == 0 && p.nearer(&best.candidate) {
			best, best.stronger = p, true
		}
	}
	return best
}

func (f *finder) chooseSize(pair rimPair) plan {
	if f.pinned.distance != 0 {
		c := f.chooseTeeth(f.pinned.distance, pair)
		if f.pinned.module == 0 && c.shift > absurdShift {
			f.place(&c)
			f.fit(&c, lang.Round(f.moduleToFit(&c), 3))
			f.judge(&c, pair)
		}
		return plan{candidate: c}
	}
	if f.book.unshifted {
		return f.chooseUnshifted(pair)
	}
	var best candidate
	for i, size := range f.book.distances.From(max(f.firstGuess(pair), f.least)) {
		c := f.chooseTeeth(size.Value, pair)
		if c.passes() && c.distance >= c.least {
			return f.orNextSize(f.explain(c), pair)
		}
		if i == 0 || c.nearer(&best) {
			best = c
		}
	}
	if f.pinned.module != 0 && !best.fits {
		// No standard centre distance takes the pinned module.
		c := candidate{z2: f.z2, q: f.q, distance: best.distance, module: f.pinned.module}
		if f.unshift(&c) {
			f.judge(&c, pair)
			return plan{candidate: c}
		}
	}
	return f.explain(best)
}

// firstGuess is the centre distance for the usual teeth, before there is a mesh to give the sliding speed.
func (f *finder) firstGuess(pair rimPair) float64 {
	f.Set(teeth, f.z2)
	f.Set(factor, f.q)
	f.Set(sliding, 0)
	if f.book.heedsOilBath {
		f.Set(pitchSpeed, 0)
		defer f.Unset(pitchSpeed)
	}
	var c candidate
	f.estimate(&c, pair)
	f.Unset(sliding)
	return c.least
}

// unshift moves a candidate to the centre distance that needs no shift, which is linear in it.
func (f *finder) unshift(c *candidate) (found bool) {
	f.place(c)
	near := f.Of(shift)
	f.Set(distance, 2*c.distance)
	size := c.distance * (1 - near/(f.Of(shift)-near))
	if found = size > 0 && !math.IsInf(size, 0); found {
		c.distance = lang.Round(size, 6)
		f.place(c)
	}
	return found
}

// explain finds what rules out the size below, where the design formula would
// allow it. If nothing does, as may be with changed teeth, it takes that size.
func (f *finder) explain(c candidate) plan {
	for {
		below := f.book.distances.AtMost(c.distance - 1)
		switch {
		case below.Beyond || below.Value < c.least:
			return plan{candidate: c}
		case below.Value < f.least:
			return plan{candidate: c, crowded: true}
		}
		smaller := f.chooseTeeth(below.Value, rimPair{c.rim.id, c.rim.id})
		switch {
		case !smaller.passes():
			return plan{candidate: c, steppedBy: smaller.blocker()}
		case smaller.distance < smaller.least:
			return plan{candidate: c, steppedBy: contactCheck}
		}
		c = smaller
	}
}

// chooseTeeth fits a module, a diameter factor and teeth to a centre distance,
// changing the usual ones as little as it can.
func (f *finder) chooseTeeth(size float64, pair rimPair) candidate {
	var best candidate
	var usualHas [flaws]bool
	var usualBends bool
	cheapest := math.Inf(1)
	f.Set(distance, size)
	consider := func(z2, q, change float64) {
		if change >= cheapest {
			return
		}
		c := candidate{z2: f.Set(teeth, z2), q: f.Set(factor, q), distance: size}
		standard := f.fitStandard(&c)
		cost := change + costPerShift*c.shift + f.secondRow(standard)
		switch {
		case !c.fits:
			cost += costPerUnfitShift * max(c.shift, 1)
		case !f.within(smallShift):
			cost += costOfLargeShift
		case change == 0 && (!f.firstRow || !ofSecondRow(standard)):
			cost = 0
		}
		if best.rim != nil && cost >= cheapest {
			return
		}
		if f.judge(&c, pair); c.overload > 1 || f.pinned.distance == 0 && size < c.least {
			cost += costOfWeakness
			usualBends = usualBends || change == 0 && c.overload > 1 && c.weakest == stiffnessCheck
		} else if cost += f.weigh(&c); change == 0 && c.fits {
			usualHas = c.has
		}
		if best.rim == nil || cost < cheapest {
			c.cost, c.usualHas, c.usualBends = cost, usualHas, usualBends
			best, cheapest = c, cost
		}
	}
	consider(f.z2, f.q, 0)
	for _, more := range extraTeeth {
		z2, change := f.z2+more, f.book.costOfTooth()*math.Abs(more)
		if change >= cheapest || more != 0 && (f.pinned.z2 != 0 || f.aimed || !f.allows(z2)) {
			continue
		}
		if more != 0 {
			consider(z2, f.q, change)
		}
		for _, q := range f.book.factors.All() {
			if f.pinned.q == 0 && q.Value != f.q && f.book.suits(q.Value, z2) {
				consider(z2, q.Value, change+costPerFactorShare*math.Abs(q.Value/f.q-1)+f.secondRow(q)+f.book.costOfFactor(q.Value, z2))
			}
		}
	}
	return best
}

// sizeThatWorks gives the centre distance that the product would choose, or 0 if none passes.
func (f *finder) sizeThatWorks() float64 {
	free := *f
	free.Release(distance)
	free.Release(module)
	free.pinned.distance, free.pinned.module = 0, 0
	free.least = max(f.least, f.pinned.distance+1)
	if p := free.chooseRim(); p.passes() && p.distance > f.pinned.distance {
		return p.distance
	}
	return 0
}
