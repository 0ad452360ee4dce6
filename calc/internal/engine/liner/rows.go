package liner

import (
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
)

var page = given.Page(Terms, func() []rows.Row {
	return []rows.Row{
		rows.Advise(beltAdvice, "D + 2*wall <= D1"),

		// The dangerous section of a supported liner's flange.
		rows.Derive(section, "0.95*h_flange").Because(estimate),
		rows.Derive(arm, "0.057*D").Because(estimate),
		rows.Derive(centre, "0.96*D1").Because(estimate),
		rows.Assume(slope, 14).Because(estimate),
		rows.Step(preload, "k_preload*D_groove^2*p_z/1000"),
		rows.Step(normalForce, "P_d*sin(alpha)"),
		rows.Step(shearForce, "P_d*cos(alpha)"),
		rows.Step(bending, "6000*P_d*arm/(pi*D_m*h^2)"),
		rows.Step(tension, "1000*P_n/(pi*D_m*h)"),
		rows.Step(shear, "1000*P_t/(pi*D_m*h)"),
		rows.Step(combined, "sqrt((sigma_bend + sigma_tension)^2 + tau^2)"),
		allowedForIron(allowedCombined, 40, 60),
		rows.Check(sectionCheck, "sigma <= section_allowed"),

		// Its seat and groove.
		rows.Step(seatStress, "4000*P_d/(pi*(D2^2 - D1^2))"),
		allowedForIron(allowedSeat, 60, 80),
		rows.Check(seatCheck, "sigma_seat <= seat_allowed"),
		rows.Check(faceCheck, "b_groove <= min(D_groove - D, D2 - D_groove)"),
		rows.Step(grooveStress, "1000*P_d/(pi*D_groove*b_groove)"),
		rows.If(given.Is(gasket, "iron"), rows.Assume(allowedGroove, 80), rows.Assume(allowedGroove, 40)),
		rows.Check(grooveCheck, "sigma_groove <= groove_allowed"),

		// The wall of a suspended liner.
		rows.Step(hoop, "p_z*D/(2*wall)"),
		allowedForIron(allowedHoop, 40, 50),
		rows.Check(hoopCheck, "sigma_hoop <= hoop_allowed"),
	}
})

// allowedForIron takes the top of a range. The guide has none for steel, which takes the same figure without it.
func allowedForIron(q *sheet.Quantity, low, high float64) rows.Row {
	top := rows.Assume(q, high)
	return rows.If(given.Is(material.Kind, "steel"), top, top.Between(low, high))
}
