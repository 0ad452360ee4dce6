// Package paper is a sheet of a drawing: views at a scale, with their dimensions and signs, in a frame.
//
// Marks are in millimetres of paper with y up. A Figure takes its points in millimetres of
// the part, and looks for a free place for each thing that it is given.
package paper

import (
	"slices"

	"pryvid/calc/internal/drafting/plane"
)

type (
	// Point is the plane's.
	Point = plane.Point
	// Box is the plane's.
	Box = plane.Box
	// Path is the plane's.
	Path = plane.Path
)

var pt = plane.P

// Pen is a kind of line (GOST 2.303).
type Pen uint8

// The pens.
const (
	Thick   Pen = iota // outlines
	Thin               // dimensions, leaders, threads' roots, local cuts
	Chain              // axes and pitch lines
	Phantom            // neighbouring products, other positions
	Dashed             // hidden edges
	Heavy              // a cutting plane
	Faint              // a plot's grid
)

// Width is the pen's thickness.
func (p Pen) Width() float64 { return [...]float64{0.6, 0.3, 0.3, 0.3, 0.3, 0.9, 0.1}[p] }

// Dashes gives the lengths of strokes and gaps, or nil for a solid line.
func (p Pen) Dashes() []float64 {
	return [Faint + 1][]float64{Chain: {15, 1.5, 1, 1.5}, Phantom: {15, 1.5, 1, 1.5, 1, 1.5}, Dashed: {4, 1.5}}[p]
}

// Stroke is lines of one pen.
type Stroke struct {
	Path Path
	Pen  Pen
}

// Pattern is thin parallel lines, on a grid through the sheet's origin. Crossed adds those at right angles.
type Pattern struct {
	Angle, Pitch float64
	Crossed      bool
}

// Hatch is a region in a pattern.
type Hatch struct {
	Region Path
	Pattern
}

// Lines gives the hatching as lines.
func (h Hatch) Lines() Path {
	lines := h.Region.Chords(h.Angle, h.Pitch)
	if h.Crossed {
		lines = append(lines, h.Region.Chords(h.Angle+90, h.Pitch)...)
	}
	return lines
}

// Kind is what a Dimension measures.
type Kind uint8

// The kinds.
const (
	Linear  Kind = iota // from A to B in the direction Angle, on a line through Line
	Radial              // from the centre A to the point B of an arc
	Angular             // at Vertex, from A anticlockwise to B, on an arc through Line
)

// Dimension knows what it measures, so that CAD gets a real one and a test can compare it with the calculation.
type Dimension struct {
	Kind               Kind
	A, B, Line, Vertex Point
	Angle              float64
	// Value is the part's true size, and Scale the millimetres of paper to one of the part.
	Value, Scale float64
	Size         Size
	// Marks are how it looks. Their first text has the value.
	Marks Marks
	// lines are the marks without the label, while that may yet move.
	lines *Marks
}

// Spot is a region that leads to a step of the calculation when tapped.
type Spot struct {
	Region Path
	Step   string
}

// Marks are all that is drawn. Nothing hides anything else, so their order does not matter, but for that of Spots: the later is on top.
type Marks struct {
	Strokes []Stroke
	Hatches []Hatch
	// Fills are black regions.
	Fills      []Path
	Texts      []Text
	Dimensions []Dimension
	Spots      []Spot
}

// Stroke adds a path.
func (m *Marks) Stroke(pen Pen, path Path) {
	if len(path) > 0 {
		m.Strokes = append(m.Strokes, Stroke{path, pen})
	}
}

// Line adds a polyline.
func (m *Marks) Line(pen Pen, points ...Point) { m.Stroke(pen, plane.Polyline(points...)) }

// Add takes in other marks.
func (m *Marks) Add(o Marks) {
	m.Strokes, m.Hatches, m.Fills = append(m.Strokes, o.Strokes...), append(m.Hatches, o.Hatches...), append(m.Fills, o.Fills...)
	m.Texts, m.Dimensions, m.Spots = append(m.Texts, o.Texts...), append(m.Dimensions, o.Dimensions...), append(m.Spots, o.Spots...)
}

// Flat gives the marks with each dimension as its lines and texts.
func (m Marks) Flat() (flat Marks) {
	dimensions := m.Dimensions
	m.Dimensions = nil
	flat.Add(m)
	for _, d := range dimensions {
		flat.Add(d.Marks)
	}
	return flat
}

func each[T any](all []T, change func(*T)) []T {
	all = slices.Clone(all)
	for i := range all {
		change(&all[i])
	}
	return all
}

// Turned is a copy that is turned about the origin, and then moved to a point.
func (m Marks) Turned(to Point, degrees float64) Marks {
	by := plane.Turn(to, degrees)
	return Marks{
		Strokes: each(m.Strokes, func(s *Stroke) { s.Path = by.Path(s.Path) }),
		Hatches: each(m.Hatches, func(h *Hatch) { h.Region = by.Path(h.Region) }),
		Fills:   each(m.Fills, func(p *Path) { *p = by.Path(*p) }),
		Texts:   each(m.Texts, func(t *Text) { t.At, t.Angle = by.Point(t.At), t.Angle+degrees }),
		Spots:   each(m.Spots, func(s *Spot) { s.Region = by.Path(s.Region) }),
		Dimensions: each(m.Dimensions, func(d *Dimension) {
			d.A, d.B, d.Line, d.Vertex = by.Point(d.A), by.Point(d.B), by.Point(d.Line), by.Point(d.Vertex)
			d.Angle, d.Marks = d.Angle+degrees, d.Marks.Turned(to, degrees)
		}),
	}
}

// Moved is a copy in another place.
func (m Marks) Moved(by Point) Marks { return m.Turned(by, 0) }

// Box holds all that is drawn.
func (m Marks) Box() (box Box) {
	first := true
	hold := func(b Box) {
		if first {
			box, first = b, false
		}
		box = box.Union(b)
	}
	for _, d := range m.Dimensions {
		hold(d.Marks.Box())
	}
	for _, s := range m.Strokes {
		hold(s.Path.Box())
	}
	for _, fill := range m.Fills {
		hold(fill.Box())
	}
	for _, t := range m.Texts {
		hold(t.Outline().Box())
	}
	return box
}

// The proportions of an arrowhead (GOST 2.307).
const arrowLength, arrowHalfWidth = 3.5, 0.62

// Arrow adds a filled head with its tip at a point.
func (m *Marks) Arrow(tip, direction Point) {
	direction = direction.Unit()
	base, side := tip.Sub(direction.Mul(arrowLength)), direction.Left().Mul(arrowHalfWidth)
	m.Fills = append(m.Fills, plane.Polygon(tip, base.Add(side), base.Sub(side)))
}
