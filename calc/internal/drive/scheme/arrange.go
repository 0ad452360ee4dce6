package scheme

import (
	"cmp"
	"slices"

	"pryvid/calc/drawing"
)

const (
	widest    = 32 // of the scheme with its captions: 10 px text on a phone
	beamWidth = 40 // placements kept after each piece
	elbowRoom = 0.6
)

// style is a taste in placements.
type style struct {
	width   float64 // that the mechanism should keep within
	height  float64 // the cost of an em of height
	upright bool    // the motor's shaft points down the page
	bends   bool    // shafts may turn corners
	cost    float64 // of using the style at all
}

// styles are tried in order. The first is the textbook's; the others are for
// drives that leave no room for captions when drawn that way.
var styles = [...]style{
	{width: 22, height: 0.5},
	{width: 20, height: 0.3, upright: true, cost: 0.7},
	{width: 14, height: 0.05, cost: 0.7},
	{width: 14, upright: true, cost: 1.5},
	{width: 14, bends: true, cost: 4},
	{width: 14, upright: true, bends: true, cost: 4},
}

// placement is a run of pieces placed so far; it ends with piece in frame.
type placement struct {
	before     *placement
	piece      *piece
	frame      frame
	spacer     float64 // extra shaft before the piece
	solids     []box
	bounds     box
	awkward    float64 // what its turns and spacers cost
	collisions int
}

// faults is the cost of what spoils a placement in any style.
func (a *placement) faults() float64 {
	return 1e5*float64(a.collisions) + 1e3*max(0, a.bounds.Width()-widest)
}

func (s style) price(a *placement) float64 {
	width := a.bounds.Width()
	return a.faults() + a.awkward + s.height*a.bounds.Height() + 0.1*width + 3*max(0, width-s.width)
}

// arrange picks one way to draw each piece, and its side, by a beam search for
// a narrow scheme that reads downward.
func (s style) arrange(choices [][]*piece) *placement {
	const backward = 1.5 // the cost of reading from right to left, as a reducer cannot be mirrored
	start := func(along point, cost float64) *placement {
		motor, f := choices[0][0], frame{along: along, across: along.Left()}
		body := f.box(motor.solids[0])
		return &placement{piece: motor, frame: f, solids: []box{body}, bounds: body, awkward: cost}
	}
	beam := []*placement{start(east, 0), start(west, backward)}
	if s.upright {
		beam = []*placement{start(south, 0)}
	}
	for _, ways := range choices[1:] {
		var next []*placement
		for _, a := range beam {
			for _, way := range ways {
				for _, side := range [...]float64{1, -1} {
					if way.side != -side {
						next = append(next, a.extend(way, side))
					}
				}
			}
		}
		slices.SortStableFunc(next, func(a, b *placement) int { return cmp.Compare(s.price(a), s.price(b)) })
		// A symmetrical piece is the same on both sides; its twin would crowd the beam.
		next = slices.CompactFunc(next, func(a, b *placement) bool {
			return a.before == b.before && a.piece == b.piece && slices.Equal(a.solids, b.solids)
		})
		beam = next[:min(len(next), beamWidth)]
	}
	return beam[0]
}

// extend adds a piece on the shortest shaft that keeps it clear of the others.
func (a *placement) extend(p *piece, side float64) *placement {
	const longestSpacer = 12
	heading := a.frame.turn(a.piece.heading)
	f := frame{a.frame.place(a.piece.exit), heading, heading.Left().Mul(side)}
	next := &placement{before: a, piece: p, frame: f, bounds: a.bounds, awkward: a.awkward, collisions: a.collisions}
	for ; a.blocks(p, next.frame); next.frame = f.moved(next.spacer, 0) {
		if next.spacer++; next.spacer > longestSpacer {
			next.collisions++
			break
		}
	}
	if next.spacer > 0 {
		shaft := f.box(box{Min: pt(0, -shaftRadius), Max: pt(next.spacer, shaftRadius)})
		if a.hits(shaft.Grow(-shaftRadius / 2)) {
			next.collisions++
		}
		next.solids = append(next.solids, shaft)
	}
	for _, solid := range p.solids {
		placed := next.frame.box(solid)
		next.solids = append(next.solids, placed)
		next.bounds = next.bounds.Union(placed)
	}
	next.awkward += next.spacer + 3*max(0, f.turn(p.exit).Y) + 20*max(0, f.turn(p.heading).Y)
	if p.ends != nil && f.across.Y < 0 {
		next.awkward += 2 // a conveyor's belt looks best running off the bottom
	}
	return next
}

// blocks reports whether a piece would touch those placed. It may touch its
// neighbour only near their common shaft.
func (a *placement) blocks(p *piece, f frame) bool {
	for _, solid := range p.solids {
		room := elbowRoom
		if solid.Min.X < stub {
			room = -shaftRadius / 2
		}
		if a.hits(f.box(solid).Grow(room)) {
			return true
		}
	}
	return false
}

// hits reports whether a box overlaps any piece placed so far.
func (a *placement) hits(b box) bool {
	for earlier := a; earlier != nil; earlier = earlier.before {
		if hits(earlier.solids, b) {
			return true
		}
	}
	return false
}

func hits(solids []box, b box) bool {
	for i := range solids { // the hottest loop here: a method value would not be inlined
		if solids[i].Overlaps(b) {
			return true
		}
	}
	return false
}

func (a *placement) draw() *piece {
	whole := newPiece()
	if a.before != nil {
		whole = a.before.draw()
	}
	if a.spacer > 0 {
		whole.shaft(a.frame.at(-a.spacer-shaftRadius, 0), a.frame.origin)
		whole.solids = append(whole.solids, drawing.BoxOf(a.frame.at(-a.spacer, 0), a.frame.origin).Grow(shaftRadius))
	}
	whole.join(a.piece, a.frame)
	return whole
}
