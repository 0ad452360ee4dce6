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
	g.Rim.Bore, g.Rim.Slope = math.Floor(m.Root-2*g.rim), forgingSlope
	body := toothed(g.Body(g.Profile(plane.Sharp(g.Rim.From, m.Root/2), plane.Sharp(g.Rim.To, m.Root/2))), m)
	return g.whole(lang.T("Колесо зубчасте", "Gear wheel"), body, func(o part.Order) *paper.Sheet {
		text := hub.Text{Requirements: append([]lang.Phrase{teeth.Hardness(m)}, g.Closing(false)...)}
		return g.sheet(o, text, hub.Section(body), paper.Plain, func(f *paper.Figure) {
			g.Measure(f, m.Tip/2-teeth.Chamfer(m))
			hub.Diameter(f, paper.Right, g.Rim.To-teeth.Chamfer(m), m.Tip, tips(m.Of.Tip))
		}, func(f *paper.Figure) {
			markCylinder(f, m, -1, 0)
			markChamfers(f, m, 2)
		})
	})
}

// markCylinder marks a cylindrical gear's teeth. For the flanks' roughness the pitch
// line is drawn out on one side, past so many millimetres of paper that dimensions take.
func markCylinder(f *paper.Figure, m layout.Member, side, past float64) {
	reach := past + 6
	if side < 0 {
		// The sign's shelf points back at the teeth.
		reach += 16
	}
	f.Stack()
	start, half := f.At(pt(m.At+side*m.Width/2, m.Pitch/2)), m.Width/2-teeth.Chamfer(m)
	var line paper.Marks
	line.Line(paper.Thin, start.Add(pt(3*side, 0)), start.Add(pt(side*(reach+3), 0)))
	f.Add(line)
	markTeeth(f, m, bothSides(f, pt(m.At-half, m.Tip/2), pt(m.At+half, m.Tip/2), pt(0, 1)), paper.Target{{At: start.Add(pt(side*reach, 0)), Out: pt(0, 1)}})
}

func markChamfers(f *paper.Figure, m layout.Member, count int) {
	c := teeth.Chamfer(m)
	var corners paper.Target
	for _, out := range [...]plane.Point{pt(1, 1), pt(-1, -1), pt(-1, 1), pt(1, -1)} {
		corners = slices.Concat(corners, f.Point(pt(m.At+out.X*(m.Width-c)/2, out.Y*(m.Tip-c)/2), out))
	}
	hub.Chamfers(f, corners, c, count)
}
