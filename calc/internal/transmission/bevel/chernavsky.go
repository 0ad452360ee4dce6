package bevel

import (
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

var chernavsky = course{
	rows: chernavskyRows, stock: &toothstrength.ChernavskyChromeStock,
	diameters: catalogs.BevelDiameters, round: catalogs.Series.Nearest, rounded: nearestStandard, fewestTeeth: 18,
	guessesFace: true, module: chosenModule, diameter: standardDiameter(), widthRemedy: usualWidth,
	geometry: quantities{diameterAdvice, tip1, tip2, mean1, mean2, meanModule},
	contact:  quantities{pinionShare, toothstrength.FaceContact, contactDynamic},
	bending:  slices.Concat(quantities{toothstrength.FaceBending}, guide.bending, toothstrength.Quotients),
}

func standardDiameter() *sheet.Quantity {
	q := *diameter
	q.Symbol = "d_e2ст|d_e2std"
	return &q
}

func chernavskyRows() []rows.Row {
	return []rows.Row{
		toothstrength.ContactSafetyRow(1.15),
		rows.Assume(widthShare, 0.285).Between(0.25, 0.3),
		rows.Assume(toothstrength.FaceGuess, 1.35),
		rows.Step(diameterNeeded, "99*cbrt(1000*T2*K_Hbeta0*u/(sigma_HP^2*(1 - 0.5*psi_R)^2*psi_R))"),

		rows.Assume(toothstrength.PinionTeeth, 25).Between(18, 32).Recalled(),
		rows.Derive(chosenModule, "d_e2_0/z2"),
		rows.Advise(toothstrength.ModuleAdvice, "m_e >= 1.5"),
		rows.Check(toothstrength.RatioCheck, "abs(u_actual - u)/u <= 0.03"),
		rows.Advise(diameterAdvice, "abs(d_e2 - d_e2_0)/d_e2_0 <= 0.02"),
		rows.Round(width, "psi_R*R_e", sheet.Up(1)),
		rows.Step(meanModule, "d_m1/z1"),

		rows.Assume(toothstrength.Grade, 7),
		rows.Step(pinionShare, "b/d_m1"),
		toothstrength.ChernavskyFaceLoad(toothstrength.FaceContact, pinionShare, always("overhung")),
		toothstrength.ChernavskyFaceLoad(toothstrength.FaceBending, pinionShare, always("overhung-roller")),
		toothstrength.ChernavskyDynamic(contactDynamic, always("spur")),
		toothstrength.ChernavskyDynamic(toothstrength.Dynamic, always("spur")),
		rows.Step(contactStress, "335/(R_e - 0.5*b)*sqrt(1000*T2*K_Hbeta*K_Hv*(u_actual^2 + 1)^1.5/(b*u_actual^2))").Recalled(),
		rows.Step(toothstrength.Bending2, "K_Fbeta*K_Fv*Y_F2*F_t/(0.85*b*m_m)"),
	}
}
