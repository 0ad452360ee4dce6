// Package solid builds parts from prisms and turned shapes, and draws any view or section of them.
//
// A part is made once, as a Body. Its views, its mass and whether it runs into another all
// follow from where rays enter and leave it. Lengths are in millimetres, and Z is up.
package solid

import (
	"math"
	"slices"

	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drive/arrangement"
)

// Vec is a place or a direction in space.
type Vec = arrangement.Vec

// V makes a Vec.
func V(x, y, z float64) Vec { return Vec{X: x, Y: y, Z: z} }

// The axes of space.
var (
	X = V(1, 0, 0)
	Y = V(0, 1, 0)
	Z = V(0, 0, 1)
)

// Frame is a place with two unit directions at right angles. Its third is X × Y.
type Frame struct{ Origin, X, Y Vec }

// Z is the third direction.
func (f Frame) Z() Vec { return f.X.Cross(f.Y) }

// At is the point with these coordinates in the frame.
func (f Frame) At(p Vec) Vec { return f.Origin.Plus(f.towards(p)) }

func (f Frame) towards(d Vec) Vec { return f.X.Times(d.X).Plus(f.Y.Times(d.Y)).Plus(f.Z().Times(d.Z)) }

// Of gives a point's coordinates in the frame.
func (f Frame) Of(p Vec) Vec { return f.facing(p.Plus(f.Origin.Times(-1))) }

func (f Frame) facing(d Vec) Vec { return V(d.Dot(f.X), d.Dot(f.Y), d.Dot(f.Z())) }

// Along is a frame whose X is an axis, with Y upward if it can be.
func Along(origin, axis Vec) Frame {
	up := Z
	if math.Abs(axis.Z) > 0.999 {
		up = X
	}
	up = up.Plus(axis.Times(-up.Dot(axis)))
	return Frame{origin, axis, up.Times(1 / math.Sqrt(up.Dot(up)))}
}

// Solid is a profile that is drawn out along its frame's Z, or turned about its X.
type Solid struct {
	Frame   Frame
	Profile plane.Path
	// A prism lies between From and To.
	From, To float64
	turned   bool
	role     role
}

type role uint8

const (
	metal role = iota
	bare
	void
)

// Prism draws out a region of the frame's X and Y along its Z.
func Prism(f Frame, profile plane.Path, from, to float64) Solid {
	return Solid{Frame: f, Profile: profile, From: min(from, to), To: max(from, to)}
}

// Block is the upright box with the opposite corners a and b.
func Block(a, b Vec) Solid {
	return Prism(Frame{X: X, Y: Y}, plane.Rect(plane.P(a.X, a.Y), plane.P(b.X, b.Y)), a.Z, b.Z)
}

// Turned turns a region of (place along the axis, radius) about an axis.
func Turned(origin, axis Vec, profile plane.Path) Solid {
	return Solid{Frame: Along(origin, axis), Profile: profile, turned: true}
}

// Tube lies between two places on an axis and two diameters. With no bore it is a cylinder.
func Tube(origin, axis Vec, from, to, bore, outer float64) Solid {
	return Turned(origin, axis, plane.Rect(plane.P(from, bore/2), plane.P(to, outer/2)))
}

// Ball is a sphere.
func Ball(centre Vec, diameter float64) Solid {
	arc := plane.Arc(plane.Point{}, diameter/2, 0, 180)
	return Turned(centre, X, plane.Path{arc, plane.Line(arc.B, arc.A)})
}

// Texture is how a body shows where it is cut.
type Texture uint8

// The textures.
const (
	Metal Texture = iota
	Rubber
)

// Body is one piece of one material.
type Body struct {
	Texture Texture
	// Uncut bodies (shafts, keys, fasteners, balls) are shown whole by a plane through their middle,
	// unless it lies across their Axis. A ball has no Axis.
	Uncut bool
	Axis  Vec
	// Solids act in order: each adds to what is there, or takes from it.
	Solids []Solid
	Marks  []Mark
}

