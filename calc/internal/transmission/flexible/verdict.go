package flexible

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Verdict sums up the conditions that a trial size breaks.
type Verdict struct {
	// Miss is 0 when all hold. It grows with their number, then with how far they are missed.
	Miss float64
	// First is the first that is broken, and AtLow says that it is at the low speed.
	First *sheet.Quantity
	AtLow bool
	// Brief stops at the first, for a search that needs no nearest miss.
	Brief bool
}

// Open reports whether more conditions are worth asking.
func (v *Verdict) Open() bool { return !v.Brief || v.First == nil }

// Require notes these conditions of a trial.
func (v *Verdict) Require(t *rows.Trial, atLow bool, conditions ...*sheet.Quantity) {
	for _, q := range conditions {
		if !v.Open() || t.Holds(q) {
			continue
		}
		if v.Miss++; !v.Brief {
			v.Miss += Excess(t, q) / 10
		}
		if v.First == nil {
			v.First, v.AtLow = q, atLow
		}
	}
}

// Excess is the share of its load, up to 1, by which a condition that fails is missed.
func Excess(t *rows.Trial, q *sheet.Quantity) float64 {
	load, limit := t.Sides(q)
	if share := 1 - limit/load; share >= 0 && share < 1 {
		return share
	}
	return 1
}

// Against says in a sentence that the size, a noun phrase, breaks the first condition.
func (v Verdict) Against(size lang.Phrase) lang.Text {
	if v.AtLow {
		return failsAtLow.With(size, v.First.Name)
	}
	return fails.With(size, v.First.Name)
}
