package spline

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/support"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Task is the joint of a block that is shifted without load.
type Task struct {
	// Inner and Outer are the least diameters.
	Torque, Inner, Outer, Length *sheet.Line
	Shocks                       stage.Shocks
}

// Sizes are those of a worked joint.
type Sizes struct{ Name, Inner, Outer, Teeth, Width *sheet.Line }

// Listed reports whether the standard has splines so large.
func (t Task) Listed() bool {
	largest := sizes()[len(sizes())-1]
	return t.Inner.Num <= largest.Num(inner.ID) && t.Outer.Num <= largest.Num(outer.ID)
}

// Work chooses and checks the splines of a task that is Listed.
func Work(s *sheet.Sheet, task Task) Sizes {
	s.Feed(torque, task.Torque)
	s.Feed(leastInner, task.Inner)
	s.Feed(leastOuter, task.Outer)
	s.Feed(hubLength, task.Length)
	s.State(joint, sheet.Text(sliding))
	work(s, task.Shocks)
	return Sizes{s.Line(designation), s.Line(inner), s.Line(outer), s.Line(teeth), s.Line(width)}
}

func work(blank *sheet.Sheet, shocks stage.Shocks) {
	s, start := page.On(blank), blank.Mark()
	support.Shocks.Tell(s, shocks)
	flanks, centred := hardFlanks, centredInside
	if s.Word(joint) == fixed {
		flanks, centred = softFlanks, centredOutside
	}
	low, high := allowedRange(s)
	s.Work(sharing, allowed).Between(low.Value, high.Value).Because(flanks)

	best, passes := search(s)
	reason := nearestMiss
	if passes {
		reason = smallestThatHolds.With(catalogs.Splines.Source)
	}
	name := s.Choose(designation, best.id).Because(reason)
	taken := sizeNamed(name.Text)
	name.In(taken.Row, inner.ID).Headline()
	for _, q := range dimensions {
		s.State(q, sheet.Number(taken.Num(q.ID)))
	}
	if s.Work(thickEnough); s.Line(leastOuter) != nil {
		s.Work(tallEnough)
	}
	s.Work(mean, height, stress, crushing)
	s.Say(wearNotChecked)
	if len(s.Failures(start)) == 0 {
		s.Say(centred.With(s.Line(teeth).Cell(), s.Line(inner).Cell(), s.Line(outer).Cell(), s.Line(width).Cell(), catalogs.Splines.Source))
	}
	s.Say(noWorkedExample)
	s.Figure(lang.T("Переріз шліцьового вала {0}", "Section of the splined shaft {0}").With(name.Cell()), func() *drawing.Drawing { return sketch(blank) })
}
