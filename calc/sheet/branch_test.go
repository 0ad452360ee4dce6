package sheet_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

func stepped(t require.TestingT, x, y float64, source string) *sheet.Line {
	z := new(sheet.Terms).Result("z", "z", unit.MM, "зет", "zed").Signed()
	return worked(t, unit.MM, x, y, func(s *sheet.Sheet, _ *sheet.Quantity) { s.Step(z, source) }).Line("z")
}

func written(w sheet.Working) string {
	return strings.ReplaceAll(sheet.Chain(w.Symbol, w.Formula, w.Numbers, w.Result).String(), "\u00a0", " ")
}

func TestALineShowsTheBranchTaken(t *testing.T) {
	for _, c := range []struct {
		x, y               float64
		source, line, says string
	}{
		{3, 2, "min(1.8, max(1, x/y))", "z = x/y = 3/2 = 1.5 mm", ""},
		{2, 2, "min(1.8, max(1, x/y))", "z = x/y = 2/2 = 1 mm", ""},
		{1, 2, "min(1.8, max(1, x/y))", "z = 1 mm", "This is the least value allowed; the formula x/y gives 0.5 mm."},
		{4, 2, "min(1.8, max(1, x/y))", "z = 1.8 mm", "This is the greatest value allowed; the formula x/y gives 2 mm."},
		{1, 2, "max(x, 1.5)", "z = 1.5 mm", "This is the least value allowed; the calculation gives x = 1 mm."},
		{9e7, 2, "min(2*x, 120e6)", "z = 1.2·10⁸ mm", "This is the greatest value allowed; the formula 2·x gives 1.8·10⁸ mm."},
		{50, 50, "max(x, 1.2*y)", "z = 1.2·y = 1.2·50 = 60 mm", "This is the greater of two values; the other is x = 50 mm."},
		{5, 9, "max(x, min(x + 1, y))", "z = x + 1 = 5 + 1 = 6 mm", "This is at least x = 5 mm and at most y = 9 mm."},
		{5, 9, "2*min(x + 1, y)", "z = 2·(x + 1) = 2·(5 + 1) = 12 mm", "The formula takes x + 1 = 6 mm, as that is less than y = 9 mm."},
		{5, 9, "x + max(3*y, 30)", "z = x + 30 = 5 + 30 = 35 mm", "The least value allowed, 30, stands for 3·y = 27."},
	} {
		line := stepped(t, c.x, c.y, c.source)
		w := line.Working(lang.EN)
		assert.Equal(t, c.line, written(w), c.source)
		assert.Equal(t, c.says, plain(w.Branch), c.source)
		assert.Equal(t, c.says == "" || strings.Contains(c.says, "of two values"), w.Limits.Empty(), c.source)
		assert.Regexp(t, `m(in|ax)\(`, written(line.WholeWorking(lang.EN)))
	}
}

func TestTheBranchTakenHasTheFormulasValue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x, y := rapid.IntRange(-20, 20).Draw(t, "x"), rapid.IntRange(1, 20).Draw(t, "y")
		line := stepped(t, float64(x), float64(y), "max(min(x, y), min(0.5*(x + y), 3 - max(x, 2, y/2))) - min(4, when(x > 0, max(x, 7 - y), y))")
		applied, _ := line.Formula.Applied(line.Operands(nil))
		assert.InDelta(t, line.Num, applied.Eval(line.Operands(nil)), 1e-9)
	})
}

func TestOnlyACheckWithNothingToLimitIsIdle(t *testing.T) {
	for condition, idle := range map[string]bool{
		"x <= y": true, "abs(x)/y <= 0.04": true, "y >= x": false, "0 <= y": false, "x == 0": false, "y <= 5": false, "x <= y and y <= 5": false, "x < 0": false,
	} {
		assert.Equal(t, idle, checked(t, unit.None, 0, 4, condition).Idle(), condition)
	}
}

func TestAnOverruledFormulaCanBeWorked(t *testing.T) {
	assert.Equal(t, "z = x/y = 1/2 = 0.5 mm", written(stepped(t, 1, 2, "min(1.8, max(1, x/y))").Unlimited().Working(lang.EN)))
	for _, source := range []string{"max(0.1, x/y)", "max(x, y)", "x + max(y, 30)"} {
		assert.Nil(t, stepped(t, 1, 2, source).Unlimited(), source)
	}
}
