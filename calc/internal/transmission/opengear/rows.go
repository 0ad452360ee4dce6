package opengear

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// The pinion's teeth, and the least module: finer teeth would soon wear through.
const (
	uncutTeeth, usualTeeth, mostTeeth = 17, 20, 25
	leastModule                       = 2
)

func pageOf(terms *sheet.Terms, bearings string, more ...rows.Row) *rows.Page {
	return rows.NewPage(terms, own.Rows(toothstrength.Gear{Blanks: rows.Advise, Contact: "sigma_HP2"})...).With(
		rows.Step(cycles1, "573*omega1*L_h"),
		rows.Step(cycles2, "N1/u"),
		rows.Assume(pinionTeeth, usualTeeth).Between(uncutTeeth, mostTeeth).Because(fewTeeth),
		rows.Round(wheelTeeth, "u*z1", sheet.Near(1)),
		rows.Check(toothstrength.RatioCheck, "abs(u_actual - u)/u <= 0.04"),
		rows.Read(toothstrength.FaceBending, func(v rows.Values) catalogs.Reading { return catalogs.GearFaceBending(bearings, v.Of(widthShare)) }),
		rows.Assume(wear, 1.25).Because(wornByTenth),
		rows.If(toothstrength.HardWheel, rows.Assume(toothstrength.Dynamic, 1.2).Recalled(), rows.Assume(toothstrength.Dynamic, 1.4)),
		rows.Assume(toothstrength.Grade, 9),
		rows.Advise(slowAdvice, "v <= 2"),

		rows.Round(bore, "cbrt(16000*T1/(pi*20))", catalogs.NormalSizes.AtLeast).Because(boreByTorque),
		rows.Read(keyway, func(v rows.Values) catalogs.Reading { return catalogs.KeyForShaft(v.Of(bore)).Read("t2_mm") }),
	).With(more...)
}

func standard(needed float64) catalogs.Reading {
	return catalogs.GearModules.AtLeast(max(needed, leastModule))
}

var spurPage = pageOf(spurTerms, "overhung-ball",
	rows.Advise(uncutAdvice, "z1 >= 17"),
	toothstrength.FormFactor(toothstrength.Form1, pinionTeeth),
	toothstrength.FormFactor(toothstrength.Form2, wheelTeeth),
	rows.Assume(widthShare, 0.4).Between(0.3, 0.6).Because(overhung),
	rows.Step(moduleNeeded, "1.4*cbrt(1000*T1*K_Fbeta*K_wear*max(Y_F1/sigma_FP1, Y_F2/sigma_FP2)/(psi_d*z1^2))"),
	rows.Read(module, func(v rows.Values) catalogs.Reading { return standard(v.Of(moduleNeeded)) }).Because(nextStandard),

	rows.Step(pitch1, "m*z1"),
	rows.Step(pitch2, "m*z2"),
	rows.Step(centres, "(d1 + d2)/2"),
	rows.Step(tip1, "d1 + 2*m"),
	rows.Step(tip2, "d2 + 2*m"),
	rows.Step(root1, "d1 - 2.5*m"),
	rows.Step(root2, "d2 - 2.5*m"),
	rows.Round(width2, "psi_d*d1", catalogs.NormalSizes.AtLeast),
	rows.Derive(width1, "b2 + 5"),
	rows.Check(coverCheck, "b1 >= b2"),
	rows.Step(toothstrength.PinionBlank, "d_a1 + 6"),
	rows.Step(toothstrength.WheelBlank, "max(0.5*b2, 8*m)"),
	rows.Step(rim, "(d_f1 - d_bore)/2 - t2"),
	rows.Check(rimCheck, "s_rim >= 2.5*m"),

	rows.Step(toothstrength.Speed, "omega1*d1/2000"),
	rows.Step(toothstrength.Tangential, "2000*T1/d1"),
	rows.Step(radial, "F_t*tan(20)"),
	rows.Step(pull, "sqrt(F_t^2 + F_r^2)"),
	rows.Step(toothstrength.Bending2, "K_wear*K_Fbeta*K_Fv*Y_F2*F_t/(b2*m)"),
	rows.Step(contactStress, "436*sqrt(K_Fbeta*(u_actual + 1)/u_actual*F_t/(d1*b2))"),
)

var bevelPage = pageOf(bevelTerms, "overhung-roller",
	rows.Step(cone1, "atan(z1/z2)"),
	rows.Step(cone2, "90 - delta1"),
	rows.Step(equivalent1, "z1/cos(delta1)"),
	rows.Step(equivalent2, "z2/cos(delta2)"),
	rows.Advise(uncutAdvice, "z_v1 >= 17"),
	toothstrength.FormFactor(toothstrength.Form1, equivalent1),
	toothstrength.FormFactor(toothstrength.Form2, equivalent2),
	rows.Derive(widthShare, "min(0.3, 0.166*sqrt(u^2 + 1))").Between(0.2, 0.6).Because(overhung),
	rows.Step(meanNeeded, "1.4*cbrt(1000*T1*K_Fbeta*K_wear*max(Y_F1/sigma_FP1, Y_F2/sigma_FP2)/(0.85*psi_d*z1^2))"),
	rows.Round(face, "psi_d*m_req*z1", catalogs.NormalSizes.AtLeast),
	rows.Step(outerNeeded, "m_req + b*sin(delta1)/z1"),
	rows.Read(outerModule, func(v rows.Values) catalogs.Reading { return standard(v.Of(outerNeeded)) }).Because(nextStandard),

	rows.Step(outer1, "m_e*z1"),
	rows.Step(outer2, "m_e*z2"),
	rows.Step(outerTip1, "d_e1 + 2*m_e*cos(delta1)"),
	rows.Step(outerTip2, "d_e2 + 2*m_e*cos(delta2)"),
	rows.Step(coneDistance, "d_e1/(2*sin(delta1))"),
	rows.Advise(widthAdvice, "b <= 0.3*R_e and b <= 10*m_e"),
	rows.Step(meanModule, "m_e - b*sin(delta1)/z1"),
	rows.Step(mean1, "m_m*z1"),
	rows.Step(mean2, "m_m*z2"),
	rows.Step(toothstrength.PinionBlank, "d_ae1 + 6"),
	rows.Step(toothstrength.WheelBlank, "8*m_e"),
	rows.Step(toeRoot, "(d_e1 - 2.4*m_e*cos(delta1))*(1 - b/R_e)"),
	rows.Step(rim, "(d_fi1 - d_bore)/2 - t2"),
	rows.Check(rimCheck, "s_rim >= 1.6*m_e"),

	rows.Step(toothstrength.Speed, "omega1*d_m1/2000"),
	rows.Step(toothstrength.Tangential, "2000*T1/d_m1"),
	rows.Step(axial1, "F_t*tan(20)*sin(delta1)"),
	rows.Step(radial1, "F_t*tan(20)*cos(delta1)"),
	rows.Step(pull, "sqrt(F_t^2 + F_a1^2)"),
	rows.Step(toothstrength.Bending2, "K_wear*K_Fbeta*K_Fv*Y_F2*F_t/(0.85*b*m_m)"),
	rows.Step(contactStress, "436*sqrt(K_Fbeta*sqrt(u_actual^2 + 1)/u_actual*F_t/(0.85*d_m1*b))"),
)
