package chain

import (
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Made is the drive that Design has worked, at the speed of one of its sheets.
func Made(s *sheet.Sheet) stage.Open {
	return stage.Open{Ratio: s.Line(actualRatio), Pull: s.Line(shaftLoad), Slope: s.Line(slope), Wheel: lang.T("зірочка", "sprocket"), Parts: func() []stage.Part {
		name, sprocket := lang.Phrase(s.Line(pitch)), lang.T("Зірочка, $z$ = {0}", "Sprocket, $z$ = {0}")
		if chain := s.Line(designation); chain != nil {
			name = chain.Cell()
		}
		return []stage.Part{
			stage.One(lang.T("Ланцюг {0}, число ланок {1}", "Chain {0} of {1} links"), name, s.Line(links).Cell()),
			stage.One(sprocket, s.Line(teeth1).Cell()), stage.One(sprocket, s.Line(teeth2).Cell()),
		}
	}}
}
