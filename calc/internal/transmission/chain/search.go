package chain

import (
	"math"

	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
)

// The search's preferences, which are not on the sheet.
const (
	// Only a pin takes a pitch outside these.
	finestPitch, coarsestPitch = 12.7, 50.8
	// oddTolerance is how much of the ratio an odd number of driven teeth may cost.
	oddTolerance = 0.025
	// linkSlack is the pitches by which an even number of links may shorten the centres.
	linkSlack = 0.5
	// spareTeeth is how far above its usual number z1 is still recommended.
	spareTeeth = 20
)

// search tries chains and sprockets on the page's rows.
type search struct {
	flexible.Trial
	d *design
	// free is the pick whose pin is set aside, or nil.
	free *sheet.Quantity
	// heeded are the advices that count as checks, and mostTeeth caps z1.
	heeded    []*sheet.Quantity
	mostTeeth float64
}

// search sets aside the pin of free, unless that is nil.
func (d *design) search(free *sheet.Quantity) search {
	t := search{d.s.Try(free), d, free, d.prefers.heeded, math.Inf(1)}
	// An own formula may read the chain, which is not yet chosen.
	if d.s.OwnFormula(peakFactor) == nil {
		t.Set(peakFactor, d.duty.Overload(t.Auto(peakFactor).Value))
	}
	return t
}

// candidate is a chain with its sprockets, judged.
type candidate struct {
	*article
	sprockets
	flexible.Verdict
	// noisy is set when a chain that passes turns faster than is recommended for its pitch.
	noisy bool
	// bulk is by how much the sprockets are too large. To lessen it, z1 was trimmed by some teeth, or the chain doubled.
	bulk, trimmed float64
	doubled       bool
}

// choose gives the first chain that passes within its recommended speed; else
// the finest that passes; else the nearest miss. Bulky sprockets are then trimmed. Before is the weaker chain that
// explains the choice, if there is one. The pin of free, unless nil, is set aside.
func (d *design) choose(free *sheet.Quantity) (chosen, before candidate) {
	open := candidates(d.s.Sheet.Sheet, free)
	t := d.search(free)
	defer t.Close()
	if chosen, before = t.best(open, true); chosen.Miss > 0 {
		t.heeded = nil
		return t.best(open, false)
	}
	if chosen.bulk > 0 {
		return t.trim(open, chosen, before)
	}
	return chosen, before
}

// best lets estimated chains in only if no listed one passes.
func (t *search) best(open []*article, brief bool) (chosen, before candidate) {
	var previous, culprit candidate
	for _, a := range open {
		if a.strands > listedStrands && chosen.article != nil && chosen.strands <= listedStrands && chosen.Miss == 0 {
			break
		}
		c := t.try(a, brief)
		if previous.article != nil && previous.strands != c.strands && culprit.article != nil {
			previous = culprit
		}
		if c.Miss == 0 && !c.noisy {
			return c, previous
		}
		if chosen.article == nil || c.Miss < chosen.Miss || c.Miss == 0 && c.pitch.Value < chosen.pitch.Value {
			chosen, before = c, previous
		}
		if previous = c; c.Miss == 0 {
			previous.First = bestSpeedAdvice
		}
		// More strands are best explained by the first chain that was strong enough but too coarse, else by the strongest.
		if culprit.article == nil || culprit.strands != c.strands || culprit.First != bestSpeedAdvice && culprit.First != topSpeedCheck {
			culprit = previous
		}
	}
	return chosen, before
}

func (t *search) try(a *article, brief bool) candidate {
	t.SetWord(designation, a.name)
	t.Set(strands, float64(a.strands))
	// A pitch that stays the same keeps all that follows from it.
	t.Set(pitch, t.Auto(pitch).Value)
	c := candidate{article: a, sprockets: t.layOut(), Verdict: flexible.Verdict{Brief: brief}}
	c.Require(t.Trial.Trial, false, wearCheck, strengthCheck, overloadCheck)
	if !c.Open() {
		return c
	}
	if low := t.Low(); low != nil {
		c.Require(low, true, wearCheck, strengthCheck, overloadCheck)
	}
	c.Require(t.Trial.Trial, false, t.heeded...)
	if len(t.heeded) > 0 && t.d.s.Low != nil {
		c.Require(t.Low(), true, t.heeded...)
	}
	t.atFastest(func() {
		c.Require(t.Trial.Trial, false, topSpeedCheck, teethCheck, ratioCheck)
		c.Require(t.Trial.Trial, false, t.d.book.checks...)
		c.noisy = c.Miss == 0 && !t.Holds(bestSpeedAdvice)
	})
	if c.Miss == 0 {
		c.bulk = t.bulk()
	}
	return c
}

// atFastest asks at the higher of a gearbox's speeds, which pins can make the "low" one.
func (t *search) atFastest(ask func()) {
	if s := t.d.s; s.Low != nil && s.Low.Of(speed) > s.Of(speed) {
		t.Fix(speed, s.Low.Of(speed))
		defer t.Unset(speed)
	}
	ask()
}
