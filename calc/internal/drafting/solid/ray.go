package solid

import (
	"math"
	"slices"

	"pryvid/calc/internal/drafting/plane"
)

// square is how far a cosine may be from 0 or 1 for two directions to count as square or parallel.
const square = 1e-9

// seen is a solid in a view's coordinates, where every ray runs along Z.
type seen struct {
	Solid
	z      Vec
	bounds Extent
}

func see(s Solid, view Frame) seen {
	s.Frame = Frame{view.Of(s.Frame.Origin), view.facing(s.Frame.X), view.facing(s.Frame.Y)}
	return seen{s, s.Frame.Z(), s.extent()}
}

// The surfaces of a prism that are no edge of its profile.
const (
	nearEnd = -1
	farEnd  = -2
)

// hit is where a ray meets the surface that an edge of a solid's profile makes.
type hit struct {
	depth float64
	on    *seen
	edge  int
}

// probe casts rays. It keeps its working room from one to the next.
type probe struct {
	crossings []plane.Crossing
	hits      []hit
	inside    []bool
}

// pierce appends the pairs of points at which the ray through p enters and leaves a solid.
func (r *probe) pierce(s *seen, p plane.Point) {
	f := &s.Frame
	from := V(p.X-f.Origin.X, p.Y-f.Origin.Y, -f.Origin.Z)
	o, d := V(from.Dot(f.X), from.Dot(f.Y), from.Dot(s.z)), V(f.X.Z, f.Y.Z, s.z.Z)
	switch {
	case !s.turned:
		r.piercePrism(s, o, d)
	case math.Abs(d.X) > 1-square:
		r.crossings = s.Profile.Crossings(r.crossings[:0], plane.P(o.X, math.Sqrt(o.Y*o.Y+o.Z*o.Z)), plane.P(math.Copysign(1, d.X), 0))
		for _, c := range r.crossings {
			r.hits = append(r.hits, hit{c.At, s, c.Edge})
		}
	case math.Abs(d.X) < square:
		middle, off := -(o.Y*d.Y + o.Z*d.Z), o.Y*d.Z-o.Z*d.Y
		r.crossings = s.Profile.Crossings(r.crossings[:0], plane.P(o.X, 0), plane.P(0, 1))
		for _, c := range r.crossings {
			if half := c.At*c.At - off*off; half > 1e-12 {
				half = math.Sqrt(half)
				r.hits = append(r.hits, hit{middle - half, s, c.Edge}, hit{middle + half, s, c.Edge})
			}
		}
	default:
		r.pierceAslant(s, o, d)
	}
}

func (r *probe) piercePrism(s *seen, o, d Vec) {
	near, far := hit{math.Inf(-1), s, nearEnd}, hit{math.Inf(1), s, farEnd}
	if math.Abs(d.Z) > square {
		a, b := (s.From-o.Z)/d.Z, (s.To-o.Z)/d.Z
		near.depth, far.depth = min(a, b), max(a, b)
	} else if o.Z < s.From || o.Z > s.To {
		return
	}
	if math.Abs(d.Z) > 1-square {
		if s.Profile.Contains(flat(o)) {
			r.hits = append(r.hits, near, far)
		}
		return
	}
	speed := math.Sqrt(1 - d.Z*d.Z)
	r.crossings = s.Profile.Crossings(r.crossings[:0], flat(o), flat(d).Mul(1/speed))
	for i := 1; i < len(r.crossings); i += 2 {
		in, out := hit{r.crossings[i-1].At / speed, s, r.crossings[i-1].Edge}, hit{r.crossings[i].At / speed, s, r.crossings[i].Edge}
		if in.depth < near.depth {
			in = near
		}
		if out.depth > far.depth {
			out = far
		}
		if in.depth < out.depth {
			r.hits = append(r.hits, in, out)
		}
	}
}

