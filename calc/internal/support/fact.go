package support

import (
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
)

// Fact is a circumstance that rows choose by and no line shows, such as the kind of a notch.
type Fact[T comparable] struct {
	q      sheet.Quantity
	values []T
	// lines hold the index of each value once, for all sheets.
	lines []sheet.Line
}

// Shocks is the machine's kind of load.
var Shocks = NewFact("shocks", stage.Unstated, stage.Calm, stage.Light, stage.Moderate, stage.Heavy)

// NewFact declares a fact and the values that it can have.
func NewFact[T comparable](name string, values ...T) *Fact[T] {
	// No formula can spell the id.
	f := &Fact[T]{q: sheet.Quantity{ID: "#" + name}, values: values, lines: make([]sheet.Line, len(values))}
	for i := range f.lines {
		f.lines[i] = sheet.Line{Q: &f.q, Value: sheet.Number(float64(i))}
	}
	return f
}

// Row puts the fact on a page, for its trials.
func (f *Fact[T]) Row() rows.Row { return rows.Assume(&f.q, 0) }

// Tell lets the rows of a sheet know the fact. It must come before any that asks.
func (f *Fact[T]) Tell(s *rows.Sheet, v T) { s.Bind(f.q.ID, &f.lines[slices.Index(f.values, v)]) }

// Try is Tell for a trial.
func (f *Fact[T]) Try(t *rows.Trial, v T) { t.Fix(&f.q, float64(slices.Index(f.values, v))) }

// Of gives the fact to a row.
func (f *Fact[T]) Of(v rows.Values) T { return f.values[f.Index(v)] }

// Index is the place of the value in the declaration, for rows.By.
func (f *Fact[T]) Index(v rows.Values) int { return int(v.Of(&f.q)) }

// Is makes a test for rows.If.
func (f *Fact[T]) Is(value T) func(rows.Values) bool {
	return func(v rows.Values) bool { return f.Of(v) == value }
}
