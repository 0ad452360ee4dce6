package kinematics

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// workRatios writes out the chosen variant's split.
func (k *kinematics) workRatios(s *sheet.Sheet, t *task, chosen *variant, remedy func() lang.Text) {
	s.Heading(lang.T("Розподіл передатного числа", "Split of the ratio"))
	s.Step(totalRatio, "n_motor/n_out").Headline()
	workOpenGuess(s, t, chosen.total)
	s.Step(reducerGuess, "u_total/u_flex_0")

	var names []string
	for i := range k.reducer {
		st := &k.reducer[i]
		workGear(s, st, &chosen.split, names)
		names = append(names, st.name("u"))
		s.Bind(names[i], st.ratio)
		if len(k.reducer) > 1 {
			checkRatio(s, st.ratio, st.own(stageLimit), st.own(stageUsual), st.link, remedy)
		}
	}
	whole := k.reducer[0].element
	s.Bind("u", s.Step(reducerRatio, strings.Join(names, "*")))
	allPinned := !slices.ContainsFunc(k.reducer, func(st stage) bool { return !st.ratio.Supplied })
	if holdToLimits(s, reducerLimit, whole.limit, allPinned, remedy) {
		s.Advise(reducerUsual, whole.usual.condition)
	}
	open := k.workOpenDrives(s, t, remedy)
	if k.twoSpeed() {
		workLowGear(s, &k.reducer[0], chosen.ownLow, open, remedy)
	}
}

func mend(check *sheet.Line, remedy func() lang.Text) *sheet.Line {
	if check.Failed() {
		check.Mend(remedy())
	}
	return check
}

// checkRatio holds a ratio to its limits, and warns of one that is merely unusual.
func checkRatio(s *sheet.Sheet, ratio *sheet.Line, limit, usual *sheet.Quantity, of *link, remedy func() lang.Text) {
	s.Bind("u", ratio)
	if holdToLimits(s, limit, of.limit, ratio.Supplied, remedy) && !of.usual.holds(ratio.Num) {
		s.Advise(usual, of.usual.condition)
	}
}

// holdToLimits only warns of a pinned ratio, as of any pin outside its range.
func holdToLimits(s *sheet.Sheet, q *sheet.Quantity, limits span, pinned bool, remedy func() lang.Text) bool {
	if pinned {
		return s.Advise(q, limits.condition).On()
	}
	return mend(s.Check(q, limits.condition), remedy).On()
}

func workOpenGuess(s *sheet.Sheet, t *task, total float64) {
	line := s.Assume(openGuess, t.guessOpen(total))
	switch free := float64(t.freeOpen); {
	case t.open == 0:
		line.Because(lang.T("Поза редуктором передач немає.", "There is no drive outside the reducer."))
	case t.freeOpen == 0:
		line.Because(lang.T("Передатні числа цих передач прийнято заздалегідь.", "These drives' ratios are taken beforehand."))
	case line.Supplied || line.Num == t.usualOpen():
		line.Between(t.openReach().low, t.pinnedOpen*math.Pow(2.5, free))
	default:
		line.Because(lang.T("Зі звичайним значенням {0} передатне число редуктора вийшло б за рекомендовані межі {1}.",
			"With the usual {0} the reducer's ratio would be outside the recommended {1}.").With(lang.Num(t.usualOpen()), t.reducer[0].element.usual))
	}
}

// over divides by every divisor.
func over(dividend string, divisors []string) string {
	switch len(divisors) {
	case 0:
		return dividend
	case 1:
		return dividend + "/" + divisors[0]
	}
	return dividend + "/(" + strings.Join(divisors, "*") + ")"
}

