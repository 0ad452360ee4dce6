package liner

import (
	"pryvid/calc/internal/engine/sizing"
	"pryvid/catalogs/lang"
)

// supported is a liner whose flange carries the preload of the studs.
type supported struct {
	*design
	preloadFactor, ironGasket *sizing.Size
}

func (d *design) planSupported() (write func()) {
	s, m, t := d.s, d.m, d.table
	diameter, width := t.Share(groove, 1.08, 1.1, d.bore).Usual(1.084), t.Plain(grooveWidth, 15, 25, 1).Usual(25)
	m.Below(t.Share(grooveDepth, 0.25, 0.5, width).Usual(0.3), d.flangeHeight)
	f := &supported{d, s.Ranged(preloadFactor, 1.2, 1.3, 0.01).Usual(1.3), s.Resort(gasket, "copper", "iron", !s.Has(gasket))}

	s.Require(faceCheck, sizing.Shape, diameter.Up(), width.Down(), d.flange.Up())
	s.Require(sectionCheck, sizing.Strength, d.flangeHeight.Up(), f.preloadFactor.Down(), d.belt.Up(), diameter.Down())
	s.Require(seatCheck, sizing.Strength, d.flange.Up(), d.belt.Down(), f.preloadFactor.Down(), diameter.Down())
	s.Require(grooveCheck, sizing.Strength, width.Up(), f.preloadFactor.Down(), diameter.Down(), f.ironGasket.Up())
	return f.write
}

func (f *supported) write() {
	s := f.s
	s.Heading(lang.T("Перевірка небезпечного перерізу бурта", "Check of the flange's dangerous section"))
	s.Work(section, arm, centre, slope)
	f.preloadFactor.Write()
	s.Work(preload, normalForce, shearForce, bending, tension, shear, combined)
	f.allow(allowedCombined)
	s.Work(sectionCheck)

	s.Heading(lang.T("Перевірка опорної поверхні й канавки", "Check of the seat and the groove"))
	s.Work(seatStress)
	f.allow(allowedSeat)
	s.Work(seatCheck, faceCheck, grooveStress)
	if f.ironGasket.V() > 0 {
		s.Choose(gasket, "iron").Because(copperFails.With(f.ironGasket.Asked()))
	} else {
		s.Choose(gasket, "copper")
	}
	s.Work(allowedGroove, grooveCheck)
}
