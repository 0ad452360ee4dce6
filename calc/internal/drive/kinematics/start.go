package kinematics

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

const usualOverload, usualStart = 2.2, 1.3

func startRows(sh shape) []rows.Row {
	verdict, needed := rows.Advise, rows.Step(startNeeded, "K_start*T0")
	if sh.mustStart {
		verdict = rows.Check
	}
	if !sh.byMotor {
		needed = rows.If(byRatedPower, rows.Step(startNeeded, "K_start*30000*P_req/(pi*n_motor)"), needed)
	}
	return []rows.Row{
		rows.Assume(startDemand, usualStart).Because(startAssumed),
		rows.Assume(voltage, 1).Between(0.9, 1),
		rows.Step(ratedTorque, "30000*P_motor/(pi*n_motor)"),
		rows.Step(startTorque, "k_start*K_voltage^2*T_rated"),
		needed,
		verdict(startCheck, "T_start >= T_start_req"),
		rows.Check(stallCheck, "k_top*P_req <= k_max*K_voltage^2*P_motor"),
	}
}

// stalls reports whether the motor on trial fails a check of its torque.
func (t *task) stalls() bool {
	return t.shape.mustStart && !t.trial.Holds(startCheck) || t.shape.equivalent && !t.trial.Holds(stallCheck)
}

func (k *kinematics) workStart(s *rows.Sheet, chosen *variant) {
	s.Heading(lang.T("Пуск і перевантаження", "Starting and overload"))
	ofMotor := func(q *sheet.Quantity) {
		if line := s.Pick(q, chosen.motor.Torques.Read(q.ID)); chosen.custom {
			line.Because(figureIsAGuess.With(chosen.motor.Label()))
		}
	}
	s.Work(startDemand)
	ofMotor(startRatio)
	s.Work(voltage, ratedTorque, startTorque, startNeeded, startCheck)
	if k.shape.equivalent {
		ofMotor(stallRatio)
		s.Work(stallCheck)
	}
}

// workOverload picks the one overload that every part is checked at.
func (k *kinematics) workOverload(s *rows.Sheet, chosen *variant) {
	peak, auto, reason := k.duty.peak, catalogs.Reading{Value: usualOverload}, overloadAssumed
	if largest := s.Line(stallRatio); largest != nil && largest.Supplied {
		auto, reason = catalogs.Reading{Value: min(largest.Num, shortOverload.Max)}, overloadOfMotor
	} else if !chosen.custom {
		auto, reason = chosen.motor.Torques.Read("k_max"), overloadOfMotor
	}
	if peak != nil && peak.Num > auto.Value {
		k.overload = s.Adopt(shortOverload, peak).Because(overloadOfDiagram)
	} else {
		k.overload = s.Pick(shortOverload, auto).Because(reason)
	}
	if peak != nil && k.overload.Num < peak.Num {
		sheet.Refuse(overloadUnderDiagram.With(k.overload, lang.Num(peak.Num), lang.Exact(shortOverload.Max)), k.overload, s.Line(loadSteps))
	}
}
