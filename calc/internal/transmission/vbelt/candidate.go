package vbelt

import (
	"math"

	"pryvid/calc/internal/transmission/flexible"
	"pryvid/catalogs"
)

// candidate is a section on a driving pulley, judged with the pins applied.
type candidate struct {
	flexible.Verdict
	section *catalogs.BeltSection
	// These are the automatic d1, d2, L, a_0 and z.
	d1, d2, length catalogs.Reading
	first, needed  float64
	// usualFirst is the a_0 of its row, and ratio the actual one.
	usualFirst, ratio float64
	// stretched says that the belt's life set L, and touching that L is too short for the pulleys.
	stretched, touching bool
	// extra is the share of the needed belts that is beyond the advised number.
	extra float64
	// crowded says that the belts in use are more than is advised, or than a pulley takes.
	crowded bool
}

func (c *candidate) settles() bool { return c.shortfall() == 0 }

func (c *candidate) shortfall() float64 { return c.Miss + extraBeltsMiss*c.extra }

// objection is what stands against a candidate, if anything does.
func (c *candidate) objection() flexible.Verdict {
	if c.extra > 0 && (c.First == nil || c.First == groovesCheck) {
		return flexible.Verdict{First: countAdvice}
	}
	return c.Verdict
}

// try judges the section in hand on a pulley. Most is its longest belt that the tables cover.
func (t *search) try(b *catalogs.BeltSection, d1 catalogs.Reading, most float64) candidate {
	main := t.Trial.Trial
	t.Set(diameter1, d1.Value)
	c := candidate{section: b, d1: d1, d2: belt.FitDriven(&t.Trial, catalogs.AllPulleys, t.d.aim)}
	c.ratio = t.Of(actualRatio)
	c.Require(main, false, bendCheck, ratioCheck, speedCheck)
	if !t.Pinned(rating) {
		c.Require(main, false, topSpeedCheck)
	}

	c.usualFirst = t.Auto(firstCentres).Value
	c.first = max(math.Ceil(t.Of(leastCentres)), min(c.usualFirst, math.Floor(belt.CentresWith(&t.Trial, most))))
	t.Set(firstCentres, c.first)
	c.length, c.stretched = belt.FitLength(&t.Trial, catalogs.BeltLengths, most)
	c.Require(main, false, lengthCheck)
	if c.touching = belt.CentresWith(&t.Trial, t.Of(length)) == 0; c.touching {
		c.Miss, c.First = touchingMiss, centresAdvice
		return c
	}
	c.Require(main, false, wrapCheck)
	t.countBelts(&c)
	return c
}

// countBelts finds the fewest belts that suffice with their own C_z.
func (t *search) countBelts(c *candidate) {
	// C_z has few steps, so only a check that no number meets takes as many rounds.
	const mostRounds = 16
	main := t.Trial.Trial
	c.needed = 1
	t.Fix(belts, c.needed)
	at, isLow := t.Worse(beltsCheck)
	for round := 0; round < mostRounds && !at.Holds(beltsCheck); round++ {
		load, limit := at.Sides(beltsCheck)
		more := math.Ceil(load * (c.needed / limit))
		if math.IsNaN(more) || math.IsInf(more, 0) {
			break
		}
		c.needed = max(c.needed+1, more)
		t.Fix(belts, c.needed)
		at, isLow = t.Worse(beltsCheck)
	}
	if !t.Holds(countAdvice) {
		c.extra = flexible.Excess(main, countAdvice)
	}
	if t.Settle(belts, c.needed) != c.needed {
		at, isLow = t.Worse(beltsCheck)
	}
	c.Require(at, isLow, beltsCheck)
	c.Require(main, false, groovesCheck)
	c.crowded = !t.Holds(countAdvice) || !t.Holds(groovesCheck)
}
