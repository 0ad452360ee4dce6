package worm

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// candidate is a set of sizes, and what the rows say of it.
type candidate struct {
	z2, q, distance, module float64
	// shift is without its sign, and fits is its check.
	shift float64
	fits  bool

	rim *rim
	// speed is the sliding speed that the allowed stress is taken at; seizes is set if that leaves none.
	speed  float64
	seizes bool
	// least is the centre distance that the design formula asks for, or infinite if no standard one is enough.
	least float64
	// overload is the highest ratio of a stress to its limit, and weakest its check.
	overload float64
	weakest  *sheet.Quantity

	// has marks its flaws, and usualHas those of the usual teeth and diameter factor at this centre distance.
	has, usualHas [flaws]bool
	// usualBends is set if the usual worm is too slender.
	usualBends bool
	cost       float64
}

var strengthChecks = [...]*sheet.Quantity{contactCheck, bendingCheck, peakContactCheck, peakBendingCheck, stiffnessCheck}

func (c *candidate) passes() bool { return c.fits && c.overload <= 1 }

// nearer ranks two misses.
func (c *candidate) nearer(other *candidate) bool {
	if c.fits != other.fits {
		return c.fits
	}
	return c.overload < other.overload
}

// blocker is the check that a candidate fails.
func (c *candidate) blocker() *sheet.Quantity {
	if c.overload > 1 && c.fits {
		return c.weakest
	}
	return shiftCheck
}

// within judges a condition with no allowance for rounding noise, so as not to choose what lies a hair past a limit.
func (f *finder) within(condition *sheet.Quantity) bool {
	load, limit := f.Sides(condition)
	return load < limit || load == limit && f.Holds(condition)
}

// fit tries a module with the teeth, diameter factor and centre distance in hand.
func (f *finder) fit(c *candidate, m float64) {
	c.module = f.Set(module, m)
	c.shift, c.fits = math.Abs(f.Of(shift)), f.within(shiftCheck)
}

// fitStandard fits the nearest standard module, or one of the first row if that is preferred and needs only a small shift.
func (f *finder) fitStandard(c *candidate) catalogs.Reading {
	nearest := f.Auto(module)
	if f.book.unshifted {
		nearest = f.book.modules.Nearest(f.moduleToFit(c))
	} else if f.firstRow && ofSecondRow(nearest) {
		first := nearestOfFirstRow(catalogs.WormModules, f.Of(exactModule))
		if f.fit(c, first.Value); f.within(smallShift) {
			return first
		}
	}
	f.fit(c, nearest.Value)
	return nearest
}

// moduleToFit is the module that a candidate's centre distance asks for.
func (f *finder) moduleToFit(c *candidate) float64 {
	if f.book.unshifted {
		return 2 * c.distance / (c.q + c.z2)
	}
	return f.Of(exactModule)
}

// place puts a candidate's sizes in hand.
func (f *finder) place(c *candidate) {
	f.Set(teeth, c.z2)
	f.Set(factor, c.q)
	f.Set(distance, c.distance)
	f.fit(c, c.module)
}

// estimate finds the rim and the centre distance needed for the sizes in hand.
func (f *finder) estimate(c *candidate, pair rimPair) {
	// A rim with no allowed stress left still has to rank among the misses.
	const hopeless = 1e-6
	c.speed = f.Of(vDesign)
	c.rim = f.rimAt(pair, c.speed)
	f.SetWord(rimChoice, c.rim.id)
	f.placeWorm()
	f.Unset(allowedH)
	if c.seizes = f.Of(allowedH) <= 0; c.seizes {
		f.Set(allowedH, hopeless)
	}
	if f.book.unshifted {
		c.least = c.distance * (f.Auto(module).Value / c.module)
		return
	}
	size := f.Auto(distance)
	if c.least = size.Value; size.Beyond {
		c.least = math.Inf(1)
	}
}

// placeWorm puts the worm where the sizes in hand have it, if its allowed stress goes by that.
func (f *finder) placeWorm() {
	if f.book.heedsOilBath {
		place, _ := positionBySpeed(f)
		f.SetWord(position, place)
	}
}

// judge works the strength of the sizes in hand.
func (f *finder) judge(c *candidate, pair rimPair) {
	f.estimate(c, pair)
	if f.span > 0 {
		f.Fix(span, max(f.span, f.Auto(span).Value))
	}
	c.overload = 0
	for _, check := range strengthChecks {
		load, limit := f.Sides(check)
		share := load / limit
		if math.IsNaN(share) || limit < 0 {
			share = math.Inf(1)
		}
		if share > c.overload {
			c.overload, c.weakest = share, check
		}
	}
}

func (f *finder) rimAt(pair rimPair, speed float64) *rim {
	if speed < f.tinFreeSpeed {
		return rimByID(pair.slow)
	}
	return rimByID(pair.fast)
}
