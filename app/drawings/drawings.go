// Package drawings makes a project's framed sheets with its settings, and writes them as SVG, PDF and DXF.
package drawings

import (
	"fmt"
	"slices"

	"pryvid/app/drawings/settings"
	particulars "pryvid/app/note/settings"
	"pryvid/calc/drawings"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Sheet is a sheet of a Set.
type Sheet struct {
	*drawings.Sheet
	// File is its name with no ending, such as 01-assembly.
	File string
}

// Set is a project's sheets in the order in which they are handed in.
type Set struct {
	Name, Author string
	Lang         lang.Lang
	Sheets       []Sheet
	// Notices say that the design fails a check, and what could not be drawn.
	Notices []lang.Text
}

var (
	nothingToDraw = lang.T("кресленики будуються лише для привода чи дизеля в цілому, а цей проєкт їх не має", "only a whole drive or engine has drawings, and this project has none")
	failing       = lang.T("Проєкт не проходить усіх перевірок, тож здавати ці кресленики ще рано.", "The design fails a check, so these drawings are not fit to be handed in.")
)

// Make draws the sheets of a project and its result. Bad settings, and a project with no
// drawings, give faults. Progress, unless nil, is told the share that is done.
func Make(p project.Project, result *sheet.Result, l lang.Lang, progress func(done float64)) (Set, sheet.Faults) {
	own, faults := settings.Read(p.Extra[settings.Key])
	people, more := particulars.Read(p.Extra[particulars.Key])
	if faults = append(faults, slices.DeleteFunc(more, notOnSheets)...); len(faults) > 0 {
		return Set{}, faults
	}
	stamp := drawings.Stamp{
		Lang: l, Student: people.Text("student"), Supervisor: people.Text("supervisor"), Institution: people.Text("institution"), Group: people.Text("group"),
		Prefix: own.Text(settings.Prefix), Letter: own.Text(settings.Letter),
	}
	made := drawings.Make(result, stamp, drawings.Codes{Assembly: own.Text(settings.Assembly), General: own.Text(settings.General)}, progress)
	if len(made.Sheets) == 0 {
		return Set{}, sheet.Faults{{IDs: []string{"kind"}, Cause: nothingToDraw}}
	}
	set := Set{Name: p.Name, Author: stamp.Student, Lang: l, Notices: made.Notices}
	if !result.OK() {
		set.Notices = slices.Insert(set.Notices, 0, failing)
	}
	for i, s := range made.Sheets {
		set.Sheets = append(set.Sheets, Sheet{s, fmt.Sprintf("%02d-%s", i+1, s.Purpose)})
	}
	return set, nil
}

// notOnSheets is true of a fault in the note's settings that no title block depends on.
func notOnSheets(f *sheet.Fault) bool {
	return !slices.ContainsFunc([]string{"", ".student", ".supervisor", ".institution", ".group"}, func(id string) bool { return f.IDs[0] == particulars.Key+id })
}

// Only is the set with just its ith sheet.
func (s Set) Only(i int) Set {
	s.Sheets = s.Sheets[i : i+1]
	return s
}

// Caption names a sheet in a list: its designation, what it shows, and which sheet of its document it is.
func (s Sheet) Caption() string {
	caption := s.Designation + " " + s.Name.In(s.Lang)
	if s.Purpose == drawings.Specification {
		caption += ". " + lang.T("Специфікація", "Specification").In(s.Lang)
	} else if !s.Document.Empty() {
		caption += ". " + s.Document.In(s.Lang)
	}
	if s.Pages > 1 {
		caption += lang.T(", аркуш {0}", ", sheet {0}").With(lang.Exact(s.Page)).In(s.Lang)
	}
	return caption
}
