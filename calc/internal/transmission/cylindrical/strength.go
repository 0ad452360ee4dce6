package cylindrical

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func (p *pair) workForces() {
	s := p.Sheet
	s.Heading(lang.T("Сили в зачепленні", "Forces in the mesh"))
	s.Work(toothstrength.Tangential, radial)
	if p.teeth == herringbone {
		s.Say(halvesCancel)
	}
	s.Work(axial)
}

func (p *pair) checkStrength() {
	s := p.Sheet
	s.Heading(lang.T("Перевірка міцності зубців", "Strength of the teeth"))
	toothstrength.PickGrade(s)
	own.CheckStresses(s, p.course.bending, p.course.contact, contactStress, contactRemedy)
	own.CheckPeak(s)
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
	s.Figure(figureCaption, func() *drawing.Drawing { return sketch(s.Sheet) })
}
