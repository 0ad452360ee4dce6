package layout

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/catalogs"
)

// Tie is a bolt that joins base and lid, at a place in the plan. One OnPad stands beside a bearing.
// The flange's corners are left free, for the pins and the jacking screws.
type Tie struct {
	At    drawing.Point
	OnPad bool
	// Seats index those that a pad joins: one, or two where the bolt stands midway between close bores.
	Seats []int
	// Out points away from the wall that the bolt stands at.
	Out arrangement.Vec
}

// Bolting is how base and lid are joined.
type Bolting struct {
	Ties []Tie
	// Clear is the least metal between a bolt's hole and a bore or a cap's screw. A bolt with no room is left out,
	// and counts toward it only if that leaves a bearing with none.
	Clear float64
	// LeftOut is set where a bolt beside a bearing had no room.
	LeftOut bool
	// The pads are as high as the bolt Offset from the middle of a boss of this Radius needs, for its spot face.
	Radius, Offset float64
}

// LeastMetal is what must stay between a tie bolt's hole and any other, in millimetres.
const LeastMetal = 2

// longestPitch is the greatest distance between two bolts, in threads.
const longestPitch = 12

// bolter places the tie bolts.
type bolter struct {
	casing
	Bolting
	crowded []Tie
	// offset is from a wall's inside to the bolts' line.
	thread, pitch, hole, spot, offset float64
}

// flank is the line of the bolts at one wall. A place on it is a coordinate along the wall.
type flank struct {
	axis           int
	side, from, to float64
}

// stop is a stretch of a flank that has its bolts, or can take none.
type stop struct{ from, to float64 }

// bolt gives the bolts that are needed, or the count asked for if another pitch on the plain flange gives it.
func (c casing) bolt(thread float64, count int) Bolting {
	const closest, widest = 3, 60
	needed := c.boltAt(thread, longestPitch)
	step := math.Copysign(0.25, float64(len(needed.Ties)-count))
	for pitch := longestPitch + step; count > 0 && count != len(needed.Ties) && closest <= pitch && pitch <= widest; pitch += step {
		if other := c.boltAt(thread, pitch); len(other.Ties) == count {
			return c.withScrews(other)
		}
	}
	return c.withScrews(needed)
}

// withScrews gives four screws to the caps whose six are in a bolt's way, and measures the metal that is left.
func (c casing) withScrews(b bolter) Bolting {
	for i := range c.seats {
		holds := func(tie Tie) bool { return slices.Contains(tie.Seats, i) }
		for _, tie := range b.crowded {
			if holds(tie) && !slices.ContainsFunc(b.Ties, holds) {
				b.Clear = min(b.Clear, b.mostMetal(tie.At))
			}
		}
		for _, tie := range b.Ties {
			if b.metalTo(&c.seats[i], tie.At) < LeastMetal {
				c.seats[i].Cap.setScrews(4)
			}
		}
		for _, tie := range b.Ties {
			b.Clear = min(b.Clear, b.metalTo(&c.seats[i], tie.At))
		}
	}
	return b.Bolting
}

func (c casing) boltAt(thread, pitch float64) bolter {
	row := catalogs.BoltSeat(thread)
	b := bolter{casing: c, thread: thread, pitch: pitch * thread, hole: row.Num("hole_mm"), spot: row.Num("spot_face_mm"), offset: c.Wall + row.Num("c_mm")}
	b.Ties, b.Clear = make([]Tie, 0, 16), math.Inf(1)
	for axis := range 2 {
		for _, side := range bothSides {
			f := flank{axis, side, c.cavity.min[1-axis] - b.offset, c.cavity.max[1-axis] + b.offset}
			b.fill(f, b.atBearings(f))
		}
	}
	return b
}

// tie is a bolt at a place on a flank, so much farther out than its line.
func (b *bolter) tie(f flank, at, farther float64) Tie {
	var p, out [3]float64
	p[f.axis], p[1-f.axis], out[f.axis] = *b.cavity.face(f.axis, f.side)+f.side*(b.offset+farther), at, f.side
	return Tie{At: pt(p[axisX], p[axisY]), Out: vec(out)}
}

func (b *bolter) placeOf(f flank, seat int) float64 {
	return b.shaft(&b.seats[seat]).origin()[1-f.axis]
}

// atBearings puts a bolt either side of each bore that the split halves, and gives the stretches so held, in order.
func (b *bolter) atBearings(f flank) (held []stop) {
	var row []int
	for i := range b.seats {
		if s := &b.seats[i]; s.OnSplit && !s.Partition && s.Side == f.side && b.shaft(s).axis() == f.axis {
			row = append(row, i)
		}
	}
	slices.SortFunc(row, func(i, j int) int { return cmp.Compare(b.placeOf(f, i), b.placeOf(f, j)) })
	for n, i := range row {
		s, at := &b.seats[i], b.placeOf(f, i)
		reach := math.Round(s.Bore/2 + 1.2*b.hole)
		if len(held) == n {
			held = append(held, stop{from: at - reach})
			b.onPad(f, at-reach, row[n:n+1])
		}
		if n+1 < len(row) {
			if from, to := at+s.Bore/2, b.placeOf(f, row[n+1])-b.seats[row[n+1]].Bore/2; to-from < 2.4*b.hole+b.spot {
				held[n].to = (from + to) / 2
				held = append(held, stop{from: held[n].to})
				b.onPad(f, held[n].to, row[n:n+2])
				continue
			}
		}
		held[n].to = at + reach
		b.onPad(f, at+reach, row[n:n+1])
	}
	return held
}

