package opengear

import (
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Made is the gear that Design has worked on a sheet.
func (k *Kind) Made(s *sheet.Sheet) stage.Open {
	read := func(name lang.Text, m member) stage.Gear {
		made := stage.Gear{Name: name, Radial: s.Line(m.radial), Mean: s.Line(m.mean)}
		if m.axial != nil {
			made.Axial = s.Line(m.axial)
		}
		return made
	}
	wheel := lang.T("колесо відкритої передачі", "open gear's wheel")
	return stage.Open{
		Ratio: s.Line(toothstrength.ActualRatio), Pull: s.Line(pull), Wheel: wheel,
		Gears: &stage.Gears{
			Tangential: s.Line(toothstrength.Tangential),
			Driving:    read(lang.T("шестерня відкритої передачі", "open gear's pinion"), k.driving), Driven: read(wheel, k.driven),
		},
		Parts: func() []stage.Part {
			return []stage.Part{stage.One(k.driving.part, s.Line(k.module), s.Line(pinionTeeth)), stage.One(k.driven.part, s.Line(k.module), s.Line(wheelTeeth))}
		},
	}
}
