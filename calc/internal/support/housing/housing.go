// Package housing sizes a reducer's cast housing and its bolts, and chooses the oil.
package housing

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Method is a housing and its oil as a project of its own.
var Method = &sheet.Method{
	Kind:   "housing",
	Family: sheet.Support,
	Title:  lang.T("Корпус і змащування", "Housing and oil"),
	About:  lang.T("Товщина стінок, болти, об’єм і марка оливи", "Walls, bolts, and the volume and grade of oil"),
	Icon:   "M2 20h20M4 20v-8M20 20v-8M2 12h8M16 12h6M4 12l3-5l6-2a7 7 0 0 1 7 7M10 12a3 3 0 1 0 6 0a3 3 0 1 0-6 0M7 17.5h10",
	Terms:  Terms,
	Form: sheet.Form(
		sheet.Fields(lang.T("Редуктор", "Reducer"), gearing, centre, power),
		sheet.Fields(lang.T("Зачеплення", "Mesh"), speed, stress),
	),
	Work: func(s *sheet.Sheet) {
		s.Chapter = lang.T("Корпус і змащування редуктора", "Housing and lubrication of the reducer")
		s.Heading(lang.T("Вихідні дані", "Givens"))
		for _, q := range []*sheet.Quantity{gearing, centre, power, speed, stress} {
			s.Given(q)
		}
		s.Heading(lang.T("Стінки й болти корпусу", "Walls and bolts"))
		workShell(s)
		s.Heading(lang.T("Змащування", "Lubrication"))
		s.Say(usualDip(s))
		workOil(s, s.Line(speed))
		s.Heading(lang.T("Параметри корпусу", "Parameters of the housing"))
		s.Summary(lang.T("Параметри корпусу й змащування", "Parameters of the housing and its oil"),
			wall, lidWall, footBolt, footBolts, tieBolt, leastOil, mostOil, viscosity, grade)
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
	// Dipped is the pitch speed of the fastest member in the oil.
	Dipped *sheet.Line
}

// Work sizes the walls and bolts on one sheet, and chooses the oil on another.
func Work(shell, oil *sheet.Sheet, task Task) {
	shell.Feed(centre, task.Centre)
	workShell(shell)
	shell.Summary(lang.T("Розміри корпусу", "Sizes of the housing"), wall, lidWall, footBolt, footBolts, tieBolt)

	kind := gears
	if task.Worm {
		kind = worms
	}
	oil.Choose(gearing, kind)
	oil.Feed(power, task.Power)
	oil.Feed(speed, task.Speed)
	oil.Feed(stress, task.Stress)
	oil.Say(lang.T("Зачеплення змащуємо зануренням в оливу, залиту в корпус.", "The gears are lubricated by dipping in the oil of the housing."))
	workOil(oil, task.Dipped)
}

const (
	thinnestCasting = 6   // mm
	fourBoltsUpTo   = 250 // mm of centre distance
)

func workShell(s *sheet.Sheet) {
	s.Say(lang.T("Корпус виконуємо рознімним, литим із сірого чавуну СЧ15.", "The housing is split, and cast in grey iron SCh15."))
	needed := s.Step(wallNeeded, "0.025*a_w + 3").Num
	reason := lang.T("Округлюємо до більшого цілого числа.", "Rounded up to a whole number.")
	if needed < thinnestCasting {
		reason = lang.T("Стінку, тоншу за 6 мм, важко відлити.", "A wall thinner than 6 mm is hard to cast.")
	}
	s.Assume(wall, max(sheet.Up(1)(needed).Value, thinnestCasting)).Because(reason).Headline()
	if s.Has(wall) {
		s.Advise(wallAdvice, "wall >= wall_req")
	}
	s.Step(lidWall, "wall - 1")

	s.Round(footBolt, "0.03*a_w + 12", catalogs.Threads.Nearest).Headline()
	if s.Of(centre) <= fourBoltsUpTo {
		s.Assume(footBolts, 4).Because(lang.T("За міжосьової відстані до 250 мм досить чотирьох болтів.", "Four bolts do up to a centre distance of 250 mm."))
	} else {
		s.Assume(footBolts, 6).Because(lang.T("За міжосьової відстані понад 250 мм ставлять шість болтів.", "Six bolts are used above a centre distance of 250 mm."))
	}
	s.Pick(tieBolt, catalogs.Threads.AtLeast(s.Step(tieNeeded, "0.75*d_foot").Num))
	if s.Has(tieBolt) {
		s.Advise(tieAdvice, "d_tie >= d_tie_req")
	}
}

// usualDip words the level where there is no layout to work it from.
func usualDip(s *sheet.Sheet) lang.Text {
	if s.Line(gearing).Text == worms {
		return lang.T("Зачеплення змащуємо зануренням: нижній черв’як занурюють в оливу на висоту витка, а за верхнього черв’яка — колесо.",
			"The mesh is lubricated by splash: a worm below dips to the depth of its thread, and under a worm above the wheel dips.")
	}
	return lang.T("Зачеплення змащуємо зануренням: колесо занурюємо в оливу приблизно на 10 мм.", "The mesh is lubricated by splash: the wheel dips about 10 mm into the oil.")
}

func workOil(s *sheet.Sheet, dipped *sheet.Line) {
	kind := s.Line(gearing).Text
	rated := lang.T("В’язкість при 50 °C вибираємо за контактним напруженням і коловою швидкістю.", "The viscosity at 50 °C follows from the contact stress and the pitch-line speed.")
	if kind == worms {
		rated = lang.T("В’язкість при 100 °C вибираємо за контактним напруженням і швидкістю ковзання.", "The viscosity at 100 °C follows from the contact stress and the sliding speed.")
	}
	s.Bind("dipped", dipped)
	s.Check(dipCheck, "dipped <= 12.5")
	s.Step(leastOil, "0.4*P")
	s.Step(mostOil, "0.8*P")
	needed := s.Pick(viscosity, catalogs.OilViscosity(kind, s.Of(stress), s.Of(speed))).Because(rated).Num

	found := catalogs.OilGrade(kind, needed)
	oil := s.Choose(grade, found.Row.Text("oil")).Headline().
		Because(lang.T("Це найрідша олива, в’язкість якої сягає потрібної.", "It is the thinnest oil that reaches the viscosity needed."))
	row := catalogs.OilGrades.Find("oil", oil.Text)
	oil.In(row, "oil")
	if row.Text("gearing") != kind || row.Num("high") < needed {
		s.Warn(lang.T("Ця олива не відповідає потрібній в’язкості або виду передачі: перевірте її за довідником.",
			"This oil does not match the viscosity needed or the kind of gearing: check it in a handbook."))
	}
	s.Say(lang.T("Рівень оливи контролюємо за оливопокажчиком, а відпрацьовану оливу зливаємо через отвір із пробкою біля дна корпусу.",
		"The level is read on a gauge, and used oil is drained through a plug at the bottom of the housing."))
}
