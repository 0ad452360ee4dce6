package flatbelt

import (
	"math"

	"pryvid/calc/internal/rows"
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

const fewestPlies, thickestPlies = 3, 6

var speedsUp = belt.Smaller(belt.Diameter2, belt.Diameter1)

var page = rows.NewPage(Terms, belt.SlippingRows(speedsUp)...).With(
	rows.Step(pulleyNeeded, "52*cbrt(T1)"),
	rows.Read(belt.Diameter1, func(v rows.Values) catalogs.Reading { return catalogs.Pulleys.Nearest(v.Of(pulleyNeeded)) }).Because(belt.NearestStandard),
	rows.Assume(belt.Slip, 0.01).Between(0.01, 0.02),
	rows.Round(centres, "2*(d1 + d2)", sheet.Up(10)).As("a_0"),
	rows.Step(length, belt.LoopLength),
	rows.Check(belt.WrapCheck, "alpha >= 150"),
	rows.Check(belt.SpeedCheck, "v <= 30"),

	belt.PullRow,
	rows.Assume(ply, 1.5).Between(1.25, 1.5).Because(lang.T("Пас має гумові прошарки між прокладками.", "The belt has rubber between its plies.")),
	rows.If(speedsUp, rows.Round(plies, "d2/(40*t_ply)", wholePlies), rows.Round(plies, "d1/(40*t_ply)", wholePlies)).Between(fewestPlies, thickestPlies),
	rows.Step(thickness, "plies*t_ply"),
	rows.If(speedsUp, rows.Advise(thinAdvice, "h <= d2/40"), rows.Advise(thinAdvice, "h <= d1/40")),
	rows.If(speedsUp, rows.Derive(baseStress, "2.45 - 9.81*h/d2"), rows.Derive(baseStress, "2.45 - 9.81*h/d1")),
	rows.Step(wrapFactor, "1 - 0.003*(180 - alpha)"),
	rows.Step(speedFactor, "1.04 - 0.0004*v^2"),
	belt.TractionDutyRow,
	rows.Read(slopeFactor, readSlopeFactor).Between(0.8, 1).Because(lang.T(
		"За нахилу до 60° коефіцієнт дорівнює 1, до 80° — 0,9, за більшого — 0,8.", "The factor is 1 up to a slope of 60°, 0.9 up to 80°, and 0.8 beyond.")),
	rows.Step(allowedStress, "k0*C_alpha*C_v*C_p*C_theta"),
	rows.Step(widthNeeded, "F_t/(h*k_allowed)"),
	rows.Read(width, func(v rows.Values) catalogs.Reading { return fitWidth(v, v.Of(widthNeeded)) }).Because(belt.NextWidth),
	rows.Check(tractionCheck, "b >= b_req and b_req > 0"),
	ofWidth(leastPlies), ofWidth(mostPlies), ofWidth(rim),
	rows.Advise(madeAdvice, "plies >= plies_min and plies <= plies_max"),

	rows.Assume(preloadStress, 1.8).Between(1.6, 2),
	rows.Step(preload, "sigma_0*b*h"),
	rows.Assume(tensionFactor, 1).Between(1, 1.5),
	rows.Derive(belt.ShaftLoad, "2*K_tension*F0*sin(alpha/2)"),
	// The belt has a bending modulus of 100 MPa and weighs 1100 kg/m³.
	rows.If(speedsUp,
		rows.Step(peakStress, "sigma_0 + F_t/(2*b*h) + 100*h/d2 + 0.0011*v^2"),
		rows.Step(peakStress, "sigma_0 + F_t/(2*b*h) + 100*h/d1 + 0.0011*v^2")),
	rows.Check(strengthCheck, "sigma_max <= 7"),
	rows.If(speedsUp,
		rows.Step(life, "(7/sigma_max)^6*10^7*(1.5*cbrt(1/u_actual) - 0.5)/(7200*runs)"),
		rows.Step(life, "(7/sigma_max)^6*10^7*(1.5*cbrt(u_actual) - 0.5)/(7200*runs)")),
	rows.Advise(lifeAdvice, "runs <= 5 and H0 >= 2000"),
)

func wholePlies(most float64) catalogs.Reading {
	return flexible.Figure(min(max(sheet.Down(1)(most).Value, fewestPlies), thickestPlies))
}

func readSlopeFactor(v rows.Values) catalogs.Reading {
	switch degrees := v.Of(slope); {
	case degrees <= 60:
		return flexible.Figure(1)
	case degrees <= 80:
		return flexible.Figure(0.9)
	}
	return flexible.Figure(0.8)
}

func fitWidth(_ rows.Values, needed float64) catalogs.Reading {
	return catalogs.FlatBeltWidths.AtLeast(math.Abs(needed))
}

func ofWidth(q *sheet.Quantity) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading {
		listed := catalogs.FlatBeltWidths.AtLeast(v.Of(width))
		cell := listed.Row.Read(q.ID)
		cell.Beyond = listed.Beyond
		return cell
	})
}
