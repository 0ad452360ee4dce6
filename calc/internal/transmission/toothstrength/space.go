package toothstrength

import (
	"strings"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var searchedSteels = []Steels{Hardened[0], Hardened[1], Hardened[2], {improved, mild}}

// OtherSteels is the axis of steels, which pairs on one centre distance change
// together. Pinned hardness or stresses belong to a steel, and so hold it.
func (o Own) OtherSteels(pairs []*sheet.Sheet) (offers []sheet.Inputs) {
	for _, s := range pairs {
		for _, m := range members {
			if s.HasAny(m.rockwell, m.brinell, m.baseContact, m.baseBending, o.Bending1, o.Bending2, o.Contact) {
				return nil
			}
		}
	}
	offered := searchedSteels
	if len(pairs) > 0 && o.Book(pairs[0]) == book.Chernavsky {
		offered = ChernavskyStock.Tried
	}
	for _, steels := range offered {
		pins := sheet.Inputs{}
		for _, s := range pairs {
			for i, m := range members {
				// A gearbox's low pair follows the other by itself.
				if !s.Has(m.steel) && s.Line(m.steel).Text != steels[i] && !strings.HasSuffix(s.Prefix, "low.") {
					pins[s.Prefix+m.steel.ID] = sheet.Text(steels[i])
				}
			}
		}
		if len(pins) > 0 {
			offers = append(offers, pins)
		}
	}
	return offers
}

// WeighPair is a pinion and a wheel of these volumes, in the sheet's steels.
func WeighPair(s *sheet.Sheet, pinion, wheel float64) sheet.Estimate {
	material := func(q *sheet.Quantity) estimate.Material {
		treated, _, _ := strings.Cut(s.Line(q).Text, "-")
		return estimate.Toothed(treated)
	}
	return material(Steel1).Of(pinion).Plus(material(Steel2).Of(wheel))
}

// NameSteels words the two steels, or the one if they are alike.
func NameSteels(s *sheet.Sheet) lang.Text {
	if s.Line(Steel1).Text == s.Line(Steel2).Text {
		return estimate.List(s, Steel1)
	}
	return lang.Join(" / ", estimate.List(s, Steel1), estimate.List(s, Steel2))
}
