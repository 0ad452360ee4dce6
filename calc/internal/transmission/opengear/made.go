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
	widths := [2]*sheet.Quantity{width1, width2}
	if k.cones != nil {
		widths = [2]*sheet.Quantity{face, face}
	}
	return stage.Open{
		Ratio: s.Line(toothstrength.ActualRatio), Pull: s.Line(pull), Wheel: wheel, Widths: [2]float64{s.Of(widths[0]), s.Of(widths[1])},
		Gears: &stage.Gears{
			Tangential: s.Line(toothstrength.Tangential),
			Driving:    read(lang.T("шестерня відкритої передачі", "open gear's pinion"), k.driving), Driven: read(wheel, k.driven),
		},
		Drawn: func() stage.Drawn { return k.drawn(s) },
	}
}

func (k *Kind) drawn(s *sheet.Sheet) stage.Drawn {
	of := s.Line
	member := func(m member, teeth, pitch, width *sheet.Quantity) stage.Member {
		return stage.Member{Teeth: of(teeth), Pitch: of(pitch), Width: of(width), Mean: of(m.mean), Tip: of(m.tip)}
	}
	pair, sort := stage.Mesh{Centres: of(k.size), Module: of(k.module)}, stage.SpurGears
	if k.cones == nil {
		pair.Driving, pair.Driven = member(k.driving, pinionTeeth, pitch1, width1), member(k.driven, wheelTeeth, pitch2, width2)
		pair.Driving.Root, pair.Driven.Root = of(root1), of(root2)
	} else {
		pair.Driving, pair.Driven = member(k.driving, pinionTeeth, outer1, face), member(k.driven, wheelTeeth, outer2, face)
		pair.Driving.Cone, pair.Driven.Cone, sort = of(cone1), of(cone2), stage.BevelGears
	}
	pair = toothstrength.Finished(s, pair)
	rim := func(name lang.Text, m stage.Member) stage.Rim {
		return stage.Rim{Name: name, Pitch: m.Pitch, Tip: m.Tip, Width: m.Width, Teeth: m.Teeth, Cone: m.Cone}
	}
	return stage.Drawn{
		Sort: sort, Centres: pair.Centres, Pitch: pair.Module, Speed: of(toothstrength.Speed), Pair: &pair,
		Driving: rim(lang.T("Шестерня", "Pinion"), pair.Driving), Driven: rim(lang.T("Колесо зубчасте", "Gear wheel"), pair.Driven),
	}
}
