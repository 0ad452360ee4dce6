package worm

import (
	"cmp"
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// trial is one design in plain numbers. Its formulas repeat the sheet's, and a
// property test holds the two together.
type trial struct {
	z2, q, distance, module float64
	rim                     *rim
	// speed is the sliding speed that the allowed stress is taken at: the high
	// estimate, or the actual one if that is more.
	speed float64
	// needed is the centre distance by the design formula.
	needed float64
	// overload is the highest ratio of a stress to its limit, and weakest its check.
	overload float64
	weakest  *sheet.Quantity
}

func (c *trial) shift() float64 { return c.distance/c.module - 0.5*(c.q+c.z2) }

func (c *trial) fits() bool { return math.Abs(c.shift()) <= 1 }

func (c *trial) passes() bool { return c.fits() && c.overload <= 1 }

// blocker is the check that a trial fails.
func (c *trial) blocker() *sheet.Quantity {
	if c.overload > 1 && c.fits() {
		return c.weakest
	}
	return shiftCheck
}

func (c *trial) stress(check *sheet.Quantity, value, limit float64) {
	if share := value / limit; share > c.overload {
		c.overload, c.weakest = share, check
	}
}

// strengths gives the rim's ultimate strength, and the one that peak stresses go by.
func (t *task) strengths(r *rim) (breaking, peakBase float64) {
	breaking = cmp.Or(t.pins.ultimate, r.row.Num("sigma_b_mpa"))
	if r.family == castIron {
		return breaking, breaking
	}
	return breaking, cmp.Or(t.pins.yield, r.row.Num("sigma_y_mpa"))
}

// allowedContact is not positive where the rim cannot work at this speed.
func (t *task) allowedContact(r *rim, speed float64) float64 {
	base := r.stresses.Num(t.steel.contactColumn)
	switch {
	case t.pins.allowedH != 0:
		return t.pins.allowedH
	case r.family == tinBronze:
		breaking, _ := t.strengths(r)
		return cmp.Or(t.pins.wear, wearAt(speed).Value) * base * breaking
	}
	return base - r.stresses.Num("slope")*speed
}

func (t *task) concentration(c *trial) float64 {
	if t.constant {
		return 1
	}
	bend := c.z2 / (9 * (c.q - 4) * (1 + 1/t.z1))
	return 0.5 * (cmp.Or(t.pins.initialLoad, 1+bend*bend*bend) + 1)
}

// estimate finds the rim and the centre distance needed, and gives the allowed contact stress.
func (t *task) estimate(c *trial, pair rimPair, actualSpeed float64) float64 {
	const hopeless = 1e-6
	c.speed = max(0.62*math.Cbrt(t.power*t.omega*t.omega*t.ratio/(c.z2*c.z2)), actualSpeed)
	c.rim = pair.at(c.speed)
	allowed := max(t.allowedContact(c.rim, c.speed), hopeless)
	k := 170 / (c.z2 / c.q * allowed)
	c.needed = (c.z2/c.q + 1) * math.Cbrt(k*k*1000*t.sizingTorque()*t.concentration(c))
	return allowed
}

// wheelTorque is T2 at a lead angle in radians and a sliding speed.
func (t *task) wheelTorque(c *trial, gamma, speed float64) float64 {
	if t.inDrive() {
		return t.drive.Out.Torque.Num
	}
	rho := cmp.Or(t.pins.friction, frictionAt(speed, c.rim, t.steel).Value) * math.Pi / 180
	return 1000 * t.power * c.z2 / t.z1 * 0.99 * 0.97 * math.Tan(gamma) / math.Tan(gamma+rho) / t.omega
}

// judge works the stresses of a trial whose sizes are set.
func (t *task) judge(c *trial, pair rimPair) {
	d1, d2, gamma := c.q*c.module, c.z2*c.module, math.Atan(t.z1/c.q)
	cos := math.Cos(gamma)
	speed := t.omega * d1 / (2000 * cos)
	allowed := t.estimate(c, pair, speed)
	moment := t.wheelTorque(c, gamma, speed)
	k := t.concentration(c)
	share := 0.75
	if t.z1 == 4 {
		share = 0.67
	}
	b2 := cmp.Or(t.pins.width, widthAtMost(share*(d1+2*c.module)).Value)
	contact := 480 / d2 * math.Sqrt(1000*moment*k/d1)
	bending := 0.7 * cmp.Or(t.pins.form, formAt(c.z2/(cos*cos*cos)).Value) * 2000 * moment / d2 * k / (b2 * c.module)

	breaking, peakBase := t.strengths(c.rim)
	allowedBending := 0.25*peakBase + 0.08*breaking
	if c.rim.family == castIron {
		allowedBending = 0.22 * breaking
	}
	overload := cmp.Or(t.pins.peak, t.drive.Overload(usualPeak))
	c.overload = 0
	c.stress(contactCheck, contact, allowed)
	c.stress(bendingCheck, bending, cmp.Or(t.pins.allowedF, allowedBending))
	c.stress(peakContactCheck, contact*math.Sqrt(overload), cmp.Or(t.pins.limitH, c.rim.stresses.Num("peak_contact")*peakBase))
	c.stress(peakBendingCheck, bending*overload, cmp.Or(t.pins.limitF, c.rim.stresses.Num("peak_bending")*peakBase))
}

// widthAtMost rounds down to a normal size, or to half a millimetre below their series.
func widthAtMost(limit float64) catalogs.Reading {
	if size := catalogs.NormalSizes.AtMost(limit); !size.Beyond {
		return size
	}
	if limit < 1 {
		return catalogs.Reading{Value: limit}
	}
	return sheet.Down(0.5)(limit)
}
