package batch

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"pryvid/calc/internal/xlsx"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// read gives a row's own inputs, and why any other of its cells cannot be trusted.
func (t *Table) read(row record) (own sheet.Inputs, doubts sheet.Faults) {
	if t.shifted(row) {
		return nil, refusal("у рядку більше клітинок, ніж у заголовку. Якщо стовпці розділено комами, числа з десятковою комою беріть у лапки або пишіть із крапкою",
			"the row has more cells than the header. Where commas part the columns, quote a number with a decimal comma, or use a point")
	}
	own = sheet.Inputs{}
	for _, c := range t.columns {
		cell := row.cell(c.at)
		if c.q == nil || blank(cell) {
			continue
		}
		if doubt := t.doubt(c, cell, row.kind(c.at)); !doubt.Empty() {
			doubts = append(doubts, &sheet.Fault{IDs: []string{c.id}, Subject: c.q.Label(), Cause: doubt})
		} else {
			own[c.id] = t.value(c, cell)
		}
	}
	return own, doubts
}

// doubt says why a cell may not hold what was meant. It is empty when all is well.
func (t *Table) doubt(c column, cell string, kind xlsx.Kind) lang.Text {
	switch kind {
	case xlsx.Date:
		return say("Excel перетворив запис на дату чи час ({0}). Задайте клітинці числовий формат і введіть число ще раз",
			"Excel has turned the entry into a date or a time ({0}). Give the cell a number format, and type the number again", cell)
	case xlsx.Error:
		return say("формула дає помилку {0}", "the formula gives the error {0}", cell)
	case xlsx.Unworked:
		return say("у файлі немає значення формули {0}. Відкрийте його в Excel і збережіть ще раз",
			"the file holds no value for the formula {0}. Open it in Excel and save it again", cell)
	}
	if mark, doubtful := decimalMark(cell); doubtful && kind == xlsx.Text && mark == t.grouping && c.q.Shape == sheet.Scalar {
		whole := strings.Replace(cell, mark, "", 1)
		if _, fault := c.q.Read(t.value(c, whole)); fault == nil {
			return say("«{0}» можна прочитати двояко; напишіть {1} або, якщо це дріб, {0}0", "“{0}” can be read in two ways; write {1} or, if it is a fraction, {0}0", cell, whole)
		}
	}
	return lang.Text{}
}

// located names the cell behind each fault, unless the answers' rows and columns are the table's own lines of text.
func (t *Table) located(faults sheet.Faults, row record) sheet.Faults {
	if !t.across && t.Sheet == "" {
		return faults
	}
	faults = slices.Clone(faults)
	for i, f := range faults {
		if at := slices.IndexFunc(t.columns, func(c column) bool { return len(f.IDs) > 0 && c.id == f.IDs[0] }); at >= 0 && (f.Missing || !blank(row.cell(t.columns[at].at))) {
			placed := *f
			placed.Subject = say("клітинка {0}", "cell {0}", row.place(t.columns[at].at).String())
			if !f.Subject.Empty() {
				placed.Subject = lang.Join(", ", f.Subject, placed.Subject)
			}
			faults[i] = &placed
		}
	}
	return faults
}

// shifted reports whether a row's cells may have slid from under their headings,
// as a decimal comma between commas makes them.
func (t *Table) shifted(row record) bool {
	if t.across {
		return false
	}
	if len(row.cells) > t.header.width {
		return true
	}
	if t.separator != ',' || row.width <= t.header.width && len(row.cells) <= len(t.header.cells) {
		return false
	}
	return slices.ContainsFunc(t.columns, func(c column) bool {
		cell := row.cell(c.at)
		return cell != "" && digits(cell[len(cell)-1:]) && !strings.Contains(cell, ".") && startsWithDigit(row.cell(c.at+1)) && !strings.Contains(row.cell(c.at+1), ".")
	})
}

