package vbelt

import (
	"math"

	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// choice is the trial that is kept, with what explains it.
type choice struct {
	trial
	// smaller is the best that the section before could do; its section is nil if none was tried.
	smaller trial
	// usual is the trial of the same section whose pulley is nearest to the estimate.
	usual trial
}

// choose gives the smallest section that passes with at most six belts on a
// pulley of the recommended size. Failing that it tries other pulleys too, then
// more belts, and at last keeps the nearest miss.
func (d *design) choose() choice {
	s := d.s
	largest := s.Of(torque)
	if d.low != nil {
		largest = max(largest, d.low.Of(torque))
	}
	d.root = math.Cbrt(largest)
	d.slip = flexible.PinOr(s, slip, usualSlip)
	d.duty = flexible.PinOr(s, dutyFactor, d.dutyReading().Value)

	var kept choice
	name, named := s.Input(section)
	sections := catalogs.VBelts()
	for _, wide := range [...]bool{false, true} {
		var smaller trial
		for i := range sections {
			if named && d.free != section && sections[i].Text("section") != name.Text {
				continue
			}
			c := d.bestOf(&sections[i], wide)
			c.smaller, smaller = smaller, c.trial
			if c.settles() {
				return c
			}
			if kept.section == nil || c.shortfall() < kept.shortfall() {
				kept = c
			}
		}
	}
	return kept
}

// automatic is what would be chosen without the pin of q.
func (d *design) automatic(q *sheet.Quantity, chosen choice) choice {
	if !d.s.Has(q) {
		return chosen
	}
	other := *d
	other.free = q
	return other.choose()
}

// pulleyRange is the recommended d1: (30…40)·∛T1, or else the section's two least sizes.
func (d *design) pulleyRange(b *catalogs.BeltSection) (low, high float64) {
	least := flexible.PinOr(d.s, leastPulley, b.Num("d_min"))
	return max(math.Floor(30*d.root), least), max(math.Ceil(40*d.root), catalogs.Pulleys.AtLeast(1.01*least).Value)
}

// bestOf tries one section's pulleys: those recommended, or a wide range round them.
func (d *design) bestOf(b *catalogs.BeltSection, wide bool) choice {
	if pin, ok := d.s.Input(diameter1); ok && d.free != diameter1 {
		t := d.try(b, catalogs.Reading{Value: pin.Num})
		return choice{trial: t, usual: t}
	}
	low, high := d.pulleyRange(b)
	if wide {
		low, high = max(0.6*low, flexible.PinOr(d.s, leastPulley, b.Num("d_min"))), 1.6*high
	}
	if pin, ok := d.s.Input(diameter2); ok && wide {
		fitting := pin.Num / d.s.Of(ratio)
		low, high = min(low, 0.9*fitting), max(high, 1.1*fitting)
	}
	sizes := catalogs.Pulleys
	if wide && d.s.Has(diameter2) {
		sizes = catalogs.AllPulleys
	}
	var c choice
	for i, d1 := range sizes.From(low) {
		if i > 0 && d1.Value > high {
			break
		}
		t := d.try(b, d1)
		if i == 0 || d.offEstimate(t) < d.offEstimate(c.usual) {
			c.usual = t
		}
		if i == 0 || t.shortfall() < c.shortfall() || t.shortfall() == c.shortfall() && d.cost(t) < d.cost(c.trial) {
			c.trial = t
		}
	}
	return c
}

func (d *design) offEstimate(t trial) float64 { return math.Abs(math.Log(t.d1.Value / (35 * d.root))) }

// cost ranks trials that are equally sound: by the aim, then by preferred sizes, then by the estimate.
func (d *design) cost(t trial) float64 {
	cost := d.offEstimate(t)
	if !catalogs.Pulleys.Has(t.d2.Value) {
		cost += 0.5
	}
	if d.aim > 0 {
		cost += 300 * math.Abs(t.ratio/d.aim-1)
	}
	return cost
}

// driven gives the automatic d2: the nearest preferred size, or one of the
// second row where those miss the ratio or the aim.
func (d *design) driven(d1 float64) catalogs.Reading {
	exact := d.s.Of(ratio) * d1 * (1 - d.slip)
	fits := func(r catalogs.Reading) bool { return math.Abs(r.Value/exact-1) <= ratioTolerance }
	d2 := catalogs.Pulleys.Nearest(exact)
	if !fits(d2) {
		d2 = catalogs.AllPulleys.Nearest(exact)
	}
	if d.aim > 0 {
		wanted := d.aim * d1 * (1 - d.slip)
		for _, other := range [...]catalogs.Reading{catalogs.AllPulleys.AtMost(exact), catalogs.AllPulleys.AtLeast(exact)} {
			if fits(other) && math.Abs(other.Value-wanted) < math.Abs(d2.Value-wanted) {
				d2 = other
			}
		}
	}
	return d2
}
