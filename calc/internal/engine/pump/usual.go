package pump

import (
	"math"

	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/engine/sizing"
	"pryvid/calc/internal/rows"
	"pryvid/catalogs"
)

// tolerance is how far a plunger may be from the computed one. The guide's example takes 18 mm for 19.3.
const tolerance = 0.1

func nearComputed(plunger, computed float64) bool { return math.Abs(plunger/computed-1) <= tolerance }

// likeness is the prototype's plunger in a standard size, with the ratios that come nearest to it. It is zero where none is followed.
type likeness struct{ plunger, boreRatio, strokeRatio float64 }

// followPrototype amends the delivery factor, which is the last line written, to suit the prototype's plunger.
func followPrototype(s *rows.Sheet) (like likeness) {
	own := given.Own(s.Sheet, "plunger")
	if math.IsNaN(own) || isUnit(s) {
		return like
	}
	like.plunger = diameters(s).Nearest(own).Value
	t, factor := s.Trial(), s.Line(deliveryFactor)
	defer t.Close()
	// The least ratio gives the fastest plunger, which is what the prototypes lack.
	t.Set(boreRatio, leastBoreRatio)
	bore := sizing.Aim{Trial: t, Subject: diameterNeeded, At: like.plunger}
	sizing.Retake(factor, bore.Tune(deliveryFactor, leastDelivery, mostDelivery, 0.01), forOwnPlunger)
	like.boreRatio = bore.Tune(boreRatio, leastBoreRatio, mostBoreRatio, ratioStep)
	travel := sizing.Aim{Trial: t, Subject: fullStroke, At: given.Own(s.Sheet, "stroke")}
	like.strokeRatio = travel.Tune(strokeRatio, leastStrokeRatio, mostStrokeRatio, ratioStep)
	return like
}

// page takes the prototype's plunger while the computed one is near it.
func (like likeness) page() *rows.Page {
	if like.plunger == 0 {
		return page()
	}
	return page().With(rows.Read(diameter, func(v rows.Values) catalogs.Reading {
		if nearComputed(like.plunger, v.Of(diameterNeeded)) {
			return diameters(v).Nearest(like.plunger)
		}
		return nearestPlunger(v)
	}).Because(nearestStandard))
}
