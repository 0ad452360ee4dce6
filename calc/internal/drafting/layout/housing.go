package layout

import (
	"math"

	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Housing is the plan of the base and the lid in numbers. The calculation checks it, and the drawings build on it.
type Housing struct {
	Sizes HousingSizes
	// Low and High are opposite corners of the box round the cavity. Low is on the floor.
	Low, High arrangement.Vec
	// Split and Soles are heights: of the plane between base and lid, and of the feet's underside.
	Split, Soles float64
	Seats        []Seat
	Bolting
	Service Service
	// Unfit says why no housing of this shape goes round the reducer. It is empty where one does.
	Unfit lang.Text
}

// HousingSizes are the calculation's lines. The oil's levels are over the floor.
type HousingSizes struct {
	Wall, LidWall, Flange, LidFlange, Foot, Rib, Pad   *sheet.Line
	TieBolt, TieBolts, FootBolt, FootBolts, AxisHeight *sheet.Line
	Oil, OilLevel, TopLevel, OilVolume                 *sheet.Line
}

// Service is what oils and cools the reducer, besides its bath.
type Service struct {
	// Greased bearings are packed with grease. Others are splashed with oil.
	Greased bool
	// Idlers and Trays list, by Member.Mesh, the meshes that the bath does not reach, and that have an oiling gear or a tray.
	Idlers, Trays []int
	// RibArea is the cooling ribs' surface, in square metres.
	RibArea float64
	// Fan is set for one with a motor of its own too, which no shaft has. Coil is a water coil in the bath.
	Fan, Coil bool
}

var splitCutsBore = lang.T("Площина рознімання зачіпає отвір під підшипник вала {0}, але не проходить через його вісь: такому редуктору потрібен корпус особливої форми.",
	"The split runs into a bearing's bore of shaft {0}, but not through its axis: this reducer needs a housing of a special shape.")

// PlanHousing lays out the housing of a finished reducer.
func PlanHousing(r Reducer, sizes HousingSizes) Housing {
	c := encase(&r)
	h := Housing{
		Sizes: sizes, Low: vec(c.cavity.min), High: vec(c.cavity.max), Split: r.split(), Soles: r.split() - sizes.AxisHeight.Num,
		Seats: c.seats, Bolting: c.bolt(sizes.TieBolt.Num, int(sizes.TieBolts.Num)),
	}
	for i := range c.seats {
		if s := &c.seats[i]; !s.OnSplit && math.Abs(c.shaft(s).Origin.Z-h.Split) < s.Bore/2+LeastMetal {
			h.Unfit = splitCutsBore.With(lang.Exact(c.shaft(s).Number))
		}
	}
	return h
}
