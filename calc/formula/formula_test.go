package formula_test

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/formula"
	"pryvid/catalogs/lang"
)

var known = map[string]formula.Operand{
	"a": {Num: 3}, "b": {Num: 4}, "c": {Num: -2}, "shaft1.n": {Num: 30}, "teeth": {Word: "spur"},
}

func parse(t *testing.T, source string) (*formula.Formula, []formula.Operand) {
	t.Helper()
	f, err := formula.Cached(source)
	require.NoError(t, err)
	operands := make([]formula.Operand, len(f.Names))
	for i, name := range f.Names {
		operands[i] = known[name]
	}
	return f, operands
}

func TestEval(t *testing.T) {
	for source, want := range map[string]float64{
		"sqrt(a^2 + b^2)": 5, "-a^2": -9, "2^3^2": 512, "a - b - c": 1, "24/a/b": 2, "a*c^-1": -1.5,
		"pi*shaft1.n/30": math.Pi, "sin(30) + tan(45)": 1.5, "acos(0.1*3/0.3)": 0, "cos(90)": 0, "cbrt(-8)": -2,
		"exp(1)": math.E, "floor(2.9)": 2, "floor(0.3/0.1)": 3,
		`when(teeth == "spur", 495, 430)`: 495, `when(teeth == "helical", 1, 2)`: 2, "max(a, b, 1e1)": 10,
		"1 <= a <= 2": 0, "a < b and c < a": 1, "0.1 + 0.2 <= 0.3": 1, "0.1 + 0.2 - 0.3": 0,
	} {
		f, operands := parse(t, source)
		assert.InDelta(t, want, f.Eval(operands), 1e-12, source)
	}
}

func TestOutOfDomainIsNeverHidden(t *testing.T) {
	for _, source := range []string{"acos(a)", "max(1, sqrt(c))", "sqrt(c) <= 1", "when(sqrt(c) < 1, 1, 2)"} {
		f, operands := parse(t, source)
		assert.True(t, math.IsNaN(f.Eval(operands)), source)
	}
}

func TestLayoutBracketsOnlyWhatNeedsIt(t *testing.T) {
	for source, want := range map[string]string{
		"(a + b)*c": "(3 + 4)·(−2)", "a - (b + c)": "3 − (4 + (−2))", "c^2": "(−2)²", "(a*b)^(1/6)": "⁶√(3·4)",
		"a*tan(20)": "3·tg(20°)", "a^(10/3)": "3^(10/3)", "2e6*a/(b*1.5)": "(2·10⁶·3)/(4·1,5)", "-(a + b)": "−(3 + 4)",
		`when(teeth == "spur", a, b)*min(a, b)`: "3·min(3; 4)", "cos(a)^3": "cos³(3)", "b/sin(180/a)": "4/(sin(180°/3))",
	} {
		f, operands := parse(t, source)
		box := f.Layout(operands, lang.UK, func(i int) formula.Box { return formula.NumberBox(operands[i].Num, 4, lang.UK) })
		assert.Equal(t, want, box.String())
	}
}

func TestMarginAndVerdict(t *testing.T) {
	for _, c := range []struct {
		source, verdict string
		margin          float64
	}{
		{"a <= b", "3 ≤ 4", 0.25}, {"a >= b", "3 < 4", -0.25}, {"2 <= a <= 30", "2 ≤ 3 ≤ 30", 0.5},
		{"a <= b and b <= 2", "3 ≤ 4; 4 > 2", -1}, {"4.0001 <= b", "4.0001 > 4", -0.000025},
	} {
		f, operands := parse(t, c.source)
		margin, ok := f.Margin(operands)
		assert.True(t, ok)
		assert.InDelta(t, c.margin, margin, 1e-9, c.source)
		assert.Equal(t, c.verdict, f.Verdict(operands, lang.EN).String())
	}
}

func TestBadFormulasAreRefused(t *testing.T) {
	for _, source := range []string{"", "a +", "(a", "a b", "log(a)", "min(a)", "sqrt(a, b)", "1.2.3", `"x`, strings.Repeat("(", 500)} {
		_, err := formula.Parse(source)
		assert.Error(t, err, source)
	}
}

func TestTrigonometricIdentity(t *testing.T) {
	f, _ := parse(t, "sin(x)^2 + cos(x)^2 + atan(tan(x)) - x")
	rapid.Check(t, func(t *rapid.T) {
		assert.InDelta(t, 1, f.Eval([]formula.Operand{{Num: rapid.Float64Range(-89, 89).Draw(t, "x")}}), 1e-9)
	})
}

func FuzzParse(f *testing.F) {
	f.Add(`when(t == "spur", 495, 430)*(u + 1)*cbrt(K/(p*u^2))^(1/6)`)
	f.Add("0.7 <= m <= 1.5 and abs(x) < sin(180/z)")
	f.Fuzz(func(t *testing.T, source string) {
		parsed, err := formula.Parse(source)
		if err != nil {
			return
		}
		operands := make([]formula.Operand, len(parsed.Names))
		parsed.Eval(operands)
		box := parsed.Layout(operands, lang.UK, func(int) formula.Box { return formula.SymbolBox("x", lang.UK) })
		assert.NotEmpty(t, box.Pieces("="))
	})
}
