package reducer

import (
	"math"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/support/housing"
	"pryvid/calc/sheet"
)

// drawn is the finished reducer as the drawings need it.
func (r *reducer) drawn() *layout.Drive {
	model, wall := r.model(), r.casing.Wall
	times := func(k float64) *sheet.Line {
		return &sheet.Line{Value: sheet.Number(math.Round(k * wall.Num)), Q: wall.Q, Sheet: wall.Sheet}
	}
	return &layout.Drive{Reducer: model, Housing: layout.PlanHousing(model, layout.HousingSizes{
		Wall: wall, LidWall: wall, Flange: times(1.5), LidFlange: times(1.5), Foot: times(2.35), Rib: times(0.85), Pad: times(6),
		TieBolt: r.casing.TieBolt, FootBolt: r.casing.FootBolt, FootBolts: r.casing.FootBolts, AxisHeight: r.bath.Line(axisHeight),
		Oil: housing.Made(r.oil).Oil, OilLevel: r.bath.Line(oilLevel), TopLevel: r.bath.Line(topLevel), OilVolume: r.bath.Line(oilVolume),
	})}
}
