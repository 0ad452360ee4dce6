// Package liner sizes a cylinder liner, and checks the flange of a supported one or the wall of a suspended one.
package liner

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/engine/sizing"
	"pryvid/calc/internal/engine/sketch"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// thickestWall is the share of the bore at which the wall is flush with the largest centring belt, 1.25·D.
const thickestWall = 0.125

type design struct {
	s     *sizing.Part
	m     *sizing.Model
	table *sizing.Table

	steel, suspended, opposed bool

	bore, belt, flange, wall, flangeHeight *sizing.Size
}

// Work designs the liner on a sheet that knows the givens.
func Work(blank *sheet.Sheet) {
	m := new(sizing.Model)
	s := m.Part(page(), blank)
	d := &design{s: s, m: m, table: s.Sizes(1), bore: m.Fixed(s.Line(given.Bore))}
	s.Heading(lang.T("Конструкція й розміри гільзи", "Design and sizes of the liner"))
	if s.Line(Mount) == nil {
		usual := "supported"
		if given.EngineOf(blank) == "Д100" {
			usual = "suspended"
		}
		s.Choose(Mount, usual)
	}
	d.suspended, d.opposed = s.Line(Mount).Text == "suspended", given.PickOpposed(blank)
	d.planSizes(s.Choose(cooling, "wet").Text == "dry")
	d.steel = material.Write(blank, "iron").Text == "steel"
	s.Require(beltAdvice, sizing.Advice, d.belt.Up(), d.wall.Down())
	plan := d.planSupported
	if d.suspended {
		plan = d.planSuspended
	}
	writeChecks := plan()
	m.Solve()

	d.table.Write(lang.T("Розміри гільзи циліндра", "Sizes of the liner"))
	d.wall.Line().Headline()
	d.belt.Line().Headline()
	d.flange.Line().Headline()
	s.Gist = gist.With(d.wall.Line().Amount(), d.belt.Line().Amount(), d.flange.Line().Amount())
	s.Work(beltAdvice)
	s.Figure(lang.T("Гільза циліндра", "The cylinder liner"), d.draw)
	writeChecks()
}

func (d *design) planSizes(dry bool) {
	t, pistons := d.table, 1.0
	if d.opposed {
		pistons = 2
	}
	// The usual shares are those of the guide's two examples, the ПД1М's liner and the 10Д100's.
	by := func(supported, suspended float64) float64 {
		if d.suspended {
			return suspended
		}
		return supported
	}
	d.belt = t.Share(belt, 1.15, 1.25, d.bore).Usual(by(1.22, 1.15))
	d.flange = t.Share(flange, 1.25, 1.35, d.bore).Usual(by(1.35, 1.3))
	whole := t.Share(length, 1.7*pistons, 2.5*pistons, d.bore).Usual(by(2.46, 2) * pistons)
	if dry {
		d.wall = t.Plain(wall.Size, 18, 20, 1)
	} else {
		d.wall = t.Share(wall, 0.06, 0.1, d.bore)
		// No check guards a supported liner's wall, so the example's thin one is left to its own engine.
		if d.suspended || given.EngineOf(d.s.Sheet.Sheet) == "Д50" {
			d.wall.Usual(by(0.06, 0.1))
		}
		d.wall.Stretch(thickestWall)
	}
	d.flangeHeight = t.Share(flangeHeight, 0.18, 0.2, d.bore).Usual(by(0.2, 0.18))
	t.Plain(gap, 10, 15, 1).Usual(by(12, 10))
	d.m.Below(d.bore, d.belt)
	d.m.Below(d.belt, d.flange)
	d.m.Below(d.wall, d.bore)
	d.m.Below(d.flangeHeight, whole)
}

// allow writes an allowed stress, and warns a steel liner that it is that of iron.
func (d *design) allow(q *sheet.Quantity) {
	if line := d.s.Work(q); d.steel && !line.Pinned() && line.Formula == nil {
		d.s.Warn(ironFigureTaken.With(q.Symbol))
	}
}

func (d *design) planSuspended() (write func()) {
	s := d.s
	d.table.Share(flangeThickness, 0.14, 0.18, d.bore).Usual(0.15)
	s.Require(hoopCheck, sizing.Strength, d.wall.Up())
	return func() {
		s.Heading(lang.T("Перевірка стінки", "Check of the wall"))
		s.Work(hoop)
		d.allow(allowedHoop)
		s.Work(hoopCheck)
	}
}

func (d *design) draw() *drawing.Drawing {
	of := d.s.Of
	liner := sketch.Liner{
		Bore: of(given.Bore), Belt: of(belt.Size), Flange: of(flange.Size), FlangeHeight: of(flangeHeight.Size),
		Length: of(length.Size), Wall: of(wall.Size), Gap: of(gap), Suspended: d.suspended, Opposed: d.opposed,
	}
	if d.suspended {
		liner.FlangeThickness = of(flangeThickness.Size)
	} else {
		liner.Groove, liner.GrooveWidth, liner.GrooveDepth = of(groove.Size), of(grooveWidth), of(grooveDepth.Size)
		liner.Section, liner.SectionCentre, liner.SectionSlope, liner.Arm = of(section), of(centre), of(slope), of(arm)
	}
	return liner.Draw()
}
