package layout

import (
	"cmp"
	"slices"

	"pryvid/calc/drawing"
)

// view is a section of the reducer, with an axis of space to the right and another upward.
type view struct {
	casing
	d         *drawing.Drawing
	right, up int
	// upward is −1 where the plan is turned, so that it is not mirrored.
	upward float64
	lift   float64
}

func (v view) point(p [3]float64) drawing.Point { return pt(p[v.right], v.upward*p[v.up]+v.lift) }
func (v view) box(b block) drawing.Box          { return drawing.BoxOf(v.point(b.min), v.point(b.max)) }
func (v view) centre(sh Shaft) drawing.Point    { return v.point(sh.origin()) }
func (v view) depth(sh Shaft) float64           { return sh.origin()[3-v.right-v.up] }
func (v view) endOn(sh Shaft) bool              { return sh.axis() != v.right && sh.axis() != v.up }

func (v view) lathe(sh Shaft) lathe {
	if sh.axis() == v.right {
		return lathe{v.d, v.centre(sh), pt(1, 0)}
	}
	return lathe{v.d, v.centre(sh), pt(0, v.upward)}
}

// draw shows the shafts that cut accepts in front of the others.
func (v view) draw(cut func(Shaft) bool) {
	var seen, sectioned []Shaft
	for _, sh := range v.Shafts {
		switch {
		case v.endOn(sh):
		case cut(sh):
			sectioned = append(sectioned, sh)
		default:
			seen = append(seen, sh)
		}
	}
	if v.up == axisZ {
		v.shafts(seen)
		v.endViews()
		v.housing(slices.DeleteFunc(slices.Clone(v.seats), func(s Seat) bool { return v.endOn(v.Shafts[s.Shaft]) || !cut(v.Shafts[s.Shaft]) }))
	} else {
		// The plan's section steps through every seat, whatever its height.
		v.housing(v.seats)
		v.shafts(seen)
	}
	v.shafts(sectioned)
	// Dashes vanish on an edge that is visible, and so show only where it is covered.
	for _, sh := range seen {
		for _, m := range sh.Members {
			v.lathe(sh).solid(drawing.Hidden, drawing.NoFill, m.blank()...)
		}
	}
	for _, sh := range v.Shafts {
		if from, to := sh.ends(); !v.endOn(sh) {
			for _, m := range sh.Members {
				if m.bevel() {
					from, to = min(from, m.Apex), max(to, m.Apex)
				}
			}
			v.d.Axis(v.lathe(sh).at(from, 0), v.lathe(sh).at(to, 0))
		}
	}
}

func (v view) housing(seats []Seat) {
	shell := v.box(v.cavity.grow(v.Wall))
	c := casting{{shell, true}}
	if v.up == axisZ {
		c = append(c, layer{v.foot(), true})
	}
	c = append(c, layer{v.box(v.cavity), false})
	for _, s := range seats {
		if c = append(c, layer{v.box(v.metal(&s)), true}); !s.Partition && s.Start != s.Wall {
			c = append(c, layer{v.box(v.shaft(&s).around(s.Start, s.Wall, s.InnerBoss)), true})
		}
	}
	for _, s := range seats {
		c = append(c, layer{v.box(v.shaft(&s).around(s.Start, s.Mouth, s.Bore)), false})
	}
	c.draw(v.d)
	for _, s := range seats {
		if s.Cup.Bore > 0 {
			v.cup(&s)
		}
		if !s.Partition {
			v.cap(&s)
		}
	}
}

func (v view) cup(s *Seat) {
	outside, inside := s.Bore/2, s.Cup.Bore/2
	under, face := s.Mouth+s.Side*Shims, s.Bed()
	section := []drawing.Point{pt(face, inside), pt(face, s.Cap.Flange/2), pt(under, s.Cap.Flange/2), pt(under, outside), pt(s.Start, outside)}
	if s.Cup.Lip > 0 {
		section = append(section, pt(s.Start, 0.88*inside), pt(s.Inner, 0.88*inside), pt(s.Inner, inside))
	} else {
		section = append(section, pt(s.Start, inside))
	}
	v.lathe(*v.shaft(s)).ring(drawing.Outline, drawing.Tint, section...)
}

// oil marks the level in the elevation.
func (v view) oil() {
	if cavity := v.box(v.cavity); v.Oil > 0 {
		v.d.Line(drawing.Accent, pt(cavity.Min.X, cavity.Min.Y+v.Oil), pt(cavity.Max.X, cavity.Min.Y+v.Oil))
	}
}

// foot is the base plate in the elevation.
func (v view) foot() drawing.Box {
	shell := v.box(v.cavity.grow(v.Wall))
	return drawing.BoxOf(shell.Min.Add(pt(-3*v.Wall, -4)), pt(shell.Max.X+3*v.Wall, shell.Min.Y+v.Wall))
}

