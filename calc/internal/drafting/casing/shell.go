package casing

import (
	"math"
	"slices"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
)

// The casting radii, in walls.
const innerRadius, outerRadius = 0.5, 1.5

// proud is how far a machined face stands out of the casting, in millimetres.
const proud = 4

// plan is the cavity's outline from above, grown all round.
func (b *builder) plan(by, radius float64) plane.Path {
	return rounded(pt(b.low.X-by, b.low.Y-by), pt(b.high.X+by, b.high.Y+by), radius)
}

// shells makes the walls: the base is a box, and the lid follows what turns.
func (b *builder) shells() {
	b.base.outer.Add(solid.Prism(upward, b.plan(b.Wall, outerRadius*b.Wall), b.low.Z-b.Wall, b.split))
	b.base.cavity.Cut(solid.Prism(upward, b.plan(0, innerRadius*b.Wall), b.low.Z, b.split))

	discs := b.lidDiscs()
	b.hollow, b.hull = b.above(discs, 0), b.above(discs, b.lidWall)
	wall, top := b.lidWall, b.hull.Box().Max.Y
	b.lid.outer.Add(solid.Prism(sideways, b.hull, b.low.X-wall, b.high.X+wall))
	b.lid.outer.Cut(b.coves(b.low.X-wall, b.high.X+wall, top, -outerRadius*wall, b.low.Y-wall, b.high.Y+wall))
	b.lid.cavity.Cut(solid.Prism(sideways, b.hollow, b.low.X, b.high.X))
	if ends := b.hollow.Crossings(nil, pt(0, top-wall-innerRadius*wall), pt(1, 0)); len(ends) == 2 {
		b.lid.inner.Add(b.coves(b.low.X, b.high.X, top-wall, -innerRadius*wall, ends[0].At, ends[1].At))
	}
	b.base.inner.Add(b.coves(b.low.X, b.high.X, b.low.Z, innerRadius*b.Wall, b.low.Y, b.high.Y))
}

// coves fill the two corners that a level makes with the sides at left and right, between two places along Y. They rise by a radius, or fall.
func (b *builder) coves(left, right, level, rise, from, to float64) solid.Solid {
	cove := func(x, run float64) plane.Path {
		p, q := pt(x+run, level), pt(x, level+rise)
		return append(plane.Polyline(q, pt(x, level), p), plane.Bend(p, q, pt(p.X, q.Y)))
	}
	return slab(solid.X, solid.V(0, (from+to)/2, 0), to-from, append(cove(left, math.Abs(rise)), cove(right, -math.Abs(rise))...))
}

// above is the part over the split of the hull round discs that are grown by a wall.
func (b *builder) above(discs []plane.Disc, wall float64) plane.Path {
	grown := slices.Clone(discs)
	for i := range grown {
		grown[i].Radius += wall
	}
	hull := plane.Hull(grown...)
	box := hull.Box().Grow(1)
	return plane.Common(hull, plane.Rect(pt(box.Min.X, b.split), box.Max))
}

// lidDiscs are what the lid's inside must hold, seen along X.
func (b *builder) lidDiscs() (discs []plane.Disc) {
	r, top := innerRadius*b.lidWall, b.split+b.Housing.Sizes.LidFlange.Num+2*b.lidWall
	corner := func(y, z float64) plane.Disc {
		return plane.Disc{Centre: pt(max(b.low.Y+r, min(y, b.high.Y-r)), z-r), Radius: r}
	}
	for i := range b.Shafts {
		sh := &b.Shafts[i]
		radius, from, to := b.envelope(i)
		switch y, z := sh.Origin.Y, sh.Origin.Z; {
		case z+radius <= b.split:
		case lengthwise(sh):
			discs = append(discs, corner(y+from, z+radius), corner(y+to, z+radius))
		default:
			radius = max(r, min(radius, y-b.low.Y, b.high.Y-y))
			// Over a small shaft the lid rises past the pads and their nuts.
			past := min(b.split+b.Housing.Sizes.Pad.Num+3*b.tie.thread, b.high.Z)
			discs = append(discs, plane.Disc{Centre: pt(y, max(z, math.Round(past-radius))), Radius: radius})
		}
	}
	for _, end := range [...]float64{b.low.Y, b.high.Y} {
		if !slices.ContainsFunc(discs, func(d plane.Disc) bool { return math.Abs(d.Centre.X-end) < d.Radius+b.lidWall/2 }) {
			discs = append(discs, corner(end, top))
		}
		discs = append(discs, corner(end, b.split-b.lidWall))
	}
	var highest plane.Disc
	for _, d := range discs {
		if d.Centre.Y+d.Radius >= top {
			top, highest = d.Centre.Y+d.Radius, d
		}
	}
	// A roof that is nearly level is made level.
	for _, d := range discs {
		if short := top - d.Centre.Y - d.Radius; short > plane.Same && short < 0.08*math.Abs(d.Centre.X-highest.Centre.X) {
			discs = append(discs, plane.Disc{Centre: d.Centre.Add(pt(0, short)), Radius: d.Radius})
		}
	}
	// The inspection lid needs a flat.
	need := max(b.leastPlate(), min(b.plateLength(), math.Round(0.4*(b.high.Y-b.low.Y))))
	if !slices.ContainsFunc(flats(plane.Hull(discs...), 0), func(e plane.Edge) bool {
		return b.leavingEyes(e, b.lidWall, 0).Len() >= max(b.leastPlate(), 0.8*need)
	}) {
		y := highest.Centre.X
		discs = append(discs, corner(y-need/2-1, top), corner(y+need/2+1, top))
	}
	return discs
}

