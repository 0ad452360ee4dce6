package housing

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

const (
	thinnestCasting = 6   // mm
	fourBoltsUpTo   = 250 // mm of centre distance
)

var page = rows.NewPage(ownTerms,
	rows.Step(wallNeeded, "0.025*a_w + 3"),
	castWall(wall, wallNeeded, thinnestCasting, hardToCast),
	rows.Advise(wallAdvice, "wall >= wall_req"),
	rows.Step(lidWall, "wall - 1"),
	rows.Derive(flange, "1.5*wall"),
	rows.Derive(lidFlange, "1.5*lid_wall"),
	rows.Derive(foot, "2.35*wall"),
	rows.Derive(rib, "0.85*wall"),

	rows.Round(footBolt, "0.03*a_w + 12", catalogs.Threads.Nearest),
	rows.If(func(v rows.Values) bool { return v.Of(centre) <= fourBoltsUpTo },
		rows.Assume(footBolts, 4).Because(fourBoltsDo),
		rows.Assume(footBolts, 6).Because(sixBoltsNeeded)),
	rows.Step(tieNeeded, "0.75*d_foot"),
	rows.Read(tieBolt, func(v rows.Values) catalogs.Reading { return catalogs.Threads.AtLeast(v.Of(tieNeeded)) }),
	rows.Advise(tieAdvice, "d_tie >= d_tie_req"),

	rows.Check(dipCheck, "dipped <= 12.5"),
	rows.Step(leastOil, "0.4*P"),
	rows.Step(mostOil, "0.8*P"),
	rows.If(isWorm,
		rows.Read(viscosity, viscosityNeeded).Because(viscosityOfWorms),
		rows.Read(viscosity, viscosityNeeded).Because(viscosityOfGears)),
)

// castWall rounds a thickness up, to no less than the thinnest that is cast.
func castWall(q, needed *sheet.Quantity, thinnest float64, why lang.Text) rows.Row {
	return rows.If(func(v rows.Values) bool { return v.Of(needed) < thinnest },
		rows.Assume(q, thinnest).Because(why),
		rows.Read(q, func(v rows.Values) catalogs.Reading { return sheet.Up(1)(v.Of(needed)) }).Because(wholeNumber))
}

func isWorm(v rows.Values) bool { return v.Word(gearing) == worms }

func viscosityNeeded(v rows.Values) catalogs.Reading {
	return catalogs.OilViscosity(v.Word(gearing), v.Of(stress), v.Of(speed))
}
