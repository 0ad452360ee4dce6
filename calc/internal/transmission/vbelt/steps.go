package vbelt

import (
	"math"

	"pryvid/calc/internal/rows"
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func (d *design) workPulleys(c *choice) {
	s := d.s
	autoSection, autoPulley := d.automatic(section, c).section, d.automatic(diameter1, c).d1
	name := s.Choose(section, autoSection.Text("section")).In(c.section.Row, "section").Headline()
	switch objection := c.smaller.objection(); {
	case c.Miss > 0:
		name.Because(nearestSection)
	case objection.First == powerAdvice:
		name.Because(tooMuchPower)
	case objection.First != nil:
		name.Because(objection.Against(lang.T("Менший переріз {0}", "The smaller section {0}").With(c.smaller.section.Cell("section"))))
	case c.smaller.overAim > 0:
		name.Because(sectionForFewer.With(c.smaller.section.Cell("section"), lang.Exact(d.prefers.aimedBelts)))
	default:
		name.Because(smallestSection)
	}
	s.Heed(d.prefers.powerLimit(c.section))
	s.Work(belt.Height, belt.LeastPulley)
	if d.book.sizesUp == 0 {
		if lowSpeedGoverns(s.Sheet) {
			s.Say(sizedAtLowSpeed)
		}
		s.Work(belt.PulleyNeeded)
	} else {
		autoPulley.Recalled = true
	}
	d1 := s.Pick(diameter1, autoPulley).Between(c.pulleys.low, c.pulleys.high).Headline()
	switch objection := c.usual.objection(); {
	case c.usual.d1.Value == c.d1.Value:
		d1.Because(d.prefers.pulleyRule)
	case objection.First != nil:
		d1.Because(objection.Against(lang.T("Шків діаметром {0}\u00a0мм", "A pulley of {0}\u00a0mm").With(lang.Exact(c.usual.d1.Value))))
	case c.usual.overAim > c.overAim:
		d1.Because(pulleyForFewer.With(lang.Exact(c.usual.d1.Value), lang.Exact(d.prefers.aimedBelts)))
	default:
		d1.Because(nearerToRatio)
	}
	if s.PinOr(belt.Diameter2, c.d2.Value) < d1.Num {
		s.Say(drivenIsSmall)
	}
	s.Work(belt.Slip, belt.DrivenNeeded)
	switch d2 := s.Found(belt.Diameter2, c.d2).Headline(); {
	case d.aim > 0:
		d2.Because(belt.NearerToOutputSpeed)
	case catalogs.Pulleys.Has(d2.Num):
		d2.Because(belt.NearestStandard)
	default:
		d2.Because(belt.SecondRow(d.book.ratioTolerance))
	}
	s.Work(belt.BendCheck, belt.ActualRatio, belt.RatioCheck)
	s.Heed(d.prefers.envelope)
}

func (d *design) workLength(c *choice) {
	s := d.s
	s.Heading(belt.LengthTitle)
	least := s.Work(belt.LeastCentres).Num
	first := s.Found(belt.FirstCentres, flexible.Figure(c.first)).Between(least, c.usualFirst)
	if c.first != c.usualFirst {
		first.Because(withinTables)
	}
	s.Work(belt.LengthNeeded)
	s.Tell(shortest, sheet.Number(c.lengths.low))
	loop := s.Found(belt.Length, c.length).Between(c.lengths.low, c.lengths.high).Headline()
	if c.stretched != nil {
		loop.Because(flexible.Verdict{First: c.stretched}.Against(lang.T("Коротший пас", "A shorter belt")))
	} else {
		loop.Because(d.prefers.lengthRule)
	}
	if c.touching {
		d1, d2, short := s.Line(diameter1), s.Line(belt.Diameter2), loop
		if !loop.Pinned() {
			short = first
		}
		sheet.Refuse(belt.TooShort.With(loop, d1, d2), short, d1, d2, s.Line(section), s.Line(ratio))
	}
	s.Work(belt.Longest, belt.LengthCheck, belt.Centres, belt.CentresAdvice)
	s.Say(movableShaft)
	s.Work(fitTravel, tensionTravel, belt.Wrap, belt.WrapCheck)
}

func (d *design) workBelts(c *choice) {
	s := d.s
	s.Heading(lang.T("Кількість пасів", "Number of belts"))
	s.Work(belt.BeltSpeed, belt.SpeedCheck)
	if c.fast {
		s.Work(d.prefers.speed)
	}
	if !s.Has(rating) {
		s.Work(topSpeed, topSpeedCheck)
	}
	if !d.book.ratingCaveat.Empty() {
		s.Say(d.book.ratingCaveat)
	}
	workRating(s.Sheet)
	// C_z goes by the number of belts, which is written after it.
	s.Tell(belts, sheet.Number(s.PinOr(belts, c.needed)))
	exact := s.Work(lengthFactor, wrapFactor, belt.DutyFactor, countFactor, d.book.needed).Num
	if count := s.Assume(belts, c.needed).Headline(); c.needed > math.Ceil(exact) && s.Low != nil {
		count.Because(flexible.Verdict{First: beltsCheck, AtLow: true}.Against(lang.T("Менша кількість пасів", "A smaller set of belts")))
	} else {
		count.Because(roundedUp)
	}
	s.Work(beltsCheck)
	if c.crowded {
		s.Work(groovesCheck)
	}
	s.Work(d.prefers.count, groovePitch, grooveEdge, rimWidth)

	s.Heading(lang.T("Сили в передачі та довговічність пасів", "Forces and belt life"))
	s.Work(d.book.ofSection)
	s.Work(d.book.forces...)
}

func workRating(s *rows.Sheet) {
	const slowestColumn = 200
	if line := s.Work(rating); smallSpeed(s) < slowestColumn {
		line.Because(ratingScaledDown)
	}
}

func (d *design) workLow() {
	d.s.Share()
	s := d.s.Low
	s.Work(belt.BeltSpeed)
	workRating(s)
	s.Work(d.book.needed, beltsCheck)
	s.Work(d.book.forces...)
}
