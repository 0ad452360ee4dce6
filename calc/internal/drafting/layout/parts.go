package layout

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
)

var pt = drawing.P

func (m Member) integral() bool { return m.Kind == Pinion || m.Kind == BevelPinion || m.Kind == Worm }
func (m Member) bevel() bool    { return m.Kind == BevelPinion || m.Kind == BevelWheel }

// Tooth is a tooth in the axial section, as (place, radius): the ends of its tip, pitch
// and root lines. A bevel gear's small end comes first.
type Tooth struct{ Tip, Pitch, Root [2]drawing.Point }

// Tooth gives the member's. A bevel gear's tips run along its mate's roots, so that the clearance is even.
func (m Member) Tooth() Tooth {
	if !m.bevel() {
		line := func(d float64) [2]drawing.Point {
			return [2]drawing.Point{pt(m.At-m.Width/2, d/2), pt(m.At+m.Width/2, d/2)}
		}
		return Tooth{line(m.Tip), line(m.Pitch), line(m.Root)}
	}
	sin, cos := math.Sincos(m.Cone * math.Pi / 180)
	away, cone, apex := math.Copysign(1, m.At-m.Apex), m.Pitch/2/sin, pt(m.Apex, 0)
	line := func(d float64) [2]drawing.Point {
		large := pt(away*(cone*cos-(d-m.Pitch)/2*sin/cos), d/2)
		return [2]drawing.Point{apex.Add(large.Mul(1 - m.Width/cone)), apex.Add(large)}
	}
	t := Tooth{line(m.Tip), line(m.Pitch), line(m.Root)}
	const clearance = 0.2 / 2.2 // of the tooth's height
	t.Tip[0] = t.Tip[0].Add(t.Root[1].Sub(t.Tip[1]).Mul(clearance * m.Width / cone))
	return t
}

// span is the length of shaft that the member takes, with its hub.
func (m Member) span() (from, to float64) {
	t := m.Tooth()
	box := drawing.BoxOf(t.Tip[0], t.Tip[1], t.Root[0], t.Root[1])
	if m.integral() || m.HubTo <= m.HubFrom {
		return box.Min.X, box.Max.X
	}
	return min(box.Min.X, m.HubFrom), max(box.Max.X, m.HubTo)
}

func (sh Shaft) ends() (from, to float64) { return sh.Steps[0].From, sh.Steps[len(sh.Steps)-1].To }

// diameterAt is 0 beyond the shaft's ends.
func (sh Shaft) diameterAt(x float64) float64 {
	for _, step := range sh.Steps {
		if step.From <= x && x <= step.To {
			return step.Diameter
		}
	}
	return 0
}

// turned gives the steps as they are seen, with like neighbours joined.
func (sh Shaft) turned() (steps []Step) {
	for _, step := range sh.Steps {
		last := len(steps) - 1
		switch {
		case step.To-step.From < 1e-6:
		case last >= 0 && steps[last].Diameter == step.Diameter && steps[last].Splined == step.Splined:
			steps[last].To = step.To
		default:
			steps = append(steps, step)
		}
	}
	return steps
}

// lathe draws bodies of revolution seen from the side. Its points are (place, radius).
type lathe struct {
	d             *drawing.Drawing
	origin, along drawing.Point
}

func (l lathe) at(x, r float64) drawing.Point {
	return l.origin.Add(l.along.Mul(x)).Add(l.along.Left().Mul(r))
}

func (l lathe) place(side float64, points ...drawing.Point) []drawing.Point {
	placed := make([]drawing.Point, len(points))
	for i, p := range points {
		placed[i] = l.at(p.X, side*p.Y)
	}
	return placed
}

var bothSides = [...]float64{1, -1}

// solid draws an uncut body from its upper contour.
func (l lathe) solid(pen drawing.Pen, fill drawing.Fill, contour ...drawing.Point) {
	lower := l.place(-1, contour...)
	slices.Reverse(lower)
	l.d.Poly(pen, fill, append(l.place(1, contour...), lower...)...)
}

// ring draws a section on both sides of the axis.
func (l lathe) ring(pen drawing.Pen, fill drawing.Fill, section ...drawing.Point) {
	for _, side := range bothSides {
		l.d.Poly(pen, fill, l.place(side, section...)...)
	}
}

// cut draws a hatched ring, against the hatching of the housing.
func (l lathe) cut(section ...drawing.Point) {
	l.ring(drawing.Outline, drawing.Paper, section...)
	for _, side := range bothSides {
		l.d.HatchAt(135, l.place(side, section...)...)
	}
}

