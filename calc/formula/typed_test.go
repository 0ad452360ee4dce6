package formula

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/catalogs/lang"
)

func TestAFormulaIsReadAsPeopleTypeIt(t *testing.T) {
	for typed, source := range map[string]string{
		"0,2*d^3": "0.2*d^3", "max(1,5; 2)": "max(1.5, 2)", "max(1, 5)": "max(1, 5)", "min(z1,2)": "min(z1,2)",
		"2·Т/d − π×d²": "2*T/d - pi*d^2", "√(а)\n+\u00a0tg(20°)": "sqrt(a) + tan(20)", "1,5e-3": "1.5e-3",
		`when(k == "1,5; Т"; 1; 2)`: `when(k == "1,5; Т", 1, 2)`,
	} {
		f, problem := Read(typed)
		require.NotNil(t, f, "%s: %s", typed, problem.In(lang.EN))
		assert.Equal(t, source, f.Source)
	}
}

// nested wraps a formula in a pattern so many times.
func nested(pattern string, times int) string {
	text := "1"
	for range times {
		text = strings.Replace(pattern, "#", text, 1)
	}
	return text
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		"2000*T/(d*l*(h - t1))", "500", "max(1,5; a)", "a <= 1,05*b and 1 < c < 2", `when(k == "x"; a < b; 3)`, "sin(a)^2 - -b^(1/3)", "1e308*10", "0/0",
		"", "((", `"`, "1e", "1e-", "a(", nested("(#)", 240), nested("-#", 499), nested("2^#", 60), nested("when(#,a,b)", 45), nested("0<(#)<2", 60),
	} {
		f.Add(seed, 2.5)
	}
	f.Fuzz(func(t *testing.T, typed string, value float64) {
		read, problem := Read(typed)
		require.Equal(t, read == nil, !problem.Empty())
		if read == nil {
			return
		}
		operands := make([]Operand, len(read.Names))
		for i := range operands {
			operands[i].Num = value + float64(i)
		}
		want := read.Eval(operands)
		read.Margin(operands)
		read.Bound(operands)
		read.Sides(operands)
		read.Verdict(operands, lang.UK)
		read.Layout(operands, lang.UK, func(i int) Box { return Box{Kind: Symbol, Text: read.Names[i]} })
		for _, l := range []lang.Lang{lang.UK, lang.EN} {
			if len(read.Typed(l)) > MaxLength {
				continue
			}
			again, _ := Read(read.Typed(l))
			require.NotNil(t, again, read.Typed(l))
			got := again.Eval(operands)
			assert.True(t, got == want || math.IsNaN(got) && math.IsNaN(want), read.Typed(l))
		}
	})
}
