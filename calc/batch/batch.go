// Package batch works one project for every row of a table of variants.
package batch

import (
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"

	"pryvid/calc/internal/xlsx"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Limits on a table.
const (
	MaxRows    = 20_000
	MaxBytes   = 10 << 20
	maxColumns = 256
)

// Table is a table of variants whose columns are understood.
type Table struct {
	// Rows counts the variants.
	Rows int
	// Inputs say how each recognised column was understood.
	Inputs []lang.Text
	// PassedThrough are the headings of the other columns.
	PassedThrough []string
	// Warnings name the columns that pass through though they look like inputs, and damaged text.
	Warnings []lang.Text
	// Sheet is the name of the workbook's sheet that was read, and is empty for text.
	Sheet string

	project   project.Project
	method    *sheet.Method
	base      sheet.Inputs
	separator byte
	// across means that the columns were the file's rows, and the rows its columns.
	across  bool
	header  record
	columns []column
	rows    []record
	// grouping is the mark, if any, that may part thousands in this table.
	grouping string
}

func say(uk, en string, texts ...string) lang.Text {
	args := make([]lang.Phrase, len(texts))
	for i, text := range texts {
		args[i] = lang.Plain(excerpt(text))
	}
	return lang.T(uk, en).With(args...)
}

func refusal(uk, en string, texts ...string) sheet.Faults {
	return sheet.Faults{{Cause: say(uk, en, texts...)}}
}

func tooManyColumns() sheet.Faults {
	return refusal("забагато стовпців: допустимо до {0}", "too many columns: the limit is {0}", strconv.Itoa(maxColumns))
}

func tooManyRows() sheet.Faults {
	return refusal("забагато рядків: допустимо до 20 000; поділіть таблицю на частини", "too many rows: the limit is 20,000; split the table")
}

// Read reads a table of variants for a project: a workbook, or text as spreadsheets save it or as
// it is pasted from one. The variants may run down or across. A bad row is no fault here: Work reports it.
func Read(p project.Project, data []byte) (*Table, sheet.Faults) { return ReadSheet(p, data, "") }

// ReadSheet is Read for a workbook's sheet of that name. With no name it is the one visible sheet that
// has a table; if there are several, Choices finds their names in the faults.
func ReadSheet(p project.Project, data []byte, name string) (*Table, sheet.Faults) {
	switch {
	case p.Method() == nil:
		_, faults := p.Run()
		return nil, faults
	case len(data) > MaxBytes:
		return nil, refusal("таблиця завелика: допустимо до 10 МБ", "the table is too large: the limit is 10 MB")
	case xlsx.Resembles(data):
		return readWorkbook(p, data, name)
	case name != "":
		return nil, refusal("це текстова таблиця, у ній немає аркуша «{0}»", "this is a text table, with no sheet “{0}”", name)
	}
	return readText(p, data)
}

func newTable(p project.Project) (*Table, *vocabulary) {
	t := &Table{project: p.Clone(), method: p.Method()}
	t.base = t.project.Inputs
	return t, newVocabulary(t.method.Scopes(t.base))
}

// take fills the table from its rows, which run as the bearing says.
func (t *Table) take(b bearing, v *vocabulary) (faults sheet.Faults) {
	var columns []column
	t.separator, t.across, t.Warnings = b.separator, b.across, b.warnings
	switch {
	case b.doubt != nil:
		return b.doubt
	case b.across:
		columns, faults = t.takeAcross(b.rows, b.key, v)
	default:
		t.header = b.header
		columns, faults = t.takeRows(b.rows, v)
	}
	if faults != nil {
		return faults
	}
	t.learnLayouts(columns, v)
	if faults := slices.Concat(t.name(columns, v), t.baseFaults()); len(faults) > 0 {
		return faults
	}
	if faults := t.secondHeader(v); faults != nil {
		return faults
	}
	if t.Rows = len(t.rows); t.Rows == 0 {
		return refusal("під заголовком немає жодного рядка з даними", "there is no row of data under the header")
	}
	t.grouping = t.groupingMark()
	return nil
}

// takeRows keeps the rows of data, and gives the columns with the headings above them.
func (t *Table) takeRows(rows iter.Seq[record], v *vocabulary) ([]column, sheet.Faults) {
	var above, typed record
	var below []record
	for row := range rows {
		repeats := func(r record) bool { return slices.Equal(r.cells, row.cells) }
		switch {
		case len(row.cells) > maxColumns:
			return nil, tooManyColumns()
		case row.number == t.header.number-1 && len(row.cells) > 1 && row.width == t.header.width && row.cell(len(t.header.cells)-1) != "":
			above = row
		case row.number == t.header.number:
			typed = row
		case row.number < t.header.number, row.banner, ruled(row), repeats(typed), repeats(above), slices.ContainsFunc(below, repeats):
		case t.rows == nil && len(below) < 2 && continues(t.header, row, v):
			below = append(below, row)
		case len(t.rows) == MaxRows:
			return nil, tooManyRows()
		default:
			t.rows = append(t.rows, row)
		}
	}
	return withUnits(t.header, above, below, v)
}

// learnLayouts adds the ids of parts that only the table's own layouts have.
func (t *Table) learnLayouts(columns []column, v *vocabulary) {
	const mostLayouts = 200
	seen := map[string]bool{"": true}
	for _, c := range columns {
		m := v.understand(c.heading)
		if !m.input() || m.terms[0].q.Shape != sheet.Sequence {
			continue
		}
		for _, row := range t.rows {
			if cell := row.cell(c.at); !seen[cell] && len(seen) < mostLayouts {
				seen[cell] = true
				inputs := maps.Clone(t.base)
				inputs[m.terms[0].id] = sequence(m.terms[0].q, cell)
				v.learn(t.method.Scopes(inputs))
			}
		}
	}
}

// baseFaults are the project's own bad inputs, which no row would mend.
func (t *Table) baseFaults() sheet.Faults {
	_, faults := t.method.Run(t.base)
	scopes := t.method.Scopes(t.base)
	return slices.DeleteFunc(faults, func(f *sheet.Fault) bool {
		if f.Missing || len(f.IDs) != 1 {
			return true
		}
		id := f.IDs[0]
		value, supplied := t.base[id]
		if !supplied || slices.ContainsFunc(t.columns, func(c column) bool {
			return c.id == id || c.q != nil && c.q.Shape == sheet.Sequence && strings.Contains(id, ".")
		}) {
			return true
		}
		q, _ := sheet.Resolve(scopes, id)
		if value.IsFormula() && q != nil && q.Shape == sheet.Scalar {
			// What a formula comes to depends on the row.
			own, _ := value.Formula()
			return own != nil
		}
		if q == nil || !q.Settable {
			return false
		}
		_, fault := q.Read(value)
		return fault == nil
	})
}

// secondHeader refuses a table whose columns change their meaning half way down.
func (t *Table) secondHeader(v *vocabulary) sheet.Faults {
	for _, row := range t.rows {
		named := false
		for _, c := range t.columns {
			if cell := row.cell(c.at); c.q != nil && c.q.Shape == sheet.Scalar && cell != "" {
				if named = !startsWithDigit(cell) && v.understand(cell).input(); !named {
					break
				}
			}
		}
		switch {
		case named && t.across:
			return refusal("стовпець {0} схожий на заголовки ще однієї, іншої таблиці. Залиште одну",
				"column {0} looks like the headings of another, different table. Keep one", xlsx.ColumnName(row.number))
		case named:
			return refusal("рядок {0} схожий на заголовок ще однієї, іншої таблиці. Залиште одну", "row {0} looks like the header of another, different table. Keep one", strconv.Itoa(row.number))
		}
	}
	return nil
}

// Sample is a table of two lines, made of the project's own givens.
func Sample(p project.Project) string {
	const mostColumns = 4
	m := p.Method()
	if m == nil {
		return ""
	}
	sources := []sheet.Inputs{p.Inputs}
	for _, example := range m.Examples {
		sources = append(sources, example.Inputs)
	}
	for _, inputs := range sources {
		head, row := []string{"№"}, []string{"1"}
		for _, group := range m.Groups(inputs) {
			for _, q := range group.Filled(inputs) {
				if value, fault := q.Read(inputs[q.ID]); fault == nil && q.Shape == sheet.Scalar && len(head) <= mostColumns {
					head, row = append(head, sheet.WithUnit(lang.Plain(q.ID), q).In(lang.UK)), append(row, lang.Typed(value.Num, lang.UK))
				}
			}
		}
		if len(head) > 1 {
			return strings.Join(head, "; ") + "\n" + strings.Join(row, "; ")
		}
	}
	return ""
}
