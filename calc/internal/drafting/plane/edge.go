// Package plane is flat geometry of straight and circular edges, in millimetres and degrees, with y up.
package plane

import (
	"math"

	"pryvid/calc/drawing"
)

type (
	// Point is that of the figures.
	Point = drawing.Point
	// Box is that of the figures.
	Box = drawing.Box
)

// P makes a Point.
func P(x, y float64) Point { return Point{X: x, Y: y} }

// Radians is one degree.
const Radians = math.Pi / 180

// Cross is the signed area that two displacements span.
func Cross(a, b Point) float64 { return a.X*b.Y - a.Y*b.X }

// Heading is a displacement's angle from x.
func Heading(p Point) float64 { return math.Atan2(p.Y, p.X) / Radians }

// Edge runs from A to B: straight, or else round Centre by Sweep, which is positive anticlockwise.
type Edge struct {
	A, B          Point
	Centre        Point
	Radius, Sweep float64
}

// Line is a straight edge.
func Line(a, b Point) Edge { return Edge{A: a, B: b} }

// Arc runs between two angles, either way round, for less than a whole turn.
func Arc(centre Point, radius, from, to float64) Edge {
	return Edge{centre.Add(drawing.Polar(radius, from)), centre.Add(drawing.Polar(radius, to)), centre, radius, to - from}
}

// Bend is the shorter arc from a to b about a centre.
func Bend(a, b, centre Point) Edge {
	p, q := a.Sub(centre), b.Sub(centre)
	return Edge{a, b, centre, p.Len(), math.Atan2(Cross(p, q), p.Dot(q)) / Radians}
}

// Straight is false of an arc.
func (e Edge) Straight() bool { return e.Sweep == 0 }

// Len is the length.
func (e Edge) Len() float64 {
	if e.Straight() {
		return e.B.Sub(e.A).Len()
	}
	return e.Radius * math.Abs(e.Sweep) * Radians
}

// At is the point at a share of the length.
func (e Edge) At(share float64) Point {
	if e.Straight() {
		return e.A.Add(e.B.Sub(e.A).Mul(share))
	}
	sin, cos := math.Sincos(share * e.Sweep * Radians)
	r := e.A.Sub(e.Centre)
	return e.Centre.Add(r.Mul(cos)).Add(r.Left().Mul(sin))
}

// Left is the unit normal at one of the edge's points, to the left of its run.
func (e Edge) Left(at Point) Point {
	if e.Straight() {
		return e.B.Sub(e.A).Unit().Left()
	}
	return e.Centre.Sub(at).Mul(math.Copysign(1/e.Radius, e.Sweep))
}

// Reversed runs the other way.
func (e Edge) Reversed() Edge {
	e.A, e.B, e.Sweep = e.B, e.A, -e.Sweep
	return e
}

// spans reports whether a point of an arc's circle lies on the arc.
func (e *Edge) spans(p Point) bool { return Cross(e.B.Sub(e.A), p.Sub(e.A))*e.Sweep < 0 }

// Extremes adds the points at which an arc turns back along a unit direction.
func (e Edge) Extremes(to []Point, direction Point) []Point {
	if e.Straight() {
		return to
	}
	for _, reach := range [...]float64{e.Radius, -e.Radius} {
		if p := e.Centre.Add(direction.Mul(reach)); e.spans(p) {
			to = append(to, p)
		}
	}
	return to
}

// Box is the smallest box that holds the edge.
func (e Edge) Box() Box {
	box := Box{Min: e.A, Max: e.A}
	e.widen(&box)
	return box
}

// widen makes a box hold the edge.
func (e *Edge) widen(box *Box) {
	hold(box, e.A)
	if hold(box, e.B); e.Sweep == 0 {
		return
	}
	for _, out := range [...]Point{{X: e.Radius}, {X: -e.Radius}, {Y: e.Radius}, {Y: -e.Radius}} {
		if p := e.Centre.Add(out); e.spans(p) {
			hold(box, p)
		}
	}
}

