package kinematics

import (
	"strconv"
	"strings"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func pickEfficiency(s *sheet.Sheet, q *sheet.Quantity, row *catalogs.Row) *sheet.Line {
	return s.Pick(q, row.Read("eta_default")).Between(row.Num("eta_min"), row.Num("eta_max"))
}

func (k *kinematics) workEfficiency(s *sheet.Sheet, chosen *variant) {
	s.Heading(lang.T("ККД привода і потрібна потужність", "Efficiency and required power"))
	factors := make([]string, len(k.stages))
	for i := range k.stages {
		st := &k.stages[i]
		ratio := chosen.gears[st.position]
		st.efficiency = pickEfficiency(s, st.own(stageEfficiency), catalogs.Efficiency(st.kind, ratio))
		if st.kind == worm {
			st.efficiency.Because(lang.T("ККД черв’ячної передачі відповідає її передатному числу {0}, прийнятому далі.",
				"A worm gear's efficiency goes by its ratio, {0}, which is taken below.").With(lang.Num(ratio)))
		}
		factors[i] = st.name("eta")
		s.Bind(factors[i], st.efficiency)
	}
	pickEfficiency(s, bearingEfficiency, catalogs.Efficiency("bearings", 0))
	s.Say(lang.T("Кожен вал, крім вала двигуна, обертається в одній парі підшипників.", "Every shaft but the motor's runs in one pair of bearings."))
	source := strings.Join(factors, "*") + "*eta_bearing"
	if len(factors) > 1 {
		source += "^" + strconv.Itoa(len(factors))
	}
	s.Step(totalEfficiency, source)
	s.Step(neededPower, "P_out/eta")
}

func (k *kinematics) workMotor(s *sheet.Sheet, t *task, variants []variant, chosen *variant) {
	s.Heading(lang.T("Вибір електродвигуна", "Choice of the motor"))
	if s.Has(motorSeries) || !chosen.custom && chosen.motor.Series == t.series {
		s.Given(motorSeries)
	}
	givens(s, syncSpeed)
	s.Given(maxLoad)

	// A pinned pick still shows what the product would take in its place.
	byPower, byName, bySpeed := chosen, chosen, chosen
	if t.power > 0 {
		byPower = t.without(func(t *task) { t.power = 0 })
	}
	if s.Has(motorName) {
		byName = t.without(func(t *task) { t.motor, t.custom = nil, false })
	}
	if t.speed > 0 {
		bySpeed = t.without(func(t *task) { t.speed = 0 })
	}

	s.Pick(motorPower, byPower.motor.Row.Read("power_kw")).Because(t.powerReason(chosen))
	s.Step(motorLoad, "100*P_req/P_motor")
	if check := s.Check(loadCheck, "load <= max_load"); check.Failed() {
		check.Mend(t.powerRemedy(s.Of(neededPower)))
	}
	t.tellOfWormLosses(s)
	if len(variants) > 1 {
		t.showVariants(s, variants, chosen)
	}
	name := s.Choose(motorName, byName.id()).Headline()
	if !byName.custom {
		name.In(byName.motor.Row, "designation")
	}
	if len(variants) > 1 {
		name.Because(t.whyChosen(chosen))
	}
	s.Pick(motorSpeed, bySpeed.motor.Row.Read("n_rated_rpm"))
	t.tellDeparture(s, chosen)
	k.motorShaft = s.Pick(motorShaft, chosen.motor.Shaft())
	if chosen.custom {
		k.motorShaft.Because(lang.T("Значення орієнтовне, за двигуном {0}; його слід уточнити за паспортом.",
			"The figure is a guess from the motor {0}, to be checked against the data sheet.").With(chosen.motor.Label()))
	} else if chosen.motor.Frame != nil {
		sketchMotor(s, chosen.motor)
	}
}

func (v *variant) id() string {
	if v.custom {
		return customMotor
	}
	return v.motor.ID
}

func (t *task) powerReason(chosen *variant) lang.Text {
	switch {
	case t.motor != nil:
		return lang.T("Це потужність двигуна {0} за каталогом.", "This is the catalogue power of the motor {0}.").With(t.motor.Label())
	case t.overloaded(chosen):
		return lang.T("Потужнішого двигуна в каталозі немає.", "The catalogue has no stronger motor.")
	case len(t.weak) > 0:
		return lang.T("Потужність вибираємо з урахуванням уточненого ККД черв’ячної передачі.", "The power allows for the worm gear's own efficiency.")
	}
	return lang.T("Це найменша потужність у каталозі, за якої завантаження не перевищує допустимого.",
		"This is the least power in the catalogue at which the load is within what is allowed.")
}

func (t *task) powerRemedy(needed float64) lang.Text {
	least := unit.KW.Amount(100 * needed / t.maxLoad)
	switch {
	case t.motor != nil || t.power > 0:
		return lang.T("Потрібен двигун потужністю щонайменше {0}. Виберіть потужніший або поверніть автоматичний вибір двигуна та його потужності.",
			"The motor needs at least {0}. Take a stronger one, or release the pinned motor and its power.").With(least)
	case t.onlySync() > 0 && t.onlySync() < 1500:
		return lang.T("Потрібен двигун потужністю щонайменше {0}, а з такою частотою обертання його в цій серії немає. Візьміть швидший двигун чи іншу серію або задайте $P_дв$ і $n_дв$ за іншим каталогом.",
			"The motor needs at least {0}, and this series has none at that speed. Take a faster motor or the other series, or pin P_motor and n_motor from another catalogue.").With(least)
	}
	return lang.T("Потрібен двигун потужністю щонайменше {0}, а такого в каталозі немає. Перевірте навантаження або задайте $P_дв$ і $n_дв$ за іншим каталогом.",
		"The motor needs at least {0}, and the catalogue has none. Check the load, or pin P_motor and n_motor from another catalogue.").With(least)
}

// tellDeparture says so wherever the figures in use are not the named motor's.
func (t *task) tellDeparture(s *sheet.Sheet, v *variant) {
	m := v.motor
	switch {
	case v.custom && t.speed == 0:
		s.Warn(lang.T("Частоту обертання взято орієнтовно, за двигуном {0}; її слід уточнити за паспортом прийнятого двигуна.",
			"The speed is a guess from the motor {0}, to be checked against the data sheet of the one in use.").With(m.Label()))
	case v.custom:
		s.Say(lang.T("Розрахунок ведемо для двигуна потужністю {0} із частотою обертання {1}, узятого не з каталогу.",
			"The calculation is for a motor of {0} at {1}, which is not taken from the catalogue.").With(unit.KW.Amount(v.power), unit.RPM.Amount(v.speed)))
	case v.unlikeCatalogue():
		s.Warn(lang.T("За каталогом двигун {0} має {1} і {2}, а в розрахунку прийнято {3} і {4}.", "The catalogue gives the motor {0} {1} and {2}, but the calculation takes {3} and {4}.").
			With(m.Label(), unit.KW.Amount(m.Power), unit.RPM.Amount(m.Speed), unit.KW.Amount(v.power), unit.RPM.Amount(v.speed)))
	case v.speed != m.Speed:
		s.Say(lang.T("У каталозі для двигуна {0} наведено {1}; у різних виробників ця частота дещо відрізняється, тому в розрахунку беремо {2}.",
			"The catalogue gives the motor {0} {1}; makers differ a little, and the calculation takes {2}.").With(m.Label(), unit.RPM.Amount(m.Speed), unit.RPM.Amount(v.speed)))
	}
}
