package kinematics

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// workEfficiency writes an efficiency with its table's range.
func workEfficiency(s *rows.Sheet, q *sheet.Quantity) *sheet.Line {
	line := s.Work(q)
	if line.Pick != nil && line.Pick.Reading.Row != nil {
		line.Between(line.Pick.Reading.Row.Num("eta_min"), line.Pick.Reading.Row.Num("eta_max"))
	}
	return line
}

func (k *kinematics) workEfficiency(s *rows.Sheet, chosen *variant) {
	heading := lang.T("ККД привода і потрібна потужність", "Efficiency and required power")
	if k.byMotor {
		heading = lang.T("ККД привода", "Efficiency")
	}
	s.Heading(heading)
	for i := range k.stages {
		st := &k.stages[i]
		if st.kind != worm {
			st.efficiency = workEfficiency(s, st.q.efficiency)
			continue
		}
		ratio := chosen.ratios[i]
		s.Tell(st.q.ratio, sheet.Number(ratio))
		why := wormEfficiencyByRatio.With(lang.Num(ratio))
		if st.efficiency = workEfficiency(s, st.q.efficiency); k.isFastWorm(st) && st.efficiency.Num > catalogs.Efficiency(worm, ratio).Num("eta_default") {
			why = lang.Join(" ", why, fastWormLosesLess)
		}
		st.efficiency.Because(why)
	}
	workEfficiency(s, bearingEfficiency)
	s.Say(bearingPairs)
	if s.Work(totalEfficiency); k.byMotor {
		return
	}
	s.Work(neededPower)
	givens(s, motorBasis)
	if k.shape.equivalent {
		s.Work(equivalentPower)
	} else if s.Word(motorBasis) == basisEquivalent {
		s.Say(equivalentNeedsDiagram)
	}
}

func (k *kinematics) workMotor(s *rows.Sheet, t *task, variants []variant, chosen *variant) {
	s.Heading(lang.T("Вибір електродвигуна", "Choice of the motor"))
	if s.Has(motorSeries) || !chosen.custom && chosen.motor.Series == t.series {
		s.Given(motorSeries)
	}
	givens(s, syncSpeed)
	s.Given(t.likes.maxLoad)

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
	if k.loadCheck = s.Work(motorLoad, loadCheck); k.loadCheck.Failed() {
		k.loadCheck.Mend(t.powerRemedy(chosen.power * chosen.strain))
	}
	t.tellOfWormLosses(s.Sheet)
	if len(variants) > 1 {
		t.showVariants(s.Sheet, variants, chosen)
	}
	name := s.Choose(motorName, byName.id()).Headline()
	if !byName.custom {
		name.In(byName.motor.Row, "designation")
	}
	if len(variants) > 1 {
		name.Because(t.whyChosen(chosen, variants))
	}
	s.Pick(motorSpeed, bySpeed.motor.Row.Read("n_rated_rpm"))
	k.describeMotor(s, t, chosen)
}

func (k *kinematics) describeMotor(s *rows.Sheet, t *task, chosen *variant) {
	t.tellDeparture(s.Sheet, chosen)
	k.motorShaft = s.Pick(motorShaft, chosen.motor.Shaft())
	if chosen.custom {
		k.motorShaft.Because(figureIsAGuess.With(chosen.motor.Label()))
	} else if chosen.motor.Frame != nil {
		sketchMotor(s.Sheet, chosen.motor)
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
		return powerOfPinnedMotor.With(t.motor.Label())
	case chosen.overloaded:
		return noStrongerMotor
	case chosen.raised:
		return powerAllowsForTorque
	case len(t.weak) > 0:
		return powerAllowsForWorm
	}
	return leastPower
}

func (t *task) powerRemedy(needed float64) lang.Text {
	least := unit.KW.Amount(needed)
	switch {
	case t.motor != nil || t.power > 0:
		return pinnedMotorTooWeak.With(least)
	case t.onlySync() > 0 && t.onlySync() < 1500:
		return noneAtThatSpeed.With(least)
	}
	return noneInCatalogue.With(least)
}

// tellDeparture says so wherever the figures in use are not the named motor's.
func (t *task) tellDeparture(s *sheet.Sheet, v *variant) {
	m := v.motor
	switch {
	case v.custom && t.speed == 0:
		s.Warn(speedIsAGuess.With(m.Label()))
	case v.custom:
		s.Say(motorNotFromCatalogue.With(unit.KW.Amount(v.power), unit.RPM.Amount(v.speed)))
	case v.unlikeCatalogue():
		s.Warn(unlikeCatalogue.With(m.Label(), unit.KW.Amount(m.Power), unit.RPM.Amount(m.Speed), unit.KW.Amount(v.power), unit.RPM.Amount(v.speed)))
	case v.speed != m.Speed:
		s.Say(makersDiffer.With(m.Label(), unit.RPM.Amount(m.Speed), unit.RPM.Amount(v.speed)))
	}
}
