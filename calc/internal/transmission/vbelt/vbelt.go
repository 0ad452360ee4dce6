// Package vbelt designs a V-belt drive after GOST 1284.3-80.
//
// Sections and pulleys are first tried (search.go) on the method's rows (rows.go).
// Only the chosen ones are then written on the sheet (steps.go).
package vbelt

import (
	"strings"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Method is a V-belt drive as a project of its own.
var Method = &sheet.Method{
	Kind:   "belt",
	Family: sheet.Transmission,
	Title:  lang.T("Клинопасова передача", "V-belt drive"),
	About:  lang.T("Переріз і кількість пасів, шківи, натяг і навантаження на вали", "The section and number of belts, the pulleys, preload and shaft load"),
	Icon:   "M2 12a3 3 0 1 0 6 0a3 3 0 1 0-6 0M11 12a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0M4.3 9.1l11-2.5M4.3 14.9l11 2.5M5 12h.01M16.5 12h.01",
	Terms:  Terms,
	Form: sheet.Form(
		sheet.Fields(lang.T("Навантаження", "Load"), power, speed, ratio),
		sheet.Fields(lang.T("Умови роботи", "Conditions"), dutyKind, shifts, slope),
		prefer.Group,
	),
	Work: func(s *sheet.Sheet) {
		s.Chapter = lang.T("Розрахунок клинопасової передачі", "Design of the V-belt drive")
		s.Heading(givensTitle)
		work(s, nil, stage.Duty{})
	},
	Space: Searched.Space(),
	Start: sheet.Inputs{prefer.Given.ID: prefer.Usual.Value()},
	Examples: []sheet.Example{
		{Name: lang.T("Клинопасова передача конвеєра", "V-belt drive of a conveyor"), Inputs: sheet.Inputs{
			"P1": sheet.Number(5.76), "n1": sheet.Number(1445), "u": sheet.Number(1.89),
		}},
	},
}

var givensTitle = lang.T("Вихідні дані", "Givens")

// Design works a stage of a drive. Unless low is nil, the same belts must also pass at that duty.
func Design(s *sheet.Sheet, duty stage.Duty, low *stage.Low) {
	s.Heading(givensTitle)
	s.Feed(power, duty.In.Power)
	s.Feed(speed, duty.In.Speed)
	s.Feed(ratio, duty.Ratio)
	pickConditions(s, duty)
	var slow *sheet.Sheet
	if low != nil {
		slow = low.Sheet
		slow.Heading(lang.T("Перевірка пасів на нижчій швидкості", "The belts at the low speed"))
		slow.Feed(power, low.Duty.In.Power)
		slow.Feed(speed, low.Duty.In.Speed)
	}
	work(s, slow, duty)
}

// pickConditions takes the duty and the shifts from the drive.
func pickConditions(s *sheet.Sheet, duty stage.Duty) {
	if row := duty.Shocks.Row(); row != nil {
		s.Choose(dutyKind, strings.TrimSuffix(row.Text("belt_duty"), "-duty")).In(row, "belt_duty")
	} else {
		s.Select(dutyKind, dutyKind.Default)
	}
	s.Line(dutyKind).Because(duty.Shocks.Reason())
	switch {
	case duty.Shifts == nil:
		s.Select(shifts, shifts.Default).Because(stage.NoShifts)
	case duty.Shifts.Role == sheet.RoleGiven:
		s.Feed(shifts, duty.Shifts)
	default:
		// The assignment gives only hours, so the student may count the shifts otherwise.
		s.Adopt(shifts, duty.Shifts)
	}
}

// design is a belt drive being worked.
type design struct {
	s       flexible.Sheets
	aim     float64
	prefers preferences
}

func work(main, low *sheet.Sheet, duty stage.Duty) {
	prefers := preferred[prefer.Read(main, duty.Prefer)]
	s := flexible.Open(prefers.page, main, low, sharedWithLow)
	prefers.envelope = s.Enclose(duty.Envelope, prefers.envelope)
	if s.Low != nil {
		s.Bind(lowTorque.ID, s.Low.Work(torque))
	} else {
		s.Tell(lowTorque, sheet.Number(0))
	}
	for _, q := range []*sheet.Quantity{power, speed, ratio, dutyKind, shifts, slope} {
		s.Given(q)
	}
	s.Heading(lang.T("Переріз паса й діаметри шківів", "Belt section and pulleys"))
	s.Work(torque)
	d := &design{s, duty.Aim, prefers}
	c := d.choose(nil)
	d.workPulleys(&c)
	d.workLength(&c)
	d.workBelts(&c)
	if s.Low != nil {
		d.workLow()
	}

	s.Heading(lang.T("Параметри передачі", "Parameters of the drive"))
	s.Summary(lang.T("Параметри клинопасової передачі", "Parameters of the V-belt drive"),
		section, belts, length, diameter1, diameter2, rimWidth, actualRatio, centres, wrap, beltSpeed, preload, shaftLoad)
	s.Figure(lang.T("Схема клинопасової передачі", "The V-belt drive"), flexible.Drive{
		Driving: flexible.Wheel{Diameter: s.Line(diameter1)}, Driven: flexible.Wheel{Diameter: s.Line(diameter2)},
		Centres: s.Line(centres), Slope: s.Line(slope), Speed: s.Line(speed), Tension: s.Line(preload), Load: s.Line(shaftLoad),
		Notes: []*sheet.Line{s.Line(length), s.Line(wrap), s.Line(belts), s.Line(rimWidth)},
	}.Draw)
}
