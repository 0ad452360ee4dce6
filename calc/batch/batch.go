// Package batch works one project for every row of a table of variants.
package batch

import (
	"bytes"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"pryvid/calc/internal/charset"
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

// separators are in the order that settles a tie: a comma may be a decimal mark.
const separators = "\t;|,"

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

	method    *sheet.Method
	base      sheet.Inputs
	separator byte
	header    record
	columns   []column
	rows      []record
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

// Read reads a table of variants for a project, as spreadsheets save it or as
// it is pasted from one. A bad row is no fault here: Work reports it.
func Read(p project.Project, data []byte) (*Table, sheet.Faults) {
	t := &Table{method: p.Method(), base: p.Clone().Inputs}
	if t.method == nil {
		_, faults := p.Run()
		return nil, faults
	}
	text, candidates, faults := decode(data)
	if faults != nil {
		return nil, faults
	}
	v := newVocabulary(t.method.Scopes(t.base))
	if t.separator, t.header = findHeader(text, candidates, v); t.header.number == 0 {
		return nil, t.noHeader(text, v)
	}
	headings, faults := t.takeRows(text, v)
	if faults != nil {
		return nil, faults
	}
	t.learnLayouts(headings, v)
	if faults := slices.Concat(t.name(headings, v), t.baseFaults()); len(faults) > 0 {
		return nil, faults
	}
	if faults := t.secondHeader(v); faults != nil {
		return nil, faults
	}
	if t.Rows = len(t.rows); t.Rows == 0 {
		return nil, refusal("під заголовком немає жодного рядка з даними", "there is no row of data under the header")
	}
	if at := strings.IndexRune(text, utf8.RuneError); at >= 0 {
		t.Warnings = append(t.Warnings, say("У рядку {0} файлу є пошкоджений знак.", "Line {0} of the file has a damaged character.", strconv.Itoa(1+strings.Count(text[:at], "\n"))))
	}
	t.grouping = t.groupingMark()
	return t, nil
}

// decode gives the text, and the separators that it may have.
func decode(data []byte) (text, candidates string, faults sheet.Faults) {
	switch {
	case len(data) > MaxBytes:
		return "", "", refusal("таблиця завелика: допустимо до 10 МБ", "the table is too large: the limit is 10 MB")
	case bytes.HasPrefix(data, []byte("PK\x03\x04")), bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return "", "", refusal("це книга Excel, а не текстова таблиця; збережіть її як CSV або скопіюйте клітинки", "this is a workbook, not a text table; save it as CSV or copy its cells")
	}
	text, legacy := charset.Decode(data)
	// Windows-1251 is never nearly valid UTF-8: this is UTF-8 with a damaged byte or two.
	if valid := bytes.ToValidUTF8(data, nil); legacy && len(valid)-utf8.RuneCount(valid) > 4*(len(data)-len(valid)) {
		text = strings.ToValidUTF8(string(data), "\ufffd")
	}
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if trim(text) == "" {
		return "", "", refusal("таблиця порожня", "the table is empty")
	}
	if first, rest, _ := strings.Cut(strings.TrimPrefix(text, `"`), "\n"); len(first) > 4 && strings.EqualFold(first[:4], "sep=") && first[4] < 0x80 {
		return rest, first[4:5], nil
	}
	return text, separators, nil
}

// takeRows keeps the rows of data, and gives the headings above them.
func (t *Table) takeRows(text string, v *vocabulary) ([]string, sheet.Faults) {
	var above, typed record
	var below []record
	for row := range records(text, t.separator) {
		repeats := func(r record) bool { return slices.Equal(r.cells, row.cells) }
		switch {
		case len(row.cells) > maxColumns:
			return nil, refusal("забагато стовпців: допустимо до {0}", "too many columns: the limit is {0}", strconv.Itoa(maxColumns))
		case row.number == t.header.number-1 && len(row.cells) > 1 && row.width == t.header.width && row.cell(len(t.header.cells)-1) != "":
			above = row
		case row.number == t.header.number:
			typed = row
		case row.number < t.header.number, ruled(row), repeats(typed), repeats(above), slices.ContainsFunc(below, repeats):
		case t.rows == nil && len(below) < 2 && continues(t.header, row, v):
			below = append(below, row)
		case len(t.rows) == MaxRows:
			return nil, refusal("забагато рядків: допустимо до 20 000; поділіть таблицю на частини", "too many rows: the limit is 20,000; split the table")
		default:
			t.rows = append(t.rows, row)
		}
	}
	return withUnits(t.header, above, below, v)
}

// learnLayouts adds the ids of parts that only the table's own layouts have.
func (t *Table) learnLayouts(headings []string, v *vocabulary) {
	const mostLayouts = 200
	seen := map[string]bool{"": true}
	for at, heading := range headings {
		m := v.understand(heading)
		if !m.input() || m.terms[0].q.Shape != sheet.Sequence {
			continue
		}
		for _, row := range t.rows {
			if cell := row.cell(at); !seen[cell] && len(seen) < mostLayouts {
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
		if named {
			return refusal("рядок {0} схожий на ще один, інший заголовок. Потрібна одна таблиця: величини у стовпцях, варіанти в рядках",
				"row {0} looks like another, different header. Give one table, with inputs in columns and variants in rows", strconv.Itoa(row.number))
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
