package toothstrength

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Form asks for the givens of both gears, and for more.
func (o Own) Form(more ...*sheet.Quantity) func(sheet.Inputs) []sheet.Group {
	return sheet.Form(sheet.Fields(lang.T("Вихідні дані", "Givens"), append([]*sheet.Quantity{o.Torque, omega, o.Ratio, life, stage.Reversing}, more...)...), book.Group, prefer.Group)
}

// Givens opens the sheet. The zero Duty is that of a gear worked by itself.
func (o Own) Givens(s *sheet.Sheet, duty stage.Duty) {
	given := func(q *sheet.Quantity, from *sheet.Line) {
		if from == nil {
			s.Given(q)
		} else {
			s.Feed(q, from)
		}
	}
	s.Heading(lang.T("Вихідні дані", "Givens"))
	given(o.Torque, duty.Out.Torque)
	given(omega, duty.Out.Omega)
	given(o.Ratio, duty.Ratio)
	given(life, duty.Life)
	Loading(s, duty)
}

// Loading ends the givens with whether the gear reverses, and with its drive's short overload.
func Loading(s *sheet.Sheet, duty stage.Duty) {
	duty.TellReversing(s)
	if from := duty.Highest(usualOverload); from != nil {
		s.Feed(overload, from)
	}
}

// Cycles counts the load cycles, and the share of them that tires the teeth.
func Cycles(s *rows.Sheet, duty stage.Duty) {
	share := func(q *sheet.Quantity, from *sheet.Line) {
		if from == nil {
			s.Assume(q, 1).Because(stage.NoDiagram)
		} else {
			s.Adopt(q, from)
		}
	}
	share(contactDuty, duty.MuH)
	share(bendingDuty, duty.MuF)
	s.Work(wheelCycles, pinionCycles)
}
