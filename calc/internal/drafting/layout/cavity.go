package layout

import (
	"math"

	"pryvid/calc/internal/drive/arrangement"
)

// The axes of space.
const (
	axisX = iota
	axisY
	axisZ
)

func (sh Shaft) origin() [3]float64 { return [3]float64{sh.Origin.X, sh.Origin.Y, sh.Origin.Z} }

func (sh Shaft) axis() int {
	if math.Abs(sh.Axis.Y) > math.Abs(sh.Axis.X) {
		return axisY
	}
	return axisX
}

// block is an upright box in space.
type block struct{ min, max [3]float64 }

// around holds a cylinder on the shaft's axis.
func (sh Shaft) around(from, to, diameter float64) (b block) {
	origin := sh.origin()
	for i, c := range origin {
		b.min[i], b.max[i] = c-diameter/2, c+diameter/2
	}
	a := sh.axis()
	b.min[a], b.max[a] = origin[a]+min(from, to), origin[a]+max(from, to)
	return b
}

func (sh Shaft) fan() block { return sh.around(sh.Fan.From, sh.Fan.To, sh.Fan.Diameter) }

// swept holds a member in both of its positions.
func (sh Shaft) swept(m Member) block {
	from, to := m.span()
	return sh.around(from+min(m.Travel, 0), to+max(m.Travel, 0), m.Tip)
}

func (b block) union(c block) block {
	for i := range b.min {
		b.min[i], b.max[i] = min(b.min[i], c.min[i]), max(b.max[i], c.max[i])
	}
	return b
}

func (b block) grow(by float64) block {
	for i := range b.min {
		b.min[i], b.max[i] = b.min[i]-by, b.max[i]+by
	}
	return b
}

func (b block) overlaps(c block) bool {
	for i := range b.min {
		if b.min[i] >= c.max[i]-1e-6 || c.min[i] >= b.max[i]-1e-6 {
			return false
		}
	}
	return true
}

// face is the coordinate of the low (side −1) or high (+1) face on an axis.
func (b *block) face(axis int, side float64) *float64 {
	if side < 0 {
		return &b.min[axis]
	}
	return &b.max[axis]
}

// seat holds a shaft's bearings on one side of its members.
type seat struct {
	shaft *Shaft
	// side points away from the members. The bearings lie from inner to outer along
	// the shaft, and the boss ends at mouth.
	side, inner, outer, mouth float64
	// bore is the housing's, and ring the bearings' diameter: less where they stand in a cup.
	bore, ring float64
	// partition is set where the seat stands inside the cavity, and so has no cap.
	partition bool
	metal     block
}

func (s seat) bossDiameter(wall float64) float64 { return s.bore + 2*max(1.3*wall, 0.14*s.bore) }

func seatsOf(sh *Shaft) []seat {
	seats := make([]seat, 0, len(sh.Bearings))
	centre := (sh.Bearings[0].At + sh.Bearings[1].At) / 2
	low, high := min(sh.Bearings[0].At, sh.Bearings[1].At), max(sh.Bearings[0].At, sh.Bearings[1].At)
	overhung := len(sh.Members) > 0
	for _, m := range sh.Members {
		overhung = overhung && (m.At < low || m.At > high)
	}
	if overhung {
		centre = sh.Members[0].At
	}
	for _, b := range sh.Bearings {
		side := math.Copysign(1, b.At-centre)
		next := seat{shaft: sh, side: side, inner: b.At - side*b.Width/2, outer: b.At + side*b.Width/2, bore: max(b.Outer, b.Cup), ring: b.Outer}
		if len(seats) == 0 || seats[0].side != side {
			seats = append(seats, next)
			continue
		}
		neck := &seats[0]
		neck.inner, neck.outer = side*min(side*neck.inner, side*next.inner), side*max(side*neck.outer, side*next.outer)
		neck.bore, neck.ring = max(neck.bore, next.bore), max(neck.ring, next.ring)
	}
	return seats
}

// casing is the housing that a reducer needs.
type casing struct {
	Reducer
	cavity block
	seats  []seat
}

// Room is the inside of a housing.
type Room struct {
	Length, Width float64
	// Lowest is the depth below the last shaft of what turns, or of a boss that hangs below that.
	Lowest float64
}

// RoomOf measures the housing that DrawReducer draws.
func RoomOf(r Reducer) Room {
	c := hollow(r)
	x, y := c.cavity.max[axisX]-c.cavity.min[axisX], c.cavity.max[axisY]-c.cavity.min[axisY]
	lowest := math.Inf(1)
	for _, s := range c.seats {
		radius := max(s.bossDiameter(r.Wall), s.shaft.Fan.Diameter) / 2
		for _, m := range s.shaft.Members {
			radius = max(radius, m.Tip/2)
		}
		lowest = min(lowest, s.shaft.Origin.Z-radius)
	}
	return Room{Length: max(x, y), Width: min(x, y), Lowest: r.split() - lowest}
}

// InnerSupports gives for each shaft the support that stands inside the housing, with no cap, if one does.
func InnerSupports(r Reducer) []arrangement.Side {
	sides := make([]arrangement.Side, len(r.Shafts))
	for _, s := range encase(r).seats {
		if s.partition {
			sides[s.shaft.Number-r.Shafts[0].Number] = arrangement.Side(s.side)
		}
	}
	return sides
}

