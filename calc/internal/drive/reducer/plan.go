package reducer

import (
	"slices"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/support/housing"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// workTies places the bolts that join base and lid, and sizes their pads.
func (r *reducer) workTies() {
	s, thread := housingPage.On(r.shell), r.casing.TieBolt.Num
	s.Say(boltsAtBearings)
	bolts := r.survey.Bolt(thread, 0)
	count := s.Assume(tieBolts, float64(len(bolts.Ties))).Because(boltsOfLayout)
	if wanted := int(count.Num); wanted != len(bolts.Ties) {
		if bolts = r.survey.Bolt(thread, wanted); wanted != len(bolts.Ties) {
			s.Warn(boltsDoNotSpread.With(lang.Exact(len(bolts.Ties))))
		}
	}
	if bolts.LeftOut {
		s.Say(noBoltBetween)
	}
	s.State(boltMetal, sheet.Number(bolts.Clear))
	s.Work(boltsClear)
	s.State(bossRadius, sheet.Number(bolts.Radius))
	s.State(boltOffset, sheet.Number(bolts.Offset))
	s.State(spotFace, sheet.Number(catalogs.BoltSeat(thread).Num("spot_face_mm")))
	s.Work(padHeight)
}

// drawn is the finished reducer as the drawings need it.
func (r *reducer) drawn() *layout.Drive {
	model, z := r.model(), r.casing
	plan := layout.PlanHousing(model, layout.HousingSizes{
		Wall: z.Wall, LidWall: z.LidWall, Flange: z.Flange, LidFlange: z.LidFlange, Foot: z.Foot, Rib: z.Rib, Pad: r.shell.Line(padHeight),
		TieBolt: z.TieBolt, TieBolts: r.shell.Line(tieBolts), FootBolt: z.FootBolt, FootBolts: z.FootBolts, AxisHeight: r.bath.Line(axisHeight),
		Oil: housing.Made(r.oil).Oil, OilLevel: r.bath.Line(oilLevel), TopLevel: r.bath.Line(topLevel), OilVolume: r.bath.Line(oilVolume),
	})
	plan.Service = r.service()
	return &layout.Drive{Reducer: model, Housing: plan}
}

func (r *reducer) service() layout.Service {
	all := layout.Service{
		Greased: r.bearingOil.Text == grease, Fan: r.blown() != nil,
		Coil: slices.ContainsFunc(r.meshes, func(m *mesh) bool { return m.pair(high).Worm.Coil }),
	}
	for _, m := range r.meshes {
		switch m.wetting {
		case byIdler:
			all.Idlers = append(all.Idlers, m.Number)
		case byTray:
			all.Trays = append(all.Trays, m.Number)
		}
		all.RibArea += m.pair(high).Worm.RibArea
	}
	return all
}
