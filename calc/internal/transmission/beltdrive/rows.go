package beltdrive

import (
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// The loop round two pulleys: its length at the centre distance a_0, and the centre distance that the length L gives.
const (
	LoopLength  = "2*a_0 + pi*(d1 + d2)/2 + (d2 - d1)^2/(4*a_0)"
	LoopCentres = "0.25*(L - pi*(d1 + d2)/2 + sqrt((L - pi*(d1 + d2)/2)^2 - 2*(d2 - d1)^2))"
)

// RatioTolerance is the limit of CommonRows' check of the ratio, in per cent.
const RatioTolerance = 4

// SpeedsUp reports whether the small pulley is the driven one.
type SpeedsUp = func(rows.Values) bool

// Smaller makes the test that one quantity is below another.
func Smaller(q, than *sheet.Quantity) SpeedsUp {
	return func(v rows.Values) bool { return v.Of(q) < v.Of(than) }
}

// CommonRows are the motion of any belt.
func CommonRows(speedsUp SpeedsUp) []rows.Row {
	return []rows.Row{
		rows.Step(Torque, "30000*P1/(pi*n1)"),
		rows.If(speedsUp, rows.Step(Wrap, "180 - 57*(d1 - d2)/a"), rows.Step(Wrap, "180 - 57*(d2 - d1)/a")),
		rows.Step(BeltSpeed, "pi*d1*n1/60000"),
		rows.Check(RatioCheck, "abs(u_actual - u)/u <= 0.04"),
		flexible.EnvelopeRow(EnvelopeAdvice),
	}
}

// PullRow is the useful pull.
var PullRow = rows.Step(Pull, "1000*P1/v")

// SlippingRows add the pulleys of a belt that drives by friction.
func SlippingRows(speedsUp SpeedsUp) []rows.Row {
	return append(CommonRows(speedsUp),
		rows.Step(DrivenNeeded, "u*d1*(1 - slip)"),
		rows.Read(Diameter2, func(v rows.Values) catalogs.Reading { return catalogs.Pulleys.Nearest(v.Of(DrivenNeeded)) }).Because(NearestStandard),
		rows.Step(ActualRatio, "d2/(d1*(1 - slip))"),
		rows.Step(Runs, "1000*v/L"),
	)
}

// EndlessRows add the loop of a belt of a standard length.
func EndlessRows(diameter1 *sheet.Quantity) []rows.Row {
	speedsUp := Smaller(Diameter2, diameter1)
	return slices.Concat(SlippingRows(speedsUp), []rows.Row{
		rows.Assume(Slip, 0.015).Between(0.01, 0.02),
		rows.If(speedsUp, rows.Check(BendCheck, "d2 >= d_min"), rows.Check(BendCheck, "d1 >= d_min")),
		rows.Step(LeastCentres, "0.55*(d1 + d2) + h"),
		rows.Read(FirstCentres, func(v rows.Values) catalogs.Reading { return flexible.Figure(v.Of(diameter1) + v.Of(Diameter2)) }).Because(sumOfDiameters),
		rows.Step(LengthNeeded, LoopLength),
		rows.Check(LengthCheck, "L <= L_max"),
		rows.Step(Centres, LoopCentres),
		rows.Advise(CentresAdvice, "a >= a_min"),
		rows.Check(WrapCheck, "alpha >= 120"),
	})
}

// TractionDutyRow is the duty factor of a flat or poly-V belt, which is 1 or less.
var TractionDutyRow = rows.Read(DutyFactor, func(v rows.Values) catalogs.Reading {
	return catalogs.TractionDutyFactor(v.Word(Duty), v.Of(Shifts))
}).Between(0.5, 1)
