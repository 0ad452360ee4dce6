package worm

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// standard is the value's place in a series, or the bare value if it has none.
func standard(series catalogs.Series, v float64) catalogs.Reading {
	if nearest := series.Nearest(v); nearest.Value == v {
		return nearest
	}
	return catalogs.Reading{Value: v}
}

func writeTeeth(s *sheet.Sheet, t *task, p *plan) {
	s.Heading(lang.T("Параметри черв’ячної пари", "Worm and wheel"))
	z1 := s.Assume(starts, t.usualStarts())
	switch {
	case t.pins.z2 != 0:
		z1.Because(lang.T("Число заходів відповідає числу зубців колеса й передатному числу.", "The starts suit the wheel's teeth and the ratio."))
	case t.set != nil && !z1.Pinned():
		z1.In(t.set, "z1")
		fallthrough
	default:
		z1.Because(lang.T("Чотири заходи беруть при $u$ до 14, два — до 30, один — при більшому.", "Four starts serve to $u$ = 14, two to 30, and one above."))
	}

	refitted := lang.T("Значення скориговано, щоб за стандартних $a_w$ і $m$ зміщення було малим, а міцність — достатньою.",
		"It is adjusted so that standard $a_w$ and $m$ give a small shift and enough strength.")
	chosen := p.z2
	if t.pins.z2 != 0 {
		chosen = t.usualTeeth()
	}
	z2 := s.Round(teeth, "u*z1", func(float64) catalogs.Reading { return catalogs.Reading{Value: chosen} }).Between(fewestTeeth, 80)
	switch {
	case p.z2 != t.z2:
		z2.Because(refitted)
	case t.aimed && p.z2 != t.usualTeeth():
		z2.Because(lang.T("Число зубців скориговано, щоб наблизити швидкість вихідного вала привода до заданої.", "The teeth are adjusted to bring the drive's output speed nearer to the one asked for."))
	}
	q := s.Round(factor, "z2/4", func(exact float64) catalogs.Reading {
		if t.pins.q != 0 {
			return catalogs.WormDiameterFactors.Nearest(exact)
		}
		return catalogs.WormDiameterFactors.Nearest(p.q)
	})
	if p.q != catalogs.WormDiameterFactors.Nearest(p.z2/4).Value {
		q.Because(refitted)
	}
	s.Check(teethCheck, "z2 >= 28")
	s.Step(actual, "z2/z1")
	s.Check(ratioCheck, "abs(u_actual - u)/u <= 0.04")
}

func writeMaterials(s *sheet.Sheet, t *task, p *plan) {
	s.Heading(lang.T("Матеріали й допустимі напруження", "Materials and allowed stresses"))
	s.Step(vLow, "0.41*cbrt(P1*omega1^2*u/z2^2)")
	estimate := s.Step(vHigh, "0.62*cbrt(P1*omega1^2*u/z2^2)")
	if p.speed > estimate.Num*(1+1e-9) {
		s.Say(lang.T("Фактична швидкість ковзання, знайдена нижче, перевищує очікувану, тому допустиме напруження визначаємо за нею.",
			"The actual sliding speed, found below, exceeds the estimate, so the allowed stress is taken at it."))
		s.State(vDesign, sheet.Number(p.speed))
	} else {
		s.Bind(vDesign.ID, estimate)
	}

	r, auto := p.rim, p.rim
	if t.pins.rim != "" {
		auto = rimLadder[0].at(p.speed)
	}
	material := s.Choose(rimChoice, auto.id).In(r.row, "material").Because(rimReason(p))
	s.Choose(steelChoice, usualSteel).In(t.steel.row, "steel").
		Because(lang.T("Цементований і шліфований черв’як дає найвищі навантажувальну здатність і ККД.", "A carburised, ground worm carries the most and loses the least."))
	if t.allowedContact(r, p.speed) <= 0 {
		speed := s.Line(vDesign)
		cause := lang.T("матеріал вінця {0} не працює при швидкості ковзання {1}: допустиме напруження спадає до нуля. Візьміть олов’яну бронзу або зменште швидкість",
			"a rim of {0} cannot work at a sliding speed of {1}: its allowed stress falls to zero. Take tin bronze, or lower the speed")
		sheet.Refuse(cause.With(material.Cell(), speed.Amount()), material, s.Line(omega))
	}

	s.Pick(ultimate, r.row.Read("sigma_b_mpa"))
	if r.family != castIron {
		s.Pick(yield, r.row.Read("sigma_y_mpa"))
	}
	base := r.stresses.Text(t.steel.contactColumn)
	if r.family == tinBronze {
		s.Pick(wear, wearAt(p.speed))
		s.Derive(allowedH, "C_v*"+base+"*sigma_b")
	} else {
		s.Derive(allowedH, base+" - "+r.stresses.Text("slope")+"*v_design")
	}
	if r.family == castIron {
		s.Derive(allowedF, "0.22*sigma_b")
	} else {
		s.Derive(allowedF, "0.25*sigma_y + 0.08*sigma_b")
	}
}

