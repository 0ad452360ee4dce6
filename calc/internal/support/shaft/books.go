package shaft

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// edition is a shaft's steps by one book.
type edition struct {
	page *rows.Page
	// evenSteps rise by 5 mm, so they have no shoulder height or chamfer.
	evenSteps bool
}

var editions = book.Table[edition]{book.Guide: {page: page}, book.Chernavsky: {chernavsky, true}, book.Sheinblit: {page: sheinblit}}

// place is where a shaft is in its reducer.
type place uint8

const (
	slow place = iota
	middle
	fast
	fastCoupled
)

var placeOf = rows.NewFact("place", slow, middle, fast, fastCoupled)

func (t *Task) place() place {
	switch {
	case t.Intermediate:
		return middle
	case t.Motor != nil || t.Fast && t.Ends != nil:
		return fastCoupled
	case t.Fast:
		return fast
	}
	return slow
}

var (
	hardlyBent  = lang.T("Кінець швидкохідного вала з муфтою майже не згинається, тому напруження беремо вищим.", "The end of a fast shaft with a coupling is hardly bent, so the stress is taken higher.")
	lessForFast = lang.Join(" ", lowStress, lang.T("Менші значення — для швидкохідних валів, більші — для тихохідних.", "The lower figures are for fast shafts, and the higher for slow ones."))
)

// A bore is a multiple of 5 mm from this one up.
const leastEvenBore = 20

var chernavsky = page.With(
	rows.If(placeOf.Is(fastCoupled), rows.Assume(stress, 25).Because(hardlyBent), rows.Assume(stress, 20).Because(lowStress)).Between(15, 25),
	rows.Read(end, func(v rows.Values) catalogs.Reading { return chernavskySize(v.Of(endNeeded)) }).Because(toNormalSize),
	rows.If(hasEnd, rows.Step(seatNeeded, "d_end + 5"), rows.Step(seatNeeded, "max(d_end_req - 5, 20)")),
	rows.If(hasEnd,
		rows.Read(seat, func(v rows.Values) catalogs.Reading { return boreAtLeast(max(v.Of(seatNeeded), leastEvenBore)) }).Because(toBore),
		rows.Read(seat, func(v rows.Values) catalogs.Reading { return nearestBore(v.Of(seatNeeded)) }).Because(toNearestBore)),
	rows.Advise(endStop, "d_bearing >= d_end + 2"),
	rows.If(hasEnd, rows.Step(shoulderNeeded, "d_bearing + 5"), rows.Step(shoulderNeeded, "max(d_end_req, d_bearing + 5)")),
	rows.Read(shoulder, func(v rows.Values) catalogs.Reading { return chernavskySize(v.Of(shoulderNeeded)) }).Because(toNormalSize),
	rows.Advise(bearingStop, "d_shoulder >= d_bearing + 5"),
	rows.Round(collar, "d_shoulder + 5", sheet.Up(1)),
)

func chernavskySize(least float64) catalogs.Reading {
	if size := catalogs.ChernavskyShaftSizes.AtLeast(least); !size.Beyond {
		return size
	}
	return normalSize(least)
}

var sheinblit = page.With(
	rows.Read(stress, func(v rows.Values) catalogs.Reading {
		return catalogs.Reading{Value: [...]float64{slow: 20, middle: 15, fast: 10, fastCoupled: 10}[placeOf.Of(v)]}
	}).Between(10, 20).Because(lessForFast).Recalled(),
	rows.Step(endNeeded, "cbrt(1000*T/(0.2*tau_allowed))").Recalled(),
)
