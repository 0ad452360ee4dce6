package toothedbelt

import (
	"math"

	"pryvid/calc/internal/rows"
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

const pitchDiameter = "m*z1"

var speedsUp = belt.Smaller(teeth2, teeth1)

var page = rows.NewPage(Terms, belt.CommonRows(speedsUp)...).With(
	rows.Step(moduleNeeded, "35*cbrt(P1/n1)"),
	rows.Read(module, func(v rows.Values) catalogs.Reading { return catalogs.ToothedModules.Nearest(v.Of(moduleNeeded)) }).
		Because(lang.T("Беремо найближчий стандартний модуль.", "The nearest standard module.")),
	ofModule(leastTeeth), ofModule(mostTeeth), ofModule(cord), ofModule(rating), ofModule(mass),
	rows.Read(teeth1, func(v rows.Values) catalogs.Reading { return flexible.Figure(v.Of(leastTeeth)) }).
		Because(lang.T("Беремо найменшу кількість для цього модуля.", "The fewest for this module.")),
	rows.Round(teeth2, "u*z1", wholeTeeth),
	rows.If(speedsUp, rows.Check(teethCheck, "z2 >= z_min and z1 <= z_max"), rows.Check(teethCheck, "z1 >= z_min and z2 <= z_max")),
	rows.Step(belt.ActualRatio, "z2/z1"),
	rows.Step(belt.Diameter1, pitchDiameter),
	rows.Step(diameter2, "m*z2"),
	rows.Step(tip1, "d1 - 2*cord"),
	rows.Step(tip2, "d2 - 2*cord"),

	rows.Derive(firstCentres, "d1 + d2"),
	rows.Step(beltTeethNeeded, "("+belt.LoopLength+")/(pi*m)"),
	rows.Read(beltTeeth, func(v rows.Values) catalogs.Reading { return madeIn(v).Teeth.Nearest(v.Of(beltTeethNeeded)) }).
		Because(lang.T("Беремо найближчу стандартну кількість для цього модуля.", "The nearest standard number for this module.")),
	rows.Read(mostBeltTeeth, func(v rows.Values) catalogs.Reading { return madeIn(v).Teeth.AtMost(math.MaxFloat32) }),
	rows.Check(lengthCheck, "z_belt <= z_belt_max"),
	rows.Step(length, "pi*m*z_belt"),
	rows.Step(centres, belt.LoopCentres),
	rows.Advise(centresAdvice, "a >= 0.55*(d1 + d2)"),
	rows.If(speedsUp, rows.Step(meshTeeth, "z2*alpha/360"), rows.Step(meshTeeth, "z1*alpha/360")),
	rows.Check(meshCheck, "z_mesh >= 6"),

	rows.Check(belt.SpeedCheck, "v <= 40"),
	belt.PullRow,
	rows.Read(dutyFactor, func(v rows.Values) catalogs.Reading {
		return catalogs.ToothedDutyFactor(v.Word(belt.Duty), v.Of(belt.Shifts))
	}),
	rows.Step(widthNeeded, "K_d*F_t/(p0 - q*v^2)"),
	rows.Read(width, func(v rows.Values) catalogs.Reading { return fitWidth(v, v.Of(widthNeeded)) }).Because(belt.NextWidth),
	rows.Check(widthCheck, "b >= b_req and b_req > 0"),
	rows.Advise(narrowAdvice, "b <= d1"),
	rows.Step(rim, "b + m"),
	rows.Derive(belt.ShaftLoad, "1.1*F_t"),
)

// pinnedPage takes the teeth from a pinned d1, and then works with the diameter that they give.
var pinnedPage = page.With(
	rows.Derive(belt.Diameter1, "m*z_min").As("d1_pinned"),
	rows.Round(teeth1, "d1_pinned/m", wholeTeeth),
	rows.Step(fitted, pitchDiameter).As("d1"),
)

// wholeTeeth keeps a pulley that can be drawn, however small it is asked to be.
func wholeTeeth(exact float64) catalogs.Reading { return sheet.Near(1)(max(exact, teeth1.Min)) }

func moduleRow(v rows.Values) *catalogs.Row { return catalogs.ToothedModules.Nearest(v.Of(module)).Row }

func madeIn(v rows.Values) catalogs.ToothedBelt { return catalogs.ToothedBelts()[moduleRow(v).Index] }

func ofModule(q *sheet.Quantity) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading { return moduleRow(v).Read(q.ID) })
}

func fitWidth(v rows.Values, needed float64) catalogs.Reading {
	return madeIn(v).Widths.AtLeast(math.Abs(needed))
}
