package bevel

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

type point = drawing.Point

var pt = drawing.P

// sketcher draws the axial section. The cones' apex is the origin, with the
// pinion to its left and the wheel below it.
type sketcher struct {
	*drawing.Drawing
	s *sheet.Sheet
	// outer and inner are the distances from the apex to the ends of the teeth.
	outer, inner float64
}

func sketch(s *sheet.Sheet) *drawing.Drawing {
	d := drawing.New(1.42 * s.Of(tip2))
	d.ToScale = true
	k := sketcher{d, s, s.Of(coneDistance), s.Of(coneDistance) - s.Of(width)}
	pole := pt(-s.Of(pitch2)/2, -s.Of(pitch1)/2)
	floor := k.member(pt(0, -1), pole.Unit(), 45)
	back := k.member(pt(-1, 0), pole.Unit(), 135)

	row := -floor - 2.6*d.Em
	d.DimH(pole, pt(-pole.X, pole.Y), row, drawing.Diameter(s.Line(pitch2).Cell()))
	d.DimV(pole, pt(pole.X, -pole.Y), -back-1.5*d.Em, drawing.Diameter(s.Line(pitch1).Cell()))
	free := pt(-pole.X, pole.Y).Unit()
	k.alongCone(free, k.inner, s.Of(module)+1.2*d.Em, s.Line(width).Cell())
	k.alongCone(free, 0, s.Of(module)+4.2*d.Em, s.Line(coneDistance).Cell())

	k.forces(pole.Unit().Mul((k.outer+k.inner)/2), 2.2*d.Em)
	k.legend(row - 2.2*d.Em)
	return d
}

// member draws a gear by the directions of its axis and of its pitch line, and
// gives the distance from the apex to its back.
func (k sketcher) member(axis, pitch point, hatch float64) float64 {
	var apex point
	onAxis := func(p point) point { return axis.Mul(p.Dot(axis)) }
	outward := pitch.Mul(axis.Dot(pitch)).Sub(axis).Unit().Mul(k.s.Of(module))
	// at is a point at a distance along the pitch line and a height in outer modules.
	at := func(distance, height float64) point {
		return pitch.Mul(distance).Add(outward.Mul(height * distance / k.outer))
	}
	const dedendum, rim = -1.2, -2.6
	heel, toe := at(k.outer, rim), at(k.inner, dedendum)
	half := []point{onAxis(toe), toe, at(k.outer, dedendum), heel, onAxis(heel)}
	mirrored := drawing.Reflect(half, apex, axis)
	body := []point{toe, half[2], heel, mirrored[3], mirrored[2], mirrored[1]}
	k.Poly(drawing.Outline, drawing.Paper, body...)
	k.HatchAt(hatch, body...)
	k.Mirror(apex, axis, func() {
		k.Poly(drawing.Outline, drawing.Tint, toe, at(k.inner, 1), at(k.outer, 1), at(k.outer, dedendum))
		k.Line(drawing.DashDot, apex, at(k.outer, 0))
	})
	k.Axis(apex, onAxis(heel))
	return heel.Dot(axis)
}

// alongCone dimensions a pitch line from a distance to its outer end, on a line lifted off it.
func (k sketcher) alongCone(direction point, from, lift float64, text lang.Phrase) {
	up := direction.Left()
	ends := [2]point{direction.Mul(from), direction.Mul(k.outer)}
	middle := ends[0].Add(ends[1]).Mul(0.5).Add(up.Mul(lift))
	for _, end := range ends {
		k.Line(drawing.Thin, end, end.Add(up.Mul(lift+0.35*k.Em)))
		k.Arrow(drawing.Thin, middle, end.Add(up.Mul(lift)))
	}
	// A level label over a sloping line is moved until its lower left corner is clear.
	label := drawing.Label{At: middle.Add(up.Mul(0.5 * k.Em)), Text: text, Anchor: drawing.Middle}
	label.At = label.At.Add(up.Mul(up.X * k.TextWidth(text) / 2))
	k.Label(label)
}

// forces draws those on the pinion; the tangential one points at the reader.
func (k sketcher) forces(at point, length float64) {
	k.Arrow(drawing.Accent, at, at.Add(pt(-length, 0)))
	k.Arrow(drawing.Accent, at, at.Add(pt(0, length)))
	k.Circle(drawing.Accent, drawing.Paper, at, 0.4*k.Em)
	k.Circle(drawing.NoPen, drawing.AccentFill, at, 0.14*k.Em)
}

// legend lists the teeth, and names the forces on a copy of their arrows.
func (k sketcher) legend(y float64) {
	line := k.s.Line
	k.Text(pt(0, y), drawing.Middle, lang.Join("; ", line(module), line(toothstrength.PinionTeeth), line(wheelTeeth)))
	k.Text(pt(0, y-1.6*k.Em), drawing.Middle, lang.Join("; ", line(cone1), line(cone2)))
	at, length := pt(0.5*k.Em, y-5.4*k.Em), 2.4*k.Em
	k.forces(at, length)
	name := func(q *sheet.Quantity, offset point, anchor drawing.Anchor) {
		k.Label(drawing.Label{At: at.Add(offset), Text: line(q), Anchor: anchor, Accent: true})
	}
	name(axial, pt(-length-0.4*k.Em, -0.3*k.Em), drawing.End)
	name(radial, pt(0.8*k.Em, length-0.8*k.Em), drawing.Start)
	name(toothstrength.Tangential, pt(0.8*k.Em, -0.3*k.Em), drawing.Start)
}
