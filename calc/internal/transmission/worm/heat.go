package worm

import (
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// The ways of cooling, the simplest first.
const (
	natural = "natural"
	fan     = "fan"
	coil    = "coil"
)

// Heat transfer coefficients, in W/(m²·K).
const (
	stillAir   = 15
	weakestFan = 20
)

// fanTransfer grows with the speed of the worm, whose shaft carries the fan.
func fanTransfer(speed float64) float64 {
	switch {
	case speed < 90:
		return weakestFan
	case speed < 140:
		return 25
	case speed < 280:
		return 30
	}
	return 35
}

// areaStep keeps the ribs of a small housing from being rounded out of proportion.
func areaStep(area float64) float64 {
	if area < 0.2 {
		return 0.001
	}
	return 0.01
}

func writeHeat(s *sheet.Sheet) {
	s.Heading(lang.T("Тепловий розрахунок", "Heat balance"))
	s.Assume(allowedRise, 60).Between(40, 60)
	area := s.Derive(housing, "12*(a_w/1000)^1.71").Num
	s.Assume(baseShare, 0.2).Between(0, 0.2)
	bare, step := area*(1+s.Of(baseShare)), areaStep(area)
	mostRibs := sheet.Down(step)(area).Value

	way := chooseCooling(s, bare+0.5*mostRibs)
	if way == natural {
		s.Assume(transfer, stillAir).Between(11, 17)
	} else {
		s.Pick(transfer, catalogs.Reading{Value: fanTransfer(s.Of(omega)), Recalled: true}).Between(weakestFan, 35)
	}
	switch short := 2 * (s.Step(areaNeeded, "1000*P1*(1 - eta)/(K_t*dT_allowed)").Num - bare); {
	case short <= 0:
		s.Assume(ribs, 0).Because(lang.T("Поверхні корпусу достатньо, ребра не потрібні.", "The housing's own surface is enough, with no ribs."))
	case short > mostRibs:
		s.Assume(ribs, mostRibs).Because(lang.T("Більше ребер, ніж площа самого корпусу, на ньому не розмістити.", "A housing has no room for more ribs than its own area."))
	default:
		s.Round(ribs, "2*(A_req - A_housing*(1 + psi_base))", sheet.Up(step)).
			Because(lang.T("Поверхні корпусу замало, тому робимо ребра; враховуємо половину їхньої площі.", "The housing's surface is too small, so it is ribbed; half of the ribs' area counts."))
	}
	if s.Of(ribs) > area {
		s.Warn(lang.T("Площа ребер більша за площу корпусу: розмістити їх буде важко.", "The ribs exceed the housing's own area, and will be hard to place."))
	}

	if way == coil {
		writeCoil(s, bare+0.5*s.Of(ribs))
	} else {
		s.Step(rise, "1000*P1*(1 - eta)/(K_t*(A_housing*(1 + psi_base) + 0.5*A_ribs))")
	}
	if check := s.Check(heatCheck, "dT <= dT_allowed"); way == coil {
		check.Mend(lang.T("Збільште теплову потужність змійовика.", "Make the coil remove more heat."))
	}
}

// chooseCooling takes the simplest way that a fully ribbed housing allows. A
// pinned rib area does not sway it, and so is judged as it stands; a pinned
// coefficient says by itself whether there is a fan.
func chooseCooling(s *sheet.Sheet, ribbedArea float64) string {
	want := 1000 * s.Of(power) * (1 - s.Of(eta)) / (s.Of(allowedRise) * ribbedArea)
	pin, pinned := s.Input(transfer)
	way, reason := natural, lang.Text{}
	switch {
	case s.Has(coilPower):
		way = coil
	case pinned && pin.Num < weakestFan:
	case want > fanTransfer(s.Of(omega)):
		way, reason = coil, lang.T("Навіть ребристий корпус із вентилятором не відводить усього тепла.", "Even a ribbed housing with a fan cannot shed all the heat.")
	case want > stillAir:
		way, reason = fan, lang.T("Без обдування навіть ребристий корпус перегрівається.", "In still air even a ribbed housing overheats.")
	case pinned:
		way = fan
	}
	way = s.Choose(cooling, way).Because(reason).Text
	if way != natural && s.Of(omega) < stage.SlowestFan {
		s.Say(lang.T("Черв’як обертається повільно, тому вентилятор приводимо від швидкохідного вала або окремого двигуна.", "The worm turns slowly, so the fan is driven by a faster shaft or a motor of its own."))
	}
	return way
}

func writeCoil(s *sheet.Sheet, area float64) {
	s.Say(lang.T("Решту тепла відводимо змійовиком із проточною водою, розміщеним в оливній ванні.", "The rest of the heat is removed by a coil of running water in the oil bath."))
	if area < s.Of(areaNeeded) {
		s.Round(coilPower, "P1*(1 - eta) - K_t*dT_allowed*(A_housing*(1 + psi_base) + 0.5*A_ribs)/1000", sheet.Up(0.01))
	} else {
		s.Assume(coilPower, 0)
	}
	if s.Of(coilPower) >= s.Of(power)*(1-s.Of(eta)) {
		s.Say(lang.T("Змійовик здатний відвести все тепло.", "The coil can remove all the heat."))
		s.State(rise, sheet.Number(0))
		return
	}
	s.Step(rise, "1000*(P1*(1 - eta) - P_coil)/(K_t*(A_housing*(1 + psi_base) + 0.5*A_ribs))")
}
