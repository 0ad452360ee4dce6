package layout

import (
	"math"
	"slices"

	"pryvid/calc/internal/drive/arrangement"
)

// casing is a reducer with the housing that it needs.
type casing struct {
	*Reducer
	cavity block
	seats  []Seat
}

// Survey is what the calculation needs to know of a housing.
type Survey struct {
	Room
	Seats []Seat
	c     casing
}

// Room is the inside of a housing.
type Room struct {
	Length, Width float64
	// Lowest is the depth below the last shaft of what turns, or of a boss that hangs below that.
	Lowest float64
}

// SurveyOf measures the housing that PlanHousing lays out.
func SurveyOf(r Reducer) Survey {
	c := encase(&r)
	return Survey{c.room(), c.seats, c}
}

// Bolt places tie bolts of a thread: so many, if they spread evenly, or else as many as are needed.
func (s Survey) Bolt(thread float64, count int) Bolting { return s.c.bolt(thread, count) }

func (c casing) room() Room {
	x, y := c.cavity.max[axisX]-c.cavity.min[axisX], c.cavity.max[axisY]-c.cavity.min[axisY]
	lowest := math.Inf(1)
	for i := range c.seats {
		s := &c.seats[i]
		sh := c.shaft(s)
		radius := max(s.Boss, sh.Fan.Diameter) / 2
		for _, m := range sh.Members {
			radius = max(radius, m.Tip/2)
		}
		lowest = min(lowest, sh.Origin.Z-radius)
	}
	return Room{Length: max(x, y), Width: min(x, y), Lowest: c.split() - lowest}
}

// InnerSupports gives for each shaft the support that stands inside the housing, with no cap, if one does.
func InnerSupports(r Reducer) []arrangement.Side {
	sides := make([]arrangement.Side, len(r.Shafts))
	for _, s := range encase(&r).seats {
		if s.Partition {
			sides[s.Shaft] = arrangement.Side(s.Side)
		}
	}
	return sides
}

// split is the height of the plane between base and lid.
func (r *Reducer) split() float64 { return r.Shafts[len(r.Shafts)-1].Origin.Z }

func (r *Reducer) shaft(s *Seat) *Shaft { return &r.Shafts[s.Shaft] }

// encase finds the cavity round what turns, and the seats in its walls.
func encase(r *Reducer) casing {
	c := casing{Reducer: r, seats: make([]Seat, 0, 2*len(r.Shafts))}
	members := r.Shafts[0].swept(r.Shafts[0].Members[0])
	for i := range r.Shafts {
		sh := &r.Shafts[i]
		for _, m := range sh.Members {
			members = members.union(sh.swept(m))
		}
		c.seats = r.addSeats(c.seats, i)
	}
	for axis := range 3 {
		for _, side := range bothSides {
			*c.cavity.face(axis, side) = c.wallAt(axis, side, *members.face(axis, side))
		}
	}
	if r.Floor > 0 {
		c.cavity.min[axisZ] = r.split() - r.Floor
	}
	for i := range c.seats {
		if s := &c.seats[i]; c.standsInside(s) {
			c.partition(s)
		} else {
			c.boss(s, c.wallOf(s))
		}
	}
	c.levelMouths()
	c.cutFlats()
	return c
}

// wallAt places a wall by the nearest of the bearings beyond the members, or where there are none, a gap
// from the members. It passes outside every bore that lies along it.
func (c casing) wallAt(axis int, side, members float64) float64 {
	nearest, bores := math.Inf(1), math.Inf(-1)
	members *= side
	for i := range c.seats {
		s := &c.seats[i]
		sh := c.shaft(s)
		origin := sh.origin()[axis]
		if sh.axis() != axis {
			bores = max(bores, side*origin+s.Bore/2)
		} else if face := side * (origin + s.Inner); s.Side == side && face > members+c.Gap/2 {
			// Pinned distances may leave less room than the recess asks for.
			nearest = min(nearest, max(face-s.Recess, members+c.Gap/2))
		}
	}
	if math.IsInf(nearest, 1) {
		return side * (max(members, bores) + c.Gap)
	}
	return side * max(nearest, bores)
}

