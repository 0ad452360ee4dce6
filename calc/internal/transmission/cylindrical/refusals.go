package cylindrical

import (
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// pin makes a line of a pinned value for a fault to name, on a sheet that is about to be dropped.
func (p *pair) pin(q *sheet.Quantity) *sheet.Line { return p.Sheet.Assume(q, 0) }

func (t train) refuseTwoDistances() {
	first := t.pinnedBy()
	for _, p := range t {
		if p.Sheet.Has(distance) && p.Sheet.PinOr(distance, 0) != first.Sheet.PinOr(distance, 0) {
			one, other := first.pin(distance), p.pin(distance)
			sheet.Refuse(twoDistances.With(one, other), one, other)
		}
	}
}

// refuseTeeth names the pins that leave a pair no teeth at a centre distance.
func (t train) refuseTeeth(p *pair, centres float64) {
	var pins []*sheet.Line
	var phrases []lang.Phrase
	name := func(of *pair, quantities ...*sheet.Quantity) {
		for _, q := range quantities {
			if of.Sheet.Has(q) {
				line := of.pin(q)
				pins, phrases = append(pins, line), append(phrases, line)
			}
		}
	}
	total, m := p.Sheet.PinOr(allTeeth, 0), p.Sheet.PinOr(module, p.leastModule)
	if total > 0 && total-p.Sheet.PinOr(toothstrength.PinionTeeth, 0) < toothstrength.FewestTeeth {
		name(p, toothstrength.PinionTeeth, allTeeth)
		sheet.Refuse(noWheelTeeth.With(lang.Join("; ", phrases...)), pins...)
	}
	name(p, allTeeth, module, toothstrength.PinionTeeth)
	if owner := t.pinnedBy(); owner != nil {
		name(owner, distance)
	} else {
		for _, other := range t {
			if other != p && !other.inclined() {
				name(other, allTeeth, module)
			}
		}
	}
	if pins == nil {
		// Only a replaced row can be to blame, and one that gives nonsense names itself.
		p.Sheet.Assume(distance, centres)
		p.Sheet.Work(wheelWidth, pinionWidth)
		p.Sheet.Work(p.course.module...)
		if p.course.pinionFirst {
			p.Sheet.Work(module, firstHelix, pinionNeeded, toothstrength.PinionTeeth, allTeeth, wheelTeeth, helix)
		} else {
			p.Sheet.Work(module, leastHelix, allTeeth, helix, uncutTeeth, toothstrength.PinionTeeth, wheelTeeth)
		}
		for _, q := range []*sheet.Quantity{allTeeth, module, toothstrength.PinionTeeth} {
			pins, phrases = append(pins, p.Sheet.Line(q)), append(phrases, p.Sheet.Line(q))
		}
	}
	cause := tooFewTeeth
	switch {
	case total*m > 2*centres:
		cause = tooManyTeeth
	case !p.inclined() && !p.Sheet.Has(toothstrength.PinionTeeth) && centres >= toothstrength.FewestTeeth*m:
		cause = distanceUnfilled
	}
	sheet.Refuse(cause.With(lang.Join("; ", phrases...), unit.MM.Amount(centres), unit.MM.Amount(total*m/2)), pins...)
}