func (l lathe) lines(pen drawing.Pen, points ...drawing.Point) {
	for _, side := range bothSides {
		l.d.Line(pen, l.place(side, points...)...)
	}
}

func (l lathe) body(sh Shaft) {
	steps := sh.turned()
	for i, step := range steps {
		r := step.Diameter / 2
		contour := []drawing.Point{pt(step.From, r), pt(step.To, r)}
		chamfer := min(0.12*r, (step.To-step.From)/3)
		if i == len(steps)-1 {
			contour = append(contour[:1], pt(step.To-chamfer, r), pt(step.To, r-chamfer))
		}
		if i == 0 {
			contour = append([]drawing.Point{pt(step.From, r-chamfer), pt(step.From+chamfer, r)}, contour[1:]...)
		}
		l.solid(drawing.Outline, drawing.Tint, contour...)
		if step.Splined {
			l.lines(drawing.Thin, pt(step.From, 0.78*r), pt(step.To, 0.78*r))
		}
	}
}

func (l lathe) keyways(sh Shaft) {
	for _, key := range sh.Keys {
		r, half := key.Width/2, (key.Length-key.Width)/2
		slot := append(drawing.ArcPoints(pt(key.At+half, 0), r, -90, 90), drawing.ArcPoints(pt(key.At-half, 0), r, 90, 270)...)
		l.d.Poly(drawing.Outline, drawing.Paper, l.place(1, slot...)...)
	}
}

// blank is the upper contour of an uncut member.
func (m Member) blank() []drawing.Point {
	t := m.Tooth()
	if m.bevel() {
		return []drawing.Point{t.Tip[0], t.Tip[1], t.Root[1]}
	}
	return t.Tip[:]
}

// pinion draws a member that is of one piece with its shaft.
func (l lathe) pinion(m Member) {
	t := m.Tooth()
	l.solid(drawing.Outline, drawing.Tint, m.blank()...)
	l.lines(drawing.DashDot, t.Pitch[:]...)
	if m.Kind == Worm {
		// Three thin lines show a thread (GOST 2.402).
		for i := -1.0; i <= 1; i++ {
			x := m.At + 0.25*m.Width + 0.07*i*m.Width
			l.d.Line(drawing.Thin, l.at(x-0.05*m.Width, m.Tip/2), l.at(x+0.05*m.Width, -m.Tip/2))
		}
	}
}

// wheel draws a wheel in section: hub, disc and rim, with the teeth uncut.
func (l lathe) wheel(m Member, bore float64) {
	t := m.Tooth()
	from, to := m.HubFrom, m.HubTo
	if to <= from {
		from, to = m.span()
	}
	if m.bevel() && m.At < m.Apex {
		from, to = to, from
	}
	way := math.Copysign(1, to-from)
	inward := t.Root[1].Sub(t.Tip[1])
	rim, disc := max(1.3*inward.Len(), 0.03*m.Pitch), 0.32*m.Width
	if m.Rim != nil {
		rim, disc = m.Rim.Num, m.Disc.Num
	}
	inward = inward.Unit().Mul(rim)
	near, far := t.Root[0].Add(inward), t.Root[1].Add(inward)
	hub := max(min(m.HubDiameter/2, t.Root[0].Y), bore/2)
	half, middle := min(disc, math.Abs(to-from))/2, m.At
	if m.bevel() {
		near, middle = t.Root[0].Add(inward.Mul(0.3)), far.X-way*half
	}
	middle = min(max(middle, min(from, to)+half), max(from, to)-half)

	section := []drawing.Point{pt(from, bore/2), pt(from, hub)}
	switch front, back := middle-way*half, middle+way*half; {
	case near.Y < hub+2:
		section = append(section, pt(t.Root[0].X, hub), t.Root[0], t.Root[1], pt(t.Root[1].X, hub))
	case m.bevel():
		section = append(section, pt(front, hub), near, t.Root[0], t.Root[1], far, pt(back, hub))
	default:
		section = append(section, pt(front, hub), pt(front, near.Y), near, t.Root[0], t.Root[1], far, pt(back, far.Y), pt(back, hub))
	}
	if !m.bevel() {
		l.ring(drawing.Thin, drawing.Paper, drawing.Corners(pt(t.Root[0].X, hub), t.Root[1])...)
	}
	l.cut(append(section, pt(to, hub), pt(to, bore/2))...)
	l.ring(drawing.Outline, drawing.Paper, slices.Concat(t.Root[:1], t.Tip[:1], m.throat(), t.Tip[1:], t.Root[1:])...)
	l.lines(drawing.DashDot, t.Pitch[:]...)
}

