// Package worm designs a closed worm gear with an Archimedean worm: materials,
// centre distance, geometry, efficiency, forces, strength and heat balance.
//
// The formulas are in rows.go. A finder tries them for the teeth, sizes and rim
// (search.go), and only the chosen design is written on the sheet.
package worm

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Method is the worm gear as a calculator of its own.
var Method = &sheet.Method{
	Kind:   "worm",
	Family: sheet.Transmission,
	Title:  lang.T("Черв’ячна передача", "Worm gear"),
	About:  lang.T("Матеріали, геометрія, ККД, сили, міцність і тепловий розрахунок", "Materials, geometry, efficiency, forces, strength and heat balance"),
	Icon:   "M6 8.5a6 6 0 1 0 12 0a6 6 0 1 0-12 0M12 8v1M2 18.5h3M19 18.5h3M5 16h14v5H5zM9.5 16 8 21M13 16l-1.5 5M16.5 16 15 21",
	Terms:  Terms,
	Form: sheet.Form(
		sheet.Fields(lang.T("Навантаження", "Load"), power, omega, ratio, loadKind, stage.Reversing),
		sheet.Group{Title: lang.T("Ресурс", "Service life"), Folded: true, Ways: []sheet.Way{
			{Title: lang.T("Роки й зміни", "Years, shifts"), Fields: []*sheet.Quantity{years, shifts}},
			{Title: lang.T("Години", "Hours"), Fields: []*sheet.Quantity{life}},
		}},
		book.Group,
		prefer.Group,
	),
	Start: sheet.Inputs{prefer.Given.ID: prefer.Usual.Value()},
	Work:  calculate,
	Space: Searched.Space(),
	Examples: []sheet.Example{
		{Name: lang.T("Черв’ячний редуктор 7,8 кВт", "Worm reducer, 7.8 kW"), Inputs: sheet.Inputs{
			"P1": sheet.Number(7.8), "omega1": sheet.Number(147), "u": sheet.Number(10),
			"years": sheet.Number(7), "shifts": sheet.Number(3), "wheel_material": sheet.Text("БрО10Ф1/sand"),
		}},
		{Name: lang.T("Однозахідний черв’як, 1,5 кВт", "Single-start worm, 1.5 kW"), Inputs: sheet.Inputs{
			"P1": sheet.Number(1.5), "omega1": sheet.Number(98), "u": sheet.Number(40), "L_h": sheet.Number(12000),
		}},
	},
}

var givensHeading = lang.T("Вихідні дані", "Givens")

func calculate(blank *sheet.Sheet) {
	blank.Chapter = lang.T("Розрахунок черв’ячної передачі", "Design of the worm gear")
	blank.Heading(givensHeading)
	duty := stage.Duty{Prefer: prefer.Read(blank, prefer.Compact)}
	s := pageFor(blank, duty).On(blank)
	s.Given(power)
	s.Given(omega)
	s.Given(ratio)
	s.Given(loadKind)
	if s.Has(life) {
		s.Given(life)
	} else {
		s.Given(years)
		s.Given(shifts)
		s.Work(days, shiftHours, life)
	}
	design(s, duty)
}

// Design works a drive's worm stage on s, which then holds every id of Terms
// that the design has.
func Design(s *sheet.Sheet, duty stage.Duty) {
	s.Heading(givensHeading)
	duty.Prefer = prefer.Read(s, duty.Prefer)
	s.Feed(power, duty.In.Power)
	s.Feed(omega, duty.In.Omega)
	s.Feed(ratio, duty.Ratio)
	s.Feed(torque, duty.Out.Torque)
	s.Feed(life, duty.Life)
	s.Bind("efficiency", duty.Efficiency)
	s.Bind("eta_bearing", duty.Bearings)
	pickRunningIn(s, duty)
	design(pageFor(s, duty).On(s), duty)
}

// runningIn is loadKind in a drive, worded by its effect: the drive alone describes the load.
var runningIn = new(sheet.Terms).Choice(loadKind.ID, "припрацювання зубців колеса", "running-in of the wheel's teeth",
	sheet.Options(sheet.Opt("variable", "часткове", "partial"), sheet.Opt("constant", "повне", "full")))

func pickRunningIn(s *sheet.Sheet, duty stage.Duty) {
	line := s.Select(runningIn, loadKind.Default)
	if duty.Peak == nil {
		line.Because(runningInNotCounted)
	} else if line.Because(diagramPreventsRunningIn).Text == "constant" {
		s.Warn(diagramPreventsRunningIn)
	}
}

// gear is a chosen design that is being written.
type gear struct {
	*rows.Sheet
	plan
	duty stage.Duty
	find finder
	book *textbook
}

func design(s *rows.Sheet, duty stage.Duty) {
	duty.TellReversing(s.Sheet)
	tellOwnStress(s)
	weighDiagram(s, duty)
	g := gear{Sheet: s, duty: duty, find: newFinder(s, duty), book: bookOf(s.Sheet)}
	defer g.find.Close()
	if g.plan = g.find.choose(duty.Aim); duty.Span > 0 {
		g.plan = g.find.stiffen(g.plan, duty.Span)
	}
	g.find.hold(&g.candidate)
	g.writeTeeth()
	g.writeMaterials()
	g.writeSize()
	g.writeGeometry()
	g.writeForces()
	g.writeStrength()
	g.writeDeflection()
	g.writeHeat()
	writeSummary(s.Sheet)
}
