// Package drawing is the one model of a figure: polylines, circles and labels,
// in millimetres with y up. Dimensions, hatching and arrows expand to those at
// once, so a writer for a new format has three things to draw.
package drawing

import "math"

// Pen is a kind of line (GOST 2.303).
type Pen uint8

// The pens.
const (
	NoPen   Pen = iota
	Outline     // thick: visible edges
	Thin        // dimensions, hatching
	DashDot     // axes and pitch lines
	Hidden      // dashed: hidden edges
	Accent      // thick and coloured: forces, curves
	Faint       // a plot's grid
)

// Width is the pen's thickness in ems.
func (p Pen) Width() float64 {
	switch p {
	case Outline, Accent:
		return 0.12
	case Faint:
		return 0.02
	default:
		return 0.055
	}
}

// Dashes gives the lengths of strokes and gaps in ems, or nil for a solid line.
func (p Pen) Dashes() []float64 {
	switch p {
	case DashDot:
		return []float64{1.4, 0.25, 0.15, 0.25}
	case Hidden:
		return []float64{0.5, 0.3}
	default:
		return nil
	}
}

// Fill is what covers the inside of a shape. Every fill is opaque.
type Fill uint8

// The fills.
const (
	NoFill Fill = iota
	Paper
	Tint
	Ink
	AccentFill
)

// Shape is a polyline, a polygon if Closed, or a circle about its only point
// if Radius is positive.
type Shape struct {
	Points []Point
	Radius float64
	Closed bool
	Pen    Pen
	Fill   Fill
}

// Drawing is a figure. Shapes are painted in order, and labels over them.
type Drawing struct {
	// Em is the font size, and the measure of pens, arrowheads and gaps.
	Em float64
	// ToScale says that a unit is a millimetre of the real part.
	ToScale bool
	Shapes  []Shape
	Labels  []Label
	Probes  []Probe
	// Large asks for most of a page on paper.
	Large bool
}

// EmsAcross is the width of a figure in ems. Text is then 11 px on a phone's
// 330 px and about 5 mm on paper, and stays readable if the figure is a tenth wider.
const EmsAcross = 30

// New starts a drawing that will be about extent wide, labels included.
func New(extent float64) *Drawing { return &Drawing{Em: extent / EmsAcross} }

// Line adds an open polyline.
func (d *Drawing) Line(pen Pen, points ...Point) {
	if len(points) > 1 {
		d.Shapes = append(d.Shapes, Shape{Points: points, Pen: pen})
	}
}

// Poly adds a polygon.
func (d *Drawing) Poly(pen Pen, fill Fill, points ...Point) {
	if len(points) > 1 {
		d.Shapes = append(d.Shapes, Shape{Points: points, Closed: true, Pen: pen, Fill: fill})
	}
}

// Rect adds the rectangle with opposite corners a and b.
func (d *Drawing) Rect(pen Pen, fill Fill, a, b Point) { d.Poly(pen, fill, Corners(a, b)...) }

// Circle adds a circle.
func (d *Drawing) Circle(pen Pen, fill Fill, centre Point, radius float64) {
	if radius > 0 {
		d.Shapes = append(d.Shapes, Shape{Points: []Point{centre}, Radius: radius, Closed: true, Pen: pen, Fill: fill})
	}
}

// Arc adds an arc between two angles in degrees.
func (d *Drawing) Arc(pen Pen, centre Point, radius, from, to float64) {
	d.Line(pen, ArcPoints(centre, radius, from, to)...)
}

// Axis adds a centre line that runs a little past a and b.
func (d *Drawing) Axis(a, b Point) {
	overrun := b.Sub(a).Unit().Mul(0.6 * d.Em)
	d.Line(DashDot, a.Sub(overrun), b.Add(overrun))
}

// CentreLines adds the two axes of a circle.
func (d *Drawing) CentreLines(centre Point, radius float64) {
	d.Axis(centre.Add(P(-radius, 0)), centre.Add(P(radius, 0)))
	d.Axis(centre.Add(P(0, -radius)), centre.Add(P(0, radius)))
}

// Mirror keeps what draw adds, and adds the reflection of its shapes in the
// line through a and b. Labels are not repeated.
func (d *Drawing) Mirror(a, b Point, draw func()) {
	first := len(d.Shapes)
	draw()
	for _, shape := range d.Shapes[first:] {
		shape.Points = Reflect(shape.Points, a, b)
		d.Shapes = append(d.Shapes, shape)
	}
}

// Finite reports whether every coordinate is a number that can be drawn.
func (d *Drawing) Finite() bool {
	sum := d.Em
	for _, shape := range d.Shapes {
		sum += shape.Radius
		for _, p := range shape.Points {
			sum += p.X + p.Y
		}
	}
	for _, label := range d.Labels {
		sum += label.At.X + label.At.Y
	}
	return d.Em > 0 && !math.IsNaN(sum) && !math.IsInf(sum, 0)
}
