package scheme

import (
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drive/arrangement"
)

// Sizes inside a reducer; those of bodies are half sizes.
const (
	pinionRadius = 1.1
	wheelRadius  = 2.8
	gearCentres  = pinionRadius + wheelRadius
	bevelRadius  = 1.8  // of a bevel pinion
	bevelToe     = 0.55 // the inner cone distance over the outer
	wormFace     = 1.15 // of a worm's wheel
	blockShift   = 2.0  // a sliding block's travel, and the distance between its wheels
	zoneGap      = 0.8
	innerInset   = 0.8 // from a partition's face to the middle of its bearing
)

// gearShaft is a shaft in the housing. Its frame's x runs from support A to support B.
type gearShaft struct {
	frame
	arrangement.Shaft
	number int
	level  float64 // higher shafts cover lower ones
	run    arrangement.Run
	wheels *piece
}

// train is a reducer's shafts and stages before it has a housing. It is seen
// from above, turned so that the power enters along +x.
type train struct {
	arrangement.Reducer
	shafts []*gearShaft
	stages []stage
	// covered is what lies under the wheels, and is dashed over them.
	covered *piece
}

func newTrain(r arrangement.Reducer) *train {
	t := &train{Reducer: r, covered: newPiece()}
	for _, run := range r.Runs {
		for i := run.First; i <= run.Last; i++ {
			along := t.plan(r.Shafts[i].Axis)
			t.shafts = append(t.shafts, &gearShaft{
				frame: frame{along: along, across: along.Left()}, Shaft: r.Shafts[i], number: i, run: run, wheels: newPiece(),
			})
		}
	}
	for i, m := range r.Meshes {
		t.mesh(m, t.shafts[i], t.shafts[i+1])
	}
	return t
}

// plan is a direction of the arrangement as the train shows it.
func (t *train) plan(v arrangement.Vec) point {
	inward := t.Shafts[0].Axis.Times(-float64(t.Shafts[0].End))
	return pt(v.Dot(inward), v.Dot(arrangement.Up.Cross(inward)))
}

// halfWidth is the room that a zone of a run takes each way along the shafts.
func (t *train) halfWidth(run arrangement.Run, z arrangement.Zone) float64 {
	switch {
	case z.Mesh == arrangement.Partition && run.Last == len(t.Shafts)-1:
		return 2 * innerInset // the input's bearing and the output's
	case z.Mesh == arrangement.Partition:
		return innerInset
	case z.Worm:
		return wheelRadius
	}
	switch kind := t.Meshes[z.Mesh].Kind; {
	case kind.IsWorm():
		return wormFace
	case kind == arrangement.Bevel:
		return bevelRadius
	case kind == arrangement.Sliding:
		return blockShift + faceWidth
	}
	return faceWidth
}

// zone gives where a run's i-th zone starts and ends along its shafts.
func (t *train) zone(run arrangement.Run, i int) (start, end float64) {
	for _, z := range run.Zones[:i] {
		start += 2*t.halfWidth(run, z) + zoneGap
	}
	return start, start + 2*t.halfWidth(run, run.Zones[i])
}

// seat is the x on a shaft of the middle of a mesh's zone; an overhung pinion has none, and its apex is at 0.
func (t *train) seat(s *gearShaft, mesh int) float64 {
	i := slices.IndexFunc(s.run.Zones, func(z arrangement.Zone) bool { return z.Mesh == mesh })
	if i < 0 {
		return 0
	}
	start, end := t.zone(s.run, i)
	return (start + end) / 2
}

// mesh places the driven shaft by the driving one, and draws the pair.
func (t *train) mesh(m arrangement.Mesh, from, to *gearShaft) {
	toward := t.plan(m.Toward)
	driving := from.moved(t.seat(from, from.number), 0)
	driven := frame{driving.origin, to.along, to.across}
	if m.Kind.Parallel() {
		driven.origin = driven.origin.Add(toward.Mul(gearCentres))
	}
	to.origin, to.level = driven.at(-t.seat(to, from.number), 0), from.level+m.Toward.Z

	var targets []point
	switch m.Kind {
	case arrangement.Cylindrical:
		from.wheel(driving, plainRim(pinionRadius)...)
		to.wheel(driven, plainRim(wheelRadius)...)
		targets = driven.all(pt(0, wheelRadius-0.7), pt(0, 0.7-wheelRadius))
	case arrangement.Sliding:
		targets = sliding(from, to, driving, frame{driven.origin, driven.along, toward})
	case arrangement.Bevel:
		targets = bevel(from, to, driving, frame{driven.origin, toward, driven.across})
	case arrangement.WormBelow, arrangement.WormAbove:
		targets = worm(from, to, driving, driven)
		if to.level > from.level {
			t.covered.coveredWorm(driving)
		}
	}
	t.stages = append(t.stages, stage{targets: targets})
}

