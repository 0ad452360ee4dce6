package sheet

// Mark is a place on a sheet to come back to.
type Mark struct{ lines, aliases, parts int }

// Mark notes how far the sheet has come.
func (s *Sheet) Mark() Mark { return Mark{len(s.Lines), len(s.aliases), len(s.parts)} }

// Rewind drops all that was added since the mark.
func (s *Sheet) Rewind(m Mark) {
	s.unbind(m)
	s.Lines, s.parts = s.Lines[:m.lines], s.parts[:m.parts]
	s.aliases = s.aliases[:m.aliases]
}

// Failures lists the checks that failed since the mark, in attached parts too.
// The zero Mark is the top of the sheet.
func (s *Sheet) Failures(since Mark) []*Line {
	var failed []*Line
	for _, line := range s.Lines[since.lines:] {
		if line.Failed() {
			failed = append(failed, line)
		}
	}
	for _, part := range s.parts[since.parts:] {
		failed = append(failed, part.Failures(Mark{})...)
	}
	return failed
}

// FirstPassing works attempts 0…n−1 in turn, and keeps the first whose checks
// all hold. An attempt is told the check that rejected the one before, or nil.
// If none passes, the nearest miss is kept, so that the sheet shows what blocks
// the design; if every one stops with a fault, the first fault stands.
func (s *Sheet) FirstPassing(n int, attempt func(i int, rejected *Line)) (kept int, passed bool) {
	start := s.Mark()
	var rejected, beforeKept *Line
	var firstFault *Fault
	kept, least := -1, 0.0
	for i := range n {
		s.Rewind(start)
		if fault := Try(func() { attempt(i, rejected) }); fault != nil {
			if firstFault == nil {
				firstFault = fault
			}
			continue
		}
		failed := s.Failures(start)
		if len(failed) == 0 {
			return i, true
		}
		if miss := shortfall(failed); kept < 0 || miss < least {
			kept, least, beforeKept = i, miss, rejected
		}
		rejected = failed[0]
	}
	if kept < 0 {
		firstFault.Stop()
	}
	if kept < n-1 {
		s.Rewind(start)
		attempt(kept, beforeKept)
	}
	return kept, false
}

// shortfall ranks misses: fewer failed checks first, then smaller ones.
func shortfall(failed []*Line) float64 {
	total := 0.0
	for _, line := range failed {
		total++
		if margin, ok := line.Margin(); ok {
			total += -margin / (1 - margin) / float64(len(failed))
		}
	}
	return total
}
