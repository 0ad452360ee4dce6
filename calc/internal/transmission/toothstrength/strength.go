package toothstrength

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

const (
	// FewestTeeth leaves any gear a root circle.
	FewestTeeth = 5
	// UncutTeeth is the fewest that a spur gear can have without undercut.
	UncutTeeth = 17
	// LeastModule is that of a power gear, in millimetres.
	LeastModule = 1.5
)

// Pinned gives the pin of q, or else auto.
func Pinned(s *sheet.Sheet, q *sheet.Quantity, auto float64) float64 {
	if pin, ok := s.Input(q); ok {
		return pin.Num
	}
	return auto
}

// Amend moves a rounded pick to the value that a search found, with the reason.
// A pin stays as it is.
func Amend(line *sheet.Line, to catalogs.Reading, reason lang.Text) *sheet.Line {
	if !line.Supplied && line.Num != to.Value {
		line.Num, line.Pick.Auto.Num, line.Pick.Reading = to.Value, to.Value, to
		line.Because(reason)
	}
	return line
}

// SmallerFails is the reason for a size that a condition stepped up.
func SmallerFails(condition *sheet.Quantity) lang.Text {
	return lang.T("З меншим значенням не виконується умова «{0}».", "A smaller one fails the check “{0}”.").With(condition.Name)
}

// Crowded is the reason for a size that the shafts and bearings asked for, by a check if there is one.
func Crowded(check *sheet.Line) lang.Text {
	if check == nil {
		return lang.T("З меншим значенням не вміщуються вали й підшипники.", "A smaller one leaves no room for the shafts and bearings.")
	}
	return SmallerFails(check.Q)
}

// BlankLimits gives the largest pinion blank and the thickest wheel blank,
// infinite where the steel allows any.
func (m Materials) BlankLimits(s *sheet.Sheet) (diameter, section float64) {
	limit := func(q *sheet.Quantity, steel *catalogs.GearSteel) float64 {
		if steel.Has(q.ID) {
			return Pinned(s, q, steel.Num(q.ID))
		}
		return Pinned(s, q, math.Inf(1))
	}
	return limit(diameterLimit, m.Pinion), limit(sectionLimit, m.Wheel)
}

// JudgeBlanks compares the sheet's blanks with the steels' limits, by its Check or Advise.
func (m Materials) JudgeBlanks(s *sheet.Sheet, judge func(*sheet.Quantity, string) *sheet.Line) {
	limited := func(q *sheet.Quantity, steel *catalogs.GearSteel) bool {
		if !steel.Has(q.ID) && !s.Has(q) {
			return false
		}
		s.Pick(q, steel.Read(q.ID))
		return true
	}
	switch pinion, wheel := limited(diameterLimit, m.Pinion), limited(sectionLimit, m.Wheel); {
	case pinion && wheel:
		judge(BlanksCheck, "D_blank <= D_limit and S_blank <= S_limit")
	case pinion:
		judge(BlanksCheck, "D_blank <= D_limit")
	case wheel:
		judge(BlanksCheck, "S_blank <= S_limit")
	default:
		s.Say(lang.T("Для нормалізованої сталі розміри заготовок не обмежено.", "Normalised steel allows blanks of any size."))
	}
}

// WarnOfHardWheel says that the face load factors were read for teeth that run in.
func (m Materials) WarnOfHardWheel(s *sheet.Sheet) {
	if m.Wheel.Hardened && (!s.Has(FaceContact) || !s.Has(FaceBending)) {
		s.Warn(lang.T("Колесо твердіше за 350 HB і не припрацьовується, тож коефіцієнти концентрації навантаження можуть бути більшими за табличні: уточніть їх за довідником.",
			"The wheel is above 350 HB and does not run in, so the face load factors may exceed the table's: check them against your book."))
	}
}

// PickGrade picks the accuracy grade of a spur, helical or bevel gear for the sheet's pitch speed.
func PickGrade(s *sheet.Sheet, gear string) float64 {
	grade := s.Pick(Grade, catalogs.GearGrade(gear, s.Of(Speed))).Num
	s.Pick(speedLimit, catalogs.GearSpeedLimit(gear, grade))
	s.Advise(speedAdvice, "v <= v_limit")
	return grade
}

// CheckBending works the wheel's bending stress by a formula, and judges both gears.
func CheckBending(s *sheet.Sheet, wheelStress string) {
	s.Step(Bending2, wheelStress)
	s.Check(Bending2Check, "sigma_F2 <= sigma_FP2")
	s.Step(Bending1, "sigma_F2*Y_F1/Y_F2")
	s.Check(Bending1Check, "sigma_F1 <= sigma_FP1")
}

// CheckContact judges the sheet's contact stress, and gives the check.
func CheckContact(s *sheet.Sheet) *sheet.Line {
	s.Say(lang.T("Перевіряємо контактну міцність, допускаючи перевантаження до 5 %.", "The contact strength is checked, with 5 % of overload accepted."))
	check := s.Check(ContactCheck, "sigma_H <= 1.05*sigma_HP")
	s.Advise(usedAdvice, "sigma_H >= 0.8*sigma_HP")
	return check
}