// onPad places a bolt beside bearings, and on a long neck a second one near its mouth.
func (b *bolter) onPad(f flank, at float64, seats []int) {
	first := &b.seats[seats[0]]
	farther := []float64{0}
	if more := math.Round(first.Side*(first.Mouth-first.Wall) - b.Boss); first.Neck && more >= 1.5*b.spot {
		farther = append(farther, more)
	}
	for _, more := range farther {
		tie := b.tie(f, at, more)
		if tie.OnPad, tie.Seats = true, seats; !b.hasRoom(tie.At) {
			b.LeftOut, b.crowded = true, append(b.crowded, tie)
			continue
		}
		b.Ties = append(b.Ties, tie)
		for _, i := range seats {
			if radius, offset := b.seats[i].Boss/2, math.Abs(at-b.placeOf(f, i)); b.Radius == 0 || b.padFor(radius, offset) > b.padFor(b.Radius, b.Offset) {
				b.Radius, b.Offset = radius, offset
			}
		}
	}
}

// padFor is the square of the height at which a spot face clears a boss.
func (b *bolter) padFor(radius, offset float64) float64 {
	near := offset - b.spot/2
	return radius*radius - near*near
}

// mostMetal is what a bolt at p leaves to the bores and screws that crowd it, once those caps have four.
func (b *bolter) mostMetal(p drawing.Point) float64 {
	least := math.Inf(1)
	for i := range b.seats {
		if s := &b.seats[i]; b.metalTo(s, p) < LeastMetal {
			four := *s
			four.Cap.setScrews(4)
			least = min(least, b.metalTo(&four, p))
		}
	}
	return least
}

func (b *bolter) hasRoom(p drawing.Point) bool {
	return b.mostMetal(p) >= LeastMetal && !slices.ContainsFunc(b.Ties, func(other Tie) bool { return other.At.Sub(p).Len() < b.spot })
}

// metalTo is the metal between a bolt's hole at p, and the bore and screws of a seat on the split.
func (b *bolter) metalTo(s *Seat, p drawing.Point) float64 {
	if s.Partition || !s.OnSplit {
		return math.Inf(1)
	}
	sh := b.shaft(s)
	way := arrangement.Vec{X: p.X - sh.Origin.X, Y: p.Y - sh.Origin.Y}
	out, across := s.Side*way.Dot(sh.Axis), math.Abs(way.Dot(sh.Across()))
	mouth := s.Side * s.Mouth
	to := func(from, middle, diameter float64) float64 {
		return math.Hypot(max(from-out, out-mouth, 0), max(math.Abs(across-middle)-diameter/2, 0)) - b.hole/2
	}
	return min(to(s.Side*s.Start, 0, s.Bore), to(mouth-drilled*s.Cap.Screw, s.Cap.reach(), s.Cap.Screw))
}

// fill adds bolts on the plain flange, so that none is farther than the longest pitch from the next.
func (b *bolter) fill(f flank, held []stop) {
	pitch := b.pitch
	if len(held) == 0 {
		length := f.to - f.from
		n := max(math.Ceil(length/pitch), 1)
		if n == 1 && b.overBoss(f, (f.from+f.to)/2) != nil {
			n = 2
		}
		for i := 0.5; i < n; i++ {
			b.plain(f, f.from+i*length/n)
		}
		return
	}
	// Two bolts this far from a corner are within a pitch of each other.
	corner := pitch * 2 / 3
	for _, run := range [...]stop{{held[0].from, f.from}, {held[len(held)-1].to, f.to}} {
		n := math.Ceil((math.Abs(run.to-run.from) - corner) / pitch)
		for i := 1.0; i <= n; i++ {
			b.plain(f, run.from+i*(run.to-run.from)/(n+0.5))
		}
	}
	for i := range held[1:] {
		from, to := held[i].to, held[i+1].from
		n := math.Ceil((to - from) / pitch)
		for j := 1.0; j < n; j++ {
			b.plain(f, from+j*(to-from)/n)
		}
	}
}

// plain places a bolt on the flange, moving it aside from a whole boss that leaves no room for its head.
func (b *bolter) plain(f flank, at float64) {
	if boss := b.overBoss(f, at); boss != nil {
		if at < (boss.from+boss.to)/2 {
			at = boss.from
		} else {
			at = boss.to
		}
	}
	if tie := b.tie(f, at, 0); f.from+b.spot <= at && at <= f.to-b.spot && b.overBoss(f, at) == nil && b.hasRoom(tie.At) {
		b.Ties = append(b.Ties, tie)
	}
}

// overBoss gives the stretch round a place that a whole boss close to the split keeps bolts from, or nil.
func (b *bolter) overBoss(f flank, at float64) *stop {
	// A flange, and a nut with the bolt's end.
	room := 1.5*b.Wall + 2*b.thread
	for i := range b.seats {
		s := &b.seats[i]
		sh := b.shaft(s)
		depth := max(math.Abs(sh.Origin.Z-b.split())-room, 0)
		if s.OnSplit || s.Partition || s.Side != f.side || sh.axis() != f.axis || depth >= s.Boss/2 {
			continue
		}
		if half, middle := math.Ceil(math.Sqrt(s.Boss*s.Boss/4-depth*depth)+b.spot/2), b.placeOf(f, i); math.Abs(at-middle) < half-level {
			return &stop{middle - half, middle + half}
		}
	}
	return nil
}