func (s *gearShaft) wheel(f frame, rim ...point) {
	s.wheels.wheel(f, rim...)
	s.wheels.note(Wheel, s.number, f.origin)
}

// coneReach is half a cone's length, as a share of the distance from the apex to its back.
const coneReach = (1 - bevelToe) / 2

// cones draws a bevel pinion and then its wheel from their apex. The wheel lies along its frame's +x.
func cones(apex, wheelSide frame, draw func(member int, f frame, rim ...point)) (pinion, wheel frame) {
	pinion, wheel = apex.moved((coneReach-1)*wheelRadius, 0), wheelSide.moved((1-coneReach)*bevelRadius, 0)
	draw(0, pinion, pt(-coneReach*wheelRadius, bevelRadius), pt(coneReach*wheelRadius, bevelToe*bevelRadius))
	draw(1, wheel, pt(-coneReach*bevelRadius, bevelToe*wheelRadius), pt(coneReach*bevelRadius, wheelRadius))
	return pinion, wheel
}

func bevel(from, to *gearShaft, apex, wheelSide frame) (targets []point) {
	_, wheel := cones(apex, wheelSide, func(member int, f frame, rim ...point) { [...]*gearShaft{from, to}[member].wheel(f, rim...) })
	return wheel.all(pt(0, 1.4), pt(0, -1.4))
}

// Half sizes of a worm.
const wormLength, wormRadius = 1.8, 0.62

// worm draws a worm and its wheel, whose rim is throated.
func worm(from, to *gearShaft, f, wheel frame) (targets []point) {
	from.wheels.thread(f, drawing.Outline, drawing.Paper)
	from.wheels.note(Wheel, from.number, f.origin)
	rim := []point{pt(-wormFace, wheelRadius)}
	rim = append(rim, drawing.ArcPoints(pt(0, wheelRadius+0.5), 1, 210, 330)...)
	to.wheel(wheel, append(rim, pt(wormFace, wheelRadius))...)
	return f.all(pt(2.2, 0.8), pt(2.2, -0.8), pt(-2.2, 0.8), pt(-2.2, -0.8))
}

// thread is a worm of the usual right hand.
func (p *piece) thread(f frame, pen drawing.Pen, fill drawing.Fill) {
	const pitch = 0.6
	p.Poly(pen, fill, f.rect(wormLength, wormRadius)...)
	for x := -wormLength; x < wormLength-pitch/2; x += pitch {
		p.Line(pen, f.at(x, wormRadius), f.at(x+pitch, -wormRadius))
	}
}

// coveredWorm is a worm, and its shaft, under the wheel.
func (p *piece) coveredWorm(f frame) {
	p.thread(f, drawing.Hidden, drawing.NoFill)
	for _, side := range []float64{-1, 1} {
		p.Line(drawing.Hidden, f.at(side*wormLength, 0), f.at(side*wheelRadius, 0))
	}
}

// sliding is a gearbox in high gear: a block of two wheels slides on splines
// between two fixed pinions. The block's frame has its +y away from the pinions.
func sliding(from, to *gearShaft, pinions, block frame) (targets []point) {
	const neck, spline, highPinion = 0.55, 0.32, 1.7
	from.wheel(pinions.moved(-blockShift, 0), plainRim(highPinion)...)
	from.wheel(pinions.moved(blockShift, 0), plainRim(pinionRadius)...)
	p, high := to.wheels, block.moved(-blockShift, 0)
	p.Poly(drawing.Outline, drawing.Tint, block.moved(-blockShift/2, 0).rect(blockShift/2, neck)...)
	p.Poly(drawing.Outline, drawing.Tint, high.rect(faceWidth, gearCentres-highPinion)...)
	p.Poly(drawing.Outline, drawing.Tint, block.rect(faceWidth, wheelRadius)...)
	p.note(SlidingWheel, to.number, high.origin)
	p.note(SlidingWheel, to.number, block.origin)
	for _, side := range []float64{-1, 1} {
		p.Line(drawing.Thin, high.at(-faceWidth-0.3, side*spline), block.at(blockShift+faceWidth, side*spline))
	}
	shift := block.moved(2*faceWidth+0.85, 1.5)
	p.Arrow(drawing.Accent, shift.origin, shift.at(1.15, 0))
	p.Arrow(drawing.Accent, shift.origin, shift.at(-1.15, 0))
	return []point{high.at(0, 1.5), high.at(0, -1.5), block.at(0, 2.1), block.at(0, -1.8)}
}
