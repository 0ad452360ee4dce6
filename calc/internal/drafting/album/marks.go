package album

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/catalogs/lang"
)

var pens = [...]paper.Pen{
	drawing.Outline: paper.Thick, drawing.Accent: paper.Thick, drawing.Thin: paper.Thin, drawing.Faint: paper.Faint,
	drawing.DashDot: paper.Chain, drawing.Hidden: paper.Dashed,
}

// capitalsPerEm is the tallest lettering that stays within the room of a figure's label.
const capitalsPerEm = 0.7

// marksOf draws a figure with so many millimetres of paper to its unit.
func marksOf(d *drawing.Drawing, scale float64, l lang.Lang) (m paper.Marks) {
	zoom := plane.Zoom(scale)
	for _, shape := range d.Shapes {
		path := zoom.Path(pathOf(shape))
		switch shape.Fill {
		case drawing.Ink, drawing.AccentFill:
			m.Fills = append(m.Fills, path)
		case drawing.Paper, drawing.Tint:
			m = uncovered(m, path)
		case drawing.NoFill:
		}
		if shape.Pen != drawing.NoPen {
			m.Stroke(pens[shape.Pen], path)
		}
	}
	height := min(capitalsPerEm*d.Em*scale, paper.Large)
	if height > paper.Normal && height < paper.Large {
		height = paper.Normal
	}
	for _, label := range d.Labels {
		text, room := label.Text, d.LabelBox(label, l)
		if view, ok := text.(layout.Enlarged); ok {
			view.Times *= scale
			text = view
		}
		width, angle := room.Width(), 0.0
		if label.Vertical {
			width, angle = room.Height(), 90
		}
		words := paper.Set(text, l, height)
		if len(words.Texts) > 0 && words.Width > scale*(width+0.3*d.Em) {
			words = paper.Fit(text, l, height, scale*(width+0.3*d.Em))
		}
		m.Add(words.From(plane.P(-words.Width*float64(label.Anchor)/2, 0)).Turned(label.At.Mul(scale), angle))
	}
	return m
}

// uncovered cuts away what a region covers, since nothing on a sheet hides anything.
func uncovered(m paper.Marks, cover plane.Path) (left paper.Marks) {
	for _, s := range m.Strokes {
		left.Stroke(s.Pen, s.Path.Outside(cover))
	}
	for _, fill := range m.Fills {
		if fill.Box().Overlaps(cover.Box()) {
			fill = plane.Without(fill, cover)
		}
		if len(fill) > 0 {
			left.Fills = append(left.Fills, fill)
		}
	}
	return left
}

func pathOf(s drawing.Shape) plane.Path {
	switch {
	case s.Radius > 0:
		return plane.Circle(s.Points[0], s.Radius)
	case s.Closed:
		return plane.Polygon(s.Points...)
	}
	return plane.Polyline(s.Points...)
}
