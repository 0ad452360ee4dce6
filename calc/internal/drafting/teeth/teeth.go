// Package teeth is what a drawing shows and says of a gear's, a worm's or a worm wheel's teeth.
//
// Shapes are in the axial section, as (place on the shaft, radius).
package teeth

import (
	"math"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/sheet"
)

// pressure is the profile's angle.
const pressure = 20 * plane.Radians

// WormChamfer is the angle between a worm's end chamfer and its face.
const WormChamfer = 20

// OrZero is a line's number, or 0 for a line that the calculation does without.
func OrZero(line *sheet.Line) float64 {
	if line == nil {
		return 0
	}
	return line.Num
}

// Chamfer is that at 45° on the tips' ends of a cylindrical gear or a worm wheel: half a module, to half a millimetre.
func Chamfer(m layout.Member) float64 { return max(math.Floor(m.Pair.Module.Num)/2, 0.5) }

// Add gives a body the member's teeth, unhatched, and their pitch line. The metal under the roots is the caller's.
func Add(b *solid.Body, origin, axis solid.Vec, m layout.Member) *solid.Body {
	b.AddBare(solid.Turned(origin, axis, Band(m)))
	pitch := m.Tooth().Pitch
	switch {
	case m.Kind == layout.WormWheel:
		radius := m.Pair.Centres.Num - m.Pitch/2
		// It ends just past a face or the largest diameter, whichever it meets first.
		half := min(math.Asin(min(m.Width/2/radius, 1)), math.Acos(max(0, min(1, (WormAxis(m).Y-m.Tip/2)/radius))))/plane.Radians + 3
		return b.PitchArc(origin, axis, plane.Arc(WormAxis(m), radius, 270-half, 270+half))
	case m.Of.Operating != nil:
		// This is the cylinder that the wheel's pitch circle touches.
		pitch[0].Y, pitch[1].Y = m.Of.Operating.Num/2, m.Of.Operating.Num/2
	}
	return b.Pitch(origin, axis, pitch[0], pitch[1])
}

// Band is the region between the roots and the tips.
func Band(m layout.Member) plane.Path {
	t := m.Tooth()
	switch m.Kind {
	case layout.BevelPinion, layout.BevelWheel:
		// The tips' small ends are blunted, for a view does not see a rim that has no thickness.
		const blunt = 0.02
		back := func(to plane.Point) plane.Point {
			run := to.Sub(t.Tip[0])
			return t.Tip[0].Add(run.Mul(blunt / math.Abs(run.X)))
		}
		return plane.Polygon(t.Root[0], t.Root[1], t.Tip[1], back(t.Tip[1]), back(t.Root[0]))
	case layout.Worm:
		run := plane.P(min((m.Tip-m.Root)/2*math.Tan(WormChamfer*plane.Radians), m.Width/4), 0)
		return plane.Polygon(t.Root[0], t.Root[1], t.Tip[1].Sub(run), t.Tip[0].Add(run))
	case layout.WormWheel:
		return plane.Without(plane.Common(Blank(m, m.Root/4), Hollow(m, m.Root)), Hollow(m, m.Of.Throat.Num))
	}
	return Blank(m, m.Root/2)
}

// Blank is a cylindrical gear's or a worm wheel's face, chamfered, from a radius out to its largest diameter.
func Blank(m layout.Member, from float64) plane.Path {
	low, high, chamfer := m.At-m.Width/2, m.At+m.Width/2, Chamfer(m)
	return plane.Outline(plane.Sharp(low, from), plane.Sharp(high, from), plane.Bevelled(high, m.Tip/2, chamfer), plane.Bevelled(low, m.Tip/2, chamfer))
}

// WormAxis is where the worm crosses its wheel's section.
func WormAxis(wheel layout.Member) plane.Point { return plane.P(wheel.At, wheel.Pair.Centres.Num) }

// Hollow is the disc about the worm's axis that leaves its wheel a diameter in the mid-plane.
func Hollow(wheel layout.Member, diameter float64) plane.Path {
	return plane.Circle(WormAxis(wheel), wheel.Pair.Centres.Num-diameter/2)
}

// HandLines are the three thin lines that show the hand of an uncut gear or worm, or nil for straight teeth.
// They are in a view's coordinates, in which the face has a centre and its axis runs along a unit direction.
func HandLines(m layout.Member, centre, along plane.Point) (lines plane.Path) {
	if m.Hand == 0 && !m.Pair.Herringbone {
		return nil
	}
	view, angle := plane.Map{Origin: centre, X: along, Y: along.Left()}, OrZero(m.Pair.Helix)
	for i := -1.0; i <= 1; i++ {
		// With the axis level, a right hand falls to the right.
		if m.Kind == layout.Worm {
			top := plane.P(-m.Hand*m.Tip/2*math.Tan(angle*plane.Radians), m.Tip/2)
			middle := plane.P(m.Width*(0.2+0.04*i), 0)
			top.X = math.Copysign(min(math.Abs(top.X), 0.2*m.Width), top.X)
			lines = append(lines, plane.Line(middle.Add(top), middle.Sub(top)))
			continue
		}
		slope := drawing.Polar(1, angle)
		half, middle := plane.P(m.Width/2, min(m.Width/2*slope.Y/slope.X, 0.2*m.Root)), plane.P(0, i*min(0.06*m.Root, 4))
		if m.Pair.Herringbone {
			middle.Y -= half.Y / 2
			lines = append(lines, plane.Polyline(middle.Add(plane.P(-half.X, half.Y)), middle, middle.Add(half))...)
		} else {
			half.Y *= -m.Hand
			lines = append(lines, plane.Line(middle.Sub(half), middle.Add(half)))
		}
	}
	return view.Path(lines)
}
