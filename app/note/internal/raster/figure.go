package raster

import (
	"pryvid/app/internal/dash"
	"pryvid/app/note/internal/typeset"
	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// Figure paints a drawing this high, which its Bounds fill.
func Figure(d *drawing.Drawing, l lang.Lang, height float64, fonts *typeset.Fonts) *Picture {
	bounds := d.Bounds(l)
	scale := height / bounds.Height()
	p, em := New(scale*bounds.Width(), height, fonts), scale*d.Em
	at := func(point drawing.Point) drawing.Point { return point.Sub(bounds.Min).Mul(scale) }
	var path []drawing.Point
	for _, shape := range d.Shapes {
		path = path[:0]
		for _, point := range shape.Points {
			path = append(path, at(point))
		}
		if len(path) > 0 {
			p.shape(shape, path, scale, em)
		}
	}
	for _, label := range d.Labels {
		line, start, along := fonts.Label(label, l, em, at(label.At))
		p.Text(line, start, along)
	}
	return p
}

func (p *Picture) shape(s drawing.Shape, path []drawing.Point, scale, em float64) {
	if s.Radius > 0 {
		const sides = 120
		centre := path[0]
		path = nil
		for i := range sides {
			path = append(path, centre.Add(drawing.Polar(scale*s.Radius, 360*float64(i)/sides)))
		}
	}
	if s.Fill != drawing.NoFill {
		p.trace(path...)
		p.fill([...]float32{drawing.Paper: paper, drawing.Tint: tint, drawing.Ink: ink, drawing.AccentFill: ink}[s.Fill])
	}
	if s.Closed {
		path = append(path, path[0])
	}
	switch dashes := s.Pen.Dashes(); {
	case dashes != nil:
		p.dashed(s.Pen.Width()*em, path, dashes, em)
	case s.Pen != drawing.NoPen:
		p.Stroke(s.Pen.Width()*em, path...)
	}
}

func (p *Picture) dashed(width float64, path []drawing.Point, pattern []float64, em float64) {
	for from, to := range dash.Along(path, pattern, em) {
		p.Stroke(width, from, to)
	}
}
