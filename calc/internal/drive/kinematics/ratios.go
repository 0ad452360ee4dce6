package kinematics

import (
	"cmp"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// workRatios writes out the chosen variant's split.
func (k *kinematics) workRatios(s *rows.Sheet, t *task, chosen *variant, remedy func() lang.Text) {
	s.Heading(lang.T("Розподіл передатного числа", "Split of the ratio"))
	s.Work(totalRatio).Headline()
	t.workOpenGuess(s, chosen)
	s.Work(reducerGuess)
	order, _ := k.gearOrder(k.shape.pinned)
	for _, st := range order {
		if t.workGear(s, st, &chosen.split); len(k.reducer) > 1 {
			checkRatio(s, st.q, remedy)
		}
	}
	if mend(s.Work(reducerRatio, reducerLimit), remedy).On() {
		s.Work(reducerUsual)
	}
	t.workOpenDrives(s, chosen, remedy)
	if k.twoSpeed() {
		t.workLowGear(s, chosen.ownLow)
		checkRatio(s, k.low, remedy)
	}
}

func mend(check *sheet.Line, remedy func() lang.Text) *sheet.Line {
	if check.Failed() {
		check.Mend(remedy())
	}
	return check
}

// checkRatio holds a ratio to its limits, and warns of one that is merely unusual.
// Advice that holds is shown only where it is the project's own.
func checkRatio(s *rows.Sheet, q ratioQuantities, remedy func() lang.Text) {
	if !mend(s.Work(q.limit), remedy).On() {
		return
	}
	if before := s.Mark(); s.Work(q.usual).On() && s.OwnFormula(q.usual) == nil {
		s.Rewind(before)
	}
}

func (t *task) workOpenGuess(s *rows.Sheet, chosen *variant) {
	high := 1.0
	for _, st := range t.open {
		if high *= cmp.Or(t.pinOf(st), t.highGuess(st)); t.pinOf(st) > 0 {
			s.Tell(st.q.ratio, sheet.Number(t.pinOf(st)))
		}
	}
	line := s.Work(openGuess)
	usual := line.Pick.Auto.Num
	rows.Amend(line, catalogs.Reading{Value: chosen.guess}, lang.Text{}).Pick.Auto.Num = chosen.guess
	switch {
	case len(t.open) == 0:
		line.Because(noOpenDrive)
	case t.freeOpen == 0:
		line.Because(openDrivesPinned)
	case t.sharesEvenly() && !line.Supplied:
		line.Because(t.whyEven())
	case line.Supplied || line.Num == usual:
		line.Between(t.openReach().low, high)
	default:
		line.Because(guessMoved.With(lang.Num(usual), t.whole.usual))
	}
}

func (t *task) highGuess(st *stage) float64 {
	if usual := t.openRanges(st).usual; usual != openSpan {
		return usual.high
	}
	return highOpenRatio
}

// whyEven gives the ranges that the total is shared within.
func (t *task) whyEven() lang.Text {
	var ranges []lang.Phrase
	for i := range t.stages {
		if st := &t.stages[i]; st.kind != coupling && t.pins[i] == 0 {
			ranges = append(ranges, lang.T("для {0} {1}", "{1} for that {0}").With(st.of, st.customary()))
		}
	}
	why := sharedEvenly.With(lang.Join(", ", ranges...))
	if st := t.besideDrum(); t.wheelBound && t.pinOf(st) == 0 {
		return lang.Join(" ", why, wheelNearDrum.With(st.of, t.envelope))
	}
	return why
}

func (t *task) workGear(s *rows.Sheet, st *stage, sp *split) {
	series, taken := st.series(), sp.gears[st.position]
	if sp.searched && t.pinOf(st) == 0 {
		reading := series.Nearest(taken)
		if reading.Value != taken {
			reading = catalogs.Reading{Value: taken}
		}
		st.ratio = s.WorkRounded(st.q.ratio, func(float64) catalogs.Reading { return reading })
	} else {
		st.ratio = s.Work(st.q.ratio)
	}
	advise(st.ratio, t.ranges[st.number-1])
	switch {
	case sp.ownStage == st.position+1:
		st.ratio.Because(notStandard.With(lang.Exact(t.tolerance)))
	case series.Nearest(st.ratio.Pick.Exact).Value != taken:
		st.ratio.Because(bestForSpeed)
	case st.kind == worm && st.element.id == wormCylindrical && t.likes.shares[wormCylindrical] == nil:
		st.ratio.Because(recommendedForReducer)
	default:
		st.ratio.Because(nearestStandard)
	}
}

// advise gives a ratio its recommended range.
func advise(ratio *sheet.Line, r ranges) *sheet.Line { return ratio.Between(r.usual.low, r.usual.high) }

// workOpenDrives writes the couplings and the pinned drives, and then those that share the rest.
func (t *task) workOpenDrives(s *rows.Sheet, chosen *variant, remedy func() lang.Text) {
	work := func(st *stage, ratio *sheet.Line) {
		st.ratio = advise(ratio, t.ranges[st.number-1])
		checkRatio(s, st.q, remedy)
	}
	for i := range t.stages {
		switch st := &t.stages[i]; {
		case st.kind == coupling:
			st.ratio = s.State(st.own(couplingRatio), sheet.Number(1)).InTable()
		case st.isOpen() && t.pinOf(st) > 0:
			work(st, s.Work(st.q.ratio))
		}
	}
	for i, st := range t.free() {
		if !t.sharesEvenly() || i == t.freeOpen-1 {
			work(st, s.Work(st.q.ratio))
			continue
		}
		level := func(float64) catalogs.Reading { return catalogs.Reading{Value: chosen.ratios[st.number-1]} }
		work(st, s.WorkRounded(st.q.ratio, level).Because(openLevelled))
	}
}

func (t *task) workLowGear(s *rows.Sheet, ownRatio bool) {
	st, off, reason := &t.reducer[0], 0.0, nearestStandard
	if ownRatio {
		off, reason = 1, notStandard.With(lang.Exact(t.tolerance))
	}
	s.Tell(lowOffSeries, sheet.Number(off))
	st.lowRatio = advise(s.Work(t.low.ratio), t.lowRanges).Because(reason)
	if low := st.lowRatio; low.Supplied && st.ratio.Supplied && low.Num <= st.ratio.Num {
		sheet.Refuse(lowRatioNotHigher.With(low, st.ratio), low, st.ratio)
	}
}
