package kinematics

import (
	"slices"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// showVariants sets the variants side by side, and says why each of the others lost.
func (t *task) showVariants(s *sheet.Sheet, variants []variant, chosen *variant) {
	s.Say(variantsCompared)
	if t.likes.even {
		s.Say(usualSpeeds)
	} else if !chosen.priced() {
		s.Say(motorsUnpriced)
	}
	s.Table(lang.T("Варіанти привода", "Variants of the drive"), func() sheet.Table { return t.variantTable(variants, chosen) })
	for i := range variants {
		if v := &variants[i]; v != chosen {
			s.Say(t.whyLost(v, chosen))
		}
	}
}

func (v *variant) priced() bool { return !v.custom && v.motor.Cost > 0 }

func (v *variant) label() lang.Text {
	if v.custom {
		return unit.RPM.Amount(v.motor.Sync)
	}
	return v.motor.Label()
}

func (t *task) variantTable(variants []variant, chosen *variant) sheet.Table {
	table := sheet.Table{Head: []lang.Phrase{lang.T("Двигун", "Motor")}}
	for i := range variants {
		if table.Head = append(table.Head, variants[i].label()); &variants[i] == chosen {
			table.Chosen = i + 1
		}
	}
	row := func(head lang.Phrase, cell func(*variant) float64) {
		cells := []lang.Phrase{head}
		for i := range variants {
			cells = append(cells, lang.Num(cell(&variants[i])))
		}
		table.Rows = append(table.Rows, cells)
	}
	of := func(q *sheet.Quantity, cell func(*variant) float64) { row(sheet.WithUnit(q.Symbol, q), cell) }
	of(motorPower, func(v *variant) float64 { return v.power })
	of(syncSpeed, func(v *variant) float64 { return v.motor.Sync })
	of(motorSpeed, func(v *variant) float64 { return v.speed })
	if chosen.priced() {
		row(lang.T("Маса, кг", "Mass, kg"), func(v *variant) float64 { return v.motor.Frame.Num("mass_kg") })
		row(lang.T("Довжина, мм", "Length, mm"), func(v *variant) float64 { return v.motor.Frame.Num("l30_length") })
		row(lang.T("Висота, мм", "Height, mm"), func(v *variant) float64 { return v.motor.Frame.Num("h31_height") })
		row(lang.T("Відносна вартість", "Relative cost"), func(v *variant) float64 { return v.motor.Cost })
	}
	if slices.ContainsFunc(variants, func(v variant) bool { return v.efficiency != chosen.efficiency }) {
		of(totalEfficiency, func(v *variant) float64 { return lang.Round(v.efficiency, 3) })
		of(motorLoad, func(v *variant) float64 { return lang.Round(v.load, 3) })
	}
	of(totalRatio, func(v *variant) float64 { return v.total })
	if len(t.reducer) > 1 {
		of(reducerRatio, func(v *variant) float64 { return v.reducer })
	}
	for i := range t.stages {
		if st := &t.stages[i]; st.kind != coupling {
			of(st.q.ratio, func(v *variant) float64 { return lang.Round(v.ratios[i], 3) })
		}
	}
	if t.twoSpeed() {
		of(t.low.ratio, func(v *variant) float64 { return v.low })
	}
	if t.freeOpen == 0 {
		of(speedMiss, func(v *variant) float64 { return sheet.Near(0.1)(v.miss).Value })
	}
	return table
}

func (t *task) whyChosen(v *variant, variants []variant) lang.Text {
	var grounds [byCost + 1]bool
	for i := range variants {
		if other := &variants[i]; other != v {
			_, why := t.against(v, other)
			grounds[why] = true
		}
	}
	switch {
	case v.grade == failing:
		return nearestMiss
	case !t.favours(v):
		return noUsualSpeed
	case grounds[byMiddles]:
		return nearestMiddles
	case t.likes.even && v.grade == recommended:
		return usualRecommended
	case t.likes.even:
		return usualWithinLimits
	case v.grade >= offSeries:
		return fastestOffSeries
	case v.grade == withinLimits:
		return fastestWithinLimits
	case v.priced():
		return cheapestRecommended
	}
	return fastestRecommended
}

func (t *task) whyLost(v, chosen *variant) lang.Text {
	var reason lang.Text
	wins, why := t.against(v, chosen) // it can win only against a pinned motor
	switch {
	case v.stalls && !chosen.overloaded:
		reason = torqueTooLow
	case v.overloaded && !chosen.overloaded:
		reason = lang.T("його завантаження становило б {0}", "its load would be {0}").With(unit.Percent.Amount(v.load))
	case !wins && why == bySliding:
		reason = slidesFast.With(unit.MPerS.Amount(lang.Round(v.sliding, 3)), unit.MPerS.Amount(t.likes.sliding))
	case v.grade == failing || v.grade > chosen.grade || !wins && why == byProportions:
		reason = t.flaw(v)
	case !wins && why == bySpeed && v.motor.Sync > chosen.motor.Sync:
		reason = motorTooFast.With(lang.Num(v.total), lang.Num(chosen.total))
	case !wins && why == bySpeed:
		reason = motorTooSlow
	case !wins && why == byMiddles:
		reason = furtherFromMiddles
	case wins && why == byMiddles:
		return servesWithBetterRatios.With(v.label())
	case v.motor.Sync > chosen.motor.Sync:
		return servesWithLargerRatio.With(v.label(), lang.Num(v.total), lang.Num(chosen.total))
	case v.grade < chosen.grade:
		return servesWithBetterRatios.With(v.label())
	case v.priced() && v.power == chosen.power:
		reason = motorDearer.With(lang.Num(v.motor.Cost), lang.Num(chosen.motor.Cost))
	default:
		reason = motorSlower
	}
	return variantDropped.With(v.label(), reason)
}

// flaw names what keeps a variant from the recommended grade.
func (t *task) flaw(v *variant) lang.Text {
	bounds := outsideUsual
	pick := func(r ranges) span { return r.usual }
	switch {
	case v.grade == offSeries:
		return standardRatiosMiss.With(lang.Exact(t.tolerance))
	case v.grade == failing && v.excess == 0:
		return speedOff.With(unit.Percent.Amount(lang.Round(max(v.miss, v.lowMiss), 3)), lang.Exact(t.tolerance))
	case v.grade == failing:
		bounds = outsideLimits
		pick = func(r ranges) span { return r.limit }
	}
	if within := pick(t.whole); !within.holds(v.reducer) {
		return bounds.With(reducerRatio.Name, lang.Num(v.reducer), within)
	}
	if within := pick(t.lowRanges); t.twoSpeed() && !within.holds(v.low) {
		return bounds.With(lowRatio.Name, lang.Num(v.low), within)
	}
	for i := range t.stages {
		st := &t.stages[i]
		judged := st.inReducer() || st.isOpen() && t.pins[i] == 0
		if u, within := v.ratios[i], pick(t.ranges[i]); judged && !within.holds(u) {
			return bounds.With(st.q.ratio.Name, lang.Num(u), within)
		}
	}
	return ratiosUnfit
}