// cap closes a seat, and bears on the outer ring. A shaft end passes through it.
func (v view) cap(s *Seat) {
	sh := v.shaft(s)
	l, under, face, bore := v.lathe(*sh), s.Under(), s.Face(), cmp.Or(s.Cup.Bore, s.Bore)/2
	hole := 0.0
	if s.Cap.Through {
		hole = s.Bearings[0].Bore / 2
	}
	// The lathe's left is the shaft's Across, as a plan is never mirrored.
	half := func(side, flat float64) []drawing.Point {
		rim := s.Cap.Flange / 2
		if flat > 0 && v.up != axisZ {
			rim = flat
		}
		return l.place(side, pt(face, hole), pt(face, rim), pt(under, rim), pt(under, bore), pt(s.Outer, bore), pt(s.Outer, 0.84*bore), pt(under, 0.84*bore), pt(under, hole))
	}
	left, right := half(1, s.Cap.Flats[1]), half(-1, s.Cap.Flats[0])
	pieces := [][]drawing.Point{left, right}
	if slices.Reverse(right); hole == 0 {
		pieces = [][]drawing.Point{slices.Concat(left, right)}
	}
	for _, piece := range pieces {
		v.d.Poly(drawing.Outline, drawing.Paper, piece...)
		v.d.HatchAt(135, piece...)
	}
}

func (v view) shafts(shafts []Shaft) {
	for _, sh := range shafts {
		l := v.lathe(sh)
		l.bearings(sh, drawing.Outline)
		l.body(sh)
		l.keyways(sh)
		l.wheels(sh)
		l.fittings(sh, drawing.Outline)
	}
	// A driving tooth is drawn in front of the driven one (GOST 2.402).
	for _, sh := range shafts {
		for _, m := range sh.Members {
			if m.integral() {
				v.lathe(sh).pinion(m)
			}
		}
	}
}

// wheels draws a shaft's wheels. Those of a sliding block share one hub, with a groove for
// the fork between them, and their other position is shown in chain lines.
func (l lathe) wheels(sh Shaft) {
	var block []Member
	for _, m := range sh.Members {
		if m.Travel != 0 {
			block = append(block, m)
		} else if !m.integral() {
			l.wheel(m, sh.diameterAt((m.HubFrom+m.HubTo)/2))
		}
	}
	if len(block) == 0 {
		return
	}
	slices.SortFunc(block, func(a, b Member) int { return cmp.Compare(a.At, b.At) })
	low, high := block[0], block[len(block)-1]
	bore, hub := sh.diameterAt(low.At), low.HubDiameter/2
	for _, m := range block {
		l.ring(drawing.DashDot, drawing.NoFill, drawing.Corners(pt(m.At+m.Travel-m.Width/2, hub), pt(m.At+m.Travel+m.Width/2, m.Tip/2))...)
	}
	if from, to := low.At+low.Width/2, high.At-high.Width/2; to > from {
		middle, half := (from+to)/2, min((to-from)/2, 5)
		l.cut(drawing.Corners(pt(middle-half, bore/2), pt(middle+half, (hub+bore/2)/2))...)
		block[0].HubTo, block[len(block)-1].HubFrom = middle-half, middle+half
	}
	for _, m := range block {
		l.wheel(m, bore)
	}
	l.d.Arrow(drawing.Accent, l.at(high.At, 0), l.at(high.At+high.Travel, 0))
}

// endViews draws the shafts that point at the reader, with worm gears in front.
func (v view) endViews() {
	each := func(wormGear bool, draw func(centre drawing.Point, m Member)) {
		for _, sh := range v.Shafts {
			for _, m := range sh.Members {
				if v.endOn(sh) && (m.Kind == Worm || m.Kind == WormWheel) == wormGear {
					draw(v.centre(sh), m)
				}
			}
		}
	}
	disc := func(centre drawing.Point, m Member) {
		v.d.Circle(drawing.Outline, drawing.Tint, centre, m.Tip/2)
		if !m.integral() && m.HubDiameter > 0 {
			v.d.Circle(drawing.Outline, drawing.NoFill, centre, m.HubDiameter/2)
		}
		v.d.Circle(drawing.DashDot, drawing.NoFill, centre, m.Pitch/2)
	}
	each(false, disc)
	each(true, disc)
	each(false, func(centre drawing.Point, m Member) { v.d.Circle(drawing.Hidden, drawing.NoFill, centre, m.Tip/2) })
	for _, sh := range v.Shafts {
		if !v.endOn(sh) {
			continue
		}
		widest := sh.Members[0]
		for _, m := range sh.Members {
			if m.Tip > widest.Tip {
				widest = m
			}
		}
		radius := sh.diameterAt(widest.At) / 2
		v.d.Circle(drawing.Outline, drawing.Paper, v.centre(sh), radius)
		v.d.Hatch(drawing.ArcPoints(v.centre(sh), radius, 0, 360)...)
		v.d.CentreLines(v.centre(sh), widest.Tip/2)
	}
}
