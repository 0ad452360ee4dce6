package vbelt

import (
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Made is the drive that Design has worked, at the speed of one of its sheets.
func Made(s *sheet.Sheet) stage.Open {
	return belt.Open(s, s.Line(shaftLoad), s.Line(belt.Slope), func() stage.Part {
		return stage.Part{Name: lang.T("Пас клиновий перерізу {0}, {1}", "V-belt of section {0}, {1}").With(s.Line(section).Cell(), s.Line(belt.Length)), Count: s.Of(belts)}
	})
}
