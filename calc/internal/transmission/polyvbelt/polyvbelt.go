// Package polyvbelt designs a drive with a poly-V belt of section K, L or M.
package polyvbelt

import (
	"math"

	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Method is a poly-V belt drive as a project of its own.
var Method = Kind.Method(sheet.Method{
	Kind:  "poly-v-belt",
	Title: lang.T("Поліклинова пасова передача", "Poly-V belt drive"),
	About: lang.T("Переріз паса й кількість ребер, шківи, натяг і навантаження на вали", "The section and number of ribs, the pulleys, preload and shaft load"),
	Icon:  "M2 7h20v5l-2.5 5-2.5-5-2.5 5-2.5-5-2.5 5-2.5-5-2.5 5-2.5-5zM6 9.5h.01M10 9.5h.01M14 9.5h.01M18 9.5h.01",
	Terms: Terms,
	Examples: []sheet.Example{{Name: lang.T("Поліклинова передача від двигуна", "Poly-V belt drive from a motor"), Inputs: sheet.Inputs{
		"P1": sheet.Number(7.5), "n1": sheet.Number(1455), "u": sheet.Number(2.5),
	}}},
})

// Kind is the method's outline.
var Kind = &belt.Kind{
	Of: lang.T("поліклинової пасової передачі", "the poly-V belt drive"), Caveat: belt.NoExample, Page: page,
	Power: power, Ratio: ratio, Slope: belt.Slope,
	Diameter1: belt.Diameter1, Diameter2: belt.Diameter2, Length: belt.Length, Centres: belt.Centres, Rim: rim, Tension: preload,
	Width: ribs, Needs: ribsNeeded, Carries: ribsCheck, Fit: fitRibs,

	Offer:  offer,
	Checks: belt.List{ribsCheck, groovesCheck, belt.BendCheck, belt.LengthCheck, belt.SpeedCheck, belt.RatioCheck, belt.WrapCheck},
	Advice: belt.List{belt.LifeAdvice, belt.CentresAdvice},

	Sections: []belt.Section{
		{Title: belt.PulleysTitle, Rows: belt.List{
			belt.Torque, section, belt.Height, belt.LeastPulley, belt.PulleyNeeded, belt.Diameter1, belt.Slip, belt.DrivenNeeded, belt.Diameter2,
			belt.BendCheck, belt.ActualRatio, belt.RatioCheck, belt.EnvelopeAdvice,
		}},
		{Title: belt.LengthTitle, Rows: belt.List{
			belt.LeastCentres, belt.FirstCentres, belt.LengthNeeded, belt.Length, belt.Longest, belt.LengthCheck, belt.Centres, belt.CentresAdvice, belt.Wrap, belt.WrapCheck,
		}},
		{Title: lang.T("Кількість ребер", "Number of ribs"), Rows: belt.List{
			belt.BeltSpeed, belt.SpeedCheck, belt.Pull, rating, wrapFactor, ratedLength, lengthFactor, pulleyBase, pulleyDrop, pulleyFactor,
			speedBase, speedDrop, speedFactor, belt.DutyFactor, ribsNeeded, ribs, ribsCheck, mostRibs, groovesCheck, ribPitch, edge, rim,
		}},
		{Title: belt.ForcesTitle, Rows: belt.List{preload, belt.ShaftLoad, belt.Runs, belt.LifeAdvice}},
	},
	Shared:      belt.List{rating, wrapFactor, lengthFactor, pulleyFactor, speedBase, speedDrop, belt.DutyFactor},
	Low:         belt.List{belt.BeltSpeed, belt.Pull, speedFactor, ribsNeeded, ribsCheck, preload},
	Designation: belt.List{section, ribs, belt.Length},

	Detail: func(s *sheet.Sheet, d *stage.Drawn) {
		d.Sort, d.Rows, d.Pitch, d.Edge = stage.PolyVBelt, s.Line(ribs), s.Line(ribPitch), s.Line(edge)
		d.Listed = catalogs.PolyVGrooves.Find("section", s.Line(section).Text)
	},
	Name: func(s *sheet.Sheet) lang.Text {
		return lang.T("Пас поліклиновий перерізу {0}, {1}, {2}", "Poly-V belt of section {0}, {1}, {2}").With(s.Line(section).Cell(), s.Line(ribs), s.Line(belt.Length))
	},
	Mass: func(s *sheet.Sheet) float64 {
		return sectionOf(s.Line(section).Text).Num("mass_10_ribs") * s.Of(ribs) / 10
	},
	Axes: []sheet.Axis{otherSections, belt.Neighbours(belt.Diameter1, catalogs.Pulleys, 1.3, belt.Diameter2)},
}

// offer tries the sections that are made for the torque, from the smallest. The next section comes before a pulley that is far from the estimate.
func offer(t *belt.Search) {
	const below, above, near, farCost = 0.6, 2.5, 0.3, 3
	torque, rank := t.Of(belt.Torque), 0.0
	for i := range catalogs.PolyVRanges.Rows() {
		if r := &catalogs.PolyVRanges.Rows()[i]; r.Has("T1_max") && torque > r.Num("T1_max") {
			continue
		}
		t.Pick(section, catalogs.PolyVSections.Rows()[i].Read("section"))
		usual := t.Auto(belt.Diameter1).Value
		t.Pulleys(below*usual, above*usual, func(off float64) {
			if off > near {
				off += farCost
			}
			span := t.Auto(belt.FirstCentres).Value
			for _, share := range [...]float64{1, 0.8, 0.6, 1.5} {
				if cost := rank + off + math.Abs(math.Log(share)); t.Worth(cost) {
					t.Pick(belt.FirstCentres, sheet.Up(1)(max(share*span, t.Of(belt.LeastCentres))))
					t.Judge(cost)
				}
			}
		})
		rank++
	}
}

func otherSections(all []*sheet.Sheet) (offers []sheet.Inputs) {
	s := all[0]
	if s.HasAny(rating, ratedLength, belt.Height, belt.LeastPulley, ribPitch, edge, pulleyBase, pulleyDrop, speedBase, speedDrop) {
		return nil
	}
	for _, r := range catalogs.PolyVRanges.Rows() {
		if torque := s.Of(belt.Torque); torque >= r.Num("T1_min") && (!r.Has("T1_max") || torque <= r.Num("T1_max")) {
			offers = append(offers, s.Instead(section, sheet.Text(r.Text("section")))...)
		}
	}
	return offers
}
