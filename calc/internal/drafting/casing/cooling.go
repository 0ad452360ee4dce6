package casing

import (
	"math"

	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// fin is an upright cooling rib on a wall's outside, between two heights.
type fin struct {
	wallSite
	on       *casting
	from, to float64
}

// coolingRibs stands upright ribs on the sides, as far apart as still gives the area that the calculation
// counts on. If the closest do not give it, the ends have ribs too, and then all are made taller.
func (b *builder) coolingRibs() {
	need, thickness := b.Housing.Service.RibArea*1e6, b.Housing.Sizes.Rib.Num
	if need <= 0 {
		return
	}
	sides := []solid.Vec{solid.X, solid.X.Times(-1)}
	all := append([]solid.Vec{solid.Y, solid.Y.Times(-1)}, sides...)
	var fins []fin
	var area, height float64
	for _, try := range [...]struct {
		walls         []solid.Vec
		pitch, height float64
	}{{sides, 8, 4}, {sides, 6, 4}, {sides, 4, 4}, {sides, 3, 4}, {all, 3, 4}, {all, 3, 5}, {all, 2.5, 6}} {
		fins, area, height = fins[:0], 0, try.height*b.Wall
		for _, out := range try.walls {
			fins = append(fins, b.fins(out, try.pitch*b.Wall, height)...)
		}
		for _, f := range fins {
			area += 2*height*(f.to-f.from) - 2*b.Wall*b.Wall*(2-math.Pi/2)
		}
		if area >= need {
			break
		}
	}
	if area < need {
		b.Notices = append(b.Notices, lang.T("На корпусі вміщується {0} м² ребер, а розрахунок потребує {1} м².", "The housing holds {0} m² of ribs, and the calculation needs {1} m².").
			With(lang.Exact(math.Floor(area/1e4)/100), lang.Exact(b.Housing.Service.RibArea)))
	}
	for _, f := range fins {
		wall := f.at.Dot(f.out)
		f.on.outer.AddBare(slab(f.out, f.at, thickness, plane.Outline(
			plane.Sharp(wall, f.from), plane.Round(wall+height, f.from, b.Wall), plane.Round(wall+height, f.to, b.Wall), plane.Sharp(wall, f.to),
		)))
	}
}

// fins finds the free stretches of base and lid at each pitch along a wall.
func (b *builder) fins(out solid.Vec, pitch, height float64) (fins []fin) {
	const most = 60
	z, way := b.Housing.Sizes, along(out)
	middle, length := b.low.Plus(b.high).Dot(way)/2, math.Abs(b.high.Dot(way)-b.low.Dot(way))-2*b.Wall
	count := min(math.Floor(length/pitch), most)
	for i := 0.0; i <= count; i++ {
		site := func(wall float64) wallSite {
			return wallSite{way.Times(middle + (i-count/2)*pitch).Plus(out.Times(b.inside(out) + wall)), out}
		}
		// An end of the lid has ribs only as far up as it is upright.
		at := site(b.lidWall - 0.01).at
		aside := way.Y * z.Rib.Num / 2
		roof := min(b.roof(b.hull, at.Y-aside), b.roof(b.hull, at.Y+aside)) - outerRadius*b.lidWall
		fins = b.freeStretches(fins, fin{site(b.Wall), &b.base, b.Housing.Soles + z.Foot.Num + b.Wall, b.split - z.Flange.Num - b.Wall}, height)
		fins = b.freeStretches(fins, fin{site(b.lidWall), &b.lid, b.split + z.LidFlange.Num + b.Wall, roof}, height)
	}
	return fins
}

// freeStretches appends the parts of a rib that nothing is in the way of, unless they are short.
func (b *builder) freeStretches(fins []fin, f fin, height float64) []fin {
	steps := min(math.Floor((f.to-f.from)/b.Wall), 60)
	near, stretch := b.taken.within(between(f.at.Plus(solid.Z.Times(f.from)), f.at.Plus(f.out.Times(height)).Plus(solid.Z.Times(f.to))), b.Wall), f
	for i := 0.0; i <= steps && steps > 0; i++ {
		z := f.from + i*(f.to-f.from)/steps
		free := near.freeAlong(f.at.Plus(solid.Z.Times(z)), f.out, b.Wall/2, height, b.Wall)
		if free {
			stretch.to = z
		}
		if i > 0 && (!free || i == steps) && stretch.to-stretch.from >= 3*b.Wall {
			fins = append(fins, stretch)
		}
		if !free {
			stretch.from, stretch.to = z+(f.to-f.from)/steps, z
		}
	}
	return fins
}