// throat is the hollow that a worm leaves in its wheel's tips, or nil.
func (m Member) throat() (points []drawing.Point) {
	// It takes about a quarter of the height from the root to the outer diameter.
	depth := (m.Tip - m.Root) / 8
	if m.Kind != WormWheel {
		return nil
	}
	for x := -1.0; x <= 1; x += 0.25 {
		points = append(points, pt(m.At+0.35*x*m.Width, m.Tip/2-depth*(1-x*x)))
	}
	return points
}

// bearing draws a bearing whose fellow lies towards the sign of inward.
func (l lathe) bearing(b Bearing, inward float64, pen drawing.Pen) {
	l.ring(pen, drawing.Paper, drawing.Corners(pt(b.At-b.Width/2, b.Bore/2), pt(b.At+b.Width/2, b.Outer/2))...)
	middle, size := pt(b.At, (b.Bore+b.Outer)/4), min((b.Outer-b.Bore)/2, b.Width)
	if !b.Tapered {
		for _, side := range bothSides {
			l.d.Circle(drawing.Thin, drawing.Tint, l.at(middle.X, side*middle.Y), 0.32*size)
		}
		return
	}
	along := pt(math.Copysign(1, inward), 0.3).Unit()
	long, thick := along.Mul(0.33*b.Width), along.Left().Mul(0.2*size)
	l.ring(drawing.Thin, drawing.Tint, middle.Add(long).Add(thick), middle.Add(long).Sub(thick), middle.Sub(long).Sub(thick), middle.Sub(long).Add(thick))
}

func (l lathe) bearings(sh Shaft, pen drawing.Pen) {
	for i, b := range sh.Bearings {
		switch {
		case b.Paired:
			for _, side := range bothSides {
				one := b
				one.Width, one.At = b.Width/2, b.At+side*b.Width/4
				l.bearing(one, -side, pen)
			}
		case b.Width > 0:
			l.bearing(b, sh.Bearings[1-i].At-b.At, pen)
		}
	}
}

// fittings draws the spacer, a retaining ring and the fan.
func (l lathe) fittings(sh Shaft, pen drawing.Pen) {
	if s := sh.Spacer; s.AtRing > 0 {
		way := math.Copysign(1, s.Far-s.Ring)
		rise, bore, farBore := s.Ring+way*min(10, way*(s.Far-s.Ring)/2), sh.diameterAt(s.Ring+way*level)/2, sh.diameterAt(s.Far-way*level)/2
		section := []drawing.Point{pt(s.Ring, bore), pt(s.Ring, s.AtRing/2), pt(rise, s.AtRing/2), pt(rise, s.AtFar/2), pt(s.Far, s.AtFar/2), pt(s.Far, farBore)}
		if farBore > bore {
			recess := s.Ring + way*16
			section = append(section, pt(recess, farBore), pt(recess, bore))
		}
		l.ring(pen, drawing.Paper, section...)
	}
	for i, b := range sh.Bearings {
		if inward := float64(1 - 2*i); b.GreaseRing > 0 {
			face := b.At + inward*b.Width/2
			far, rim := face+inward*b.GreaseRing, face+inward*b.GreaseRing/4
			hub := b.Bore/2 + 0.15*(b.Outer-b.Bore)
			l.ring(pen, drawing.Paper, pt(face, b.Bore/2), pt(face, hub), pt(rim, hub), pt(rim, 0.48*b.Outer), pt(far, 0.48*b.Outer), pt(far, b.Bore/2))
		}
	}
	if b := sh.Bearings[0]; b.Retained {
		face := b.At - b.Width/2
		l.ring(drawing.NoPen, drawing.Ink, drawing.Corners(pt(face-0.05*b.Bore, 0.47*b.Bore), pt(face, 0.6*b.Bore))...)
	}
	if f := sh.Fan; f.Diameter > 0 && pen == drawing.Outline {
		bore, web := sh.diameterAt((f.From+f.To)/2)/2, f.From+0.2*(f.To-f.From)
		l.ring(pen, drawing.Paper, pt(f.From, 0.25*f.Diameter), pt(f.From, f.Diameter/2), pt(f.To, f.Diameter/2), pt(f.To, 0.35*f.Diameter))
		l.cut(pt(f.From, bore), pt(f.From, f.Diameter/2), pt(web, f.Diameter/2), pt(web, 1.6*bore), pt(f.To, 1.6*bore), pt(f.To, bore))
	}
}
