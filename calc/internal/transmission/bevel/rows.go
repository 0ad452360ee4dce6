package bevel

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

var page = rows.NewPage(Terms, own.Rows(toothstrength.Gear{
	Table: func(rows.Values) string { return "bevel" }, Blanks: rows.Advise, Contact: "min(sigma_HP1, sigma_HP2)",
})...).With(
	// The wheel's diameter and the module.
	rows.Step(pinionShare, "0.166*sqrt(u^2 + 1)").Recalled(),
	faceContactRow,
	faceBendingRow,
	rows.Step(diameterNeeded, "165*cbrt(1000*K_Hbeta*u*T2/(0.85*sigma_HP^2))"),
	rows.Step(coneEstimate, "d_e2_0/(2*sin(atan(u)))"),
	widthRow(sheet.Near(1)),
	rows.Step(moduleNeeded, "14000*K_Fbeta*T2/(0.85*d_e2_0*b*min(sigma_FP1, sigma_FP2))").Recalled(),

	// The teeth and the geometry.
	pinionRow("max(m_req, 1.5)"),
	rows.Round(wheelTeeth, "u*z1", sheet.Near(1)),
	rows.Step(module, "d_e2_0/z2"),
	rows.Advise(toothstrength.ModuleAdvice, "m_e >= max(m_req, 1.5)"),
	rows.Check(toothstrength.RatioCheck, "abs(u_actual - u)/u <= 0.04"),
	rows.Step(cone2, "atan(u_actual)"),
	rows.Step(cone1, "90 - delta2"),
	rows.Step(pitch1, "m_e*z1"),
	rows.Step(pitch2, "m_e*z2"),
	rows.Step(coneDistance, "d_e2/(2*sin(delta2))"),
	rows.Advise(widthAdvice, "0.25 <= b/R_e <= 0.32"),
	rows.Step(tip1, "d_e1 + 2*m_e*cos(delta1)"),
	rows.Step(tip2, "d_e2 + 2*m_e*cos(delta2)"),
	rows.Step(mean1, "2*(R_e - 0.5*b)*sin(delta1)"),
	rows.Step(mean2, "2*(R_e - 0.5*b)*sin(delta2)"),
	rows.Step(toothstrength.PinionBlank, "d_ae1 + 6"),
	rows.Step(toothstrength.WheelBlank, "8*m_e"),

	// The forces.
	rows.Step(toothstrength.Tangential, "2000*T2/d_m2"),
	rows.Step(axial, "F_t*tan(20)*sin(delta1)"),
	rows.Step(radial, "F_t*tan(20)*cos(delta1)"),

	// The strength.
	rows.Step(toothstrength.Speed, "omega2*d_m2/2000"),
	rows.Read(toothstrength.Dynamic, func(v rows.Values) catalogs.Reading {
		return catalogs.GearDynamics(false, toothstrength.HardWheel(v)).Read("K_Fv")
	}),
	rows.Step(equivalent1, "z1/cos(delta1)"),
	rows.Step(equivalent2, "z2/cos(delta2)"),
	toothstrength.FormFactor(toothstrength.Form1, equivalent1),
	toothstrength.FormFactor(toothstrength.Form2, equivalent2),
	rows.Step(toothstrength.Bending2, "K_Fbeta*K_Fv*Y_F2*F_t/(0.85*b*m_e)"),
	rows.Step(contactStress, "2120*sqrt(1000*K_Hbeta*u_actual*T2/(0.85*d_e2^3))").Recalled(),
)

var (
	faceContactRow = rows.Read(toothstrength.FaceContact, func(v rows.Values) catalogs.Reading {
		return catalogs.GearFaceContact("overhung", v.Of(pinionShare))
	})
	faceBendingRow = rows.Read(toothstrength.FaceBending, func(v rows.Values) catalogs.Reading {
		return catalogs.GearFaceBending("overhung-roller", v.Of(pinionShare))
	})
)

func widthRow(round sheet.Rounding) rows.Row { return rows.Round(width, "0.285*R_e_0", round) }

// pinionRow gives as many teeth as a least module allows.
func pinionRow(leastModule string) rows.Row {
	return rows.Round(toothstrength.PinionTeeth, "d_e2_0/(u*"+leastModule+")", sheet.Down(1)).Between(uncutTeeth, 80)
}

// checks are in the sheet's order.
var checks = []*sheet.Quantity{
	toothstrength.RatioCheck, toothstrength.Bending2Check, toothstrength.Bending1Check, toothstrength.ContactCheck,
	toothstrength.PeakContactCheck, toothstrength.PeakBendingCheck,
}

// faceFits is false of a gear that cannot be made.
func faceFits(v rows.Values) bool { return v.Of(width) < v.Of(coneDistance) }
