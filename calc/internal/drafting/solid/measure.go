package solid

import (
	"math"

	"pryvid/calc/internal/drafting/plane"
)

// scatter gives the i-th of points that fill a box evenly without lining up (the R2 sequence).
func scatter(box plane.Box, i int) plane.Point {
	const plastic = 1.324717957244746
	_, x := math.Modf(0.5 + float64(i)/plastic)
	_, y := math.Modf(0.5 + float64(i)/(plastic*plastic))
	return box.Min.Add(plane.P(x*box.Width(), y*box.Height()))
}

// Volume is in cubic millimetres. That of one solid is exact; otherwise it is
// found by so many rays, of which 4,000 give it to about 1 %. Teeth count half, for their gaps.
func (b *Body) Volume(rays int) (volume float64) {
	if len(b.Solids) == 1 && b.Solids[0].role == metal {
		return b.Solids[0].volume()
	}
	p, r := pieceOf(b, Frame{X: X, Y: Z}), new(probe)
	box := p.bounds.flat()
	var spans []span
	for i := range rays {
		spans = r.spans(spans[:0], p.solids, scatter(box, i))
		for _, s := range spans {
			volume += (s.out - s.in.depth) / float64(1+s.role)
		}
	}
	return volume * box.Width() * box.Height() / float64(rays)
}

func (s *Solid) volume() (volume float64) {
	if !s.turned {
		return s.Profile.Area() * (s.To - s.From)
	}
	for _, e := range s.Profile {
		for _, c := range plane.Polyline(e.Points(2)...) {
			volume += (c.B.X - c.A.X) * (c.A.Y*c.A.Y + c.A.Y*c.B.Y + c.B.Y*c.B.Y)
		}
	}
	return math.Pi / 3 * math.Abs(volume)
}

// Clash looks with so many rays for a point more than a depth inside the material of both bodies. Teeth in mesh do not clash.
func Clash(a, b *Body, depth float64, rays int) (at Vec, found bool) {
	if _, meet := ExtentOf(a).common(ExtentOf(b)); !meet {
		return Vec{}, false
	}
	r := new(probe)
	var first, second []span
	for _, view := range [...]Frame{{X: X, Y: Y}, {X: Y, Y: Z}, {X: Z, Y: X}} {
		p, q := pieceOf(a, view), pieceOf(b, view)
		both, _ := p.bounds.common(q.bounds)
		for i := range rays / 3 {
			point := scatter(both.flat(), i)
			first, second = r.spans(first[:0], p.solids, point), r.spans(second[:0], q.solids, point)
			for _, s := range first {
				for _, t := range second {
					if in, out := max(s.in.depth, t.in.depth), min(s.out, t.out); out-in > 2*depth && (s.role != bare || t.role != bare) {
						if at = view.At(V(point.X, point.Y, (in+out)/2)); a.holdsAround(at, depth) && b.holdsAround(at, depth) {
							return at, true
						}
					}
				}
			}
		}
	}
	return Vec{}, false
}

// Holds reports whether a point lies in the body's material.
func (b *Body) Holds(p Vec) bool {
	for _, s := range new(probe).spans(nil, pieceOf(b, Frame{X: X, Y: Y}).solids, flat(p)) {
		if s.in.depth < p.Z && p.Z < s.out {
			return true
		}
	}
	return false
}

func (b *Body) holdsAround(p Vec, depth float64) bool {
	for _, way := range [...]Vec{X, Y, Z} {
		if !b.Holds(p.Plus(way.Times(depth))) || !b.Holds(p.Plus(way.Times(-depth))) {
			return false
		}
	}
	return true
}
