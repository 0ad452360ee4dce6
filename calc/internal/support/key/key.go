// Package key chooses a parallel key of GOST 23360-78 and checks it for crushing.
package key

import (
	"math"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Method is a keyed joint as a project of its own.
var Method = &sheet.Method{
	Kind:   "key",
	Family: sheet.Support,
	Title:  lang.T("Шпонка", "Key"),
	About:  lang.T("Вибір призматичної шпонки й перевірка на зминання", "A parallel key, chosen and checked for crushing"),
	Icon:   "M9 5.6a8 8 0 1 0 6 0M9 3h6v6H9zM12 13h.01",
	Terms:  Terms,
	Form:   sheet.Form(sheet.Fields(lang.T("З’єднання", "Joint"), shaftTorque, shaftDiameter, hubLength)),
	Work:   workAlone,
	Examples: []sheet.Example{
		{Name: lang.T("Шпонка вихідного кінця вала", "Key of a shaft end"), Inputs: sheet.Inputs{
			"T": sheet.Number(72), "d": sheet.Number(28), "l_hub": sheet.Number(42),
		}},
	},
}

func workAlone(s *sheet.Sheet) {
	s.Chapter = lang.T("Розрахунок шпонкового з’єднання", "Design of the keyed joint")
	s.Heading(lang.T("Вихідні дані", "Givens"))
	prefer.Accept(s)
	s.Given(shaftTorque)
	s.Given(shaftDiameter)
	s.Given(hubLength)
	s.Heading(lang.T("Вибір і перевірка шпонки", "Choice and check of the key"))
	work(s, Task{})
	for _, q := range []*sheet.Quantity{width, height, length, stress} {
		s.Line(q).Headline()
	}
	s.Heading(lang.T("Параметри з’єднання", "Parameters of the joint"))
	s.Summary(lang.T("Параметри шпонкового з’єднання", "Parameters of the keyed joint"), width, height, depth, length, stress, allowed)
	s.Figure(lang.T("Шпонка на валу: вигляд зверху й переріз", "The key on its shaft, from above and in section"), func() *drawing.Drawing { return sketch(s) })
}

func sketch(s *sheet.Sheet) *drawing.Drawing {
	r, hub, l, b := s.Of(shaftDiameter)/2, s.Of(hubLength), s.Of(length), s.Of(width)
	half := max(hub, l) / 2
	d := drawing.New((2*half + 2*r) / 0.6)
	d.ToScale = true
	gap := drawing.DimStep * d.Em

	d.Rect(drawing.Outline, drawing.Paper, drawing.P(-hub/2, -r), drawing.P(hub/2, r))
	reach := (l - b) / 2
	d.Poly(drawing.Outline, drawing.Tint, append(drawing.ArcPoints(drawing.P(reach, 0), b/2, -90, 90), drawing.ArcPoints(drawing.P(-reach, 0), b/2, 90, 270)...)...)
	d.Axis(drawing.P(-half, 0), drawing.P(half, 0))
	d.DimH(drawing.P(-l/2, 0), drawing.P(l/2, 0), r+gap/2, s.Line(length).Cell())
	d.DimH(drawing.P(-hub/2, -r), drawing.P(hub/2, -r), -r-gap, s.Line(hubLength).Cell())
	d.DimV(drawing.P(-hub/2, -r), drawing.P(-hub/2, r), -half-gap, drawing.Diameter(s.Line(shaftDiameter).Cell()))

	centre := drawing.P(half+2.5*gap+r, 0)
	left, right, floor := centre.X-b/2, centre.X+b/2, r-s.Of(depth)
	top := floor + s.Of(height)
	opening := math.Asin(b/2/r) * 180 / math.Pi
	cut := append(drawing.ArcPoints(centre, r, 90+opening, 450-opening), drawing.P(right, floor), drawing.P(left, floor))
	d.Hatch(cut...)
	d.Poly(drawing.Outline, drawing.NoFill, cut...)
	d.Rect(drawing.Outline, drawing.Tint, drawing.P(left, floor), drawing.P(right, top))
	d.CentreLines(centre, r)
	d.DimH(drawing.P(left, top), drawing.P(right, top), top+gap, s.Line(width).Cell())
	d.DimV(drawing.P(right, floor), drawing.P(right, top), centre.X+r+gap, s.Line(height).Cell())
	d.DimV(drawing.P(left, floor), drawing.P(centre.X, r), centre.X-r-gap/2, s.Line(depth).Cell())
	return d
}
