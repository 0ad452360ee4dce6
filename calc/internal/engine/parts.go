package engine

import (
	"slices"

	"pryvid/calc/internal/engine/crankshaft"
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/engine/injector"
	"pryvid/calc/internal/engine/liner"
	"pryvid/calc/internal/engine/piston"
	"pryvid/calc/internal/engine/pump"
	"pryvid/calc/internal/engine/rod"
	"pryvid/calc/internal/engine/sizing"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

type quantities = []*sheet.Quantity

// part is one of the six, as a calculator and as a chapter of the whole engine.
type part struct {
	kind, icon            string
	title, about, chapter lang.Text
	terms                 *sheet.Terms
	// assignment and loads are the two groups of its form; shared are the engine's picks that it uses.
	assignment, loads, shared quantities
	work                      func(*sheet.Sheet)
	examples                  []sheet.Example
}

var (
	crankshaftPart = &part{
		kind: "crankshaft", icon: "M2 16h5M17 16h5M7 5h3v14H7zM14 5h3v14h-3zM10 7h4M10 11h4", terms: crankshaft.Terms,
		title: lang.T("Колінчастий вал", "Crankshaft"), chapter: lang.T("Розрахунок колінчастого вала", "Design of the crankshaft"),
		about:      lang.T("Розміри кованого чи литого вала, міцність шийки й щоки", "A forged or cast shaft, and the strength of its journal and web"),
		assignment: quantities{given.Prototype, given.Bore, given.Stroke, given.Cylinders, given.Vee, given.Strokes},
		loads:      quantities{given.Peak, given.MostTangent, given.LeastTangent},
		work:       alone(crankshaft.Plan), examples: crankshaftExamples,
	}
	pistonPart = &part{
		kind: "piston", icon: "M5 4h14v16H5zM5 7h14M5 10h14M10 15a2 2 0 1 0 4 0a2 2 0 1 0-4 0", terms: piston.Terms,
		title: lang.T("Поршень", "Piston"), chapter: lang.T("Розрахунок поршня", "Design of the piston"),
		about:      lang.T("Поршень, кільця й палець, міцність днища та бічний тиск", "The piston, rings and pin, crown stress and side pressure"),
		assignment: quantities{given.Prototype, given.Bore}, loads: quantities{given.Peak, given.SideForce},
		work: alone(piston.Plan), examples: pistonExamples,
	}
	rodPart = &part{
		kind: "rod", icon: "M9.5 4.5a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0M7.5 17.5a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0M10.8 7l-.8 6.4M13.2 7l.8 6.4M5 17.5h2.5M16.5 17.5H19", terms: rod.Terms,
		title: lang.T("Шатун", "Connecting rod"), chapter: lang.T("Розрахунок шатуна", "Design of the connecting rod"),
		about:      lang.T("Головний і причіпний шатуни, міцність головки й стрижня", "Master and articulated rods, and the strength of the ends and shank"),
		assignment: quantities{given.Prototype, given.Bore, given.Stroke, given.Speed, given.Vee},
		loads:      quantities{given.Peak, given.RodForce, given.PistonMass},
		work:       alone(rod.Plan), examples: rodExamples,
	}
	linerPart = &part{
		kind: "liner", icon: "M4 3h16v4h-2v14H6V7H4zM9 3v18M15 3v18", terms: liner.Terms,
		title: lang.T("Гільза циліндра", "Cylinder liner"), chapter: lang.T("Розрахунок гільзи циліндра", "Design of the cylinder liner"),
		about:      lang.T("Несуча чи підвісна гільза, міцність бурта й стінки", "A supported or suspended liner, and the strength of its flange or wall"),
		assignment: quantities{given.Prototype, given.Bore, liner.Mount}, loads: quantities{given.Peak}, shared: quantities{given.Opposed},
		work: liner.Work, examples: linerExamples,
	}
	pumpPart = &part{
		kind: "pump", icon: "M6 3h12v7h-2v7H8v-7H6zM10.5 8h3v13h-3zM8 21h8M3 6h3M18 6h3", terms: pump.Terms,
		title: lang.T("Паливний насос", "Injection pump"), chapter: lang.T("Розрахунок паливного насоса", "Design of the injection pump"),
		about:      lang.T("Циклова подача, плунжер і розміри плунжерної пари", "Fuel per cycle, the plunger and its barrel"),
		assignment: quantities{given.Prototype, given.Power, given.FuelUse, given.Speed, given.Cylinders, given.Strokes},
		work:       func(s *sheet.Sheet) { pump.Work(s, pump.Wanted{}) }, examples: pumpExamples,
	}
	injectorPart = &part{
		kind: "injector", icon: "M8 2h8v6h-2v6l-2 3-2-3V8H8zM12 5v8M9 19l-3 2M12 20v2M15 19l3 2", terms: injector.Terms,
		title: lang.T("Форсунка", "Injector"), chapter: lang.T("Розрахунок форсунки", "Design of the injector"),
		about:      lang.T("Соплові отвори, голка й корпус розпилювача", "The holes, needle and body of the nozzle"),
		assignment: quantities{given.Prototype, injector.Plunger, injector.PlungerSpeed}, loads: quantities{given.Compression},
		work: injector.Work, examples: injectorExamples,
	}

	parts = []*part{crankshaftPart, pistonPart, rodPart, linerPart, pumpPart, injectorPart}
)

// Parts are the six calculators.
var Parts = calculators()

func calculators() []*sheet.Method {
	methods := make([]*sheet.Method, len(parts))
	for i, p := range parts {
		methods[i] = p.calculator()
	}
	return methods
}

// alone works a part of the crank mechanism on a model of its own.
func alone[D interface{ Write() }](plan func(*sizing.Model, *sheet.Sheet) D) func(*sheet.Sheet) {
	return func(s *sheet.Sheet) {
		m := new(sizing.Model)
		design := plan(m, s)
		m.Solve()
		design.Write()
	}
}

func (p *part) calculator() *sheet.Method {
	givens := slices.Concat(p.assignment, p.loads)
	return &sheet.Method{
		Kind: p.kind, Family: sheet.DieselPart, Discipline: sheet.Diesels, Title: p.title, About: p.about, Icon: p.icon, Examples: p.examples,
		Terms: given.Vocabulary(slices.Concat(givens, p.shared), p.terms), Form: form(p.assignment, p.loads),
		Work: func(s *sheet.Sheet) {
			s.Chapter = p.chapter
			s.Heading(given.Title)
			given.Take(s, givens)
			doubtForces(s)
			p.work(s)
		},
	}
}

func form(assignment, loads quantities) func(sheet.Inputs) []sheet.Group {
	groups := []sheet.Group{sheet.Fields(lang.T("Двигун", "Engine"), assignment...)}
	if loads != nil {
		groups = append(groups, sheet.Fields(lang.T("Тиски й сили", "Pressures and forces"), loads...))
	}
	return sheet.Form(groups...)
}
