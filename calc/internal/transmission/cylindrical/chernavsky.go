package cylindrical

import (
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

var chernavsky = course{
	rows: chernavskyRows,
	rule: func(p *preferences) {
		p.stock, p.unshifted, p.fewestTeeth = &toothstrength.ChernavskyStock, true, 0
		p.secondRowPrice, p.oddModulePrice, p.rootPrice, p.offRowPrice = 12, 0, 0, 5
	},
	distances: catalogs.GearCentreDistances, start: func(need float64) float64 { return catalogs.GearCentreDistances.Nearest(need).Value },
	shares: widthShares, widerBy: widerBy, guessesFace: true, pinionFirst: true,
	sizing:  quantities{toothstrength.FaceGuess},
	contact: quantities{pinionShare, toothstrength.FaceContact, contactSharing, contactDynamic, contactLoad},
	bending: slices.Concat(guide.bending, toothstrength.Quotients), moduleRemedy: moduleByDistance,
}

// pulled is true of a pair with a chain or a belt on a shaft's end.
var pulled = rows.NewFact("pulled", false, true)

func chernavskyRows() []rows.Row {
	guess := func(low, high float64) rows.Row {
		return rows.Assume(toothstrength.FaceGuess, high).Between(low, high).Because(suitsMounting).Recalled()
	}
	return []rows.Row{
		rows.Step(own.Contact, `when(teeth == "spur", min(sigma_HP1, sigma_HP2), min(0.45*(sigma_HP1 + sigma_HP2), 1.23*min(sigma_HP1, sigma_HP2)))`),
		rows.By(kindOf, rows.Assume(widthShare, 0.25), rows.Assume(widthShare, 0.4).Between(0.25, 0.63), rows.Assume(widthShare, 0.5).Between(0.5, 1)).
			Because(suitsTeeth).Recalled(),
		pulled.Row(),
		rows.If(mounted(Symmetric),
			rows.If(pulled.Is(true), guess(1, 1.25).Because(shaftPulled), guess(1, 1.15)),
			rows.If(mounted(Overhung), guess(1.2, 1.35), guess(1.1, 1.25))),
		rows.Step(distanceNeeded, `when(teeth == "spur", 495, 430)*(u + 1)*cbrt(K_Hbeta0*T2/(psi_a*u^2*sigma_HP^2))`),
		rows.Round(wheelWidth, "psi_a*a_w", sheet.Near(1)),
		rows.Derive(pinionWidth, "b2 + 5"),
		rows.Round(module, "max(0.0125*a_w, 1.5)", catalogs.FirstGearModules.Nearest).Because(moduleByDistance),
		rows.Advise(toothstrength.ModuleAdvice, "0.01*a_w <= m <= max(0.02*a_w, 1.5)"),

		rows.By(kindOf, rows.Assume(firstHelix, 0), rows.Assume(firstHelix, 10), rows.Assume(firstHelix, 30)),
		rows.Step(pinionNeeded, "2*a_w*cos(beta_0)/((u + 1)*m)"),
		rows.Round(toothstrength.PinionTeeth, "z1_calc", sheet.Near(1)),
		rows.If(isSpur, rows.Round(allTeeth, "2*a_w/m", wholeDown), rows.Round(allTeeth, "z1 + u*z1", sheet.Near(1))),
		rows.Check(toothstrength.RatioCheck, "abs(u_actual - u)/u <= when(u <= 4.5, 0.025, 0.04)").Recalled(),

		rows.Read(toothstrength.Grade, func(v rows.Values) catalogs.Reading {
			if speed := v.Of(toothstrength.Speed); speed > 10 || speed > 5 && isSpur(v) {
				return catalogs.Reading{Value: 7}
			}
			return catalogs.Reading{Value: 8}
		}),
		rows.Step(pinionShare, "b1/d1"),
		toothstrength.ChernavskyFaceLoad(toothstrength.FaceContact, pinionShare, func(v rows.Values) string { return layoutOf(v).contact }),
		toothstrength.ChernavskyFaceLoad(toothstrength.FaceBending, pinionShare, func(v rows.Values) string { return layoutOf(v).bending }),
		rows.If(isSpur, rows.Assume(contactSharing, 1), sharingBySpeed()),
		toothstrength.ChernavskyDynamic(contactDynamic, tableOf),
		toothstrength.ChernavskyDynamic(toothstrength.Dynamic, tableOf),
		rows.Step(contactLoad, "K_Halpha*K_Hbeta*K_Hv"),
		rows.Step(contactStress, `when(teeth == "spur", 310, 270)/a_w*sqrt(1000*T2*K_H*(u_actual + 1)^3/(b2*u_actual^2))`),
		rows.If(isSpur, rows.Assume(bendingSharing, 1), rows.Derive(bendingSharing, "(4 + (1.5 - 1)*(grade - 5))/(4*1.5)").Because(usualOverlap)),
	}
}

func sharingBySpeed() rows.Row {
	return rows.Read(contactSharing, func(v rows.Values) catalogs.Reading {
		return catalogs.ChernavskyLoadSharing(v.Of(toothstrength.Grade), v.Of(toothstrength.Speed))
	})
}
