package piston

import (
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/rows"
	"pryvid/catalogs"
)

var page = given.Page(Terms, func() []rows.Row {
	return []rows.Row{
		rows.Check(pinCheck, "d_pin/2 <= min(H2, H - H2 - delta)"),

		// The crown.
		rows.Step(inside, "D - 2*s"),
		rows.Step(crownStress, "0.68*p_z*(D1/(2*delta))^2"),
		rows.Read(allowedStress, readAllowedStress),
		rows.Check(crownCheck, "sigma <= sigma_allowed"),

		// The bearing length.
		rows.Step(area, "pi*D^2/4"),
		rows.Step(bearingLength, "h1 + n_comp*a_comp + n_oil*a_oil + h2*(n_comp + n_oil - 1) + 0.5*d_pin"),
		rows.Check(beltCheck, "H1 <= H - H2"),
		rows.Step(sidePressure, "N_max*F_p/(D*H1)"),
		rows.Check(sideCheck, "p_side <= p_allowed"),
	}
})

func readAllowedStress(v rows.Values) catalogs.Reading {
	crowns, at := catalogs.PistonCrowns.Rows(), 0
	for crowns[at].Text("material") != v.Word(material.Kind) {
		at++
	}
	if v.Of(ribbed) > 0 {
		return crowns[at].Read("ribbed")
	}
	return crowns[at].Read("plain")
}
