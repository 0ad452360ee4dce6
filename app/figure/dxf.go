package figure

import (
	"strings"

	"pryvid/app/internal/dxf"
	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// layers has that of each pen.
var layers = [...]dxf.Layer{
	drawing.NoPen:   {Name: "TEXT", Colour: 7, Weight: 0.25},
	drawing.Outline: {Name: "OUTLINE", Colour: 7, Weight: 0.6},
	drawing.Thin:    {Name: "THIN", Colour: 8, Weight: 0.3},
	drawing.DashDot: {Name: "AXES", Colour: 1, Weight: 0.3, Type: dxf.Chain},
	drawing.Hidden:  {Name: "HIDDEN", Colour: 8, Weight: 0.3, Type: dxf.Dashed},
	drawing.Accent:  {Name: "FORCES", Colour: 5, Weight: 0.6},
	drawing.Faint:   {Name: "GRID", Colour: 9, Weight: 0.13},
}

// capHeight is the share of the em that CAD programs call a text's height.
const capHeight = 0.7

// DXF writes a drawing at full scale, a unit being a millimetre. Only ink is
// filled there, so lines that a part covers in other formats are seen.
func DXF(d *drawing.Drawing, l lang.Lang) []byte {
	scaled := layers
	for pen := range scaled {
		for _, dash := range drawing.Pen(pen).Dashes() {
			scaled[pen].Dashes = append(scaled[pen].Dashes, dash*d.Em)
		}
	}
	f := dxf.New(dxf.Setup{Layers: scaled[:], Extents: d.Bounds(l)})
	for _, shape := range d.Shapes {
		shapeToDXF(f, shape)
	}
	for _, label := range d.Labels {
		var words strings.Builder
		for _, span := range label.Text.Spans(l) {
			words.WriteString(span.Text + span.Sub)
		}
		text := dxf.Text{At: label.At, Words: words.String(), Height: capHeight * d.Em, Anchor: label.Anchor}
		if label.Vertical {
			text.Angle = 90
		}
		f.Text(layers[drawing.NoPen].Name, text)
	}
	return f.Bytes()
}

func shapeToDXF(f *dxf.File, s drawing.Shape) {
	loop := dxf.Corners(s.Points)
	if s.Radius > 0 {
		across := drawing.P(s.Radius, 0)
		loop = []dxf.Vertex{{Point: s.Points[0].Add(across), Sweep: 180}, {Point: s.Points[0].Sub(across), Sweep: 180}}
	}
	if pen, inked := map[drawing.Fill]drawing.Pen{drawing.Ink: drawing.Thin, drawing.AccentFill: drawing.Accent}[s.Fill]; inked {
		f.Fill(layers[pen].Name, [][]dxf.Vertex{loop})
	}
	switch layer := layers[s.Pen].Name; {
	case s.Pen == drawing.NoPen:
	case s.Radius > 0:
		f.Circle(layer, s.Points[0], s.Radius)
	case len(s.Points) == 2:
		f.Line(layer, s.Points[0], s.Points[1])
	default:
		f.Polyline(layer, loop, s.Closed)
	}
}
