package casing

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// eyes casts a rib with a hole on each end of the lid.
func (b *builder) eyes() {
	for _, end := range bothSides {
		if !b.eye(end) {
			b.noRoom(lang.T("вушка", "a lifting eye"))
		}
	}
}

// lidSite is a point of the lid's outline, with the way out of it.
type lidSite struct{ at, out plane.Point }

// shoulders lists the places on one end's half of the lid that are clear of the flange, the farthest up and out first.
func (b *builder) shoulders(end float64) (sites []lidSite) {
	middle, way := pt(b.hull.Box().Centre().X, b.split+1), pt(end, 0.8)
	for _, e := range b.hull {
		steps := min(math.Ceil(2*e.Len()/b.lidWall), 100)
		for i := 0.5; i < steps; i++ {
			at := e.At(i / steps)
			out := e.Left(at)
			if out.Dot(at.Sub(middle)) < 0 {
				out = out.Mul(-1)
			}
			if out.Y > 0.1 && end*(at.X-middle.X) > 0 && at.Y > b.split+b.Housing.Sizes.LidFlange.Num+2*b.lidWall {
				sites = append(sites, lidSite{at, out})
			}
		}
	}
	slices.SortStableFunc(sites, func(p, q lidSite) int { return cmp.Compare(q.at.Dot(way), p.at.Dot(way)) })
	return sites
}

// eye stands as near to the main plane as it can, so that the reducer hangs level.
func (b *builder) eye(end float64) bool {
	// A short housing has smaller eyes than its wall would give it.
	const leastHole = 12
	hole := math.Round(min(3*b.lidWall, max(leastHole, (b.high.Y-b.low.Y)/12)))
	thickness := math.Round(hole * 2.5 / 3)
	sites := b.shoulders(end)
	for _, x := range around(b.main, b.low.X+thickness/2, b.high.X-thickness/2, b.lidWall) {
		for _, s := range sites {
			centre := s.at.Add(s.out.Mul(hole/2 + 1))
			at := solid.V(x, centre.X, centre.Y)
			if b.cover.Contains(centre) || b.cover.Distance(centre) < hole || !b.eyeIsClear(at, s.out, thickness, hole) {
				continue
			}
			// The rib runs out into the wall on both sides of its hole.
			discs := []plane.Disc{{Centre: centre, Radius: hole}}
			for _, side := range bothSides {
				discs = append(discs, plane.Disc{Centre: b.nearestOnLid(s.at.Add(s.out.Left().Mul(side * 1.6 * hole)))})
			}
			b.lid.outer.AddBare(solid.Prism(sideways, plane.Without(plane.Hull(discs...), b.cover), x-thickness/2, x+thickness/2))
			b.lid.holes.Cut(solid.Tube(at, solid.X, -thickness/2, thickness/2, 0, hole)).Centre(at, solid.X, -thickness/2, thickness/2, hole)
			b.taken.addRod(at, solid.X, -thickness/2, thickness/2, 2*hole)
			return true
		}
	}
	return false
}

// eyeIsClear tries the eye's hole, and its rim on the side away from the lid.
func (b *builder) eyeIsClear(at solid.Vec, out plane.Point, thickness, hole float64) bool {
	for degrees := -90.0; degrees <= 90; degrees += 30 {
		rim := plane.Turn(plane.Point{}, degrees).Point(out).Mul(hole - thickness/2 + 1)
		if !b.taken.free(at.Plus(solid.V(0, rim.X, rim.Y)), 0.6*thickness) {
			return false
		}
	}
	return b.taken.free(at, hole/2)
}

// nearestOnLid is the point of the lid's outside that is nearest to another, no lower than the flange.
func (b *builder) nearestOnLid(p plane.Point) (nearest plane.Point) {
	least, flange := math.Inf(1), b.split+b.Housing.Sizes.LidFlange.Num
	for _, e := range b.hull {
		steps := min(math.Ceil(e.Len()/2), 200)
		for i := 0.0; i <= steps; i++ {
			if at := e.At(i / steps); at.Y >= flange-2 && at.Sub(p).Len() < least {
				nearest, least = at, at.Sub(p).Len()
			}
		}
	}
	return nearest
}