// split is the height of the plane between base and lid.
func (r Reducer) split() float64 { return r.Shafts[len(r.Shafts)-1].Origin.Z }

func encase(r Reducer) casing {
	c := hollow(r)
	if r.Floor > 0 {
		c.cavity.min[axisZ] = r.split() - r.Floor
	}
	for i := range c.seats {
		c.fit(&c.seats[i])
	}
	return c
}

// hollow finds the cavity round what turns.
func hollow(r Reducer) casing {
	c := casing{Reducer: r, seats: make([]seat, 0, 2*len(r.Shafts))}
	first := r.Shafts[0]
	members := first.swept(first.Members[0])
	for i := range r.Shafts {
		sh := &r.Shafts[i]
		for _, m := range sh.Members {
			members = members.union(sh.swept(m))
		}
		c.seats = append(c.seats, seatsOf(sh)...)
	}
	c.cavity = members.grow(r.Gap)
	for axis := range 3 {
		for _, side := range bothSides {
			*c.cavity.face(axis, side) = c.wallAt(axis, side, *members.face(axis, side))
		}
	}
	return c
}

// wallAt places a wall at the nearest face of the bearings beyond the members,
// or where there are none, clear of the members and of the bearings that lie along it.
func (c casing) wallAt(axis int, side, members float64) float64 {
	nearest, free := math.Inf(1), side*members+c.Gap
	for _, s := range c.seats {
		origin := s.shaft.origin()[axis]
		if s.shaft.axis() != axis {
			free = max(free, side*origin+s.bore/2)
		} else if face := side * (origin + s.inner); s.side == side && face > side*members+c.Gap/4 {
			nearest = min(nearest, face)
		}
	}
	if math.IsInf(nearest, 1) {
		return side * free
	}
	return side * nearest
}

// fit runs a seat out through its wall, or else stands it in a partition.
func (c casing) fit(s *seat) {
	sh, axis := *s.shaft, s.shaft.axis()
	wall := *c.cavity.face(axis, s.side) - sh.origin()[axis]
	from, to := sh.ends()
	short := s.side*(wall-s.outer) > 0 && max(s.side*from, s.side*to) < s.side*wall
	s.partition = short && (s.side*(wall-s.outer) > 1.5*s.bore || c.blocked(sh.around(s.outer, wall, s.bore), sh))
	if !s.partition {
		s.mouth = s.side * max(s.side*s.outer+c.Wall/2, s.side*wall+1.5*c.Wall)
		s.metal = sh.around(s.inner, s.mouth, s.bossDiameter(c.Wall))
		if s.side*(s.inner-wall) > 0 {
			s.metal = sh.around(wall, s.mouth, s.bossDiameter(c.Wall))
		}
		return
	}
	s.mouth = s.outer
	for _, other := range c.seats {
		// Coaxial shafts share one partition.
		gap := s.side * (other.shaft.origin()[axis] + other.outer - sh.origin()[axis] - s.outer)
		if other.side != s.side && other.shaft.Number != sh.Number && other.shaft.axis() == axis && gap > 0 && gap < s.bore &&
			other.shaft.around(other.outer, other.outer+other.side*s.bore, 1).overlaps(sh.around(s.outer, wall, 1)) {
			s.mouth += s.side * gap / 2
		}
	}
	s.metal = sh.around(s.inner, s.mouth, s.bossDiameter(c.Wall))
	across, shortest := 1-axis, math.Inf(1)
	boss := s.metal
	for _, side := range bothSides {
		rib := boss
		*rib.face(across, side) = *c.cavity.face(across, side)
		if length := rib.max[across] - rib.min[across]; length < shortest && !c.blocked(rib, sh) {
			s.metal, shortest = rib.union(boss), length
		}
	}
	// It stands on the floor, or hangs from the lid if that is nearer.
	side := math.Copysign(1, 2*sh.Origin.Z-c.cavity.min[axisZ]-c.cavity.max[axisZ])
	*s.metal.face(axisZ, side) = side * max(side**c.cavity.face(axisZ, side), side**s.metal.face(axisZ, side))
}

// blocked reports whether another shaft, or what it carries, reaches into a block.
func (c casing) blocked(b block, own Shaft) bool {
	for _, sh := range c.Shafts {
		if sh.Number == own.Number {
			continue
		}
		for _, step := range sh.Steps {
			if sh.around(step.From, step.To, step.Diameter).overlaps(b) {
				return true
			}
		}
		for _, m := range sh.Members {
			// The box of a worm wheel reaches far beyond its rim towards the worm's bearings.
			if m.Kind != WormWheel && sh.swept(m).overlaps(b) {
				return true
			}
		}
	}
	return false
}

// outside holds the housing with its caps, and the shaft ends.
func (c casing) outside() block {
	all := c.cavity.grow(c.Wall)
	for _, s := range c.seats {
		from, to := s.shaft.ends()
		all = all.union(s.metal).union(s.shaft.around(from, to, 0)).union(s.shaft.fan())
		if !s.partition {
			all = all.union(s.shaft.around(s.mouth, s.mouth+s.side*c.Wall, 0))
		}
	}
	return all
}
