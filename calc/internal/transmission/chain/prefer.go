package chain

import (
	"math"
	"slices"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
)

// preferences steer the search among the chains that pass.
type preferences struct {
	// heeded are the advices that a chain is sized for, if any chain meets them.
	heeded []*sheet.Quantity
	// envelope is the advice on the driven sprocket against the machine's drum, or nil.
	envelope *sheet.Quantity
	// Bulky sprockets are made smaller by a second strand, or by fewer teeth down to
	// trimmedTeeth. With 0 their size does not count.
	trimmedTeeth float64
}

var preferred = prefer.Table[preferences]{
	prefer.Compact: {},
	prefer.Usual:   {heeded: []*sheet.Quantity{fatigueAdvice}, envelope: envelopeAdvice, trimmedTeeth: 17},
}

// The costs count against the logarithm of the sprockets' excess size.
const strandCost, toothCost, envelopeCost = 0.1, 0.015, 0.2

// bulk is by how much the sprockets in hand are too large.
func (t *search) bulk() float64 {
	if t.d.prefers.trimmedTeeth == 0 {
		return 0
	}
	over := func(q *sheet.Quantity) float64 {
		size, limit := t.Sides(q)
		if size > limit && limit > 0 {
			return math.Log(size / limit)
		}
		return 0
	}
	switch advice := t.d.prefers.envelope; {
	case advice == nil:
		return over(drivingInScale) + over(drivenInScale)
	case !t.Holds(advice):
		return over(drivingInScale) + over(drivenInEnvelope) + envelopeCost
	}
	return over(drivingInScale) + over(drivenInEnvelope)
}

func (c *candidate) cost() float64 {
	return c.bulk + strandCost*float64(c.strands-1) + toothCost*c.trimmed
}

// trim looks for a chain as sound as the chosen one, on smaller sprockets.
func (t *search) trim(open []*article, chosen, before candidate) (_, _ candidate) {
	first := chosen
	mostTrimmed := first.z1 - max(first.least, t.d.prefers.trimmedTeeth)
	if t.free != teeth1 && t.d.s.Has(teeth1) || t.d.s.Has(teeth2) {
		mostTrimmed = 0
	}
	for count := first.strands; count <= max(first.strands, listedStrands); count++ {
		left := slices.DeleteFunc(slices.Clone(open), func(a *article) bool { return a.strands != count })
		for trimmed := 0.0; len(left) > 0 && trimmed <= max(mostTrimmed, 0); trimmed += 2 {
			if strandCost*float64(count-1)+toothCost*trimmed >= chosen.cost() {
				break
			}
			c, weaker := first, before
			if t.mostTeeth = first.z1 - trimmed; trimmed > 0 || count > first.strands {
				c, weaker = t.best(left, true)
			}
			if c.Miss > 0 {
				break
			}
			c.trimmed, c.doubled = first.z1-c.z1, count > first.strands
			if c.cost() < chosen.cost() && (first.noisy || !c.noisy) {
				chosen, before = c, weaker
			}
			// Fewer teeth need no weaker chain; the one before stays, to explain the choice.
			left = left[max(slices.Index(left, c.article)-1, 0):]
		}
	}
	return chosen, before
}
