package pump

import (
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

var page = given.Page(Terms, func() []rows.Row {
	return []rows.Row{
		// The delivery.
		rows.If(hasPrototype, asInPrototype(pumps, "pumps"), rows.Assume(pumps, 1)),
		rows.If(isUnit, rows.Assume(peakPressure, 105).Between(60, 150),
			rows.If(hasPrototype, asInPrototype(peakPressure, "p_injection").Between(60, 80), rows.Assume(peakPressure, 70).Between(60, 80))),
		rows.Step(fuel, "1000*N_e*g_e*strokes/(120*n*cylinders*pumps)"),
		rows.Assume(reserve, 1.15).Between(1.1, 1.2),
		given.FuelDensity(density),
		rows.Step(mostVolume, "1e6*k_reserve*b_cycle/rho"),
		rows.If(isUnit, rows.Assume(deliveryFactor, 0.9).Between(0.8, 1), rows.Assume(deliveryFactor, 0.825).Between(leastDelivery, mostDelivery)),
		rows.Step(volume, "V_max/eta"),

		// The plunger.
		rows.If(isUnit, rows.Assume(stretch, 1.2).Between(1.1, 1.3), rows.Assume(stretch, 1.3).Between(1.1, 1.5)),
		rows.Step(actualDuration, "k1*phi_g"),
		rows.Step(diameterNeeded, "cbrt(4*m*V_calc/pi)"),
		rows.Step(activeStroke, "d_calc/m"),
		rows.Step(fullStroke, "m1*h_g"),
		rows.Read(diameter, nearestPlunger).Because(nearestStandard),
		rows.Read(stroke, func(v rows.Values) catalogs.Reading { return strokes(v).Nearest(v.Of(fullStroke)) }).Because(nearestStandard),
		rows.Step(proportion, "d/h"),
		rows.Advise(proportionAdvice, "0.7 <= m2 <= 1.5"),
		rows.Step(meanSpeed, "6*n*h_g/(1000*phi_g)"),
		rows.Advise(speedAdvice, "1.5 <= c_m <= 2.6"),
		rows.Step(strokeNeeded, "4*V_calc/(pi*d^2)"),
		rows.Check(deliveryCheck, "h_needed <= h"),

		rows.Step(head, "h_g + (d_fill + d_spill)/2 + a"),
	}
})

// A unit injector has ranges of its own, and a block pump its own standard sizes.
var isUnit, isBlock = given.Is(system, "unit"), given.Is(system, "block")

func hasPrototype(v rows.Values) bool { return given.EngineIn(v) != "" }

func asInPrototype(q *sheet.Quantity, figure string) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading { return catalogs.DieselFigure(string(given.EngineIn(v)), figure) })
}

func nearestPlunger(v rows.Values) catalogs.Reading {
	return diameters(v).Nearest(v.Of(diameterNeeded))
}

func diameters(v rows.Values) catalogs.Series {
	if isBlock(v) {
		return catalogs.BlockPlungerDiameters
	}
	return catalogs.PlungerDiameters
}

func strokes(v rows.Values) catalogs.Series {
	if isBlock(v) {
		return catalogs.BlockPlungerStrokes
	}
	return catalogs.PlungerStrokes
}
