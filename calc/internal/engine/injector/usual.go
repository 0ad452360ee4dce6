package injector

import (
	"math"

	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/engine/sizing"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// followPrototype takes the prototype's nozzle that suits the flow best, and amends the two factors to come near its holes.
func followPrototype(s *rows.Sheet, pressure, count *sizing.Size) {
	e := given.EngineOf(s.Sheet)
	if e == "" || !given.Usual(s.Sheet) {
		return
	}
	t := s.Trial()
	defer t.Close()
	t.Set(opening, pressure.V())
	aim, least := sizing.Aim{Trial: t, Subject: holeNeeded}, math.Inf(1)
	for _, n := range catalogs.DieselVariants(string(e), "holes") {
		t.Set(holes, n)
		for _, own := range catalogs.DieselVariants(string(e), "d_hole") {
			own *= given.Scale(s.Sheet)
			if miss := math.Abs(t.Of(holeNeeded) - own); miss < least {
				aim.At, least = own, miss
				count.Like(n)
			}
		}
	}
	if aim.At == 0 {
		return
	}
	t.Set(holes, count.V())
	for _, line := range [...]*sheet.Line{s.Line(discharge), s.Line(factor)} {
		if !line.Own() {
			sizing.Retake(line, aim.Tune(line.Q, line.Pick.Low, line.Pick.High, 0.01), forOwnHoles)
		}
	}
}

// fitNeedle starts the needle at the prototype's diameter, as far as its range and that of the cone under it allow.
func fitNeedle(own float64, channel, seat, stem *sizing.Size) {
	if math.IsNaN(own) {
		return
	}
	// Needles are ground to half a millimetre.
	own = math.Round(2*own) / 2
	least, most := math.Ceil(10*own/mostNeedle)/10, math.Floor(10*own/leastNeedle)/10
	if v := seat.V(); v < least || v > most {
		seat.Usual(min(max(v, least), most) / channel.V())
	}
	stem.Usual(own / seat.V())
}
