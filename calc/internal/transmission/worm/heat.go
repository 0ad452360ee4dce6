package worm

import (
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The ways of cooling, the simplest first.
const (
	natural = "natural"
	fan     = "fan"
	coil    = "coil"
)

func (g *gear) writeHeat() {
	g.Heading(lang.T("Тепловий розрахунок", "Heat balance"))
	g.Work(allowedRise, housing, baseShare)
	area := g.Of(housing)
	step, mostRibs := areaStep(area), roomForRibs(area)

	way := g.chooseCooling()
	g.Work(transfer, areaNeeded)
	g.find.SetWord(cooling, way)
	g.find.Fix(transfer, g.Of(transfer))
	switch short := g.find.Exact(ribs); {
	case short <= 0:
		g.Assume(ribs, 0).Because(noRibsNeeded)
	case short > mostRibs:
		g.Assume(ribs, mostRibs).Because(noRoomForMoreRibs)
	default:
		g.WorkRounded(ribs, sheet.Up(step))
	}
	if g.Of(ribs) > area {
		g.Warn(ribsHardToPlace)
	}

	if way == coil {
		g.writeCoil()
	} else {
		g.Work(rise, heatCheck)
	}
}

func roomForRibs(housing float64) float64 { return sheet.Down(areaStep(housing))(housing).Value }

// simplestCooling is the first way that serves a fully ribbed housing.
func (f *finder) simplestCooling() string {
	f.Fix(ribs, roomForRibs(f.Of(housing)))
	for _, way := range [...]string{natural, fan} {
		if f.SetWord(cooling, way); f.Holds(heatCheck) {
			return way
		}
	}
	return coil
}

// chooseCooling takes the simplest way, and says why. A
// pinned rib area does not sway it, and so is judged as it stands; a pinned
// coefficient says by itself whether there is a fan.
func (g *gear) chooseCooling() string {
	g.find.Release(cooling)
	g.find.Release(transfer)
	simplest := g.find.simplestCooling()
	pin, pinned := g.Input(transfer)
	way, reason := natural, lang.Text{}
	switch {
	case g.Has(coilPower):
		way = coil
	case pinned && pin.Num < weakestFan:
	case simplest == natural:
		if pinned {
			way = fan
		}
	case simplest == coil:
		way, reason = coil, fanIsNotEnough
	default:
		way, reason = fan, stillAirIsNotEnough
	}
	way = g.Choose(cooling, way).Because(reason).Text
	if way != natural && g.Of(omega) < stage.SlowestFan {
		g.Say(fanDrivenApart)
	}
	return way
}

func (g *gear) writeCoil() {
	g.Say(coilTakesTheRest)
	if g.find.Fix(ribs, g.Of(ribs)); g.find.Exact(coilPower) <= 0 {
		g.Assume(coilPower, 0)
	} else {
		g.Work(coilPower)
	}
	if g.find.Fix(coilPower, g.Of(coilPower)); g.find.Exact(rise) <= 0 {
		g.Say(coilTakesAll)
		g.State(rise, sheet.Number(0))
	} else {
		g.Work(rise)
	}
	g.Work(heatCheck).Mend(largerCoil)
}
