package layout

import (
	"math"

	"pryvid/calc/internal/drive/arrangement"
	"pryvid/catalogs"
)

// Sizes that no table gives, in millimetres.
const (
	// Shims is the thickness of the pack under a cap's flange, and under a cup's.
	Shims = 1
	// A whole boss leaves room for a spigot beyond its bearing, less where a cup's flange gives the rest. Any boss leaves the least.
	wholeSpigot, cupSpigot, leastSpigot = 15, 6, 5
	// RingProud is how far a grease ring stands into the cavity.
	RingProud = 2
	// bossProud is how far a machined face stands out of the casting.
	bossProud = 4
	// drilled is the depth of a cap screw's hole, in threads.
	drilled = 2.5
)

// Seat is a bore that holds a shaft's bearings on one side of its members.
type Seat struct {
	// Shaft indexes the reducer's, and Bearings are those that stand here.
	Shaft    int
	Bearings []Bearing
	// Side is the way out along the shaft, as a sign. The rest are places on the shaft: where the bore starts
	// in the cavity, the bearings' inner and outer faces, and the boss's outer face.
	Side, Start, Inner, Outer, Mouth float64
	// Wall is the place of the wall's inside. Where Start is short of it, the boss stands into the cavity, InnerBoss across.
	Wall, InnerBoss float64
	// Bore is the housing's, which is a cup's outside where there is one. Boss is the metal's diameter round it.
	Bore, Boss float64
	// Recess is the room for a grease ring on the bearings' inner side, or 0.
	Recess float64
	// OnSplit is set where the split halves the bore. Any other boss is whole, and has no tie bolts.
	// A Neck holds both bearings of an overhung pinion, and reaches farther out than the other bosses.
	OnSplit, Neck bool
	// Partition is set where the seat stands inside the cavity. It then has no Cap, and Low and High bound its support.
	Partition bool
	Low, High arrangement.Vec
	Cup       Cup
	Cap       Cap
}

// Cup lines a seat from its Start, and has a flange like the cap's. It is zero where there is none.
type Cup struct {
	// Bore is the bearings' diameter, and Thickness the flange's.
	Bore, Thickness float64
	// Lip is the width of the shoulder behind the innermost outer ring, or 0.
	Lip float64
}

// Cap closes a seat. Its screws lie on a Circle, the first at an Angle from the split.
type Cap struct {
	Flange, Thickness, Wall float64
	Screw, Circle, Angle    float64
	Screws                  int
	// Flats are how far the flange reaches toward the shaft's −Across and +Across, where a neighbour cuts it short; else 0.
	Flats [2]float64
	// Through is set where the shaft comes out.
	Through bool
}

// Bed is the place on which the cap's shims lie: the boss's face, or a cup's flange.
func (s *Seat) Bed() float64 {
	if s.Cup.Bore > 0 {
		return s.Mouth + s.Side*(Shims+s.Cup.Thickness)
	}
	return s.Mouth
}

// Under is the place of the inner face of the cap's flange. The shims are thinned, so that the spigot's length is in half millimetres.
func (s *Seat) Under() float64 {
	if s.Partition {
		return s.Mouth
	}
	return s.Outer + s.Side*math.Floor(2*(s.Side*(s.Bed()-s.Outer)+Shims)+1e-6)/2
}

// Face is the place of the cap's outer face.
func (s *Seat) Face() float64 { return s.Under() + s.Side*s.Cap.Thickness }

// CapFor is the table's cap for a bore.
func CapFor(bore float64) Cap {
	row := catalogs.BearingCap(bore)
	screw := row.Num("screw_mm")
	c := Cap{Flange: math.Round(bore + 4.4*screw), Thickness: row.Num("flange_mm"), Wall: row.Num("wall_mm"), Screw: screw, Circle: math.Round(bore + 2.5*screw)}
	c.setScrews(int(row.Num("screws")))
	return c
}

func (c *Cap) setScrews(n int) { c.Screws, c.Angle = n, 180/float64(n) }

// reach is how far the screws nearest to the split lie from the axis, along it.
func (c *Cap) reach() float64 { return c.Circle / 2 * math.Cos(c.Angle*math.Pi/180) }

// overhung is true of a shaft whose members all lie beyond its bearings.
func (sh *Shaft) overhung() bool { return len(sh.Members) == 1 && sh.Members[0].Kind == BevelPinion }

// addSeats appends a shaft's seats, as far as they follow from its bearings.
func (r *Reducer) addSeats(seats []Seat, index int) []Seat {
	sh := &r.Shafts[index]
	for _, side := range [...]float64{-1, 1} {
		if side > 0 && sh.overhung() {
			break
		}
		s := r.seat(sh, side, sh.overhung())
		s.Shaft, s.OnSplit = index, math.Abs(sh.Origin.Z-r.split()) < level
		seats = append(seats, s)
	}
	return seats
}

