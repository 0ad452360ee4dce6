package opengear

import (
	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Searched is the gear in a design search.
func (k *Kind) Searched() *estimate.Transmission {
	return &estimate.Transmission{
		Axes:  []sheet.Axis{own.OtherSteels, k.otherWidths, otherTeeth},
		Parts: lang.T("шестерня й колесо з маточинами", "the pinion and the wheel with their hubs"), Prices: estimate.GearPrices, Materials: toothstrength.NameSteels,
		Sizes: func(s *sheet.Sheet) lang.Text { return estimate.List(s, k.size, k.module, k.face) },
		Weigh: func(s *sheet.Sheet, _ estimate.Room) sheet.Estimate {
			d1, d2, width := s.Of(k.driving.mean), s.Of(k.driven.mean), s.Of(k.face)
			guard := estimate.Guard(s.Of(k.driving.tip), s.Of(k.driven.tip), (d1+d2)/2, width)
			if k.cones != nil {
				// The pinion lies across the wheel's face.
				guard = estimate.Guard(s.Of(k.driven.tip), s.Of(k.driven.tip), 0, s.Of(k.driving.tip)+width)
			}
			hubs := estimate.Steel.Of(estimate.Hubs(s.Of(torque), s.Of(k.ratio)))
			return estimate.Sum(toothstrength.WeighPair(s, estimate.Disc(d1, width), estimate.Wheel(d2, width)), hubs, guard)
		},
	}
}

// otherWidths leaves a bevel gear's face within its cone's share.
func (k *Kind) otherWidths(all []*sheet.Sheet) []sheet.Inputs {
	s := all[0]
	if s.HasAny(k.face, width1, toothstrength.FaceBending) {
		return nil
	}
	var shares []sheet.Value
	for _, share := range []float64{0.3, 0.4, 0.5, 0.6} {
		if k.cones == nil || share <= min(0.15*s.Of(k.ratio), 10/s.Of(pinionTeeth)) {
			shares = append(shares, sheet.Number(share))
		}
	}
	return s.Instead(widthShare, shares...)
}

func otherTeeth(all []*sheet.Sheet) []sheet.Inputs {
	if all[0].HasAny(wheelTeeth, toothstrength.Form1, toothstrength.Form2) {
		return nil
	}
	return all[0].Instead(pinionTeeth, sheet.Numbers(uncutTeeth, usualTeeth, mostTeeth).Items()...)
}
