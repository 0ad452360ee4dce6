package key

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Task is a keyed joint of a drive.
type Task struct {
	Torque, Diameter, Hub *sheet.Line
	// Iron is set for a cast iron hub.
	Iron   bool
	Shocks stage.Shocks
	// Spare keeps the key from taking up the hub's free length, as the hub can yet be made longer.
	Spare bool
}

// Work chooses and checks a key, and gives the first check that fails, or nil.
// A larger shaft can mend only "crushing", not "listed" or "fits".
func Work(s *sheet.Sheet, task Task) (failed *sheet.Line) {
	s.Feed(shaftTorque, task.Torque)
	s.Feed(shaftDiameter, task.Diameter)
	s.Feed(hubLength, task.Hub)
	return work(s, task)
}

func work(blank *sheet.Sheet, task Task) *sheet.Line {
	s, start := page.On(blank), blank.Mark()
	support.Shocks.Tell(s, task.Shocks)
	ironHub.Tell(s, task.Iron)
	pickSection(s)
	reason := steelHub
	if task.Iron {
		reason = castHub
	}
	if task.Shocks != stage.Unstated {
		reason = lang.Join(" ", reason, task.Shocks.Reason())
	}
	s.Work(allowed).Because(reason)
	l := pickLength(s, task.Spare)
	s.Work(fits, stress, crushing)
	if failed := s.Failures(start); len(failed) > 0 {
		return failed[0]
	}
	s.Quote(taken{s.Line(width), s.Line(height), l})
	return nil
}

// taken names a key by its width, height and length.
type taken [3]*sheet.Line

func (k taken) Quoted() []*sheet.Line { return k[:] }

func (k taken) Spans(in lang.Lang) []lang.Span {
	return keyTaken.With(k[0].Cell(), k[1].Cell(), k[2].Cell()).Spans(in)
}

func pickSection(s *rows.Sheet) {
	d, beyond := s.Line(shaftDiameter), beyondTable(s)
	b := s.Work(width).Because(sectionByShaft.With(catalogs.KeyStandard))
	if row := standardSection(s); b.Num != row.Num("b_mm") && !beyond {
		s.Warn(otherSection.With(row.Cell("b_mm"), row.Cell("h_mm")))
	}
	h, t1 := s.Work(height), s.Work(depth)
	switch {
	case t1.Num >= h.Num:
		sheet.Refuse(sunkInGroove.With(h, t1), t1, h, b)
	case b.Num >= d.Num || 2*t1.Num >= d.Num:
		sheet.Refuse(grooveTooLarge.With(b, t1, d), b, t1, d)
	}
	own := beyond && b.Pinned() && h.Pinned() && t1.Pinned()
	ownSection.Tell(s, own)
	if beyond && !own {
		s.State(largest, sheet.Number(tableEdge()))
		s.Work(listed)
	}
}

func pickLength(s *rows.Sheet, spare bool) *sheet.Line {
	shortest, longest := lengths(s)
	l, b := s.Work(length).Between(shortest, longest), s.Line(width)
	if strong, ok := strongerLength(s, l.Pick.Auto.Num, longest); ok && !spare {
		rows.Prefer(l, strong, shorterIsCrushed)
	}
	if l.Num <= b.Num {
		sheet.Refuse(noWorkingLength.With(l, b), l, b)
	}
	if !catalogs.KeyLengths.Has(l.Num) {
		s.Warn(oddLength)
	}
	return l
}

// strongerLength gives the shortest key that is not crushed, if the usual one is.
// It may take up the hub's free length, but not all of it.
func strongerLength(s *rows.Sheet, usual, longest float64) (catalogs.Reading, bool) {
	t := s.Trial()
	defer t.Close()
	for _, q := range [...]*sheet.Quantity{width, height, depth, allowed} {
		t.Fix(q, s.Of(q))
	}
	if t.Fix(length, usual); t.Holds(crushing) {
		return catalogs.Reading{}, false
	}
	for _, size := range catalogs.KeyLengths.From(usual) {
		if size.Beyond || size.Value > longest || size.Value >= s.Of(hubLength) {
			break
		}
		if t.Fix(length, size.Value); t.Holds(crushing) && t.Holds(fits) {
			return size, true
		}
	}
	return catalogs.Reading{}, false
}
