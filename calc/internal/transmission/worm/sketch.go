package worm

import (
	"math"

	"pryvid/calc/drawing"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func writeSummary(s *sheet.Sheet) {
	s.Heading(lang.T("Параметри передачі", "The gear's parameters"))
	s.Summary(lang.T("Основні параметри черв’ячної передачі", "Main parameters of the worm gear"),
		distance, module, factor, starts, teeth, actual, shift, lead, wormPitch, wormOperating, wormTip, wormRoot, length,
		wheelPitch, wheelTip, wheelRoot, wheelRim, width, grade, sliding, etaMesh, selfLocking, torque, wheelForce, wormForce, radial)
	s.Figure(lang.T("Черв’ячна передача та сили, що діють на колесо ($F_a2$ = $F_t1$)", "The worm gear, and the forces on the wheel ($F_a2$ = $F_t1$)"),
		func() *drawing.Drawing { return draw(s) })
}

// sketch has the wheel's axis at y = 0. The front view is centred on x = 0.
type sketch struct {
	*drawing.Drawing
	s *sheet.Sheet
	// side is −1 with the worm below the wheel, and 1 with it above.
	side float64
}

func draw(s *sheet.Sheet) *drawing.Drawing {
	const margins = 12.5 // ems beside and between the views
	front := max(s.Of(wheelRim), 1.3*s.Of(length))
	end := max(s.Of(wormTip), s.Of(width))
	k := sketch{drawing.New((front + end) * drawing.EmsAcross / (drawing.EmsAcross - margins)), s, -1}
	k.ToScale = true
	if s.Line(position).Text == "above" {
		k.side = 1
	}
	k.front(front / 2)
	k.section(front/2+4.4*k.Em+end/2, end/2)
	return k.Drawing
}

// at is the point that lies so far from the wheel's axis toward the worm.
func (k sketch) at(x, toWorm float64) drawing.Point { return drawing.P(x, k.side*toWorm) }

func (k sketch) radius(q *sheet.Quantity) float64 { return k.s.Of(q) / 2 }

func (k sketch) size(q *sheet.Quantity) lang.Phrase { return k.s.Line(q).Cell() }

// across dimensions a width about x, clear of the edge that faces up (1) or down (−1).
func (k sketch) across(x, half, from, edge, facing float64, text lang.Phrase) {
	k.DimH(drawing.P(x-half, from), drawing.P(x+half, from), edge+(1.8*facing-0.5)*k.Em, text)
}

func (k sketch) force(from, to, labelAt drawing.Point, anchor drawing.Anchor, name lang.Symbol) {
	k.Arrow(drawing.Accent, from, to)
	k.Label(drawing.Label{At: labelAt.Add(drawing.P(0, -0.3*k.Em)), Text: name, Anchor: anchor, Accent: true})
}

// front looks along the wheel's axis.
func (k sketch) front(half float64) {
	a, m, centre := k.s.Of(distance), k.s.Of(module), drawing.P(0, 0)
	outer, tip, root, thread := k.radius(wheelRim), k.radius(wormTip), k.radius(wormRoot), k.radius(length)
	shaft := max(1.25*thread, 0.7*half)
	k.Circle(drawing.Outline, drawing.Tint, centre, outer)
	k.Rect(drawing.Outline, drawing.Paper, k.at(-shaft, a-0.85*root), k.at(shaft, a+0.85*root))
	k.Rect(drawing.Outline, drawing.Paper, k.at(-thread, a-tip), k.at(thread, a+tip))
	slant, pitch := k.s.Of(starts)*math.Pi*m/4, math.Pi*m
	for i := math.Floor(min((thread-slant)/pitch, 20)); i >= 0; i-- {
		for _, x := range []float64{-i * pitch, i * pitch} {
			k.Line(drawing.Thin, drawing.P(x-slant, k.side*a+tip), drawing.P(x+slant, k.side*a-tip))
		}
	}
	k.Circle(drawing.DashDot, drawing.NoFill, centre, k.radius(wheelPitch))
	k.Axis(k.at(-outer, 0), k.at(outer, 0))
	k.Axis(k.at(0, -outer), k.at(0, a+tip))
	k.Axis(k.at(-shaft, a), k.at(shaft, a))

	k.DimV(k.at(-shaft, a), k.at(-outer, 0), -half-1.3*k.Em, k.size(distance))
	edge := k.side * (a + tip)
	k.across(0, thread, edge, edge, k.side, k.size(length))

	pole := k.radius(wheelPitch)
	reach := max(0.85*outer, thread+k.Em)
	k.force(k.at(0, pole), k.at(reach, pole), k.at(reach+0.3*k.Em, pole-0.6*k.Em), drawing.Start, "F_t2")
	k.force(k.at(0, pole), k.at(0, 0.25*pole), k.at(0.5*k.Em, max(0.35*pole, 0.9*k.Em)), drawing.Start, "F_r")
}

// section cuts the wheel along its axis, and so the worm across its own.
func (k sketch) section(x, half float64) {
	a, m, b := k.s.Of(distance), k.s.Of(module), k.radius(width)
	outer, pole, centre := k.radius(wheelRim), k.radius(wheelPitch), k.at(x, a)
	// The throat and the roots are arcs about the worm's axis.
	profile := func(diameter *sheet.Quantity) []drawing.Point {
		const steps = 12
		r, points := a-k.radius(diameter), make([]drawing.Point, 0, steps+5)
		for i := range steps + 1 {
			dx := b * (2*float64(i)/steps - 1)
			points = append(points, k.at(x+dx, min(a-math.Sqrt(max(r*r-dx*dx, 0)), outer)))
		}
		return points
	}
	inner := max(k.radius(wheelRoot)-2*m, 0)
	k.Rect(drawing.Outline, drawing.Tint, k.at(x-b, -inner), k.at(x+b, inner))
	k.Mirror(k.at(x, 0), k.at(x+1, 0), func() {
		k.Poly(drawing.Outline, drawing.Paper, append(profile(wheelTip), k.at(x+b, inner), k.at(x-b, inner))...)
		k.Poly(drawing.Outline, drawing.Paper, append(profile(wheelRoot), k.at(x+b, inner), k.at(x-b, inner))...)
	})
	body := append(profile(wheelRoot), k.at(x+b, inner), k.at(x-b, inner))
	k.Hatch(body...)
	k.Hatch(drawing.Reflect(body, k.at(x, 0), k.at(x+1, 0))...)
	k.Circle(drawing.Outline, drawing.Paper, centre, k.radius(wormTip))
	k.Circle(drawing.Thin, drawing.Tint, centre, k.radius(wormRoot))
	k.Circle(drawing.DashDot, drawing.NoFill, centre, k.radius(wormPitch))
	k.Axis(k.at(x, -outer), k.at(x, a+k.radius(wormTip)))
	k.Axis(k.at(x-half, a), k.at(x+half, a))
	k.Axis(k.at(x-b, 0), k.at(x+b, 0))

	column := x + half + 1.7*k.Em
	k.DimV(k.at(x, pole), k.at(x, -pole), column, drawing.Diameter(k.size(wheelPitch)))
	k.DimV(k.at(x+b, outer), k.at(x+b, -outer), column+drawing.DimStep*k.Em, drawing.Diameter(k.size(wheelRim)))
	k.across(x, b, -k.side*outer, -k.side*outer, -k.side, k.size(width))
	k.across(x, k.radius(wormTip), k.side*a, k.side*(a+k.radius(wormTip)), k.side, drawing.Diameter(k.size(wormTip)))

	// With a right-hand thread and F_t2 to the right, the axial force turns round with the worm's side.
	aside := x - half - 1.6*k.Em
	from, to := k.at(x, pole), k.at(aside, pole)
	if k.side > 0 {
		from, to = to, from
	}
	k.force(from, to, k.at(aside+0.9*k.Em, pole-1.1*k.Em), drawing.End, "F_a2")
}
