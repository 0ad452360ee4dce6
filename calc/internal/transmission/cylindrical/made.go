package cylindrical

import (
	"cmp"

	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
)

// Made is the pair that Design has worked on a sheet. Its roots are the standard rack's under every book.
func Made(s *sheet.Sheet) stage.Mesh {
	of := s.Line
	root := func(rack, byBook *sheet.Quantity) *sheet.Line { return cmp.Or(of(rack), of(byBook)) }
	return toothstrength.Finished(s, stage.Mesh{
		Driving: stage.Member{Teeth: of(toothstrength.PinionTeeth), Width: of(pinionWidth), Pitch: of(pitch1), Mean: of(pitch1), Tip: of(tip1), Root: root(rackRoot1, root1)},
		Driven:  stage.Member{Teeth: of(wheelTeeth), Width: of(wheelWidth), Pitch: of(pitch2), Mean: of(pitch2), Tip: of(tip2), Root: root(rackRoot2, root2)},
		Size:    of(distance), Centres: of(distance), Module: of(module), Ratio: of(toothstrength.ActualRatio), Steel: of(toothstrength.Steel1),
		PitchSpeed: of(toothstrength.Speed), Rubbing: of(toothstrength.Speed), Stress: of(contactStress), Allowed: of(own.Contact),
		Tangential: of(toothstrength.Tangential), Radial: of(radial), Axial: of(axial),
		Helix: of(helix), Shift: of(shift), Herringbone: of(teethKind).Text == herringbone,
	})
}
