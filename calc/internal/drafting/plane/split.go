package plane

import (
	"cmp"
	"iter"
	"math"
	"slices"
)

const (
	// Same is the distance within which two points are one.
	Same = 2e-5
	// beside is how far from an edge its two sides are looked at.
	beside = 10 * Same
	// joint is the widest gap between edges that follow each other.
	joint = 5e-3
)

// Sides gives a point just to the left of the edge, and one just to its right.
func (e Edge) Sides() (left, right Point) {
	// Not the middle, where edges of a symmetric part would touch.
	p := e.At(0.46)
	step := e.Left(p).Mul(beside)
	return p.Add(step), p.Sub(step)
}

// Meets appends the points at which two edges cross or touch.
func (e Edge) Meets(to []Point, o Edge) []Point {
	var found [2]Point
	switch {
	case e.Straight() && o.Straight():
		run, other := e.B.Sub(e.A), o.B.Sub(o.A)
		turn := Cross(run, other)
		if turn*turn < 1e-18*run.Dot(run)*other.Dot(other) || turn == 0 {
			return to
		}
		if p := e.At(Cross(o.A.Sub(e.A), other) / turn); e.reaches(p) && o.reaches(p) {
			return append(to, p)
		}
		return to
	case o.Straight():
		return o.Meets(to, e)
	case e.Straight():
		along := e.B.Sub(e.A).Unit()
		foot := e.A.Add(along.Mul(o.Centre.Sub(e.A).Dot(along)))
		off := foot.Sub(o.Centre).Len()
		if off > o.Radius+Same {
			return to
		}
		found = pair(foot, along, o.Radius, off)
	default:
		apart := o.Centre.Sub(e.Centre)
		d := apart.Len()
		if d < Same || d > e.Radius+o.Radius+Same || d < math.Abs(e.Radius-o.Radius)-Same {
			return to
		}
		off := (d*d + e.Radius*e.Radius - o.Radius*o.Radius) / (2 * d)
		found = pair(e.Centre.Add(apart.Mul(off/d)), apart.Mul(1/d).Left(), e.Radius, math.Abs(off))
	}
	for _, p := range found {
		if e.reaches(p) && o.reaches(p) {
			to = append(to, p)
		}
	}
	return to
}

// pair gives the ends of a circle's chord that lies off its centre. A tangent's are one point.
func pair(middle, along Point, radius, off float64) [2]Point {
	if radius-off < 1e-9 {
		return [2]Point{middle, middle}
	}
	half := along.Mul(math.Sqrt(radius*radius - off*off))
	return [2]Point{middle.Add(half), middle.Sub(half)}
}

// reaches reports whether a point of the edge's line or circle lies on the edge.
func (e *Edge) reaches(p Point) bool {
	a, b := p.Sub(e.A), p.Sub(e.B)
	if a.Dot(a) < Same*Same || b.Dot(b) < Same*Same {
		return true
	}
	if e.Straight() {
		return a.Dot(b) < 0
	}
	return e.spans(p)
}

// carrier names the line or circle that an edge lies on.
type carrier [3]int64

// stretch is an edge as an interval of its carrier: of length along a line, or of angle.
type stretch struct {
	on       carrier
	from, to float64
	edge     Edge
}

// grid rounds with an offset, so that no round size falls between two cells.
func grid(v, cell float64) int64 { return int64(math.Floor(v/cell + 0.3819)) }

func stretches(to []stretch, e Edge) []stretch {
	if e.Len() < Same {
		return to
	}
	if e.Straight() {
		along := e.B.Sub(e.A).Unit()
		if along.Dot(P(0.9, 0.4359)) < 0 {
			e, along = e.Reversed(), along.Mul(-1)
		}
		return append(to, stretch{carrier{grid(Heading(along), 1e-6), grid(Cross(along, e.A), Same), -1}, e.A.Dot(along), e.B.Dot(along), e})
	}
	if e.Sweep < 0 {
		e = e.Reversed()
	}
	// Arcs are kept within the upper or the lower half of their circle.
	from := math.Mod(Heading(e.A.Sub(e.Centre))+360+1e-9, 360) - 1e-9
	for half := range 4 {
		start := 180 * float64(half)
		if a, b := max(from, start), min(from+e.Sweep, start+180); (b-a)*Radians*e.Radius > Same {
			turn := 360 * float64(half/2)
			to = append(to, stretch{carrier{grid(e.Centre.X, Same), grid(e.Centre.Y, Same), 2*grid(e.Radius, Same) + int64(half%2)}, a - turn, b - turn, Arc(e.Centre, e.Radius, a, b)})
		}
	}
	return to
}

