package flexible

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
)

// Trial tries sizes at the main speed, and hands them on to a second trial at the low one.
type Trial struct {
	*rows.Trial
	low    *rows.Trial
	sheets Sheets
}

// Try starts a trial that sets aside the pin of free, unless that is nil.
func (s Sheets) Try(free *sheet.Quantity) Trial {
	t := Trial{Trial: s.Trial(), sheets: s}
	if s.Low != nil {
		t.low = s.Low.Trial()
	}
	if free != nil {
		t.Release(free)
	}
	return t
}

// Close ends the trial at both speeds.
func (t *Trial) Close() {
	if t.Trial.Close(); t.low != nil {
		t.low.Close()
	}
}

// Low gives the low speed's trial with the shared values as they stand, or nil.
func (t *Trial) Low() *rows.Trial {
	if t.low == nil {
		return nil
	}
	for _, q := range t.sheets.shared {
		if q.Shape == sheet.Choice {
			t.low.Release(q)
			t.low.SetWord(q, t.Word(q))
		} else {
			t.low.Fix(q, t.Of(q))
		}
	}
	return t.low
}

// Worse gives the speed at which a condition is nearer to failing.
func (t *Trial) Worse(q *sheet.Quantity) (at *rows.Trial, isLow bool) {
	if low := t.Low(); low != nil {
		load, limit := t.Sides(q)
		if lowLoad, lowLimit := low.Sides(q); lowLoad/lowLimit > load/limit {
			return low, true
		}
	}
	return t.Trial, false
}

// Settle ends the values that Fix has tried for a pick: it takes its pin, or else auto.
func (t *Trial) Settle(q *sheet.Quantity, auto float64) float64 {
	v := t.sheets.PinOr(q, auto)
	t.Fix(q, v)
	return v
}

// Within reports whether a condition holds with something to spare.
func (t *Trial) Within(q *sheet.Quantity) bool {
	load, limit := t.Sides(q)
	return load < limit*(1-1e-9)
}

// Limit is the bound that a condition sets.
func (t *Trial) Limit(q *sheet.Quantity) float64 {
	_, limit := t.Sides(q)
	return limit
}