// decimalMark gives a figure's only comma or point, and whether it may as well part thousands.
func decimalMark(cell string) (mark string, doubtful bool) {
	at := strings.IndexAny(cell, ",.")
	if at < 0 || at != strings.LastIndexAny(cell, ",.") || !startsWithDigit(cell[at+1:]) {
		return "", false
	}
	whole, after := strings.TrimLeft(cell[:at], "-−+"), cell[at+1:]
	decimals := len(after) - len(strings.TrimLeft(after, "0123456789"))
	return cell[at : at+1], decimals == 3 && digits(whole) && len(whole) <= 3 && whole[0] != '0'
}

// groupingMark is the mark that the table's plain fractions do not use.
func (t *Table) groupingMark() string {
	used := map[string]bool{}
	for _, row := range t.rows {
		for _, c := range t.columns {
			if mark, doubtful := decimalMark(row.cell(c.at)); c.q != nil && c.q.Shape == sheet.Scalar && !doubtful && row.kind(c.at) == xlsx.Text {
				used[mark] = true
			}
		}
	}
	switch {
	case used[","] && !used["."]:
		return "."
	case !used[","] && (used["."] || t.separator == ','):
		return ","
	}
	return ""
}

// value gives a cell as a project file would hold it.
func (t *Table) value(c column, cell string) sheet.Value {
	switch c.q.Shape {
	case sheet.Sequence:
		return sequence(c.q, cell)
	case sheet.Grid:
		if p, faults := project.Parse([]byte(`{"format":1,"kind":` + strconv.Quote(t.method.Kind) + `,"inputs":{"cell":` + cell + `}}`)); faults == nil {
			return p.Inputs["cell"]
		}
	case sheet.Scalar:
		// A cell's own unit wins over its column's.
		if typed, problem := unit.Parse(cell, c.q.Unit); c.unit != "" && problem.Empty() && typed.Unit == nil {
			cell += " " + c.unit
		}
	}
	return sheet.Text(cell)
}

// sequence reads "v-belt cylindrical-2 coupling", or names that commas or arrows part.
func sequence(q *sheet.Quantity, cell string) sheet.Value {
	var words []string
	for part := range strings.FieldsFuncSeq(strings.ReplaceAll(cell, "->", ">"), func(r rune) bool { return strings.ContainsRune(`,;+>→[]"`, r) }) {
		if len(words) > q.MaxItems {
			break
		}
		if _, fault := q.Read(sheet.Words(part)); fault == nil {
			words = append(words, part)
		} else {
			words = append(words, strings.Fields(part)...)
		}
	}
	return sheet.Words(words...)
}

// overlay lays a row's inputs over the project's.
func (t *Table) overlay(own sheet.Inputs) sheet.Inputs {
	inputs := maps.Clone(t.base)
	for _, c := range t.columns {
		// The project's pins follow their parts into the row's layout.
		if layout, ok := own[c.id]; ok && c.q.Shape == sheet.Sequence {
			inputs[c.id] = layout
			inputs, _ = t.method.Carry(t.base, inputs)
		}
	}
	maps.Copy(inputs, own)
	for _, group := range t.method.Groups(inputs) {
		if len(group.Ways) > 1 {
			dropOtherWays(group, own, inputs)
		}
	}
	return inputs
}

// dropOtherWays removes the project's givens that the row's way of filling a group replaces.
func dropOtherWays(group sheet.Group, own, inputs sheet.Inputs) {
	given, filled := group.Filled(own), group.Filled(inputs)
	if given == nil {
		return
	}
	var drop []*sheet.Quantity
	least := -1
	for _, way := range group.Ways {
		if !way.Fits(given) {
			continue
		}
		others := slices.DeleteFunc(slices.Clone(filled), func(q *sheet.Quantity) bool { return slices.Contains(way.Fields, q) })
		if cost := len(way.Missing(inputs))*len(filled) + len(others); least < 0 || cost < least {
			drop, least = others, cost
		}
	}
	for _, q := range drop {
		delete(inputs, q.ID)
	}
}
