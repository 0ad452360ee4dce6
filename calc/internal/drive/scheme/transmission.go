package scheme

import (
	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// Radii of the wheels of an open drive.
const (
	driverRadius = 1.4
	drivenRadius = 2.2
)

// touching is the centre distance of gears or rollers.
const touching = driverRadius + drivenRadius

// openDrive is a stage between parallel shafts outside the reducer.
type openDrive struct {
	name lang.Text
	rim  func(radius float64) []point
	// strand draws what joins the wheels, reach each way from f; nil if they touch.
	strand func(p *piece, f frame, reach float64)
	cased  bool
	// pressed is true of rollers, which an arrow holds together.
	pressed bool
}

// transmissions lists the ways to draw an element that is not a reducer.
func transmissions(name string) []*piece {
	var drive openDrive
	switch name {
	case "coupling":
		return []*piece{coupling()}
	case "v-belt":
		drive = openDrive{name: lang.T("клиновий пас", "V-belt"), rim: groovedRim, strand: vBelt}
	case "flat-belt":
		drive = openDrive{name: lang.T("плоский пас", "flat belt"), rim: plainRim, strand: flatBelt}
	case "toothed-belt":
		drive = openDrive{name: lang.T("зубчастий пас", "toothed belt"), rim: flangedRim, strand: toothedBelt}
	case "chain", "chain-closed":
		drive = openDrive{name: lang.T("ланцюг", "chain"), rim: pointedRim, strand: chain, cased: name != "chain"}
	case "friction":
		drive = openDrive{name: lang.T("фрикційна пара", "friction pair"), rim: plainRim, pressed: true}
	case "poly-v-belt":
		drive = openDrive{name: lang.T("поліклиновий пас", "poly-V belt"), rim: ribbedRim, strand: polyVBelt}
	case "gear-open":
		// The wheel is too near the pinion for its shaft to run back past the reducer.
		return []*piece{openDrive{name: openPair, rim: plainRim}.piece(touching, east)}
	case "bevel-open":
		return []*piece{openBevel()}
	default:
		return []*piece{unknown()}
	}
	if drive.strand == nil {
		return []*piece{drive.piece(touching, east), drive.piece(touching, west)}
	}
	const short, long = 7, 10
	return []*piece{drive.piece(short, east), drive.piece(short, west), drive.piece(long, west), drive.piece(long, east)}
}

func (o openDrive) piece(centres float64, heading point) *piece {
	half, casing := faceWidth+0.2, 0.0
	if o.cased {
		half, casing = 1.1, 0.5
	}
	p := newPiece()
	driver := entry.moved(stub+half, 0)
	driven := driver.moved(0, -centres)
	a, b := driver.at(-half, driverRadius+casing), driven.at(half, -drivenRadius-casing)
	p.occupy(a, b)
	if o.cased {
		p.Rect(drawing.Thin, drawing.NoFill, a, b)
	}
	targets := []point{driven.at(0, 1.2), driven.at(0, -1.2), driver.at(0, 0.8)}
	if o.strand != nil {
		gap := (centres - driverRadius - drivenRadius) / 2
		middle := driver.moved(0, -driverRadius-gap)
		o.strand(p, middle, gap+0.6)
		targets = append(targets, middle.at(0, gap-0.4), middle.at(0, 0.4-gap))
	}
	p.wheel(driver, o.rim(driverRadius)...)
	p.wheel(driven, o.rim(drivenRadius)...)
	p.note(Outboard, 0, driver.origin)
	p.note(Outboard, 1, driven.origin)
	p.entryMate, p.exitMate = south, north
	if o.pressed {
		p.Arrow(drawing.Accent, driven.at(0, -drivenRadius-1.7), driven.at(0, -drivenRadius))
		p.occupy(a, driven.at(half, -drivenRadius-1.7))
	}
	p.lead(driver.origin.X + faceWidth + 0.2)
	p.exit, p.heading = driven.origin.Add(heading.Mul(half)), heading
	p.shaft(driven.origin.Sub(heading.Mul(faceWidth+0.2)), p.exit)
	p.shafts[0] = append(p.shafts[0], driver.at(faceWidth+0.2, 0))
	p.shafts = append(p.shafts, []point{driven.origin.Sub(heading.Mul(faceWidth + 0.2))})
	p.stages = []stage{{o.name, targets}}
	return p
}

var openPair = lang.T("відкрита пара", "open gear")

// openBevel turns the power by a right angle. Both cones are overhung, so their apex is free.
func openBevel() *piece {
	p := newPiece()
	apex := entry.moved(stub+wheelRadius, 0)
	pinion, wheel := cones(apex, frame{apex.origin, south, east}, func(member int, f frame, rim ...point) {
		p.wheel(f, rim...)
		p.note(Outboard, member, f.origin)
	})
	p.occupy(apex.at(-wheelRadius, bevelRadius), apex.at(wheelRadius, -bevelRadius))
	p.lead(pinion.origin.X + coneReach*wheelRadius + 0.2)
	p.exit, p.heading = apex.at(0, -bevelRadius-0.2), south
	p.entryMate, p.exitMate = south, west
	p.shaft(wheel.at(-coneReach*bevelRadius-0.2, 0), p.exit)
	p.shafts = append(p.shafts, nil)
	p.stages = []stage{{openPair, []point{wheel.at(0, 1.5), pinion.at(0, 0.9)}}}
	return p
}

// polyVBelt shows the belt's section with its ribs.
func polyVBelt(p *piece, f frame, reach float64) {
	p.Poly(drawing.Thin, drawing.Paper, f.rect(0.4, reach)...)
	p.Poly(drawing.NoPen, drawing.Ink, f.all(append(ribs(0.75, -0.4, 0.05), pt(0.75, 0.3), pt(-0.75, 0.3))...)...)
}

// ribs is a row of three points that reach from base to tip, half wide each way.
func ribs(half, tip, base float64) (line []point) {
	for i := range 7 {
		line = append(line, pt(half*(float64(i)/3-1), [...]float64{base, tip}[i%2]))
	}
	return line
}

func ribbedRim(radius float64) []point { return ribs(faceWidth, radius-0.4, radius) }

func vBelt(p *piece, f frame, reach float64) {
	p.Poly(drawing.Thin, drawing.Paper, f.rect(0.2, reach)...)
	p.Poly(drawing.NoPen, drawing.Ink, f.all(pt(-0.6, 0.35), pt(0.6, 0.35), pt(0.3, -0.4), pt(-0.3, -0.4))...)
}

func flatBelt(p *piece, f frame, reach float64) {
	p.Poly(drawing.Thin, drawing.Paper, f.rect(0.4, reach)...)
	p.Poly(drawing.NoPen, drawing.Ink, f.rect(0.65, 0.14)...)
}

func toothedBelt(p *piece, f frame, reach float64) {
	const half, pitch = 0.33, 0.45
	p.Poly(drawing.Thin, drawing.Paper, f.rect(half, reach)...)
	for y := pitch - reach; y < reach; y += pitch {
		p.Line(drawing.Thin, f.at(-half, y), f.at(half, y))
	}
}

func chain(p *piece, f frame, reach float64) {
	p.Line(drawing.DashDot, f.at(0, reach), f.origin)
	p.Line(drawing.DashDot, f.at(0, -reach), f.origin)
	p.links(f)
}

func coupling() *piece {
	const disc, gap, radius = 0.4, 0.4, 1.25
	p := newPiece()
	middle := entry.moved(stub+disc+gap/2, 0)
	for _, side := range []float64{-1, 1} {
		p.Line(drawing.Outline, middle.at(-gap, side*0.75), middle.at(gap, side*0.75))
	}
	for _, side := range []float64{-1, 1} {
		p.Poly(drawing.Outline, drawing.Tint, middle.moved(side*(gap+disc)/2, 0).rect(disc/2, radius)...)
	}
	p.lead(stub)
	p.exit = middle.at(gap/2+disc, 0)
	p.note(Outboard, 0, middle.at(-(gap+disc)/2, 0))
	p.note(Outboard, 1, middle.at((gap+disc)/2, 0))
	p.occupy(middle.rect(gap/2+disc, radius)...)
	p.shafts = append(p.shafts, nil)
	p.stages = []stage{{targets: middle.all(pt(0, radius), pt(0, -radius))}}
	return p
}

func unknown() *piece {
	const half = 1
	p := newPiece()
	middle := entry.moved(stub+half, 0)
	p.Poly(drawing.Hidden, drawing.NoFill, middle.rect(half, half)...)
	p.lead(stub)
	p.exit = middle.at(half, 0)
	p.occupy(middle.rect(half, half)...)
	p.shafts = append(p.shafts, nil)
	p.stages = []stage{{targets: []point{middle.origin}}}
	return p
}
