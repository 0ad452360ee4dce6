package flexible

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Wheel is a sprocket or a pulley. A pulley has no Teeth, and Tip may be nil.
type Wheel struct{ Diameter, Teeth, Tip *sheet.Line }

// Drive is what the sketch shows.
type Drive struct {
	Driving, Driven Wheel
	Centres, Slope  *sheet.Line
	Speed           *sheet.Line
	// Tension acts along the tight side, and Load on each shaft.
	Tension, Load *sheet.Line
	// Notes are listed under the sketch, after the forces.
	Notes []*sheet.Line
}

type point = drawing.Point

// Draw draws the drive to scale at its slope, with the tight side uppermost.
func (v Drive) Draw() *drawing.Drawing {
	r1, r2 := v.Driving.radius(), v.Driven.radius()
	far := drawing.Polar(v.Centres.Num, v.Slope.Num)
	body := drawing.BoxOf(point{}).Grow(r1).Union(drawing.BoxOf(far).Grow(r2))
	// Labels keep their size in ems, so the room that they need is found by trial.
	for extent := max(1.15*body.Width(), 1.2*body.Height()); ; extent *= 1.06 {
		s := sketch{Drawing: drawing.New(extent), Drive: v, far: far, along: far.Unit()}
		s.ToScale = true
		s.draw()
		if width := max(s.Bounds(lang.UK).Width(), s.Bounds(lang.EN).Width()); width <= 1.04*extent || extent > 4*(body.Width()+body.Height()) {
			return s.Drawing
		}
	}
}

func (w Wheel) radius() float64 { return w.Diameter.Num / 2 }

// sketch has its origin on the driving shaft.
type sketch struct {
	*drawing.Drawing
	Drive
	far, along point
	// waiting labels are placed when every line is drawn, each at the first of its spots that is clear.
	waiting [][]drawing.Label
}

func (s *sketch) draw() {
	slope, r1, r2 := s.Slope.Num, s.Driving.radius(), s.Driven.radius()
	s.wheel(s.Driving, point{})
	s.wheel(s.Driven, s.far)
	// The runs touch both pitch circles at this angle from the line of centres.
	touch := 90 + math.Asin((r2-r1)/s.Centres.Num)*180/math.Pi
	s.Poly(drawing.Outline, drawing.NoFill, append(
		drawing.ArcPoints(point{}, r1, slope+touch, slope+360-touch), drawing.ArcPoints(s.far, r2, slope-touch, slope+touch)...)...)

	s.centres(max(r1, r2) + 1.4*s.Em)
	s.callOut(s.Driving, point{}, slope+touch+8)
	s.callOut(s.Driven, s.far, slope+80)
	s.forces(drawing.Polar(r1, slope+touch), s.far.Add(drawing.Polar(r2, slope+touch)))
	s.rotation(r1+0.9*s.Em, slope+185)
	for _, spots := range s.waiting {
		s.Label(spots[max(0, slices.IndexFunc(spots, s.clear))])
	}
	s.legend()
}

func (s *sketch) wheel(w Wheel, centre point) {
	r := w.radius()
	if w.Teeth == nil {
		s.Circle(drawing.Thin, drawing.Tint, centre, r)
	} else {
		height := 0.3 * math.Pi * w.Diameter.Num / w.Teeth.Num
		if w.Tip != nil {
			height = w.Tip.Num/2 - r
		}
		var outline []point
		for i := range int(w.Teeth.Num) {
			at := func(radius, share float64) point {
				return centre.Add(drawing.Polar(radius, (float64(i)+share)*360/w.Teeth.Num))
			}
			outline = append(outline, at(r-height, 0), at(r-height, 0.3), at(r+height, 0.57), at(r+height, 0.73))
		}
		s.Poly(drawing.Thin, drawing.Tint, outline...)
	}
	s.Circle(drawing.Outline, drawing.Paper, centre, min(0.3*r, 0.3*s.Em))
}

// centres dimensions the centre distance on the slack side, and the slope at its lower end.
func (s *sketch) centres(offset float64) {
	out := s.along.Left().Mul(-1)
	from, to := out.Mul(offset), s.far.Add(out.Mul(offset))
	s.Line(drawing.Thin, point{}, from.Add(out.Mul(0.35*s.Em)))
	s.Line(drawing.Thin, s.far, to.Add(out.Mul(0.35*s.Em)))
	middle := from.Add(to).Mul(0.5)
	s.Arrow(drawing.Thin, middle, from)
	s.Arrow(drawing.Thin, middle, to)
	s.name(size(s.Centres), false, out, middle, middle.Add(s.along.Mul(2*s.Em)), to)
	if slope := s.Slope.Num; slope >= 0.1 {
		corner := from.Add(drawing.P(3*s.Em, 0))
		s.Line(drawing.Thin, from, corner.Add(drawing.P(0.5*s.Em, 0)))
		s.Arc(drawing.Thin, from, 3*s.Em, 0, slope)
		s.name(s.Slope, false, drawing.P(0, -1), corner.Sub(drawing.P(s.Em, 0.2*s.Em)))
		s.also(s.Slope, false, drawing.P(-1, 0), from.Sub(drawing.P(0, 0.7*s.Em)))
	}
}

