// Package chain designs a roller chain drive, and lays out a toothed one whose
// data are typed in.
//
// The catalogue is first tried (search.go) on the method's rows (rows.go). Only
// the chosen chain is then written on the sheet (steps.go).
package chain

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Method is a chain drive as a project of its own.
var Method = &sheet.Method{
	Kind:   "chain",
	Family: sheet.Transmission,
	Title:  lang.T("Ланцюгова передача", "Chain drive"),
	About:  lang.T("Вибір ланцюга, зірочки, зносостійкість, міцність і сили", "The chain, its sprockets, wear, strength and forces"),
	Icon:   "M2 14a3 3 0 1 0 6 0a3 3 0 1 0-6 0M12 12a5 5 0 1 0 10 0a5 5 0 1 0-10 0M5 14h.01M17 12h.01M6 10.3l1.5-.5M10 8.9l1.5-.5M7.5 17H9M11.5 17H13",
	Terms:  Terms,
	Form:   form,
	Work: func(s *sheet.Sheet) {
		s.Chapter = lang.T("Розрахунок ланцюгової передачі", "Design of the chain drive")
		s.Heading(givensTitle)
		s.Given(kind)
		work(s, nil, stage.Duty{}, false)
	},
	Space: Searched.Space(),
	Start: sheet.Inputs{prefer.Given.ID: prefer.Usual.Value()},
	Examples: []sheet.Example{
		{Name: lang.T("Ланцюгова передача елеватора", "Chain drive of an elevator"), Inputs: sheet.Inputs{
			"T1": sheet.Number(278), "n1": sheet.Number(242.5), "u": sheet.Number(2.3),
			"theta": sheet.Number(45), "L_h": sheet.Number(5000), "K_d": sheet.Number(1.25),
		}},
	},
}

var givensTitle = lang.T("Вихідні дані", "Givens")

func form(in sheet.Inputs) []sheet.Group {
	groups := []sheet.Group{
		sheet.Fields(lang.T("Навантаження", "Load"), torque, speed, ratio),
		sheet.Fields(lang.T("Умови роботи", "Conditions"), slope, life, kind),
	}
	if in[kind.ID].Text == "toothed" {
		groups = append(groups, sheet.Fields(lang.T("Дані зубчастого ланцюга", "Data of the toothed chain"), pitch, breaking, mass))
	}
	return append(groups, book.Group, prefer.Group)
}

// Design works a stage of a drive. A closed chain runs in a bath of oil. Unless
// low is nil, the same chain must also pass at that duty.
func Design(s *sheet.Sheet, duty stage.Duty, inBath bool, low *stage.Low) {
	s.Heading(givensTitle)
	s.Feed(torque, duty.In.Torque)
	s.Feed(speed, duty.In.Speed)
	s.Feed(ratio, duty.Ratio)
	if duty.Life != nil {
		s.Feed(life, duty.Life)
	}
	if s.Has(kind) {
		s.Given(kind)
	}
	var slow *sheet.Sheet
	if low != nil {
		slow = low.Sheet
		slow.Heading(lang.T("Перевірка ланцюга на нижчій швидкості", "The chain at the low speed"))
		slow.Feed(torque, low.Duty.In.Torque)
		slow.Feed(speed, low.Duty.In.Speed)
	}
	work(s, slow, duty, inBath)
}

// design is a chain drive being worked.
type design struct {
	s       flexible.Sheets
	toothed bool
	// duty is zero for a chain worked by itself.
	duty    stage.Duty
	prefers preferences
	book    *textbook
}

func work(main, low *sheet.Sheet, duty stage.Duty, inBath bool) {
	for _, q := range []*sheet.Quantity{torque, speed, ratio, slope, life} {
		main.Given(q)
	}
	toothed := main.Line(kind) != nil && main.Line(kind).Text == "toothed"
	by := &books[book.Of(main)]
	if toothed {
		if by != &books[book.Guide] {
			main.Say(toothedByGuide)
		}
		by = &toothedChain
	}
	s := flexible.Open(by.page, main, low, sharedWithLow)
	s.Tell(shocks, sheet.Text(string(duty.Shocks)))
	s.Tell(closed, sheet.Flag(inBath))
	if duty.Shifts != nil {
		s.Tell(shifts, duty.Shifts.Value)
	} else {
		s.Tell(shifts, sheet.Number(1))
	}

	d := &design{s, toothed, duty, preferred[prefer.Read(main, duty.Prefer)], by}
	if by.keepsTeeth && d.prefers.trimmedTeeth > 0 {
		d.prefers.trimmedTeeth = teeth1.Max
	}
	d.prefers.envelope = s.Enclose(duty.Envelope, d.prefers.envelope)
	if toothed {
		d.workGeometry(d.workToothed())
	} else {
		d.workGeometry(d.workRoller())
	}
	s.Heading(lang.T("Сили в передачі та перевірка ланцюга", "Forces and checks"))
	d.workLoads(s.Sheet)
	if s.Low != nil {
		s.Share()
		s.Low.Work(omega)
		d.workLoads(s.Low)
	}
	d.sumUp()
}

func (d *design) sumUp() {
	s := d.s
	s.Heading(lang.T("Параметри передачі", "Parameters of the drive"))
	s.Summary(lang.T("Параметри ланцюгової передачі", "Parameters of the chain drive"),
		designation, pitch, strands, teeth1, teeth2, actualRatio, links, length, centres, mounted,
		diameter1, diameter2, tip1, tip2, chainSpeed, pull, shaftLoad)
	s.Figure(lang.T("Схема ланцюгової передачі", "The chain drive"), flexible.Drive{
		Driving: flexible.Wheel{Diameter: s.Line(diameter1), Teeth: s.Line(teeth1), Tip: s.Line(tip1)},
		Driven:  flexible.Wheel{Diameter: s.Line(diameter2), Teeth: s.Line(teeth2), Tip: s.Line(tip2)},
		Centres: s.Line(centres), Slope: s.Line(slope), Speed: s.Line(speed), Tension: s.Line(pull), Load: s.Line(shaftLoad),
		Notes: []*sheet.Line{s.Line(teeth1), s.Line(teeth2), s.Line(pitch), s.Line(links)},
	}.Draw)
}
