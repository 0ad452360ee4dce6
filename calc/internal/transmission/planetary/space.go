package planetary

import (
	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var searched = &estimate.Transmission{
	Axes:  []sheet.Axis{own.OtherSteels, otherWidths},
	Parts: estimate.GearParts, Prices: estimate.GearPrices, Materials: toothstrength.NameSteels,
	Sizes: func(s *sheet.Sheet) lang.Text { return estimate.List(s, pitch3, width) },
	Weigh: func(s *sheet.Sheet, room estimate.Room) sheet.Estimate {
		face, outer := s.Of(width), ringOutside(s)
		ring := estimate.Disc(outer, face) - estimate.Disc(s.Of(pitch3), face)
		// The carrier's cheeks take as much room again as the teeth.
		return toothstrength.WeighPair(s, estimate.Disc(s.Of(pitch1), face), s.Of(planets)*estimate.Wheel(s.Of(pitch2), face)+ring).
			Plus(room.Casing(s.Of(distance), outer, outer, 0, 2*face))
	},
}

// ringOutside allows the ring a rim of three modules.
func ringOutside(s *sheet.Sheet) float64 { return s.Of(root3) + 6*s.Of(module) }

func otherWidths(all []*sheet.Sheet) []sheet.Inputs {
	if all[0].HasAny(width, toothstrength.FaceContact, toothstrength.FaceBending) {
		return nil
	}
	return all[0].Instead(widthShare, sheet.Numbers(0.25, 0.315, 0.4, 0.5).Items()...)
}
