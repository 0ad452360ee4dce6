package scheme

import (
	"cmp"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drive/arrangement"
)

const (
	clearance = 1.1                  // from a wheel to the wall
	sleeve    = 1.5                  // between the bearings of an overhung pinion
	boss      = 1.15                 // the half width of what holds a bearing off the wall
	shaftEnd  = bearingLength + 0.25 // past the middle of a bearing
)

// reducer draws an arrangement in its housing. The piece may be turned, but not mirrored.
func reducer(r arrangement.Reducer) *piece {
	t := newTrain(r)
	p, walls := newPiece(), t.walls()
	p.Rect(drawing.Thin, drawing.NoFill, walls.Min, walls.Max)
	p.solids = []box{walls}
	p.shafts, p.stages = make([][]point, len(t.shafts)), t.stages
	upward := slices.SortedStableFunc(slices.Values(t.shafts), func(a, b *gearShaft) int { return cmp.Compare(a.level, b.level) })
	for _, s := range upward {
		p.shafts[s.number] = t.mount(p, s, walls)
	}
	p.Shapes = append(p.Shapes, t.covered.Shapes...)

	input, output := t.shafts[0], t.shafts[len(t.shafts)-1]
	shift := entry.moved(stub-t.tip(input, walls).X, 0)
	whole := newPiece()
	whole.lead(stub + shaftRadius)
	whole.join(p, shift)
	whole.exit, whole.heading = shift.place(t.tip(output, walls)), output.along.Mul(float64(output.End))
	whole.side, whole.entryMate, whole.exitMate = 1, t.plan(input.Mate), t.plan(output.Mate)
	return whole
}

func (t *train) walls() box {
	var corners []point
	for _, s := range t.shafts {
		for _, shape := range s.wheels.Shapes {
			if shape.Pen == drawing.Outline {
				corners = append(corners, shape.Points...)
			}
		}
	}
	return drawing.BoxOf(corners...).Grow(clearance)
}

// support is a bearing's place, and whether it is in a partition rather than a wall.
type support struct {
	frame
	inner bool
}

func (t *train) supports(s *gearShaft, walls box) (a, b support) {
	one, other := walls.Min.Sub(s.origin).Dot(s.along), walls.Max.Sub(s.origin).Dot(s.along)
	a.frame, b.frame = s.moved(min(one, other), 0), s.moved(max(one, other), 0)
	if s.Overhung {
		return support{frame: a.moved(-sleeve, 0)}, a
	}
	from, to := t.Crossed(s.run, s.number)
	if from > 0 {
		_, end := t.zone(s.run, from-1)
		a = support{s.moved(end-innerInset, 0), true}
	}
	if to < len(s.run.Zones) {
		start, _ := t.zone(s.run, to)
		b = support{s.moved(start+innerInset, 0), true}
	}
	return a, b
}

// tip is where the input or the output leaves the housing.
func (t *train) tip(s *gearShaft, walls box) point {
	a, b := t.supports(s, walls)
	if s.End == arrangement.SideA {
		return a.at(-shaftEnd, 0)
	}
	return b.at(shaftEnd, 0)
}

// mount draws a shaft with its wheels and bearings, and gives its ends that a leader may point at.
func (t *train) mount(p *piece, s *gearShaft, walls box) (targets []point) {
	a, b := t.supports(s, walls)
	from, to := a.at(-shaftEnd, 0), b.at(shaftEnd, 0)
	if a.inner {
		from = a.at(-bearingLength, 0)
	} else {
		targets = append(targets, from)
	}
	switch {
	case s.Overhung:
		to = s.at(-bevelToe*wheelRadius, 0)
		p.Rect(drawing.Thin, drawing.NoFill, a.at(-bearingLength, boss), b.at(0, -boss))
		p.occupy(a.at(-bearingLength, boss), b.at(0, -boss))
	case b.inner:
		to = b.at(bearingLength, 0)
		t.partition(p, s, walls)
	default:
		targets = append(targets, to)
	}
	for _, other := range p.Shapes {
		p.bridge(drawing.BoxOf(from, to), other)
	}
	for _, f := range []frame{a.frame, b.frame} {
		p.bearing(f)
		p.occupy(f.rect(shaftEnd, bearingRadius)...)
	}
	p.note(SupportA, s.number, a.origin)
	p.note(SupportB, s.number, b.origin)
	p.Shapes, p.parts = append(p.Shapes, s.wheels.Shapes...), append(p.parts, s.wheels.parts...)
	p.shaft(from, to)
	return targets
}

// partition stands out from the wall behind a shaft that stops at it, short of the shaft that it drives.
func (t *train) partition(p *piece, s *gearShaft, walls box) {
	_, i := t.Crossed(s.run, s.number)
	start, end := t.zone(s.run, i)
	f := frame{s.origin, s.along, t.plan(t.Meshes[s.number].Toward)}
	wall := min(walls.Min.Sub(f.origin).Dot(f.across), walls.Max.Sub(f.origin).Dot(f.across))
	p.Line(drawing.Thin, f.at(start, wall), f.at(start, boss), f.at(end, boss), f.at(end, wall))
}

// bridge breaks another shaft where an axis passes over it clear of any wheel.
func (p *piece) bridge(axis box, other drawing.Shape) {
	under := other.Box()
	if other.Fill != drawing.Ink || !under.Overlaps(axis) {
		return
	}
	crossing := pt(under.Centre().X, axis.Min.Y)
	if under.Width() > under.Height() {
		crossing = pt(axis.Min.X, under.Centre().Y)
	}
	gap := drawing.BoxOf(crossing).Grow(0.4)
	if !slices.ContainsFunc(p.Shapes, func(s drawing.Shape) bool { return s.Fill == drawing.Tint && s.Box().Overlaps(gap) }) {
		p.Rect(drawing.NoPen, drawing.Paper, gap.Min, gap.Max)
	}
}
