package worm

import (
	"cmp"

	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
)

// Made is the gear that Design has worked on a sheet.
func Made(s *sheet.Sheet) stage.Mesh {
	of, way := s.Line, s.Line(cooling).Text
	return stage.Mesh{
		Driving: stage.Member{Teeth: of(starts), Width: of(length), Pitch: of(wormPitch), Mean: of(wormPitch), Tip: of(wormTip), Root: of(wormRoot), Operating: of(wormOperating), Material: of(steelChoice)},
		Driven:  stage.Member{Teeth: of(teeth), Width: of(width), Pitch: of(wheelPitch), Mean: of(wheelPitch), Tip: of(wheelRim), Root: of(wheelRoot), Throat: of(wheelTip), Material: of(rimChoice)},
		Size:    of(distance), Centres: of(distance), Module: of(module), Ratio: of(actual), Steel: of(steelChoice),
		PitchSpeed: of(pitchSpeed), Rubbing: of(sliding), Stress: of(stressH), Allowed: cmp.Or(of(allowedAtSpeed), of(allowedH)),
		Tangential: of(wormForce), Radial: of(radial), Axial: of(wheelForce), Helix: of(lead), Shift: of(shift), Grade: of(grade),
		Worm: stage.Worm{Efficiency: of(eta), Below: of(position).Text == "below", Fan: way != natural, Coil: way == coil, RibArea: of(ribs).Num},
	}
}
