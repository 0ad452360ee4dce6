package solid

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drafting/plane"
)

// The methods here give every line that could be an edge of a solid in a view. Rays then tell which are.

// chord is the most degrees that stand for a curve which is no circle.
const chord = 15

// axis is the direction that a profile is drawn along or turned about.
func (s *seen) axis() Vec {
	if s.turned {
		return s.Frame.X
	}
	return s.z
}

func (s *seen) endOn() bool  { return math.Abs(s.axis().Z) > 1-square }
func (s *seen) sideOn() bool { return math.Abs(s.axis().Z) < square }

// sideways maps (place along the axis, distance from it) into a view from the side.
func (s *seen) sideways() plane.Map {
	along := flat(s.axis())
	return plane.Map{Origin: flat(s.Frame.Origin), X: along, Y: along.Left()}
}

// corners gives a profile's corners, and the points at which it turns back along a direction.
func corners(profile plane.Path, direction plane.Point) []plane.Point {
	points := make([]plane.Point, 0, len(profile)+2)
	for _, e := range profile {
		points = e.Extremes(append(points, e.A), direction)
	}
	return points
}

func (s *seen) edges(to plane.Path) plane.Path {
	f := s.Frame
	switch {
	case s.turned && s.endOn():
		for _, p := range corners(s.Profile, plane.P(0, 1)) {
			to = append(to, plane.Circle(flat(f.Origin), p.Y)...)
		}
	case s.turned && s.sideOn():
		m := s.sideways()
		for _, e := range s.Profile {
			if e.A.Y+e.B.Y > plane.Same || !e.Straight() {
				to = append(to, m.Edge(e), m.Edge(plane.Flip.Edge(e)))
			}
		}
		for _, p := range corners(s.Profile, plane.P(1, 0)) {
			to = append(to, m.Edge(plane.Line(p, plane.Flip.Point(p))))
		}
	case s.turned:
		to = s.edgesAslant(to)
	case s.endOn():
		to = append(to, plane.Map{Origin: flat(f.Origin), X: flat(f.X), Y: flat(f.Y)}.Path(s.Profile)...)
	default:
		for _, p := range corners(s.Profile, plane.P(f.X.Z, f.Y.Z).Unit().Left()) {
			to = append(to, s.ridge(p))
		}
		for _, z := range [...]float64{s.From, s.To} {
			for _, e := range s.Profile {
				points := e.Points(chord)
				if s.sideOn() {
					points = e.Extremes([]plane.Point{e.A, e.B}, plane.P(f.X.Z, f.Y.Z).Left())
				}
				for i, p := range points {
					points[i] = flat(f.At(V(p.X, p.Y, z)))
				}
				to = append(to, plane.Polyline(points...)...)
			}
		}
	}
	return to
}

// ridge is the line that a point of a prism's profile draws.
func (s *seen) ridge(p plane.Point) plane.Edge {
	return plane.Line(flat(s.Frame.At(V(p.X, p.Y, s.From))), flat(s.Frame.At(V(p.X, p.Y, s.To))))
}

// edgesAslant gives each corner's ellipse, and the lines that join neighbours at their widest.
func (s *seen) edgesAslant(to plane.Path) plane.Path {
	along, squash := flat(s.axis()), math.Abs(s.axis().Z)
	at := func(p plane.Point, degrees float64) plane.Point {
		out := drawing.Polar(p.Y, degrees)
		return flat(s.Frame.Origin).Add(along.Mul(p.X)).Add(along.Unit().Mul(out.X * squash)).Add(along.Unit().Left().Mul(out.Y))
	}
	for _, e := range s.Profile {
		for degrees := 0.0; degrees < 360; degrees += chord {
			to = append(to, plane.Line(at(e.A, degrees), at(e.A, degrees+chord)))
		}
		to = append(to, plane.Line(at(e.A, 90), at(e.B, 90)), plane.Line(at(e.A, -90), at(e.B, -90)))
	}
	return to
}

// section gives the lines, other than its edges, on which a solid meets the plane at a depth.
func (s *seen) section(to plane.Path, depth float64) plane.Path {
	f := s.Frame
	off := depth - f.Origin.Z
	switch {
	case depth <= s.bounds.Min.Z+thinnest || depth >= s.bounds.Max.Z-thinnest:
	case s.turned && s.endOn():
		for _, c := range s.Profile.Crossings(nil, plane.P(off/f.X.Z, 0), plane.P(0, 1)) {
			to = append(to, plane.Circle(flat(f.Origin), c.At)...)
		}
	case s.turned && s.sideOn() && math.Abs(off) > plane.Same:
		m := s.sideways()
		for _, e := range s.Profile {
			for _, piece := range plane.Polyline(hyperbola(e, math.Abs(off))...) {
				to = append(to, m.Edge(piece), m.Edge(plane.Flip.Edge(piece)))
			}
		}
	case !s.turned && s.sideOn():
		away := plane.P(f.X.Z, f.Y.Z)
		for _, c := range s.Profile.Crossings(nil, away.Mul(off), away.Left()) {
			to = append(to, s.ridge(away.Mul(off).Add(away.Left().Mul(c.At))))
		}
	}
	return to
}

// hyperbola follows the curve on which the surface of a turned edge meets a plane that lies off its axis.
func hyperbola(e plane.Edge, off float64) (points []plane.Point) {
	const chords = 4
	stops := e.Meets(nil, plane.Line(plane.P(-1e5, off), plane.P(1e5, off)))
	for _, piece := range e.PartedAt(stops) {
		if piece.At(0.5).Y < off {
			continue
		}
		for i := range chords + 1 {
			p := piece.At(float64(i) / chords)
			points = append(points, plane.P(p.X, math.Sqrt(max(0, p.Y*p.Y-off*off))))
		}
	}
	return points
}

// flats appends the depths of a solid's flat faces that are square to the view.
func (s *seen) flats(to []float64) []float64 {
	f := s.Frame
	if !s.turned && s.endOn() {
		return append(to, s.bounds.Min.Z, s.bounds.Max.Z)
	}
	away := plane.P(f.X.Z, f.Y.Z)
	if s.turned != s.endOn() || !s.turned && !s.sideOn() {
		return to
	}
	for _, e := range s.Profile {
		if depth := f.Origin.Z + e.A.Dot(away); e.Straight() && math.Abs(e.B.Sub(e.A).Dot(away)) < plane.Same && !slices.Contains(to, depth) {
			to = append(to, depth)
		}
	}
	return to
}

// seams gives the lines on which the flat faces of a body's solids meet its other solids.
func seams(to plane.Path, solids []seen) plane.Path {
	var depths []float64
	for i := range solids {
		depths = depths[:0]
		for j := range solids {
			if _, meet := solids[i].bounds.common(solids[j].bounds); meet && i != j {
				depths = solids[j].flats(depths)
			}
		}
		slices.Sort(depths)
		for _, depth := range slices.Compact(depths) {
			to = solids[i].section(to, depth)
		}
	}
	return to
}
