package scheme

import (
	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// MotorFrame holds the sizes of a foot-mounted motor (IM1081) in millimetres,
// named as in GOST 4541.
type MotorFrame struct {
	L30, H31, D30 float64 // overall length, height and width
	L1, D1        float64 // the shaft end's length and diameter
	B1, H1        float64 // the key's width and height
	L10, B10      float64 // between the foot holes, along and across
	L31           float64 // from the shaft's shoulder to the first foot hole
	D10           float64 // a foot hole's diameter
	H             float64 // the height of the axis
	H10           float64 // a foot's thickness, or 0 where it is not known
}

// Motor draws the side view over the end view, to scale. What has no dimension
// (ribs, cowl, terminal box) is only in proportion. It gives nil unless every
// size but H10 is positive.
func Motor(m MotorFrame) *drawing.Drawing {
	if positive := min(m.L30, m.H31, m.D30, m.L1, m.D1, m.B1, m.H1, m.L10, m.B10, m.L31, m.D10, m.H) > 0; !positive {
		return nil
	}
	d := drawing.New(1.32 * m.L30)
	d.ToScale = true
	s := motorSketch{d, m, m.H10 > 0}
	if !s.footKnown {
		s.H10 = m.H / 8
	}
	s.side(entry)
	s.end(entry.moved(m.L30/2, -m.H31-8.2*d.Em))
	return d
}

// motorSketch draws each view in a frame whose origin is on the floor.
type motorSketch struct {
	*drawing.Drawing
	MotorFrame
	footKnown bool
}

// radius is that of the body. D30 may take in more, as the body must clear the floor.
func (s motorSketch) radius() float64 { return min(s.D30/2, s.H-s.H10/3) }

func (s motorSketch) footMargin() float64 { return 1.7 * s.D10 }

func (s motorSketch) terminalBox(f frame, half float64) {
	lid := s.H31 - 0.22*(s.H31-s.H-s.radius())
	s.Rect(drawing.Outline, drawing.Paper, f.at(-half, s.H), f.at(half, lid))
	s.Rect(drawing.Outline, drawing.Paper, f.at(-1.1*half, lid), f.at(1.1*half, s.H31))
}

// side has its origin under the tip of the shaft.
func (s motorSketch) side(f frame) {
	r, axis := s.radius(), f.moved(0, s.H)
	first, second := s.L1+s.L31, s.L1+s.L31+s.L10
	front, cowl := s.L1+0.45*s.L31, min(second+0.45*s.L31, s.L30-0.4*r)
	boxAt, boxHalf := f.moved(first+0.4*s.L10, 0), 0.5*r
	s.terminalBox(boxAt, boxHalf)
	s.Rect(drawing.Outline, drawing.Paper, axis.at(0, -s.D1/2), axis.at(s.L1, s.D1/2))
	keyTop := s.D1/2 + 0.4*s.H1
	s.Rect(drawing.Outline, drawing.Paper, axis.at(0.12*s.L1, s.D1/2), axis.at(0.88*s.L1, keyTop))
	shield := s.L1 + 0.12*s.L31
	s.Rect(drawing.Outline, drawing.Paper, axis.at(s.L1, -0.36*r), axis.at(shield, 0.36*r))
	s.Poly(drawing.Outline, drawing.Paper, axis.all(pt(shield, -0.66*r), pt(shield, 0.66*r), pt(front, 0.88*r), pt(front, -0.88*r))...)
	s.Rect(drawing.Outline, drawing.Tint, axis.at(front, -0.94*r), axis.at(cowl, 0.94*r))
	for degrees := 12.0; degrees < 70; degrees += 14 {
		y := drawing.Polar(0.94*r, degrees).Y
		s.Mirror(axis.origin, axis.at(1, 0), func() { s.Line(drawing.Thin, axis.at(front, y), axis.at(cowl, y)) })
	}
	round := 0.3 * r
	outline := append([]point{axis.at(cowl, -r)}, drawing.ArcPoints(axis.at(s.L30-round, round-r), round, -90, 0)...)
	outline = append(outline, drawing.ArcPoints(axis.at(s.L30-round, r-round), round, 0, 90)...)
	s.Poly(drawing.Outline, drawing.Paper, append(outline, axis.at(cowl, r))...)
	margin := s.footMargin()
	for _, x := range []float64{first, second} {
		s.Poly(drawing.Outline, drawing.Paper, f.all(pt(x-margin, s.H10), pt(x-0.6*margin, 0.42*s.H), pt(x+0.6*margin, 0.42*s.H), pt(x+margin, s.H10))...)
	}
	s.Rect(drawing.Outline, drawing.Paper, f.at(first-margin, 0), f.at(second+margin, s.H10))
	s.Axis(f.at(first, 0), f.at(first, 2*s.H10))
	s.Axis(f.at(second, 0), f.at(second, 2*s.H10))
	s.Axis(axis.origin, axis.at(s.L30, 0))

	row := f.origin.Y - 2*s.Em
	tip, shoulder := axis.at(0, -s.D1/2), axis.at(s.L1, -0.36*r)
	s.DimH(shoulder, tip, row, lang.Exact(s.L1))
	s.DimH(shoulder, f.at(first, 0), row, lang.Exact(s.L31))
	s.DimH(f.at(first, 0), f.at(second, 0), row, lang.Exact(s.L10))
	s.DimH(pt(tip.X, row), axis.at(s.L30, round-r), row-drawing.DimStep*s.Em, lang.Exact(s.L30))
	s.DimDiameter(axis.origin, s.D1, tip.X-1.3*s.Em)
	s.DimV(f.at(second+margin, 0), boxAt.at(1.1*boxHalf, s.H31), f.origin.X+s.L30+2.3*s.Em, lang.Exact(s.H31))
}

// end has its origin under the axis.
func (s motorSketch) end(f frame) {
	r, centre := s.radius(), f.at(0, s.H)
	hole, toe := s.B10/2, s.B10/2+s.footMargin()
	s.terminalBox(f, 0.5*r)
	s.Mirror(f.origin, centre, func() {
		heel := hole - 1.6*s.footMargin()
		s.Poly(drawing.Outline, drawing.Paper, f.all(pt(heel, 0), pt(toe, 0), pt(toe, s.H10),
			pt(hole-s.D10, s.H10), pt(hole-s.D10, s.H), pt(heel, s.H))...)
		s.Rect(drawing.Thin, drawing.Tint, f.at(hole-s.D10/2, 0), f.at(hole+s.D10/2, s.H10))
		s.Axis(f.at(hole, 0), f.at(hole, s.H10))
		// The lugs that hold the end shield make up the overall width.
		lug := 0.13 * r
		outline := drawing.ArcPoints(f.at(s.D30/2-lug, s.H), lug, -90, 90)
		s.Poly(drawing.Outline, drawing.Tint, append(outline, f.at(0.9*r, s.H+1.6*lug), f.at(0.9*r, s.H-1.6*lug))...)
	})
	s.Circle(drawing.Outline, drawing.Tint, centre, r)
	for degrees := 6.0; degrees < 360; degrees += 12 {
		s.Line(drawing.Thin, centre.Add(drawing.Polar(0.83*r, degrees)), centre.Add(drawing.Polar(r, degrees)))
	}
	s.Circle(drawing.Outline, drawing.Paper, centre, 0.83*r)
	s.Circle(drawing.Outline, drawing.NoFill, centre, 0.36*r)
	s.Circle(drawing.Outline, drawing.NoFill, centre, s.D1/2)
	key := centre.Add(pt(s.B1/2, s.D1/2+0.4*s.H1))
	s.Rect(drawing.Outline, drawing.Paper, key.Sub(pt(s.B1, s.H1)), key)
	s.Axis(f.origin, f.at(0, s.H31))
	s.Axis(f.at(-s.D30/2, s.H), f.at(s.D30/2, s.H))

	edge := max(toe, s.D30/2)
	s.DimH(f.at(-hole, 0), f.at(hole, 0), f.origin.Y-2*s.Em, lang.Exact(s.B10))
	s.DimH(f.at(-s.D30/2, s.H), f.at(s.D30/2, s.H), f.origin.Y+s.H31+1.1*s.Em, lang.Exact(s.D30))
	s.DimV(f.at(-toe, 0), f.at(-r, s.H), f.origin.X-edge-3.4*s.Em, lang.Exact(s.H))
	if s.footKnown {
		s.DimV(f.at(-toe, 0), f.at(-toe, s.H10), f.origin.X-edge-1.2*s.Em, lang.Exact(s.H10))
	}
	s.Leader(key, f.at(edge+s.Em, s.H+0.75*r), lang.T("шпонка {0}×{1}", "key {0}×{1}").With(lang.Exact(s.B1), lang.Exact(s.H1)))
	s.Leader(f.at(hole+s.D10/2, s.H10), f.at(edge+s.Em, s.H10+1.8*s.Em), lang.T("4 отв. {0}", "4 holes {0}").With(drawing.Diameter(lang.Exact(s.D10))))
}
