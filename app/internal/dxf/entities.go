package dxf

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
)

func (f *File) entity(kind, layer, class string) *tags { return f.on(kind, layer).text(100, class) }

// on starts an entity, up to its layer.
func (f *File) on(kind, layer string) *tags {
	if f.to.text(0, kind).handle(5, f.next()).handle(330, f.owner).text(100, "AcDbEntity"); f.owner == paperSpace {
		f.to.whole(67, 1)
	}
	return f.to.text(8, layer)
}

// Line adds a straight line.
func (f *File) Line(layer string, a, b drawing.Point) {
	f.entity("LINE", layer, "AcDbLine").point(10, a).point(11, b)
}

// Circle adds a circle.
func (f *File) Circle(layer string, centre drawing.Point, radius float64) {
	f.entity("CIRCLE", layer, "AcDbCircle").point(10, centre).number(40, radius)
}

// Arc adds one that runs anticlockwise from a to b.
func (f *File) Arc(layer string, centre, a, b drawing.Point) {
	f.entity("ARC", layer, "AcDbCircle").point(10, centre).number(40, a.Sub(centre).Len()).text(100, "AcDbArc").number(50, heading(a.Sub(centre))).number(51, heading(b.Sub(centre)))
}

func heading(p drawing.Point) float64 { return math.Mod(math.Atan2(p.Y, p.X)*180/math.Pi+360, 360) }

// Vertex starts an edge, which is straight or else an arc of this Sweep, positive anticlockwise.
type Vertex struct {
	drawing.Point
	Sweep float64
}

// Corners are the vertices of straight edges.
func Corners(points []drawing.Point) (vertices []Vertex) {
	for _, p := range points {
		vertices = append(vertices, Vertex{Point: p})
	}
	return vertices
}

func (v Vertex) bulge() float64 { return math.Tan(v.Sweep * math.Pi / 720) }

// Polyline adds edges as one entity, whose dashes run on round its corners. A dashed curve is added dash by dash.
func (f *File) Polyline(layer string, vertices []Vertex, closed bool) {
	dashed := slices.IndexFunc(f.Layers, func(l Layer) bool { return l.Name == layer && len(l.Dashes) > 0 })
	if closed || dashed < 0 || !isCurve(vertices) {
		f.on("LWPOLYLINE", layer).polyline(vertices, closed)
		return
	}
	for _, dash := range dashesOf(vertices, f.Layers[dashed].Dashes) {
		f.on("LWPOLYLINE", layer).text(6, string(Continuous)).polyline(dash, false)
	}
}

func (t *tags) polyline(vertices []Vertex, closed bool) {
	flags := 128
	if closed {
		flags++
	}
	t.text(100, "AcDbPolyline").whole(90, len(vertices)).whole(70, flags)
	for _, v := range vertices {
		if t.flat(10, v.Point); v.Sweep != 0 {
			t.number(42, v.bulge())
		}
	}
}

// Fill blackens what an odd number of closed loops surround.
func (f *File) Fill(layer string, loops [][]Vertex) {
	if len(loops) == 1 && len(loops[0]) == 3 {
		if a, b, c := loops[0][0], loops[0][1], loops[0][2]; a.Sweep == 0 && b.Sweep == 0 && c.Sweep == 0 {
			f.entity("SOLID", layer, "AcDbTrace").point(10, a.Point).point(11, b.Point).point(12, c.Point).point(13, c.Point)
			return
		}
	}
	if len(loops) > 0 {
		f.region(layer, "SOLID|70|1", loops).whole(98, 0)
	}
}

// Hatch rules such a region with lines on a grid through the origin. LibreCAD knows a pattern only by its name, so it is ANSI31, turned and scaled.
func (f *File) Hatch(layer string, loops [][]Vertex, angle, pitch float64) {
	const ownAngle, ownPitch = 45, 3.175
	if step := drawing.Polar(pitch, angle+90); len(loops) > 0 {
		f.region(layer, "ANSI31|70|0", loops).number(52, math.Mod(angle-ownAngle+720, 180)).number(41, pitch/ownPitch).fixed("77|0|78|1").
			number(53, angle).fixed("43|0|44|0").number(45, step.X).number(46, step.Y).fixed("79|0|98|0")
	}
}

func (f *File) region(layer, pattern string, loops [][]Vertex) *tags {
	t := f.entity("HATCH", layer, "AcDbHatch").fixed("10|0|20|0|30|0|210|0|220|0|230|1|2|"+pattern+"|71|0").whole(91, len(loops))
	for _, loop := range loops {
		t.fixed("92|2|72|1|73|1").whole(93, len(loop))
		for _, v := range loop {
			t.flat(10, v.Point).number(42, v.bulge())
		}
		t.whole(97, 0)
	}
	return t.fixed("75|0|76|1")
}
