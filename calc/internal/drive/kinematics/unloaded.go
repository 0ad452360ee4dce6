package kinematics

import (
	"slices"
	"strings"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// loads are the givens of which any one says that the machine's load is known.
var loads = []*sheet.Quantity{pull, beltSpeed, drum, sprocketTeeth, sprocketPitch, outPower, outTorque}

func namesMotor(has func(*sheet.Quantity) bool) bool {
	return has(motorName) || has(motorPower) && has(motorSpeed)
}

// readLoadWay finds whether the assignment gives a motor in place of a load, and refuses one that then says too little.
func (l *layout) readLoadWay(s *sheet.Sheet) {
	if at := slices.IndexFunc(loads, s.Has); at >= 0 {
		if input(s, torqueBasis).Text == basisMotor {
			refuse(s, loadBesideMotor, torqueBasis, loads[at])
		}
		if !s.HasAny(pull, outSpeed, outOmega) {
			s.Given(outSpeed) // stops as a missing given: the form lets it go beside a motor
		}
		return
	}
	if input(s, motorName).Text == customMotor && (!s.Has(motorPower) || !s.Has(motorSpeed)) || !namesMotor(s.Has) {
		refuse(s, motorNotGiven, motorPower, motorSpeed)
	}
	l.byMotor, l.byRatios = true, !s.HasAny(outSpeed, outOmega)
	free := slices.ContainsFunc(l.stages, func(st stage) bool { return st.kind != coupling && !s.Has(st.q.ratio) })
	if l.byRatios && (free || l.twoSpeed()) {
		s.Refuse(outSpeed, speedNotGiven)
	}
}

// givenMotorRows replace those that work from the load.
func givenMotorRows(l *layout) []rows.Row {
	all := []rows.Row{rows.Step(neededPower, "P_motor"), rows.Step(outPower, "P_motor*eta")}
	if !l.byRatios {
		return all
	}
	var ratios []string
	for i := range l.stages {
		if st := &l.stages[i]; st.kind != coupling {
			ratios = append(ratios, st.name("u"))
		}
	}
	return append(all, rows.Step(totalRatio, strings.Join(ratios, "*")), rows.Step(outSpeed, "n_motor/u_total"))
}

func (k *kinematics) workGivenMotor(s *rows.Sheet, t *task, chosen *variant) {
	s.Heading(lang.T("Електродвигун", "The motor"))
	givens(s, motorSeries, syncSpeed, t.likes.maxLoad, motorBasis, motorName, motorPower, motorSpeed)
	if !s.Has(motorName) {
		s.Choose(motorName, chosen.id())
	}
	s.Line(motorName).Headline()
	if !s.Has(motorPower) {
		s.Pick(motorPower, chosen.motor.Row.Read("power_kw"))
	}
	if !s.Has(motorSpeed) {
		s.Pick(motorSpeed, chosen.motor.Row.Read("n_rated_rpm"))
	}
	k.describeMotor(s, t, chosen)
	s.Work(outPower)
}

// workGivenRatios finds the output speed from the stages' ratios.
func (k *kinematics) workGivenRatios(s *rows.Sheet, remedy func() lang.Text) {
	s.Heading(lang.T("Передатні числа", "The ratios"))
	for i := range k.stages {
		st := &k.stages[i]
		if st.kind == coupling {
			st.ratio = s.State(st.own(couplingRatio), sheet.Number(1)).InTable()
			continue
		}
		st.ratio = s.Select(st.q.ratio, input(s.Sheet, st.q.ratio))
		if s.Bind(st.name("u"), st.ratio); st.q.limit != reducerLimit {
			checkRatio(s, st.q, remedy)
		}
	}
	s.Work(reducerRatio)
	checkRatio(s, wholeReducer, remedy)
	s.Work(totalRatio).Headline()
	k.outSpeed = s.Work(outSpeed)
	s.Work(outOmega)
}
