// Package bevel designs a straight bevel gear with its shafts at 90°.
package bevel

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Method is the gear as a calculator of its own.
var Method = &sheet.Method{
	Kind:   "bevel",
	Family: sheet.Transmission,
	Title:  lang.T("Конічна передача", "Bevel gear"),
	About:  lang.T("Прямозуба, з кутом між валами 90°: розміри, сили, міцність", "Straight teeth, shafts at 90°: sizes, forces, strength"),
	Icon:   "M6 4l4 3v5l-4 3zM1 9.5h5M6 15l4-3h8l4 3v2H6zM14 17v5",
	Terms:  Terms,
	Form:   own.Form(),
	Work:   func(s *sheet.Sheet) { Design(s, stage.Duty{}) },
	Space:  Searched.Space(),
	Examples: []sheet.Example{{Name: lang.T("Конічний редуктор", "Bevel reducer"), Inputs: sheet.Inputs{
		"T2": sheet.Number(300), "omega2": sheet.Number(30), "u": sheet.Number(3.15),
	}}},
}

// gear is the design in hand.
type gear struct {
	s         *sheet.Sheet
	duty      stage.Duty
	materials toothstrength.Materials
}

// Design works a stage of a drive.
func Design(s *sheet.Sheet, duty stage.Duty) {
	own.Givens(s, duty)
	toothstrength.Cycles(s, duty)
	g := gear{s: s, duty: duty}
	var asked *sheet.Quantity
	s.FirstPassing(len(toothstrength.Stronger), func(i int, rejected *sheet.Line) {
		if asked == nil && rejected != nil {
			asked = rejected.Q
		}
		g.materials = own.Materials(s, toothstrength.Choice{Steels: toothstrength.Stronger[i], Asked: asked}, "min(sigma_HP1, sigma_HP2)")
		g.size()
	})
	s.Heading(lang.T("Параметри передачі", "The gear's parameters"))
	s.Summary(lang.T("Параметри конічної передачі", "Parameters of the bevel gear"), summary...)
	s.Figure(lang.T("Конічна передача та сили, що діють на шестерню", "The bevel gear and the forces on its pinion"),
		func() *drawing.Drawing { return sketch(s) })
}

var summary = []*sheet.Quantity{
	toothstrength.Steel1, toothstrength.Steel2, coneDistance, width, module, toothstrength.PinionTeeth, wheelTeeth, toothstrength.ActualRatio, cone1, cone2,
	pitch1, pitch2, tip1, tip2, mean1, mean2, toothstrength.Grade, toothstrength.Tangential, radial, axial,
	contactStress, own.Contact, toothstrength.Bending1, own.Bending1, toothstrength.Bending2, own.Bending2,
}

func (g *gear) workGeometry() {
	s := g.s
	s.Step(module, "d_e2_0/z2").Headline()
	if s.Of(module) < max(s.Of(moduleNeeded), toothstrength.LeastModule) {
		s.Advise(toothstrength.ModuleAdvice, "m_e >= max(m_req, 1.5)")
	}
	s.Step(toothstrength.ActualRatio, "z2/z1")
	s.Check(toothstrength.RatioCheck, "abs(u_actual - u)/u <= 0.04")
	s.Step(cone2, "atan(u_actual)")
	s.Step(cone1, "90 - delta2")
	s.Step(pitch1, "m_e*z1")
	s.Step(pitch2, "m_e*z2")
	if cone, face := s.Step(coneDistance, "d_e2/(2*sin(delta2))"), s.Line(width); face.Num >= cone.Num {
		sheet.Refuse(lang.T("вінець {0} не вміщується на конусній відстані {1}, яку дає {2}. Зменште ширину до 0,285 цієї відстані або збільште колесо",
			"a face of {0} does not fit the cone distance {1} that {2} gives. Lower the width to 0.285 of it, or make the wheel larger").
			With(face, cone, s.Line(diameter)), face, s.Line(diameter), s.Line(toothstrength.PinionTeeth), s.Line(wheelTeeth))
	}
	s.Advise(widthAdvice, "0.25 <= b/R_e <= 0.32")
	s.Step(tip1, "d_e1 + 2*m_e*cos(delta1)")
	s.Step(tip2, "d_e2 + 2*m_e*cos(delta2)")
	s.Step(mean1, "2*(R_e - 0.5*b)*sin(delta1)")
	s.Step(mean2, "2*(R_e - 0.5*b)*sin(delta2)")
	s.Step(toothstrength.PinionBlank, "d_ae1 + 6")
	s.Step(toothstrength.WheelBlank, "8*m_e")
	g.materials.JudgeBlanks(s, s.Advise)
}

func (g *gear) workForces() {
	s := g.s
	s.Heading(lang.T("Сили в зачепленні", "Forces in the mesh"))
	s.Step(toothstrength.Tangential, "2000*T2/d_m2")
	s.Step(axial, "F_t*tan(20)*sin(delta1)")
	s.Step(radial, "F_t*tan(20)*cos(delta1)")
	s.Say(lang.T("Осьова сила на шестерні є радіальною для колеса, а радіальна — осьовою.", "The pinion's axial force is the wheel's radial one, and its radial force the wheel's axial one."))
}

func (g *gear) checkStrength() {
	s := g.s
	s.Heading(lang.T("Перевірка міцності зубців", "Strength of the teeth"))
	s.Step(toothstrength.Speed, "omega2*d_m2/2000")
	toothstrength.PickGrade(s, "bevel")
	s.Pick(toothstrength.Dynamic, catalogs.GearDynamics(false, g.materials.Wheel.Hardened).Read("K_Fv"))
	pinion, wheel := s.Step(equivalent1, "z1/cos(delta1)"), s.Step(equivalent2, "z2/cos(delta2)")
	s.Pick(toothstrength.Form1, catalogs.GearFormFactor(pinion.Num))
	s.Pick(toothstrength.Form2, catalogs.GearFormFactor(wheel.Num))
	toothstrength.CheckBending(s, "K_Fbeta*K_Fv*Y_F2*F_t/(0.85*b*m_e)")
	s.Step(contactStress, "2120*sqrt(1000*K_Hbeta*u_actual*T2/(0.85*d_e2^3))")
	toothstrength.CheckContact(s).Mend(lang.T("Збільште діаметр колеса або візьміть твердіші сталі; якщо цього замало, зменште момент чи передатне число ступеня.",
		"Raise the wheel's diameter or take harder steels; if that is not enough, lower the stage's torque or ratio."))
}
