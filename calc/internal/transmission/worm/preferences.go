package worm

import (
	"math"

	"pryvid/calc/internal/prefer"
	"pryvid/catalogs"
)

const (
	usualSteel = "18ХГТ/carburised"
	// Beyond absurdShift the module and the centre distance have nothing to do with each other.
	absurdShift = 2
	// A worm thinner than this share of the wheel bends too much, and a thicker one wastes power.
	thinnestWorm, thickestWorm = 0.21, 0.4
)

// preferences are what differs between the sets. Costs are on the scale of those below.
type preferences struct {
	// countsLife puts the life factor of tin bronze into its allowed stress.
	countsLife bool
	// firstRow takes q and m from the first row of their standard where it can.
	firstRow bool
	// costOfSecondRow is paid for each of q and m.
	costOfSecondRow float64
	// costOf prices each flaw.
	costOf [flaws]float64
	// costOfNextSize is what one more standard centre distance has to save.
	costOfNextSize float64
}

var preferred = prefer.Table[preferences]{
	prefer.Compact: {costOfSecondRow: 0.3, costOfNextSize: math.Inf(1)},
	prefer.Usual: {
		countsLife: true, firstRow: true, costOfSecondRow: 2, costOfNextSize: 2.5,
		costOf: [flaws]float64{slidesFast: 20, thinRoot: 4, needsCoil: 5, needsFan: 5},
	},
}

// What it costs to leave the usual teeth and diameter factor; the cheapest set is taken.
const (
	costPerTooth       = 0.4
	costPerFactorShare = 2
	costPerShift       = 0.5
	costPerExcessSpeed = 4
	costOfLargeShift   = 10
	costOfWeakness     = 100
	costPerUnfitShift  = 1000
)

// extraTeeth are tried in this order.
var extraTeeth = [...]float64{0, 1, -1, 2, -2}

// rimPair is the rim for a slow mesh and for a fast one.
type rimPair struct{ slow, fast string }

// rimLadder starts with the usual rims. The dearer ones are for when no size will do.
var rimLadder = [...]rimPair{
	{"БрА9Ж3Л/chill", "БрО10Ф1/chill"},
	{"БрА10Ж4Н4/centrifugal", "БрО10Н1Ф1/centrifugal"},
	{"БрО10Н1Ф1/centrifugal", "БрО10Н1Ф1/centrifugal"},
}

// secondRow is the cost of a value from a standard's second row.
func (p *preferences) secondRow(r catalogs.Reading) float64 {
	if ofSecondRow(r) {
		return p.costOfSecondRow
	}
	return 0
}

func ofSecondRow(r catalogs.Reading) bool {
	return r.Row != nil && r.Column == "value" && r.Row.Num("row") > 1
}

// nearestOfFirstRow takes the larger of two values that are as near.
func nearestOfFirstRow(series catalogs.Series, exact float64) (nearest catalogs.Reading) {
	for i, r := range series.All() {
		if i == 0 || math.Abs(r.Value-exact) <= math.Abs(nearest.Value-exact) && !ofSecondRow(r) {
			nearest = r
		}
	}
	return nearest
}

// likelySeat is the bearing seat, in millimetres, of a shaft that brings this torque, in N·m, to a worm.
func likelySeat(torque float64) float64 { return max(20, 5*math.Ceil(9*math.Cbrt(torque)/5)) }

func wellProportioned(q, z2 float64) bool { return q >= thinnestWorm*z2 && q <= thickestWorm*z2 }

// areaStep keeps the ribs of a small housing from being rounded out of proportion.
func areaStep(area float64) float64 {
	if area < 0.2 {
		return 0.001
	}
	return 0.01
}
