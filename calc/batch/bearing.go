package batch

import (
	"iter"
	"slices"
	"strings"

	"pryvid/calc/internal/xlsx"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// splitting is one way to part a table into cells. A workbook's has no separator.
type splitting struct {
	separator  byte
	rows       iter.Seq[record]
	onlyAcross bool
}

func (s splitting) top(count int) (top []record) {
	for row := range s.rows {
		if top = append(top, row); len(top) == count {
			break
		}
	}
	return top
}

// bearing is how a table is to be read.
type bearing struct {
	splitting
	across bool
	// header is the row that names the inputs; across, key is the column that does.
	header record
	key    int
	// doubt is set if the table reads both ways.
	doubt    sheet.Faults
	warnings []lang.Text
}

// lead is a cell that names an input, with values after it in its row or its column.
type lead struct {
	column
	// plausible means that the input could have one of those values.
	plausible bool
}

// findBearing settles which way the variants run. A way counts if it puts a value after an input's name.
func findBearing(candidates []splitting, v *vocabulary) (b bearing, found bool) {
	b.splitting, b.header = findHeader(candidates, v)
	turned, sideways := findKey(candidates, v)
	if sideways == nil {
		return b, b.header.number > 0
	}
	downward, named := b.leadsDown(v)
	if downward == nil {
		// A lone "F; 5000" above a table may have been taken for its header.
		rest := slices.DeleteFunc(turned.top(maxPreamble), func(r record) bool {
			return slices.ContainsFunc(sideways, func(l lead) bool { return l.place.Row == r.number })
		})
		b.splitting = turned
		_, b.header = findHeader([]splitting{{turned.separator, slices.Values(rest), turned.onlyAcross}}, v)
		downward, named = b.leadsDown(v)
	}
	first := sideways[0]
	if downward == nil {
		return bearing{splitting: turned, across: true, key: first.at}, true
	}
	// An input's letter under a heading such as "Група" is only a letter.
	corner := b.header.cell(first.at)
	crossed := first.place == downward.place || first.place.Row > b.header.number && (corner == "" || headsLabels(corner))
	switch rival := distinct(sideways); {
	case rival > named, rival == named && rival == len(sideways) && first.plausible && crossed:
		b.doubt = sheet.Faults{{Cause: lang.T("таблицю можна прочитати двояко: {0} — як заголовок стовпця, а {1} — як заголовок рядка. Залиште позначення величин лише над даними або лише ліворуч від них",
			"the table reads in two ways: {0} may head a column, and {1} a row. Name the inputs only above the data, or only to their left").With(downward.cited(), first.cited())}}
	case first.place.Row < b.header.number:
		b.warnings = append(b.warnings, lang.T("Напис {0} стоїть над заголовком таблиці, тому не впливає на розрахунок. Спільні для всіх дані задайте в проєкті.",
			"{0} stands above the table's header, so it has no effect. Give what all variants share in the project.").With(first.cited()))
	}
	return b, true
}

// leadsDown gives a cell of the header that has a value under it, and counts the inputs that the header names.
func (b bearing) leadsDown(v *vocabulary) (found *lead, named int) {
	if b.header.number == 0 {
		return nil, 0
	}
	below := slices.DeleteFunc(b.top(2*maxPreamble), func(r record) bool { return r.number <= b.header.number })
	var ids []string
	for at, cell := range b.header.cells {
		m := v.understand(cell)
		if !m.input() || slices.Contains(ids, m.terms[0].id) {
			continue
		}
		ids = append(ids, m.terms[0].id)
		var under []string
		for _, row := range below {
			under = append(under, row.cell(at))
		}
		if found == nil {
			found = v.lead(cell, b.header.place(at), under)
		}
	}
	return found, len(ids)
}

// findKey gives the column in which most inputs are named before their values, under the first splitting that has one.
func findKey(candidates []splitting, v *vocabulary) (splitting, []lead) {
	const mostLabels = 6
	for i, candidate := range candidates {
		byColumn := map[int][]lead{}
		var best []lead
		for _, row := range candidate.top(maxPreamble) {
			// A comma or a space is no separator in a line that has a better one.
			if i > 0 && slices.ContainsFunc(row.cells, func(cell string) bool { return strings.ContainsAny(cell, "\t;|") }) {
				continue
			}
			labels := 0
			for at, cell := range row.cells {
				if cell == "" || isFigure(cell) || labels == mostLabels {
					continue
				}
				labels++
				if l := v.lead(cell, row.place(at), row.cells[at+1:]); l != nil && (labels == 1 || !plainUnit(cell)) {
					if byColumn[at] = append(byColumn[at], *l); distinct(byColumn[at]) > distinct(best) || best[0].at == at {
						best = byColumn[at]
					}
				}
			}
		}
		if best != nil {
			return candidate, best
		}
	}
	return splitting{}, nil
}

// lead is nil unless a cell names an input, and a value follows before another input is named.
func (v *vocabulary) lead(cell string, place xlsx.Place, following []string) *lead {
	m := v.understand(cell)
	if !m.input() && len(following) > 0 && plainUnit(bareUnit(following[0])) {
		m = v.understand(cell + ", " + bareUnit(following[0]))
	}
	if !m.input() {
		return nil
	}
	c := column{term: m.terms[0], at: place.Column - 1, heading: cell, place: place}
	for _, next := range following {
		if blank(next) {
			continue
		}
		if isValue(c.q, next) {
			_, bare := c.q.Read(sheet.Text(next))
			_, withUnit := c.q.Read(sheet.Text(next + " " + m.unit))
			return &lead{c, bare == nil || withUnit == nil || c.q.Shape != sheet.Scalar}
		}
		if other := v.understand(next); other.input() && !slices.Contains(other.terms, c.term) && !isUnit(next) {
			return nil
		}
	}
	return nil
}

// isValue reports whether a cell was meant for a value of q, right or wrong.
func isValue(q *sheet.Quantity, cell string) bool {
	value := sheet.Text(cell)
	switch {
	case q.Shape == sheet.Scalar:
		return isFigure(cell)
	case q.Shape == sheet.Grid:
		return strings.HasPrefix(cell, "[")
	case q.Shape == sheet.Sequence:
		value = sequence(q, cell)
	case q.Open:
		return strings.ContainsAny(cell, "0123456789")
	}
	_, fault := q.Read(value)
	return fault == nil
}

// plainUnit is true of a unit that is not as likely a symbol.
func plainUnit(cell string) bool { return !letterOfAQuantity(cell) && !isFigure(cell) && isUnit(cell) }

func distinct(leads []lead) int {
	ids := map[string]bool{}
	for _, l := range leads {
		ids[l.id] = true
	}
	return len(ids)
}
