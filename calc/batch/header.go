package batch

import (
	"cmp"
	"slices"
	"strings"

	"pryvid/calc/internal/xlsx"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// maxPreamble is how many filled rows are searched for the header.
const maxPreamble = 50

// mostFaults keeps a refusal readable.
const mostFaults = 10

// column is a column of the table. Its quantity is nil if it passes through.
type column struct {
	term
	at            int
	heading, unit string
	// place is the heading's cell.
	place xlsx.Place
	// numbering marks the variants' numbers where no heading of their own says so.
	numbering bool
}

// cited is the heading as a message quotes it.
func (c column) cited() lang.Text {
	return say("«{0}» у клітинці {1}", "“{0}” in cell {1}", c.heading, c.place.String())
}

// findHeader gives the splitting and the row under which most inputs are named.
// The row's number is 0 if there is none.
func findHeader(candidates []splitting, v *vocabulary) (found splitting, header record) {
	best := 0
	for _, candidate := range candidates {
		if candidate.onlyAcross {
			continue
		}
		top := candidate.top(maxPreamble)
		for i, row := range top {
			if candidate.separator == ',' {
				row = rejoinUnits(row, v)
			}
			score := 0
			for _, cell := range row.cells {
				if m := v.understand(cell); m.input() {
					score += 2
				}
			}
			// A separator that splits the next row too beats one that splits nothing.
			if score > 0 && row.width > 1 && i+1 < len(top) && top[i+1].width > 1 {
				score++
			}
			if score > best {
				best, found, header = score, candidate, row
			}
		}
	}
	return found, header
}

// rejoinUnits mends "F, кН" typed without quotes between commas.
func rejoinUnits(row record, v *vocabulary) record {
	var cells []string
	for i, cell := range row.cells {
		if last := len(cells) - 1; i > 0 && v.find(row.cells[i-1]) != nil && !letterOfAQuantity(cell) && v.find(cell) == nil && isUnit(cell) {
			cells[last] += ", " + cell
			row.width--
		} else {
			cells = append(cells, cell)
		}
	}
	row.cells = cells
	return row
}

// letterOfAQuantity is true of a heading that spells the newton or the tonne only by chance.
func letterOfAQuantity(cell string) bool { return slices.Contains([]string{"N", "t", "T", "Т"}, cell) }

// continues reports whether a row is more of the header: units, or the same quantities named again.
func continues(header, row record, v *vocabulary) (found bool) {
	for i, heading := range header.cells {
		cell := row.cell(i)
		m, again := v.understand(heading), v.understand(cell)
		switch text := bareUnit(cell); {
		case isUnit(text):
			found = found || m.input() || v.understand(heading+", "+text).input()
		case m.input() && again.input() && again.terms[0] == m.terms[0]:
			found = true
		case m.input() && startsWithDigit(cell):
			return false
		}
	}
	return found
}

// withUnits gives the header's columns with the units that the rows next to it state.
func withUnits(header, above record, below []record, v *vocabulary) ([]column, sheet.Faults) {
	columns := make([]column, min(header.width, maxColumns+1))
	for i := range columns {
		c := column{at: i, heading: header.cell(i), place: header.place(i)}
		for n, row := range append([]record{above}, below...) {
			cell, m := row.cell(i), v.understand(c.heading)
			_, stated := splitUnit(cell)
			switch again := v.understand(cell); {
			case c.heading == "":
				c.heading = cell
				continue
			case stated == "" && again.terms != nil:
				stated = again.unit
			case stated == "" && n > 0 && m.input() && m.terms[0].q.Shape == sheet.Scalar && m.terms[0].q.Unit != unit.None:
				stated = bareUnit(cell)
			}
			if faults := c.addUnit(m, stated); faults != nil {
				return nil, faults
			}
		}
		columns[i] = c
	}
	return columns, nil
}

// addUnit takes a unit that is stated next to a heading with this meaning.
func (c *column) addUnit(m meaning, stated string) sheet.Faults {
	if stated != "" && m.unit == "" {
		c.heading += ", " + stated
	} else if stated != "" && m.input() && sizeOf(stated, m.terms[0].q) != sizeOf(m.unit, m.terms[0].q) {
		return sheet.Faults{{Cause: lang.T("заголовок {0} має дві різні одиниці: {1} і {2}", "the heading {0} has two different units: {1} and {2}").
			With(c.cited(), lang.Plain(m.unit), lang.Plain(excerpt(stated)))}}
	}
	return nil
}

func sizeOf(unitText string, q *sheet.Quantity) float64 {
	typed, _ := unit.Parse("1 "+unitText, q.Unit)
	return typed.Value
}

// name settles what each column means.
func (t *Table) name(columns []column, v *vocabulary) (faults sheet.Faults) {
	for _, c := range columns {
		m := v.understand(c.heading)
		if !m.input() {
			if c.heading != "" || slices.ContainsFunc(t.rows, func(r record) bool { return r.cell(c.at) != "" }) {
				t.pass(c, m, v)
			}
			continue
		}
		c.term, c.unit = m.terms[0], m.unit
		twin := slices.IndexFunc(t.columns, func(other column) bool { return other.id == c.id })
		switch {
		case len(m.terms) > 1:
			faults = append(faults, twoMeanings(c, c.id, m.terms[1].id))
		case !m.fits(c.q):
			faults = append(faults, &sheet.Fault{IDs: []string{c.id}, Subject: c.q.Label(), Cause: wrongUnit(c)})
		case twin >= 0:
			faults = append(faults, &sheet.Fault{Cause: lang.T("заголовки {0} і {1} задають ту саму величину {2}; залиште один",
				"the headings {0} and {1} both give {2}; keep one").With(t.columns[twin].cited(), c.cited(), lang.Plain(c.id))})
		}
		t.columns = append(t.columns, c)
		t.Inputs = append(t.Inputs, lang.Join(" → ", lang.Plain(c.heading), c.q.Name))
	}
	return faults[:min(len(faults), mostFaults)]
}

func twoMeanings(c column, one, other string) *sheet.Fault {
	return &sheet.Fault{Cause: lang.T("заголовок {0} може означати і {1}, і {2}; напишіть замість нього один із цих ідентифікаторів",
		"the heading {0} may mean {1} or {2}; write one of these ids instead").With(c.cited(), lang.Plain(one), lang.Plain(other))}
}

func wrongUnit(c column) lang.Text {
	accepted := lang.T("ця величина не має одиниці", "this quantity has no unit")
	if c.q.Shape == sheet.Scalar && c.q.Unit != unit.None {
		accepted = lang.T("цю величину вимірюють у таких одиницях: {0}", "this quantity is measured in {0}").With(c.q.Unit.Label)
	}
	return lang.T("заголовок {0}: одиниця «{1}» не підходить; {2}", "the heading {0}: the unit “{1}” does not fit; {2}").
		With(c.cited(), lang.Plain(c.unit), accepted)
}

// pass lets a column through, with a warning if it may have been meant for an input.
func (t *Table) pass(c column, m meaning, v *vocabulary) {
	t.columns = append(t.columns, c)
	t.PassedThrough = append(t.PassedThrough, cmp.Or(c.heading, "—"))
	id, likely := v.nearest(c.heading)
	switch {
	case m.terms != nil:
		t.Warnings = append(t.Warnings, lang.T("Дані із заголовком {0} не впливають на розрахунок: {1} — це результат, його не можна задати.",
			"The data headed {0} have no effect: {1} is a result, and cannot be set.").With(c.cited(), lang.Plain(m.terms[0].id)))
	case likely:
		t.Warnings = append(t.Warnings, lang.T("Заголовок {0} не розпізнано, тому його дані не впливають на розрахунок. Найближча величина — {1}.",
			"The heading {0} is not recognised, so its data have no effect. The nearest input is {1}.").With(c.cited(), lang.Plain(id)))
	}
}

// noHeader offers the ids nearest to the first row, and the form's own.
func (t *Table) noHeader(first string, v *vocabulary) sheet.Faults {
	var ids []string
	for cell := range strings.FieldsFuncSeq(excerpt(first), func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		if id, likely := v.nearest(trim(cell)); likely && !startsWithDigit(trim(cell)) && !slices.Contains(ids, id) {
			ids = append(ids, id)
		}
	}
	for _, id := range sheet.FieldIDs(t.method.Groups(t.base)) {
		if len(ids) < 10 && !slices.Contains(ids, id) {
			ids = append(ids, id)
		}
	}
	return sheet.Faults{{Cause: lang.T("жодну величину не розпізнано. Позначення величин мають стояти в рядку над даними або в стовпці ліворуч від них; найближчі: {0}",
		"no input is recognised. A row above the data, or a column to their left, must name the inputs; the nearest are {0}").With(lang.Plain(strings.Join(ids, ", ")))}}
}
