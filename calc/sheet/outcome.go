package sheet

import (
	"math"
	"slices"

	"pryvid/calc/formula"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// leastWorded is the share below which a percentage would read as zero.
const leastWorded = 0.0005

// bound also reads a limit in per cent: 4 % bounds a deviation, and 105 % is a full load with 5 % over.
func (l *Line) bound() formula.Bound {
	b := l.Formula.Bound(l.Operands(nil))
	if b.Kind != formula.OneSided || slices.ContainsFunc(l.Args, func(arg *Line) bool { return arg.Q.Unit != unit.Percent }) {
		return b
	}
	switch value, limit := b.Value/100, b.Limit/100; {
	case (b.Past < 0) != (value < limit):
		return b
	case limit > 1:
		return formula.Bound{Kind: formula.Overload, Past: value - 1, Allowed: limit - 1}
	case limit <= formula.WidestTolerance:
		return formula.Bound{Kind: formula.Deviation, Past: value, Allowed: limit}
	}
	return b
}

// Reserve is the margin to show: the share of the limit itself that is in hand,
// negative for an overload even if that is allowed. A deviation has none, and
// nor has a value within a range.
func (l *Line) Reserve() (share float64, ok bool) {
	b := l.bound()
	switch b.Kind {
	case formula.OneSided, formula.Overload:
		// A value of nought is not loaded at all.
		return 0 - b.Past, b.Past != -1
	case formula.Band:
		return -b.Past, !l.On()
	default:
		return 0, false
	}
}

// Tolerated is true of a condition that holds only thanks to its tolerance.
func (l *Line) Tolerated() bool { return l.On() && l.bound().Past >= leastWorded }

// Outcome words a check's or an advice's result with its margin.
func (l *Line) Outcome() lang.Text {
	verdict := lang.T("виконується", "holds")
	if !l.On() {
		verdict = lang.T("не виконується", "fails")
	}
	if b := l.bound(); b.Allowed > 0 && (b.Past >= leastWorded || !l.On()) {
		return lang.Join(": ", verdict, againstTolerance(b))
	}
	reserve, known := l.Reserve()
	percent := shown{100 * math.Abs(reserve), 2}
	switch {
	case !known || l.On() && reserve < leastWorded:
		return verdict
	case l.On():
		return lang.T("виконується із запасом {0}\u00a0%", "holds with {0}\u00a0% in hand").With(percent)
	case l.Role == RoleAdvice:
		return lang.T("не виконується: відхилення від рекомендованої межі {0}\u00a0%", "fails: {0}\u00a0% past the recommended limit").With(percent)
	}
	return lang.T("не виконується: межу порушено на {0}\u00a0%", "fails: {0}\u00a0% past the limit").With(percent)
}

func againstTolerance(b formula.Bound) lang.Text {
	const mostDigits = 6
	past, allowed := shown{100 * b.Past, 2}, shown{100 * b.Allowed, 3}
	if past.value >= 10 {
		past.digits++
	}
	// A narrow miss must not read "5 %, and 5 % is allowed".
	for b.Past > b.Allowed && past.digits < mostDigits && lang.Round(past.value, past.digits) <= lang.Round(allowed.value, allowed.digits) {
		past.digits++
	}
	wording := lang.T("відхилення {0}\u00a0%, допускається {1}\u00a0%", "off by {0}\u00a0%, and {1}\u00a0% is allowed")
	switch b.Kind {
	case formula.Overload:
		wording = lang.T("перевантаження {0}\u00a0%, допускається {1}\u00a0%", "overloaded by {0}\u00a0%, and {1}\u00a0% is allowed")
	case formula.Shortage:
		wording = lang.T("на {0}\u00a0% нижче межі, допускається {1}\u00a0%", "{0}\u00a0% below the limit, and {1}\u00a0% is allowed")
	default:
	}
	return wording.With(past, allowed)
}
