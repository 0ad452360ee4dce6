package pdf

import (
	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// plotter paints a drawing, black on white.
type plotter struct {
	*canvas
	origin    drawing.Point
	scale, em float64
}

// picture paints a drawing this high, with the middle of its foot at (x, y).
func (c *canvas) picture(pic *picture, l lang.Lang, x, y, height float64) {
	scale := height / pic.bounds.Height()
	foot := drawing.P(pic.bounds.Centre().X, pic.bounds.Min.Y)
	p := plotter{c, drawing.P(x, y).Sub(foot.Mul(scale)), scale, scale * pic.drawing.Em}
	c.op("q 1 j")
	pen := drawing.NoPen
	for _, shape := range pic.drawing.Shapes {
		if shape.Pen != pen && shape.Pen != drawing.NoPen {
			pen = shape.Pen
			c.op("w [", pen.Width()*p.em)
			for _, dash := range pen.Dashes() {
				c.op("", dash*p.em)
			}
			c.op("] 0 d")
			// A viewer draws no line thinner than a pixel, so a grid must be grey as well.
			if pen == drawing.Faint {
				c.op("0.5 G")
			} else {
				c.op("0 G")
			}
		}
		p.shape(shape)
	}
	c.op("Q")
	for _, label := range pic.drawing.Labels {
		p.label(label, l)
	}
}

func (p plotter) at(point drawing.Point) drawing.Point { return p.origin.Add(point.Mul(p.scale)) }

func (p plotter) shape(shape drawing.Shape) {
	if len(shape.Points) == 0 || shape.Pen == drawing.NoPen && shape.Fill == drawing.NoFill {
		return
	}
	switch shape.Fill {
	case drawing.Paper:
		p.op("1 g")
	case drawing.Tint:
		p.op("0.9 g")
	case drawing.Ink, drawing.AccentFill:
		p.op("0 g")
	case drawing.NoFill:
	}
	p.outline(shape)
	switch {
	case shape.Fill == drawing.NoFill:
		p.op("S")
	case shape.Pen == drawing.NoPen:
		p.op("f")
	default:
		p.op("B")
	}
}

func (p plotter) outline(shape drawing.Shape) {
	if shape.Radius > 0 {
		p.circle(p.at(shape.Points[0]), shape.Radius*p.scale)
		return
	}
	operator := "m"
	for _, point := range shape.Points {
		point = p.at(point)
		p.op(operator, point.X, point.Y)
		operator = "l"
	}
	if shape.Closed {
		p.op("h")
	}
}

func (p plotter) circle(centre drawing.Point, radius float64) {
	const handle = 0.5523 // of the cubic curve nearest to a quarter circle
	from := drawing.P(radius, 0)
	p.op("m", centre.X+radius, centre.Y)
	for range 4 {
		to := from.Left()
		a, b, end := centre.Add(from).Add(to.Mul(handle)), centre.Add(to).Add(from.Mul(handle)), centre.Add(to)
		p.op("c", a.X, a.Y, b.X, b.Y, end.X, end.Y)
		from = to
	}
	p.op("h")
}

func (p plotter) label(label drawing.Label, l lang.Lang) {
	line, at, _ := p.fonts.Label(label, l, p.em, p.at(label.At))
	if label.Vertical {
		p.upwards(line, at.X, at.Y)
	} else {
		p.line(line, at.X, at.Y)
	}
}