func rimReason(p *plan) lang.Text {
	switch {
	case p.stronger:
		return lang.T("Зі звичайною бронзою умови міцності не виконуються, тому взято міцнішу.", "The usual bronze fails the strength checks, so a stronger one is taken.")
	case p.rim.family != tinBronze:
		return lang.T("При швидкості ковзання до 5 м/с достатньо дешевшої безолов’яної бронзи.", "Below 5 m/s of sliding, the cheaper tin-free bronze will do.")
	case p.speed < tinFreeSpeed:
		return lang.T("Швидкість ковзання близька до 5 м/с, і безолов’яна бронза потребувала б більшої передачі.", "The sliding speed is near 5 m/s, and tin-free bronze would need a larger gear.")
	}
	return lang.T("При швидкості ковзання від 5 м/с потрібна олов’яна бронза.", "From 5 m/s of sliding, tin bronze is needed.")
}

func writeSize(s *sheet.Sheet, t *task, p *plan, crowded *sheet.Line) {
	s.Heading(lang.T("Міжосьова відстань і модуль", "Centre distance and module"))
	if t.inDrive() {
		s.Bind("efficiency", t.drive.Efficiency)
		s.Bind("eta_bearing", t.drive.Bearings)
		s.Derive(etaGuess, "efficiency*eta_bearing").
			Because(lang.T("ККД передачі й пари підшипників беремо з кінематичного розрахунку.", "The efficiencies of the gear and of a pair of bearings are those of the kinematics."))
	} else {
		usual, low, high := t.efficiencyGuess()
		s.Assume(etaGuess, usual).Between(low, high)
	}
	s.Step(torqueGuess, "1000*P1*u*eta_0/omega1")
	s.Step(stiffness, "9*(q - 4)*(1 + 1/z1)")
	s.Derive(initialLoad, "1 + (z2/theta)^3")
	s.Step(loadFactor, `when(duty == "constant", 1, 0.5*(K_beta0 + 1))`)
	least := s.Step(needed, "(z2/q + 1)*cbrt((170/(z2/q*sigma_HP))^2*1000*T2_0*K_beta)")

	size := standard(catalogs.WormDistances, p.distance)
	if t.pins.distance != 0 {
		size = catalogs.WormDistances.AtLeast(least.Num)
	}
	a := s.Pick(distance, size).Headline()
	switch {
	case size.Row == nil:
		a.Because(lang.T("Із цим модулем жодна стандартна відстань не підходить, тому взято нестандартну, без зміщення.", "No standard distance suits this module, so one without a shift is taken."))
	case p.crowded && crowded != nil:
		a.After(crowded)
	case p.crowded:
		a.Because(lang.T("За меншої відстані не розміщуються вали й підшипники.", "A smaller one leaves no room for the shafts and bearings."))
	case p.steppedBy != nil:
		a.After(&sheet.Line{Q: p.steppedBy})
	case a.Num >= least.Num:
		a.Because(lang.T("Найближче більше стандартне значення.", "The next standard value up."))
	}

	exact := s.Step(exactModule, "2*a_w/(q + z2)")
	pitch := standard(catalogs.WormModules, p.module)
	if t.pins.module != 0 {
		pitch = catalogs.WormModules.Nearest(exact.Num)
	}
	m := s.Pick(module, pitch).Headline()
	if pitch.Row == nil {
		s.Warn(lang.T("Жоден стандартний модуль не підходить до цієї міжосьової відстані, тому модуль нестандартний.", "No standard module suits this centre distance, so the module is not a standard one."))
	} else {
		m.Because(lang.T("Найближче стандартне значення.", "The nearest standard value."))
	}
	if x := s.Step(shift, "a_w/m - 0.5*(q + z2)"); math.Abs(x.Num) > absurdShift && a.Pinned() && m.Pinned() {
		cause := lang.T("{0} і {1} несумісні: при {2} і {3} потрібне зміщення {4}, а допустиме — від −1 до 1", "{0} and {1} cannot work together: with {2} and {3} they need a shift of {4}, and −1 to 1 is allowed")
		sheet.Refuse(cause.With(a, m, s.Line(factor), s.Line(teeth), x), a, m, x)
	}
	if s.Check(shiftCheck, "abs(x) <= 1").On() {
		s.Advise(smallShift, "abs(x) <= 0.7")
	}
}
