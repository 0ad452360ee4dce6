package casing

import (
	"math"

	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// fin is an upright cooling rib at a place along the sides, between two heights.
type fin struct {
	on             *casting
	side, y        float64
	from, to, wall float64
}

// coolingRibs stands upright ribs on the sides, as far apart as still gives the area that the calculation counts on.
func (b *builder) coolingRibs() {
	need := b.Housing.Service.RibArea * 1e6
	if need <= 0 {
		return
	}
	height, thickness := 4*b.Wall, b.Housing.Sizes.Rib.Num
	var fins []fin
	area := 0.0
	for _, walls := range [...]float64{8, 6, 5, 4, 3} {
		fins, area = b.fins(walls*b.Wall, height), 0
		for _, f := range fins {
			area += 2 * height * (f.to - f.from)
		}
		if area >= need {
			break
		}
	}
	if area < need {
		b.Notices = append(b.Notices, lang.T("На боках корпусу вміщується {0} м² ребер, а розрахунок потребує {1} м².", "The housing’s sides hold {0} m² of ribs, and the calculation needs {1} m².").
			With(lang.Exact(lang.Round(area/1e6, 2)), lang.Exact(b.Housing.Service.RibArea)))
	}
	for _, f := range fins {
		out := solid.X.Times(f.side)
		wall := b.inside(out) + f.wall
		f.on.outer.AddBare(slab(out, solid.V(0, f.y, 0), thickness, plane.Outline(
			plane.Sharp(wall, f.from), plane.Round(wall+height, f.from, b.Wall), plane.Round(wall+height, f.to, b.Wall), plane.Sharp(wall, f.to),
		)))
	}
}

// fins finds the longest free stretch of base and of lid at each pitch along both sides.
func (b *builder) fins(pitch, height float64) (fins []fin) {
	z := b.Housing.Sizes
	length := b.high.Y - b.low.Y - 2*b.Wall
	count := math.Floor(length / pitch)
	for i := 0.0; i <= count; i++ {
		y := (b.low.Y+b.high.Y)/2 + (i-count/2)*pitch
		roof := min(b.roof(b.hull, y-z.Rib.Num/2), b.roof(b.hull, y+z.Rib.Num/2)) - outerRadius*b.lidWall
		for _, side := range bothSides {
			for _, f := range [...]fin{
				{&b.base, side, y, b.Housing.Soles + z.Foot.Num + b.Wall, b.split - z.Flange.Num - b.Wall, b.Wall},
				{&b.lid, side, y, b.split + z.LidFlange.Num + b.Wall, roof, b.lidWall},
			} {
				if f = b.freeStretch(f, height); f.to-f.from >= height {
					fins = append(fins, f)
				}
			}
		}
	}
	return fins
}

func (b *builder) freeStretch(f fin, height float64) fin {
	const most = 100
	out, step := solid.X.Times(f.side), max(b.Wall/2, (f.to-f.from)/most)
	best, start := f, f.from
	best.to = f.from
	for z := f.from; z <= f.to; z += step {
		if !b.taken.freeAlong(solid.V(f.side*(b.inside(out)+f.wall), f.y, z), out, b.Wall/2, height, b.Wall) {
			start = z + step
		} else if z-start > best.to-best.from {
			best.from, best.to = start, z
		}
	}
	return best
}
