package shaft

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// In millimetres: the range of bores that are chosen unasked, and the shoulder of the guide's example.
const (
	smallestBore, largestBore = 17, 150
	lowShoulder               = 2.5
)

// form is the kind of shaft. A slim one is intermediate, and would have a seat below the smallest bore.
type form uint8

const (
	withEnd form = iota
	intermediate
	slim
)

var (
	formOf  = rows.NewFact("form", withEnd, intermediate, slim)
	longEnd = rows.NewFact("long_end", false, true)
	hasEnd  = formOf.Is(withEnd)
)

var page = rows.NewPage(ownTerms, formOf.Row(), longEnd.Row(), placeOf.Row(),
	rows.Assume(stress, 20).Between(15, 20).Because(lowStress),
	rows.Step(endNeeded, "cbrt(16000*T/(pi*tau_allowed))"),

	rows.Read(end, func(v rows.Values) catalogs.Reading { return normalSize(v.Of(endNeeded)) }).Because(toNormalSize),
	rows.If(hasEnd, rows.Advise(torsion, "d_end >= d_end_req"), rows.Advise(torsion, "d_shoulder >= d_end_req")),
	rows.Advise(motorMatch, "0.8*d_motor <= d_end <= 1.2*d_motor"),
	rows.If(longEnd.Of,
		rows.Round(endLength, "2*d_end", catalogs.NormalSizes.AtMost),
		rows.Round(endLength, "1.5*d_end", catalogs.NormalSizes.AtMost)),
	rows.Read(halfLength, couplingHub),
	rows.Advise(hubMatch, "l_end == l_half"),

	rows.Read(height, func(v rows.Values) catalogs.Reading { return catalogs.ShoulderHeight(v.Of(end)) }),
	rows.By(formOf.Index,
		rows.Step(seatNeeded, "d_end + 2*t_shoulder"),
		rows.Step(seatNeeded, "d_end_req - 3.2*r_chamfer"),
		rows.Step(seatNeeded, "max(d_end_req - 3.2*r_chamfer, 17)")),
	rows.If(hasEnd,
		rows.Read(seat, func(v rows.Values) catalogs.Reading { return boreAtLeast(v.Of(seatNeeded)) }).Because(toBore),
		rows.Read(seat, func(v rows.Values) catalogs.Reading { return nearestBore(v.Of(seatNeeded)) }).Because(toNearestBore)),
	rows.Check(passesEnd, "d_bearing >= d_end"),
	rows.Advise(endStop, "d_bearing >= d_bearing_req"),
	rows.Derive(seatLength, "1.5*d_bearing"),
	rows.If(hasEnd,
		rows.Read(chamfer, func(v rows.Values) catalogs.Reading { return catalogs.BearingChamfer(v.Of(seat)) }),
		rows.Read(chamfer, func(v rows.Values) catalogs.Reading {
			return catalogs.BearingChamfer(max(v.Of(endNeeded), smallestBore))
		})),

	rows.If(hasEnd,
		rows.Step(shoulderNeeded, "d_bearing + 3.2*r_chamfer"),
		rows.Step(shoulderNeeded, "max(d_end_req, d_bearing + 3.2*r_chamfer)")),
	rows.Read(shoulder, func(v rows.Values) catalogs.Reading { return normalSize(v.Of(shoulderNeeded)) }).Because(toNormalSize),
	rows.Advise(bearingStop, "d_shoulder >= d_bearing + 3.2*r_chamfer"),
	rows.Round(collar, "d_shoulder + 5", collarSize),
)

// endLengths is the recommended range of a plain end's length.
func endLengths(v rows.Values) (low, high float64) { return 1.2 * v.Of(end), 1.5 * v.Of(end) }

func couplingHub(v rows.Values) catalogs.Reading {
	short, long := catalogs.CouplingHubs(v.Of(end))
	if longEnd.Of(v) {
		return long
	}
	return short
}

// collarRange is how far a collar may be above its least size, in millimetres.
const collarRange = 5

// collarSize keeps within that range, which large normal sizes are too far apart to do.
func collarSize(least float64) catalogs.Reading {
	if size := normalSize(least); size.Value <= least+collarRange {
		return size
	}
	return sheet.Up(collarRange)(least)
}

func normalSize(least float64) catalogs.Reading {
	if size := catalogs.NormalSizes.AtLeast(least); !size.Beyond {
		return size
	}
	return sheet.Up(100)(least)
}

// boreAtLeast goes on beyond the catalogue as bores do, in tens.
func boreAtLeast(least float64) catalogs.Reading {
	if bore := catalogs.BearingBores.AtLeast(max(least, smallestBore)); !bore.Beyond {
		return bore
	}
	return sheet.Up(10)(least)
}

func nearestBore(needed float64) catalogs.Reading {
	if needed > largestBore+lowShoulder {
		return boreAtLeast(needed)
	}
	return boreAtLeast(catalogs.BearingBores.Nearest(needed).Value)
}
