package casing

import (
	"math"

	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// dipstick is a gauge whose axis leaves a wall at a point, rising at a slope. Places on it are measured from that point.
type dipstick struct {
	wallSite
	slope, thread, rod, knob float64
}

func (g dipstick) axis() solid.Vec {
	if g.slope == math.Pi/2 {
		return solid.Z
	}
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
					b.wallGauge(g)
					return
				}
			}
		}
	}
	if !b.lidGauge(g) {
		b.noRoom(lang.T("оливопокажчика", "the oil gauge"))
	}
}

// wallGauge has a wedge for its boss.
func (b *builder) wallGauge(g dipstick) {
	face, back := g.face(), g.thread*math.Tan(g.slope)
	b.fitGauge(g, &b.base, face, -b.Wall/math.Cos(g.slope)-back, plane.Polygon(pt(face, g.thread), pt(face, -g.thread), pt(-back, -g.thread), pt(back, g.thread)))
}

// lidGauge hangs upright from the lid, where the oil stands too near the flange for one in a wall.
func (b *builder) lidGauge(g dipstick) bool {
	g.slope, g.out = math.Pi/2, solid.Y
	for _, y := range around(b.slow*b.inside(solid.Y.Times(b.slow)), b.low.Y+2*g.thread, b.high.Y-2*g.thread, g.rod) {
		left, right := b.roof(b.hull, y-g.thread), b.roof(b.hull, y+g.thread)
		if math.Abs(left-right) > 2*g.thread {
			continue
		}
		for _, x := range around(b.main, b.low.X+g.thread, b.high.X-g.thread, g.rod/2) {
			g.at = solid.V(x, y, max(left, right, b.roof(b.hull, y)))
			if b.taken.freeAlong(g.at, solid.Z, -g.thread, 2*g.knob, g.thread+1) && b.taken.freeAlong(g.at, solid.Z, g.level(b.OilLevels[0])-g.rod, 0, g.rod/2+2) {
				foot := g.level(min(left, right))
				b.fitGauge(g, &b.lid, proud, foot-2*b.lidWall, plane.Rect(pt(foot, -g.thread), pt(proud, g.thread)))
				return true
			}
		}
	}
	return false
}

// fitGauge screws the gauge into a boss, whose outline is about the axis. The hole runs from a place inside to the boss's face.
func (b *builder) fitGauge(g dipstick, into *casting, face, inside float64, outline plane.Path) {
	const groove, collar = 0.6, 3
	axis, tip, pitch := g.axis(), g.level(b.OilLevels[0])-g.rod, fastener.Of(g.thread).Pitch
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

	onAxis := plane.Turn(pt(g.at.Dot(g.out), g.at.Z), g.slope/plane.Radians)
	boss := slab(g.out, g.at, 2*g.thread, onAxis.Path(outline))
	into.outer.Add(boss)
	into.holes.Cut(solid.Tube(g.at, axis, inside, face, 0, g.thread))
	b.taken.addSolid(boss)
	b.taken.addRod(g.at, axis, tip, top, g.knob)
	b.offer(Gauge, part.Gauge, g.at, solid.ExtentOf(stick, new(solid.Body).Add(boss)), g.seenAlong())
}
