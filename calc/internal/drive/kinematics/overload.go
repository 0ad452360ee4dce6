package kinematics

import (
	"slices"
	"strconv"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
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
	if d.worked.byMotor {
		s.Say(noLoadToCheck)
		return
	}
	if d.worked.shape.equivalent {
		s.Bind(powerDuty.ID, d.first.Line(powerDuty))
	}
	for _, q := range []*sheet.Quantity{outPower, totalEfficiency, bearingEfficiency, motorPower, maxLoad} {
		s.Bind(q.ID, d.first.Line(q))
	}
	shape := d.worked.shape
	for _, w := range worms {
		number := strconv.Itoa(w.Stage.Number)
		own := w.Own.As(stageEfficiency.For("", lang.T("ф{0}", "a{0}").With(lang.Exact(w.Stage.Number)),
			lang.T("{0} з парою підшипників, знайдений вище", "{0} with a pair of bearings, as found above").With(w.Stage.Of)))
		taken := w.Stage.Efficiency.Num * s.Of(bearingEfficiency)
		sentence := wormNoWorse
		if own.Num < taken {
			sentence = wormWorse
			s.Bind("own"+number, own)
			s.Bind("eta"+number, w.Stage.Efficiency)
			shape.lossyWorms.add(w.Stage.Number)
		}
		s.Say(sentence.With(w.Stage.Of, own, lang.Num(taken)))
	}
	first := d.first.Line(motorLoad)
	if shape.lossyWorms == 0 {
		s.Say(loadStands.With(first))
		return
	}
	s.Say(loadWorkedAgain.With(first))
	pageFor(&d.worked.layout, shape).On(s).Work(ownEfficiency, ownPower, ownLoad, ownLoadCheck)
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
	if d.worked.byMotor {
		return 1
	}
	check := d.worked.loadCheck
	if at := slices.IndexFunc(s.Lines, func(l *sheet.Line) bool { return l.Q == ownLoadCheck }); at >= 0 {
		check = s.Lines[at]
	}
	if margin, known := check.Margin(); known {
		return margin
	}
	return 0
}

// tellOfWormLosses says that the load is a first figure, and why a weaker motor would not do.
func (t *task) tellOfWormLosses(s *sheet.Sheet) {
	if slices.ContainsFunc(t.reducer, func(st stage) bool { return st.kind == worm }) {
		s.Say(loadIsFirstFigure)
	}
	for _, o := range t.weak {
		s.Say(motorOverloadedByWorm.With(o.motor.Label(), unit.KW.Amount(o.motor.Power), unit.Percent.Amount(o.load), unit.Percent.Amount(s.Of(maxLoad))))
	}
}
