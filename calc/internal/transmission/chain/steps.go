package chain

import (
	"math"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func (d *design) workRoller() sprockets {
	chosen, before := d.choose(nil)
	// automatic is the chain that would be taken without the pin of q.
	automatic := func(q *sheet.Quantity) *article {
		if !d.s.Has(q) {
			return chosen.article
		}
		other, _ := d.choose(q)
		return other.article
	}
	count, name := automatic(strands).strands, automatic(designation).name
	teeth := chosen
	if d.prefers.trimmedTeeth > 0 && d.s.Has(teeth1) {
		free, _ := d.choose(teeth1)
		teeth.z1, teeth.trimmed = free.z1, free.trimmed
	}
	d.workTeeth(teeth.sprockets, teeth.trimmed > 0)
	d.workServiceFactor(chosen.sprockets)
	d.workChoice(&chosen, &before, count, name)
	return chosen.sprockets
}

func (d *design) workToothed() sprockets {
	s := d.s
	s.Given(pitch).Headline()
	s.Given(breaking)
	s.Given(mass)
	t := d.search(nil)
	p := t.layOut()
	t.Close()
	d.workTeeth(p, false)
	s.Work(omega, loadFactor).Because(d.duty.Shocks.Reason())
	return p
}

func (d *design) workTeeth(p sprockets, trimmed bool) {
	s := d.s
	s.Heading(lang.T("Числа зубців зірочок", "Teeth of the sprockets"))
	s.Work(teethNeeded)
	z1 := s.Found(teeth1, flexible.Figure(p.z1)).Between(p.least, max(p.least, p.wanted)+spareTeeth).Headline()
	switch {
	case z1.Num == p.wanted:
		z1.Because(oddForEvenWear)
	case trimmed:
		z1.Because(fewerForSize)
	case z1.Num == p.least && p.least > p.wanted:
		z1.Because(fewestAllowed)
	default:
		z1.Because(matchedToDriven)
	}
	if z2 := s.WorkRounded(teeth2, p.driven.round).Headline(); d.duty.Aim > 0 {
		z2.Because(nearerToOutputSpeed)
	}
	s.Work(teethCheck, actualRatio, ratioCheck, ripple)
	at := s.Work(span)
	if found := at.Pick.Reading; p.lengthened {
		rows.Prefer(at, flexible.Figure(p.span), lengthenedForWrap)
	} else {
		found.Value = p.span
		rows.Prefer(at, found, at.Note)
	}
}

func (d *design) workServiceFactor(p sprockets) {
	s := d.s
	s.Heading(lang.T("Коефіцієнт експлуатації", "Service factor"))
	s.Work(loadFactor).Because(d.duty.Shocks.Reason())
	// K_a goes by the centres, which are worked later.
	s.Tell(pitch, sheet.Number(p.step))
	s.Tell(centres, sheet.Number(p.centres))
	for _, q := range d.book.factors {
		if line := s.Work(q); line.Pick.Reading.Row != nil {
			line.Because(lang.Join("", line.Pick.Reading.Row.Cell("condition"), lang.Plain(".")))
		}
	}
	if d.duty.Shifts == nil {
		s.Line(shiftFactor).Because(stage.NoShifts)
	}
	s.Work(serviceFactor)
}

// workChoice is told the number of strands and the chain that each would be without its pin.
func (d *design) workChoice(chosen, before *candidate, autoStrands int, autoName string) {
	s := d.s
	s.Heading(lang.T("Вибір ланцюга", "Choice of the chain"))
	s.Work(omega)
	switch count := s.Assume(strands, float64(autoStrands)); {
	case chosen.doubled:
		count.Because(doubledForSize)
	case chosen.strands > 1 && !s.Has(designation) && chosen.Miss == 0:
		count.Because(fewerStrandsFail)
	}
	s.Work(rowFactor, firstGuess, pitchNeeded)
	name := s.Choose(designation, autoName).Headline()
	if chosen.strands <= listedStrands {
		name.In(chosen.pitch.Row, "designation")
	}
	switch {
	case chosen.Miss > 0:
		name.Because(nearestChain)
	case before.article != nil && before.First != nil:
		name.Because(before.Against(lang.T("Ланцюг {0}", "Chain {0}").With(lang.Plain(before.name))))
	default:
		name.Because(lightestChain)
	}
	d.workArticle(chosen.article)
	if s.Of(pitch) < s.Of(pitchNeeded) && chosen.Miss == 0 {
		s.Say(pitchBelowEstimate)
	}
}

func (d *design) workArticle(a *article) {
	s := d.s
	t := s.Work(pitch)
	if r := s.Work(breaking, mass, hingeArea, roller); r.Num >= t.Num {
		sheet.Refuse(rollersTooLarge.With(r, t), r, t, s.Line(designation))
	}
	if a.strands > listedStrands && (!s.Has(breaking) || !s.Has(mass)) {
		s.Warn(scaledData)
	}
	if t.Num != a.pitch.Value && (!s.Has(breaking) || !s.Has(mass) || !s.Has(hingeArea) || !s.Has(roller)) {
		s.Warn(otherPitch.With(lang.Plain(a.name)))
	}
}

func (d *design) workGeometry(p sprockets) {
	s := d.s
	s.Heading(lang.T("Геометрія передачі", "Geometry"))
	driving, driven := s.Work(diameter1), s.Work(diameter2)
	if !d.toothed {
		driving, driven = s.Work(tip1), s.Work(tip2)
	}
	s.Heed(d.prefers.envelope)
	count := s.Work(delta, linksNeeded, links)
	if !flexible.Clear(p.centres, driving.Num, driven.Num) {
		short := count
		if !count.Pinned() {
			short = s.Line(span)
		}
		sheet.Refuse(chainTooShort.With(short, s.Line(teeth1), s.Line(teeth2)), short, s.Line(teeth1), s.Line(teeth2))
	}
	if math.Mod(count.Num, 2) != 0 {
		s.Warn(oddLinks)
	}
	s.Work(length, centres).Headline()
	s.Work(leastCentres, wrapAdvice)
	s.Say(mountedCloser.With(lang.Exact(d.book.mountedCloser)))
	s.Work(mounted)
}

// workLoads works the forces and checks at the speed of one sheet. What does
// not depend on the speed is written on the main sheet only.
func (d *design) workLoads(s *rows.Sheet) {
	main := s == d.s.Sheet
	s.Say(speedClass(s.Work(chainSpeed).Num))
	if !d.toothed && main {
		s.Work(d.book.speeds...)
	}
	s.Work(pull)
	if !d.toothed {
		s.Work(d.book.pressures...)
		s.Work(wearCheck, fatiguePressure, fatigueAdvice)
	}
	s.Work(centrifugalPull)
	if main {
		s.Work(d.book.sag...)
	}
	s.Work(shaftLoad, safety)
	if !d.toothed {
		s.Work(leastSafety, strengthCheck)
	}
	if main {
		d.duty.RaiseOverload(s.Work(peakFactor))
	}
	s.Work(peakSafety, overloadCheck)
	if d.toothed && main {
		s.Warn(askTheMaker)
	}
}

func speedClass(v float64) lang.Text {
	switch {
	case v < 2:
		return slowDrive
	case v <= 6:
		return mediumDrive
	}
	return fastDrive
}
