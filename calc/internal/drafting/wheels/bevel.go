package wheels

import (
	"math"

	"pryvid/calc/internal/drafting/hub"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/teeth"
	"pryvid/catalogs/lang"
)

// bevel builds a wheel whose apex lies toward the hub's From face. The other face locates it.
// The cones at the teeth's ends run on inward to the disc's faces.
func (g *gear) bevel() *part.Part {
	const leastStep = 3
	m, t := g.teeth, g.teeth.Tooth()
	inward := t.Root[1].Sub(t.Tip[1]).Unit()
	onCone := func(root plane.Point, place float64) plane.Point {
		return root.Add(inward.Mul(max(0, place-root.X) / inward.X))
	}
	// The faces are whole millimetres from the locating one.
	back := g.Hub.To - math.Floor(g.Hub.To-t.Root[1].X-g.rim*inward.X)
	if math.Abs(g.Hub.To-back) < leastStep {
		back = g.Hub.To
	}
	g.under(2 * t.Root[0].Y)
	// A small wheel's disc is thicker, so that the hollow stays outside the hub.
	deepest := t.Root[0].X + inward.X*(g.Hub.Diameter/2+2*leastStep-t.Root[0].Y)/inward.Y
	front := back - max(g.Rim.Disc, math.Ceil(back-deepest))
	if front = max(front, back-math.Floor(back-t.Root[0].X)); front < g.Hub.From+leastStep && g.Hub.From > t.Root[0].X {
		front = g.Hub.From
	}
	near, far := onCone(t.Root[0], front), onCone(t.Root[1], back)
	g.under(2 * min(near.Y, far.Y))
	g.Rim = hub.Rim{From: front, To: back, Bore: 2 * math.Floor(min(near.Y, far.Y))}
	if math.Abs(back-front-teeth.OrZero(m.Disc)) < plane.Same {
		g.Rim.WidthOf = m.Disc
	}
	body := toothed(g.Body(g.Profile(plane.Corner{Point: near}, plane.Corner{Point: t.Root[0]}, plane.Corner{Point: t.Root[1]}, plane.Corner{Point: far})), m)
	p := g.whole(lang.T("Колесо конічне", "Bevel wheel"), body, func(o part.Order) *paper.Sheet {
		text := hub.Text{Requirements: append([]lang.Phrase{teeth.Hardness(m)}, g.Closing(true)...)}
		return g.sheet(o, text, hub.Section(body), paper.Plain, func(f *paper.Figure) { g.measureCones(f, near, far) }, func(f *paper.Figure) {
			along := t.Pitch[1].Sub(t.Pitch[0]).Unit()
			markTeeth(f, m, bothSides(f, t.Tip[0], t.Tip[1], along.Left()), f.Surface(t.Pitch[0].Sub(along.Mul(0.5*t.Pitch[0].Y)), t.Pitch[0].Sub(along.Mul(0.25*t.Pitch[0].Y)), along.Left()))
		})
	})
	// The whole of its rim is the disc.
	p.Blank.Disc = back - front
	return p
}

// measureCones gives the sizes by which the blank is turned and the wheel is set on the cutting machine.
func (g *gear) measureCones(f *paper.Figure, near, far plane.Point) {
	m, t, flip := g.teeth, g.teeth.Tooth(), plane.Flip.Point
	apex, face := pt(m.Apex, 0), pt(g.Hub.To, g.Hub.Diameter/2-g.Hub.Chamfer)
	var cone paper.Marks
	cone.Line(paper.Chain, f.At(t.Pitch[0]), f.At(apex), f.At(flip(t.Pitch[0])))
	cone.Line(paper.Chain, f.At(apex).Sub(pt(3, 0)), f.At(pt(min(t.Tip[0].X, g.Hub.From), 0)))
	f.Add(cone)
	g.Measure(f, min(near.Y, far.Y))
	hub.Diameter(f, paper.Right, t.Tip[1].X, m.Tip, tips(m.Of.Tip))
	f.Measure(paper.Below, apex, flip(face), paper.Size{}.Reference())
	f.Measure(paper.Above, t.Tip[1], face, paper.Size{}.Limits(0, -0.1))
	along := t.Pitch[1].Sub(t.Pitch[0]).Unit()
	f.Beside(flip(along.Left()), flip(t.Tip[0]), flip(t.Tip[1]), paper.Size{Of: m.Of.Width})
	// Both cones are measured at the tips' edge, from lines along the axis.
	level := pt(far.Sub(t.Tip[1]).Len(), 0)
	f.Angle(t.Tip[1], far, t.Tip[1].Add(level), paper.Size{})
	tip := t.Tip[0].Sub(t.Tip[1]).Unit()
	start := t.Tip[1].Add(tip.Mul(0.5 * m.Width))
	f.Draw(paper.Thin, plane.Polyline(t.Tip[1], t.Tip[1].Sub(pt(0.5*m.Width, 0))))
	f.Angle(t.Tip[1], t.Tip[1].Sub(pt(0.5*m.Width, 0)), start, paper.Size{})
}
