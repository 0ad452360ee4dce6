package kinematics

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// ratioRemedy says why the ratios fail and what to change. It is worded only if they do.
func (t *task) ratioRemedy(s *sheet.Sheet, v *variant) func() lang.Text {
	return func() lang.Text {
		whole := t.whole
		if gap := t.gap(); t.twoSpeed() && gap > whole.limit.high/whole.limit.low {
			return speedsTooFarApart.With(lang.Num(gap), whole.limit, lang.Num(whole.limit.high/whole.limit.low))
		}
		pins := t.ratioPins(s)
		reach := t.reach(whole.limit, len(t.open))
		if len(pins) > 0 && (reach.holds(v.total) || !t.byMotor && t.servesUnpinned(s)) {
			return pinsBlockSplit.With(lang.Join("; ", pins...), lang.Num(v.total))
		}
		why := totalOutOfReach
		if reach.holds(v.total) {
			why = totalAtTheEdge
		}
		return lang.Join(" ", why.With(lang.Num(v.total), reach), t.layoutRemedy(v.total, v.total*v.total > reach.low*reach.high))
	}
}

// gap is how many times the machine's two speeds differ, and 1 if it has one.
func (t *task) gap() float64 {
	if !t.twoSpeed() {
		return 1
	}
	return t.trial.Of(outSpeed) / t.trial.Of(lowOutSpeed)
}

// reach is the range of total ratios of a reducer with so many open drives, the layout's own first.
func (t *task) reach(reducer span, open int) span {
	reducer.high /= t.gap() // both gears must lie within the range
	for i := range open {
		if i < len(t.open) {
			reducer = reducer.times(t.ranges[t.open[i].number-1].limit)
		} else {
			reducer = reducer.times(openSpan)
		}
	}
	return reducer
}

// ratioPins words the inputs that narrow the choice of ratios.
func (t *task) ratioPins(s *sheet.Sheet) []lang.Phrase {
	quantities := []*sheet.Quantity{motorName, syncSpeed, motorSpeed, t.reducer[0].own(lowRatio)}
	for i := range t.stages {
		quantities = append(quantities, t.stages[i].q.ratio)
	}
	var pins []lang.Phrase
	for _, q := range quantities {
		if v, ok := s.Input(q); ok {
			pins = append(pins, &sheet.Line{Sheet: s, Q: q, Value: v, Supplied: true})
		}
	}
	return pins
}

// servesUnpinned reports whether the layout would do with a free choice of motor and ratios.
func (t *task) servesUnpinned(s *sheet.Sheet) bool {
	freed, sh := *t, t.shape
	freed.motor, freed.sync, freed.speed, sh.pinned, sh.lowPinned = nil, 0, 0, 0, false
	sh.longChains = false
	freed.start(s, sh)
	defer freed.trial.Close()
	_, chosen := freed.compare()
	return chosen.grade != failing
}

// layoutRemedy lists the changes of layout that would reach a total ratio.
func (t *task) layoutRemedy(total float64, tooHigh bool) lang.Text {
	whole, open := t.reducer[0].element, len(t.open)
	var changes, suitable []lang.Phrase
	for _, e := range elements() {
		if e.isReducer() && e != whole && e.id != gearbox && !t.twoSpeed() && t.reach(e.usual, open).holds(total) {
			suitable = append(suitable, e.label)
		}
	}
	if tooHigh && t.reach(t.whole.limit, open+1).holds(total) {
		changes = append(changes, addOpenDrive)
	}
	if !tooHigh && open > 0 && t.reach(t.whole.limit, open-1).holds(total) {
		changes = append(changes, dropOpenDrive)
	}
	if len(suitable) > 0 {
		changes = append(changes, takeOtherReducer.With(lang.Join(", ", suitable...)))
	}
	switch {
	case len(changes) > 0:
	case tooHigh:
		changes = append(changes, checkSpeedTooLow)
	default:
		changes = append(changes, checkSpeedTooHigh)
	}
	all := lang.Of(changes[0])
	for _, change := range changes[1:] {
		all = lang.T("{0} або {1}", "{0}, or {1}").With(all, change)
	}
	return lang.Join("", lang.Capital(all), lang.Plain("."))
}
