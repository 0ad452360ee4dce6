package scheme

import (
	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// Sizes of symbols; those of bodies are half sizes.
const (
	shaftRadius   = 0.1
	bearingLength = 0.55
	bearingRadius = 0.8
	faceWidth     = 0.6
	stub          = 1.2 // bare shaft before a piece
)

func (p *piece) shaft(a, b point) {
	side := b.Sub(a).Unit().Left().Mul(shaftRadius)
	p.Rect(drawing.NoPen, drawing.Ink, a.Sub(side), b.Add(side))
}

// lead draws the incoming shaft up to x, and takes the room for its bare part.
func (p *piece) lead(x float64) {
	p.shaft(pt(-shaftRadius, 0), pt(x, 0))
	p.occupy(pt(0, -shaftRadius), pt(stub, shaftRadius))
	p.shafts = append(p.shafts, []point{pt(stub/3, 0)})
}

// bearing is a rolling bearing. Draw it before its shaft.
func (p *piece) bearing(f frame) {
	p.Poly(drawing.NoPen, drawing.Paper, f.rect(bearingLength, bearingRadius)...)
	for _, side := range []float64{-1, 1} {
		p.Circle(drawing.Thin, drawing.NoFill, f.at(0, side*0.43), 0.27)
		p.Line(drawing.Outline, f.at(-bearingLength, side*bearingRadius), f.at(bearingLength, side*bearingRadius))
	}
}

// pedestal is a bearing that stands on the frame.
func (p *piece) pedestal(f frame) {
	p.bearing(f)
	for _, side := range []float64{-1, 1} {
		for _, x := range []float64{-0.5, -0.15, 0.2} {
			p.Line(drawing.Thin, f.at(x, side*bearingRadius), f.at(x+0.35, side*(bearingRadius+0.35)))
		}
	}
	p.occupy(f.rect(bearingLength, bearingRadius+0.35)...)
}

// keyed is the cross that says a wheel is fixed to its shaft.
func (p *piece) keyed(f frame) {
	const arm = 0.36
	p.Line(drawing.Thin, f.at(-arm, -arm), f.at(arm, arm))
	p.Line(drawing.Thin, f.at(-arm, arm), f.at(arm, -arm))
}

// wheel is a keyed body seen edge on. Its rim is given on one side of the shaft.
func (p *piece) wheel(f frame, rim ...point) {
	outline := f.all(rim...)
	for i := range rim {
		back := rim[len(rim)-1-i]
		outline = append(outline, f.at(back.X, -back.Y))
	}
	p.Poly(drawing.Outline, drawing.Tint, outline...)
	p.keyed(f)
}

func plainRim(radius float64) []point { return []point{pt(-faceWidth, radius), pt(faceWidth, radius)} }

func groovedRim(radius float64) []point {
	return []point{pt(-faceWidth, radius), pt(-0.2, radius-0.55), pt(0.2, radius-0.55), pt(faceWidth, radius)}
}

func flangedRim(radius float64) []point {
	const inner = faceWidth - 0.15
	return []point{
		pt(-faceWidth, radius), pt(-inner, radius), pt(-inner, radius-0.35),
		pt(inner, radius-0.35), pt(inner, radius), pt(faceWidth, radius),
	}
}

func pointedRim(radius float64) []point {
	return []point{pt(-0.45, radius-0.7), pt(0, radius), pt(0.45, radius-0.7)}
}

func motorSymbol() *piece {
	const length, radius, bevel = 4.6, 1.7, 0.55
	p := newPiece()
	p.Poly(drawing.Outline, drawing.Tint,
		pt(0, bevel-radius), pt(0, radius-bevel), pt(bevel, radius), pt(length-bevel, radius),
		pt(length, radius-bevel), pt(length, bevel-radius), pt(length-bevel, -radius), pt(bevel, -radius))
	centre := pt(length/2, 0)
	p.Circle(drawing.Thin, drawing.Paper, centre, 1.05)
	p.Text(centre, drawing.Middle, lang.Plain("M"))
	p.exit = pt(length+0.4, 0)
	p.shaft(pt(length, 0), p.exit)
	p.occupy(pt(0, -radius), pt(length, radius))
	p.shafts = [][]point{nil}
	p.ends = [][]point{{pt(length/2, radius-0.3), pt(length/2, 0.3-radius), pt(0.5, 0)}}
	return p
}

// countershaft is the pair of bearings of a shaft between two open elements.
func countershaft() *piece {
	p := newPiece()
	p.pedestal(entry.moved(1.1, 0))
	p.pedestal(entry.moved(2.7, 0))
	p.exit = pt(2.7+bearingLength, 0)
	p.shaft(pt(-shaftRadius, 0), p.exit)
	p.shafts = [][]point{nil}
	return p
}

// bentCountershaft turns the rest of the scheme in the plane of the page. A
// dashed line joins the two halves of the shaft, as in an unfolded scheme.
func bentCountershaft() *piece {
	const straight, bend = 2.2, 1.6
	p := newPiece()
	onward := frame{pt(straight+bend, -bend), south, east}
	p.pedestal(entry.moved(1.1, 0))
	p.pedestal(onward.moved(1.1, 0))
	p.exit, p.heading = onward.at(1.1+bearingLength, 0), south
	p.shaft(pt(-shaftRadius, 0), pt(straight, 0))
	p.Arc(drawing.Hidden, pt(straight, -bend), bend, 90, 0)
	p.shaft(onward.origin, p.exit)
	p.occupy(pt(stub, shaftRadius), onward.at(1.1, shaftRadius))
	p.shafts = [][]point{nil}
	return p
}

// machine is the last shaft with its load; a reducer's shaft has bearings already.
func machine(kind Machine, bearings bool) *piece {
	half := 0.5
	switch kind {
	case Drum:
		half = 2.3
	case Sprocket:
		half = 0.9
	case PlainShaft:
	}
	p := newPiece()
	middle := entry.moved(stub+half+0.3, 0)
	end := middle.origin.X + half
	if bearings {
		reach := half + 0.5 + bearingLength
		middle = entry.moved(stub+bearingLength+reach, 0)
		p.pedestal(middle.moved(-reach, 0))
		p.pedestal(middle.moved(reach, 0))
		end = middle.origin.X + reach + bearingLength
	}
	targets := middle.all(pt(0, 0))
	switch kind {
	case Drum:
		targets = p.drum(middle, half)
	case Sprocket:
		targets = p.tractionSprocket(middle)
	case PlainShaft:
		end += 1.6
	}
	p.lead(end)
	p.occupy(pt(0, -shaftRadius), pt(end, shaftRadius))
	p.shafts[0] = append(p.shafts[0], pt(end, 0))
	p.ends = [][]point{targets}
	return p
}

// drum is a conveyor's drum with the belt that runs on to it.
func (p *piece) drum(f frame, half float64) (targets []point) {
	const radius, run = 1.9, 4.4
	belt := half - 0.5
	p.Poly(drawing.Outline, drawing.Tint, f.rect(half, radius)...)
	p.Poly(drawing.Thin, drawing.Paper, f.all(pt(-belt, radius+0.15), pt(belt, radius+0.15),
		pt(belt, -run), pt(belt/3, 0.35-run), pt(-belt/3, -0.25-run), pt(-belt, 0.1-run))...)
	p.keyed(f)
	p.Arrow(drawing.Accent, f.at(0, 0.7-run), f.at(0, -1.2))
	p.occupy(f.at(-half, radius+0.15), f.at(half, -run-0.25))
	return f.all(pt(1, 1.3), pt(-1, 1.3), pt(1, -3.3), pt(-1, -3.3))
}

func (p *piece) tractionSprocket(f frame) (targets []point) {
	const radius, run = 2.4, 5.4
	p.Line(drawing.DashDot, f.at(0, -radius), f.at(0, -run))
	p.links(f.moved(0, -(radius+run)/2))
	p.wheel(f, pointedRim(radius)...)
	p.Arrow(drawing.Accent, f.at(1, -run), f.at(1, -radius-0.4))
	p.occupy(f.at(-0.5, radius), f.at(1.3, -run))
	return f.all(pt(0, 1.4), pt(0, -1.4))
}

// links marks a strand as a chain.
func (p *piece) links(f frame) {
	p.Poly(drawing.Thin, drawing.Paper, f.rect(0.3, 0.5)...)
	p.Circle(drawing.Outline, drawing.Paper, f.at(0, 0.5), 0.3)
	p.Circle(drawing.Outline, drawing.Paper, f.at(0, -0.5), 0.3)
}
