package sketch

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// Injector is the sizes of a nozzle.
type Injector struct {
	TipChannel, BodyChannel, Cone, Needle, Lift float64
	Body, Collar, Holes, Hole                   float64
	SeparateTip                                 bool
}

type injector struct {
	*sketcher
	Injector
}

// Draw draws the nozzle in section with its needle on the seat. The method
// gives no lengths, so those are in usual proportions.
func (part Injector) Draw() *drawing.Drawing {
	return compose(1.3*part.Collar, func(s *sketcher) {
		k := injector{s, part}
		k.nozzle()
	})
}

// nozzle has the small end of its seat at y = 0.
func (k injector) nozzle() {
	sac, channel, cone, needle := half(k.TipChannel), half(k.BodyChannel), half(k.Cone), half(k.Needle)
	body, collar := half(k.Body), half(k.Collar)
	unit, wall := max(2*needle, body), body-needle
	seat := math.Sqrt(3) * (cone - channel) // a cone of 60°
	pocket, pocketTop := needle+0.45*wall, seat+0.7*unit
	top := pocketTop + 1.7*unit
	step, face := top-0.7*unit, -0.35*unit
	chamfer := min(0.5*wall, 0.3*unit)
	nose := min(max(2.2*sac, 1.4*channel), body-chamfer)
	dome := pt(0, face-0.25*unit-nose)

	outside := []point{pt(needle, top), pt(collar, top), pt(collar, step), pt(body, step), pt(body, face+chamfer), pt(body-chamfer, face)}
	inside := []point{
		pt(channel, face), pt(channel, 0), pt(cone, seat), pt(pocket, seat+0.2*unit),
		pt(pocket, pocketTop-0.1*unit), pt(needle, pocketTop),
	}
	hollow := append(drawing.ArcPoints(dome, sac, -90, 0), pt(sac, face))
	rounded := drawing.ArcPoints(dome, nose, 0, -90)
	// cup joins two halves that meet under the sac, so that no seam shows.
	cup := func(outer, inner []point) []point {
		return slices.Concat(symmetric(slices.Concat(outer, rounded)...), reversed(symmetric(reversed(slices.Concat(hollow, inner))...)))
	}
	if k.SeparateTip {
		plate := body - chamfer
		k.cutBoth(rising, slices.Concat(outside, inside))
		k.cut(falling, cup([]point{pt(plate, face), pt(plate, face-0.2*unit), pt(nose, face-0.2*unit)}, nil))
	} else {
		k.cut(rising, cup(append(outside, pt(nose, face)), inside))
	}
	k.edge(channel, face)
	k.edge(channel, 0)
	k.drilling(pt(-needle-0.6*wall, top), pt(-needle-0.25*wall, pocketTop-0.12*unit), min(channel, 0.15*wall))
	k.edge(collar, top)
	spray := drawing.Polar(1, -25)
	for _, way := range []point{spray, pt(-spray.X, spray.Y)} {
		k.drilling(dome.Add(way.Mul(sac)), dome.Add(way.Mul(nose)), half(k.Hole))
	}
	shoulder, stem := pocketTop-0.15*unit, top+0.3*unit
	k.Poly(drawing.Outline, drawing.Tint, symmetric(pt(0.5*needle, stem), pt(0.5*needle, top), pt(needle, top),
		pt(needle, shoulder), pt(cone, shoulder-0.2*unit), pt(cone, seat), pt(0.6*channel, -0.7*channel))...)
	k.edge(needle, shoulder)
	k.edge(cone, shoulder-0.2*unit)
	k.edge(cone, seat)
	k.Axis(pt(0, dome.Y-nose), pt(0, stem))

	k.diameterAcross(k.Needle, pt(0, top), stem+k.row(1))
	k.diameterAcross(k.Collar, pt(0, top), stem+k.row(2))
	below := dome.Y - nose
	k.diameterAcross(k.TipChannel, dome, below-k.row(1))
	k.diameterAcross(k.Body, pt(0, face+chamfer), below-k.row(2.2))
	k.diameterAcross(k.Cone, pt(0, seat+0.1*unit), seat+0.1*unit)
	k.diameterAcross(k.BodyChannel, pt(0, 0.7*face), 0.7*face)
	k.callOut(dome.Add(spray.Mul(nose)), -15, lang.Join(" ", num(k.Holes), lang.T("отв.", "holes"), diameter(k.Hole)))
	k.note(lang.T("Підйом голки", "Needle lift"), num(k.Lift), millimetres)
}

// drilling is a hole that lies in the plane of the section.
func (k *sketcher) drilling(from, to point, radius float64) {
	side := to.Sub(from).Unit().Left().Mul(radius)
	k.Poly(drawing.NoPen, drawing.Paper, from.Add(side), to.Add(side), to.Sub(side), from.Sub(side))
	k.Line(drawing.Outline, from.Add(side), to.Add(side))
	k.Line(drawing.Outline, from.Sub(side), to.Sub(side))
}
