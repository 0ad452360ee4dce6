package crankshaft

import (
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/rows"
	"pryvid/catalogs"
)

var page = given.Page(Terms, func() []rows.Row {
	return []rows.Row{
		rows.Advise(fitsAdvice, "l_main + l_pin + 2*b <= L"),

		// The main journal.
		rows.Step(amplitude, "(abs(T_max) + abs(T_min))/2"),
		rows.Step(boreFactor, "1 - (d_main_bore/d_main)^4"),
		rows.Read(torsionFactor, func(v rows.Values) catalogs.Reading {
			return catalogs.CrankTorsionFactor(cylindersInRow(v), v.Of(given.Strokes) == 2)
		}),
		rows.Assume(allowedShear, 160),
		rows.Step(journalNeeded, "cbrt(1.62*D^2/(alpha*tau_allowed)*sqrt((phi*S*t)^2 + (p_z*L)^2))"),
		rows.Check(journalCheck, "d_main >= d_main_req"),

		// The web.
		rows.Step(arm, "(l_main + b)/2"),
		rows.Step(overlap, "(d_main + d_pin - S)/2"),
		rows.Check(filletCheck, "r/b >= 0.1"),
		rows.Read(filletFactor, func(v rows.Values) catalogs.Reading {
			b := v.Of(thickness.Size)
			return catalogs.CrankFilletFactor(v.Of(fillet.Size)/b, v.Of(overlap)/b)
		}).Because(interpolated),
		rows.Step(webStress, "(6*c + b)*psi*D^2*p_z/(5*b^2*a)"),
		rows.Check(webCheck, "sigma <= 210"),
	}
})

func cylindersInRow(v rows.Values) float64 {
	if v.Of(given.Vee) > 0 {
		return v.Of(given.Cylinders) / 2
	}
	return v.Of(given.Cylinders)
}
