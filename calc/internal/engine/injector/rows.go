package injector

import (
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

var page = given.Page(Terms, func() []rows.Row {
	return []rows.Row{
		rows.Step(plungerArea, "pi*d_plunger^2/4"),
		rows.Assume(discharge, 0.675).Between(0.6, 0.75),
		rows.Assume(factor, 2).Between(1.8, 2.2),
		given.FuelDensity(Density),
		rows.Step(holesArea, "mu*f_plunger*c_m/A*sqrt(rho/((p_open - p_c)*1e6))"),
		rows.Assume(injectors, 1),
		rows.Step(holeNeeded, "sqrt(4*f_holes/(pi*holes*injectors))"),
		rows.Read(hole, nearestDrill).Because(roundedToDrill),
		rows.Advise(holeAdvice, "0.35 <= d_hole <= 0.55"),

		rows.Step(flowSize, "sqrt(f_holes/mu)"),
	}
})

// drillStep is the step between drills, and the least of them.
const drillStep = 0.05

func nearestDrill(v rows.Values) catalogs.Reading {
	return sheet.Near(drillStep)(max(v.Of(holeNeeded), drillStep))
}
