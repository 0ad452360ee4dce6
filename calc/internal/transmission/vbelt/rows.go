package vbelt

import (
	"sync"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// belt has the rows of the motion and of the loop, which all belts share.
var belt = &flexible.Belt{
	Torque: torque, Speed: beltSpeed, Runs: runs,
	Diameter1: diameter1, Diameter2: diameter2, DrivenNeeded: drivenNeeded, ActualRatio: actualRatio,
	LengthNeeded: lengthNeeded, Length: length, Centres: centres, Wrap: wrap,
	RatioCheck: ratioCheck, LifeAdvice: lifeAdvice,
}

var page = rows.NewPage(Terms, belt.Rows()...).With(
	rows.Told(lowTorque),

	// The section and the pulleys.
	ofSection(height, "h"),
	ofSection(leastPulley, "d_min"),
	rows.If(lowSpeedGoverns, rows.Step(pulleyNeeded, "35*cbrt(T1_low)"), rows.Step(pulleyNeeded, "35*cbrt(T1)")),
	// With the estimate in their middle, these are (30…40)·∛T1.
	rows.Round(pulleyFrom, "6*d1_calc/7", sheet.Down(1)),
	rows.Round(pulleyTo, "8*d1_calc/7", sheet.Up(1)),
	rows.Assume(slip, 0.015).Between(0.01, 0.02),
	rows.Read(diameter2, func(v rows.Values) catalogs.Reading { return catalogs.Pulleys.Nearest(v.Of(drivenNeeded)) }),
	rows.If(belt.SpeedsUp, rows.Check(bendCheck, "d2 >= d_min"), rows.Check(bendCheck, "d1 >= d_min")),
	rows.Check(ratioCheck, "abs(u_actual - u)/u <= 0.04"),

	// The length.
	rows.Step(leastCentres, "0.55*(d1 + d2) + h"),
	rows.Read(firstCentres, func(v rows.Values) catalogs.Reading { return flexible.Figure(v.Of(diameter1) + v.Of(diameter2)) }),
	ofSection(shortest, "L_min"),
	rows.Read(ratedUpTo, func(v rows.Values) catalogs.Reading { return flexible.Figure(sectionOf(v).RatedLength()) }),
	rows.Read(length, func(v rows.Values) catalogs.Reading {
		return catalogs.BeltLengths.AtLeast(max(v.Of(shortest), v.Of(lengthNeeded)))
	}),
	ofSection(longest, "L_max"),
	rows.Check(lengthCheck, "L <= L_max"),
	rows.Advise(centresAdvice, "a >= a_min"),
	rows.Step(fitTravel, "0.01*L"),
	rows.Step(tensionTravel, "0.025*L"),
	rows.Check(wrapCheck, "alpha >= 120"),

	// The number of belts.
	rows.Check(speedCheck, "v <= 30"),
	rows.Read(topSpeed, readTopSpeed),
	rows.Check(topSpeedCheck, "n1 <= n_max"),
	rows.Read(rating, func(v rows.Values) catalogs.Reading {
		u := v.Of(actualRatio)
		return sectionOf(v).Rating(belt.Small(v), max(u, 1/u), smallSpeed(v))
	}),
	rows.Read(lengthFactor, func(v rows.Values) catalogs.Reading { return sectionOf(v).LengthFactor(v.Of(length)) }),
	rows.Read(wrapFactor, func(v rows.Values) catalogs.Reading { return catalogs.BeltWrapFactor(v.Of(wrap)) }),
	rows.Read(dutyFactor, func(v rows.Values) catalogs.Reading { return catalogs.BeltDutyFactor(v.Word(dutyKind), v.Of(shifts)) }).Between(1, 1.7),
	rows.Read(countFactor, func(v rows.Values) catalogs.Reading { return catalogs.BeltCountFactor(v.Of(belts)) }).Between(0.85, 1),
	rows.Step(beltsNeeded, "P1*C_p/(P0*C_L*C_alpha*C_z)"),
	rows.Check(beltsCheck, "z >= z_calc"),
	rows.Check(groovesCheck, "z <= 10"),
	rows.Advise(countAdvice, "z <= 6"),
	rows.Read(groovePitch, func(v rows.Values) catalogs.Reading { return sectionOf(v).Groove.Read("e") }),
	rows.Read(grooveEdge, func(v rows.Values) catalogs.Reading { return sectionOf(v).Groove.Read("f") }),
	rows.Step(rimWidth, "(z - 1)*e + 2*f"),

	// The forces and the life.
	ofSection(centrifugal, "theta"),
	rows.Step(preload, "850*P1*C_p*C_L/(z*v*C_alpha) + theta*v^2"),
	rows.Step(shaftLoad, "2*F0*z*sin(alpha/2)"),
	rows.Advise(lifeAdvice, "runs <= 20"),
)

// sharedWithLow is what the low speed takes from the main one.
var sharedWithLow = []*sheet.Quantity{
	slope, section, diameter1, diameter2, actualRatio, length, wrap, lengthFactor, wrapFactor, dutyFactor, countFactor, belts, centrifugal, rimWidth,
}

var sectionsByName = sync.OnceValue(func() map[string]*catalogs.BeltSection {
	all, named := catalogs.VBelts(), map[string]*catalogs.BeltSection{}
	for i := range all {
		named[all[i].Text("section")] = &all[i]
	}
	return named
})

func sectionOf(v rows.Values) *catalogs.BeltSection { return sectionsByName()[v.Word(section)] }

func ofSection(q *sheet.Quantity, column string) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading { return sectionOf(v).Read(column) })
}

func lowSpeedGoverns(v rows.Values) bool { return v.Of(lowTorque) > v.Of(torque) }

// smallSpeed is the speed of the small pulley.
func smallSpeed(v rows.Values) float64 { return v.Of(speed) * (v.Of(diameter1) / belt.Small(v)) }

// readTopSpeed is the limit of the rating table, as a speed of the driving pulley.
func readTopSpeed(v rows.Values) catalogs.Reading {
	small := belt.Small(v)
	top := sectionOf(v).TopSpeed(small)
	top.Value *= small / v.Of(diameter1)
	return top
}
