// Package housing sizes a reducer's cast housing and its bolts, and chooses the oil.
package housing

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Method is a housing and its oil as a project of its own.
var Method = &sheet.Method{
	Kind:   "housing",
	Family: sheet.Support,
	Title:  lang.T("Корпус і змащування", "Housing and oil"),
	About:  lang.T("Товщина стінок, болти, об’єм і марка оливи", "Walls, bolts, and the volume and grade of oil"),
	Icon:   "M2 20h20M4 20v-8M20 20v-8M2 12h8M16 12h6M4 12l3-5l6-2a7 7 0 0 1 7 7M10 12a3 3 0 1 0 6 0a3 3 0 1 0-6 0M7 17.5h10",
	Terms:  ownTerms,
	Form: func(in sheet.Inputs) []sheet.Group {
		return []sheet.Group{
			sheet.Fields(lang.T("Редуктор", "Reducer"), reducerGivens(book.Named(in[book.Given.ID]), in[gearing.ID])...),
			sheet.Fields(lang.T("Зачеплення", "Mesh"), speed, stress),
			book.Group,
		}
	},
	Work: func(s *sheet.Sheet) {
		s.Chapter = lang.T("Корпус і змащування редуктора", "Housing and lubrication of the reducer")
		s.Heading(lang.T("Вихідні дані", "Givens"))
		prefer.Accept(s)
		for _, q := range append(reducerGivens(book.Of(s), s.ProjectInput(gearing)), speed, stress) {
			s.Given(q)
		}
		s.Heading(lang.T("Стінки й болти корпусу", "Walls and bolts"))
		workShell(s, givenShape(s), nil).Work(editions[book.Of(s)].alone...)
		s.Heading(lang.T("Змащування", "Lubrication"))
		s.Say(usualDip(s))
		workOil(s, s.Line(speed))
		s.Heading(lang.T("Параметри корпусу", "Parameters of the housing"))
		s.Summary(lang.T("Параметри корпусу й змащування", "Parameters of the housing and its oil"),
			wall, lidWall, flange, lidFlange, foot, rib, footBolt, footBolts, tieBolt, leastOil, mostOil, viscosity, grade)
	},
	Examples: []sheet.Example{
		{Name: lang.T("Корпус коробки передач елеватора", "Housing of an elevator’s gearbox"), Inputs: sheet.Inputs{
			"a_w": sheet.Number(100), "P": sheet.Number(7.5), "v": sheet.Number(2), "sigma_H": sheet.Number(671),
		}},
		{Name: lang.T("Корпус черв’ячного редуктора", "Housing of a worm reducer"), Inputs: sheet.Inputs{
			"gearing": sheet.Text(worms), "a_w": sheet.Number(160), "P": sheet.Number(4), "v": sheet.Number(4.5), "sigma_H": sheet.Number(180),
		}},
	},
}

func reducerGivens(by book.Book, kind sheet.Value) []*sheet.Quantity {
	all := []*sheet.Quantity{gearing, centre, power}
	if more := editions[by].given; more != nil && (more != stages || kind.Text != worms) {
		return append(all, more)
	}
	return all
}

// The kinds of gearing, as the oil tables name them.
const (
	gears = "gear"
	worms = "worm"
)

// Task is what a drive tells its housing.
type Task struct {
	// Centre is the largest centre distance; Speed and Stress are those of the mesh that decides the oil.
	Centre, Power, Speed, Stress *sheet.Line
	Worm                         bool
	Shape                        Shape
	// Torque is the slow shaft's.
	Torque *sheet.Line
	// Dipped is the pitch speed of the fastest member in the oil.
	Dipped *sheet.Line
}

// Work sizes the walls and bolts on one sheet, and chooses the oil on another.
func Work(shell, oil *sheet.Sheet, task Task) {
	shell.Feed(centre, task.Centre)
	if editions[book.Of(shell)].given == torque {
		shell.Feed(torque, task.Torque)
	}
	// These sizes go on the drawings.
	workShell(shell, task.Shape, sheet.Near(1))
	shell.Summary(lang.T("Розміри корпусу", "Sizes of the housing"), wall, lidWall, flange, lidFlange, foot, rib, footBolt, footBolts, tieBolt)

	kind := gears
	if task.Worm {
		kind = worms
	}
	oil.Choose(gearing, kind)
	oil.Feed(power, task.Power)
	oil.Feed(speed, task.Speed)
	oil.Feed(stress, task.Stress)
	oil.Say(gearsDip)
	workOil(oil, task.Dipped)
}
