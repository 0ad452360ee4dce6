// Package bevel designs a straight bevel gear with its shafts at 90°.
//
// The method is in rows.go. Steels, sizes and teeth are tried on it (search.go),
// and only the design that is kept is written out.
package bevel

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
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
	Start:  sheet.Inputs{prefer.Given.ID: prefer.Usual.Value()},
	Examples: []sheet.Example{{Name: lang.T("Конічний редуктор", "Bevel reducer"), Inputs: sheet.Inputs{
		"T2": sheet.Number(300), "omega2": sheet.Number(30), "u": sheet.Number(3.15),
	}}},
}

// gear is the design in hand.
type gear struct {
	s       *rows.Sheet
	trial   *rows.Trial
	duty    stage.Duty
	course  *course
	prefers *preferences
}

// Design works a stage of a drive.
func Design(blank *sheet.Sheet, duty stage.Duty) {
	by := book.Of(blank)
	prefers := &preferredBy()[by][prefer.Read(blank, duty.Prefer)]
	s := prefers.page.On(blank)
	own.Givens(blank, duty)
	toothstrength.Cycles(s, duty)
	g := gear{s, s.Trial(), duty, courses[by], prefers}
	defer g.trial.Close()
	found, choice := g.chooseSteels()
	own.Materials(s, g.trial, &prefers.stock, choice)
	g.workDiameter(found)
	g.workTeeth(found)
	g.workGeometry()
	g.workForces()
	g.checkStrength()
	s.Heading(lang.T("Параметри передачі", "The gear's parameters"))
	s.Summary(lang.T("Параметри конічної передачі", "Parameters of the bevel gear"), summary...)
	s.Figure(figureCaption, func() *drawing.Drawing { return sketch(blank) })
}

var summary = []*sheet.Quantity{
	toothstrength.Steel1, toothstrength.Steel2, coneDistance, width, module, toothstrength.PinionTeeth, wheelTeeth, toothstrength.ActualRatio, cone1, cone2,
	shift, pitch1, pitch2, tip1, tip2, root1, root2, mean1, mean2, toothstrength.Grade, toothstrength.Tangential, radial, axial,
	contactStress, own.Contact, toothstrength.Bending1, own.Bending1, toothstrength.Bending2, own.Bending2,
}

func (g *gear) workDiameter(d design) {
	s := g.s
	s.Heading(lang.T("Діаметр колеса та модуль", "Wheel diameter and module"))
	if g.course.guessesFace {
		s.Say(overhungPinion)
		s.Work(widthShare, toothstrength.FaceGuess)
	} else {
		if !g.course.runsIn || toothstrength.HardWheel(s) {
			s.Work(pinionShare)
		}
		s.Say(overhungPinion)
		s.Work(toothstrength.FaceContact, toothstrength.FaceBending)
		toothstrength.WarnOfHardWheel(s)
	}
	s.Work(diameterNeeded)
	if d.smaller != nil {
		d.reason = toothstrength.SmallerFails(d.smaller)
	}
	s.Pick(g.course.diameter, d.size).Because(d.reason).Headline()
	if !g.course.guessesFace {
		s.Work(coneEstimate, width).Headline()
		s.Work(moduleNeeded)
	}
}

func (g *gear) workTeeth(d design) {
	s := g.s
	s.Heading(lang.T("Числа зубців і геометрія", "Teeth and geometry"))
	first, second, reason, suits := toothstrength.PinionTeeth, wheelTeeth, moreTooFine, suitsWheel
	teeth, mate := d.pinion, d.wheel
	if g.course.wheelFirst {
		first, second, suits, teeth, mate = second, first, suitsPinion, mate, teeth
	}
	line := s.Work(first).Headline()
	switch {
	case s.Has(second):
		reason = suits
	case g.modulePinned():
		reason = suitsModule
	case g.course.wheelFirst && g.duty.Aim > 0:
		reason = nearerSpeed
	case teeth > line.Num:
		reason = avoidsUndercut.With(lang.Exact(g.course.fewestTeeth))
	case d.finer != nil:
		reason = largerFails.With(d.finer.Name)
	}
	rows.Amend(line, catalogs.Reading{Value: teeth}, reason)
	s.Take(second, catalogs.Reading{Value: mate}, nearerSpeed).Headline()
}

func (g *gear) workGeometry() {
	s := g.s
	s.Work(g.course.module).Headline()
	if !g.trial.Holds(toothstrength.ModuleAdvice) {
		s.Work(toothstrength.ModuleAdvice)
	}
	s.Work(toothstrength.ActualRatio, toothstrength.RatioCheck, cone2, cone1, pitch1, pitch2, coneDistance)
	if g.course.guessesFace {
		s.Work(width).Headline()
	}
	if face, wheel := s.Line(width), s.Line(diameter); !faceFits(s) {
		sheet.Refuse(faceTooLong.With(face, s.Line(coneDistance), wheel), face, wheel, s.Line(toothstrength.PinionTeeth), s.Line(wheelTeeth))
	}
	s.Work(widthAdvice).Mend(g.course.widthRemedy)
	s.Work(g.course.geometry...)
	if own.JudgesBlanks(s) {
		toothstrength.JudgeBlanks(s)
	}
}

func (g *gear) workForces() {
	s := g.s
	s.Heading(lang.T("Сили в зачепленні", "Forces in the mesh"))
	s.Work(toothstrength.Tangential, axial, radial)
	s.Say(forcesSwap)
}

func (g *gear) checkStrength() {
	s := g.s
	s.Heading(lang.T("Перевірка міцності зубців", "Strength of the teeth"))
	toothstrength.PickGrade(s)
	own.CheckStresses(s, g.course.bending, g.course.contact, contactStress, contactRemedy)
	own.CheckPeak(s)
}
