package kinematics

import (
	"slices"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var syncSpeeds = [...]float64{3000, 1500, 1000, 750}

// task is what the choice of motor and ratios depends on, in plain numbers.
// A pin or an optional given that is absent is 0.
type task struct {
	layout
	outPower, outSpeed, lowSpeed float64
	series                       string
	sync, maxLoad, bearings      float64

	// motor is the pinned one, if a catalogue has it; custom is set if none does.
	motor  *catalogs.Motor
	custom bool
	// weak are the motors that a worm, once designed, has overloaded.
	weak []Overload

	power, speed, openGuess, lowRatio float64
	ratios, efficiencies              []float64

	// Of the belts, chains and friction drives: how many there are, how many are
	// not pinned, and the product of the ratios that are.
	open, freeOpen int
	pinnedOpen     float64
}

func input(s *sheet.Sheet, q *sheet.Quantity) sheet.Value {
	if v, ok := s.Input(q); ok {
		return v
	}
	return q.Default
}

func readTask(s *sheet.Sheet, k *kinematics, weak []Overload) *task {
	t := &task{
		layout: k.layout, weak: weak, outPower: s.Of(outPower), outSpeed: k.outSpeed.Num,
		series: input(s, motorSeries).Text, sync: input(s, syncSpeed).Num, maxLoad: input(s, maxLoad).Num,
		bearings: input(s, bearingEfficiency).Num, power: input(s, motorPower).Num, speed: input(s, motorSpeed).Num,
		openGuess: input(s, openGuess).Num, pinnedOpen: 1,
		ratios: make([]float64, len(k.stages)), efficiencies: make([]float64, len(k.stages)),
	}
	if t.bearings == 0 {
		t.bearings = catalogs.Efficiency("bearings", 0).Num("eta_default")
	}
	if k.twoSpeed() {
		t.lowSpeed, t.lowRatio = k.lowSpeed.Num, input(s, k.reducer[0].own(lowRatio)).Num
	}
	for i := range k.stages {
		st := &k.stages[i]
		t.ratios[i], t.efficiencies[i] = input(s, st.own(stageRatio)).Num, input(s, st.own(stageEfficiency)).Num
		if !st.isOpen() {
			continue
		}
		if t.open++; t.ratios[i] == 0 {
			t.freeOpen++
		} else {
			t.pinnedOpen *= t.ratios[i]
		}
	}
	if t.open == 0 && t.openGuess > 1 {
		refuse(s, lang.T("у схемі немає передач поза редуктором, тож їхнє передатне число дорівнює 1",
			"the layout has no drive outside the reducer, so that ratio is 1"), openGuess, elementList)
	}
	t.readMotor(s)
	return t
}

// readMotor looks the pinned motor up, and refuses inputs that contradict each other.
func (t *task) readMotor(s *sheet.Sheet) {
	if t.sync > 0 && t.speed > t.sync {
		refuse(s, lang.T("номінальна частота двигуна {0} об/хв не може перевищувати синхронну {1} об/хв",
			"the rated speed {0} rpm cannot exceed the synchronous {1} rpm").With(lang.Exact(t.speed), lang.Exact(t.sync)), motorSpeed, syncSpeed)
	}
	name := input(s, motorName).Text
	at := slices.IndexFunc(catalogs.Motors(), func(m *catalogs.Motor) bool { return m.ID == name })
	if at < 0 {
		if t.custom = name != ""; t.custom && name != customMotor && (t.power == 0 || t.speed == 0) {
			refuseUnknownMotor(s, name)
		}
		return
	}
	t.motor = catalogs.Motors()[at]
	if s.Has(motorSeries) && t.motor.Series != t.series {
		refuse(s, lang.T("двигун {0} не належить до заданої серії {1}; змініть двигун або серію",
			"the motor {0} is not of the given series {1}; change the motor or the series").With(t.motor.Label(), motorSeries.Show(sheet.Text(t.series))), motorName, motorSeries)
	}
	if t.sync > 0 && t.motor.Sync != t.sync {
		refuse(s, lang.T("синхронна частота двигуна {0} — {1} об/хв, а задано {2} об/хв; змініть двигун або частоту",
			"the motor {0} has a synchronous speed of {1} rpm, but {2} rpm is given; change the motor or the speed").
			With(t.motor.Label(), lang.Exact(t.motor.Sync), lang.Exact(t.sync)), motorName, syncSpeed)
	}
}

func refuseUnknownMotor(s *sheet.Sheet, name string) {
	var known []string
	for _, m := range catalogs.Motors() {
		known = append(known, m.ID)
	}
	s.Refuse(motorName, lang.T("«{0}» немає в каталозі; найближче — «{1}». Для іншого двигуна спершу задайте його потужність і частоту обертання",
		"“{0}” is not in the catalogue; the nearest is “{1}”. For another motor, first pin its P_motor and n_motor").
		With(lang.Plain(name), motorName.Show(sheet.Text(sheet.Nearest(name, known)))))
}

// refuse stops at inputs that have no lines yet.
func refuse(s *sheet.Sheet, cause lang.Text, quantities ...*sheet.Quantity) {
	fault := &sheet.Fault{Cause: cause}
	for _, q := range quantities {
		fault.IDs = append(fault.IDs, s.Prefix+q.ID)
	}
	fault.Stop()
}
