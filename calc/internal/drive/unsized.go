package drive

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Flat belts, toothed belts and friction drives have kinematics only. The
// shafts still need their pull, so it is a pick with a rough first value.
var (
	unsizedTerms = new(sheet.Terms)
	drivingT     = unsizedTerms.Result("T1", "T_1", unit.NM, "обертальний момент на ведучому валу", "torque of the driving shaft")
	drivingD     = unsizedTerms.Input("d1", "d_1", unit.MM, "орієнтовний діаметр ведучого шківа або котка", "rough diameter of the driving pulley or roller").Within(5, 5000).FromMemory()
	pullFactor   = unsizedTerms.Input("k_shaft", "k_в|k_s", unit.None, "відношення навантаження на вал до колової сили", "shaft load over tangential force").Within(1, 50).FromMemory()
	shaftPull    = unsizedTerms.Input("F_shaft", "F_в|F_s", unit.N, "навантаження на вали", "load on the shafts").UpTo(1e7).FromMemory()
	slope        = unsizedTerms.Input("slope", "θ", unit.Degree, "кут нахилу лінії центрів", "slope of the centre line").Within(0, 90)
)

const friction = "friction"

var (
	flatBeltPage = rows.NewPage(unsizedTerms,
		rows.Round(drivingD, "60*cbrt(T1)", sheet.Up(5)),
		rows.Assume(pullFactor, 3),
		rows.Derive(shaftPull, "2000*k_shaft*T1/d1"),
		rows.Assume(slope, 0),
	)
	toothedBeltPage = flatBeltPage.With(rows.Round(drivingD, "30*cbrt(T1)", sheet.Up(5)), rows.Assume(pullFactor, 1.2))
	// A reserve of 1.5 over a friction factor of 0.3.
	frictionPage = flatBeltPage.With(rows.Assume(pullFactor, 5))
)

func workUnsized(st *transmission) {
	s, torque := st.sheets[high], st.duties[high].In.Torque
	if slow := st.duties[low].In.Torque; slow != nil && slow.Num > torque.Num {
		torque = slow
	}
	s.Say(onlyKinematics)
	s.Feed(drivingT, torque)
	s.Bind("u", st.Ratio)
	page := flatBeltPage
	switch st.Kind {
	case "toothed-belt":
		page = toothedBeltPage
	case friction:
		page = frictionPage
	}
	worked := page.On(s)
	worked.Work(drivingD, pullFactor, shaftPull).Headline()
	worked.Work(slope)
}

func madePulleys(s *sheet.Sheet) stage.Open {
	return stage.Open{Pull: s.Line(shaftPull), Slope: s.Line(slope), Cast: true, Wheel: lang.T("шків", "pulley"), Parts: func() []stage.Part { return nil }}
}

func madeRollers(s *sheet.Sheet) stage.Open {
	open := madePulleys(s)
	open.Wheel, open.Pushes = lang.T("коток", "roller"), true
	return open
}
