package chain

import (
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Made is the drive that Design has worked, at the speed of one of its sheets.
func Made(s *sheet.Sheet) stage.Open {
	return stage.Open{Ratio: s.Line(actualRatio), Pull: s.Line(shaftLoad), Slope: s.Line(slope), Wheel: lang.T("зірочка", "sprocket"), Drawn: func() stage.Drawn { return drawn(s) }}
}

func drawn(s *sheet.Sheet) stage.Drawn {
	d := stage.Drawn{
		Sort: stage.ToothedChain, Centres: s.Line(centres), Speed: s.Line(chainSpeed), Pitch: s.Line(pitch),
		Driving: stage.Rim{Name: lang.T("Зірочка ведуча", "Driving sprocket"), Pitch: s.Line(diameter1), Tip: s.Line(tip1), Teeth: s.Line(teeth1)},
		Driven:  stage.Rim{Name: lang.T("Зірочка ведена", "Driven sprocket"), Pitch: s.Line(diameter2), Tip: s.Line(tip2), Teeth: s.Line(teeth2)},
		Band:    stage.One(lang.T("Ланцюг зубчастий, {0}, ланок {1}", "Toothed chain, {0}, {1} links"), s.Line(pitch), s.Line(links).Cell()),
	}
	if chain := s.Line(designation); chain != nil {
		d.Sort, d.Rows, d.Roller, d.Listed = stage.RollerChain, s.Line(strands), s.Line(roller), d.Pitch.Pick.Reading.Row
		d.Band = stage.One(lang.T("Ланцюг {0} ГОСТ\u00a013568-97, ланок {1}", "Chain {0} GOST\u00a013568-97, {1} links"), chain.Cell(), s.Line(links).Cell())
	}
	return d
}
