package vbelt

import (
	"math"

	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

const (
	ratioTolerance = 0.04
	usualSlip      = 0.015
	usualBelts     = 6
	mostBelts      = 10
	mostRuns       = 20
)

// trial is a section on a pair of pulleys, judged in plain numbers with the pins applied.
type trial struct {
	flexible.Verdict
	section *catalogs.BeltSection
	d1, d2  catalogs.Reading
	ratio   float64
	// first and length are the automatic a_0 and L. Stretched says that the belt's life set L.
	first     float64
	length    catalogs.Reading
	stretched bool
	// centres is 0 where the belt is too short for the pulleys.
	centres float64
	// needed is the automatic z, and belts the one in use.
	needed, belts float64
}

func (t trial) settles() bool { return t.Miss == 0 && t.needed <= usualBelts }

// shortfall is 0 for a trial that settles; extra belts count for less than any failed check.
func (t trial) shortfall() float64 { return t.Miss + max(0, 1-usualBelts/t.needed)/100 }

// objection is what stands against a trial, if anything does.
func (t trial) objection() flexible.Verdict {
	if t.needed > usualBelts && (t.First == nil || t.First == groovesCheck) {
		return flexible.Verdict{First: countAdvice}
	}
	return t.Verdict
}

// small is the diameter that the tables go by: d1, unless the drive speeds up.
func (t trial) small() float64 { return min(t.d1.Value, t.d2.Value) }

func (t trial) rating(n1 float64) catalogs.Reading {
	return t.section.Rating(t.small(), max(t.ratio, 1/t.ratio), n1*(t.d1.Value/t.small()))
}

// topSpeed is the limit of the rating table, as a speed of the driving pulley.
func (t trial) topSpeed() catalogs.Reading {
	top := t.section.TopSpeed(t.small())
	top.Value *= t.small() / t.d1.Value
	return top
}

func (d *design) dutyReading() catalogs.Reading {
	return catalogs.BeltDutyFactor(d.s.Line(dutyKind).Text, d.s.Of(shifts))
}

// try mirrors the sheet's checks; a property test keeps the two in step.
func (d *design) try(b *catalogs.BeltSection, d1 catalogs.Reading) trial {
	s := d.s
	t := trial{section: b, d1: d1, d2: d.driven(d1.Value)}
	t.d2.Value = flexible.PinOr(s, diameter2, t.d2.Value)
	t.ratio = t.d2.Value / (d1.Value * (1 - d.slip))
	t.Require(bendCheck, flexible.PinOr(s, leastPulley, b.Num("d_min")), t.small(), false)
	t.Require(ratioCheck, math.Abs(t.ratio/s.Of(ratio)-1), ratioTolerance, false)
	v := math.Pi * d1.Value * s.Of(speed) / 60000
	t.Require(speedCheck, v, 30, false)
	if !s.Has(rating) {
		t.Require(topSpeedCheck, s.Of(speed), flexible.PinOr(s, topSpeed, t.topSpeed().Value), false)
	}
	belt := d.fitBelt(&t, v)
	t.Require(lengthCheck, belt, flexible.PinOr(s, longest, b.Num("L_max")), false)
	if t.centres == 0 {
		const worst = 100
		t.Miss, t.First, t.needed = worst, centresAdvice, 1
		return t
	}
	alpha := 180 - 57*math.Abs(t.d2.Value-d1.Value)/t.centres
	t.Require(wrapCheck, 120, alpha, false)
	d.countBelts(&t, flexible.PinOr(s, lengthFactor, b.LengthFactor(belt).Value)*flexible.PinOr(s, wrapFactor, catalogs.BeltWrapFactor(alpha).Value))
	return t
}

// fitBelt sets the trial's length and centres, and gives the length in use.
func (d *design) fitBelt(t *trial, v float64) float64 {
	s, b := d.s, t.section
	sum, gap := t.d1.Value+t.d2.Value, t.d2.Value-t.d1.Value
	least := 0.55*sum + flexible.PinOr(s, height, b.Num("h"))
	most := catalogs.BeltLengths.AtMost(min(b.RatedLength(), flexible.PinOr(s, longest, b.Num("L_max")))).Value
	t.first = max(math.Ceil(least), min(sum, math.Floor(centresOf(most, sum, gap))))
	a0 := flexible.PinOr(s, firstCentres, t.first)
	t.length = catalogs.BeltLengths.AtLeast(max(b.Num("L_min"), 2*a0+math.Pi*sum/2+gap*gap/(4*a0)))
	if lasting := min(most, 1000*v/mostRuns); t.length.Value < lasting {
		t.length, t.stretched = catalogs.BeltLengths.AtLeast(lasting), true
	}
	belt := flexible.PinOr(s, length, t.length.Value)
	t.centres = centresOf(belt, sum, gap)
	return belt
}

// centresOf is the centre distance that a belt gives, or 0 if the pulleys would touch.
func centresOf(belt, sum, gap float64) float64 {
	free := belt - math.Pi*sum/2
	if a := (free + math.Sqrt(free*free-2*gap*gap)) / 4; a > sum/2 {
		return a
	}
	return 0
}

// countBelts finds the fewest belts that suffice with their own C_z. Factors is C_L·C_α.
func (d *design) countBelts(t *trial, factors float64) {
	load, atLow := 0.0, false
	for _, at := range [...]*sheet.Sheet{d.s, d.low} {
		if at == nil {
			continue
		}
		if own := at.Of(power) * d.duty / (factors * flexible.PinOr(at, rating, t.rating(at.Of(speed)).Value)); own > load {
			load, atLow = own, at != d.s
		}
	}
	need := func(z float64) float64 {
		return load / flexible.PinOr(d.s, countFactor, catalogs.BeltCountFactor(z).Value)
	}
	for t.needed = 1; t.needed < need(t.needed); {
		t.needed = math.Ceil(need(t.needed))
	}
	t.belts = flexible.PinOr(d.s, belts, t.needed)
	t.Require(beltsCheck, need(t.belts), t.belts, atLow)
	t.Require(groovesCheck, t.belts, mostBelts, false)
}