// Add adds material, and gives the body.
func (b *Body) Add(solids ...Solid) *Body { return b.with(metal, solids) }

// AddBare adds teeth or ribs, which are not hatched. Where they overlap other material, that is.
func (b *Body) AddBare(solids ...Solid) *Body { return b.with(bare, solids) }

// Cut takes material away from what has been added so far.
func (b *Body) Cut(solids ...Solid) *Body { return b.with(void, solids) }

func (b *Body) with(r role, solids []Solid) *Body {
	for _, s := range solids {
		if s.role = r; len(s.Profile) > 0 {
			b.Solids = append(b.Solids, s)
		}
	}
	return b
}

// Placed is a copy of a body that was made about the origin, put in a frame.
func (b *Body) Placed(f Frame) *Body {
	placed := *b
	placed.Axis, placed.Solids, placed.Marks = f.towards(b.Axis), slices.Clone(b.Solids), slices.Clone(b.Marks)
	into := func(own *Frame) { *own = Frame{f.At(own.Origin), f.towards(own.X), f.towards(own.Y)} }
	for i := range placed.Solids {
		into(&placed.Solids[i].Frame)
	}
	for i := range placed.Marks {
		into(&placed.Marks[i].frame)
	}
	return &placed
}

// Extent is an upright box in space.
type Extent struct{ Min, Max Vec }

var nowhere = Extent{V(math.Inf(1), math.Inf(1), math.Inf(1)), V(math.Inf(-1), math.Inf(-1), math.Inf(-1))}

// Union holds both.
func (e Extent) Union(o Extent) Extent {
	return Extent{V(min(e.Min.X, o.Min.X), min(e.Min.Y, o.Min.Y), min(e.Min.Z, o.Min.Z)), V(max(e.Max.X, o.Max.X), max(e.Max.Y, o.Max.Y), max(e.Max.Z, o.Max.Z))}
}

func (e Extent) common(o Extent) (both Extent, some bool) {
	both = Extent{V(max(e.Min.X, o.Min.X), max(e.Min.Y, o.Min.Y), max(e.Min.Z, o.Min.Z)), V(min(e.Max.X, o.Max.X), min(e.Max.Y, o.Max.Y), min(e.Max.Z, o.Max.Z))}
	return both, both.Min.X < both.Max.X && both.Min.Y < both.Max.Y && both.Min.Z < both.Max.Z
}

func (e Extent) flat() plane.Box { return plane.Box{Min: flat(e.Min), Max: flat(e.Max)} }

func flat(p Vec) plane.Point { return plane.P(p.X, p.Y) }

// extent holds the solid. It is the least that does if the solid stands square.
func (s *Solid) extent() Extent {
	box := s.Profile.Box()
	low, high := V(box.Min.X, box.Min.Y, s.From), V(box.Max.X, box.Max.Y, s.To)
	if r := box.Max.Y; s.turned {
		low, high = V(box.Min.X, -r, -r), V(box.Max.X, r, r)
	}
	all := Extent{s.Frame.Origin, s.Frame.Origin}
	for _, side := range [...][2]Vec{
		{s.Frame.X.Times(low.X), s.Frame.X.Times(high.X)}, {s.Frame.Y.Times(low.Y), s.Frame.Y.Times(high.Y)}, {s.Frame.Z().Times(low.Z), s.Frame.Z().Times(high.Z)},
	} {
		both := Extent{side[0], side[0]}.Union(Extent{side[1], side[1]})
		all = Extent{all.Min.Plus(both.Min), all.Max.Plus(both.Max)}
	}
	return all
}

// ExtentOf holds all that was added to bodies, whatever was then cut from it.
func ExtentOf(bodies ...*Body) Extent {
	all := nowhere
	for _, b := range bodies {
		for i := range b.Solids {
			if b.Solids[i].role != void {
				all = all.Union(b.Solids[i].extent())
			}
		}
	}
	return all
}
