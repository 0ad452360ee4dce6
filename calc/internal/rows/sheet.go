package rows

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Sheet is a sheet on which a page's rows can be written.
type Sheet struct {
	*sheet.Sheet
	slots *slots
}

// On opens the page on a sheet.
func (p *Page) On(s *sheet.Sheet) *Sheet { return &Sheet{s, p.resolved().replacing(s)} }

// Word implements Values. A choice that is left out has none.
func (s *Sheet) Word(q *sheet.Quantity) string {
	if line := s.Line(q); line != nil {
		return line.Text
	}
	return ""
}

// Pinned implements Values.
func (s *Sheet) Pinned(q *sheet.Quantity) bool { return s.Has(q) }

// Work writes the rows of these quantities in turn, and gives the last line.
func (s *Sheet) Work(quantities ...*sheet.Quantity) (last *sheet.Line) {
	for _, q := range quantities {
		last = s.write(q, nil)
	}
	return last
}

// Take writes a pick's row, and takes the value that a search found instead of
// the row's own, for this reason. A pin stays as it is.
func (s *Sheet) Take(q *sheet.Quantity, found catalogs.Reading, reason lang.Text) *sheet.Line {
	return Amend(s.Work(q), found, reason)
}

// Amend is Take for a pick that is already written, and not yet read.
func Amend(line *sheet.Line, found catalogs.Reading, reason lang.Text) *sheet.Line {
	if !line.Supplied && line.Num != found.Value {
		line.Num, line.Pick.Auto.Num, line.Pick.Reading = found.Value, found.Value, found
		line.Because(reason)
	}
	return line
}

// Prefer is Amend for a search that ignores the pick's pin: what it found is the product's
// own choice, and is shown against a pin too.
func Prefer(line *sheet.Line, found catalogs.Reading, reason lang.Text) *sheet.Line {
	if line.Pick.Auto.Num, line.Pick.Reading = found.Value, found; !line.Supplied {
		line.Num = found.Value
	}
	return line.Because(reason)
}

// Found writes a pick's row, and Prefers what a search found.
func (s *Sheet) Found(q *sheet.Quantity, found catalogs.Reading) *sheet.Line {
	line := s.Work(q)
	return Prefer(line, found, line.Note)
}

// Adopt picks the value of another line, unless the project has its own formula for q.
func (s *Sheet) Adopt(q *sheet.Quantity, from *sheet.Line) *sheet.Line {
	if own := s.OwnFormula(q); own != nil {
		return s.Derive(q, own.Source)
	}
	return s.Sheet.Adopt(q, from)
}

// WorkRounded writes a pick's formula with a rounding that depends on the design in hand.
func (s *Sheet) WorkRounded(q *sheet.Quantity, round sheet.Rounding) *sheet.Line {
	return s.write(q, round)
}

func (s *Sheet) write(q *sheet.Quantity, round sheet.Rounding) (line *sheet.Line) {
	declared := s.slots.all[s.slots.of(q)].rule
	if declared == nil {
		panic("rows: the page has no row for " + q.ID)
	}
	r := declared.chosen(s)
	if round == nil {
		round = r.round
	}
	if r.read != nil {
		line = s.Pick(q, r.read(s))
	} else {
		line = s.Apply(r.role, q, r.formula, round)
	}
	if declared.name != "" {
		s.Bind(declared.name, line)
	}
	if declared != r {
		declared.annotate(line)
	}
	r.annotate(line)
	return line
}

func (r *Row) annotate(line *sheet.Line) {
	if line.Pick == nil {
		line.FromMemory = line.FromMemory || r.recalled
		return
	}
	if r.high > r.low {
		line.Between(r.low, r.high)
	}
	if !r.reason.Empty() {
		line.Because(r.reason)
	}
	line.Pick.Reading.Recalled = line.Pick.Reading.Recalled || r.recalled
}
