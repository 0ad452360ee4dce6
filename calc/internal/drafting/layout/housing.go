package layout

import (
	"math"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// Housing is the plan of the base and the lid in numbers. The calculation checks it, and the drawings build on it.
type Housing struct {
	Sizes HousingSizes
	// Low and High are opposite corners of the box round the cavity. Low is on the floor.
	Low, High arrangement.Vec
	// Split and Soles are heights: of the plane between base and lid, and of the feet's underside.
	Split, Soles float64
	Seats        []Seat
	Ties         []Tie
}

// HousingSizes are the calculation's lines. The oil's levels are over the floor.
type HousingSizes struct {
	Wall, LidWall, Flange, LidFlange, Foot, Rib, Pad *sheet.Line
	TieBolt, FootBolt, FootBolts, AxisHeight         *sheet.Line
	Oil, OilLevel, TopLevel, OilVolume               *sheet.Line
}

// Seat is a bore that holds a shaft's bearings on one side of its members.
type Seat struct {
	// Shaft indexes the reducer's, and Bearings are those that stand here.
	Shaft    int
	Bearings []Bearing
	// Side is the way out along the shaft, as a sign. The rest are places on the shaft: where the bore starts
	// in the cavity, the bearings' inner and outer faces, and the boss's outer face.
	Side, Start, Inner, Outer, Mouth float64
	// Bore is the housing's, which is a cup's outside where there is one. Boss is the metal's diameter round it.
	Bore, Boss float64
	// Recess is the room for a grease ring on the bearings' inner side, or 0.
	Recess float64
	// Partition is set where the seat stands inside the cavity. It then has no Cap, and Low and High bound its support.
	Partition bool
	Low, High arrangement.Vec
	Cap       Cap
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

// Tie is a bolt that joins base and lid, at a place in the plan. One OnPad stands beside a bearing.
type Tie struct {
	At    drawing.Point
	OnPad bool
}

// Across is the level direction square to the shaft.
func (sh Shaft) Across() arrangement.Vec { return arrangement.Up.Cross(sh.Axis) }

// At is a place on the shaft's axis.
func (sh Shaft) At(x float64) arrangement.Vec { return sh.Origin.Plus(sh.Axis.Times(x)) }

func vec(p [3]float64) arrangement.Vec { return arrangement.Vec{X: p[axisX], Y: p[axisY], Z: p[axisZ]} }

// PlanHousing lays out the housing of a finished reducer.
func PlanHousing(r Reducer, sizes HousingSizes) Housing {
	c := encase(r)
	h := Housing{Sizes: sizes, Low: vec(c.cavity.min), High: vec(c.cavity.max), Split: r.split(), Soles: r.split() - sizes.AxisHeight.Num}
	tie := catalogs.BoltSeat(sizes.TieBolt.Num)
	for _, s := range c.seats {
		sh, row := s.shaft, catalogs.BearingCap(s.bore)
		screw, wall := row.Num("screw_mm"), *c.cavity.face(sh.axis(), s.side)-sh.origin()[sh.axis()]
		from, to := sh.ends()
		seat := Seat{
			Shaft: sh.Number - r.Shafts[0].Number, Side: s.side, Start: s.side * min(s.side*wall, s.side*s.inner), Inner: s.inner, Outer: s.outer, Mouth: s.mouth,
			Bore: s.bore, Boss: s.bossDiameter(r.Wall), Partition: s.partition, Low: vec(s.metal.min), High: vec(s.metal.max),
		}
		for _, b := range sh.Bearings {
			if (b.At-s.inner)*(b.At-s.outer) < 0 {
				seat.Bearings = append(seat.Bearings, b)
			}
		}
		if !s.partition {
			seat.Mouth = s.side * max(s.side*wall+r.Wall+tie.Num("K_mm")+4, s.side*s.outer+15)
			seat.Cap = Cap{
				Flange: math.Round(s.bore + 4.4*screw), Thickness: row.Num("flange_mm"), Wall: row.Num("wall_mm"), Screw: screw, Circle: math.Round(s.bore + 2.5*screw),
				Screws: int(row.Num("screws")), Angle: 180 / row.Num("screws"), Through: max(s.side*from, s.side*to) > s.side*s.outer+5,
			}
			seat.Boss = seat.Cap.Flange + 4
			for _, side := range bothSides {
				at := sh.At(wall + s.side*(r.Wall+tie.Num("c_mm"))).Plus(sh.Across().Times(side * (s.bore/2 + 1.2*tie.Num("hole_mm"))))
				h.Ties = append(h.Ties, Tie{pt(at.X, at.Y), true})
			}
		}
		h.Seats = append(h.Seats, seat)
	}
	return h
}
