package planetary

import (
	"pryvid/calc/drawing"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// sketch shows the gears along their axis, by their pitch circles, with the first planet at the top.
func sketch(s *sheet.Sheet) *drawing.Drawing {
	outer, sun, planet, ring := ringOutside(s)/2, s.Of(pitch1)/2, s.Of(pitch2)/2, s.Of(pitch3)/2
	d := drawing.New(2.9 * outer)
	d.ToScale = true
	var centre drawing.Point
	d.Circle(drawing.Outline, drawing.Tint, centre, outer)
	d.Circle(drawing.Outline, drawing.Paper, centre, ring)
	d.Circle(drawing.Outline, drawing.Tint, centre, sun)
	pins := make([]drawing.Point, int(s.Of(planets)))
	for i := range pins {
		pins[i] = drawing.Polar(s.Of(distance), 90+360*float64(i)/s.Of(planets))
		d.Circle(drawing.Outline, drawing.Tint, pins[i], planet)
	}
	d.Circle(drawing.DashDot, drawing.NoFill, centre, s.Of(distance))
	for _, pin := range pins {
		d.Line(drawing.Accent, centre, pin)
		d.Circle(drawing.Accent, drawing.Paper, pin, min(0.35*d.Em, planet/4))
	}
	d.Circle(drawing.Accent, drawing.Paper, centre, min(0.35*d.Em, sun/4))

	d.DimV(centre, pins[0], -outer-d.Em, s.Line(distance).Cell())
	row := -outer - 2.2*d.Em
	d.DimH(drawing.P(-ring, 0), drawing.P(ring, 0), row, drawing.Diameter(s.Line(pitch3).Cell()))
	for i, target := range []drawing.Point{
		drawing.Polar((ring+outer)/2, 62), pins[0].Add(drawing.P(0.6*planet, 0)), pins[0].Mul(0.75), drawing.Polar(0.7*sun, 55),
	} {
		d.Leader(target, drawing.P(outer+d.Em, outer*(1.02-0.24*float64(i))), lang.Plain("32H1"[i:i+1]))
	}
	for i, lines := range [][]lang.Phrase{
		{s.Line(sunTeeth), s.Line(planetTeeth), s.Line(ringTeeth), s.Line(module)}, {s.Line(pitch1), s.Line(pitch2)},
	} {
		d.Text(drawing.P(0, row-(2+1.6*float64(i))*d.Em), drawing.Middle, lang.Join("; ", lines...))
	}
	return d
}
