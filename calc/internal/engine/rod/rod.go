// Package rod sizes a connecting rod, with the articulated rod of a V engine, and checks its ends and shank.
package rod

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/engine/sizing"
	"pryvid/calc/internal/engine/sketch"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Design is a connecting rod being worked.
type Design struct {
	s     *sizing.Part
	table *sizing.Table
	vee   bool

	length, shank, smallEnd, smallOutside, smallLength, bigEnd, bigLength, shell *sizing.Size
	allowedStress, allowedPressure                                               *sizing.Size

	// joints is nil for a rod by itself.
	joints *joints
}

// Plan chooses the material and puts the sizes and rules on the model.
func Plan(m *sizing.Model, blank *sheet.Sheet) *Design {
	s := m.Part(page(), blank)
	d := &Design{s: s, table: s.Sizes(1), vee: s.Line(given.Vee).On()}
	s.Heading(lang.T("Конструкція й розміри шатуна", "Design and sizes of the rod"))
	if d.vee {
		s.Say(masterAndArticulated)
	}
	if material.Write(blank, "alloy").Text == "carbon" {
		d.allowedStress = s.Ranged(allowedStress, 80, 100, 1).From(100)
	} else {
		d.allowedStress = s.Ranged(allowedStress, 110, 180, 1).From(180)
	}
	d.allowedPressure = s.Ranged(allowedPressure, 20, 30, 1).From(20)
	s.Work(sides, split, bolts)
	d.planSizes(m)
	d.planRules()
	return d
}

func (d *Design) planSizes(m *sizing.Model) {
	s, t, e := d.s, d.table, given.EngineIn(d.s.Sheet)
	bore, crank, piston := m.Fixed(s.Line(given.Bore)), m.Fixed(s.Work(radius)), m.Fixed(s.Work(area))
	d.length = t.Share(length, 3.5, 5, crank).Like(1 / e.Figure("lambda"))
	d.shank = t.Share(shank, 0.06, 0.12, piston).Usual(0.1)
	d.smallEnd = t.Share(smallEnd, 0.35, 0.5, bore).Like(e.Figure("pin/D"))
	t.Plain(bush, 1, 4, 1)
	d.smallOutside = t.Share(smallOutside, 1.4, 1.5, d.smallEnd).Usual(1.5)
	d.smallLength = t.Share(smallLength, 0.9, 1.2, d.smallEnd).Usual(1.2)
	d.bigEnd = t.Share(bigEnd, 0.53, 0.86, bore)
	d.bigLength = t.Share(bigLength, 0.6, 0.9, d.bigEnd)
	d.shell = t.Share(shell, 0.03, 0.07, d.bigEnd)
	spacing := t.Share(boltSpacing, 1.2, 1.3, d.bigEnd).Like(e.Figure("c_bolts/d"))
	thread := t.Share(bolt, 0.1, 0.2, bore).Like(e.Figure("d_bolt/D"))
	m.Below(d.smallEnd, d.smallOutside)
	m.Below(d.smallOutside, bore)
	m.Below(d.smallLength, bore)
	m.Below(crank, d.length)
	s.Require(boltsCheck, sizing.Shape, spacing.Up(), thread.Down(), d.bigEnd.Up())
	s.Require(lengthCheck, sizing.Shape, d.length.Up(), d.smallOutside.Down(), d.smallEnd.Down(), d.bigEnd.Down())
	if d.vee {
		link := t.Share(linkLength, 2.5, 3, crank).Usual(2.5)
		t.Share(linkPin, 0.85, 0.9, d.smallEnd).Usual(0.85)
		s.Require(linkCheck, sizing.Shape, link.Up(), d.smallOutside.Down(), d.smallEnd.Down())
	}
}

func (d *Design) planRules() {
	s := d.s
	s.Require(smallEndCheck, sizing.Strength, d.smallLength.Up(), d.smallOutside.Up(), d.smallEnd.Up(), d.length.Up())
	s.Require(shankCheck, sizing.Strength, d.shank.Up())
	s.Require(bearingCheck, sizing.Strength, d.bigLength.Up(), d.bigEnd.Up(), d.allowedPressure.Up())
}

// Write puts the solved design on its sheet.
func (d *Design) Write() {
	s := d.s
	d.table.Write(lang.T("Розміри шатуна", "Sizes of the rod"))
	d.length.Line().Headline()
	d.smallEnd.Line().Headline()
	d.bigEnd.Line().Headline()
	s.Gist = gist.With(d.length.Line().Amount(), d.smallEnd.Line().Amount(), d.bigEnd.Line().Amount())
	s.Work(lengthCheck, boltsCheck)
	if d.vee {
		s.Work(linkCheck)
	}
	s.Figure(lang.T("Шатун", "The connecting rod"), d.draw)
	if d.joints != nil {
		d.writeJoints()
	}

	s.Heading(lang.T("Перевірка поршневої головки", "Check of the small end"))
	s.Work(slenderness, angularSpeed, inertia, tension, smallEndCheck)

	s.Heading(lang.T("Перевірка стрижня й підшипника", "Check of the shank and the bearing"))
	s.Work(compression)
	d.allowedStress.Write()
	s.Work(shankCheck, pressure)
	d.allowedPressure.Write()
	s.Work(bearingCheck)
}

func (d *Design) draw() *drawing.Drawing {
	of := d.s.Of
	rod := sketch.Rod{
		Length: of(length.Size), ShankArea: of(shank.Size),
		SmallEnd: of(smallEnd.Size), SmallOutside: of(smallOutside.Size), SmallLength: of(smallLength.Size), Bush: of(bush),
		BigEnd: of(bigEnd.Size), BigLength: of(bigLength.Size), Shell: of(shell.Size), Split: of(split),
		Bolts: of(bolts), Bolt: of(bolt.Size), BoltSpacing: of(boltSpacing.Size), Vee: d.vee,
	}
	if d.vee {
		rod.LinkLength, rod.LinkPin = of(linkLength.Size), of(linkPin.Size)
	}
	return rod.Draw()
}
