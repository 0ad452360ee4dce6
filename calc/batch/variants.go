package batch

import (
	"iter"
	"slices"
	"strings"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Variant is a row of a table as a project of its own.
type Variant struct {
	// Number, Student and Group are from the columns that are headed so, or empty.
	Number, Student, Group string
	// Project has no Kind if the row's cells cannot be trusted.
	Project project.Project
	// Result is nil if the row cannot be worked, and may be read only until the next variant.
	Result *sheet.Result
	// Remarks give the cause of a bad row or the failed checks, a line each.
	Remarks string
}

// Variants works the rows in turn.
func (t *Table) Variants(l lang.Lang) iter.Seq[Variant] {
	number := t.numbers()
	student := t.passing(func(c column) bool {
		return mentions(squeezed(c.heading), "піб", "піп", "фио") || mentions(c.heading, "прізвище", "фамилия", "surname")
	}, func(c column) bool {
		return mentions(c.heading, "студент", "здобувач", "student", "name") && !mentions(c.heading, "квит", "id", "груп")
	})
	group := t.passing(func(c column) bool { return mentions(c.heading, "груп", "group") && c.at != student })
	return func(yield func(Variant) bool) {
		for _, row := range t.rows {
			cell := func(at int) string {
				if at < 0 || blank(row.cell(at)) {
					return ""
				}
				return strings.Join(strings.Fields(excerpt(row.cell(at))), " ")
			}
			own, result, faults := t.run(row)
			v := Variant{Number: cell(number), Student: cell(student), Group: cell(group), Result: result, Remarks: faults.In(l)}
			if numbered(v.Number) {
				v.Number = variantNumber(v.Number)
			}
			if _, doubts := t.read(row); doubts == nil {
				v.Project = t.projectOf(own)
			}
			if result != nil {
				v.Remarks = remarksOn(result, result.Where((*sheet.Line).Failed), own, l)
			}
			if !yield(v) {
				return
			}
			if result != nil {
				sheet.Release(result.Sheets)
			}
		}
	}
}

// numbers gives the place of the variants' numbers, or -1.
func (t *Table) numbers() int {
	return t.passing(func(c column) bool { return c.numbering || saysVariant(c.heading) }, func(c column) bool { return namesVariants(c.heading) })
}

// passing gives the place of the column that passes through and meets the earliest of the tests, or -1.
func (t *Table) passing(tests ...func(column) bool) int {
	for _, test := range tests {
		if i := slices.IndexFunc(t.columns, func(c column) bool { return c.q == nil && test(c) }); i >= 0 {
			return t.columns[i].at
		}
	}
	return -1
}

// projectOf keeps good values as a project file spells them, and bad ones as they were typed.
func (t *Table) projectOf(own sheet.Inputs) project.Project {
	p := t.project.Clone()
	p.Inputs, p.Claimed = t.overlay(own), nil
	for _, c := range t.columns {
		// A part's id may stand for another quantity in this row's layout.
		if value, given := own[c.id]; given && c.id == c.q.ID && !value.IsFormula() {
			if value, fault := c.q.Read(value); fault == nil {
				p.Inputs[c.id] = value
			}
		}
	}
	return p
}
