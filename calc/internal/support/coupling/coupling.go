// Package coupling chooses a pin and bush or a chain coupling for two shaft ends.
package coupling

import (
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Task is what a coupling joins.
type Task struct {
	// Torque is in N·m and Speed in rpm. First and Second are the driving and the
	// driven shaft's ends; one that is nil is not designed elsewhere, and becomes a pick.
	Torque, Speed, First, Second *sheet.Line
	// Fast couplings are elastic where they can be.
	Fast   bool
	Shocks stage.Shocks
}

// End gives the smallest listed bore from least up for which a coupling passes, beside
// the one end that the task gives or a pin sets, or else beside an equal end. It prefers
// the task's usual type, and a normal size. It reads only the pins of s.
func End(s *sheet.Sheet, task Task, least float64) (d float64, ok bool) {
	first, firstPinned := s.Input(firstEnd)
	second, secondPinned := s.Input(secondEnd)
	other := 0.0
	switch {
	case task.First != nil:
		other = task.First.Num
	case task.Second != nil:
		other = task.Second.Num
	case secondPinned:
		other = second.Num
	case firstPinned:
		other = first.Num
	}
	return demandOf(s, task).bore(least, other)
}

// Work chooses the coupling and checks it.
func Work(s *sheet.Sheet, task Task) {
	s.Feed(torque, task.Torque)
	s.Feed(speed, task.Speed)
	usual, low, high := dutyOf(task.Shocks)
	s.Pick(dutyFactor, usual).Between(low, high).Because(task.Shocks.Reason())
	s.Step(designTorque, "K*T")
	workEnds(s, task)

	d := demandOf(s, task)
	auto := d
	auto.id = ""
	z := d.choose(s.Of(firstEnd), s.Of(secondEnd))
	kindLine := s.Choose(kind, z.kind).Because(d.reason(z))
	sizeLine := s.Choose(designation, auto.choose(s.Of(firstEnd), s.Of(secondEnd)).id).In(z.first, "torque_Nm")
	if kindLine.Text != z.kind {
		sheet.Refuse(lang.T("цей типорозмір належить муфті іншого типу", "this size belongs to another type of coupling"), sizeLine, kindLine)
	}
	if d.miss(z, s.Of(firstEnd), s.Of(secondEnd)) == 0 {
		sizeLine.Because(lang.T("Це найменша муфта, що передає розрахунковий момент і підходить до обох валів.", "It is the smallest that carries the design torque and takes both shafts."))
	}
	s.Pick(ratedTorque, z.first.Read("torque_Nm"))
	s.Pick(leastBore, boreIn(z.first, z.least()))
	s.Pick(largestBore, boreIn(z.last, z.largest()))
	s.Pick(ratedSpeed, z.first.Read("max_speed_rpm"))

	s.Check(torqueCheck, "T_calc <= T_rated")
	if s.Of(firstEnd) <= s.Of(secondEnd) {
		s.Check(leastCheck, "d_first >= bore_min")
		s.Check(largestCheck, "d_second <= bore_max")
	} else {
		s.Check(leastCheck, "d_second >= bore_min")
		s.Check(largestCheck, "d_first <= bore_max")
	}
	s.Check(speedCheck, "n <= n_rated")
}

func boreIn(row *catalogs.Row, bore float64) catalogs.Reading {
	reading := row.Read("bores_mm")
	reading.Value = bore
	return reading
}

func workEnds(s *sheet.Sheet, task Task) {
	equal := lang.T("Приймаємо кінці обох валів однаковими.", "Both shaft ends are taken alike.")
	switch {
	case task.First != nil:
		s.Feed(firstEnd, task.First)
	case task.Second != nil:
		s.Adopt(firstEnd, s.Feed(secondEnd, task.Second)).Because(equal)
		return
	default:
		s.Assume(twist, 20).Between(15, 20)
		s.Round(firstEnd, "cbrt(16000*T/(pi*tau_allowed))", func(least float64) catalogs.Reading {
			second, _ := s.Input(secondEnd)
			if bore, ok := demandOf(s, task).bore(least, second.Num); ok {
				return catalogs.Reading{Value: bore}
			}
			return catalogs.NormalSizes.AtLeast(least)
		})
	}
	if task.Second != nil {
		s.Feed(secondEnd, task.Second)
	} else {
		s.Adopt(secondEnd, s.Line(firstEnd)).Because(equal)
	}
}

func (d demand) reason(z *size) lang.Text {
	switch {
	case d.id != "":
		return lang.Text{}
	case z.kind != d.usual:
		return lang.T("Серед муфт іншого типу немає типорозміру для таких валів, моменту й частоти обертання.", "The other type has no size for these shafts, torque and speed.")
	case z.kind == pinBush:
		return lang.T("На швидкохідному валу пружна муфта забезпечує плавний пуск.", "On a fast shaft an elastic coupling gives a soft start.")
	}
	return lang.T("На тихохідному валу ланцюгова муфта передає великий момент і компенсує неспіввісність валів.", "On a slow shaft a chain coupling carries a high torque and takes up misalignment.")
}
