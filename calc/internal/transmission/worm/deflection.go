package worm

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

var (
	span           = Terms.Input("span", "l", unit.MM, "відстань між опорами черв’яка", "distance between the worm's bearings").Within(10, 5000)
	inertia        = Terms.Result("J", "J_зв|J", unit.MM4, "зведений момент інерції перерізу черв’яка", "second moment of the worm's section, with its thread")
	deflection     = Terms.Result("deflection", "f", unit.MM, "прогин черв’яка", "deflection of the worm")
	allowedSag     = Terms.Input("deflection_allowed", "[f]", unit.MM, "допустимий прогин черв’яка", "allowed deflection of the worm").Within(0.0001, 2)
	stiffnessCheck = Terms.Condition("stiffness", "жорсткість черв’яка", "stiffness of the worm",
		lang.T("Збільште $q$ чи міжосьову відстань або зблизьте опори черв’яка.", "Increase $q$ or the centre distance, or bring the worm's bearings closer."))
)

func deflectionRows() []rows.Row {
	return []rows.Row{
		rows.Derive(span, "d_aM2").Because(spanBeforeLayout).Recalled(),
		rows.Step(inertia, "pi*d_f1^4/64*(0.375 + 0.625*d_a1/d_f1)"),
		rows.Step(deflection, "span^3*sqrt(F_t1^2 + F_r^2)/(48*210000*J)"),
		rows.Derive(allowedSag, "0.01*m"),
		rows.Check(stiffnessCheck, "deflection <= deflection_allowed"),
	}
}

// writeDeflection judges a worm that has no layout. A drive's waits for CheckDeflection.
func (g *gear) writeDeflection() {
	if !driven(g.duty) {
		g.Heading(stiffnessHeading)
		g.Say(wormIsABeam)
		g.Work(span, inertia, deflection, allowedSag, stiffnessCheck)
	}
}

// CheckDeflection judges the worm that Design has worked on one sheet, between the bearings
// of its layout. It writes on s, which has the stage's prefix, and gives the check.
func CheckDeflection(s, designed *sheet.Sheet, between *sheet.Line) *sheet.Line {
	for _, q := range []*sheet.Quantity{wormRoot, wormTip, wormForce, radial, module} {
		s.Bind(q.ID, designed.Line(q))
	}
	s.Heading(stiffnessHeading)
	s.Say(wormIsABeam)
	s.Feed(span, between)
	return pageFor(s, stage.Duty{}).On(s).Work(inertia, deflection, allowedSag, stiffnessCheck)
}

// stiffen gives the design a worm that is stiff over the layout's span, at the same centre distance,
// or where that follows from the module, at about the same. It keeps the design if none will do
// without a large shift or fast sliding.
func (f *finder) stiffen(p plan, between float64) plan {
	f.span = between
	pair := rimPair{p.rim.id, p.rim.id}
	if usual := f.book.rims[0]; f.pinned.rim == "" && p.rim.id == usual.slow {
		pair = usual
	}
	stiffer := p
	if f.book.unshifted && f.pinned.distance == 0 {
		stiffer = f.chooseUnshifted(pair)
	} else {
		stiffer.candidate = f.chooseTeeth(p.distance, pair)
	}
	if !stiffer.passes() || stiffer.q <= p.q || stiffer.cost >= p.cost+costOfLargeShift {
		return p
	}
	stiffer.usualBends = true
	return stiffer
}
