package general

import (
	"math"

	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// mount gives what the frame carries of the motor: its feet, or with a belt or a chain the two slides that it is put on.
func (s *site) mount() stand {
	m := s.motor
	holes, size := m.holes(m.end), fastener.Of(m.thread())
	st := stand{thread: size.Thread, grip: m.foot, margin: m.margin()}
	if m.joint.Coupling != nil {
		st.holes = holes
		return st
	}
	st.grip = math.Round(1.2 * size.Thread)
	for i := 0; i < len(holes); i += 2 {
		st.holes = append(st.holes, s.slide(holes[i].Plus(holes[i+1]).Times(0.5), st)...)
	}
	return st
}

// slide lies under two feet, whose middle is given, and gives its own holes. The feet's bolts run in its
// T-slot, and a screw in its lug pushes the motor away from the reducer.
func (s *site) slide(middle solid.Vec, st stand) (holes []solid.Vec) {
	m, size := s.motor, fastener.Of(st.thread)
	away, d := m.joint.mate, size.Thread
	in, out := m.joint.travel()
	side := solid.Frame{Origin: middle, X: away, Y: solid.Z}
	height, lip, half, lug := math.Round(3.6*d), d, m.margin(), 2*d
	toe := m.b10/2 + m.margin()
	first, last := -toe-in-lug, toe+out
	// The screw is long enough for the whole travel.
	screw := fastener.Plain(solid.Vec{}, away, d, lug+in+out+d)
	_, length := span(solid.ExtentOf(screw.Bodies...), away)
	from, to := first-2*st.margin, last+2*st.margin
	ear, axis := st.grip-height, m.foot/2+2
	b := new(solid.Body).Add(solid.Prism(side, plane.Polygon(
		plane.P(from, -height), plane.P(to, -height), plane.P(to, ear), plane.P(last, ear), plane.P(last, 0), plane.P(first+lug, 0),
		plane.P(first+lug, axis+1.2*d), plane.P(first, axis+1.2*d), plane.P(first, ear), plane.P(from, ear),
	), -half, half))
	slot := func(low, high, width float64) solid.Solid {
		return solid.Prism(side, plane.Rect(plane.P(first+lug, low), plane.P(last, high)), -width/2, width/2)
	}
	onAxis := middle.Plus(solid.Z.Times(axis))
	b.Cut(slot(-lip, 0, size.Hole), slot(-lip-size.Head-2, -lip, fastener.Corners(size.Flats)+1), solid.Tube(onAxis, away, first, first+lug, 0, d))
	for _, at := range [...]float64{from + st.margin, to - st.margin} {
		hole := side.At(solid.V(at, -height, 0))
		holes = append(holes, hole)
		b.Cut(solid.Tube(hole, solid.Z, 0, st.grip, 0, size.Hole))
	}
	s.add(&part.Part{Kind: part.OtherMade, Name: lang.T("Полозок", "Slide"), Material: part.Iron("СЧ15"), Bodies: []*solid.Body{b}})
	s.add(fastener.Plain(onAxis.Plus(away.Times(-toe-length)), away, d, length))
	for _, at := range [...]float64{-m.b10 / 2, m.b10 / 2} {
		s.add(fastener.Bolt(side.At(solid.V(at, -lip, 0)), solid.Z, d, lip+m.foot)...)
	}
	return holes
}
