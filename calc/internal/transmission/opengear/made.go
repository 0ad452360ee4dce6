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
		Drawn: func() stage.Drawn { return k.drawn(s) },
		Parts: func() []stage.Part {
			return []stage.Part{stage.One(k.driving.part, s.Line(k.module), s.Line(pinionTeeth)), stage.One(k.driven.part, s.Line(k.module), s.Line(wheelTeeth))}
		},
	}
}

func (k *Kind) drawn(s *sheet.Sheet) stage.Drawn {
	of := s.Line
	d := stage.Drawn{
		Sort: stage.SpurGears, Centres: of(k.size), Pitch: of(k.module), Speed: of(toothstrength.Speed),
		Driving: stage.Rim{Name: lang.T("Шестерня", "Pinion"), Tip: of(k.driving.tip), Teeth: of(pinionTeeth), Steel: of(toothstrength.Steel1)},
		Driven:  stage.Rim{Name: lang.T("Колесо зубчасте", "Gear wheel"), Tip: of(k.driven.tip), Teeth: of(wheelTeeth), Steel: of(toothstrength.Steel2)},
	}
	one, two := &d.Driving, &d.Driven
	if k.cones == nil {
		one.Pitch, one.Root, one.Width, two.Pitch, two.Root, two.Width = of(pitch1), of(root1), of(width1), of(pitch2), of(root2), of(width2)
		return d
	}
	d.Sort = stage.BevelGears
	one.Pitch, one.Cone, one.Width, two.Pitch, two.Cone, two.Width = of(outer1), of(cone1), of(face), of(outer2), of(cone2), of(face)
	return d
}
