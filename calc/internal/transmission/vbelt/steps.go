package vbelt

import (
	"math"

	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func (d *design) workPulleys(c choice) {
	s, b := d.s, c.section
	name := s.Choose(section, d.automatic(section, c).section.Text("section")).In(b.Row, "section").Headline()
	switch objection := c.smaller.objection(); {
	case c.Miss > 0:
		name.Because(lang.T("Жоден переріз не задовольняє всіх умов; цей найближчий до них.", "No section meets every condition; this one comes nearest."))
	case objection.First != nil:
		name.Because(objection.Against(lang.T("Менший переріз {0}", "The smaller section {0}").With(c.smaller.section.Cell("section"))))
	default:
		name.Because(lang.T("Найменший переріз передає задану потужність.", "The smallest section carries the power."))
	}
	s.Pick(height, b.Read("h"))
	s.Pick(leastPulley, b.Read("d_min"))
	if d.low != nil && d.low.Of(torque) > s.Of(torque) {
		s.Say(lang.T("Шків добираємо за більшим моментом, що діє на нижчій швидкості.", "The pulley is sized by the larger torque, that of the low speed."))
		s.Bind("T1_low", d.low.Line(torque))
		s.Step(pulleyNeeded, "35*cbrt(T1_low)")
	} else {
		s.Step(pulleyNeeded, "35*cbrt(T1)")
	}
	low, high := d.pulleyRange(b)
	d1 := s.Pick(diameter1, d.automatic(diameter1, c).d1).Between(low, high).Headline()
	switch objection := c.usual.objection(); {
	case c.usual.d1.Value == c.d1.Value:
		d1.Because(lang.T("Беремо стандартний діаметр, найближчий до орієнтовного й не менший за найменший для перерізу.", "The standard size nearest to the estimate and not below the section's least."))
	case objection.First != nil:
		d1.Because(objection.Against(lang.T("Шків діаметром {0}\u00a0мм", "A pulley of {0}\u00a0mm").With(lang.Exact(c.usual.d1.Value))))
	default:
		d1.Because(lang.T("З цим діаметром стандартні шківи точніше дають потрібне передатне число.", "With this size, standard pulleys come nearer to the ratio needed."))
	}
	if c.d2.Value < c.d1.Value {
		s.Say(lang.T("Передача прискорювальна, тому малий шків — ведений.", "The drive speeds up, so the small pulley is the driven one."))
	}
	s.Assume(slip, usualSlip).Between(0.01, 0.02)
	s.Step(drivenNeeded, "u*d1*(1 - slip)")
	d2 := s.Pick(diameter2, d.driven(d1.Num)).Headline()
	switch {
	case d.aim > 0:
		d2.Because(lang.T("Діаметр добираємо так, щоб наблизити частоту обертання на виході привода до заданої.", "Chosen to bring the drive's output speed nearer to the one required."))
	case catalogs.Pulleys.Has(d2.Num):
		d2.Because(lang.T("Беремо найближчий стандартний діаметр.", "The nearest standard size."))
	default:
		d2.Because(lang.T("Беремо діаметр із другого ряду: з першим передатне число відхиляється більш ніж на 4\u00a0%.", "A size of the second row: the first misses the ratio by more than 4\u00a0%."))
	}
	s.Check(bendCheck, c.bySmall("d1 >= d_min", "d2 >= d_min"))
	s.Step(actualRatio, "d2/(d1*(1 - slip))")
	s.Check(ratioCheck, "abs(u_actual - u)/u <= 0.04")
}

// bySmall gives the formula for the pulley that is the small one.
func (t trial) bySmall(driving, driven string) string {
	if t.d2.Value < t.d1.Value {
		return driven
	}
	return driving
}

func (d *design) workLength(c choice) {
	s := d.s
	s.Heading(lang.T("Довжина паса й міжосьова відстань", "Belt length and centre distance"))
	sum := c.d1.Value + c.d2.Value
	least := s.Step(leastCentres, "0.55*(d1 + d2) + h").Num
	first := s.Assume(firstCentres, c.first).Between(least, sum)
	if c.first == sum {
		first.Because(lang.T("Беремо суму діаметрів шківів.", "The sum of the pulleys' diameters."))
	} else {
		first.Because(lang.T("Відстань обмежуємо, щоб довжина паса не вийшла за межі таблиць для цього перерізу.", "Limited so that the belt's length stays within this section's tables."))
	}
	s.Step(lengthNeeded, "2*a_0 + pi*(d1 + d2)/2 + (d2 - d1)^2/(4*a_0)")
	belt := s.Pick(length, c.length).Between(c.section.Num("L_min"), c.section.Num("L_max")).Headline()
	if c.stretched {
		belt.Because(flexible.Verdict{First: lifeAdvice}.Against(lang.T("Коротший пас", "A shorter belt")))
	} else {
		belt.Because(lang.T("Беремо найближчу більшу стандартну довжину для цього перерізу.", "The next standard length up that the section has."))
	}
	if c.centres == 0 {
		d1, d2 := s.Line(diameter1), s.Line(diameter2)
		lines := []*sheet.Line{belt, d1, d2, s.Line(section), s.Line(ratio)}
		if !belt.Pinned() {
			lines[0] = first
		}
		sheet.Refuse(lang.T("пас із {0} закороткий для шківів із {1} і {2}: вони зачіпають один одного; подовжте пас або зменште шківи",
			"a belt of {0} is too short for pulleys of {1} and {2}, which would touch; lengthen it or take smaller pulleys").With(belt, d1, d2), lines...)
	}
	s.Pick(longest, c.section.Read("L_max"))
	s.Check(lengthCheck, "L <= L_max")
	s.Step(centres, "0.25*(L - pi*(d1 + d2)/2 + sqrt((L - pi*(d1 + d2)/2)^2 - 2*(d2 - d1)^2))")
	s.Advise(centresAdvice, "a >= a_min")
	s.Say(lang.T("Передбачаємо можливість зближувати й розсувати вали.", "One shaft is made movable both ways."))
	s.Step(fitTravel, "0.01*L")
	s.Step(tensionTravel, "0.025*L")
	s.Step(wrap, c.bySmall("180 - 57*(d2 - d1)/a", "180 - 57*(d1 - d2)/a"))
	s.Check(wrapCheck, "alpha >= 120")
}

const (
	speedFormula = "pi*d1*n1/60000"
	beltsFormula = "P1*C_p/(P0*C_L*C_alpha*C_z)"
)

func (d *design) workBelts(c choice) {
	s, b := d.s, c.section
	s.Heading(lang.T("Кількість пасів", "Number of belts"))
	s.Step(beltSpeed, speedFormula)
	s.Check(speedCheck, "v <= 30")
	if !s.Has(rating) {
		s.Pick(topSpeed, c.topSpeed())
		s.Check(topSpeedCheck, "n1 <= n_max")
	}
	pickRating(s, c.trial)
	s.Pick(lengthFactor, b.LengthFactor(s.Of(length)))
	s.Pick(wrapFactor, catalogs.BeltWrapFactor(s.Of(wrap)))
	s.Pick(dutyFactor, d.dutyReading()).Between(1, 1.7)
	s.Pick(countFactor, catalogs.BeltCountFactor(c.belts)).Between(0.85, 1)
	exact := s.Step(beltsNeeded, beltsFormula).Num
	count := s.Assume(belts, c.needed).Headline()
	if c.needed > math.Ceil(exact) && d.low != nil {
		count.Because(flexible.Verdict{First: beltsCheck, AtLow: true}.Against(lang.T("Менша кількість пасів", "A smaller set of belts")))
	} else {
		count.Because(lang.T("Округлюємо вгору до цілого числа.", "Rounded up to a whole number."))
	}
	s.Check(beltsCheck, "z >= z_calc")
	if count.Num > usualBelts {
		s.Check(groovesCheck, "z <= 10")
	}
	s.Advise(countAdvice, "z <= 6")
	s.Pick(groovePitch, b.Groove.Read("e"))
	s.Pick(grooveEdge, b.Groove.Read("f"))
	s.Step(rimWidth, "(z - 1)*e + 2*f")

	s.Heading(lang.T("Сили в передачі та довговічність пасів", "Forces and belt life"))
	s.Pick(centrifugal, b.Read("theta"))
	workForces(s)
}

func pickRating(s *sheet.Sheet, t trial) {
	const slowestColumn = 200
	if line := s.Pick(rating, t.rating(s.Of(speed))); s.Of(speed)*t.d1.Value/t.small() < slowestColumn {
		line.Because(lang.T("Табличне значення для 200\u00a0об/хв зменшуємо пропорційно частоті обертання.", "The table's figure for 200\u00a0rpm is lowered in proportion to the speed."))
	}
}

func workForces(s *sheet.Sheet) {
	s.Step(preload, "850*P1*C_p*C_L/(z*v*C_alpha) + theta*v^2")
	s.Step(shaftLoad, "2*F0*z*sin(alpha/2)")
	s.Step(runs, "1000*v/L")
	s.Advise(lifeAdvice, "runs <= 20")
}

func (d *design) workLow(c choice) {
	s := d.low
	flexible.Share(d.s, s, slope, diameter1, diameter2, actualRatio, length, wrap, lengthFactor, wrapFactor, dutyFactor, countFactor, belts, centrifugal, rimWidth)
	s.Step(beltSpeed, speedFormula)
	pickRating(s, c.trial)
	s.Step(beltsNeeded, beltsFormula)
	s.Check(beltsCheck, "z >= z_calc")
	workForces(s)
}
