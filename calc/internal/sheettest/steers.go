package sheettest

import (
	"strings"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/formula"
	"pryvid/calc/sheet"
)

// WithFormula gives a copy of the inputs that replaces the formula of an id.
func WithFormula(t T, inputs sheet.Inputs, id, source string) sheet.Inputs {
	t.Helper()
	f, err := formula.Parse(source)
	require.NoError(t, err)
	return With(inputs, id, sheet.Own(f))
}

// Edit changes one constant in the row of a step, a pick or, failing those, a check.
type Edit struct{ Row, From, To string }

// Steers asserts that one edit changes both the printed line and the size that the
// product chooses, and that the design still passes. It gives the results before and after.
func Steers(t T, m *sheet.Method, inputs sheet.Inputs, edit Edit, size string) (before, after *sheet.Result) {
	t.Helper()
	before = Run(t, m, inputs)
	find := (*sheet.Result).Line
	if line := before.Line(edit.Row); line == nil || line.Formula == nil {
		find = (*sheet.Result).Verdict
	}
	require.NotNil(t, find(before, edit.Row), edit.Row)
	source := find(before, edit.Row).Formula.Source
	require.Equal(t, 1, strings.Count(source, edit.From), "%q in %q", edit.From, source)
	source = strings.Replace(source, edit.From, edit.To, 1)

	after = RunSound(t, m, WithFormula(t, inputs, edit.Row, source))
	assert.Equal(t, source, find(after, edit.Row).Formula.Source)
	require.NotNil(t, before.Line(size), size)
	assert.False(t, before.Line(size).Equal(after.Line(size).Value), "%s is %v either way", size, before.Line(size).Value)
	assert.Empty(t, Failed(after))
	return before, after
}