// pierceAslant takes each edge of a turned profile for its chord, which makes a cone or a ring.
func (r *probe) pierceAslant(s *seen, o, d Vec) {
	first := len(r.hits)
	for i, e := range s.Profile {
		if math.Abs(e.B.X-e.A.X) < plane.Same {
			t := (e.A.X - o.X) / d.X
			if radius := math.Hypot(o.Y+t*d.Y, o.Z+t*d.Z); (radius > e.A.Y) != (radius > e.B.Y) {
				r.hits = append(r.hits, hit{t, s, i})
			}
			continue
		}
		slope := (e.B.Y - e.A.Y) / (e.B.X - e.A.X)
		radius, growth := e.A.Y+slope*(o.X-e.A.X), slope*d.X
		a, b, c := d.Y*d.Y+d.Z*d.Z-growth*growth+1e-13, o.Y*d.Y+o.Z*d.Z-radius*growth, o.Y*o.Y+o.Z*o.Z-radius*radius
		if b*b <= a*c {
			continue
		}
		q := -(b + math.Copysign(math.Sqrt(b*b-a*c), b))
		for _, t := range [...]float64{q / a, c / q} {
			if x := o.X + t*d.X; (x > e.A.X) != (x > e.B.X) {
				r.hits = append(r.hits, hit{t, s, i})
			}
		}
	}
	if (len(r.hits)-first)%2 == 1 {
		r.hits = r.hits[:first]
	}
}

// normal is a unit normal, of either sense, at a hit of the ray through p.
func (h hit) normal(p plane.Point) Vec {
	s := h.on
	if h.edge < 0 {
		return s.z
	}
	at := s.Frame.Of(V(p.X, p.Y, h.depth))
	if !s.turned {
		n := s.Profile[h.edge].Left(flat(at))
		return s.Frame.towards(V(n.X, n.Y, 0))
	}
	out := plane.P(at.Y, at.Z)
	n := s.Profile[h.edge].Left(plane.P(at.X, out.Len()))
	out = out.Unit().Mul(n.Y)
	return s.Frame.towards(V(n.X, out.X, out.Y))
}

// span is a length of a ray inside one sort of a body's material.
type span struct {
	in   hit
	out  float64
	role role
}

// thinnest is the least difference of depth that tells two bodies, or a solid and a plane, apart.
const thinnest = 1e-3

// spans appends in order the lengths of the ray through p that lie inside a body's solids.
func (r *probe) spans(to []span, solids []seen, p plane.Point) []span {
	r.hits = r.hits[:0]
	var room [24]*seen
	met := room[:0]
	for i := range solids {
		if s := &solids[i]; s.bounds.Min.X <= p.X && p.X <= s.bounds.Max.X && s.bounds.Min.Y <= p.Y && p.Y <= s.bounds.Max.Y && (len(met) > 0 || s.role != void) {
			known := len(r.hits)
			if r.pierce(s, p); len(r.hits) > known {
				met = append(met, s)
			}
		}
	}
	hits := r.hits
	for i := 1; i < len(hits); i++ {
		for j := i; j > 0 && hits[j].depth < hits[j-1].depth; j-- {
			hits[j], hits[j-1] = hits[j-1], hits[j]
		}
	}
	r.inside = append(r.inside[:0], make([]bool, len(met))...)
	was, now := void, void
	var cause hit
	for i, h := range hits {
		at, before := slices.Index(met, h.on), now
		r.inside[at], now = !r.inside[at], void
		for j, s := range met {
			if r.inside[j] && (s.role != bare || now == void) {
				now = s.role
			}
		}
		if now != before {
			cause = h
		}
		// Only faces that coincide are passed over: just inside a sharp outline the material is very thin too.
		if now == was || i+1 < len(hits) && hits[i+1].depth-h.depth < plane.Same {
			continue
		}
		if was != void {
			to[len(to)-1].out = cause.depth
		}
		if was = now; now != void {
			to = append(to, span{cause, cause.depth, now})
		}
	}
	return to
}
