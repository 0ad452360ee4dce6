package bearing

import (
	"iter"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// found is all that the sheets need to know of the search.
type found struct {
	// best is the lightest bearing that passes, or else the nearest miss. It is nil if the bore has none.
	best   *catalogs.Bearing
	passes bool
	// heavier is true if a series below Least would have passed.
	heavier bool
	// nextBore is set where nothing passes.
	nextBore float64
}

// search tries bearings on the rows of every support in every position.
type search struct {
	*design
	trials [mostPositions][2]*rows.Trial
}

// find must come before anything is written, as a trial would take written loads for givens.
func (d *design) find() (f found) {
	s := search{design: d}
	for i := range d.Positions {
		for side := range d.sides {
			t := s.open(i, side)
			defer t.Close()
			s.trials[i][side] = t
		}
	}
	f.best, f.passes = s.lightest(d.Bore.Num, d.Least[0])
	switch {
	case !f.passes && d.named[0] == nil:
		f.nextBore = s.nextBore()
	case f.passes && d.Least[0] > 0:
		lightest, _ := s.lightest(d.Bore.Num, 0)
		f.heavier = lightest != f.best
	}
	return f
}

// open starts a support's trial with what does not depend on the bearing.
func (s *search) open(position, side int) *rows.Trial {
	p := &s.Positions[position]
	t := s.sheets[position][side].Trial()
	t.Release(kind)
	t.Release(designation)
	support.Shocks.Try(t, s.Shocks)
	t.Fix(radial, p.radial(side).Num)
	t.Fix(speed, p.Omega.Num)
	t.Fix(lifeNeeded, s.Life.Num)
	if s.Overload != nil {
		t.Fix(support.Peak, s.Overload.Num)
	}
	switch s.mounting {
	case alike:
		thrustOf.Try(t, p.thrust(side))
		t.Fix(netAxial, p.Axial.Num)
	case floating:
		t.Fix(axialShare, 0)
	case fixed:
		t.Fix(axialShare, p.Axial.Num)
	}
	if position == 0 && side == 0 && s.KE != nil {
		s.adopt(side, regime, t, s.KE.Num)
	}
	return t
}

// adopt is support.Adopt for a trial of the first position.
func (s *search) adopt(side int, q *sheet.Quantity, t *rows.Trial, v float64) {
	if s.sheets[0][side].OwnFormula(q) == nil {
		t.Set(q, v)
	}
}

// lightest gives the lightest bearing of a bore that passes, or else the nearest
// miss. Where no series is as heavy as least, it takes the heaviest.
func (s *search) lightest(bore float64, least int) (best *catalogs.Bearing, passes bool) {
	var room, missed [8]*catalogs.Bearing
	tried := missed[:0]
	for _, b := range s.candidates(room[:0], bore) {
		switch {
		case s.rank(b) < least:
			best = b
		case s.passes(b):
			return b, true
		default:
			tried = append(tried, b)
		}
	}
	if len(tried) == 0 {
		return best, best != nil && s.passes(best)
	}
	lowest := 0.0
	for i, b := range tried {
		if usage := s.usage(b); i == 0 || usage < lowest {
			best, lowest = b, usage
		}
	}
	return best, false
}

func (s *search) nextBore() float64 {
	all := s.by.stock()
	for i := range all {
		if b := &all[i]; b.Bore > s.Bore.Num && s.admits(b) && s.rank(b) >= 0 && s.passes(b) {
			return b.Bore
		}
	}
	return 0
}

// fitted gives the trial of each support in turn, with this bearing in it.
func (s *search) fitted(b *catalogs.Bearing) iter.Seq[*rows.Trial] {
	return func(yield func(*rows.Trial) bool) {
		for i := range s.Positions {
			for side := range s.sides {
				s.mount(i, side, b)
			}
			if s.sides > 1 {
				s.shareAxial(i, b)
			}
			for _, t := range s.trials[i][:s.sides] {
				if !yield(t) {
					return
				}
			}
		}
	}
}

func (s *search) passes(b *catalogs.Bearing) bool {
	for t := range s.fitted(b) {
		if !t.Holds(life) || isLoaded(t) && !t.Holds(Static) {
			return false
		}
	}
	return true
}

// usage is the largest share of the limit that any support needs.
func (s *search) usage(b *catalogs.Bearing) (worst float64) {
	for t := range s.fitted(b) {
		load, limit := t.Sides(life)
		worst = max(worst, load/limit)
		if isLoaded(t) {
			worst = max(worst, t.Of(StaticAllowed)/t.Of(staticSafety))
		}
	}
	return worst
}

// mount puts a bearing in a support. Support B takes its figures from A, and a later position from the first.
func (s *search) mount(position, side int, b *catalogs.Bearing) {
	t := s.trials[position][side]
	t.SetWord(kind, typeOf(b))
	t.SetWord(designation, b.Designation)
	t.Fix(bore, b.Bore)
	t.Fix(outer, b.Outer)
	t.Fix(width, b.Width)
	if position == 0 && side == 0 {
		return
	}
	t.Unset(threshold)
	if s.mounting == fixed {
		t.Fix(pairFactor, s.trials[0][0].Of(pairFactor))
	}
	for _, shared := range [...][]*sheet.Quantity{ofBearing(b), ofService} {
		for _, q := range shared {
			if position == 0 {
				s.adopt(side, q, t, s.trials[0][0].Of(q))
			} else {
				t.Fix(q, s.trials[0][side].Of(q))
			}
		}
	}
}

func (s *search) shareAxial(position int, b *catalogs.Bearing) {
	p, pair := &s.Positions[position], s.trials[position]
	if !b.Tapered {
		for side, t := range pair {
			if p.pushed(side) {
				t.Fix(axialShare, p.Axial.Num)
			} else {
				t.Fix(axialShare, 0)
			}
		}
		return
	}
	pair[0].Unset(axialShare)
	pair[1].Unset(axialShare)
	pair[0].FixName("R_A", p.RA.Num)
	pair[0].FixName("R_B", p.RB.Num)
	pair[0].FixName("e_B", pair[1].Of(threshold))
	pair[1].Fix(inducedA, pair[0].Of(inducedA))
	pair[1].Fix(inducedB, pair[0].Of(inducedB))
}
