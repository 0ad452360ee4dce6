// Package piston sizes a piston with its rings and pin, and checks its crown and side pressure.
package piston

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/engine/sizing"
	"pryvid/calc/internal/engine/sketch"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// usualPressure is the side pressure allowed in an engine that is not boosted.
const usualPressure = 0.6

// Design is a piston being worked. The exported sizes are those that the rod must fit.
type Design struct {
	Height, Skirt, Crown, Wall, Pin, PinLength *sizing.Size

	s     *sizing.Part
	table *sizing.Table

	topLand, ring, gasRing, oilRing, land, gasRings, oilRings, allowedPressure *sizing.Size
	// ribs and steel are what the crown resorts to when its sizes do not suffice.
	ribs, steel *sizing.Size
	// metal is the crown's material unless steel is on.
	metal string
	usual bool
}

// Plan chooses the build and puts the sizes and rules on the model.
func Plan(m *sizing.Model, blank *sheet.Sheet) *Design {
	s := m.Part(page(), blank)
	d := &Design{s: s, table: s.Sizes(1), usual: given.Usual(blank)}
	s.Heading(lang.T("Конструкція й розміри поршня", "Design and sizes of the piston"))
	usual := "light"
	if given.EngineOf(blank) == "Д50" {
		usual = "heavy"
	}
	d.planSizes(m, s.Choose(build, usual).Text == "heavy")
	metal, pinned := material.Pinned(blank)
	if d.metal = metal; !pinned {
		d.metal = "iron"
		// The guide's example gives this one a steel head.
		if d.usual && given.EngineOf(blank) == "Д40" {
			d.metal = "steel"
		}
	}
	d.ribs, d.steel = s.Switch(ribbed), s.Resort(material.Kind, d.metal, "steel", !pinned)
	d.allowedPressure = s.Ranged(allowedPressure, 0.4, 0.9, 0.05).From(usualPressure)
	d.planRules()
	return d
}

func (d *Design) planSizes(m *sizing.Model, heavy bool) {
	t, e, bore := d.table, given.EngineIn(d.s.Sheet), m.Fixed(d.s.Line(given.Bore))
	by := func(ifHeavy, ifLight float64) float64 {
		if heavy {
			return ifHeavy
		}
		return ifLight
	}
	own := func(size string) float64 { return given.Own(d.s.Sheet.Sheet, size) }
	d.Height = t.Share(height, by(1.5, 1), by(2, 1.7), bore).Like(e.Figure("H/D"))
	// The prototypes' H2 lies well below the range, so only the usual rules take it.
	d.Skirt = t.Share(skirt, by(0.8, 0.65), by(1.2, 0.9), bore).Beside(e.Figure("H2/D"), lang.Plain(""))
	if d.usual {
		d.Skirt.Like(e.Figure("H2/D"))
	}
	d.Crown = t.Share(crown, by(0.08, 0.04), by(0.2, 0.14), bore).Usual(0.1)
	d.topLand = t.Share(topLand, by(1, 0.6), by(3, 2), d.Crown).Like(e.Figure("h1/D") * bore.V() / d.Crown.V())
	if d.usual {
		d.topLand.Own(e.Figure("h1/D") * bore.V())
	}
	d.topLand.Beside(e.Figure("h1/D"), given.Bore.Symbol)
	d.Wall = t.Share(wall, 0.05, 0.08, bore).Usual(0.05)
	m.NotAbove(t.Share(skirtWall, 0.33, 0.5, d.Wall).Usual(0.5), d.Wall)
	d.Pin = t.Share(pin, 0.35, 0.5, bore).Like(e.Figure("pin/D"))
	m.Below(t.Share(pinBore, 0.4, 0.7, d.Pin).Like(e.Figure("pin_bore/d")), d.Pin)
	d.PinLength = t.Share(pinLength, 0.8, 0.9, bore).Usual(0.8)
	// The prototypes' table has no bore, but has the main journal both in millimetres and over the bore.
	d.ring = t.Share(ring, 0.03, 0.04, bore).Like(e.Figure("t_ring")/e.Over("d_main", "d_main/D")).Own(own("t_ring")).Beside(e.Figure("t_ring"), unit.MM.After())
	d.gasRing = t.Share(gasRing, 0.5, 1, d.ring).Like(e.Over("a_ring", "t_ring"))
	d.oilRing = t.Share(oilRing, 0.5, 1, d.ring).Like(e.Over("a_ring", "t_ring"))
	d.land = t.Share(land, 1, 1.3, d.gasRing).Usual(1.1)
	d.gasRings = t.Plain(gasRings, by(5, 4), by(7, 6), 1).Usual(4)
	d.oilRings = t.Plain(oilRings, 1, by(4, 3), 1).Usual(2)
	m.Below(d.Skirt, d.Height)
	m.Below(d.ring, d.Wall)
	m.Below(d.Pin, d.PinLength)
	m.Below(d.PinLength, bore)
}

