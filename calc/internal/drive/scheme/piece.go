package scheme

import (
	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

type (
	point = drawing.Point
	box   = drawing.Box
)

func pt(x, y float64) point { return drawing.P(x, y) }

var (
	east  = point{X: 1}
	west  = point{X: -1}
	north = point{Y: 1}
	south = point{Y: -1}
)

// frame is a place on a shaft: x runs along the shaft and y across it.
type frame struct{ origin, along, across point }

// entry is where every piece takes its power.
var entry = frame{along: east, across: north}

func (f frame) turn(v point) point    { return f.along.Mul(v.X).Add(f.across.Mul(v.Y)) }
func (f frame) place(p point) point   { return f.origin.Add(f.turn(p)) }
func (f frame) at(x, y float64) point { return f.place(pt(x, y)) }
func (f frame) box(b box) box         { return drawing.BoxOf(f.place(b.Min), f.place(b.Max)) }

func (f frame) moved(x, y float64) frame { return frame{f.at(x, y), f.along, f.across} }

func (f frame) all(points ...point) []point {
	placed := make([]point, len(points))
	for i, p := range points {
		placed[i] = f.place(p)
	}
	return placed
}

// rect is the rectangle of given half sizes about the origin.
func (f frame) rect(along, across float64) []point {
	return drawing.Corners(f.at(-along, -across), f.at(along, across))
}

// stage is a stage's name, if it needs one, and where its leader may point.
type stage struct {
	name    lang.Text
	targets []point
}

// piece is a part of the scheme, or the whole of it.
type piece struct {
	*drawing.Drawing
	solids        []box     // room that other pieces and captions keep out of
	exit, heading point     // where and which way the power leaves
	shafts        [][]point // where leaders may point; the first shaft is the incoming one
	stages        []stage
	ends          [][]point // where leaders may point on the motor and the machine
	parts         []Part
	// side is 1 if the piece must be placed as drawn, −1 if mirrored, and 0 if either will do.
	side float64
	// entryMate and exitMate point from the incoming and the outgoing shaft to the other
	// shaft of an open drive on it. They are zero where the piece does not care.
	entryMate, exitMate point
}

func newPiece() *piece { return &piece{Drawing: drawing.New(drawing.EmsAcross), heading: east} }

func (p *piece) occupy(points ...point) { p.solids = append(p.solids, drawing.BoxOf(points...)) }

func (p *piece) note(kind PartKind, shaft int, at point) {
	p.parts = append(p.parts, Part{kind, shaft, at})
}

// entryHand and exitHand are 1 if the mate is to the left of the power's way, −1 if to its right.
func (p *piece) entryHand() float64 { return p.entryMate.Dot(east.Left()) }
func (p *piece) exitHand() float64  { return p.exitMate.Dot(p.heading.Left()) }

// join adds the next piece in a frame at p's exit.
func (p *piece) join(next *piece, f frame) {
	for _, shape := range next.Shapes {
		shape.Points = f.all(shape.Points...)
		p.Shapes = append(p.Shapes, shape)
	}
	for _, label := range next.Labels {
		p.centred(f.place(label.At), label.Text)
	}
	for _, solid := range next.solids {
		p.solids = append(p.solids, f.box(solid))
	}
	for _, part := range next.parts {
		p.note(part.Kind, max(0, len(p.shafts)-1)+part.Shaft, f.place(part.At))
	}
	for i, targets := range next.shafts {
		if last := len(p.shafts) - 1; i == 0 && last >= 0 {
			p.shafts[last] = append(p.shafts[last], f.all(targets...)...)
		} else {
			p.shafts = append(p.shafts, f.all(targets...))
		}
	}
	for _, s := range next.stages {
		p.stages = append(p.stages, stage{s.name, f.all(s.targets...)})
	}
	for _, targets := range next.ends {
		p.ends = append(p.ends, f.all(targets...))
	}
}

// centred writes a capital or a digit with its middle at a point.
func (p *piece) centred(at point, text lang.Phrase) {
	p.Text(at.Add(pt(0, -0.35)), drawing.Middle, text)
}
