package vbelt

import (
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Made is the drive that Design has worked, at the speed of one of its sheets.
func Made(s *sheet.Sheet) stage.Open {
	made := belt.Open(s, s.Line(shaftLoad), s.Line(belt.Slope))
	made.Rim = s.Line(rimWidth)
	made.Drawn = func() stage.Drawn {
		d := belt.Pulleys(s, belt.Diameter1, belt.Diameter2, rimWidth, belt.Centres)
		d.Sort, d.Fit, d.Tension = stage.VBelt, s.Line(fitTravel), s.Line(tensionTravel)
		d.Rows, d.Pitch, d.Edge, d.Listed = s.Line(belts), s.Line(groovePitch), s.Line(grooveEdge), sectionOf(page.On(s)).Groove
		d.Band = stage.Part{Name: lang.T("Пас {0}-{1} ГОСТ\u00a01284.1-89", "Belt {0}-{1} GOST\u00a01284.1-89").With(s.Line(section).Cell(), lang.Exact(s.Of(belt.Length))), Count: s.Of(belts)}
		return d
	}
	return made
}
