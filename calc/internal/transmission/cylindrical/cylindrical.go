// Package cylindrical designs a closed cylindrical gear: spur, helical or herringbone.
//
// The method is in rows.go. Steels, sizes and teeth are tried on it (search.go, mesh.go,
// teeth.go, idle.go), and only the design that is kept is written out (sizes.go, strength.go).
package cylindrical

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Method is the pair as a calculator of its own.
var Method = &sheet.Method{
	Kind:   "gear",
	Family: sheet.Transmission,
	Title:  lang.T("Циліндрична передача", "Cylindrical gear"),
	About:  lang.T("Прямозуба, косозуба чи шевронна: сталі, розміри, сили, міцність", "Spur, helical or herringbone: steels, sizes, forces, strength"),
	Icon: "M4 14a5 5 0 1 0 10 0a5 5 0 1 0-10 0M9 14h.01M9 9V7M9 19v2M4 14H2M14 14h2M5.5 10.5 4 9M5.5 17.5 4 19M12.5 17.5 14 19M12.5 10.5 14 9" +
		"M14.5 6.5a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0M17 4V2M19.5 6.5h2M17 9v2M14.5 6.5h-2",
	Terms: Terms,
	Form:  own.Form(teethKind),
	Work:  func(s *sheet.Sheet) { Design(Pair{Sheet: s, Mounting: Symmetric}) },
	Space: Searched.Space(),
	Start: sheet.Inputs{prefer.Given.ID: prefer.Usual.Value()},
	Examples: []sheet.Example{
		{Name: lang.T("Косозуба передача елеватора", "Elevator's helical gear"), Inputs: sheet.Inputs{
			"T2": sheet.Number(278), "omega2": sheet.Number(25), "u": sheet.Number(4), "L_h": sheet.Number(2000),
		}},
		{Name: lang.T("Прямозуба передача конвеєра", "Conveyor's spur gear"), Inputs: sheet.Inputs{
			"T2": sheet.Number(900), "omega2": sheet.Number(6), "u": sheet.Number(3.15), "teeth": sheet.Text(spur),
		}},
	},
}

// The kinds of teeth.
const (
	spur        = "spur"
	helical     = "helical"
	herringbone = "herringbone"
)

// Mounting is where the gears sit relative to their bearings.
type Mounting string

// The mountings. Sliding is that of a gearbox's block.
const (
	Symmetric  Mounting = "symmetric"
	Asymmetric Mounting = "asymmetric"
	Overhung   Mounting = "overhung"
	Sliding    Mounting = "sliding"
)

// Pair is a stage of a drive, with the sheet that it is to fill.
type Pair struct {
	Sheet    *sheet.Sheet
	Duty     stage.Duty
	Mounting Mounting
}

// Design works pairs that share one centre distance. A Sliding pair after the
// first takes the first one's kind of teeth and steels.
func Design(pairs ...Pair) {
	if len(pairs) == 0 {
		return
	}
	t := make(train, len(pairs))
	for i, given := range pairs {
		by := book.Of(given.Sheet)
		prefers := &preferredBy()[by][prefer.Read(given.Sheet, given.Duty.Prefer)]
		p := &pair{course: courses[by], prefers: prefers, Sheet: prefers.page.On(given.Sheet), Duty: given.Duty, Mounting: given.Mounting}
		if t[i] = p; i > 0 && given.Mounting == Sliding {
			p.like = t[0]
		}
		p.workGivens()
		p.trial = p.Sheet.Trial()
		defer p.trial.Close()
	}
	t.refuseTwoDistances()
	found := t.chooseSteels()
	t.softenIdlePairs(&found)
	t.narrowIdlePairs(&found)
	for _, p := range t {
		p.workMaterials()
		p.workNeed()
	}
	t.pickDistance(found)
	for i, p := range t {
		p.workTeeth(found.meshes[i])
		p.workGeometry()
		p.workForces()
		p.checkStrength()
		p.summarise()
	}
}

// pair is a Pair in hand.
type pair struct {
	Sheet    *rows.Sheet
	Duty     stage.Duty
	Mounting Mounting
	course   *course
	prefers  *preferences
	// like is the pair whose teeth and steels this one follows, or nil.
	like *pair

	// trial keeps the steels and ψ_a that are taken. The sizes come and go.
	trial *rows.Trial
	teeth string
	ratio float64
	// blanks is false under a book that does not check them.
	blanks bool
	// leastModule is what the module's row gives where nothing asks for more.
	leastModule float64
	// steels says why it has its steels, and narrowed why it is narrower than it might be.
	steels   toothstrength.Choice
	narrowed lang.Text
}

func (p *pair) inclined() bool { return p.teeth != spur }

func (p *pair) workGivens() {
	s := p.Sheet
	own.Givens(s.Sheet, p.Duty)
	p.Mounting = Mounting(s.Choose(mounting, string(p.Mounting)).Text)
	switch {
	case p.like != nil:
		s.Adopt(teethKind, p.like.Sheet.Line(teethKind))
	case p.Duty.Ratio == nil:
		s.Given(teethKind)
	case p.Mounting == Sliding:
		s.Choose(teethKind, spur).Because(blockSlides)
	default:
		s.Choose(teethKind, helical)
	}
	p.teeth, p.ratio, p.blanks = s.Word(teethKind), s.Of(own.Ratio), own.JudgesBlanks(s)
	if p.Mounting == Sliding && p.inclined() {
		s.Warn(inclinedBlock)
	}
	if p.course.guessesFace {
		pulled.Tell(s, p.Duty.Pulled)
	}
	toothstrength.Cycles(s, p.Duty)
}

func (p *pair) workMaterials() {
	if p.like != nil {
		p.steels.Like = p.like.Sheet.Sheet
	}
	own.Materials(p.Sheet, p.trial, p.prefers.stock, p.steels)
}
