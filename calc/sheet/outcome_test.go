package sheet_test

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// worked is the result of a sheet that has x and y, and a condition "c" for judge to use.
func worked(t require.TestingT, u *unit.Unit, x, y float64, judge func(s *sheet.Sheet, c *sheet.Quantity)) *sheet.Result {
	terms := new(sheet.Terms)
	first, second := terms.Input("x", "x", u, "ікс", "ex").Signed(), terms.Input("y", "y", u, "ігрек", "wye")
	condition := terms.Condition("c", "міцність", "strength", lang.Text{})
	result, faults := (&sheet.Method{Terms: terms, Form: sheet.Form(), Work: func(s *sheet.Sheet) {
		s.Assume(first, x)
		s.Assume(second, y).Between(1, 1000)
		judge(s, condition)
	}}).Run(nil)
	require.Empty(t, faults)
	return result
}

func checked(t require.TestingT, u *unit.Unit, x, y float64, condition string) *sheet.Line {
	return worked(t, u, x, y, func(s *sheet.Sheet, c *sheet.Quantity) { s.Check(c, condition) }).Verdict("c")
}

func plain(text lang.Text) string { return strings.ReplaceAll(text.In(lang.EN), "\u00a0", " ") }

func TestAMarginIsMeasuredFromTheLimitItself(t *testing.T) {
	for _, c := range []struct {
		unit            *unit.Unit
		x, y            float64
		condition, want string
	}{
		{unit.MPa, 664.3, 655.7, "x <= 1.05*y", "holds: overloaded by 1.3 %, and 5 % is allowed"},
		{unit.MPa, 540, 600, "x <= 1.05*y", "holds with 10 % in hand"},
		{unit.MPa, 600, 600, "x <= 1.05*y", "holds"},
		{unit.MPa, 675, 600, "x <= 1.05*y", "fails: overloaded by 12.5 %, and 5 % is allowed"},
		{unit.MPa, 105.02, 100, "x <= 1.05*y", "fails: overloaded by 5.02 %, and 5 % is allowed"},
		{unit.MPa, 88, 100, "x >= 0.8*y", "holds: 12 % below the limit, and 20 % is allowed"},
		{unit.MPa, 103, 100, "x >= 0.8*y", "holds"},
		{unit.Percent, 110.7, 112, "x <= y", "holds: overloaded by 10.7 %, and 12 % is allowed"},
		{unit.Percent, 90, 112, "x <= y", "holds with 10 % in hand"},
		{unit.Percent, 1, 4, "x <= y", "holds: off by 1 %, and 4 % is allowed"},
		{unit.Percent, 6, 4, "x <= 4", "fails: off by 6 %, and 4 % is allowed"},
		{unit.None, 4.04, 4, "abs(x - y)/y <= 0.04", "holds: off by 1 %, and 4 % is allowed"},
		{unit.None, 4, 4, "abs(x - y)/y <= 0.04", "holds"},
		{unit.None, 12, 20, "8 <= x <= y", "holds"},
		{unit.None, 22, 20, "8 <= x <= y", "fails: 10 % past the limit"},
		{unit.None, -0.3, 1, "abs(x) <= y", "holds"},
		{unit.MM, 30, 40, "x <= 1.5*y", "holds with 50 % in hand"},
		{unit.None, 3, 2, "x >= y", "holds with 50 % in hand"},
	} {
		assert.Equal(t, c.want, plain(checked(t, c.unit, c.x, c.y, c.condition).Outcome()), "%s at %v, %v", c.condition, c.x, c.y)
	}
}

func TestAnAllowanceMovesTheRankButNotTheReserve(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x, y := rapid.Float64Range(100, 900).Draw(t, "x"), rapid.Float64Range(100, 900).Draw(t, "y")
		check := checked(t, unit.MPa, x, y, "x <= 1.05*y")
		reserve, _ := check.Reserve()
		margin, _ := check.Margin()
		assert.InDelta(t, 1-x/y, reserve, 1e-9)
		assert.InDelta(t, 1-x/(1.05*y), margin, 1e-9)
		if math.Abs(x/y-1) > 0.001 {
			assert.Equal(t, x < y, strings.Contains(plain(check.Outcome()), "in hand"))
			assert.Equal(t, x > y && check.On(), check.Tolerated())
		}
	})
}

func TestAConclusionNamesWhatIsUnmet(t *testing.T) {
	conclusion := func(y float64, more func(*sheet.Sheet, *sheet.Quantity)) string {
		return plain(worked(t, unit.MM, 1, y, func(s *sheet.Sheet, c *sheet.Quantity) { s.Check(c, "x <= y"); more(s, c) }).Conclusion())
	}
	heeded := func(s *sheet.Sheet, c *sheet.Quantity) { s.Advise(c, "x < y") }
	assert.Equal(t, "All checks pass", conclusion(2, heeded))
	assert.Equal(t, "Checks pass; the advice “strength” is not met", conclusion(1, heeded))
	assert.Equal(t, "Checks pass; warnings: 1", conclusion(2000, heeded), "y is outside its range")
	assert.Equal(t, "Checks pass; advice not met: 2; warnings: 1", conclusion(1, func(s *sheet.Sheet, c *sheet.Quantity) {
		heeded(s, c)
		heeded(s, c)
		s.Warn(lang.T("Увага.", "Mind."))
	}))
}
