package kinematics

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

const usualOverload = 2.2

// workOverload picks the one overload that every part is checked at.
func (k *kinematics) workOverload(s *rows.Sheet, chosen *variant) {
	s.Heading(lang.T("Пуск і перевантаження", "Starting and overload"))
	peak, auto, reason := k.duty.peak, catalogs.Reading{Value: usualOverload}, overloadAssumed
	if !chosen.custom {
		auto, reason = chosen.motor.Torques.Read("k_max"), overloadOfMotor
	}
	if peak != nil && peak.Num > auto.Value {
		k.overload = s.Adopt(shortOverload, peak).Because(overloadOfDiagram)
	} else {
		k.overload = s.Pick(shortOverload, auto).Because(reason)
	}
	if peak != nil && k.overload.Num < peak.Num {
		sheet.Refuse(overloadUnderDiagram.With(k.overload, lang.Num(peak.Num), lang.Exact(shortOverload.Max)), k.overload, s.Line(loadSteps))
	}
}
