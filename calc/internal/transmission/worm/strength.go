package worm

import (
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func writeForces(s *sheet.Sheet, t *task, p *plan) {
	s.Heading(lang.T("Швидкості, ККД і сили в зачепленні", "Speeds, efficiency and mesh forces"))
	if s.Step(pitchSpeed, "omega1*d1/2000").Num < 4 {
		s.Choose(position, "below").Because(lang.T("При коловій швидкості до 4 м/с черв’як занурюють в оливу.", "Below 4 m/s of pitch speed the worm dips in the oil."))
	} else {
		s.Choose(position, "above").Because(lang.T("При коловій швидкості від 4 м/с занурений черв’як надто збовтував би оливу.", "From 4 m/s of pitch speed a dipped worm would churn the oil too much."))
	}
	speed := s.Step(sliding, "omega1*d1/(2000*cos(gamma))").Num
	switch p.rim.family {
	case tinFree:
		s.Advise(rimSpeed, "v_s <= 5")
	case castIron:
		s.Advise(rimSpeed, "v_s <= 2")
	default:
	}
	s.Pick(grade, gradeAt(speed)).Because(lang.T("Ступінь 9 застосовують до 2 м/с, 8 — до 5 м/с, 7 — до 10 м/с.", "Grade 9 serves to 2 m/s, 8 to 5 m/s, and 7 to 10 m/s."))
	rho := s.Pick(friction, frictionAt(speed, p.rim, t.steel))
	if more := p.rim.frictionFactor() - 1; more > 0 {
		rho.Because(lang.T("Табличне значення для олов’яної бронзи збільшено на {0}.", "The table's figure for tin bronze is raised by {0}.").With(unit.Percent.Amount(100 * more)))
	}
	locks := s.Of(lead) <= rho.Num
	s.State(selfLocking, sheet.Flag(locks)).InTable()
	if locks {
		s.Say(lang.T("Оскільки $γ$ ≤ $ρ$, передача самогальмівна.", "As $γ$ ≤ $ρ$, the gear is self-locking."))
	} else {
		s.Say(lang.T("Оскільки $γ$ > $ρ$, передача не самогальмівна.", "As $γ$ > $ρ$, the gear is not self-locking."))
	}
	s.Step(etaMesh, "tan(gamma)/tan(gamma + rho)")
	s.Step(eta, "0.99*0.97*eta_mesh").Headline()
	if t.inDrive() {
		s.Say(lang.T("Сили й напруження визначаємо за моментом $T_2$ з таблиці валів, а знайдений ККД використовуємо в тепловому розрахунку та для перевірки двигуна.",
			"The forces and stresses go by the shaft table's torque $T_2$; the efficiency found here serves the heat balance and the check of the motor."))
	} else {
		s.Step(torque, "1000*P1*u_actual*eta/omega1")
	}
	s.Step(wheelForce, "2000*T2/d2")
	s.Step(wormForce, "2e6*P1/(omega1*d1)")
	s.Step(radial, "F_t2*tan(20)")
}

func gradeAt(speed float64) catalogs.Reading {
	switch {
	case speed <= 2:
		return catalogs.Reading{Value: 9}
	case speed <= 5:
		return catalogs.Reading{Value: 8}
	case speed <= 10:
		return catalogs.Reading{Value: 7}
	}
	// The guide stops at 10 m/s.
	return catalogs.Reading{Value: 6, Recalled: true}
}

func writeStrength(s *sheet.Sheet, t *task, p *plan) {
	s.Heading(lang.T("Перевірка міцності", "Strength checks"))
	start := s.Mark()
	s.Say(lang.T("Перевіряємо зубці колеса, оскільки вони слабші за сталеві витки черв’яка.", "The wheel's teeth are checked, as they are weaker than the worm's steel thread."))
	s.Step(stressH, "480/d2*sqrt(1000*T2*K_beta/d1)")
	s.Check(contactCheck, "sigma_H <= sigma_HP")
	s.Pick(form, formAt(s.Step(virtualTeeth, "z2/cos(gamma)^3").Num))
	s.Step(stressF, "0.7*Y_F*F_t2*K_beta/(b2*m)")
	s.Check(bendingCheck, "sigma_F <= sigma_FP")

	base := "*sigma_y"
	if p.rim.family == castIron {
		base = "*sigma_b"
	}
	t.drive.PickOverload(s, peak, usualPeak, lang.T("Під час пуску момент двигуна приблизно вдвічі більший за номінальний.", "A starting motor gives about twice its rated torque."))
	s.Step(peakH, "sigma_H*sqrt(K_peak)")
	s.Derive(limitH, p.rim.stresses.Text("peak_contact")+base)
	s.Check(peakContactCheck, "sigma_H_max <= sigma_HP_max")
	s.Step(peakF, "sigma_F*K_peak")
	s.Derive(limitF, p.rim.stresses.Text("peak_bending")+base)
	s.Check(peakBendingCheck, "sigma_F_max <= sigma_FP_max")

	if failed := s.Failures(start); len(failed) > 0 {
		remedy := t.strengthRemedy()
		for _, check := range failed {
			check.Mend(remedy)
		}
	}
}

// strengthRemedy says which size would carry the load, or that none will.
func (t *task) strengthRemedy() lang.Text {
	size := t.sizeThatWorks()
	switch {
	case size > 0 && t.pins.module != 0:
		return lang.T("Збільште модуль так, щоб міжосьова відстань становила {0}, або відкріпіть його.", "Increase the module to suit a centre distance of {0}, or release it.").With(unit.MM.Amount(size))
	case size > 0:
		return lang.T("Збільште міжосьову відстань до {0} або відкріпіть її.", "Increase the centre distance to {0}, or release it.").With(unit.MM.Amount(size))
	case t.pins != pins{}:
		return lang.T("Із закріпленими значеннями не підходить жодна стандартна міжосьова відстань (до 500 мм). Відкріпіть їх або зменште момент на колесі.",
			"With the pinned values no standard centre distance (to 500 mm) will do. Release them, or lower the wheel's torque.")
	}
	return lang.T("Такого моменту не витримує навіть найбільша стандартна передача (500 мм). Зменште потужність чи передатне число або збільште швидкість черв’яка.",
		"Even the largest standard gear (500 mm) cannot carry this torque. Lower the power or the ratio, or raise the worm's speed.")
}
