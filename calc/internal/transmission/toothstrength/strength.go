package toothstrength

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// FewestTeeth leaves any gear a root circle.
const FewestTeeth = 5

// Miss is the share of its load that a failed check cannot bear: 1 where the rows give nonsense.
func Miss(t *rows.Trial, check *sheet.Quantity) float64 {
	load, limit := t.Sides(check)
	if miss := 1 - limit/load; 0 <= miss && miss <= 1 {
		return miss
	}
	return 1
}

// Idle is true of a gear that uses too little of its contact strength.
func Idle(t *rows.Trial) bool { return !t.Holds(usedAdvice) }

// JudgeBlanks compares the sheet's blanks with the steels' limits.
func JudgeBlanks(s *rows.Sheet) {
	s.Work(PinionBlank, WheelBlank)
	if !LimitsBlanks(s) {
		s.Say(anyBlanks)
		return
	}
	for _, m := range members {
		if m.limitsBlank(s) {
			s.Work(m.blankLimit)
		}
	}
	s.Work(BlanksCheck)
}

// WarnOfHardWheel says that the face load factors were read for teeth that run in.
func WarnOfHardWheel(s *rows.Sheet) {
	if HardWheel(s) && (!s.Has(FaceContact) || !s.Has(FaceBending)) {
		s.Warn(noRunningIn)
	}
}

// PickGrade picks the accuracy grade for the pitch speed.
func PickGrade(s *rows.Sheet) { s.Work(Speed, Grade, speedLimit, speedAdvice) }

// CheckBending judges both gears' teeth in bending.
func CheckBending(s *rows.Sheet) { s.Work(Bending2, Bending2Check, Bending1, Bending1Check) }

// CheckContact judges the sheet's contact stress, and gives the check.
func (o Own) CheckContact(s *rows.Sheet) *sheet.Line {
	s.Say(overloadAccepted)
	check := s.Work(ContactCheck)
	s.Work(usedAdvice).Mend(o.course(s).idleRemedy)
	return check
}

// CheckStresses writes each stress after its factors, and judges it, in the book's order.
func (o Own) CheckStresses(s *rows.Sheet, bending, contact []*sheet.Quantity, stress *sheet.Quantity, remedy lang.Text) {
	first := o.course(s).contactFirst
	for _, inContact := range [...]bool{first, !first} {
		if inContact {
			s.Work(contact...)
			s.Work(stress)
			o.CheckContact(s).Mend(remedy)
		} else {
			s.Work(bending...)
			CheckBending(s)
		}
	}
}
