package beltdrive

import (
	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// What a belt drive is made of, and at what prices.
var (
	Parts  = lang.T("чавунні шківи з маточинами й паси", "the cast pulleys with their hubs, and the belts")
	Prices = lang.T("шківи 1,5, паси 4", "pulleys 1.5, belts 4")
)

// Weigh estimates a worked drive from the width of its rims and the mass of a metre of its belts.
func Weigh(s *sheet.Sheet, rim, mass float64) sheet.Estimate {
	of := func(id string) float64 { return s.Find(id).Num }
	d1, d2 := of("d1"), of("d2")
	return estimate.Sum(
		estimate.Iron.Of(estimate.Pulley(d1, rim)+estimate.Pulley(d2, rim)+estimate.Hubs(s.Of(Torque), of("u"))),
		estimate.Belt.Weighing(mass*of("L")/1000),
		estimate.Guard(d1, d2, of("a"), rim))
}

// Searched is the kind in a design search.
func (k *Kind) Searched() *estimate.Transmission {
	return &estimate.Transmission{
		Axes: k.Axes, Parts: Parts, Prices: Prices, Materials: k.Name,
		Sizes: func(s *sheet.Sheet) lang.Text {
			return lang.Join("; ", s.Find("d1"), s.Line(k.Diameter2), s.Line(k.Centres))
		},
		Weigh: func(s *sheet.Sheet, _ estimate.Room) sheet.Estimate { return Weigh(s, s.Of(k.Rim), k.Mass(s)) },
	}
}

// Neighbours offers the sizes of a series that are within a factor of q's, unless a figure that goes by q is pinned.
func Neighbours(q *sheet.Quantity, sizes catalogs.Series, factor float64, goByIt ...*sheet.Quantity) sheet.Axis {
	return func(all []*sheet.Sheet) (offers []sheet.Inputs) {
		s := all[0]
		if s.HasAny(goByIt...) {
			return nil
		}
		for _, size := range sizes.From(s.Of(q) / factor) {
			if size.Value <= s.Of(q)*factor {
				offers = append(offers, s.Instead(q, sheet.Number(size.Value))...)
			}
		}
		return offers
	}
}
