// Package machine designs the drive shaft of a conveyor or an elevator: a drum, or one or two
// traction sprockets, between two self-aligning bearings, with the drive's end overhung.
package machine

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Method is the shaft as a project of its own.
var Method = &sheet.Method{
	Kind:   "machine-shaft",
	Family: sheet.Support,
	Title:  lang.T("Приводний вал машини", "Machine's drive shaft"),
	About:  lang.T("Вал барабана чи тягових зірочок із підшипниками й шпонками", "The shaft of a drum or traction sprockets, with its bearings and keys"),
	Icon:   "M8 6h10v12H8zM1 12h7M18 12h5M5 9v6M21 9v6",
	Terms:  terms,
	Parts:  func(sheet.Inputs) []sheet.Scope { return partScopes("") },
	Form: func(in sheet.Inputs) []sheet.Group {
		sizes := []*sheet.Quantity{member, diameter, width}
		if in[member.ID].Text == sprocket {
			sizes = sizes[:2]
		}
		return []sheet.Group{sheet.Fields(lang.T("Навантаження", "Load"), pull, speed, hours, endLoad), sheet.Fields(lang.T("Робочий орган", "Member"), sizes...), book.Group}
	},
	Work: workAlone,
	Examples: []sheet.Example{
		{Name: lang.T("Вал барабана стрічкового конвеєра", "Drum shaft of a belt conveyor"), Inputs: sheet.Inputs{
			"F": sheet.Number(4000), "D": sheet.Number(300), "omega": sheet.Number(10.67), "L_h": sheet.Number(12700), "width": sheet.Number(450),
		}},
	},
}

func workAlone(blank *sheet.Sheet) {
	blank.Chapter = Chapter
	d := &design{Sheet: pages[book.Of(blank)].On(blank)}
	d.Heading(lang.T("Вихідні дані", "Givens"))
	prefer.Accept(blank)
	d.readMember()
	for _, q := range []*sheet.Quantity{pull, diameter, speed, hours} {
		d.Given(q)
	}
	d.Heading(loadsHeading)
	d.Work(torque)
	d.work()
}
