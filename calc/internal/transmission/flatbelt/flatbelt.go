// Package flatbelt designs a drive with a flat rubberised belt, by its traction.
package flatbelt

import (
	"math"

	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Method is a flat belt drive as a project of its own.
var Method = Kind.Method(sheet.Method{
	Kind:  "flat-belt",
	Title: lang.T("Плоскопасова передача", "Flat belt drive"),
	About: lang.T("Шківи, ширина й довговічність паса, навантаження на вали", "The pulleys, the belt's width and life, and the shaft load"),
	Icon:  "M1.5 12a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0M13.5 12a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0M3.6 9.5l13.8-2M3.6 14.5l13.8 2M18 7.5v9M13.5 12h9",
	Terms: Terms,
	Examples: []sheet.Example{{Name: lang.T("Плоскопасова передача від двигуна", "Flat belt drive from a motor"), Inputs: sheet.Inputs{
		"P1": sheet.Number(6), "n1": sheet.Number(970), "u": sheet.Number(2.25),
	}}},
})

// Kind is the method's outline.
var Kind = &belt.Kind{
	Of: lang.T("плоскопасової передачі", "the flat belt drive"), Page: page, Vary: followBook, ByBook: true,
	Power: power, Ratio: ratio, Slope: slope,
	Diameter1: belt.Diameter1, Diameter2: belt.Diameter2, Length: length, Centres: centres, Rim: rim, Tension: preload,
	Width: width, Needs: widthNeeded, Carries: tractionCheck, Fit: fitWidth,

	Offer:  offer,
	Checks: belt.List{tractionCheck, strengthCheck, belt.SpeedCheck, belt.RatioCheck, belt.WrapCheck},
	Advice: belt.List{lifeAdvice, thinAdvice, madeAdvice},

	Sections: []belt.Section{
		{Title: lang.T("Діаметри шківів", "Pulleys"), Rows: belt.List{
			belt.Torque, pulleyNeeded, belt.Diameter1, belt.Slip, belt.DrivenNeeded, belt.Diameter2, belt.ActualRatio, belt.RatioCheck, belt.EnvelopeAdvice,
		}},
		{Title: belt.LengthTitle, Rows: belt.List{centres, length, belt.Wrap, belt.WrapCheck, belt.BeltSpeed, belt.SpeedCheck}},
		{Title: lang.T("Переріз паса", "Belt section"), Rows: belt.List{
			belt.Pull, ply, plies, thickness, thinAdvice, baseStress, wrapFactor, speedFactor, belt.DutyFactor, slopeFactor, allowedStress,
			widthNeeded, width, tractionCheck, leastPlies, mostPlies, madeAdvice, rim,
		}},
		{Title: belt.ForcesTitle, Rows: belt.List{preloadStress, preload, tensionFactor, belt.ShaftLoad, peakStress, strengthCheck, belt.Runs, life, lifeAdvice}},
	},
	Shared:      belt.List{thickness, baseStress, wrapFactor, belt.DutyFactor, slopeFactor, preloadStress, preload, tensionFactor},
	Low:         belt.List{belt.BeltSpeed, belt.Pull, speedFactor, allowedStress, widthNeeded, tractionCheck, peakStress, strengthCheck},
	Designation: belt.List{width, plies, length},
	Summary:     belt.List{thickness},

	Detail: func(_ *sheet.Sheet, d *stage.Drawn) { d.Sort = stage.FlatBelt },
	Name: func(s *sheet.Sheet) lang.Text {
		if s.Line(plies) == nil {
			return lang.T("Пас плоский кордшнуровий, {0}, {1}, {2}", "Flat cord belt, {0}, {1}, {2}").With(s.Line(width), s.Line(thickness), s.Line(length))
		}
		return lang.T("Пас плоский гумотканинний, {0}, {1}, {2}", "Flat rubberised belt, {0}, {1}, {2}").With(s.Line(width), s.Line(thickness), s.Line(length))
	},
	Mass: func(s *sheet.Sheet) float64 { return 0.0011 * s.Of(width) * s.Of(thickness) },
	Axes: []sheet.Axis{belt.Neighbours(belt.Diameter1, catalogs.Pulleys, 1.3, belt.Diameter2, baseStress), shorterSpan},
}

// stretches are the multiples of the usual span that are tried, at spanCost for their logarithm.
var stretches = [...]float64{1, 1.25, 1.5, 2, 2.5, 3.2}

const spanCost = 4

// offer tries other pulleys first, then other plies, then a longer span: only that lowers the rate of runs.
func offer(t *belt.Search) {
	// The thinnest belt wants a pulley of 180 mm, however small the torque.
	const below, above, enough, plyCost = 0.7, 2, 250, 0.2
	estimate := t.Of(pulleyNeeded)
	t.Pulleys(below*estimate, max(above*estimate, enough), func(off float64) {
		usualSpan, usualPlies := t.Auto(centres).Value, t.Auto(plies).Value
		for _, stretch := range stretches {
			for _, more := range [...]float64{0, -1, 1} {
				count, cost := usualPlies+more, off+plyCost*math.Abs(more)+spanCost*math.Log(stretch)
				if (more == 0 || count >= fewestPlies && count <= thickestPlies) && t.Worth(cost) {
					t.Pick(centres, sheet.Up(10)(stretch*usualSpan))
					t.Pick(plies, flexible.Figure(count))
					// A longer span is of no use unless the belt then lasts.
					if t.Unset(width); stretch == 1 || t.Holds(lifeAdvice) {
						t.Judge(cost)
					}
				}
			}
		}
	})
}

// shorterSpan offers the least centre distance that is recommended.
func shorterSpan(all []*sheet.Sheet) []sheet.Inputs {
	s := all[0]
	return s.Instead(centres, sheet.Number(sheet.Up(10)(1.5*(s.Of(belt.Diameter1)+s.Of(belt.Diameter2))).Value))
}
