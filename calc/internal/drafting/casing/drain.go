package casing

import (
	"math"

	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// wallSite is a place on the outside of one of the base's walls, at height 0.
type wallSite struct{ at, out solid.Vec }

// seenAlong is the axis of the view that shows the wall edge on.
func (s wallSite) seenAlong() solid.Vec { return solid.V(math.Abs(s.out.Y), math.Abs(s.out.X), 0) }

// wallSites lists the places for a fitting of some width: on the slow end from the main plane outward, on the other end, then on the sides.
func (b *builder) wallSites(width float64) (sites []wallSite) {
	const step = 3
	margin := width / 2
	for _, end := range [...]float64{b.slow, -b.slow} {
		out := solid.Y.Times(end)
		for _, x := range around(b.main, b.low.X+margin, b.high.X-margin, step) {
			sites = append(sites, wallSite{solid.V(x, end*(b.inside(out)+b.Wall), 0), out})
		}
	}
	for _, side := range bothSides {
		out := solid.X.Times(side)
		for _, y := range around(b.Shafts[len(b.Shafts)-1].Origin.Y, b.low.Y+margin, b.high.Y-margin, step) {
			sites = append(sites, wallSite{solid.V(side*(b.inside(out)+b.Wall), y, 0), out})
		}
	}
	return sites
}

// drain puts the plug level with the floor, which falls towards it.
func (b *builder) drain() {
	const gasket, slope = 2, 1 * plane.Radians
	row := catalogs.DrainPlug(b.distance)
	thread, pitch, collar := row.Num("d_mm"), row.Num("pitch_mm"), row.Num("collar_diameter_mm")
	shank, length := row.Num("thread_length_mm"), row.Num("length_mm")
	for _, site := range b.wallSites(collar) {
		at, out := site.at.Plus(solid.Z.Times(b.low.Z+thread/2)), site.out
		if out.Y == 0 || !b.taken.freeAlong(at, out, 0, proud+length, collar/2) {
			continue
		}
		b.base.outer.Add(solid.Tube(at, out, 0, proud, 0, min(collar+proud, 2*(at.Z-b.Housing.Soles-1))))
		head := at.Plus(out.Times(proud + gasket))
		b.base.holes.Cut(solid.Tube(head, out, -max(shank, gasket+proud+b.Wall), 0, 0, thread))
		plug := &solid.Body{Uncut: true, Axis: out}
		plug.Add(solid.Turned(head, out, plane.Outline(append(fastener.Shank(0, -shank, thread, pitch),
			plane.Sharp(0, collar/2), plane.Sharp(row.Num("collar_mm"), collar/2), plane.Sharp(row.Num("collar_mm"), 0))...)))
		plug.Add(fastener.Hexagon(head, out, row.Num("collar_mm"), length-shank, row.Num("across_flats_mm")))
		plug.Thread(head, out, -shank, 0, fastener.Root(thread, pitch)).Centre(head, out, -shank, length-shank, collar)
		ring := (&solid.Body{Texture: solid.Rubber}).Add(solid.Tube(head, out, -gasket, 0, thread, collar))
		b.add(made(part.Plug, lang.T("Пробка М{0}×{1}", "Plug M{0}×{1}").With(lang.Exact(thread), lang.Exact(pitch)), part.PlainSteel, plug), gasketOf(ring, "plug"))

		near, far := b.inside(out)-thread, -b.inside(out.Times(-1))
		floor := plane.Polygon(pt(near, b.low.Z), pt(far, b.low.Z), pt(far, b.low.Z+min((near-far)*slope, b.Gap)))
		b.base.inner.Add(slab(out, b.low.Plus(b.high).Times(0.5), b.high.X-b.low.X, floor))
		b.taken.addRod(at, out, -b.Wall, proud+length, collar+proud)
		inside := at.Plus(out.Times(-b.Wall - thread))
		b.offer(Plug, part.Plug, head, solid.ExtentOf(plug).Union(between(inside, solid.V(at.X, at.Y, b.low.Z-b.Wall))), site.seenAlong())
		return
	}
	b.noRoom(lang.T("зливної пробки", "the drain plug"))
}
