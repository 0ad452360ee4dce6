package sizing

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Rank orders the rules. A rule never gives way to a later one.
type Rank uint8

// The ranks: the part must exist, then be strong; advice is followed only if it can be met.
const (
	Shape Rank = iota
	Strength
	Advice
)

// Rule is a condition with the moves that mend it: a row of a part's page, or a nest.
type Rule struct {
	q     *sheet.Quantity
	rank  Rank
	moves []Move
	part  *Part
	nest  *nest
	// low or high is the subject of a two-sided condition, of which the rule takes one side.
	low, high *sheet.Quantity
	// allowed is the miss that later moves must not exceed.
	allowed float64
	// missed is the miss at this version of the part.
	missed  float64
	version int
}

// Move is a way to mend a rule.
type Move struct {
	size *Size
	way  float64
}

// Up enlarges the size.
func (z *Size) Up() Move { return Move{z, 1} }

// Down reduces the size.
func (z *Size) Down() Move { return Move{z, -1} }

// Require makes a rule of a condition's row, with the moves that mend it in the order of preference.
func (p *Part) Require(q *sheet.Quantity, rank Rank, moves ...Move) *Rule {
	rule := &Rule{q: q, rank: rank, moves: moves, part: p, version: -1}
	p.model.rules = append(p.model.rules, rule)
	return rule
}

// WhenLow keeps the rule to the lower bound that its condition puts on the subject.
func (r *Rule) WhenLow(subject *sheet.Quantity) { r.low = subject }

// WhenHigh keeps the rule to the upper bound.
func (r *Rule) WhenHigh(subject *sheet.Quantity) { r.high = subject }

// The ends of the scale of misses, and the miss of a strict comparison between equals.
const worstMiss, noMiss, barelyMissed = 1, -1, 1e-12

// miss is above zero when the rule fails.
func (r *Rule) miss() float64 {
	if r.nest != nil {
		return shortfall(r.nest.sides())
	}
	if r.part.current(); r.version != r.part.version {
		r.missed, r.version = r.ask(), r.part.version
	}
	return r.missed
}

func (r *Rule) ask() float64 {
	t := r.part.trial
	switch load, limit := t.Sides(r.q); {
	case load == limit && t.Holds(r.q):
		return 0
	case load == limit:
		return barelyMissed
	case r.low != nil && load == t.Of(r.low), r.high != nil && limit == t.Of(r.high):
		return noMiss
	default:
		return shortfall(load, limit)
	}
}

func shortfall(load, limit float64) float64 {
	if miss := (load - limit) / (math.Abs(load) + math.Abs(limit)); !math.IsNaN(miss) {
		return miss
	}
	return worstMiss
}

// remedy says what keeps a failed rule from being mended.
func (r *Rule) remedy() lang.Text {
	var pinned, spent []lang.Phrase
	for _, move := range r.moves {
		switch z := move.size; {
		case z.Size == nil:
		case z.Pinned():
			pinned = append(pinned, z.Size.Symbol)
		default:
			spent = append(spent, z.Size.Symbol)
		}
	}
	var remedy []lang.Phrase
	if spent != nil {
		remedy = append(remedy, rangesSpent.With(lang.Join(", ", spent...)))
	}
	if pinned != nil {
		remedy = append(remedy, lang.T("Задано вручну: {0}.", "Set by hand: {0}.").With(lang.Join(", ", pinned...)))
	}
	return lang.Join(" ", append(remedy, r.q.Remedy)...)
}
