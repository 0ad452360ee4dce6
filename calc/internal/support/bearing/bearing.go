// Package bearing chooses rolling bearings by their rated life (GOST 18855) and static rating (GOST 18854).
//
// Candidates are tried on the rows (search.go). Only the chosen one is
// then written on the sheets (steps.go).
package bearing

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Method is one support as a project of its own.
var Method = &sheet.Method{
	Kind:   "bearing",
	Family: sheet.Support,
	Title:  lang.T("Підшипник", "Bearing"),
	About:  lang.T("Вибір підшипника кочення та його ресурс", "A rolling bearing and its life"),
	Icon:   "M2 12a10 10 0 1 0 20 0a10 10 0 1 0-20 0M8 12a4 4 0 1 0 8 0a4 4 0 1 0-8 0M12 5h.01M12 19h.01M5 12h.01M19 12h.01M7 7h.01M17 7h.01M7 17h.01M17 17h.01",
	Terms:  Terms,
	Form: sheet.Form(
		sheet.Fields(lang.T("Опора", "Support"), bore, kind),
		sheet.Fields(lang.T("Навантаження", "Load"), radial, axial, speed, lifeNeeded),
		book.Group,
		prefer.Group,
	),
	Start: sheet.Inputs{prefer.Given.ID: prefer.Usual.Value()},
	Work:  workAlone,
	Examples: []sheet.Example{
		{Name: lang.T("Підшипник тихохідного вала", "Bearing of a slow shaft"), Inputs: sheet.Inputs{
			"d": sheet.Number(45), "R": sheet.Number(5818), "omega": sheet.Number(25), "L_h": sheet.Number(5000),
		}},
		{Name: lang.T("Конічний підшипник черв’яка", "Tapered bearing of a worm"), Inputs: sheet.Inputs{
			"d": sheet.Number(40), "type": sheet.Text(tapered), "R": sheet.Number(1500), "F_a": sheet.Number(4200), "omega": sheet.Number(150), "L_h": sheet.Number(10000),
		}},
	},
}

func workAlone(s *sheet.Sheet) {
	s.Chapter = lang.T("Вибір підшипника кочення", "Choice of the rolling bearing")
	s.Heading(lang.T("Вихідні дані", "Givens"))
	d := design{mounting: lone, sides: 1, Task: Task{Prefer: prefer.Read(s, prefer.Compact), Bore: s.Given(bore)}}
	if named := pinnedBearing(s); named != nil && named.Tapered && !s.Has(kind) {
		s.Choose(kind, tapered).Because(typeOfChosen)
	} else {
		s.Given(kind)
	}
	d.Positions = []Position{{A: s, RA: s.Given(radial), Axial: s.Given(axial), Omega: s.Given(speed)}}
	d.Life = s.Given(lifeNeeded)
	s.Heading(lang.T("Вибір і перевірка підшипника", "Choice and check of the bearing"))
	choice, finish := d.choose()
	finish()
	size := choice.A
	if size.Name.Empty() {
		return
	}
	s.Line(ratingNeeded).Headline()
	if hours := s.Line(ratedLife); hours != nil {
		hours.Headline()
	}
	s.Heading(lang.T("Параметри підшипника", "Parameters of the bearing"))
	s.Summary(lang.T("Параметри підшипника", "Parameters of the bearing"), designation, bore, outer, width, rating, staticRating, equivalent, ratingNeeded, ratedLife, staticSafety)
	s.Figure(lang.T("Підшипник {0}", "Bearing {0}").With(size.Name), size.sketch)
}

// sketch is a section through the axis. The catalogue has only the outer sizes, so the inside is conventional.
func (b Size) sketch() *drawing.Drawing {
	d := drawing.New(1.6 * b.Outer)
	d.ToScale = true
	inside, outside, w := b.Bore/2, b.Outer/2, b.Width
	// at is a point of the upper section, in shares of its width and height.
	at := func(x, y float64) drawing.Point { return drawing.P(x*w, inside+y*(outside-inside)) }
	ring := func(hatch float64, points ...drawing.Point) {
		d.Poly(drawing.NoPen, drawing.Paper, points...)
		d.HatchAt(hatch, points...)
		d.Poly(drawing.Outline, drawing.NoFill, points...)
	}
	d.Mirror(drawing.P(0, 0), drawing.P(1, 0), func() {
		if b.Tapered {
			d.Line(drawing.Outline, at(0, 0), drawing.P(0, 0))
			d.Line(drawing.Outline, at(0.92, 0), drawing.P(0.92*w, 0))
			d.Line(drawing.Outline, at(1, 0.62), drawing.P(w, 0))
			ring(45, at(0, 0), at(0.92, 0), at(0.92, 0.24), at(0.8, 0.2), at(0.14, 0.36), at(0.16, 0.48), at(0, 0.48))
			ring(135, at(0.2, 1), at(1, 1), at(1, 0.62), at(0.2, 0.87))
			d.Poly(drawing.Outline, drawing.Tint, at(0.14, 0.36), at(0.8, 0.2), at(0.88, 0.6575), at(0.23, 0.86))
			return
		}
		d.Line(drawing.Outline, at(0, 1), drawing.P(0, 0))
		d.Line(drawing.Outline, at(1, 1), drawing.P(w, 0))
		ring(45, drawing.Corners(at(0, 0), at(1, 0.32))...)
		ring(135, drawing.Corners(at(0, 0.68), at(1, 1))...)
		d.Circle(drawing.Outline, drawing.Tint, at(0.5, 0.5), 0.3*(outside-inside))
	})
	gap := drawing.DimStep * d.Em
	d.Axis(drawing.P(0, 0), drawing.P(w, 0))
	d.DimV(drawing.P(0, -inside), drawing.P(0, inside), -gap, drawing.Diameter(lang.Num(b.Bore)))
	d.DimV(drawing.P(w, -outside), drawing.P(w, outside), w+1.5*gap, drawing.Diameter(lang.Num(b.Outer)))
	d.DimH(at(0, 0.48), at(1, 1), outside+gap, lang.Num(w))
	return d
}
