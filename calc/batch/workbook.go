package batch

import (
	"errors"
	"slices"
	"strings"

	"pryvid/calc/internal/xlsx"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Choices are the sheets of a workbook from which one must be named, if that is what the faults ask for.
func Choices(faults sheet.Faults) (names []string) {
	for _, f := range faults {
		if len(f.IDs) == 0 {
			for _, name := range f.Offer.Items() {
				names = append(names, name.Text)
			}
		}
	}
	return names
}

// tab is a sheet that has a table.
type tab struct {
	name    string
	grid    *grid
	bearing bearing
}

func readWorkbook(p project.Project, data []byte, name string) (*Table, sheet.Faults) {
	book, err := xlsx.Open(data, MaxBytes)
	if err != nil {
		return nil, unreadable(err)
	}
	t, v := newTable(p)
	found, faults := t.findTab(book, name, v)
	if faults != nil {
		return nil, faults
	}
	t.Sheet = found.name
	if faults = found.grid.excess; faults == nil {
		faults = t.take(found.bearing, v)
	}
	if faults != nil {
		return nil, faults
	}
	t.warnOfHidden(found.grid.hidden)
	return t, nil
}

// findTab gives the sheet of that name, or else the only visible one with a table.
func (t *Table) findTab(book *xlsx.Book, name string, v *vocabulary) (tab, sheet.Faults) {
	var found tab
	var all, tables, hidden []string
	var first string
	for _, s := range book.Sheets {
		if all = append(all, s.Name); s.Hidden && name == "" {
			hidden = append(hidden, s.Name)
		}
		if s.Name != name && (name != "" || s.Hidden) {
			continue
		}
		cells, err := book.Grid(s)
		if err != nil {
			return tab{}, unreadable(err)
		}
		g := newGrid(cells)
		if first == "" && g.rows != nil {
			first = strings.Join(g.rows[0].cells, "\t")
		}
		if b, has := findBearing([]splitting{{rows: slices.Values(g.rows)}}, v); has && b.hasValues(v) {
			found, tables = tab{s.Name, g, b}, append(tables, s.Name)
		} else if has && tables == nil {
			found = tab{s.Name, g, b}
		}
	}
	switch {
	case len(tables) > 1:
		return tab{}, choose(lang.T("таблиці є на кількох аркушах; оберіть один: {0}", "several sheets have a table; choose one: {0}"), tables)
	case found.grid != nil:
		return found, nil
	case name != "" && !slices.Contains(all, name):
		return tab{}, choose(lang.T("у книзі немає такого аркуша; оберіть один із цих: {0}", "the workbook has no such sheet; choose one of these: {0}"), all)
	case hidden != nil:
		return tab{}, choose(lang.T("на видимих аркушах не розпізнано жодної величини. Можна обрати прихований: {0}", "no input is recognised on the visible sheets. A hidden one may be chosen: {0}"), hidden)
	case first == "":
		return tab{}, emptyTable()
	}
	return tab{}, t.noHeader(first, v)
}

// hasValues is false of a sheet that only mentions an input, as a legend does.
func (b bearing) hasValues(v *vocabulary) bool {
	downward, _ := b.leadsDown(v)
	return b.across || downward != nil
}

func choose(request lang.Text, names []string) sheet.Faults {
	const mostNames = 40
	names = names[:min(len(names), mostNames)]
	quoted := make([]lang.Phrase, len(names))
	for i, name := range names {
		quoted[i] = say("«{0}»", "“{0}”", name)
	}
	return sheet.Faults{{Cause: request.With(lang.Join(", ", quoted...)), Offer: sheet.Words(names...)}}
}

func unreadable(err error) sheet.Faults {
	switch {
	case errors.Is(err, xlsx.ErrEncrypted):
		return refusal("книгу захищено паролем. Збережіть її копію без пароля", "the workbook has a password. Save a copy of it with none")
	case errors.Is(err, xlsx.ErrBinary):
		return refusal("це двійковий формат Office (.xls, .xlsb чи .doc). Збережіть таблицю як «Книга Excel (.xlsx)» або скопіюйте клітинки",
			"this is a binary format of Office (.xls, .xlsb or .doc). Save the table as “Excel Workbook (.xlsx)”, or copy its cells")
	case errors.Is(err, xlsx.ErrOpenDocument):
		return refusal("це формат OpenDocument (.ods). Збережіть таблицю як .xlsx або скопіюйте клітинки", "this is an OpenDocument file (.ods). Save the table as .xlsx, or copy its cells")
	case errors.Is(err, xlsx.ErrNoWorkbook):
		return noTable()
	case errors.Is(err, xlsx.ErrTooLarge):
		return tooLargeUnpacked()
	}
	return refusal("книгу пошкоджено або завантажено не повністю. Завантажте чи збережіть її ще раз", "the workbook is damaged or cut short. Download or save it again")
}

func tooLargeUnpacked() sheet.Faults {
	return refusal("розпакована книга завелика: допустимо до 10 МБ. Збережіть потрібний аркуш окремо або як CSV",
		"the workbook is too large once unpacked: the limit is 10 MB. Save the sheet that is needed by itself, or as CSV")
}

// warnOfHidden names the first value that is worked though the teacher does not see it.
func (t *Table) warnOfHidden(hidden map[xlsx.Place]bool) {
	for _, row := range t.rows {
		for _, c := range t.columns {
			if place := row.place(c.at); c.q != nil && hidden[place] {
				t.Warnings = append(t.Warnings, say("Приховані рядки й стовпці теж узято до розрахунку, починаючи з клітинки {0}.", "Hidden rows and columns are worked too, starting at cell {0}.", place.String()))
				return
			}
		}
	}
}
