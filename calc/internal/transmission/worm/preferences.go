package worm

import "pryvid/catalogs"

const (
	usualSteel = "18ХГТ/carburised"
	// Beyond absurdShift the module and the centre distance have nothing to do with each other.
	absurdShift = 2
	// A worm thinner than this share of the wheel bends too much, and a thicker one wastes power.
	thinnestWorm, thickestWorm = 0.21, 0.4
)

// What it costs to leave the usual teeth and diameter factor; the cheapest set is taken.
const (
	costPerTooth       = 0.4
	costPerFactorShare = 2
	costPerShift       = 0.5
	costOfSecondRow    = 0.3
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
func secondRow(r catalogs.Reading) float64 {
	if r.Row == nil {
		return 0
	}
	return costOfSecondRow * (r.Row.Num("row") - 1)
}

func wellProportioned(q, z2 float64) bool { return q >= thinnestWorm*z2 && q <= thickestWorm*z2 }

// areaStep keeps the ribs of a small housing from being rounded out of proportion.
func areaStep(area float64) float64 {
	if area < 0.2 {
		return 0.001
	}
	return 0.01
}
