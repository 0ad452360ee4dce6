package shafts

import (
	"math"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/plane"
)

func (s *step) bevel() bool { return s.role == toothed && s.member.Kind == layout.BevelPinion }

// onCone is the point at a place on the cone that closes a tooth at its small end (0) or its large one (1).
func onCone(m *layout.Member, end int, x float64) plane.Point {
	t := m.Tooth()
	run := t.Tip[end].Sub(t.Root[end])
	return t.Root[end].Add(run.Mul((x - t.Root[end].X) / run.X))
}

// layBevel ends the shaft in its pinion. The back cone runs down to a face that lies
// a whole number of millimetres from the neck's start, or else to the neck itself.
func (sh *shaft) layBevel(s *step) {
	const narrowestFace = 3
	t := s.member.Tooth()
	neck := sh.at(t.Root[1].X - 1)
	s.from, s.to = neck.from+math.Floor(t.Root[1].X-neck.from), t.Tip[0].X
	if s.d = 2 * onCone(s.member, 1, s.from).Y; s.d < neck.d+2*narrowestFace {
		s.from, s.d = s.from+(neck.d-s.d)/2*math.Tan(s.member.Cone*plane.Radians), neck.d
	}
	sh.last().to = s.to
	sh.lay(s)
}

// front is the place of the pinion's flat end, inside the teeth's small ends.
func (sh *shaft) front(s *step) float64 {
	neck := sh.beyond(s, 0).from
	return neck + math.Floor(s.member.Tooth().Root[0].X-neck)
}

func (sh *shaft) bevelCorners(s *step) []plane.Corner {
	t, front := s.member.Tooth(), onCone(s.member, 0, sh.front(s))
	return []plane.Corner{plane.Sharp(s.from, s.d/2), {Point: t.Root[1]}, {Point: t.Root[0]}, plane.Sharp(front.X, max(front.Y, 0))}
}

// coneRow is the height that clears the back cone's angle.
func (v *mainView) coneRow(s *step) float64 { return s.member.Tip/2 + 17/float64(v.Scale) }

// coneLines draws the tip cone and the axis on to the apex, and the lines that carry the flat end's size over the angle.
func (v *mainView) coneLines(s *step) {
	apex, neck := pt(s.member.Apex, 0), v.beyond(s, 0)
	for _, from := range [...]plane.Point{pt(neck.from, neck.d/2), onCone(s.member, 0, v.front(s))} {
		v.Draw(paper.Thin, plane.Polyline(from, pt(from.X, v.coneRow(s))))
	}
	v.Draw(paper.Thin, plane.Polyline(s.member.Tooth().Tip[0], apex))
	v.Draw(paper.Chain, plane.Polyline(pt(s.to+6/float64(v.Scale), 0), apex))
	// The face's width comes before the lengths, so that they stand outside it.
	t := s.member.Tooth()
	v.BesideFrom(plane.Flip.Point(t.Tip[1].Sub(t.Root[1])), plane.Flip.Point(t.Pitch[0]), plane.Flip.Point(t.Pitch[1]),
		9+float64(v.Scale)*t.Tip[1].Sub(t.Pitch[1]).Len(), paper.Size{}.Is(s.member.Of.Width))
}

// coneLengths measures the pinion from the shoulder that locates it.
func (v *mainView) coneLengths(s *step) {
	neck, tip := v.beyond(s, 0), s.member.Tooth().Tip[1]
	shoulder, lower := pt(neck.from, -neck.d/2), plane.Flip.Point(tip)
	v.Measure(paper.Below, shoulder, lower, paper.Size{})
	v.Measure(paper.Below, shoulder, pt(s.member.Apex, 0), paper.Size{}.Reference())
	v.Measure(paper.Right, tip, lower, v.diameter(s))
}

func (v *mainView) coneSizes(s *step) {
	m, t, reach := s.member, s.member.Tooth(), 8/float64(v.Scale)
	apex, back := pt(m.Apex, 0), t.Tip[1].Sub(t.Root[1]).Unit()
	neck, row := v.beyond(s, 0), v.coneRow(s)
	near := 0.55 * (m.Apex - s.to)
	v.Angle(apex, apex.Add(t.Tip[0].Sub(apex).Unit().Mul(near)), pt(m.Apex-near, 0), paper.Size{})
	v.Draw(paper.Thin, plane.Polyline(t.Tip[1], t.Tip[1].Add(back.Mul(reach))))
	v.Angle(t.Tip[1], t.Tip[1].Add(pt(reach, 0)), t.Tip[1].Add(back.Mul(reach)), paper.Size{})
	v.Beside(up, pt(neck.from, row), pt(v.front(s), row), paper.Size{})
}
