package wheels

import (
	"math"
	"slices"

	"pryvid/calc/internal/drafting/hub"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/teeth"
	"pryvid/catalogs/lang"
)

const forgingSlope = 7

func (g *gear) cylindrical() *part.Part {
	m := g.teeth
	g.under(m.Root)
	g.Rim.Bore, g.Rim.Slope = math.Floor(m.Root-2*number(m.Rim)), forgingSlope
	body := toothed(g.Body(g.Profile(plane.Sharp(g.Rim.From, m.Root/2), plane.Sharp(g.Rim.To, m.Root/2))), m)
	return g.whole(lang.T("Колесо зубчасте", "Gear wheel"), body, func(o part.Order) *paper.Sheet {
		text := hub.Text{Requirements: append([]lang.Phrase{teeth.Hardness(m)}, g.Closing(false)...)}
		return g.sheet(o, text, hub.Section(body), paper.Plain, func(f *paper.Figure) {
			g.Measure(f, m.Tip/2-teeth.Chamfer(m))
			hub.Diameter(f, paper.Right, g.Rim.To-teeth.Chamfer(m), m.Tip, tips(m.Of.Tip))
		}, func(f *paper.Figure) {
			markCylinder(f, m, -1)
			markChamfers(f, m)
		})
	})
}

// markCylinder marks a cylindrical gear's teeth. The pitch line is drawn out on one side, for the flanks' roughness.
func markCylinder(f *paper.Figure, m layout.Member, side float64) {
	half := m.Width/2 - teeth.Chamfer(m)
	markTeeth(f, m, bothSides(f, pt(m.At-half, m.Tip/2), pt(m.At+half, m.Tip/2), pt(0, 1)), drawnOut(f, pt(m.At+side*m.Width/2, m.Pitch/2), pt(side, 0), pt(0, 1)))
}

// drawnOut continues a pitch line from its end, and gives the place on it for a sign that stands on the side out.
func drawnOut(f *paper.Figure, end, way, out plane.Point) paper.Target {
	start, reach := f.At(end), 8.0
	if way.Dot(out.Left()) > 0 {
		// The sign's shelf points back at the teeth.
		reach = 22
	}
	var m paper.Marks
	m.Line(paper.Thin, start.Add(way.Mul(3)), start.Add(way.Mul(reach+3)))
	f.Add(m)
	return paper.Target{{At: start.Add(way.Mul(reach)), Out: out}}
}

func markChamfers(f *paper.Figure, m layout.Member) {
	c := teeth.Chamfer(m)
	var corners paper.Target
	for _, out := range [...]plane.Point{pt(1, 1), pt(-1, -1), pt(-1, 1), pt(1, -1)} {
		corners = slices.Concat(corners, f.Point(pt(m.At+out.X*(m.Width-c)/2, out.Y*(m.Tip-c)/2), out))
	}
	hub.Chamfers(f, corners, c, 2)
}