// standsInside is true of a seat that is far from its wall, or hidden from it by another shaft.
func (c casing) standsInside(s *Seat) bool {
	sh, wall := c.shaft(s), c.wallOf(s)
	way := s.Side * (wall - s.Outer)
	return way > 0 && !s.Cap.Through && (way > 1.5*s.Bore || c.blocked(sh.around(s.Outer, wall, s.Bore), sh))
}

// wallOf is where the shaft meets the inside of the wall beyond a seat.
func (c casing) wallOf(s *Seat) float64 {
	sh := c.shaft(s)
	return *c.cavity.face(sh.axis(), s.Side) - sh.origin()[sh.axis()]
}

// partition stands a seat on a support of its own.
func (c casing) partition(s *Seat) {
	sh, wall := c.shaft(s), c.wallOf(s)
	axis := sh.axis()
	s.Partition, s.Cap, s.Boss = true, Cap{}, s.InnerBoss
	s.Wall, s.Start, s.Mouth = wall, s.Inner-s.Side*s.Recess, s.Outer
	for i := range c.seats {
		// Coaxial shafts share one partition.
		other := &c.seats[i]
		its := c.shaft(other)
		gap := s.Side * (its.origin()[axis] + other.Outer - sh.origin()[axis] - s.Outer)
		if other.Side != s.Side && other.Shaft != s.Shaft && its.axis() == axis && gap > 0 && gap < s.Bore &&
			its.around(other.Outer, other.Outer+other.Side*s.Bore, 1).overlaps(sh.around(s.Outer, wall, 1)) {
			s.Mouth += s.Side * gap / 2
		}
	}
	boss := sh.around(s.Start, s.Mouth, s.Boss)
	metal, across, shortest := boss, 1-axis, math.Inf(1)
	for _, side := range bothSides {
		rib := boss
		*rib.face(across, side) = *c.cavity.face(across, side)
		if length := rib.max[across] - rib.min[across]; length < shortest && !c.blocked(rib, sh) {
			metal, shortest = rib.union(boss), length
		}
	}
	// It stands on the floor, or hangs from the lid if it lies above the split.
	side := -1.0
	if sh.Origin.Z > c.split()+level {
		side = 1
	}
	*metal.face(axisZ, side) = side * max(side**c.cavity.face(axisZ, side), side**metal.face(axisZ, side))
	s.Low, s.High = vec(metal.min), vec(metal.max)
}

// blocked reports whether another shaft, or what it carries, reaches into a block.
func (c casing) blocked(b block, own *Shaft) bool {
	for i := range c.Shafts {
		sh := &c.Shafts[i]
		if sh == own {
			continue
		}
		if slices.ContainsFunc(sh.Steps, func(step Step) bool { return sh.around(step.From, step.To, step.Diameter).overlaps(b) }) {
			return true
		}
		// The box of a worm wheel reaches far beyond its rim towards the worm's bearings.
		if slices.ContainsFunc(sh.Members, func(m Member) bool { return m.Kind != WormWheel && sh.swept(m).overlaps(b) }) {
			return true
		}
	}
	return false
}

// metal holds a seat's boss, or its partition.
func (c casing) metal(s *Seat) block {
	if s.Partition {
		return block{coordinates(s.Low), coordinates(s.High)}
	}
	return c.shaft(s).around(s.Wall, s.Mouth, s.Boss)
}

// outside holds the housing with its caps, and the shaft ends.
func (c casing) outside() block {
	all := c.cavity.grow(c.Wall)
	for i := range c.seats {
		s := &c.seats[i]
		sh := c.shaft(s)
		from, to := sh.ends()
		all = all.union(c.metal(s)).union(sh.around(from, to, 0)).union(sh.fan()).union(sh.around(s.Mouth, s.Face(), 0))
	}
	return all
}
