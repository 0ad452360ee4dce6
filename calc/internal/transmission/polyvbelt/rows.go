package polyvbelt

import (
	"pryvid/calc/internal/rows"
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var page = rows.NewPage(Terms, belt.EndlessRows(belt.Diameter1)...).With(
	ofSection(belt.Height), ofSection(belt.LeastPulley),
	rows.Step(belt.PulleyNeeded, "30*cbrt(T1)"),
	rows.Read(belt.Diameter1, func(v rows.Values) catalogs.Reading {
		return catalogs.Pulleys.AtLeast(max(catalogs.Pulleys.Nearest(v.Of(belt.PulleyNeeded)).Value, v.Of(belt.LeastPulley)))
	}).Because(belt.NearestToEstimate),
	rows.Read(belt.Length, func(v rows.Values) catalogs.Reading {
		return catalogs.BeltLengths.AtLeast(max(rangeOf(v).Num("L_min"), v.Of(belt.LengthNeeded)))
	}).Because(belt.NextLength).Recalled(),
	ofRange(belt.Longest),
	rows.Check(belt.SpeedCheck, "v <= 40"),

	belt.PullRow, belt.TractionDutyRow,
	ofSection(rating), ofSection(ratedLength), ofSection(pulleyBase), ofSection(pulleyDrop), ofSection(speedBase), ofSection(speedDrop),
	rows.Step(wrapFactor, "min(1, 1.37*(1 - exp(-alpha/135)))"),
	rows.Step(lengthFactor, "(L/L0)^(1/6)"),
	rows.If(belt.Smaller(belt.Diameter2, belt.Diameter1), rows.Step(pulleyFactor, "cd_a - cd_b/d2"), rows.Step(pulleyFactor, "cd_a - cd_b/d1")),
	rows.Step(speedFactor, "cv_a - cv_b*v"),
	rows.Step(ribsNeeded, "10*F_t/(F10*C_alpha*C_L*C_d*C_v*C_p)"),
	rows.Read(ribs, func(v rows.Values) catalogs.Reading { return fitRibs(v, v.Of(ribsNeeded)) }).Recalled().Because(lang.T(
		"Округлюємо вгору до парного числа, не меншого за найменше для перерізу.", "Rounded up to an even number, not below the section's least.")),
	rows.Check(ribsCheck, "z >= z_calc and z_calc > 0"),
	ofRange(mostRibs),
	rows.Check(groovesCheck, "z <= ribs_max"),
	ofSection(ribPitch), ofSection(edge),
	rows.Step(rim, "(z - 1)*pitch + 2*edge"),

	rows.Step(preload, "850*P1*C_L/(v*C_alpha*C_p)"),
	rows.Derive(belt.ShaftLoad, "2*F0*sin(alpha/2)"),
	rows.Advise(belt.LifeAdvice, "runs <= 30"),
)

func rangeOf(v rows.Values) *catalogs.Row {
	return catalogs.PolyVRanges.Find("section", v.Word(section))
}

func ofRange(q *sheet.Quantity) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading { return rangeOf(v).Read(q.ID) })
}

func sectionOf(word string) *catalogs.Row { return catalogs.PolyVSections.Find("section", word) }

func ofSection(q *sheet.Quantity) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading { return sectionOf(v.Word(section)).Read(q.ID) })
}

func fitRibs(v rows.Values, needed float64) catalogs.Reading {
	return sheet.Up(2)(max(needed, rangeOf(v).Num("ribs_min")))
}
