package kinematics

import (
	"slices"
	"strconv"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// The motor's load again, with the efficiency of the worms as designed.
var (
	ownEfficiency = terms.Result("eta_actual", "η_ф|η_a", unit.None, "уточнений загальний ККД привода", "refined overall efficiency")
	ownPower      = terms.Result("P_req_actual", "P_потр.ф|P_req.a", unit.KW, "уточнена потрібна потужність двигуна", "refined required motor power")
	ownLoad       = terms.Result("load_actual", "k_з.ф|k_L.a", unit.Percent, "уточнене завантаження двигуна", "refined motor load")
	ownLoadCheck  = terms.Condition("motor_load_actual", "допустиме завантаження двигуна за уточненим ККД", "motor load at the refined efficiency",
		lang.T("Візьміть потужніший двигун або поверніть автоматичний вибір двигуна та його потужності. ККД передачі підвищують більша кількість заходів черв’яка й менший коефіцієнт $q$.",
			"Take a stronger motor, or release the pinned motor and its power. More starts and a smaller $q$ raise the gear's efficiency."))
)

// Overload is a motor that the shaft table allows and the worms as designed do not, with its load in per cent.
type Overload struct {
	motor *catalogs.Motor
	load  float64
}

// WormEfficiency is a designed worm stage's own efficiency, which includes a pair of bearings.
type WormEfficiency struct {
	Stage *Stage
	Own   *sheet.Line
}

// CheckMotor works the motor's load on s with every worm that is less efficient than the shaft table has it.
func (d *Drive) CheckMotor(s *sheet.Sheet, worms []WormEfficiency) {
	for _, q := range []*sheet.Quantity{outPower, totalEfficiency, bearingEfficiency, motorPower, maxLoad} {
		s.Bind(q.ID, d.first.Line(q))
	}
	source := totalEfficiency.ID
	for _, w := range worms {
		number := strconv.Itoa(w.Stage.Number)
		own := w.Own.As(stageEfficiency.For("", lang.T("ф{0}", "a{0}").With(lang.Exact(w.Stage.Number)),
			lang.T("{0} з парою підшипників, знайдений вище", "{0} with a pair of bearings, as found above").With(w.Stage.Of)))
		taken := w.Stage.Efficiency.Num * s.Of(bearingEfficiency)
		sentence := lang.T("Розрахунковий ККД {0} разом із парою підшипників становить {1}, тобто не менший за прийнятий у кінематичному розрахунку ({2}).",
			"As designed, the efficiency {0} with a pair of bearings is {1}, which is no less than the kinematics took ({2}).")
		if own.Num < taken {
			sentence = lang.T("Розрахунковий ККД {0} разом із парою підшипників становить {1}, тобто менший за прийнятий у кінематичному розрахунку ({2}).",
				"As designed, the efficiency {0} with a pair of bearings is {1}, which is less than the kinematics took ({2}).")
			s.Bind("own"+number, own)
			s.Bind("taken"+number, w.Stage.Efficiency)
			source += "*own" + number + "/(taken" + number + "*eta_bearing)"
		}
		s.Say(sentence.With(w.Stage.Of, own, lang.Num(taken)))
	}
	first := d.first.Line(motorLoad)
	if source == totalEfficiency.ID {
		s.Say(lang.T("Отже, завантаження двигуна не перевищує знайденого раніше: {0}.", "So the motor's load is no more than was found before: {0}.").With(first))
		return
	}
	s.Say(lang.T("Тому попереднє завантаження двигуна ({0}) уточнюємо.", "So the first figure for the motor's load ({0}) is worked again.").With(first))
	s.Step(ownEfficiency, source)
	s.Step(ownPower, "P_out/eta_actual")
	s.Step(ownLoad, "100*P_req_actual/P_motor")
	s.Check(ownLoadCheck, "load_actual <= max_load")
}

// Overloaded reports whether the motor fails on a sheet that CheckMotor has filled, where another may be taken.
func (d *Drive) Overloaded(s *sheet.Sheet) (Overload, bool) {
	line := motorLines()[motorLine{d.motor.Series, d.motor.Sync}]
	if len(s.Failures(sheet.Mark{})) == 0 || d.first.HasAny(motorName, motorPower) || d.motor == line[len(line)-1] {
		return Overload{}, false
	}
	return Overload{d.motor, s.Of(ownLoad)}, true
}

// Reserve is the share of the allowed load that is left on a sheet that CheckMotor has filled.
func (d *Drive) Reserve(s *sheet.Sheet) float64 {
	load := s.Line(ownLoad)
	if load == nil {
		load = d.first.Line(motorLoad)
	}
	return 1 - load.Num/s.Of(maxLoad)
}

// tellOfWormLosses says that the load is a first figure, and why a weaker motor would not do.
func (t *task) tellOfWormLosses(s *sheet.Sheet) {
	if slices.ContainsFunc(t.reducer, func(st stage) bool { return st.kind == worm }) {
		s.Say(lang.T("Це завантаження попереднє: його перевіряємо ще раз, коли буде знайдено ККД спроєктованої черв’ячної передачі.",
			"This load is a first figure: it is checked again once the worm gear is designed and its efficiency known."))
	}
	for _, o := range t.weak {
		s.Say(lang.T("Двигун {0} потужністю {1} не підходить: з ККД черв’ячної передачі, спроєктованої для нього, завантаження становило б {2}, а допустимо {3}.",
			"The motor {0} of {1} will not do: with the efficiency of the worm gear designed for it, its load would be {2}, and {3} is allowed.").
			With(o.motor.Label(), unit.KW.Amount(o.motor.Power), unit.Percent.Amount(o.load), unit.Percent.Amount(t.maxLoad)))
	}
}
