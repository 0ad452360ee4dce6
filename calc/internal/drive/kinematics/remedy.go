package kinematics

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// ratioRemedy says why the ratios fail and what to change. It is worded only if they do.
func (t *task) ratioRemedy(s *sheet.Sheet, v *variant) func() lang.Text {
	return func() lang.Text {
		whole := t.reducer[0].element
		if gap := t.outSpeed / t.lowSpeed; t.twoSpeed() && gap > whole.limit.high/whole.limit.low {
			return lang.T("Швидкості відрізняються в {0} раза, а коробка з передатними числами {1} дає щонайбільше {2}. Зблизьте швидкості.",
				"The speeds differ {0} times, and a gearbox with ratios of {1} gives {2} at most. Bring the speeds closer.").
				With(lang.Num(gap), whole.limit, lang.Num(whole.limit.high/whole.limit.low))
		}
		pins := t.ratioPins(s)
		reach := t.reach(whole.limit, t.open)
		if len(pins) > 0 && (reach.holds(v.total) || t.servesUnpinned()) {
			return lang.T("Із заданими значеннями ({0}) загальне передатне число {1} не вдається розподілити в допустимих межах. Змініть їх або поверніть автоматичний вибір.",
				"With the given values ({0}) the total ratio {1} cannot be split within the limits. Change or release them.").
				With(lang.Join("; ", pins...), lang.Num(v.total))
		}
		why := lang.T("Потрібне загальне передатне число {0}, а ця схема забезпечує {1}.", "A total ratio of {0} is needed, and this layout gives {1}.")
		if reach.holds(v.total) {
			why = lang.T("Потрібне загальне передатне число {0} лежить на самому краю можливостей цієї схеми ({1}).", "The total ratio of {0} lies at the very edge of what this layout gives ({1}).")
		}
		return lang.Join(" ", why.With(lang.Num(v.total), reach), t.layoutRemedy(v.total, v.total*v.total > reach.low*reach.high))
	}
}

// reach is the range of total ratios of a reducer with some open drives.
func (t *task) reach(reducer span, open int) span {
	if t.twoSpeed() {
		// Both gears must lie within the range.
		reducer.high *= t.lowSpeed / t.outSpeed
	}
	return withOpen(reducer, open)
}

func withOpen(reducer span, open int) span {
	return span{low: reducer.low * math.Pow(openSpan.low, float64(open)), high: reducer.high * math.Pow(openSpan.high, float64(open))}
}

// ratioPins words the inputs that narrow the choice of ratios.
func (t *task) ratioPins(s *sheet.Sheet) []lang.Phrase {
	quantities := []*sheet.Quantity{motorName, syncSpeed, motorSpeed, t.reducer[0].own(lowRatio)}
	for i := range t.stages {
		quantities = append(quantities, t.stages[i].own(stageRatio))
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
func (t *task) servesUnpinned() bool {
	return t.without(func(t *task) {
		t.motor, t.sync, t.speed, t.lowRatio = nil, 0, 0, 0
		t.ratios, t.freeOpen, t.pinnedOpen = make([]float64, len(t.ratios)), t.open, 1
	}).grade != failing
}

// layoutRemedy lists the changes of layout that would reach a total ratio.
func (t *task) layoutRemedy(total float64, tooHigh bool) lang.Text {
	whole := t.reducer[0].element
	var changes, suitable []lang.Phrase
	for _, e := range elements() {
		if e.isReducer() && e != whole && e.id != gearbox && !t.twoSpeed() && withOpen(e.usual, t.open).holds(total) {
			suitable = append(suitable, e.label)
		}
	}
	if tooHigh && t.reach(whole.limit, t.open+1).holds(total) {
		changes = append(changes, lang.T("додайте пасову чи ланцюгову передачу", "add a belt or a chain"))
	}
	if !tooHigh && t.open > 0 && t.reach(whole.limit, t.open-1).holds(total) {
		changes = append(changes, lang.T("замініть одну передачу поза редуктором муфтою", "put a coupling in place of one drive outside the reducer"))
	}
	if len(suitable) > 0 {
		changes = append(changes, lang.T("візьміть інший редуктор (підійде {0})", "take another reducer (these suit: {0})").With(lang.Join(", ", suitable...)))
	}
	switch {
	case len(changes) > 0:
	case tooHigh:
		changes = append(changes, lang.T("перевірте швидкість на виході та її одиниці; якщо вона правильна, додайте кілька пасових чи ланцюгових передач",
			"check the output speed and its unit; if it is right, add several belts or chains"))
	default:
		changes = append(changes, lang.T("перевірте швидкість на виході та її одиниці; якщо вона правильна, приберіть передачі поза редуктором або візьміть швидший двигун",
			"check the output speed and its unit; if it is right, remove the drives outside the reducer or take a faster motor"))
	}
	all := lang.Of(changes[0])
	for _, change := range changes[1:] {
		all = lang.T("{0} або {1}", "{0}, or {1}").With(all, change)
	}
	return lang.Join("", lang.Capital(all), lang.Plain("."))
}
