package plane

import (
	"math"
	"slices"
)

// Crossing is where a line meets the edge with that index, At a distance along the line.
type Crossing struct {
	At   float64
	Edge int
}

// aside keeps a line off the corners that it would otherwise hit exactly.
const aside = 1.37e-7

// Crossings appends in order where a region's outline meets the line through origin along a unit direction.
// The region holds the line from the first to the second, from the third to the fourth, and so on.
func (path Path) Crossings(to []Crossing, origin, direction Point) []Crossing {
	first, across := len(to), direction.Left()
	origin = origin.Add(across.Mul(aside))
	level, start := origin.Dot(across), origin.Dot(direction)
	for i := range path {
		e := &path[i]
		if e.Sweep == 0 {
			if a, b := e.A.Dot(across)-level, e.B.Dot(across)-level; (a > 0) != (b > 0) {
				from := e.A.Dot(direction)
				to = append(to, Crossing{from + (e.B.Dot(direction)-from)*a/(a-b) - start, i})
			}
			continue
		}
		if off := e.Centre.Dot(across) - level; math.Abs(off) < e.Radius {
			middle, half := e.Centre.Dot(direction)-start, math.Sqrt(e.Radius*e.Radius-off*off)
			for _, at := range [...]float64{middle - half, middle + half} {
				if e.spans(origin.Add(direction.Mul(at))) {
					to = append(to, Crossing{at, i})
				}
			}
		}
	}
	// There are few, and this is the innermost loop of every view.
	for i := first + 1; i < len(to); i++ {
		for j := i; j > first && to[j].At < to[j-1].At; j-- {
			to[j], to[j-1] = to[j-1], to[j]
		}
	}
	return to[:len(to)-(len(to)-first)%2]
}

// Contains reports whether a point lies in the region.
func (path Path) Contains(p Point) (inside bool) {
	var room [16]Crossing
	for _, c := range path.Crossings(room[:0], p, P(1, 0)) {
		inside = inside != (c.At > 0)
	}
	return inside
}

// Chords gives the pieces inside the region of parallel lines, a pitch apart on a grid through the origin.
func (path Path) Chords(degrees, pitch float64) (chords Path) {
	along := Turn(Point{}, degrees).X
	across := along.Left()
	box := Turn(Point{}, -degrees).Path(path).Box()
	var found []Crossing
	for row := math.Ceil(box.Min.Y / pitch); row*pitch < box.Max.Y; row++ {
		origin := across.Mul(row * pitch)
		found = path.Crossings(found[:0], origin, along)
		for i := 1; i < len(found); i += 2 {
			chords = append(chords, Polyline(origin.Add(along.Mul(found[i-1].At)), origin.Add(along.Mul(found[i].At)))...)
		}
	}
	return chords
}

// Area is that of a region whose loops all have it on one side.
func (path Path) Area() (area float64) {
	for _, e := range path {
		sweep := e.Sweep * Radians
		area += Cross(e.A, e.B)/2 + e.Radius*e.Radius*(sweep-math.Sin(sweep))/2
	}
	return math.Abs(area)
}

// Len is the length of all the edges.
func (path Path) Len() (length float64) {
	for _, e := range path {
		length += e.Len()
	}
	return length
}

// Distance is that from a point to the nearest edge.
func (path Path) Distance(p Point) float64 {
	nearest := math.Inf(1)
	for _, e := range path {
		nearest = min(nearest, e.Distance(p))
	}
	return nearest
}

// Inner gives points well inside a region, each with its distance from the outline, the deepest first.
func (path Path) Inner() (found []Disc) {
	const lines = 9
	for _, run := range path.Runs() {
		box := run.Box()
		for i := range 2 * lines {
			share := (float64(i/2) + 0.5) / lines
			origin, along := P(0, box.Min.Y+share*box.Height()), P(1, 0)
			if i%2 == 1 {
				origin, along = P(box.Min.X+share*box.Width(), 0), P(0, 1)
			}
			for pair := range slices.Chunk(path.Crossings(nil, origin, along), 2) {
				if p := origin.Add(along.Mul((pair[0].At + pair[1].At) / 2)); Holds(box, p) {
					found = append(found, Disc{p, path.Distance(p)})
				}
			}
		}
	}
	slices.SortStableFunc(found, func(a, b Disc) int { return order(b.Radius, a.Radius) })
	return found
}

func order(a, b float64) int {
	switch {
	case a < b:
		return -1
	case a > b:
		return 1
	}
	return 0
}

// Loops chains edges, which all have a region on their left, into its closed loops.
func Loops(edges Path) (loops Path) {
	left := slices.Clone(edges)
	for len(left) > 0 {
		start := len(loops)
		loops, left = append(loops, left[len(left)-1]), left[:len(left)-1]
		for {
			end := loops[len(loops)-1].B
			gap := loops[start].A.Sub(end)
			next, nearest := -1, gap.Dot(gap)-Same*Same
			for i := range left {
				if gap = left[i].A.Sub(end); gap.Dot(gap) < nearest {
					next, nearest = i, gap.Dot(gap)
				}
			}
			if next < 0 {
				break
			}
			loops = loops.onTo(left[next].A)
			loops, left[next] = append(loops, left[next]), left[len(left)-1]
			left = left[:len(left)-1]
		}
		loops = loops.onTo(loops[start].A)
	}
	return loops
}

// onTo makes the path end exactly at a point.
func (path Path) onTo(p Point) Path {
	last := &path[len(path)-1]
	switch gap := last.B.Sub(p).Len(); {
	case gap > 0 && gap < joint && last.Straight():
		last.B = p
	case gap > 1e-9:
		return append(path, Line(last.B, p))
	}
	return path
}

// Combine is the region of the points that keep accepts, given whether a and b hold them.
func Combine(a, b Path, keep func(inA, inB bool) bool) Path {
	var kept Path
	for pieces := range Split(slices.Concat(a, b)) {
		for _, e := range pieces {
			p, q := e.Sides()
			if left, right := keep(a.Contains(p), b.Contains(p)), keep(a.Contains(q), b.Contains(q)); left && !right {
				kept = kept.Extended(e)
			} else if right && !left {
				kept = kept.Extended(e.Reversed())
			}
		}
	}
	return Loops(kept)
}

// Union holds what either region does.
func Union(a, b Path) Path { return Combine(a, b, func(inA, inB bool) bool { return inA || inB }) }

// Common holds what both regions do.
func Common(a, b Path) Path { return Combine(a, b, func(inA, inB bool) bool { return inA && inB }) }

// Without holds what a does and b does not.
func Without(a, b Path) Path { return Combine(a, b, func(inA, inB bool) bool { return inA && !inB }) }