// Inside is the inner diameter.
func (d *Design) Inside() sizing.Value { return d.s.Result(inside) }

func (d *Design) crownMetal() string {
	if d.steel.V() > 0 {
		return "steel"
	}
	return d.metal
}

func (d *Design) planRules() {
	s := d.s
	if d.usual {
		d.planUsualRules()
		return
	}
	s.Require(beltCheck, sizing.Shape,
		d.Skirt.Down(), d.Height.Up(), d.topLand.Down(), d.gasRings.Down(), d.oilRings.Down(), d.land.Down(), d.gasRing.Down(), d.oilRing.Down())
	s.Require(pinCheck, sizing.Shape, d.Height.Up(), d.Skirt.Up(), d.Pin.Down())
	s.Require(crownCheck, sizing.Strength, d.Crown.Up(), d.Wall.Up(), d.ribs.Up(), d.steel.Up())
	s.Require(sideCheck, sizing.Strength,
		d.topLand.Up(), d.gasRing.Up(), d.oilRing.Up(), d.land.Up(), d.gasRings.Up(), d.oilRings.Up(), d.allowedPressure.Up(), d.ring.Up(), d.Crown.Up(), d.Pin.Up())
}

// planUsualRules spends ribs and the allowed pressure before the sizes, and lets the skirt be.
func (d *Design) planUsualRules() {
	s := d.s
	s.Require(beltCheck, sizing.Shape,
		d.Height.Up(), d.Skirt.Down(), d.topLand.Down(), d.gasRings.Down(), d.oilRings.Down(), d.land.Down(), d.gasRing.Down(), d.oilRing.Down())
	s.Require(pinCheck, sizing.Shape, d.Height.Up(), d.Skirt.Up(), d.Pin.Down())
	s.Require(crownCheck, sizing.Strength, d.ribs.Up(), d.Crown.Up(), d.Wall.Up(), d.steel.Up())
	s.Require(sideCheck, sizing.Strength,
		d.allowedPressure.Up(), d.land.Up(), d.topLand.Up(), d.gasRing.Up(), d.oilRing.Up(), d.gasRings.Up(), d.oilRings.Up(), d.ring.Up(), d.Crown.Up(), d.Pin.Up())
}

// Write puts the solved design on its sheet.
func (d *Design) Write() {
	s := d.s
	if metal := material.Write(s.Sheet.Sheet, d.crownMetal()); d.steel.V() > 0 {
		metal.Because(ironFails.With(d.steel.Asked()))
	}
	ribs := s.Select(ribbed, sheet.Flag(d.ribs.V() > 0))
	if d.ribs.V() > 0 {
		ribs.Because(plainFails.With(d.ribs.Asked()))
	}
	d.table.Write(lang.T("Розміри поршня", "Sizes of the piston"))
	d.Height.Line().Headline()
	d.Crown.Line().Headline()
	d.Pin.Line().Headline()
	s.Gist = gist.With(d.Height.Line().Amount(), d.Crown.Line().Amount(), d.Pin.Line().Amount())
	s.Work(pinCheck)
	s.Figure(lang.T("Поршень", "The piston"), d.draw)

	s.Heading(lang.T("Перевірка днища", "Check of the crown"))
	s.Work(inside, crownStress, allowedStress, crownCheck)

	s.Heading(lang.T("Перевірка опорної частини", "Check of the bearing length"))
	s.Work(area, bearingLength, beltCheck, sidePressure)
	if allowed := d.allowedPressure.Write(); allowed.Num > usualPressure {
		allowed.Note = boostedPressure
	}
	s.Work(sideCheck)
}

func (d *Design) draw() *drawing.Drawing {
	of := d.s.Of
	return sketch.Piston{
		Bore: of(given.Bore), Height: of(height.Size), Skirt: of(skirt.Size), Crown: of(crown.Size), Wall: of(wall.Size), SkirtWall: of(skirtWall.Size),
		Pin: of(pin.Size), PinBore: of(pinBore.Size), PinLength: of(pinLength.Size),
		TopLand: of(topLand.Size), Land: of(land.Size), RingThickness: of(ring.Size),
		GasRings: of(gasRings), GasRing: of(gasRing.Size), OilRings: of(oilRings), OilRing: of(oilRing.Size), Ribbed: d.s.Line(ribbed).On(),
	}.Draw()
}
