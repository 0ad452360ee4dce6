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
	step := areaStep(area)
	mostRibs := sheet.Down(step)(area).Value

	way := g.chooseCooling(mostRibs)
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

// chooseCooling takes the simplest way that a fully ribbed housing allows. A
// pinned rib area does not sway it, and so is judged as it stands; a pinned
// coefficient says by itself whether there is a fan.
func (g *gear) chooseCooling(mostRibs float64) string {
	t := g.find.Trial
	t.Release(cooling)
	t.Release(transfer)
	t.Fix(ribs, mostRibs)
	overheats := func(way string) bool {
		t.SetWord(cooling, way)
		return !t.Holds(heatCheck)
	}
	pin, pinned := g.Input(transfer)
	way, reason := natural, lang.Text{}
	switch {
	case g.Has(coilPower):
		way = coil
	case pinned && pin.Num < weakestFan:
	case !overheats(natural):
		if pinned {
			way = fan
		}
	case overheats(fan):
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
