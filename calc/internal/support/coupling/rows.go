package coupling

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
	"pryvid/catalogs"
)

var boredSmaller = rows.NewFact("bored_smaller", false, true)

var page = rows.NewPage(Terms, support.Shocks.Row(), boredSmaller.Row(),
	// By the kind of load: unstated, calm, light, moderate and heavy. Only the figures for a calm one are the guide's.
	rows.By(support.Shocks.Index,
		rows.Assume(dutyFactor, 1.25).Between(1.25, 1.5),
		rows.Assume(dutyFactor, 1.25).Between(1.25, 1.5),
		rows.Assume(dutyFactor, 1.5).Between(1.25, 1.5),
		rows.Assume(dutyFactor, 2).Between(1.5, 2).Recalled(),
		rows.Assume(dutyFactor, 2.5).Between(2.5, 3).Recalled()),
	rows.Step(designTorque, "K*T"),
	rows.Assume(twist, 20).Between(15, 20),
	rows.Round(firstEnd, "cbrt(16000*T/(pi*tau_allowed))", catalogs.NormalSizes.AtLeast),

	rows.Read(ratedTorque, func(v rows.Values) catalogs.Reading { return sizeOf(v).torque }),
	rows.If(boredSmaller.Of,
		rows.Read(leastBore, func(v rows.Values) catalogs.Reading { return sizeOf(v).reduced }).Because(takesSmallerBores).Recalled(),
		rows.Read(leastBore, func(v rows.Values) catalogs.Reading { return sizeOf(v).least })),
	rows.Read(largestBore, func(v rows.Values) catalogs.Reading { return sizeOf(v).largest }),
	rows.Read(ratedSpeed, func(v rows.Values) catalogs.Reading { return sizeOf(v).speed }),

	rows.Check(torqueCheck, "T_calc <= T_rated"),
	rows.If(firstIsThinner, rows.Check(leastCheck, "d_first >= bore_min"), rows.Check(leastCheck, "d_second >= bore_min")),
	rows.If(firstIsThinner, rows.Check(largestCheck, "d_second <= bore_max"), rows.Check(largestCheck, "d_first <= bore_max")),
	rows.Check(speedCheck, "n <= n_rated"),
)

func sizeOf(v rows.Values) *size { return sizesByID()[v.Word(designation)] }

func firstIsThinner(v rows.Values) bool { return v.Of(firstEnd) <= v.Of(secondEnd) }
