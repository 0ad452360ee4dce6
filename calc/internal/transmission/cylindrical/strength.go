package cylindrical

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func (p *pair) workForces() {
	s := p.Sheet
	s.Heading(lang.T("Сили в зачепленні", "Forces in the mesh"))
	s.Step(toothstrength.Tangential, "2000*T2/d2")
	s.Step(radial, "F_t*tan(20)/cos(beta)")
	if p.kind == kinds[herringbone] {
		s.Say(lang.T("Осьові сили півшевронів зрівноважують одна одну.", "The axial forces of the two halves cancel."))
	}
	s.Step(axial, `when(teeth == "helical", F_t*tan(beta), 0)`)
}

func (p *pair) checkStrength() {
	s := p.Sheet
	s.Heading(lang.T("Перевірка міцності зубців", "Strength of the teeth"))
	s.Step(toothstrength.Speed, "omega2*d2/2000")
	grade := toothstrength.PickGrade(s, p.kind.table)
	s.Pick(bendingSharing, catalogs.GearLoadSharing(p.kind.table, grade))
	s.Pick(toothstrength.FaceBending, p.face.bending)
	s.Pick(toothstrength.Dynamic, p.dynamics().Read("K_Fv"))
	s.Step(helixFactor, "1 - beta/140")
	pinion, wheel := s.Step(equivalent1, "z1/cos(beta)^3"), s.Step(equivalent2, "z2/cos(beta)^3")
	if s.Of(shift) > 0 {
		s.Derive(toothstrength.Form1, "3.47 + 13.2/z_v1 - 27.9*x1/z_v1 + 0.092*x1^2")
		s.Derive(toothstrength.Form2, "3.47 + 13.2/z_v2 + 27.9*x1/z_v2 + 0.092*x1^2")
	} else {
		s.Pick(toothstrength.Form1, catalogs.GearFormFactor(pinion.Num))
		s.Pick(toothstrength.Form2, catalogs.GearFormFactor(wheel.Num))
	}
	toothstrength.CheckBending(s, "K_Falpha*Y_beta*K_Fbeta*K_Fv*Y_F2*F_t/(b2*m)")

	s.Pick(contactSharing, p.dynamics().Read("K_Halpha"))
	s.Pick(contactDynamic, p.dynamics().Read("K_Hv"))
	s.Step(contactStress, `when(teeth == "spur", 436, 376)*sqrt(K_Halpha*K_Hbeta*K_Hv*F_t*(u_actual + 1)/(d1*b2*u_actual))`)
	toothstrength.CheckContact(s).Mend(lang.T("Збільште міжосьову відстань чи ширину колеса або візьміть твердіші сталі; якщо цього замало, зменште момент чи передатне число ступеня.",
		"Raise the centre distance or the wheel's width, or take harder steels; if that is not enough, lower the stage's torque or ratio."))
}

var summary = []*sheet.Quantity{
	teethKind, toothstrength.Steel1, toothstrength.Steel2, distance, module, toothstrength.PinionTeeth, wheelTeeth, toothstrength.ActualRatio, helix, shift,
	pitch1, pitch2, tip1, tip2, root1, root2, pinionWidth, wheelWidth, toothstrength.Grade, toothstrength.Tangential, radial, axial,
	contactStress, own.Contact, toothstrength.Bending1, own.Bending1, toothstrength.Bending2, own.Bending2,
}

func (p *pair) summarise() {
	s := p.Sheet
	s.Heading(lang.T("Параметри передачі", "The gear's parameters"))
	s.Summary(lang.T("Параметри циліндричної передачі", "Parameters of the cylindrical gear"), summary...)
	s.Figure(lang.T("Циліндрична передача та сили, що діють на колесо", "The cylindrical gear and the forces on its wheel"),
		func() *drawing.Drawing { return sketch(s) })
}
