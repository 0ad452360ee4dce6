package cylindrical

import (
	"math"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const degree = math.Pi / 180

var pt = drawing.P

// sketcher draws the end view over the plan. The pitch point is at x = 0, and
// the middle of the plan at y = 0.
type sketcher struct {
	*drawing.Drawing
	s *sheet.Sheet
	// pinion and wheel are the x of the axes.
	pinion, wheel float64
}

func sketch(s *sheet.Sheet) *drawing.Drawing {
	d := drawing.New(1.34 * (s.Of(distance) + (s.Of(tip1)+s.Of(tip2))/2))
	d.ToScale = true
	k := sketcher{d, s, -s.Of(pitch1) / 2, s.Of(pitch2) / 2}
	top := s.Of(pinionWidth) / 2
	row := top + 3.4*d.Em
	level := row + 2.2*d.Em + max(s.Of(tip1), s.Of(tip2))/2
	k.endView(level)
	k.plan()
	d.DimH(pt(k.pinion, top), pt(k.wheel, top), row, s.Line(distance).Cell())
	k.legend(-top - 4.6*d.Em)
	return d
}

func (k sketcher) diameter(q *sheet.Quantity) lang.Phrase {
	return drawing.Diameter(k.s.Line(q).Cell())
}

func (k sketcher) endView(y float64) {
	pinion, wheel, pole := pt(k.pinion, y), pt(k.wheel, y), pt(0, y)
	small, large := k.s.Of(tip1)/2, k.s.Of(tip2)/2
	k.Circle(drawing.Outline, drawing.Tint, wheel, large)
	k.Circle(drawing.Outline, drawing.Tint, pinion, small)
	k.Circle(drawing.Outline, drawing.NoFill, wheel, large)
	k.Circle(drawing.DashDot, drawing.NoFill, pinion, -k.pinion)
	k.Circle(drawing.DashDot, drawing.NoFill, wheel, k.wheel)
	k.Axis(pt(k.pinion-small, y), pt(k.wheel+large, y))
	k.Axis(pt(k.pinion, y-small), pt(k.pinion, y+small))
	k.Axis(pt(k.wheel, y-large), pt(k.wheel, y+large))

	onPinion, onWheel := pinion.Add(drawing.Polar(small, 245)), wheel.Add(drawing.Polar(large, 55))
	k.Leader(onPinion, pt(onPinion.X-0.3*k.Em, y-small-1.9*k.Em), k.diameter(tip1))
	k.Leader(onWheel, pt(onWheel.X+0.8*k.Em, y+large+0.2*k.Em), k.diameter(tip2))
	k.Rotation(pinion, small+0.9*k.Em, 105, 165, lang.Symbol("ω_1"))

	tangent := pole.Add(pt(0, 6*k.Em))
	k.Arrow(drawing.Accent, pole, tangent)
	k.name(toothstrength.Tangential, tangent.Add(pt(-0.4*k.Em, -0.2*k.Em)), drawing.End)
	k.Arrow(drawing.Accent, pole, pole.Add(pt(3.4*k.Em, 0)))
	k.name(radial, pole.Add(pt(2.9*k.Em, 0.8*k.Em)), drawing.Middle)
}

func (k sketcher) name(force *sheet.Quantity, at drawing.Point, anchor drawing.Anchor) {
	k.Label(drawing.Label{At: at, Text: force.Symbol, Anchor: anchor, Accent: true})
}

func (k sketcher) plan() {
	small, large := k.s.Of(tip1)/2, k.s.Of(tip2)/2
	long, short := k.s.Of(pinionWidth)/2, k.s.Of(wheelWidth)/2
	left, right := k.pinion-small, k.wheel+large
	k.Rect(drawing.Outline, drawing.Tint, pt(k.wheel-large, -short), pt(right, short))
	k.Rect(drawing.Outline, drawing.Tint, pt(left, -long), pt(k.pinion+small, long))
	for _, x := range []float64{2 * k.pinion, 0, 2 * k.wheel} {
		k.Line(drawing.DashDot, pt(x, -long), pt(x, long))
	}
	k.Axis(pt(k.pinion, -long), pt(k.pinion, long))
	k.Axis(pt(k.wheel, -short), pt(k.wheel, short))
	k.toothLines(short)

	row := -long - 2.4*k.Em
	k.DimH(pt(0, -long), pt(2*k.pinion, -long), row, k.diameter(pitch1))
	k.DimH(pt(0, -long), pt(2*k.wheel, -short), row, k.diameter(pitch2))
	k.DimV(pt(left, -long), pt(left, long), left-1.3*k.Em, k.s.Line(pinionWidth).Cell())
	k.DimV(pt(right, -short), pt(right, short), right+2.2*k.Em, k.s.Line(wheelWidth).Cell())
	if k.s.Of(axial) > 0 {
		head := pt(0, long+2.4*k.Em)
		k.Arrow(drawing.Accent, pt(0, 0), head)
		k.name(axial, head.Add(pt(0.5*k.Em, -1.1*k.Em)), drawing.Start)
	}
}

// toothLines are the three thin lines of GOST 2.402. They lean so that the axial force is as drawn.
func (k sketcher) toothLines(half float64) {
	lean := min(half*math.Tan(k.s.Of(helix)*degree), 0.3*k.wheel)
	for i := -1.0; i <= 1; i++ {
		x := 1.45*k.wheel + 0.45*i*k.Em
		if k.s.Line(teethKind).Text == herringbone {
			k.Line(drawing.Thin, pt(x-lean/2, -half), pt(x+lean/2, 0), pt(x-lean/2, half))
		} else {
			k.Line(drawing.Thin, pt(x+lean, -half), pt(x-lean, half))
		}
	}
}

func (k sketcher) legend(y float64) {
	line := k.s.Line
	teeth := []lang.Phrase{line(module), line(toothstrength.PinionTeeth), line(wheelTeeth)}
	forces := []lang.Phrase{line(toothstrength.Tangential), line(radial)}
	if k.s.Of(helix) > 0 {
		teeth = append(teeth, line(helix))
	}
	if k.s.Of(axial) > 0 {
		forces = append(forces, line(axial))
	}
	middle := k.pinion + k.wheel
	k.Text(pt(middle, y), drawing.Middle, lang.Join("; ", teeth...))
	k.Label(drawing.Label{At: pt(middle, y-1.6*k.Em), Text: lang.Join("; ", forces...), Anchor: drawing.Middle, Accent: true})
}