// Foresee gives the seat at a shaft's end from its bearings alone, as if the wall stood at them.
func (r Reducer) Foresee(sh *Shaft, neck, onSplit bool) Seat {
	s := r.seat(sh, float64(sh.End), neck)
	s.OnSplit = onSplit
	r.boss(&s, s.Inner-s.Side*s.Recess)
	return s
}

func (r *Reducer) seat(sh *Shaft, side float64, neck bool) Seat {
	bearings := sh.Bearings[:]
	if side > 0 {
		bearings = bearings[1:]
	} else if !neck {
		bearings = bearings[:1]
	}
	first, last := &bearings[0], &bearings[len(bearings)-1]
	low, high := first.At-first.Width/2, last.At+last.Width/2
	s := Seat{Bearings: bearings, Side: side, Inner: low, Outer: high, Bore: max(first.Outer, last.Outer), Neck: neck}
	if side < 0 {
		s.Inner, s.Outer = high, low
	}
	s.Recess = max(last.GreaseRing-RingProud, 0)
	if cup := last.Cup; cup > 0 {
		s.Cup.Bore, s.Bore = s.Bore, cup
		if s.Neck || last.Paired {
			s.Cup.Lip = math.Round(r.Gap / 2)
		}
	}
	s.Cap = CapFor(s.Bore)
	s.Cap.Through = float64(sh.End) == side || side > 0 && sh.Fan.From > high
	if s.Cup.Bore > 0 {
		s.Cup.Thickness = s.Cap.Thickness
	}
	s.Boss, s.InnerBoss = s.Cap.Flange+4, s.Bore+2*math.Round(max(1.3*r.Wall, 0.14*s.Bore))
	return s
}

// boss runs a seat out through its wall.
func (r *Reducer) boss(s *Seat, wallAt float64) {
	s.Wall = wallAt
	wall, outer := s.Side*s.Wall, s.Side*s.Outer
	s.Start = s.Side * min(wall, s.Side*s.Inner-max(s.Recess, s.Cup.Lip))
	spigot := float64(wholeSpigot)
	if s.Cup.Bore > 0 {
		spigot = cupSpigot
	}
	length := max(outer+leastSpigot-wall, r.Boss)
	if !s.OnSplit {
		length = max(outer+spigot-wall, r.Wall+bossProud, drilled*s.Cap.Screw+bossProud)
	} else if s.Neck {
		length = max(outer+spigot-wall, r.Boss)
	}
	if length != r.Boss {
		length = math.Ceil(length - 1e-6)
	}
	s.Mouth = s.Wall + s.Side*length
}

// levelMouths gives the bosses that stand side by side in a wall one face, so that they are milled together.
func (c casing) levelMouths() {
	c.neighbours(func(a, b *Seat) {
		offset := c.shaft(b).origin()[c.shaft(b).axis()] - c.shaft(a).origin()[c.shaft(a).axis()]
		a.Mouth = a.Side * max(a.Side*a.Mouth, a.Side*(b.Mouth+offset))
	})
}

// neighbours gives, both ways round, each two seats that are at one height in one wall.
func (c casing) neighbours(each func(a, b *Seat)) {
	for i := range c.seats {
		for j := range c.seats {
			a, b := &c.seats[i], &c.seats[j]
			if p, q := c.shaft(a), c.shaft(b); i != j && !a.Partition && !b.Partition && a.Side == b.Side && p.axis() == q.axis() && math.Abs(p.Origin.Z-q.Origin.Z) < level {
				each(a, b)
			}
		}
	}
}

// cutFlats cuts two flanges that come closer than 2 mm back from the line midway between their bores.
// A cap whose screws would then overhang takes four.
func (c casing) cutFlats() {
	const apart = 2
	c.neighbours(func(a, b *Seat) {
		way := c.shaft(b).Origin.Plus(c.shaft(a).Origin.Times(-1)).Dot(c.shaft(a).Across())
		distance := math.Abs(way)
		flat := math.Floor((distance+a.Bore/2-b.Bore/2-apart)/2 + level)
		if distance-(a.Cap.Flange+b.Cap.Flange)/2 >= apart || flat >= a.Cap.Flange/2 || flat <= a.Bore/2 {
			return
		}
		side := 0
		if way > 0 {
			side = 1
		}
		if a.Cap.Flats[side] = flat; a.Cap.reach()+0.9*a.Cap.Screw > flat {
			a.Cap.setScrews(4)
		}
	})
}
