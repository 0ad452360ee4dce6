package vbelt

import (
	"math"

	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Searched is the belt drive in a design search.
var Searched = &estimate.Transmission{
	Axes:   []sheet.Axis{otherSections, otherPulleys, shorterSpan},
	Parts:  lang.T("чавунні шківи з маточинами й паси", "the cast pulleys with their hubs, and the belts"),
	Prices: lang.T("шківи 1,5, паси 4", "pulleys 1.5, belts 4"),
	Sizes:  func(s *sheet.Sheet) lang.Text { return estimate.List(s, diameter1, diameter2, length) },
	Materials: func(s *sheet.Sheet) lang.Text {
		return lang.T("Паси перерізу {0}; {1}", "Belts of section {0}; {1}").With(estimate.List(s, section), s.Line(belts))
	},
	Weigh: func(s *sheet.Sheet, _ estimate.Room) sheet.Estimate {
		d1, d2, width := s.Of(diameter1), s.Of(diameter2), s.Of(rimWidth)
		return estimate.Sum(
			estimate.Iron.Of(estimate.Pulley(d1, width)+estimate.Pulley(d2, width)+estimate.Hubs(s.Of(torque), s.Of(ratio))),
			// The centrifugal factor is the mass of a metre of belt.
			estimate.Belt.Weighing(s.Of(centrifugal)*s.Of(belts)*s.Of(length)/1000),
			estimate.Guard(d1, d2, s.Of(centres), width))
	},
}

// otherSections offers the two neighbours.
func otherSections(all []*sheet.Sheet) (offers []sheet.Inputs) {
	s, sections := all[0], catalogs.VBelts()
	if s.HasAny(rating, height, leastPulley, groovePitch, grooveEdge, centrifugal, lengthFactor) {
		return nil
	}
	for i := 1; i < len(sections); i++ {
		smaller, larger := sections[i-1].Text("section"), sections[i].Text("section")
		if now := s.Line(section).Text; now == smaller || now == larger {
			offers = append(offers, s.Instead(section, sheet.Text(smaller), sheet.Text(larger))...)
		}
	}
	return offers
}

func otherPulleys(all []*sheet.Sheet) (offers []sheet.Inputs) {
	s := all[0]
	if s.HasAny(rating, diameter2) {
		return nil
	}
	recommended := s.Line(diameter1).Pick
	for _, size := range catalogs.Pulleys.From(recommended.Low) {
		if size.Value <= recommended.High {
			offers = append(offers, s.Instead(diameter1, sheet.Number(size.Value))...)
		}
	}
	return offers
}

func shorterSpan(all []*sheet.Sheet) []sheet.Inputs {
	s := all[0]
	if s.HasAny(length, lengthFactor, wrapFactor) {
		return nil
	}
	return s.Instead(firstCentres, sheet.Number(10*math.Ceil(s.Line(firstCentres).Pick.Low/10)))
}
