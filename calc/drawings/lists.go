package drawings

import (
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/set"
	"pryvid/calc/internal/drafting/specification"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// List is a specification without its documents, as a table of item, designation, name and count.
type List struct {
	// Title is empty for a sub-assembly of the product before it.
	Title lang.Text
	// Name and Designation are the product's.
	Name        lang.Text
	Designation string
	sheet.Table
}

// NameColumn is the column of a List that has the names, and the sections' headings, whose rows have no item.
const NameColumn = 2

// Lists gives the specifications that Make's sheets have, with nothing drawn. The prefix starts the designations.
func Lists(result *sheet.Result, prefix string) (lists []List) {
	if drive, ok := result.Model().(*layout.Drive); ok {
		for _, list := range set.Lists(drive, prefix) {
			lists = append(lists, tabulate(list))
		}
	}
	return lists
}

func tabulate(from *specification.List) List {
	list := List{Name: from.Name, Designation: from.Designation.String()}
	switch d := from.Designation; {
	case d.Unit == 0:
		list.Title = lang.T("Специфікація привода", "Specification of the drive")
	case d.Unit == 1 && d.Sub == 0:
		list.Title = lang.T("Специфікація редуктора", "Specification of the reducer")
	}
	list.Head = []lang.Phrase{lang.T("Поз.", "Item"), lang.T("Позначення", "Designation"), lang.T("Найменування", "Name"), lang.T("Кіл.", "Count")}
	for _, row := range from.Rows() {
		var number lang.Phrase = lang.Text{}
		if !row.Heading {
			number = lang.Exact(row.Number)
		}
		if !row.Remark.Empty() {
			row.Count = lang.Join("\u00a0", row.Count, row.Remark)
		}
		list.Rows = append(list.Rows, []lang.Phrase{number, lang.Plain(row.Designation), row.Name, row.Count})
	}
	return list
}
