// Package flexible holds what chain and belt drives share: the means to try
// sizes in plain numbers before one is written on the sheet, and the sketch.
package flexible

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// PinOr gives the student's pin for q, or else the automatic value.
func PinOr(s *sheet.Sheet, q *sheet.Quantity, auto float64) float64 {
	if pin, ok := s.Input(q); ok {
		return pin.Num
	}
	return auto
}

// Share lets the formulas of one sheet read these lines of another, where it has them.
func Share(from, to *sheet.Sheet, quantities ...*sheet.Quantity) {
	for _, q := range quantities {
		if line := from.Line(q); line != nil {
			to.Bind(q.ID, line)
		}
	}
}

// Verdict sums up the conditions that a trial size breaks.
type Verdict struct {
	// Miss is 0 when all hold. It grows with their number, then with how far they are missed.
	Miss float64
	// First is the first that is broken, and AtLow says that it is at the low speed.
	First *sheet.Quantity
	AtLow bool
}

// Require notes the condition q: value ≤ limit. Both are positive.
func (v *Verdict) Require(q *sheet.Quantity, value, limit float64, atLow bool) {
	if value <= limit*(1+1e-12) {
		return
	}
	v.Miss += 1 + (1-limit/value)/10
	if v.First == nil {
		v.First, v.AtLow = q, atLow
	}
}

// Against says in a sentence that the size, a noun phrase, breaks the first condition.
func (v Verdict) Against(size lang.Phrase) lang.Text {
	if v.AtLow {
		return lang.T("{0} не задовольняє умову «{1}» на нижчій швидкості.", "{0} fails the condition “{1}” at the low speed.").With(size, v.First.Name)
	}
	return lang.T("{0} не задовольняє умову «{1}».", "{0} fails the condition “{1}”.").With(size, v.First.Name)
}
