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

// dipstick is a gauge whose axis leaves a wall at a point, rising at a slope. Places on it are measured from that point.
type dipstick struct {
	wallSite
	slope, thread, rod, knob float64
}

func (g dipstick) axis() solid.Vec {
	return g.out.Times(math.Cos(g.slope)).Plus(solid.Z.Times(math.Sin(g.slope)))
}

// face is the place of the boss's face, and level that where the axis is at a height.
func (g dipstick) face() float64           { return math.Ceil(g.thread*math.Tan(g.slope)) + 2 }
func (g dipstick) level(z float64) float64 { return (z - g.at.Z) / math.Sin(g.slope) }

// gauge enters as high over the oil as lets it be drawn out past the flange, at 45° if it can.
func (b *builder) gauge() {
	g := dipstick{thread: b.fittings.Num("gauge_thread_mm"), rod: b.fittings.Num("gauge_rod_mm"), knob: b.fittings.Num("gauge_knob_mm")}
	reach := solid.V(b.Wall+b.tie.reach, b.Wall+b.tie.reach, 0)
	flange := room{boxes: []solid.Extent{between(
		solid.V(b.low.X-reach.X, b.low.Y-reach.Y, b.split-b.Housing.Sizes.Flange.Num), solid.V(b.high.X+reach.X, b.high.Y+reach.Y, b.split),
	)}}
	sites := b.wallSites(2 * g.thread)
	// A mark can be read only on the rod, so the thread must end above the highest level.
	for _, degrees := range [...]float64{45, 30, 20} {
		g.slope = degrees * plane.Radians
		lowest := b.OilLevels[1] + (g.thread+4-g.face())*math.Sin(g.slope)
		for _, site := range sites {
			for _, z := range [...]float64{b.OilLevels[1] + b.Wall + g.thread/2, b.OilLevels[1] + g.thread/2, lowest} {
				g.wallSite, g.at.Z = site, max(z, lowest)
				tip := g.level(b.OilLevels[0]) - g.rod
				drawn := 2*g.face() - tip + g.knob
				if flange.freeAlong(g.at, g.axis(), 0, drawn, g.knob/2) && b.taken.freeAlong(g.at, g.axis(), tip, 0, g.rod/2+2) &&
					b.taken.freeAlong(g.at, g.axis(), 0, g.face(), g.thread) && b.taken.freeAlong(g.at, g.axis(), 0, drawn, g.knob/2) {
					b.fitGauge(g, tip)
					return
				}
			}
		}
	}
	b.noRoom(lang.T("оливопокажчика", "the oil gauge"))
}

func (b *builder) fitGauge(g dipstick, tip float64) {
	const groove, collar = 0.6, 3
	axis, face, pitch := g.axis(), g.face(), fastener.Of(g.thread).Pitch
	threaded, top := face-g.thread, face+math.Round(1.3*g.knob)
	profile := []plane.Corner{plane.Sharp(tip, 0), plane.Sharp(tip, g.rod/2)}
	for _, z := range b.OilLevels {
		at := g.level(z)
		profile = append(profile, plane.Sharp(at-groove, g.rod/2), plane.Sharp(at, g.rod/2-groove), plane.Sharp(at+groove, g.rod/2))
	}
	grip := top - math.Round(0.4*g.knob)
	profile = append(profile, plane.Sharp(threaded, g.rod/2), plane.Sharp(threaded, g.thread/2), plane.Sharp(face, g.thread/2), plane.Sharp(face, g.knob/2),
		plane.Sharp(face+collar, g.knob/2), plane.Sharp(face+collar, g.thread/2-1), plane.Sharp(grip, g.thread/2-1), plane.Sharp(grip, g.knob/2), plane.Sharp(top, g.knob/2), plane.Sharp(top, 0))
	stick := (&solid.Body{Uncut: true, Axis: axis}).Add(solid.Turned(g.at, axis, plane.Outline(profile...)))
	stick.Thread(g.at, axis, threaded, face, fastener.Root(g.thread, pitch)).Centre(g.at, axis, tip, top, g.knob)
	b.add(made(part.Gauge, lang.T("Оливопокажчик", "Oil gauge"), part.PlainSteel, stick))

	// The boss is a wedge on the wall, square to the axis at its face.
	onAxis := plane.Turn(pt(g.at.Dot(g.out), g.at.Z), g.slope/plane.Radians)
	back := g.thread * math.Tan(g.slope)
	boss := slab(g.out, g.at, 2*g.thread, onAxis.Path(plane.Polygon(pt(face, g.thread), pt(face, -g.thread), pt(-back, -g.thread), pt(back, g.thread))))
	b.base.outer.Add(boss)
	b.base.holes.Cut(solid.Tube(g.at, axis, -b.Wall/math.Cos(g.slope)-back, face, 0, g.thread))
	b.taken.addSolid(boss)
	b.taken.addRod(g.at, axis, tip, top, g.knob)
	b.offer(Gauge, part.Gauge, g.at, solid.ExtentOf(stick, new(solid.Body).Add(boss)), g.seenAlong())
}
