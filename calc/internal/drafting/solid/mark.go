package solid

import (
	"math"

	"pryvid/calc/internal/drafting/plane"
)

// Mark is a conventional line of a body: an axis, a pitch line or a thread's root.
type Mark struct {
	frame Frame
	// line is turned about the frame's X, as a solid's profile is.
	line plane.Edge
	// reach is the length of an axis's cross, from its middle.
	reach float64
	thin  bool
}

// Centre adds the axis of something round with this diameter. From the end it is a cross.
func (b *Body) Centre(origin, axis Vec, from, to, diameter float64) *Body {
	b.Marks = append(b.Marks, Mark{frame: Along(origin, axis), line: plane.Line(plane.P(from, 0), plane.P(to, 0)), reach: diameter / 2})
	return b
}

// Pitch adds a pitch surface between two points of (place, radius). From the end it is the larger circle.
func (b *Body) Pitch(origin, axis Vec, from, to plane.Point) *Body {
	b.Marks = append(b.Marks, Mark{frame: Along(origin, axis), line: plane.Line(from, to)})
	return b
}

// PitchArc adds a hollow pitch surface, a worm wheel's. From the end it is the circle through the arc's middle.
func (b *Body) PitchArc(origin, axis Vec, arc plane.Edge) *Body {
	b.Marks = append(b.Marks, Mark{frame: Along(origin, axis), line: arc})
	return b
}

// Thread adds the thin line of a thread or of splines. It shows from the side, where the body itself does.
func (b *Body) Thread(origin, axis Vec, from, to, diameter float64) *Body {
	b.Marks = append(b.Marks, Mark{frame: Along(origin, axis), line: plane.Line(plane.P(from, diameter/2), plane.P(to, diameter/2)), thin: true})
	return b
}

func (m Mark) in(view Frame) plane.Path {
	origin, axis := flat(view.Of(m.frame.Origin)), view.facing(m.frame.X)
	if math.Abs(axis.Z) > 1-square {
		switch x, y := plane.P(m.reach, 0), plane.P(0, m.reach); {
		case m.thin:
			return nil
		case m.reach > 0:
			return plane.Path{plane.Line(origin.Sub(x), origin.Add(x)), plane.Line(origin.Sub(y), origin.Add(y))}
		case !m.line.Straight():
			return plane.Circle(origin, m.line.At(0.5).Y)
		}
		return plane.Circle(origin, max(m.line.A.Y, m.line.B.Y))
	}
	aside := plane.Map{Origin: origin, X: flat(axis), Y: flat(axis).Unit().Left()}
	return plane.Path{aside.Edge(m.line), aside.Edge(plane.Flip.Edge(m.line))}
}
