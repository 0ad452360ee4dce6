package chain

import (
	"math"

	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// condition is a part of the service factor with the row that it is read from.
type condition struct {
	q   *sheet.Quantity
	row string
}

// conditions are the parts that do not depend on the chain: all but K_a, and K_d, which has a table of its own.
func (d *design) conditions() [4]condition {
	incline, oil := "gentle", "periodic"
	if d.s.Of(slope) > 60 {
		incline = "steep"
	}
	if d.closed {
		oil = "bath"
	}
	shifts := "one-shift"
	if count := d.duty.Shifts; count != nil {
		shifts = [...]string{shifts, "two-shifts", "three-shifts"}[int(math.Ceil(count.Num))-1]
	}
	return [...]condition{{slopeFactor, incline}, {tensionFactor, "retensioned"}, {oilFactor, oil}, {shiftFactor, shifts}}
}

// dynamicReading is K_d. Its figures are those of the chain's own table, which is attested.
func (d *design) dynamicReading() catalogs.Reading {
	reading := d.duty.Shocks.Factor("K_d", 1)
	reading.Recalled = false
	return reading
}

func (d *design) dynamicFactor() float64 {
	return flexible.PinOr(d.s, loadFactor, d.dynamicReading().Value)
}

func (d *design) pickDynamicFactor() {
	d.s.Pick(loadFactor, d.dynamicReading()).Between(1, 1.8).Because(d.duty.Shocks.Reason())
}

func (d *design) fixedFactors() float64 {
	product := d.dynamicFactor()
	for _, c := range d.conditions() {
		product *= flexible.PinOr(d.s, c.q, catalogs.ChainFactor(c.row).Value)
	}
	return product
}

// spanReading is K_a. Even links move the centres by up to half a pitch from a_t, which does not change the band.
func spanReading(pitches float64) catalogs.Reading {
	switch {
	case pitches < 29.4:
		return catalogs.ChainFactor("short")
	case pitches > 60.6:
		return catalogs.ChainFactor("long")
	}
	return catalogs.ChainFactor("usual")
}

func (d *design) pickFactor(q *sheet.Quantity, reading catalogs.Reading) {
	d.s.Pick(q, reading).Because(lang.Join("", reading.Row.Cell("condition"), lang.Plain(".")))
}

func (d *design) workRoller() {
	s := d.s
	chosen, before := d.choose(nil)
	// automatic is the chain that would be taken without the pin of q.
	automatic := func(q *sheet.Quantity) trial {
		if !s.Has(q) {
			return chosen
		}
		other, _ := d.choose(q)
		return other
	}
	d.workTeeth(chosen.sprockets)

	s.Heading(lang.T("Коефіцієнт експлуатації", "Service factor"))
	d.pickDynamicFactor()
	d.pickFactor(spanFactor, spanReading(chosen.pitches))
	for _, c := range d.conditions() {
		d.pickFactor(c.q, catalogs.ChainFactor(c.row))
	}
	if d.duty.Shifts == nil {
		s.Line(shiftFactor).Because(stage.NoShifts)
	}
	s.Line(tensionFactor).Between(1, 1.25)
	s.Line(oilFactor).Between(0.8, 1.5)
	s.Line(shiftFactor).Between(1, 1.5)
	s.Line(slopeFactor).Between(1, 1.25)
	s.Line(spanFactor).Between(0.8, 1.25)
	s.Step(serviceFactor, "K_d*K_a*K_incl*K_adj*K_lub*K_mode")

	s.Heading(lang.T("Вибір ланцюга", "Choice of the chain"))
	s.Step(omega, "pi*n1/30")
	rows := s.Assume(strands, float64(automatic(strands).strands))
	s.Pick(rowFactor, catalogs.ChainStrandFactor(chosen.strands))
	s.Assume(firstGuess, 20)
	estimate := s.Step(pitchNeeded, "2.8*cbrt(1000*T1*K_E/(z1*p_0*K_m))").Num
	name := s.Choose(designation, automatic(designation).name).Headline()
	if chosen.strands <= listedStrands {
		name.In(chosen.pitch.Row, "designation")
	}
	if chosen.strands > 1 && !s.Has(designation) && chosen.Miss == 0 {
		rows.Because(lang.T("Ланцюг із меншою кількістю рядів заслабкий або має завеликий для цієї частоти обертання крок.", "With fewer strands a chain is too weak, or too coarse for this speed."))
	}
	switch {
	case chosen.Miss > 0:
		name.Because(lang.T("Жоден ланцюг не задовольняє всіх умов; цей найближчий до них.", "No chain meets every condition; this one comes nearest."))
	case before.article != nil && before.First != nil:
		name.Because(before.Against(lang.T("Ланцюг {0}", "Chain {0}").With(lang.Plain(before.name))))
	default:
		name.Because(lang.T("Це найлегший ланцюг, що задовольняє всі умови.", "The lightest chain that meets every condition."))
	}
	d.workArticle(chosen.article)
	if s.Of(pitch) < estimate && chosen.Miss == 0 {
		s.Say(lang.T("Крок менший за орієнтовний, тому придатність ланцюга підтверджуємо перевіркою тиску в шарнірах.",
			"The pitch is below the estimate, so the check of hinge pressure is what proves the chain."))
	}
}

func (d *design) workArticle(a *article) {
	s := d.s
	t := s.Pick(pitch, a.pitch)
	s.Pick(breaking, a.breaking)
	s.Pick(mass, a.mass)
	s.Pick(hingeArea, a.area)
	if r := s.Pick(roller, a.roller); r.Num >= t.Num {
		sheet.Refuse(lang.T("ролики з {0} не вміщуються в ланцюг із {1}: ролик має бути меншим за крок",
			"rollers of {0} do not fit a chain of {1}: a roller must be smaller than the pitch").With(r, t), r, t, s.Line(designation))
	}
	if a.strands > listedStrands && (!s.Has(breaking) || !s.Has(mass)) {
		s.Warn(lang.T("Руйнівне навантаження й масу оцінено за дворядним ланцюгом пропорційно кількості рядів; їх слід уточнити за ГОСТ 13568.",
			"The breaking load and mass are scaled from the two-strand chain by the number of strands; confirm them in GOST 13568."))
	}
	if t.Num != a.pitch.Value && (!s.Has(breaking) || !s.Has(mass) || !s.Has(hingeArea) || !s.Has(roller)) {
		s.Warn(lang.T("Прийнятий крок відрізняється від кроку ланцюга {0}, за яким узято решту даних; їх слід уточнити.",
			"The pitch differs from that of chain {0}, whose other data are used; confirm them.").With(lang.Plain(a.name)))
	}
}

func (d *design) workToothed() {
	s := d.s
	t := s.Given(pitch).Headline()
	s.Given(breaking)
	s.Given(mass)
	d.workTeeth(d.sprockets(t.Num))
	s.Step(omega, "pi*n1/30")
	d.pickDynamicFactor()
}