// size is a dimension's text: its symbol and its figure, in millimetres.
func size(l *sheet.Line) lang.Phrase { return lang.Join("\u00a0=\u00a0", l.Q.Symbol, l.Cell()) }

func (s *sketch) callOut(w Wheel, centre point, angle float64) {
	out := drawing.Polar(1, angle)
	end := centre.Add(out.Mul(w.radius() + 2.2*s.Em))
	s.Arrow(drawing.Thin, end, centre.Add(out.Mul(w.radius())))
	s.name(size(w.Diameter), false, out, end)
	s.also(size(w.Diameter), false, drawing.P(-1, 0), end)
	s.also(size(w.Diameter), false, drawing.P(0, 1), end)
}

// forces shows the pull beside the tight run from a to b, and the loads that draw the shafts together.
func (s *sketch) forces(a, b point) {
	run := b.Sub(a).Unit()
	out := run.Left()
	middle := a.Add(b.Sub(a).Mul(0.6)).Add(out.Mul(0.7 * s.Em))
	tail := middle.Add(run.Mul(1.6 * s.Em))
	s.Arrow(drawing.Accent, tail, middle.Sub(run.Mul(1.6*s.Em)))
	s.name(s.Tension.Q.Symbol, true, out, middle.Add(out.Mul(0.1*s.Em)), tail)

	reach := s.along.Mul(min(3.4*s.Em, 0.3*s.Centres.Num))
	s.Arrow(drawing.Accent, point{}, reach)
	s.Arrow(drawing.Accent, s.far, s.far.Sub(reach))
	s.name(s.Load.Q.Symbol, true, s.along.Mul(-1), s.far.Sub(reach))
	s.also(s.Load.Q.Symbol, true, s.along.Left(), s.far.Sub(reach.Mul(0.45)), s.far.Sub(reach.Mul(0.2)))
	s.also(s.Load.Q.Symbol, true, s.along, reach, s.far.Add(s.along.Mul(0.3*s.Em)))
	s.also(s.Load.Q.Symbol, true, s.along.Mul(-1), s.far.Mul(0.6), s.far.Mul(0.5))
}

// rotation shows the driving wheel drawing the tight run in.
func (s *sketch) rotation(radius, from float64) {
	sweep := min(55, 170*s.Em/radius)
	s.Rotation(point{}, radius, from, from+sweep, nil)
	middle := drawing.Polar(radius, from+sweep/2)
	s.name(s.Speed.Q.Symbol, true, middle.Unit(), middle, drawing.Polar(radius, from))
}

// name queues a label that may stand beside any of the points.
func (s *sketch) name(text lang.Phrase, accent bool, side point, points ...point) {
	s.waiting = append(s.waiting, nil)
	s.also(text, accent, side, points...)
}

// also gives the latest label more spots.
func (s *sketch) also(text lang.Phrase, accent bool, side point, points ...point) {
	spots := &s.waiting[len(s.waiting)-1]
	for _, gap := range []float64{0, 0.4, 0.9} {
		for _, p := range points {
			label := s.Beside(p.Add(side.Mul(gap*s.Em)), side, text)
			label.Accent = accent
			*spots = append(*spots, label)
		}
	}
}

func (s *sketch) clear(label drawing.Label) bool {
	box := s.LabelBox(label, lang.UK).Union(s.LabelBox(label, lang.EN)).Grow(0.1 * s.Em)
	return !s.Crosses(box) && !slices.ContainsFunc(s.Labels, func(other drawing.Label) bool {
		return box.Overlaps(s.LabelBox(other, lang.UK).Union(s.LabelBox(other, lang.EN)))
	})
}

// legend lists the forces and notes in two columns under the drive.
func (s *sketch) legend() {
	box := s.Bounds(lang.UK).Union(s.Bounds(lang.EN))
	for i, line := range append([]*sheet.Line{s.Tension, s.Load}, s.Notes...) {
		at := drawing.P(box.Centre().X+float64(i%2*13-11)*s.Em, box.Min.Y-(1.5+1.5*float64(i/2))*s.Em)
		s.Label(drawing.Label{At: at, Text: line, Accent: i < 2})
	}
}
