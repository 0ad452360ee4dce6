package vbelt

import (
	"sync"

	"pryvid/calc/internal/rows"
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

var page = rows.NewPage(Terms, belt.EndlessRows(diameter1)...).With(
	rows.Told(lowTorque),

	// The section and the pulleys.
	ofSection(belt.Height, "h"),
	ofSection(belt.LeastPulley, "d_min"),
	rows.If(lowSpeedGoverns, rows.Step(belt.PulleyNeeded, "35*cbrt(T1_low)"), rows.Step(belt.PulleyNeeded, "35*cbrt(T1)")),
	// With the estimate in their middle, these are (30…40)·∛T1.
	rows.Round(pulleyFrom, "6*d1_calc/7", sheet.Down(1)),
	rows.Round(pulleyTo, "8*d1_calc/7", sheet.Up(1)),

	// The length.
	ofSection(shortest, "L_min"),
	rows.Read(ratedUpTo, func(v rows.Values) catalogs.Reading { return flexible.Figure(sectionOf(v).RatedLength()) }),
	rows.Read(belt.Length, func(v rows.Values) catalogs.Reading {
		return catalogs.BeltLengths.AtLeast(max(v.Of(shortest), v.Of(belt.LengthNeeded)))
	}),
	ofSection(belt.Longest, "L_max"),
	rows.Step(fitTravel, "0.01*L"),
	rows.Step(tensionTravel, "0.025*L"),

	// The number of belts.
	rows.Check(belt.SpeedCheck, "v <= 30"),
	rows.Read(topSpeed, readTopSpeed),
	rows.Check(topSpeedCheck, "n1 <= n_max"),
	rows.Read(rating, func(v rows.Values) catalogs.Reading {
		u := v.Of(belt.ActualRatio)
		return sectionOf(v).Rating(smallPulley(v), max(u, 1/u), smallSpeed(v))
	}),
	rows.Read(lengthFactor, func(v rows.Values) catalogs.Reading { return sectionOf(v).LengthFactor(v.Of(belt.Length)) }),
	rows.Read(wrapFactor, func(v rows.Values) catalogs.Reading { return catalogs.BeltWrapFactor(v.Of(belt.Wrap)) }),
	rows.Read(belt.DutyFactor, func(v rows.Values) catalogs.Reading {
		return catalogs.BeltDutyFactor(v.Word(belt.Duty), v.Of(belt.Shifts))
	}).Between(1, 1.7),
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
	rows.Advise(belt.LifeAdvice, "runs <= 20"),
)

// sharedWithLow is what the low speed takes from the main one.
var sharedWithLow = []*sheet.Quantity{
	belt.Slope, section, diameter1, belt.Diameter2, belt.ActualRatio, belt.Length, belt.Wrap, lengthFactor, wrapFactor, belt.DutyFactor, countFactor, belts, centrifugal, rimWidth,
	belt.Height, area,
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

func lowSpeedGoverns(v rows.Values) bool { return v.Of(lowTorque) > v.Of(belt.Torque) }

// smallPulley is the diameter that the tables go by.
func smallPulley(v rows.Values) float64 { return min(v.Of(diameter1), v.Of(belt.Diameter2)) }

// smallSpeed is the speed of the small pulley.
func smallSpeed(v rows.Values) float64 { return v.Of(belt.Speed) * (v.Of(diameter1) / smallPulley(v)) }

// readTopSpeed is the limit of the rating table, as a speed of the driving pulley.
func readTopSpeed(v rows.Values) catalogs.Reading {
	small := smallPulley(v)
	top := sectionOf(v).TopSpeed(small)
	top.Value *= small / v.Of(diameter1)
	return top
}
