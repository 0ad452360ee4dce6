package dxf

import (
	"math"
	"slices"
	"strconv"

	"pryvid/calc/drawing"
)

// Kind is what a Dimension measures, by DXF's number.
type Kind int

// The kinds.
const (
	Linear  Kind = 0 // from A to B in the direction Angle, on a line through Line
	Radial  Kind = 4 // from the centre A to the point B of an arc
	Angular Kind = 5 // at Vertex, from A anticlockwise to B, on an arc through Line
)

// Dimension is one that CAD can measure and draw again.
type Dimension struct {
	Kind               Kind
	A, B, Line, Vertex drawing.Point
	Angle, Scale       float64
	Label              Label
}

// Label is a dimension's text: Before, Value, Field, the limits one over the other, and After.
type Label struct {
	Middle                                    drawing.Point
	Before, Value, Field, Upper, Lower, After string
}

// Dimension adds one, which looks like the entities that draw adds until it is edited.
func (f *File) Dimension(layer string, d Dimension, draw func()) {
	f.dimensions++
	name, record, records := "*D"+strconv.Itoa(f.dimensions), f.next(), blockRecords()
	f.records = append(f.records, *records.add(record, name)...)
	const anonymous, ownBlock, placedText = 1, 32, 128
	f.block(&f.blocks, record, name, anonymous, draw)

	style := slices.IndexFunc(f.scales, func(scale float64) bool { return math.Abs(scale-d.Scale) < 1e-9 })
	if style < 0 {
		style, f.scales = len(f.scales), append(f.scales, d.Scale)
	}
	// LibreCAD measures all dimensions at the main scale, so the others keep their figures.
	words := d.Label.formatted(style == 0)
	start := func(origin drawing.Point) *tags {
		return f.entity("DIMENSION", layer, "AcDbDimension").text(2, name).point(10, origin).point(11, d.Label.Middle).
			whole(70, int(d.Kind)+ownBlock+placedText).whole(71, 5).text(1, words).text(3, dimensionStyle(style))
	}
	switch d.Kind {
	case Linear:
		along := drawing.Polar(1, d.Angle)
		start(d.Line.Add(along.Mul(d.B.Sub(d.Line).Dot(along)))).text(100, "AcDbAlignedDimension").point(13, d.A).point(14, d.B).number(50, d.Angle).text(100, "AcDbRotatedDimension")
	case Radial:
		start(d.A).text(100, "AcDbRadialDimension").point(15, d.B).whole(40, 0)
	case Angular:
		start(d.Line).text(100, "AcDb3PointAngularDimension").point(13, d.A).point(14, d.B).point(15, d.Vertex)
	}
}

// formatted gives the text, in which a measured value is left to CAD.
func (l Label) formatted(measured bool) string {
	value, limits := escape(l.Value, true), ""
	if measured && value != "" {
		value = "<>"
	}
	if l.Upper != "" || l.Lower != "" {
		limits = `{\H0.71x;\S` + l.Upper + "^ " + l.Lower + ";}"
	}
	return escape(l.Before, true) + value + escape(l.Field, true) + limits + escape(l.After, true)
}
