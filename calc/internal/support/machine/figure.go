package machine

import (
	"pryvid/calc/drawing"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The figure is laid out in ems, with the shaft's axis at y = 0. Lengths along it are in proportion.
const (
	left, right       = 3.5, 28.0
	rim, arrow        = 3.2, 2.2
	endR, seatR, hubR = 0.5, 0.7, 0.9
	ring              = seatR + 0.9
)

// stations are the places along the figure of the end's middle, the supports and the hubs.
type stations struct {
	end, a, near, far, b float64
	// scale is ems to a millimetre.
	scale float64
}

func (d *design) sketch() *drawing.Drawing {
	g := drawing.New(drawing.EmsAcross)
	tip, over, arm, length := d.sizes.EndLength.Num/2, d.Of(overhang), d.Of(hubArm), d.Of(span)
	at := stations{scale: (right - left) / (tip + over + length)}
	at.end = left + tip*at.scale
	at.a, at.b = at.end+over*at.scale, right
	at.near, at.far = at.a+arm*at.scale, at.b-arm*at.scale
	d.drawShaft(g, at)
	d.drawForces(g, at)

	const dimensions = -rim - 3.4
	dimension := func(from, to float64, q *sheet.Quantity) {
		g.DimH(drawing.P(from, dimensions+1.6), drawing.P(to, dimensions+1.6), dimensions, d.Line(q).Cell())
	}
	dimension(at.a, at.end, overhang)
	dimension(at.a, at.near, hubArm)
	if !hasOneHub(d) {
		dimension(at.near, at.far, width)
	}
	dimension(at.far, at.b, hubArm)
	d.drawDiagrams(g, at, dimensions-7)
	return g
}

func (d *design) drawShaft(g *drawing.Drawing, at stations) {
	box := func(fill drawing.Fill, from, to, radius float64) {
		g.Rect(drawing.Outline, fill, drawing.P(from, -radius), drawing.P(to, radius))
	}
	const half = 0.4
	hub := min(d.Of(hubLength)*at.scale/2, 1.2)
	if hasDrum(d) {
		box(drawing.Paper, at.near-hub, at.far+hub, rim)
	}
	for _, x := range []float64{at.near, at.far} {
		if hasDrum(d) {
			box(drawing.Paper, x-0.15, x+0.15, rim)
		} else {
			g.Poly(drawing.Outline, drawing.Paper, drawing.P(x, rim), drawing.P(x+0.3, rim-0.7), drawing.P(x+0.3, 0.7-rim),
				drawing.P(x, -rim), drawing.P(x-0.3, 0.7-rim), drawing.P(x-0.3, rim-0.7))
		}
		box(drawing.Paper, x-hub, x+hub, hubR+0.5)
	}
	for i, x := range []float64{at.a, at.b} {
		box(drawing.Paper, x-half, x+half, ring)
		for _, side := range []float64{-1, 1} {
			g.Circle(drawing.Thin, drawing.NoFill, drawing.P(x, side*(seatR+ring)/2), 0.27)
		}
		g.Text(drawing.P(x, ring+0.4), drawing.Middle, lang.Plain("AB"[i:i+1]))
	}
	shoulder := 2*at.end - left
	box(drawing.Tint, left, shoulder, endR)
	box(drawing.Tint, shoulder, at.b+half, seatR)
	box(drawing.Tint, at.a+half, at.b-half, hubR)
	g.Axis(drawing.P(left, 0), drawing.P(at.b+half, 0))
}

func (d *design) drawForces(g *drawing.Drawing, at stations) {
	share, hubs := lang.Join("", shaftLoad.Symbol, lang.Plain("/2")), []float64{at.near, at.far}
	if hasOneHub(d) {
		share, hubs = lang.Of(shaftLoad.Symbol), hubs[:1]
	}
	if at.far-at.near < 3 {
		share, hubs = lang.Of(shaftLoad.Symbol), []float64{(at.near + at.far) / 2}
	}
	for _, x := range hubs {
		g.Force(drawing.P(x, rim+arrow), drawing.P(x, rim), share)
	}
	// The overhung load has a head at either end, as it may act either way.
	g.Force(drawing.P(at.end, rim), drawing.P(at.end, endR), endLoad.Symbol)
	g.Arrow(drawing.Accent, drawing.P(at.end, rim-1), drawing.P(at.end, rim))
	if d.Axial != nil {
		g.Force(drawing.P(at.end-arrow, -ring), drawing.P(at.end, -ring), axial.Symbol)
		g.Line(drawing.Thin, drawing.P(at.end, -ring), drawing.P(at.end, -endR))
	}
	g.Force(drawing.P(at.a, -ring-arrow+0.3), drawing.P(at.a, -ring), reactionA.Symbol)
	g.Force(drawing.P(at.b, -ring-arrow+0.3), drawing.P(at.b, -ring), reactionB.Symbol)
}

func (d *design) drawDiagrams(g *drawing.Drawing, at stations, base float64) {
	const tall, low = 4.0, 1.6
	diagram := func(symbol lang.Symbol, base float64, outline ...drawing.Point) {
		g.Text(drawing.P(0, base-1.3), drawing.Start, sheet.WithUnit(symbol, torque))
		g.HatchAt(90, outline...)
		g.Poly(drawing.Accent, drawing.NoFill, outline...)
		g.Line(drawing.Outline, drawing.P(at.end, base), drawing.P(at.b, base))
	}
	outline, most := []drawing.Point{drawing.P(at.end, base)}, max(d.Of(momentA), d.Of(momentHub))
	for i, q := range []*sheet.Quantity{couple, momentA, momentHub, momentFar} {
		if line := d.Line(q); line != nil {
			top := drawing.P([...]float64{at.end, at.a, at.near, at.far}[i], base+tall*line.Num/most)
			outline = append(outline, top)
			g.Text(top.Add(drawing.P(0, 0.4)), [...]drawing.Anchor{drawing.End, drawing.End, drawing.Middle, drawing.Start}[i], line.Cell())
		}
	}
	diagram("M", base, append(outline, drawing.P(at.b, base))...)

	base -= low + 3.2
	outline = []drawing.Point{drawing.P(at.end, base), drawing.P(at.end, base+low), drawing.P(at.near, base+low), drawing.P(at.near, base)}
	if d.Word(member) == sprockets {
		outline = append(outline[:3], drawing.P(at.near, base+low/2), drawing.P(at.far, base+low/2), drawing.P(at.far, base))
	}
	diagram("T", base, outline...)
	g.Text(drawing.P((at.end+at.near)/2, base+low+0.4), drawing.Middle, d.Line(torque).Cell())
}
