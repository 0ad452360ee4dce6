package casing

import (
	"math"

	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// coil is a loop of pipe along the floor, whose ends leave by an end wall through glands.
func (b *builder) coil() {
	const pipe, bore, gland, flats = 12, 10, 10, 19
	if !b.Housing.Service.Coil {
		return
	}
	middle := solid.V((b.low.X+b.high.X)/2, 0, b.low.Z+b.Gap+pipe/2)
	for _, end := range [...]float64{-b.slow, b.slow} {
		out := solid.Y.Times(end)
		wall, half := b.inside(out)+b.Wall, math.Floor((b.high.X-b.low.X)/2-innerRadius*b.Wall-flats/2.0)
		for _, share := range [...]float64{0.9, 0.6, 0.3} {
			bend := wall - share*(b.high.Y-b.low.Y) + half
			legs := [...]solid.Vec{middle.Plus(solid.X.Times(half)), middle.Plus(solid.X.Times(-half))}
			free := half > pipe && bend < wall-b.Wall && b.taken.freeAlong(middle, out, bend-half, bend, pipe/2)
			for _, leg := range legs {
				free = free && b.taken.freeAlong(leg, out, bend-half, wall+3*gland, pipe/2+1)
			}
			if !free {
				continue
			}
			centre, reach := middle.Plus(out.Times(bend)), half+pipe
			body := new(solid.Body).Add(solid.Turned(centre, solid.Z, append(plane.Circle(pt(0, half), pipe/2), plane.Circle(pt(0, half), bore/2)...)))
			body.Cut(solid.Block(centre.Plus(solid.V(-reach, 0, -pipe)), centre.Plus(solid.V(reach, end*reach, pipe))))
			for _, leg := range legs {
				body.Add(fastener.Hexagon(leg, out, wall, wall+gland, flats), solid.Tube(leg, out, bend, wall+3*gland, 0, pipe)).Cut(solid.Tube(leg, out, bend, wall+3*gland, 0, bore))
				b.base.holes.Cut(solid.Tube(leg, out, wall-b.Wall-innerRadius*b.Wall, wall, 0, pipe))
				b.taken.addRod(leg, out, bend-half, wall+3*gland, flats)
			}
			b.add(made(part.OtherMade, lang.T("Змійовик", "Cooling coil"), copper, body))
			return
		}
	}
	b.noRoom(lang.T("змійовика", "the cooling coil"))
}

var copper = part.Material{Name: part.Standardised(lang.T("Мідь М3", "Copper M3"), "859-2014"), Density: 8900}
