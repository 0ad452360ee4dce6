package kinematics

import (
	"slices"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// showVariants sets the variants side by side, and says why each of the others lost.
func (t *task) showVariants(s *sheet.Sheet, variants []variant, chosen *variant) {
	s.Say(lang.T("Порівнюємо двигуни з різними синхронними частотами. Швидший двигун дешевший і зазвичай легший, але потребує більших передатних чисел.",
		"Motors of different synchronous speeds are compared. A faster one is cheaper and usually lighter, but needs larger ratios."))
	if !chosen.priced() {
		s.Say(lang.T("Даних про масу, розміри й вартість цих двигунів немає, тому перевагу віддаємо вищій синхронній частоті.",
			"There are no figures for these motors' mass, size or cost, so the higher synchronous speed is preferred."))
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
			of(st.own(stageRatio), func(v *variant) float64 { return lang.Round(t.ratio(&v.split, st), 3) })
		}
	}
	if t.twoSpeed() {
		of(t.reducer[0].own(lowRatio), func(v *variant) float64 { return v.low })
	}
	if t.freeOpen == 0 {
		of(speedMiss, func(v *variant) float64 { return sheet.Near(0.1)(v.miss).Value })
	}
	return table
}

func (t *task) whyChosen(v *variant) lang.Text {
	switch {
	case v.grade == failing:
		return lang.T("Жоден варіант не задовольняє всіх умов; цей до них найближчий.", "No variant meets every condition; this one comes nearest.")
	case v.grade >= offSeries:
		return lang.T("Зі стандартними передатними числами не підходить жоден варіант, тому беремо найшвидший із двигунів, з якими передатні числа найсприятливіші.",
			"No variant works with standard ratios, so the fastest of the motors that give the best ratios is taken.")
	case v.grade == withinLimits:
		return lang.T("У рекомендовані межі не вкладається жоден придатний варіант, тому беремо найшвидший двигун, з яким передатні числа допустимі.",
			"No workable variant lies in the recommended ranges, so the fastest motor whose ratios are within the limits is taken.")
	case v.priced():
		return lang.T("Це найдешевший із варіантів, у яких усі передатні числа лежать у рекомендованих межах.",
			"This is the cheapest variant whose ratios all lie in their recommended ranges.")
	}
	return lang.T("Це найшвидший із двигунів, з якими всі передатні числа лежать у рекомендованих межах.",
		"This is the fastest motor with which all the ratios lie in their recommended ranges.")
}

func (t *task) whyLost(v, chosen *variant) lang.Text {
	var reason lang.Text
	switch {
	case t.overloaded(v) && !t.overloaded(chosen):
		reason = lang.T("його завантаження становило б {0}", "its load would be {0}").With(unit.Percent.Amount(v.load))
	case v.grade == failing || v.grade > chosen.grade:
		reason = t.flaw(v)
	case v.motor.Sync > chosen.motor.Sync:
		return lang.T("Варіант із двигуном {0} теж придатний, але потребує більшого передатного числа: {1} проти {2}.",
			"The variant with the motor {0} would also serve, but needs a larger ratio: {1} against {2}.").With(v.label(), lang.Num(v.total), lang.Num(chosen.total))
	case v.grade < chosen.grade:
		return lang.T("Варіант із двигуном {0} теж придатний і має сприятливіші передатні числа.",
			"The variant with the motor {0} would also serve, and with better ratios.").With(v.label())
	case v.priced() && v.power == chosen.power:
		reason = lang.T("цей двигун дорожчий (відносна вартість {0} проти {1})", "that motor is dearer (relative cost {0} against {1})").
			With(lang.Num(v.motor.Cost), lang.Num(chosen.motor.Cost))
	default:
		reason = lang.T("цей двигун тихохідніший, а передатні числа прийнятні й зі швидшим", "that motor is slower, and a faster one gives acceptable ratios")
	}
	return lang.T("Варіант із двигуном {0} відхиляємо: {1}.", "The variant with the motor {0} is dropped: {1}.").With(v.label(), reason)
}

// flaw names what keeps a variant from the recommended grade.
func (t *task) flaw(v *variant) lang.Text {
	bounds := lang.T("{0} {1} виходить за рекомендовані межі {2}", "the {0}, {1}, is outside the recommended {2}")
	pick := func(usual, _ span) span { return usual }
	switch {
	case v.grade == offSeries:
		return lang.T("стандартні передатні числа не дають заданої частоти обертання з точністю 4 %", "standard ratios do not give the output speed within 4 %")
	case v.grade == failing && v.excess == 0:
		return lang.T("частота обертання на виході відхиляється від заданої на {0}, а допустимо 4 %", "the output speed is {0} off, where 4 % is allowed").
			With(unit.Percent.Amount(lang.Round(max(v.miss, v.lowMiss), 3)))
	case v.grade == failing:
		bounds = lang.T("{0} {1} виходить за допустимі межі {2}", "the {0}, {1}, is outside the limits {2}")
		pick = func(_, limit span) span { return limit }
	}
	whole := t.reducer[0].element
	within := pick(whole.usual, whole.limit)
	if !within.holds(v.reducer) {
		return bounds.With(reducerRatio.Name, lang.Num(v.reducer), within)
	}
	if t.twoSpeed() && !within.holds(v.low) {
		return bounds.With(lowRatio.Name, lang.Num(v.low), within)
	}
	for i := range t.stages {
		st := &t.stages[i]
		judged := st.inReducer() || st.isOpen() && t.ratios[i] == 0
		if u, within := t.ratio(&v.split, st), pick(st.usual, st.limit); judged && !within.holds(u) {
			return bounds.With(st.own(stageRatio).Name, lang.Num(u), within)
		}
	}
	panic("a variant was marked down for no flaw")
}
