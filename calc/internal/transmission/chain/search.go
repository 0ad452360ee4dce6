package chain

import (
	"math"

	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// trial is a chain with its sprockets, judged in plain numbers.
type trial struct {
	*article
	sprockets
	flexible.Verdict
	// noisy is set when the sprocket turns faster than is recommended for the pitch.
	noisy bool
}

// choose gives the first chain that passes within its recommended speed; else
// the finest that passes; else the nearest miss. Estimated chains come in only
// if no listed one passes. Before is the weaker chain that explains the choice,
// if there is one. The pin of free, unless nil, is set aside.
func (d *design) choose(free *sheet.Quantity) (chosen, before trial) {
	fixed := d.fixedFactors()
	var previous, culprit trial
	for _, a := range candidates(d.s, free) {
		if a.strands > listedStrands && chosen.article != nil && chosen.strands <= listedStrands && chosen.Miss == 0 {
			break
		}
		t := d.try(a, fixed)
		if previous.article != nil && previous.strands != t.strands && culprit.article != nil {
			previous = culprit
		}
		if t.Miss == 0 && !t.noisy {
			return t, previous
		}
		if chosen.article == nil || t.Miss < chosen.Miss || t.Miss == 0 && t.pitch.Value < chosen.pitch.Value {
			chosen, before = t, previous
		}
		if previous = t; t.Miss == 0 {
			previous.First = bestSpeedAdvice
		}
		// More strands are best explained by the first chain that was strong enough but too coarse, else by the strongest.
		if culprit.article == nil || culprit.strands != t.strands || culprit.First != bestSpeedAdvice && culprit.First != topSpeedCheck {
			culprit = previous
		}
	}
	return chosen, before
}

// try mirrors the checks of workLoads; a property test keeps the two in step.
func (d *design) try(a *article, fixedFactors float64) trial {
	s := d.s
	t := flexible.PinOr(s, pitch, a.pitch.Value)
	result := trial{article: a, sprockets: d.sprockets(t)}
	z1 := result.z1
	service := fixedFactors * flexible.PinOr(s, spanFactor, spanReading(result.pitches).Value)
	area := flexible.PinOr(s, hingeArea, a.area.Value) * flexible.PinOr(s, rowFactor, catalogs.ChainStrandFactor(a.strands).Value)
	strength, q := 1000*flexible.PinOr(s, breaking, a.breaking.Value), flexible.PinOr(s, mass, a.mass.Value)
	for _, at := range [...]*sheet.Sheet{s, d.low} {
		if at == nil {
			continue
		}
		n, low := at.Of(speed), at != s
		w, v := math.Pi*n/30, z1*t*n/60000
		useful := at.Of(torque) * w / v
		result.Require(wearCheck, useful*service/area, flexible.PinOr(at, wearPressure, catalogs.ChainPressure(t, w).Value), low)
		sag := 9.81 * flexible.PinOr(s, sagFactor, catalogs.ChainSagFactor(s.Of(slope)).Value) * q * 0.996 * result.pitches * t / 1000
		total := useful*d.dynamicFactor() + q*v*v + sag
		result.Require(strengthCheck, total*flexible.PinOr(at, leastSafety, catalogs.ChainSafety(t, n).Value), strength, low)
		result.Require(overloadCheck, 5*flexible.PinOr(s, peakFactor, d.duty.Overload(usualPeak))*useful, strength, low)
	}
	fastest := d.fastest()
	result.Require(topSpeedCheck, fastest, flexible.PinOr(s, topSpeed, catalogs.ChainTopSpeed(t).Value), false)
	result.Require(teethCheck, result.z2, d.mostTeeth(), false)
	result.Require(ratioCheck, math.Abs(result.z2/z1/s.Of(ratio)-1), ratioTolerance, false)
	result.noisy = fastest > flexible.PinOr(s, bestSpeed, catalogs.ChainBestSpeed(t).Value)
	return result
}

func (d *design) fastest() float64 {
	if d.low != nil {
		return max(d.s.Of(speed), d.low.Of(speed))
	}
	return d.s.Of(speed)
}
