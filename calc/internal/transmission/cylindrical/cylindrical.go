// Package cylindrical designs a closed cylindrical gear: spur, helical or herringbone.
//
// Steels and allowed stresses are worked on the sheet. Sizes and teeth are then
// searched in plain numbers (search.go, mesh.go), and only the design that is
// kept is written out (sizes.go, strength.go).
package cylindrical

import (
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
	Examples: []sheet.Example{
		{Name: lang.T("Косозуба передача елеватора", "Elevator's helical gear"), Inputs: sheet.Inputs{
			"T2": sheet.Number(278), "omega2": sheet.Number(25), "u": sheet.Number(4), "L_h": sheet.Number(2000),
		}},
		{Name: lang.T("Прямозуба передача конвеєра", "Conveyor's spur gear"), Inputs: sheet.Inputs{
			"T2": sheet.Number(900), "omega2": sheet.Number(6), "u": sheet.Number(3.15), "teeth": sheet.Text(spur),
		}},
	},
}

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
		t[i] = &pair{Pair: given}
		if i > 0 && given.Mounting == Sliding {
			t[i].like = pairs[0].Sheet
		}
		t[i].workGivens()
	}
	t.refuseTwoDistances()
	found := t.chooseSteels()
	t.narrowIdlePairs(&found)
	for _, p := range t {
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

// pair is a Pair with the figures that the search needs.
type pair struct {
	Pair
	// like is the sheet whose teeth and steels this pair follows, or nil.
	like *sheet.Sheet
	// afterGivens is where a change of steels starts again.
	afterGivens sheet.Mark

	kind                 *kind
	torque, omega, ratio float64

	materials                     toothstrength.Materials
	contact, bending1, bending2   float64
	largestBlank, thickestSection float64
	face                          face
}

func (p *pair) workGivens() {
	s := p.Sheet
	own.Givens(s, p.Duty)
	p.Mounting = Mounting(s.Choose(mounting, string(p.Mounting)).Text)
	switch {
	case p.like != nil:
		s.Adopt(teethKind, p.like.Line(teethKind))
	case p.Duty.Ratio == nil:
		s.Given(teethKind)
	case p.Mounting == Sliding:
		s.Choose(teethKind, spur).Because(lang.T("Блок коліс пересувається вздовж вала.", "The block slides along its shaft."))
	default:
		s.Choose(teethKind, helical)
	}
	p.kind = kinds[s.Line(teethKind).Text]
	if p.Mounting == Sliding && p.kind.inclined {
		s.Warn(lang.T("Пересувний блок зазвичай роблять прямозубим: непрямі зубці заважають перемиканню.", "A sliding block normally has spur teeth: inclined ones hinder the shift."))
	}
	toothstrength.Cycles(s, p.Duty)
	p.torque, p.omega, p.ratio = s.Of(own.Torque), s.Find("omega2").Num, s.Of(own.Ratio)
	p.afterGivens = s.Mark()
}

func (p *pair) workMaterials(steels toothstrength.Steels, asked *sheet.Quantity) {
	s := p.Sheet
	s.Rewind(p.afterGivens)
	p.materials = own.Materials(s, toothstrength.Choice{Steels: steels, Asked: asked, Like: p.like},
		`when(teeth == "spur", min(sigma_HP1, sigma_HP2), max(min(sigma_HP1, sigma_HP2), min(0.45*(sigma_HP1 + sigma_HP2), 1.23*min(sigma_HP1, sigma_HP2))))`)
	p.contact, p.bending1, p.bending2 = s.Of(own.Contact), s.Of(own.Bending1), s.Of(own.Bending2)
	p.largestBlank, p.thickestSection = p.materials.BlankLimits(s)
	p.face = p.usualFace()
}

func (p *pair) pinned(q *sheet.Quantity, auto float64) float64 {
	return toothstrength.Pinned(p.Sheet, q, auto)
}
