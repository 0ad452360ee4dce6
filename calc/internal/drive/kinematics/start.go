package kinematics

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const usualOverload = 2.2

// workOverload picks the one overload that every part is checked at.
func (k *kinematics) workOverload(s *rows.Sheet) {
	s.Heading(lang.T("Пуск і перевантаження", "Starting and overload"))
	peak := k.duty.peak
	if peak != nil && peak.Num > usualOverload {
		k.overload = s.Adopt(shortOverload, peak).Because(overloadOfDiagram)
	} else {
		k.overload = s.Assume(shortOverload, usualOverload).Because(overloadAssumed)
	}
	if peak != nil && k.overload.Num < peak.Num {
		sheet.Refuse(overloadUnderDiagram.With(k.overload, lang.Num(peak.Num), lang.Exact(shortOverload.Max)), k.overload, s.Line(loadSteps))
	}
}