func workGear(s *sheet.Sheet, st *stage, sp *split, before []string) {
	q, series, taken := st.own(stageRatio), st.series(), sp.gears[st.position]
	source := st.rule
	if source == "" {
		source = over("u_reducer_0", before)
	}
	round := series.Nearest
	if sp.searched && !s.Has(q) {
		reading := series.Nearest(taken)
		if reading.Value != taken {
			reading = catalogs.Reading{Value: taken}
		}
		round = func(float64) catalogs.Reading { return reading }
	}
	st.ratio = s.Round(q, source, round).Between(st.usual.low, st.usual.high)
	if st.rule != "" && st.element.row.Confidence == catalogs.Recalled {
		st.ratio.Pick.Reading.Recalled = true
	}
	switch {
	case sp.ownStage == st.position+1:
		st.ratio.Because(notStandard)
	case series.Nearest(st.ratio.Pick.Exact).Value != taken:
		st.ratio.Because(lang.T("З цим стандартним значенням привід найкраще наближається до заданої частоти обертання в допустимих межах передатних чисел.",
			"With this standard value the drive comes nearest to the output speed within the limits of its ratios."))
	case st.kind == worm && st.element.id == "worm-cylindrical-2":
		st.ratio.Because(lang.T("Це значення рекомендовано для такого передатного числа редуктора.", "This value is recommended for such a ratio of the reducer."))
	default:
		st.ratio.Because(nearestStandard)
	}
}

var (
	nearestStandard = lang.T("Це найближче значення стандартного ряду.", "This is the nearest standard value.")
	notStandard     = lang.T("Стандартні значення не дають заданої частоти обертання з точністю 4 %, тому беремо нестандартне.",
		"No standard value gives the speed within 4 %, so one outside the series is taken.")
)

// workOpenDrives lets the drives that are not pinned share the rest equally,
// and gives the names of all the open drives' ratios.
func (k *kinematics) workOpenDrives(s *sheet.Sheet, t *task, remedy func() lang.Text) []string {
	known := []string{"u_reducer"}
	take := func(st *stage, ratio *sheet.Line) {
		st.ratio = ratio.Between(openSpan.low, openSpan.high)
		known = append(known, st.name("u"))
		s.Bind(st.name("u"), ratio)
		checkRatio(s, ratio, st.own(stageLimit), st.own(stageUsual), st.link, remedy)
	}
	for i := range k.stages {
		switch st := &k.stages[i]; {
		case st.kind == coupling:
			st.ratio = s.State(st.own(couplingRatio), sheet.Number(1)).InTable()
		case st.isOpen() && t.ratios[i] > 0:
			take(st, s.Derive(st.own(stageRatio), root(over("u_total", known), t.open+1-len(known))))
		}
	}
	for i := range k.stages {
		if st := &k.stages[i]; st.ratio == nil {
			take(st, s.Derive(st.own(stageRatio), root(over("u_total", known), t.open+1-len(known))))
		}
	}
	return known[1:]
}

func root(source string, degree int) string {
	switch degree {
	case 1:
		return source
	case 2:
		return "sqrt(" + source + ")"
	case 3:
		return "cbrt(" + source + ")"
	}
	return "(" + source + ")^(1/" + strconv.Itoa(degree) + ")"
}

func workLowGear(s *sheet.Sheet, st *stage, ownRatio bool, open []string, remedy func() lang.Text) {
	q := st.own(lowRatio)
	if ownRatio {
		st.lowRatio = s.Round(q, over("n_motor", append([]string{"n_low"}, open...)), sheet.Up(ownRatioStep)).Because(notStandard)
	} else {
		st.lowRatio = s.Round(q, "u_reducer*n_out/n_low", st.series().Nearest).Because(nearestStandard)
	}
	if low := st.lowRatio.Between(st.usual.low, st.usual.high); low.Supplied && st.ratio.Supplied && low.Num <= st.ratio.Num {
		sheet.Refuse(lang.T("передатне число нижчої передачі {0} має бути більшим, ніж вищої: {1}", "the low gear's ratio {0} must be above the high gear's, {1}").
			With(low, st.ratio), low, st.ratio)
	}
	checkRatio(s, st.lowRatio, st.own(lowLimit), st.own(lowUsual), st.link, remedy)
}
