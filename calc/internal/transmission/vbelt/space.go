package vbelt

import (
	"math"

	"pryvid/calc/internal/drive/estimate"
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Searched is the belt drive in a design search.
var Searched = &estimate.Transmission{
	Axes:   []sheet.Axis{otherSections, otherPulleys, shorterSpan},
	Parts:  belt.Parts,
	Prices: belt.Prices,
	Sizes:  func(s *sheet.Sheet) lang.Text { return estimate.List(s, diameter1, belt.Diameter2, belt.Length) },
	Materials: func(s *sheet.Sheet) lang.Text {
		return lang.T("Паси перерізу {0}; {1}", "Belts of section {0}; {1}").With(estimate.List(s, section), s.Line(belts))
	},
	Weigh: func(s *sheet.Sheet, _ estimate.Room) sheet.Estimate {
		// The centrifugal factor is the mass of a metre of belt.
		mass := sectionsByName()[s.Line(section).Text].Num("theta")
		return belt.Weigh(s, s.Of(rimWidth), s.PinOr(centrifugal, mass)*s.Of(belts))
	},
}

// otherSections offers the two neighbours.
func otherSections(all []*sheet.Sheet) (offers []sheet.Inputs) {
	s, sections := all[0], catalogs.VBelts()
	if s.HasAny(rating, belt.Height, belt.LeastPulley, groovePitch, grooveEdge, centrifugal, lengthFactor) {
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
	if s.HasAny(rating, belt.Diameter2) {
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
	if s.HasAny(belt.Length, lengthFactor, wrapFactor) {
		return nil
	}
	return s.Instead(belt.FirstCentres, sheet.Number(10*math.Ceil(s.Line(belt.FirstCentres).Pick.Low/10)))
}
