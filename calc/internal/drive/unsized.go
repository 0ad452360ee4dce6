package drive

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// A friction drive has kinematics only. The shafts still need its pull, so that is a pick with a rough first value.
var (
	unsizedTerms = new(sheet.Terms)
	factorTerms  = new(sheet.Terms)
	drivingT     = unsizedTerms.Result("T1", "T_1", unit.NM, "обертальний момент на ведучому валу", "torque of the driving shaft")
	drivingD     = unsizedTerms.Input("d1", "d_1", unit.MM, "орієнтовний діаметр ведучого котка", "rough diameter of the driving roller").Within(5, 5000).FromMemory()
	pullFactor   = factorTerms.Input("k_shaft", "k_в|k_s", unit.None, "відношення навантаження на вал до колової сили", "shaft load over tangential force").Within(1, 50).FromMemory()
	shaftPull    = unsizedTerms.Input("F_shaft", "F_в|F_s", unit.N, "навантаження на вали", "load on the shafts").UpTo(1e7).FromMemory()
	slope        = unsizedTerms.Input("slope", "θ", unit.Degree, "кут нахилу лінії центрів", "slope of the centre line").Within(0, 90)
)

func init() { unsizedTerms.Including(factorTerms) }

var frictionPage = rows.NewPage(unsizedTerms,
	rows.Round(drivingD, "60*cbrt(T1)", sheet.Up(5)),
	// A reserve of 1.5 over a friction factor of 0.3.
	rows.Assume(pullFactor, 5),
	rows.Derive(shaftPull, "2000*k_shaft*T1/d1"),
	rows.Assume(slope, 0),
)

// largerTorque is the driving shaft's, in the gear where it is larger.
func largerTorque(duty stage.Duty, slow *stage.Low) *sheet.Line {
	if slow != nil && slow.Duty.In.Torque.Num > duty.In.Torque.Num {
		return slow.Duty.In.Torque
	}
	return duty.In.Torque
}

func workUnsized(s *sheet.Sheet, duty stage.Duty, slow *stage.Low) {
	s.Say(onlyKinematics)
	s.Feed(drivingT, largerTorque(duty, slow))
	s.Bind("u", duty.Ratio)
	worked := frictionPage.On(s)
	worked.Work(drivingD, pullFactor, shaftPull).Headline()
	worked.Work(slope)
}

func madeRollers(s *sheet.Sheet) stage.Open {
	return stage.Open{Pull: s.Line(shaftPull), Slope: s.Line(slope), Pushes: true, Cast: true, Wheel: lang.T("коток", "roller")}
}
