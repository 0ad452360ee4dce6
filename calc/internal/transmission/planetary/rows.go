package planetary

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

var page = rows.NewPage(Terms, own.Rows(toothstrength.Gear{
	Table: func(rows.Values) string { return "spur" }, Blanks: rows.Check, Contact: "min(sigma_HP1, sigma_HP2)",
})...).With(
	// The teeth.
	rows.Assume(planets, 3).Between(2, 6).Because(threeShareBest),
	rows.Assume(sunTeeth, 18),
	rows.Round(planetTeeth, "z1*(u - 2)/2", sheet.Near(1)),
	rows.Step(ringTeeth, "z1 + 2*z2"),
	rows.Step(toothstrength.ActualRatio, "1 + z3/z1"),
	rows.Check(toothstrength.RatioCheck, "abs(u_actual - u)/u <= 0.04"),
	rows.Step(assembly, "(z1 + z3)/planets"),
	rows.Check(assemblyCheck, "assembly_number == floor(assembly_number)"),
	rows.Step(neighbours, "(z2 + 2)/(z1 + z2)"),
	rows.Check(neighboursCheck, "neighbour_ratio < sin(180/planets)"),
	rows.Check(teethCheck, "min(z1, z2) >= 17 and z3 - z2 > 8"),
	rows.Advise(ringAdvice, "z2 >= 20 and z3 >= 60"),

	// The speeds and the allowed stresses.
	rows.Step(carrierSpeed, "omega1/u_actual"),
	rows.Step(planetSpeed, "(omega1 - omega_H)*z1/z2"),
	rows.Step(efficiency, "1 - 0.04*(1 - 1/u_actual)"),
	rows.Step(outTorque, "T1*u_actual*eta"),
	rows.Step(toothstrength.Cycles1, "573*planets*(omega1 - omega_H)*L_h"),
	rows.Step(toothstrength.Cycles2, "573*omega_planet*L_h"),
	rows.If(stage.Reverses, toothstrength.BothWays, toothstrength.BothWays.Because(planetBendsBothWays)),
	rows.Derive(own.Bending2, "K_rev*K_FL2*sigma_F02"),

	// The module and the geometry.
	rows.Assume(sharing, 1.2).Between(1.1, 2).Because(sunFloats).Recalled(),
	rows.If(func(v rows.Values) bool { return v.Of(ratio) <= 6.3 }, rows.Assume(widthShare, 0.5).Recalled(), rows.Assume(widthShare, 0.315).Recalled()),
	rows.Step(pinionShare, "psi_a*(z1 + z2)/(2*min(z1, z2))"),
	rows.Read(toothstrength.FaceContact, func(v rows.Values) catalogs.Reading {
		if toothstrength.HardWheel(v) {
			return catalogs.GearFaceContact("symmetric-hard", v.Of(pinionShare))
		}
		return catalogs.GearFaceContact("symmetric", v.Of(pinionShare))
	}),
	rows.Step(distanceNeeded, "495*(z2/z1 + 1)*cbrt(K_Hbeta*K_w*T1/(planets*psi_a*z2/z1*sigma_HP^2))"),
	rows.Step(moduleNeeded, "2*a_w_req/(z1 + z2)"),
	rows.Round(module, "max(m_req, 1.5)", catalogs.GearModules.AtLeast),
	rows.Step(distance, "m*(z1 + z2)/2"),
	rows.Round(width, "psi_a*a_w", catalogs.NormalSizes.Nearest),
	rows.Step(pitch1, "m*z1"),
	rows.Step(tip1, "d1 + 2*m"),
	rows.Step(root1, "d1 - 2.5*m"),
	rows.Step(pitch2, "m*z2"),
	rows.Step(tip2, "d2 + 2*m"),
	rows.Step(root2, "d2 - 2.5*m"),
	rows.Step(pitch3, "m*z3"),
	rows.Step(tip3, "d3 - 2*m"),
	rows.Step(root3, "d3 + 2.5*m"),
	rows.Step(toothstrength.PinionBlank, "d_a1 + 6"),
	rows.Step(toothstrength.WheelBlank, "max(0.5*b2, 8*m)"),

	// The strength.
	rows.Step(toothstrength.Tangential, "2000*K_w*T1/(planets*d1)"),
	rows.Step(toothstrength.Speed, "(omega1 - omega_H)*d1/2000"),
	rows.Read(toothstrength.FaceBending, func(v rows.Values) catalogs.Reading { return catalogs.GearFaceBending("symmetric", v.Of(pinionShare)) }),
	dynamics(toothstrength.Dynamic),
	dynamics(contactDynamic),
	toothstrength.FormFactor(toothstrength.Form1, sunTeeth),
	toothstrength.FormFactor(toothstrength.Form2, planetTeeth),
	rows.Step(toothstrength.Bending2, "K_Fbeta*K_Fv*Y_F2*F_t/(b2*m)"),
	rows.Step(contactStress, "436*sqrt(K_Hbeta*K_Hv*F_t*(z1 + z2)/(z2*d1*b2))"),
	rows.Step(ringStress, "436*sqrt(K_Hbeta*K_Hv*F_t*(z3 - z2)/(z3*d2*b2))"),

	// The planets' bearings. In a planet the outer ring turns.
	rows.Step(pinForce, "2*F_t"),
	rows.Assume(bearings, 2).Recalled(),
	rows.Assume(safety, 1.25).Between(1, 2.5),
	rows.Step(equivalentLoad, `when(bearing_place == "planet", 1.2, 1)*K_safety*F_pin/bearings`),
	rows.Step(ratingNeeded, "R_E/1000*(573*omega_planet*L_h/1e6)^(1/3)"),
	rows.Step(largestBearing, "d2 - 7*m"),
	ofBearing(rating, "C_kN"),
	ofBearing(staticRating, "C0_kN"),
	ofBearing(outerDiameter, "outer_D_mm"),
	rows.Check(lifeCheck, "C_req <= C"),
	rows.Check(staticCheck, "K_peak*F_pin/(1000*bearings) <= C0"),
	rows.Check(rimCheck, "D_bearing <= D_max"),
)

func dynamics(q *sheet.Quantity) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading {
		return catalogs.GearDynamics(false, toothstrength.HardWheel(v)).Read(q.ID)
	})
}

func ofBearing(q *sheet.Quantity, column string) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading { return catalogs.BearingNamed(v.Word(bearing)).Row.Read(column) })
}
