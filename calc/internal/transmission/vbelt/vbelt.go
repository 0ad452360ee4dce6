// Package vbelt designs a V-belt drive after GOST 1284.3-80.
//
// Sections and pulleys are first tried (search.go) on the method's rows (rows.go).
// Only the chosen ones are then written on the sheet (steps.go).
package vbelt

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	belt "pryvid/calc/internal/transmission/beltdrive"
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
	Form:   belt.Form(power, ratio, belt.Slope, true),
	Work: func(s *sheet.Sheet) {
		s.Chapter = lang.T("Розрахунок клинопасової передачі", "Design of the V-belt drive")
		s.Heading(belt.GivensTitle)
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

// Design works a stage of a drive. Unless low is nil, the same belts must also pass at that duty.
func Design(s *sheet.Sheet, duty stage.Duty, low *stage.Low) {
	work(s, belt.Feed(s, power, ratio, duty, low), duty)
}

// design is a belt drive being worked.
type design struct {
	s       flexible.Sheets
	aim     float64
	prefers preferences
	book    *textbook
}

func work(main, low *sheet.Sheet, duty stage.Duty) {
	set, by := prefer.Read(main, duty.Prefer), &books[book.Of(main)]
	prefers := by.preferred[set]
	s := flexible.Open(prefers.page, main, low, sharedWithLow)
	prefers.envelope = s.Enclose(duty.Envelope, prefers.envelope)
	if s.Low != nil {
		s.Bind(lowTorque.ID, s.Low.Work(belt.Torque))
	} else {
		s.Tell(lowTorque, sheet.Number(0))
	}
	for _, q := range []*sheet.Quantity{power, belt.Speed, ratio, belt.Duty, belt.Shifts, belt.Slope} {
		s.Given(q)
	}
	s.Heading(belt.PulleysTitle)
	s.Work(belt.Torque)
	d := &design{s, duty.Aim, prefers, by}
	c := d.choose(nil)
	d.workPulleys(&c)
	d.workLength(&c)
	d.workBelts(&c)
	if s.Low != nil {
		d.workLow()
	}

	s.Heading(belt.ParametersTitle)
	s.Summary(lang.T("Параметри клинопасової передачі", "Parameters of the V-belt drive"),
		section, belts, belt.Length, diameter1, belt.Diameter2, rimWidth, belt.ActualRatio, belt.Centres, belt.Wrap, belt.BeltSpeed, preload, shaftLoad)
	s.Figure(lang.T("Схема клинопасової передачі", "The V-belt drive"), flexible.Drive{
		Driving: flexible.Wheel{Diameter: s.Line(diameter1)}, Driven: flexible.Wheel{Diameter: s.Line(belt.Diameter2)},
		Centres: s.Line(belt.Centres), Slope: s.Line(belt.Slope), Speed: s.Line(belt.Speed), Tension: s.Line(preload), Load: s.Line(shaftLoad),
		Notes: []*sheet.Line{s.Line(belt.Length), s.Line(belt.Wrap), s.Line(belts), s.Line(rimWidth)},
	}.Draw)
}
