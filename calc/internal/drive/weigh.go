package drive

import (
	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/drive/reducer"
	"pryvid/calc/internal/transmission/chain"
	"pryvid/calc/internal/transmission/vbelt"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var howEstimated = estimate.How(
	lang.T("колеса, корпус з оливою, вали, підшипники, муфти, шківи, зірочки, паси й ланцюги; двигун — за каталогом 4А, а двигун АИР чи інший — за найближчим 4А",
		"gears, housing and oil, shafts, bearings, couplings, pulleys, sprockets, belts and chains; the motor is from the 4A catalogue, and an AIR or other motor goes by the nearest 4A"),
	lang.Join("; ", estimate.GearPrices, estimate.RimPrices, vbelt.Searched.Prices, chain.Searched.Prices,
		lang.T("вали й муфти 2, підшипники 5; двигун на 3000 об/хв 2,5, а тихохідніші дорожчі за нього в 1,2…1,8 раза",
			"shafts and couplings 2, bearings 5; a 3000 rpm motor 2.5, and slower ones cost 1.2…1.8 times as much as it")))

// unsized has nothing to vary, but is weighed so that its ratio does not come free.
var unsized = &estimate.Transmission{Weigh: func(s *sheet.Sheet, _ estimate.Room) sheet.Estimate {
	d1 := s.Of(drivingD)
	d2, width := d1*s.Find("u").Num, 0.4*d1
	return estimate.Iron.Of(estimate.Pulley(d1, width) + estimate.Pulley(d2, width)).Plus(estimate.Guard(d1, d2, d1+d2, width))
}}

// eachStage visits the transmissions of a worked drive with the sheet of each gear that has hardware of its own.
func eachStage(all []*sheet.Sheet, visit func(st *kinematics.Stage, s *sheet.Sheet)) {
	for _, st := range kinematics.Read(all[0]).Stages {
		if st.Kind == kinematics.Coupling {
			continue
		}
		prefixes := []string{st.Prefix()}
		if st.Element == kinematics.Gearbox {
			prefixes = append(prefixes, st.Prefix()+lowPrefix)
		}
		for _, prefix := range prefixes {
			for _, s := range all {
				if s.Prefix == prefix {
					visit(&st, s)
					break
				}
			}
		}
	}
}

func weigh(all []*sheet.Sheet) sheet.Estimate {
	outline := kinematics.Read(all[0])
	total := estimate.Motor(outline.MotorPower.Num, outline.MotorSpeed.Num).Plus(reducer.Weigh(all))
	eachStage(all, func(st *kinematics.Stage, s *sheet.Sheet) {
		total = total.Plus(kindOf(st.Kind).searched.Weigh(s, reducer.RoomOf(all, st.Number)))
	})
	return total
}

// describe gives the motor with the ratios, the reducer's sizes, its materials, and the open drives.
func describe(all []*sheet.Sheet) []lang.Text {
	var ratios, sizes, materials, outside []lang.Phrase
	last := 0
	eachStage(all, func(st *kinematics.Stage, s *sheet.Sheet) {
		if st.Number == last {
			return
		}
		last, ratios = st.Number, append(ratios, lang.Num(lang.Round(st.Ratio.Num, 3)))
		switch kind := kindOf(st.Kind).searched; {
		case st.InReducer:
			sizes = append(sizes, kind.Sizes(s))
			if name := kind.Materials(s); len(materials) == 0 || lang.String(materials[len(materials)-1], lang.UK) != name.In(lang.UK) {
				materials = append(materials, name)
			}
		case kind != unsized:
			outside = append(outside, lang.Join("; ", kind.Materials(s), kind.Sizes(s)))
		}
	})
	outline := kinematics.Read(all[0])
	motor := outline.Motor
	lines := []lang.Text{
		lang.T("{0}; {1}; $u$ = {2}", "{0}; {1}; $u$ = {2}").With(motor.Q.Show(motor.Value), outline.MotorSpeed.Amount(), lang.Join(" × ", ratios...)),
		lang.Join(" → ", sizes...), lang.Join(" → ", materials...),
	}
	if outside != nil {
		lines = append(lines, lang.Capital(lang.Join(" → ", outside...)))
	}
	return lines
}
