package chain

import (
	"math"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

var rollerPage = rows.NewPage(Terms,
	rows.Told(shocks), rows.Told(shifts), rows.Told(closed),

	// The teeth.
	rows.Step(teethNeeded, "29 - 2*u"),
	rows.Read(teeth1, func(v rows.Values) catalogs.Reading { return oddUp(v.Of(teethNeeded)) }),
	rows.Round(fewestSlow, "13", oddUp),
	rows.Round(fewestTeeth, "when(K_d > 1.5, 23, when(v > 2, 19, z1_slow))", oddUp),
	rows.Round(teeth2, "u*z1", sheet.Near(1)),
	rows.Check(teethCheck, "z2 <= 120"),
	rows.Step(actualRatio, "z2/z1"),
	rows.Check(ratioCheck, "abs(u_actual - u)/u <= 0.05"),
	rows.Step(ripple, "pi^2*(1 - 1/u_actual^2)/(2*z1^2)"),
	rows.Assume(span, 40).Between(30, 50),

	// The service factor.
	rows.Read(loadFactor, readLoadFactor).Between(1, 1.8),
	factor(spanFactor, spanBand).Between(0.8, 1.25),
	factor(slopeFactor, func(v rows.Values) string { return either(v.Of(slope) > 60, "steep", "gentle") }).Between(1, 1.25),
	factor(tensionFactor, func(rows.Values) string { return "retensioned" }).Between(1, 1.25),
	factor(oilFactor, func(v rows.Values) string { return either(v.Of(closed) > 0, "bath", "periodic") }).Between(0.8, 1.5),
	factor(shiftFactor, func(v rows.Values) string {
		return [...]string{"one-shift", "two-shifts", "three-shifts"}[int(math.Ceil(v.Of(shifts)))-1]
	}).Between(1, 1.5),
	rows.Step(serviceFactor, "K_d*K_a*K_incl*K_adj*K_lub*K_mode"),

	// The chain.
	rows.Step(omega, "pi*n1/30"),
	rows.Read(rowFactor, func(v rows.Values) catalogs.Reading { return catalogs.ChainStrandFactor(int(v.Of(strands))) }),
	rows.Assume(firstGuess, 20),
	rows.Step(pitchNeeded, "2.8*cbrt(1000*T1*K_E/(z1*p_0*K_m))"),
	rows.Read(pitch, func(v rows.Values) catalogs.Reading { return articleOf(v).pitch }),
	rows.Read(breaking, func(v rows.Values) catalogs.Reading { return articleOf(v).breaking }),
	rows.Read(mass, func(v rows.Values) catalogs.Reading { return articleOf(v).mass }),
	rows.Read(hingeArea, func(v rows.Values) catalogs.Reading { return articleOf(v).area }),
	rows.Read(roller, func(v rows.Values) catalogs.Reading { return articleOf(v).roller }),

	// The geometry.
	rows.Step(diameter1, "t/sin(180/z1)"),
	rows.Step(diameter2, "t/sin(180/z2)"),
	rows.Step(tip1, "t*(1/tan(180/z1) + 0.7) - 0.3*d_roller"),
	rows.Step(tip2, "t*(1/tan(180/z2) + 0.7) - 0.3*d_roller"),
	rows.Step(delta, "(z2 - z1)/(2*pi)"),
	rows.Step(linksNeeded, "2*a_t + 0.5*(z1 + z2) + Delta^2/a_t"),
	rows.Read(links, func(v rows.Values) catalogs.Reading { return even(v.Of(linksNeeded)) }).Because(noOffsetLink),
	rows.Step(length, "links*t"),
	rows.Step(centres, "0.25*t*(links - 0.5*(z1 + z2) + sqrt((links - 0.5*(z1 + z2))^2 - 8*Delta^2))"),
	rows.Step(leastCentres, "when(u <= 4, 0.6, 1)*(d1 + d2)"),
	rows.Advise(wrapAdvice, "a >= a_min"),
	rows.Step(mounted, "0.996*a"),

	// The sprockets' proportions. A reducer's slow wheel is about 30·∛T across, and small sprockets are in nobody's way.
	rows.Advise(drivingInScale, "d1 <= max(38*cbrt(T1), 125)"),
	rows.Advise(drivenInScale, "d2 <= max(75*cbrt(u*T1), 400)"),
	rows.Advise(drivenInEnvelope, "d2 <= "+flexible.EnvelopeName),
	flexible.EnvelopeRow(envelopeAdvice),

	// The speed.
	rows.Step(chainSpeed, "z1*t*n1/60000"),
	rows.Advise(speedAdvice, "v <= 15"),
	rows.Read(topSpeed, readTopSpeed),
	rows.Check(topSpeedCheck, "n1 <= n_max"),
	rows.Read(bestSpeed, func(v rows.Values) catalogs.Reading { return catalogs.ChainBestSpeed(v.Of(pitch)) }),
	rows.Advise(bestSpeedAdvice, "n1 <= n_allowed"),

	// The hinges.
	rows.Step(pull, "T1*omega1/v"),
	rows.Step(pressure, "F_t*K_E/(A*K_m)"),
	rows.Read(wearPressure, readWearPressure),
	rows.Check(wearCheck, "p <= p_allowed"),
	rows.If(func(v rows.Values) bool { return v.Of(pitch) <= 25.4 },
		rows.Derive(fatiguePressure, "27*z1^(1/12)*(15000/L_h)^(1/4)/((n1/10)^(1/9)*(t/25.4)^(1/24))"),
		rows.Derive(fatiguePressure, "27*z1^(1/12)*(15000/L_h)^(1/4)/((n1/10)^(1/9)*(t/25.4)^(1/6))")),
	rows.Advise(fatigueAdvice, "p <= p_fatigue"),

	// The forces and the strength.
	rows.Step(centrifugalPull, "q*v^2"),
	rows.Read(sagFactor, func(v rows.Values) catalogs.Reading { return catalogs.ChainSagFactor(v.Of(slope)) }).Between(1, 6),
	rows.Step(sagPull, "9.81*K_f*q*a_mount/1000"),
	rows.Step(shaftLoad, "F_t + 2*F_f"),
	rows.Step(safety, "1000*Q/(F_t*K_d + F_v + F_f)"),
	rows.Read(leastSafety, func(v rows.Values) catalogs.Reading { return catalogs.ChainSafety(v.Of(pitch), v.Of(speed)) }),
	rows.Check(strengthCheck, "s >= s_allowed"),
	rows.Assume(peakFactor, 2.2),
	rows.Step(peakSafety, "1000*Q/(K_peak*F_t)"),
	rows.Check(overloadCheck, "s_peak >= 5"),
)

// A toothed chain takes 20…30 % more teeth.
var toothedPage = rollerPage.With(
	rows.Step(teethNeeded, "1.25*(29 - 2*u)"),
	rows.Round(fewestSlow, "1.25*13", oddUp),
	rows.Round(fewestTeeth, "when(K_d > 1.5, 1.25*23, when(v > 2, 1.25*19, z1_slow))", oddUp),
	rows.Check(teethCheck, "z2 <= 140"),
)

// sharedWithLow is what the low speed takes from the main one.
var sharedWithLow = []*sheet.Quantity{
	slope, life, loadFactor, serviceFactor, teeth1, actualRatio, rowFactor, pitch, breaking, mass, hingeArea, diameter1, diameter2, sagPull, peakFactor,
	shaftFactor,
}

var even = sheet.Near(2)

func oddUp(z float64) catalogs.Reading { return flexible.Figure(2*math.Ceil((z-1)/2-1e-9) + 1) }

func readWearPressure(v rows.Values) catalogs.Reading {
	return catalogs.ChainPressure(v.Of(pitch), v.Of(omega))
}

// readLoadFactor is K_d. Its figures are those of the chain's own table, which is attested.
func readLoadFactor(v rows.Values) catalogs.Reading {
	reading := stage.Shocks(v.Word(shocks)).Factor("K_d", 1)
	reading.Recalled = false
	return reading
}

// factor reads a part of the service factor by the condition that applies.
func factor(q *sheet.Quantity, condition func(rows.Values) string) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading { return catalogs.ChainFactor(condition(v)) })
}

// spanBand allows for even links, which move the centres by up to half a pitch from a_t.
func spanBand(v rows.Values) string {
	pitches := v.Of(centres) / v.Of(pitch)
	return either(pitches < 29.4, "short", either(pitches > 60.6, "long", "usual"))
}

func either(holds bool, then, otherwise string) string {
	if holds {
		return then
	}
	return otherwise
}
