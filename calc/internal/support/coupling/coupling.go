// Package coupling chooses a pin and bush or a chain coupling for two shaft ends.
package coupling

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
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
	Fast bool
	// BoredSmaller lets one half take the bores of the next smaller size.
	BoredSmaller bool
	Shocks       stage.Shocks
}

// End gives the smallest listed bore from least up for which a coupling passes, beside
// the one end that the task gives or a pin sets, or else beside an equal end. It prefers
// the task's usual type, and a normal size. It reads only the pins of s.
func End(s *sheet.Sheet, task Task, least float64) (d float64, ok bool) {
	return freeEnd(page.On(s), task, least, true)
}

// Work chooses the coupling and checks it.
func Work(blank *sheet.Sheet, task Task) {
	s := page.On(blank)
	support.Shocks.Tell(s, task.Shocks)
	boredSmaller.Tell(s, task.BoredSmaller)
	s.Feed(torque, task.Torque)
	s.Feed(speed, task.Speed)
	s.Work(dutyFactor).Because(task.Shocks.Reason())
	s.Work(designTorque)
	workEnds(s, task)
	pickSize(s, task)
	s.Work(ratedTorque, leastBore, largestBore, ratedSpeed)
	s.Work(torqueCheck, leastCheck, largestCheck, speedCheck)
}

func workEnds(s *rows.Sheet, task Task) {
	switch {
	case task.First != nil:
		s.Feed(firstEnd, task.First)
	case task.Second != nil:
		s.Adopt(firstEnd, s.Feed(secondEnd, task.Second)).Because(equalEnds)
		return
	default:
		s.Work(twist)
		s.WorkRounded(firstEnd, func(least float64) catalogs.Reading {
			if bore, ok := freeEnd(s, task, least, false); ok {
				return catalogs.Reading{Value: bore}
			}
			return catalogs.NormalSizes.AtLeast(least)
		})
	}
	if task.Second != nil {
		s.Feed(secondEnd, task.Second)
	} else {
		s.Adopt(secondEnd, s.Line(firstEnd)).Because(equalEnds)
	}
}

func pickSize(s *rows.Sheet, task Task) {
	t := newSearch(s, task)
	defer t.Close()
	t.Fix(firstEnd, s.Of(firstEnd))
	t.Fix(secondEnd, s.Of(secondEnd))
	z, passes := t.choose()
	auto, kindLine := z, s.Choose(kind, z.kind)
	if t.id == "" {
		kindLine.Because(typeReason(z.kind, t.types[0]))
	} else {
		t.id = ""
		auto, _ = t.choose()
	}
	sizeLine := s.Choose(designation, auto.id).In(z.torque.Row, "torque_Nm")
	if kindLine.Text != z.kind {
		sheet.Refuse(sizeOfOtherType, sizeLine, kindLine)
	}
	if passes {
		sizeLine.Because(smallestThatPasses)
	}
}

func typeReason(chosen, usual string) lang.Text {
	switch {
	case chosen != usual:
		return otherTypeHasNone
	case chosen == pinBush:
		return softStart
	}
	return highTorque
}
