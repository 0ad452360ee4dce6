package rows

import (
	"math"
	"slices"

	"pryvid/calc/sheet"
)

// Fact is a circumstance that rows choose by and no line shows, such as the kind of a notch.
type Fact[T comparable] struct {
	q      sheet.Quantity
	values []T
	// lines hold the index of each value once, for all sheets.
	lines []sheet.Line
}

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
func (f *Fact[T]) Row() Row { return Assume(&f.q, 0) }

// Tell lets the rows of a sheet know the fact. It must come before any that asks.
func (f *Fact[T]) Tell(s *Sheet, v T) { s.Bind(f.q.ID, &f.lines[slices.Index(f.values, v)]) }

// Try is Tell for a trial.
func (f *Fact[T]) Try(t *Trial, v T) { t.Fix(&f.q, float64(slices.Index(f.values, v))) }

// Of gives the fact to a row.
func (f *Fact[T]) Of(v Values) T { return f.values[f.Index(v)] }

// Index is the place of the value in the declaration, for By.
func (f *Fact[T]) Index(v Values) int { return int(v.Of(&f.q)) }

// Is makes a test for If.
func (f *Fact[T]) Is(value T) func(Values) bool {
	return func(v Values) bool { return f.Of(v) == value }
}

// Told gives a quantity that has no line a place on a page. Sheet.Tell gives its value.
func Told(q *sheet.Quantity) Row { return Assume(q, math.NaN()) }

// Tell lets rows read a value that is not shown: a figure of another chapter, or a size
// whose own line comes later. To a trial started afterwards it is a given.
func (s *Sheet) Tell(q *sheet.Quantity, v sheet.Value) {
	s.Bind(q.ID, &sheet.Line{Role: sheet.RoleGiven, Sheet: s.Sheet, Q: q, Value: v})
}
