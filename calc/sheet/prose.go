package sheet

import (
	"pryvid/calc/drawing"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

func (s *Sheet) note(role Role, text lang.Text) *Line {
	line := s.newLine(role, nil)
	line.Note = text
	return s.add(line)
}

// Heading starts a section.
func (s *Sheet) Heading(title lang.Text) { s.note(RoleHeading, title) }

// Say adds a sentence or two, fit to stand in the note.
func (s *Sheet) Say(text lang.Text) { s.note(RoleProse, text) }

// Quotation is a sentence that holds the figures of some lines. A table of like parts has those in its stead.
type Quotation interface {
	lang.Phrase
	Quoted() []*Line
}

// Quote adds a quotation, which is worded only when it is shown.
func (s *Sheet) Quote(q Quotation) { s.note(RoleProse, lang.Of(q)).exhibit = &exhibit{quote: q} }

// Quoted gives the lines whose figures a line of prose holds.
func (l *Line) Quoted() []*Line {
	if l.exhibit == nil || l.exhibit.quote == nil {
		return nil
	}
	return l.exhibit.quote.Quoted()
}

// Warn adds a warning that no condition expresses.
func (s *Sheet) Warn(text lang.Text) { s.note(RoleWarning, text) }

// Equation shows an equation in symbols before it is solved, so it may name
// lines that come after it.
func (s *Sheet) Equation(caption lang.Text, source string) {
	s.note(RoleEquation, caption).Formula = parse(source)
}

// Table adds a table, which is built only when it is shown.
func (s *Sheet) Table(caption lang.Text, build func() Table) {
	s.note(RoleTable, caption).exhibit = &exhibit{table: build}
}

// TableAside adds a table of figures that the prose gives in other terms. It is there to look them up, and a note leaves it out.
func (s *Sheet) TableAside(caption lang.Text, build func() Table) {
	s.note(RoleTable, caption).exhibit = &exhibit{table: build, aside: true}
}

// Aside is true of a line that TableAside added.
func (l *Line) Aside() bool { return l.exhibit != nil && l.exhibit.aside }

// Figure adds a drawing, which is drawn only when it is shown.
func (s *Sheet) Figure(caption lang.Text, draw func() *drawing.Drawing) {
	s.note(RoleFigure, caption).exhibit = &exhibit{figure: draw}
}

// Summary adds a table of those of the quantities that the sheet holds.
func (s *Sheet) Summary(caption lang.Text, quantities ...*Quantity) {
	s.Table(caption, func() Table {
		var lines []*Line
		for _, q := range quantities {
			if line := s.Line(q); line != nil {
				lines = append(lines, line)
			}
		}
		return Parameters(lines...)
	})
}

// Parameters is the table of name, symbol and value.
func Parameters(lines ...*Line) Table {
	table := Table{Head: []lang.Phrase{lang.T("Параметр", "Parameter"), lang.T("Позн.", "Symbol"), lang.T("Значення", "Value")}}
	for _, line := range lines {
		table.Rows = append(table.Rows, []lang.Phrase{WithUnit(lang.Capital(line.Q.Name), line.Q), line.Q.Symbol, line.Cell()})
	}
	return table
}

// WithUnit follows a table's heading with the unit of q: "T, Н·м".
func WithUnit(heading lang.Phrase, q *Quantity) lang.Text {
	if q.Unit.Label.Empty() || q.Seconds {
		return lang.Of(heading)
	}
	if q.Unit == unit.Degree {
		return lang.T("{0}, град", "{0}, degrees").With(heading)
	}
	return lang.Join(", ", heading, q.Unit.Label)
}
