package general

import (
	"math"
	"slices"

	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// bolt fixes a stand. Where a web leaves no room for one of the nuts, the holes are tapped instead.
func (f *frame) bolt(st stand) (parts []*part.Part) {
	size := fastener.Of(st.thread)
	tapped := slices.ContainsFunc(st.holes, func(h solid.Vec) bool { return f.flangeFor(h, size) == nil })
	for _, h := range st.holes {
		head, hole := h.Plus(solid.Z.Times(st.grip)), size.Hole
		var set []*part.Part
		if tapped {
			set, hole = fastener.Screw(head, down, st.thread, st.grip), st.thread
		} else {
			m := f.flangeFor(h, size)
			under := m.top - m.thickness(m.offset(h))
			var wedge *part.Part
			if m.taper > 0 {
				wedge, under = m.taperWasher(atHeight(h, under), size, -1)
			}
			if set = fastener.Bolt(head, down, st.thread, head.Z-under); wedge != nil {
				wedge.With, set = set[0], append(set, wedge)
			}
		}
		f.drill(h, solid.ExtentOf(set[0].Bodies...).Min.Z, h.Z, hole)
		parts = append(parts, set...)
	}
	return parts
}

// flangeFor is the member under whose top flange a bolt's nut lies, or nil if there is no room for it.
func (f *frame) flangeFor(hole solid.Vec, size fastener.Size) (found *member) {
	reach := fastener.Corners(size.Flats)/2 + 1
	among := f.members
	if slices.ContainsFunc(f.risers, func(m *member) bool { return m.under(hole, 0) }) {
		among = f.risers
	}
	for _, m := range among {
		if !m.under(hole, reach) {
			continue
		}
		if found != nil || !m.under(hole, -reach) || m.offset(hole) < m.web+reach || m.height < 2*m.flange+2.5*size.Thread {
			return nil
		}
		found = m
	}
	return found
}

func (f *frame) drill(at solid.Vec, from, to, diameter float64) {
	hole := solid.Tube(atHeight(at, 0), solid.Z, from, to, 0, diameter)
	room := solid.ExtentOf(new(solid.Body).Add(hole))
	for _, b := range f.Bodies {
		if meet(solid.ExtentOf(b), room, 0) {
			b.Cut(hole)
		}
	}
}

// taperWasher lies on the inside of a flange at a point: above it (side 1) or below (−1). It gives the level of its flat face.
func (m *member) taperWasher(at solid.Vec, size fastener.Size, side float64) (*part.Part, float64) {
	const thickness = 6
	half, p := fastener.Corners(size.Flats)/2, m.frame().Of(at)
	rise, flat := side*m.taper*half, p.Y+side*thickness
	wedge := plane.Polygon(plane.P(p.X-half, p.Y+rise), plane.P(p.X+half, p.Y-rise), plane.P(p.X+half, flat), plane.P(p.X-half, flat))
	b := new(solid.Body).Add(m.prism(wedge, at.Dot(m.along)-half, at.Dot(m.along)+half)).Cut(solid.Tube(at, solid.Z, -thickness, thickness, 0, size.Hole))
	name := part.Standardised(lang.T("Шайба {0}", "Taper washer {0}").With(lang.Exact(size.Thread)), "10906-78")
	return &part.Part{Kind: part.Washer, Name: name, Material: part.PlainSteel, Bodies: []*solid.Body{b}}, at.Z + side*thickness
}

// anchor bolts the rails' lower flanges to the foundation.
func (f *frame) anchor() (parts []*part.Part) {
	size := fastener.Of(f.thread)
	for i, rail := range f.rails {
		length, count := rail.to-rail.from, 2
		switch {
		case i > 1 && length < 3*f.width:
			count = 1
		case i > 1:
		case length > 1500:
			count = 4
		case length > 700:
			count = 3
		}
		// The main rails' holes stand opposite each other, if a branch leaves room for that.
		places := f.stations(rail, f.rails[:2], count)
		if i > 1 || len(places) < count {
			places = f.stations(rail, f.rails[i:i+1], count)
		}
		for _, at := range places {
			foot := rail.onGauge(at, f.floor)
			if len(f.anchors) > 0 {
				way := minus(foot, f.anchors[0])
				foot = f.anchors[0].Plus(solid.V(math.Round(way.X), math.Round(way.Y), 0))
			}
			inside := f.floor + rail.thickness(rail.offset(foot))
			wedge, flat := rail.taperWasher(atHeight(foot, inside), size, 1)
			bolt := foundationBolt(foot, size, flat-f.floor+size.Nut+0.4*size.Thread)
			f.drill(foot, f.floor, inside+size.Thread/4, size.Hole)
			f.anchors, wedge.With = append(f.anchors, foot), bolt
			parts = append(parts, bolt, wedge, fastener.Nut(atHeight(foot, flat), solid.Z, size.Thread, bolt))
		}
	}
	return parts
}

// stations are places along a rail, a round distance apart, where no cross member enters any of some rails.
func (f *frame) stations(rail *member, clearOn []*member, count int) (places []float64) {
	const round = 10
	reach := fastener.Corners(fastener.Of(f.thread).Flats)/2 + 2
	if count == 1 {
		return []float64{(rail.from + rail.to) / 2}
	}
	first := rail.from + round*math.Ceil(2*f.thread/round)
	free := func(at float64) bool {
		for _, on := range clearOn {
			if slices.ContainsFunc(f.members[len(f.rails):], func(m *member) bool { return m.under(on.onGauge(at, 0), reach) }) {
				return false
			}
		}
		return first <= at && at <= rail.to-reach && (places == nil || at > places[len(places)-1]+3*reach)
	}
	pitch := round * math.Floor((rail.to+rail.from-2*first)/float64(count-1)/round)
	for i := range count {
		at := first + pitch*float64(i)
		for moved := 0.0; moved <= pitch/2; moved += round {
			if near := slices.IndexFunc([]float64{moved, -moved}, func(by float64) bool { return free(at + by) }); near >= 0 {
				places = append(places, at+moved*float64(1-2*near))
				break
			}
		}
	}
	return places
}

// foundationBolt is bent, and some twenty threads long. Only what stands above the floor is built.
func foundationBolt(foot solid.Vec, size fastener.Size, above float64) *part.Part {
	length := max(300, 100*math.Round(size.Thread/5))
	b := (&solid.Body{Uncut: true, Axis: solid.Z}).Add(solid.Tube(foot, solid.Z, 0, above, 0, size.Thread)).Centre(foot, solid.Z, 0, above, 2*size.Thread)
	name := lang.T("Болт 1.1.М{0}×{1}", "Foundation bolt 1.1.M{0}×{1}").With(lang.Exact(size.Thread), lang.Exact(length))
	return &part.Part{
		Kind: part.Bolt, Name: part.Standardised(name, "24379.1-2012"), Material: part.PlainSteel, Bodies: []*solid.Body{b},
		Weight: math.Pi / 4 * size.Thread * size.Thread * length * part.PlainSteel.Density / 1e9,
	}
}
