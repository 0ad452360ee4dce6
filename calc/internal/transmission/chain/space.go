package chain

import (
	"math"

	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Searched is the chain drive in a design search. Each choice of teeth and strands has its own weakest chain.
var Searched = &estimate.Transmission{
	Axes:      []sheet.Axis{shorterSpan, otherTeeth, otherStrands},
	Parts:     lang.T("зірочки з маточинами й ланцюг", "the sprockets with their hubs, and the chain"),
	Prices:    lang.T("зірочки 2, ланцюг 3", "sprockets 2, chain 3"),
	Sizes:     func(s *sheet.Sheet) lang.Text { return estimate.List(s, teeth1, teeth2, links) },
	Materials: name, Weigh: weigh,
}

func name(s *sheet.Sheet) lang.Text {
	if s.Line(designation) == nil {
		return estimate.List(s, pitch)
	}
	return estimate.List(s, designation)
}

func shorterSpan(all []*sheet.Sheet) []sheet.Inputs {
	if all[0].HasAny(links, spanFactor) {
		return nil
	}
	return all[0].Instead(span, sheet.Number(30))
}

// otherTeeth offers odd numbers from the least recommended.
func otherTeeth(all []*sheet.Sheet) []sheet.Inputs {
	s := all[0]
	if s.Has(teeth2) {
		return nil
	}
	least := 2*math.Floor(s.Line(teeth1).Pick.Low/2) + 1
	return s.Instead(teeth1, sheet.Numbers(least, least+2, least+4, least+6, least+8, least+12).Items()...)
}

func otherStrands(all []*sheet.Sheet) []sheet.Inputs {
	s := all[0]
	if s.Line(strands) == nil || s.HasAny(designation, breaking, mass, hingeArea, rowFactor) {
		return nil
	}
	return s.Instead(strands, sheet.Number(listedStrands))
}

func weigh(s *sheet.Sheet, _ estimate.Room) sheet.Estimate {
	// In pitches: the width of a tooth, and the distance between strands.
	const tooth, between = 0.6, 1.15
	width := tooth * s.Of(pitch)
	if rows := s.Line(strands); rows != nil {
		width += between * s.Of(pitch) * (rows.Num - 1)
	}
	return estimate.Sum(
		estimate.Steel.Of(estimate.Wheel(s.Of(diameter1), width)+estimate.Wheel(s.Of(diameter2), width)+estimate.Hubs(s.Of(torque), s.Of(ratio))),
		estimate.Chain.Weighing(s.Of(mass)*s.Of(length)/1000),
		estimate.Guard(s.Of(diameter1)+s.Of(pitch), s.Of(diameter2)+s.Of(pitch), s.Of(centres), width+s.Of(pitch)))
}
