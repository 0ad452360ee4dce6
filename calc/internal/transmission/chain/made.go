package chain

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Made is the drive that Design has worked, at the speed of one of its sheets.
func Made(s *sheet.Sheet) stage.Open {
	made := stage.Open{Ratio: s.Line(actualRatio), Pull: s.Line(shaftLoad), Slope: s.Line(slope), Wheel: lang.T("зірочка", "sprocket"), Drawn: func() stage.Drawn { return drawn(s) }}
	if s.Line(pitch) != nil {
		_, _, across := sprocketWidths(s)
		made.Widths = [2]float64{across, across}
	}
	return made
}

// sprocketWidths are those of stage.Drawn (GOST 591). What no table gives is estimated from the pitch.
func sprocketWidths(s *sheet.Sheet) (tooth, strand, across float64) {
	step := s.Line(pitch)
	if s.Line(designation) == nil || step.Pick.Reading.Row == nil {
		return 0, 0, math.Round(1.5 * step.Num)
	}
	count := s.Of(strands)
	share := [...]float64{0.93, 0.9, 0.9, 0.86}[int(count)-1]
	tooth = math.Floor(10*(share*step.Pick.Reading.Row.Num("width")-0.15)) / 10
	listed := catalogs.ChainRowPitches.Rows()
	if at := slices.IndexFunc(listed, func(r catalogs.Row) bool { return r.Num("t") == step.Num }); at >= 0 && count > 1 {
		strand = listed[at].Num("A")
	}
	return tooth, strand, tooth + cmp.Or(strand, 1.15*step.Num)*(count-1)
}

func drawn(s *sheet.Sheet) stage.Drawn {
	d := stage.Drawn{
		Sort: stage.ToothedChain, Centres: s.Line(centres), Speed: s.Line(chainSpeed), Pitch: s.Line(pitch),
		Driving: stage.Rim{Name: lang.T("Зірочка ведуча", "Driving sprocket"), Pitch: s.Line(diameter1), Tip: s.Line(tip1), Teeth: s.Line(teeth1)},
		Driven:  stage.Rim{Name: lang.T("Зірочка ведена", "Driven sprocket"), Pitch: s.Line(diameter2), Tip: s.Line(tip2), Teeth: s.Line(teeth2)},
		Band:    stage.One(lang.T("Ланцюг зубчастий, {0}, ланок {1}", "Toothed chain, {0}, {1} links"), s.Line(pitch), s.Line(links).Cell()),
	}
	d.Tooth, d.Strand, d.Across = sprocketWidths(s)
	if chain := s.Line(designation); chain != nil {
		d.Sort, d.Rows, d.Roller, d.Listed = stage.RollerChain, s.Line(strands), s.Line(roller), d.Pitch.Pick.Reading.Row
		d.Band = stage.One(lang.T("Ланцюг {0} ГОСТ\u00a013568-97, ланок {1}", "Chain {0} GOST\u00a013568-97, {1} links"), chain.Cell(), s.Line(links).Cell())
	}
	return d
}