// Merged gives the same lines with those that overlap or continue each other made one.
func Merged(edges Path) Path {
	all := make([]stretch, 0, len(edges))
	for _, e := range edges {
		all = stretches(all, e)
	}
	sorted := make([]*stretch, len(all))
	for i := range all {
		sorted[i] = &all[i]
	}
	slices.SortFunc(sorted, func(a, b *stretch) int {
		if a.on != b.on {
			return cmp.Or(cmp.Compare(a.on[0], b.on[0]), cmp.Compare(a.on[1], b.on[1]), cmp.Compare(a.on[2], b.on[2]))
		}
		return order(a.from, b.from)
	})
	merged := make(Path, 0, len(all))
	var open *stretch
	for _, s := range sorted {
		switch {
		case open == nil || s.on != open.on || s.from > open.to+Same:
			merged, open = append(merged, s.edge), s
		case s.to > open.to:
			last := &merged[len(merged)-1]
			if open.to, last.B = s.to, s.edge.B; !last.Straight() {
				last.Sweep = open.to - open.from
			}
		}
	}
	return merged
}

// Split merges edges, and gives each as its pieces between the points where others meet it. The pieces last until the next are given.
func Split(edges Path) iter.Seq[Path] {
	edges = Merged(edges)
	boxes, sorted := make([]Box, len(edges)), make([]int, len(edges))
	for i, e := range edges {
		boxes[i], sorted[i] = e.Box().Grow(Same), i
	}
	slices.SortFunc(sorted, func(a, b int) int { return cmp.Or(order(boxes[a].Min.X, boxes[b].Min.X), a-b) })
	stops := make([][]Point, len(edges))
	for at, i := range sorted {
		for _, j := range sorted[at+1:] {
			if boxes[j].Min.X > boxes[i].Max.X {
				break
			}
			if boxes[j].Min.Y <= boxes[i].Max.Y && boxes[i].Min.Y <= boxes[j].Max.Y {
				known := len(stops[i])
				stops[i] = edges[i].Meets(stops[i], edges[j])
				stops[j] = append(stops[j], stops[i][known:]...)
			}
		}
	}
	return func(yield func(Path) bool) {
		var pieces Path
		for i, e := range edges {
			if pieces = e.parted(pieces[:0], stops[i]); !yield(pieces) {
				return
			}
		}
	}
}

// PartedAt cuts an edge of at most half a turn at some of its points, which it sorts.
func (e Edge) PartedAt(stops []Point) Path { return e.parted(make(Path, 0, len(stops)+1), stops) }

func (e Edge) parted(pieces Path, stops []Point) Path {
	chord := e.B.Sub(e.A)
	slices.SortFunc(stops, func(p, q Point) int { return order(p.Dot(chord), q.Dot(chord)) })
	rest := e
	for _, p := range stops {
		if a, b := p.Sub(rest.A), p.Sub(e.B); a.Dot(a) < beside*beside || b.Dot(b) < beside*beside {
			continue
		}
		piece := Line(rest.A, p)
		if !e.Straight() {
			piece = Bend(rest.A, p, e.Centre)
			piece.Radius, piece.Sweep = e.Radius, math.Copysign(piece.Sweep, e.Sweep)
		}
		pieces, rest.A, rest.Sweep = append(pieces, piece), p, rest.Sweep-piece.Sweep
	}
	return append(pieces, rest)
}

// Extended appends a piece, or lengthens the last edge if the piece continues it at either end.
func (path Path) Extended(e Edge) Path {
	if len(path) == 0 {
		return append(path, e)
	}
	last := &path[len(path)-1]
	same := last.Centre == e.Centre && last.Radius == e.Radius && last.Sweep*e.Sweep >= 0 && math.Abs(last.Sweep+e.Sweep) <= 180+1e-6
	if a, b := last.B.Sub(last.A), e.B.Sub(e.A); same && e.Straight() {
		same = a.Dot(b) > 0 && math.Abs(Cross(a, b)) < 1e-7*a.Dot(b)
	}
	switch {
	case same && last.B == e.A:
		last.B = e.B
	case same && last.A == e.B:
		last.A = e.A
	default:
		return append(path, e)
	}
	last.Sweep += e.Sweep
	return path
}
