// Package shaft sizes the steps of a shaft from its torque.
package shaft

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Method is a shaft's steps as a project of its own.
var Method = &sheet.Method{
	Kind:   "shaft",
	Family: sheet.Support,
	Title:  lang.T("Вал", "Shaft"),
	About:  lang.T("Діаметри й довжини ступенів вала за обертальним моментом", "The diameters and lengths of a shaft's steps, from its torque"),
	Icon:   "M2 10h4v4H2zM6 9h4v6H6zM10 7h8v10h-8zM18 9h4v6h-4z",
	Terms:  ownTerms,
	Form:   sheet.Form(sheet.Fields(lang.T("Навантаження", "Load"), torque, motor), book.Group),
	Work:   workAlone,
	Examples: []sheet.Example{
		{Name: lang.T("Швидкохідний вал коробки передач", "Fast shaft of a gearbox"), Inputs: sheet.Inputs{"T": sheet.Number(72)}},
	},
}

func workAlone(s *sheet.Sheet) {
	s.Chapter = lang.T("Проєктний розрахунок вала", "Sizing of the shaft")
	s.Heading(lang.T("Вихідні дані", "Givens"))
	prefer.Accept(s)
	task := Task{Torque: s.Given(torque), HasWheel: true}
	if s.Has(motor) {
		task.Motor = s.Given(motor)
	}
	s.Heading(lang.T("Ступені вала", "Steps of the shaft"))
	Steps(s, task)
	for _, q := range []*sheet.Quantity{end, seat, shoulder} {
		s.Line(q).Headline()
	}
	s.Heading(lang.T("Розміри вала", "Sizes of the shaft"))
	s.Summary(lang.T("Розміри ступенів вала", "Sizes of the shaft's steps"), end, endLength, seat, seatLength, shoulder, collar)
	s.Figure(lang.T("Ескіз вала; довжини без розмірів визначає компонування", "The shaft; lengths with no dimension follow from the layout"),
		func() *drawing.Drawing { return sketch(s) })
}

func sketch(s *sheet.Sheet) *drawing.Drawing {
	const collarLength = 8
	steps := []struct{ diameter, length float64 }{
		{s.Of(end), s.Of(endLength)}, {s.Of(seat), s.Of(seatLength)}, {s.Of(shoulder), 1.2 * s.Of(shoulder)},
		{s.Of(collar), collarLength}, {s.Of(seat), 0.7 * s.Of(seat)},
	}
	faces := []float64{0}
	for i, step := range steps {
		faces = append(faces, faces[i]+step.length)
	}
	total := faces[len(steps)]
	d := drawing.New(1.1 * total)
	top := s.Of(collar) / 2
	for i, step := range steps {
		d.Rect(drawing.Outline, drawing.Tint, drawing.P(faces[i], -step.diameter/2), drawing.P(faces[i+1], step.diameter/2))
	}
	// The axis breaks off for the figures that stand on it.
	axisFrom := -d.Em / 2
	for i, step := range steps {
		middle := faces[i] + step.length/2
		if step.length != collarLength {
			d.DimDiameter(drawing.P(middle, 0), step.diameter, middle+d.Em/2)
			d.Line(drawing.DashDot, drawing.P(axisFrom, 0), drawing.P(middle-d.Em, 0))
			axisFrom = middle + d.Em/2
			continue
		}
		d.Leader(drawing.P(middle, top), drawing.P(middle-d.Em, top+1.5*d.Em), drawing.Diameter(lang.Num(step.diameter)))
	}
	d.Line(drawing.DashDot, drawing.P(axisFrom, 0), drawing.P(total+d.Em/2, 0))
	for i, step := range steps[:2] {
		d.DimH(drawing.P(faces[i], -step.diameter/2), drawing.P(faces[i+1], -step.diameter/2), -top-drawing.DimStep*d.Em, lang.Num(step.length))
	}
	d.ToScale = true
	return d
}
