package bevel

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Searched is the gear in a design search.
var Searched = &estimate.Transmission{
	Axes:  []sheet.Axis{own.OtherSteels, smallerWheel},
	Parts: estimate.GearParts, Prices: estimate.GearPrices, Materials: toothstrength.NameSteels,
	Sizes: func(s *sheet.Sheet) lang.Text { return estimate.List(s, pitch2, width) },
	Weigh: func(s *sheet.Sheet, room estimate.Room) sheet.Estimate {
		// The pinion lies across the wheel's hub, and its bearings in a neck beside the wheel.
		room.Hub += s.Of(tip1)
		return toothstrength.WeighPair(s, estimate.Disc(s.Of(mean1), s.Of(width)), estimate.Wheel(s.Of(mean2), s.Of(width))).
			Plus(room.Casing(s.Of(coneDistance), s.Of(tip1), s.Of(tip2), s.Of(coneDistance), s.Of(tip1)+s.Of(width)))
	},
}

// smallerWheel offers the size below, which the allowance on contact may let pass.
func smallerWheel(all []*sheet.Sheet) []sheet.Inputs {
	below := courses[book.Of(all[0])].diameters.AtMost(all[0].Of(diameter) - 0.5).Value
	return all[0].Instead(diameter, sheet.Number(max(below, diameter.Min)))
}
