package cylindrical

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Searched is the pair in a design search. Each width has its own least standard centre distance.
var Searched = &estimate.Transmission{
	Axes:  []sheet.Axis{own.OtherSteels, otherWidths},
	Parts: estimate.GearParts, Prices: estimate.GearPrices, Materials: toothstrength.NameSteels,
	Sizes: func(s *sheet.Sheet) lang.Text { return estimate.List(s, distance, wheelWidth) },
	Weigh: func(s *sheet.Sheet, room estimate.Room) sheet.Estimate {
		return toothstrength.WeighPair(s, estimate.Disc(s.Of(pitch1), s.Of(pinionWidth)), estimate.Wheel(s.Of(pitch2), s.Of(wheelWidth))).
			Plus(room.Casing(s.Of(distance), s.Of(tip1), s.Of(tip2), s.Of(distance), s.Of(pinionWidth)))
	},
}

// otherWidths varies the last pair, which is the more loaded of those on one centre distance.
func otherWidths(pairs []*sheet.Sheet) []sheet.Inputs {
	s := pairs[len(pairs)-1]
	if s.HasAny(wheelWidth, pinionWidth, toothstrength.FaceContact, toothstrength.FaceBending) {
		return nil
	}
	shares := sheet.Numbers(0.16, 0.2, 0.25)
	switch Mounting(s.Line(mounting).Text) {
	case Symmetric:
		shares = sheet.Numbers(0.2, 0.25, 0.315, 0.4, 0.5)
	case Asymmetric:
		shares = sheet.Numbers(0.2, 0.25, 0.315, 0.4)
	}
	if s.Line(teethKind).Text == herringbone && book.Of(s) == book.Chernavsky {
		shares = sheet.Numbers(0.5, 0.63, 0.8)
	}
	return s.Instead(widthShare, shares.Items()...)
}
