package worm

import (
	"math"

	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Searched is the worm gear in a design search.
var Searched = &estimate.Transmission{
	Axes:  []sheet.Axis{otherRims, otherWorms, smallerSize},
	Parts: estimate.GearParts, Prices: lang.Join("; ", estimate.GearPrices, estimate.RimPrices), Weigh: weigh,
	Sizes:     func(s *sheet.Sheet) lang.Text { return estimate.List(s, distance, factor) },
	Materials: func(s *sheet.Sheet) lang.Text { return estimate.List(s, rimChoice) },
}

// otherRims offers the strongest rim of each family, and the usual ones.
func otherRims(all []*sheet.Sheet) []sheet.Inputs {
	if all[0].HasAny(ultimate, yield, wear, allowedH, allowedF, limitH, limitF, friction) {
		return nil
	}
	ladder := bookOf(all[0]).rims
	return all[0].Instead(rimChoice, sheet.Words(ladder[0].slow, ladder[0].fast, ladder[1].slow, ladder[1].fast, "СЧ18/sand").Items()...)
}

func otherWorms(all []*sheet.Sheet) (offers []sheet.Inputs) {
	s := all[0]
	for _, q := range bookOf(s).factors.All() {
		if share := q.Value / s.Of(teeth); share >= thinnestWorm && share <= thickestWorm {
			offers = append(offers, s.Instead(factor, sheet.Number(q.Value))...)
		}
	}
	return offers
}

// smallerSize offers the size below the design formula's, which the checks may still let pass.
func smallerSize(all []*sheet.Sheet) []sheet.Inputs {
	s, by := all[0], bookOf(all[0])
	if by.unshifted {
		return s.Instead(module, sheet.Number(by.modules.AtMost(0.99*s.Of(module)).Value))
	}
	return s.Instead(distance, sheet.Number(by.distances.AtMost(s.Of(distance)-1).Value))
}

func weigh(s *sheet.Sheet, room estimate.Room) sheet.Estimate {
	// A rib is 5 mm thick and cools from both faces; a fan or a coil is a few kilograms.
	const rimModules, ribVolumePerM2, coolerKg = 3.5, 2.5e6, 3
	metal := estimate.Iron
	switch rimByID(s.Line(rimChoice).Text).family {
	case tinBronze:
		metal = estimate.TinBronze
	case tinFree:
		metal = estimate.TinFreeBronze
	}
	thickness := rimModules * s.Of(module)
	all := estimate.Sum(
		estimate.Toothed(s.Line(steelChoice).Text).Of(estimate.Disc(s.Of(wormPitch), s.Of(length))),
		metal.Of(math.Pi*(s.Of(wheelPitch)-thickness)*thickness*s.Of(width)),
		estimate.Iron.Of(estimate.Wheel(max(1, s.Of(wheelPitch)-2*thickness), s.Of(width))),
		room.Casing(s.Of(distance), s.Of(wormTip), s.Of(wheelRim), s.Of(distance), s.Of(wormTip)))
	if area := s.Line(ribs); area != nil {
		all = all.Plus(estimate.Housing.Of(ribVolumePerM2 * area.Num))
	}
	if s.Line(cooling).Text != natural {
		all = all.Plus(estimate.Steel.Weighing(coolerKg))
	}
	return all
}
