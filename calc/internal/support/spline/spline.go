// Package spline chooses straight-sided splines of GOST 1139-80 and checks them for crushing.
package spline

import (
	"math"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Method is a splined joint as a project of its own.
var Method = &sheet.Method{
	Kind:   "spline",
	Family: sheet.Support,
	Title:  lang.T("Шліци", "Splines"),
	About:  lang.T("Вибір прямобічних шліців і перевірка на зминання", "Straight-sided splines, chosen and checked for crushing"),
	Icon:   "M10 2h4v3.3l2.8 1.6 2.9-1.6 2 3.4-2.9 1.7v3.2l2.9 1.7-2 3.4-2.9-1.6-2.8 1.6V22h-4v-3.3l-2.8-1.6-2.9 1.6-2-3.4 2.9-1.7v-3.2L2.3 8.7l2-3.4 2.9 1.6L10 5.3zM12 12h.01",
	Terms:  Terms,
	Form:   sheet.Form(sheet.Fields(lang.T("З’єднання", "Joint"), torque, leastInner, hubLength, joint)),
	Work:   workAlone,
	Examples: []sheet.Example{
		{Name: lang.T("Шліци під пересувним блоком коліс", "Splines under a sliding block"), Inputs: sheet.Inputs{
			"T": sheet.Number(278), "d": sheet.Number(36), "l_hub": sheet.Number(60), "joint": sheet.Text(sliding),
		}},
	},
}

func workAlone(s *sheet.Sheet) {
	s.Chapter = lang.T("Розрахунок шліцьового з’єднання", "Design of the splined joint")
	s.Heading(lang.T("Вихідні дані", "Givens"))
	prefer.Accept(s)
	for _, q := range []*sheet.Quantity{torque, leastInner, hubLength, joint} {
		s.Given(q)
	}
	s.Heading(lang.T("Вибір і перевірка шліців", "Choice and check of the splines"))
	work(s, stage.Unstated)
	page.On(s).Work(shortEnough)
	s.Line(stress).Headline()
	s.Heading(lang.T("Параметри з’єднання", "Parameters of the joint"))
	s.Summary(lang.T("Параметри шліцьового з’єднання", "Parameters of the splined joint"), teeth, inner, outer, width, chamfer, hubLength, stress, allowed)
}

// sketch is the shaft's cross-section, with a spline at the top.
func sketch(s *sheet.Sheet) *drawing.Drawing {
	root, tip, half, centre := s.Of(inner)/2, s.Of(outer)/2, s.Of(width)/2, drawing.P(0, 0)
	d := drawing.New(4 * tip)
	d.ToScale = true
	// The angles from a spline's middle to its flank.
	atRoot, atTip := math.Asin(half/root)*180/math.Pi, math.Asin(half/tip)*180/math.Pi
	pitch := 360 / s.Of(teeth)
	var cut []drawing.Point
	for i := range int(s.Of(teeth)) {
		middle := 90 + float64(i)*pitch
		cut = append(cut, drawing.ArcPoints(centre, tip, middle-atTip, middle+atTip)...)
		cut = append(cut, drawing.ArcPoints(centre, root, middle+atRoot, middle+pitch-atRoot)...)
	}
	d.Hatch(cut...)
	d.Poly(drawing.Outline, drawing.NoFill, cut...)
	d.Circle(drawing.Thin, drawing.NoFill, centre, root)
	d.CentreLines(centre, tip)
	gap, corner := drawing.DimStep*d.Em, math.Sqrt(tip*tip-half*half)
	d.DimH(drawing.P(-half, corner), drawing.P(half, corner), tip+gap, s.Line(width).Cell())
	d.DimV(drawing.P(0, -root), drawing.P(0, root), -tip-gap, drawing.Diameter(s.Line(inner).Cell()))
	d.DimV(drawing.P(0, -tip), drawing.P(0, tip), tip+1.5*gap, drawing.Diameter(s.Line(outer).Cell()))
	return d
}
