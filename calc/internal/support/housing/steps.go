package housing

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func workShell(blank *sheet.Sheet) {
	s := page.On(blank)
	s.Say(splitAndCast)
	s.Work(wallNeeded, wall).Headline()
	adviseIfOverruled(s, wall, wallAdvice)
	s.Work(lidWall, footBolt).Headline()
	s.Work(footBolts, tieNeeded, tieBolt)
	adviseIfOverruled(s, tieBolt, tieAdvice)
}

// adviseIfOverruled leaves out the advice on a size that was rounded up to meet it.
func adviseIfOverruled(s *rows.Sheet, size, advice *sheet.Quantity) {
	if s.Has(size) || s.HasOwnFormulas() {
		s.Work(advice)
	}
}

// usualDip words the level where there is no layout to work it from.
func usualDip(s *sheet.Sheet) lang.Text {
	if s.Line(gearing).Text == worms {
		return wormDips
	}
	return wheelDips
}

func workOil(blank *sheet.Sheet, dipped *sheet.Line) {
	s := page.On(blank)
	s.Bind("dipped", dipped)
	kind, needed := s.Word(gearing), s.Work(dipCheck, leastOil, mostOil, viscosity).Num
	oil := s.Choose(grade, catalogs.OilGrade(kind, needed).Row.Text("oil")).Headline().Because(thinnestOil)
	row := catalogs.OilGrades.Find("oil", oil.Text)
	oil.In(row, "oil")
	if row.Text("gearing") != kind || row.Num("high") < needed {
		s.Warn(oilDoesNotMatch)
	}
	s.Say(gaugeAndPlug)
}