// flats are the straight pieces of an outline that face upward, and have at least a length.
func flats(outline plane.Path, length float64) (found plane.Path) {
	const steepest = 50
	middle := outline.Box().Centre()
	for _, e := range outline {
		if e.A.X > e.B.X {
			e = e.Reversed()
		}
		if way := e.B.Sub(e.A); e.Straight() && e.Len() >= length && math.Abs(plane.Heading(way)) < steepest && plane.Cross(way, middle.Sub(e.A)) < plane.Same &&
			max(e.A.Y, e.B.Y) > outline.Box().Min.Y+1 {
			found = append(found, e)
		}
	}
	return found
}

// envelope is the radius that the lid keeps from a shaft, and the places on it between which it does.
func (b *builder) envelope(shaft int) (radius, from, to float64) {
	sh := &b.Shafts[shaft]
	from, to = math.Inf(1), math.Inf(-1)
	for _, m := range sh.Members {
		radius, from, to = max(radius, m.Tip/2+b.Gap), min(from, m.At-m.Width/2-b.Gap), max(to, m.At+m.Width/2+b.Gap)
	}
	for i := range b.Housing.Seats {
		s := &b.Housing.Seats[i]
		if s.Shaft != shaft {
			continue
		}
		radius, from, to = max(radius, s.Bore/2+b.Gap), min(from, s.Mouth-b.Gap), max(to, s.Mouth+b.Gap)
		switch {
		case s.Partition && s.OnSplit:
			radius = max(radius, b.keeperReach(s)+b.Gap)
		case lengthwise(sh) && !s.Partition:
			radius = max(radius, math.Ceil(s.Boss/2-b.lidWall+2))
		}
	}
	return radius, from, to
}

// roof is the height of an outline of the lid at a place along Y.
func (b *builder) roof(outline plane.Path, y float64) float64 {
	if crossings := outline.Crossings(nil, pt(y, 0), pt(0, 1)); len(crossings) > 0 {
		return crossings[len(crossings)-1].At
	}
	return b.split
}

// halves gives the base with the sign of its side of the split, and then the lid.
func (b *builder) halves(each func(c *casting, side float64)) {
	each(&b.base, -1)
	each(&b.lid, 1)
}

// across is the frame of a profile about a shaft, which is drawn out between places on it.
func across(sh *layout.Shaft) solid.Frame {
	return solid.Frame{Origin: sh.Origin, X: sh.Across(), Y: solid.Z}
}

// segment is the part on one side of the split of a circle about a shaft.
func (b *builder) segment(sh *layout.Shaft, diameter, side float64) plane.Path {
	r, level := diameter/2, b.split-sh.Origin.Z
	switch {
	case side*level >= r:
		return nil
	case side*level <= -r:
		return plane.Circle(plane.Point{}, r)
	}
	half := math.Acos(side*level/r) / plane.Radians
	first, second := plane.Arc(plane.Point{}, r, side*90-half, side*90), plane.Arc(plane.Point{}, r, side*90, side*90+half)
	if half <= 90+plane.Same {
		whole := plane.Arc(plane.Point{}, r, side*90-half, side*90+half)
		return plane.Path{whole, plane.Line(whole.B, whole.A)}
	}
	return plane.Path{first, second, plane.Line(second.B, first.A)}
}
