package chain

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

const usualPeak = 2.2

// workLoads works the forces and checks at the speed of one sheet. What does
// not depend on the speed is written on the main sheet only.
func (d *design) workLoads(s *sheet.Sheet) {
	t, main := s.Of(pitch), s == d.s
	s.Say(speedClass(s.Step(chainSpeed, "z1*t*n1/60000").Num))
	if !d.toothed && main {
		s.Advise(speedAdvice, "v <= 15")
		s.Pick(topSpeed, catalogs.ChainTopSpeed(t))
		s.Check(topSpeedCheck, "n1 <= n_max")
		s.Pick(bestSpeed, catalogs.ChainBestSpeed(t))
		s.Advise(bestSpeedAdvice, "n1 <= n_allowed")
	}
	s.Step(pull, "T1*omega1/v")
	if !d.toothed {
		workPressure(s)
	}
	s.Step(centrifugalPull, "q*v^2")
	if main {
		s.Pick(sagFactor, catalogs.ChainSagFactor(s.Of(slope))).Between(1, 6)
		s.Step(sagPull, "9.81*K_f*q*a_mount/1000")
	}
	s.Step(shaftLoad, "F_t + 2*F_f")
	s.Step(safety, "1000*Q/(F_t*K_d + F_v + F_f)")
	if !d.toothed {
		s.Pick(leastSafety, catalogs.ChainSafety(t, s.Of(speed)))
		s.Check(strengthCheck, "s >= s_allowed")
	}
	if main {
		d.duty.PickOverload(s, peakFactor, usualPeak, lang.Text{})
	}
	s.Step(peakSafety, "1000*Q/(K_peak*F_t)")
	s.Check(overloadCheck, "s_peak >= 5")
	if d.toothed && main {
		s.Warn(lang.T("Зносостійкість і нормативний запас міцності зубчастого ланцюга слід перевірити за даними виробника.",
			"The wear and the required safety factor of a toothed chain must be checked against its maker's data."))
	}
}

func workPressure(s *sheet.Sheet) {
	t := s.Of(pitch)
	s.Step(pressure, "F_t*K_E/(A*K_m)")
	s.Pick(wearPressure, catalogs.ChainPressure(t, s.Of(omega)))
	s.Check(wearCheck, "p <= p_allowed")
	if t <= 25.4 {
		s.Derive(fatiguePressure, "27*z1^(1/12)*(15000/L_h)^(1/4)/((n1/10)^(1/9)*(t/25.4)^(1/24))")
	} else {
		s.Derive(fatiguePressure, "27*z1^(1/12)*(15000/L_h)^(1/4)/((n1/10)^(1/9)*(t/25.4)^(1/6))")
	}
	s.Advise(fatigueAdvice, "p <= p_fatigue")
}

func speedClass(v float64) lang.Text {
	switch {
	case v < 2:
		return lang.T("Передача тихохідна: швидкість ланцюга менша за 2\u00a0м/с.", "The drive is slow: the chain runs below 2\u00a0m/s.")
	case v <= 6:
		return lang.T("Передача середньошвидкісна: швидкість ланцюга в межах 2…6\u00a0м/с.", "The drive is of medium speed: the chain runs at 2…6\u00a0m/s.")
	}
	return lang.T("Передача швидкохідна: швидкість ланцюга понад 6\u00a0м/с.", "The drive is fast: the chain runs above 6\u00a0m/s.")
}
