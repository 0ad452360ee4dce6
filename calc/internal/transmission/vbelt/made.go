package vbelt

import (
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Made is the drive that Design has worked, at the speed of one of its sheets.
func Made(s *sheet.Sheet) stage.Open {
	return stage.Open{Ratio: s.Line(actualRatio), Pull: s.Line(shaftLoad), Slope: s.Line(slope), Cast: true, Wheel: lang.T("шків", "pulley"), Parts: func() []stage.Part {
		pulley := lang.T("Шків діаметром {0}", "Pulley of {0}")
		return []stage.Part{
			{Name: lang.T("Пас клиновий перерізу {0}, {1}", "V-belt of section {0}, {1}").With(s.Line(section).Cell(), s.Line(length)), Count: s.Of(belts)},
			stage.One(pulley, s.Line(diameter1).Amount()), stage.One(pulley, s.Line(diameter2).Amount()),
		}
	}}
}