// hold does without min and max, which in WebAssembly are calls.
func hold(box *Box, p Point) {
	if p.X < box.Min.X {
		box.Min.X = p.X
	} else if p.X > box.Max.X {
		box.Max.X = p.X
	}
	if p.Y < box.Min.Y {
		box.Min.Y = p.Y
	} else if p.Y > box.Max.Y {
		box.Max.Y = p.Y
	}
}

// Points follows the edge by chords of at most so many degrees.
func (e Edge) Points(degrees float64) []Point {
	chords := max(1, int(math.Ceil(math.Abs(e.Sweep)/degrees)))
	points := make([]Point, chords+1)
	for i := range chords {
		points[i] = e.At(float64(i) / float64(chords))
	}
	points[chords] = e.B
	return points
}

// Distance is that from a point to the edge's nearest.
func (e Edge) Distance(p Point) float64 {
	if e.Straight() {
		run := e.B.Sub(e.A)
		return p.Sub(e.At(min(1, max(0, p.Sub(e.A).Dot(run)/max(run.Dot(run), 1e-18))))).Len()
	}
	if out := p.Sub(e.Centre); e.spans(e.Centre.Add(out.Unit().Mul(e.Radius))) {
		return math.Abs(out.Len() - e.Radius)
	}
	return min(p.Sub(e.A).Len(), p.Sub(e.B).Len())
}

// Enters reports whether the edge has a point inside a box.
func (e Edge) Enters(b Box) bool {
	if !e.Box().Grow(1e-9).Overlaps(b) {
		return false
	}
	if e.Straight() {
		normal := e.B.Sub(e.A).Left()
		return math.Abs(b.Centre().Sub(e.A).Dot(normal)) <= (math.Abs(normal.X)*b.Width()+math.Abs(normal.Y)*b.Height())/2
	}
	var found [2]Point
	corners := [...]Point{b.Min, {X: b.Max.X, Y: b.Min.Y}, b.Max, {X: b.Min.X, Y: b.Max.Y}, b.Min}
	for i, corner := range corners[1:] {
		if len(e.Meets(found[:0], Line(corners[i], corner))) > 0 {
			return true
		}
	}
	return Holds(b, e.A)
}

// Holds reports whether a point lies in a box or on it.
func Holds(b Box, p Point) bool {
	return b.Min.X <= p.X && p.X <= b.Max.X && b.Min.Y <= p.Y && p.Y <= b.Max.Y
}

// Map moves, turns, mirrors or evenly scales the plane: a point goes to Origin + x·X + y·Y.
type Map struct{ Origin, X, Y Point }

// Shift is the Map that moves.
func Shift(by Point) Map { return Map{by, P(1, 0), P(0, 1)} }

// Zoom is the Map that scales about the origin.
func Zoom(k float64) Map { return Map{X: P(k, 0), Y: P(0, k)} }

// Turn is the Map that turns about the origin, and then moves that to a point.
func Turn(to Point, degrees float64) Map {
	x := drawing.Polar(1, degrees)
	return Map{to, x, x.Left()}
}

// Flip is the Map that mirrors in the x axis.
var Flip = Map{X: P(1, 0), Y: P(0, -1)}

// Point maps a point.
func (m Map) Point(p Point) Point { return m.Origin.Add(m.X.Mul(p.X)).Add(m.Y.Mul(p.Y)) }

// Edge maps an edge.
func (m Map) Edge(e Edge) Edge {
	if e.Straight() {
		return Line(m.Point(e.A), m.Point(e.B))
	}
	return Edge{m.Point(e.A), m.Point(e.B), m.Point(e.Centre), e.Radius * m.X.Len(), e.Sweep * math.Copysign(1, Cross(m.X, m.Y))}
}

// Path maps a path.
func (m Map) Path(path Path) Path {
	mapped := make(Path, len(path))
	for i, e := range path {
		mapped[i] = m.Edge(e)
	}
	return mapped
}
