package chain

import (
	"math"

	"pryvid/calc/internal/transmission/flexible"
	"pryvid/catalogs"
)

// sprockets is the layout for one pitch.
type sprockets struct {
	// wanted follows from the ratio, and least from the speed and the load.
	wanted, least float64
	// z1 and span are the automatic z1 and a_t; lengthened says that the wrap set the latter.
	z1, span   float64
	lengthened bool
	driven     drivenRule
	// step is the pitch in use, and centres is 0 if the links are too few.
	step, centres float64
}

// layOut settles the teeth and the span for the pitch in hand.
func (t *search) layOut() sprockets {
	p := sprockets{step: t.Of(pitch), wanted: t.Auto(teeth1).Value}
	t.Fix(teeth1, max(p.wanted, t.Of(fewestSlow)))
	t.atFastest(func() { p.least = t.Of(fewestTeeth) })
	p.driven = drivenRule{tolerance: t.Limit(ratioCheck), most: t.Limit(teethCheck)}
	p.z1 = t.driving(&p)
	if t.Fix(teeth1, p.z1); t.free != teeth1 {
		t.Settle(teeth1, p.z1)
	}
	p.driven.aimed = t.d.duty.Aim * t.Of(teeth1)
	t.Set(teeth2, p.driven.round(t.Exact(teeth2)).Value)

	p.span = t.Auto(span).Value
	if forWrap := math.Ceil(t.Of(leastCentres)/p.step + linkSlack); forWrap > p.span {
		p.span, p.lengthened = forWrap, true
	}
	t.Set(span, p.span)
	if t.Unset(centres); t.Of(centres) > 0 {
		p.centres = t.Of(centres)
	} else {
		t.Fix(centres, 0)
	}
	return p
}

// driving gives the automatic z1. It follows a pinned z2 where the usual number would miss the ratio.
func (t *search) driving(p *sprockets) float64 {
	z1 := min(max(min(p.wanted, t.mostTeeth), p.least), teeth1.Max)
	if t.Fix(teeth1, z1); t.Pinned(teeth2) && !t.Within(ratioCheck) {
		return max(p.least, math.Round(t.Of(teeth2)/t.Of(ratio)))
	}
	// The odd number above may overfill the driven sprocket where the one below does not.
	for z1 > max(p.least, teeth1.Min) && (1-p.driven.tolerance)*t.Exact(teeth2) > p.driven.most {
		z1 -= 2
		t.Fix(teeth1, z1)
	}
	return z1
}

// drivenRule rounds z2 within the ratio's tolerance and, if that allows, the limit on teeth.
type drivenRule struct {
	tolerance, most float64
	// aimed, unless 0, is the number that the drive's output speed asks for.
	aimed float64
}

func (r drivenRule) round(exact float64) catalogs.Reading {
	z2 := 2*math.Floor(exact/2) + 1
	if r.aimed > 0 {
		z2 = math.Round(r.aimed)
	} else if math.Abs(z2/exact-1) > oddTolerance {
		z2 = math.Round(exact)
	}
	low, high := math.Ceil(exact*(1-r.tolerance)+1e-9), math.Floor(exact*(1+r.tolerance)-1e-9)
	if low <= r.most {
		high = min(high, math.Floor(r.most))
	}
	return flexible.Figure(max(teeth2.Min, min(max(z2, low), high)))
}
