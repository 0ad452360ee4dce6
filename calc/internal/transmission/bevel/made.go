package bevel

import (
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
)

// Made is the pair that Design has worked on a sheet.
func Made(s *sheet.Sheet) stage.Mesh {
	of := s.Line
	return toothstrength.Finished(s, stage.Mesh{
		Driving: stage.Member{Teeth: of(toothstrength.PinionTeeth), Width: of(width), Pitch: of(pitch1), Mean: of(mean1), Tip: of(tip1), Cone: of(cone1)},
		Driven:  stage.Member{Teeth: of(wheelTeeth), Width: of(width), Pitch: of(pitch2), Mean: of(mean2), Tip: of(tip2), Cone: of(cone2)},
		Size:    of(diameter), Centres: of(coneDistance), Module: of(module), Ratio: of(toothstrength.ActualRatio), Steel: of(toothstrength.Steel1),
		PitchSpeed: of(toothstrength.Speed), Rubbing: of(toothstrength.Speed), Stress: of(contactStress), Allowed: of(own.Contact),
		Tangential: of(toothstrength.Tangential), Radial: of(radial), Axial: of(axial), Shift: of(shift),
	})
}
