package kinematics

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

const (
	// A belt, a chain or a friction drive starts at usualOpenRatio, and a first guess is advised up to highOpenRatio.
	usualOpenRatio, highOpenRatio = 2, 2.5
	// longChainRatio is the most that pins may force on a chain.
	longChainRatio = 6
	// ownRatioStep is what a gear ratio outside the standard series is rounded to.
	ownRatioStep = 0.05
)

// openSpan is what a belt, a chain or a friction drive may take.
var openSpan = span{1.5, 4}

// shares are the formulas of a reducer's stages but the last, which takes the rest.
var shares = map[string][]string{
	"cylindrical-2":       {"1.125*sqrt(u_reducer_0)"},
	Coaxial:               {"1.05*sqrt(u_reducer_0)"},
	"bevel-cylindrical-2": {"0.9*sqrt(u_reducer_0)"},
	wormCylindrical:       {"when(u_reducer_0 <= 50, 8, when(u_reducer_0 <= 100, 16, when(u_reducer_0 <= 200, 31.5, 63)))"},
	cylindricalWorm:       {"u_reducer_0^(1/5)"},
	"worm-2":              {"sqrt(u_reducer_0)"},
	"cylindrical-3":       {"1.2*cbrt(u_reducer_0)", "cbrt(u_reducer_0)"},
	"bevel-cylindrical-3": {"0.85*cbrt(u_reducer_0)", "1.1*cbrt(u_reducer_0)"},
}

func loadRows(sh shape) []rows.Row {
	power, speed, hours := "F*V/1000", "30*omega_out/pi", "years*days*shift_hours*shifts"
	switch {
	case sh.byTorque:
		power = "T_out*omega_out/1000"
	case sh.byDrum:
		speed = "60000*V/(pi*D)"
	case sh.bySprocket:
		speed = "60000*V/(z_sprocket*t_sprocket)"
	}
	if sh.byUseFactors {
		hours = "years*365*K_year*24*K_day"
	}
	return []rows.Row{
		rows.Step(outPower, power),
		rows.Step(outSpeed, speed),
		rows.Step(outOmega, "pi*n_out/30"),
		rows.Step(sprocketSize, "t_sprocket/sin(180/z_sprocket)"),
		rows.Step(lowOutSpeed, "n_out*V_low/V"),

		rows.Assume(days, 250),
		rows.Assume(shiftHours, 7),
		rows.Step(life, hours),
		rows.Step(dayHours, "24*K_day"),
		rows.Step(dayShifts, "when(hours_day <= 8, 1, when(hours_day <= 16, 2, 3))"),
		rows.Step(contactDuty, series("k#^3*t#", " + ", sh.loadSteps)),
		rows.Step(bendingDuty, series("k#^6*t#", " + ", sh.loadSteps)),
		rows.Step(powerDuty, root(series("k#^2*t#", " + ", max(1, sh.loadSteps)), 2)),
		rows.Step(bearingDuty, "cbrt(mu_H)"),
	}
}

func motorRows(l *layout, sh shape) (all []rows.Row) {
	overall, refined := series("eta#", "*", len(l.stages))+"*eta_bearing", "eta"
	if len(l.stages) > 1 {
		overall += "^" + strconv.Itoa(len(l.stages))
	}
	for i := range l.stages {
		st := &l.stages[i]
		efficiency := efficiencyOf(efficiencies[sh.book], st.kind, st.q.ratio)
		if l.isFastWorm(st) {
			efficiency = fastWormEfficiency(st.q.ratio)
		}
		all = append(all, rows.Read(st.q.efficiency, efficiency).As(st.name("eta")))
		if sh.lossyWorms.has(st) {
			refined += "*" + st.name("own") + "/(" + st.name("eta") + "*eta_bearing)"
		}
	}
	load, own := "100*P_req/P_motor", "100*P_req_actual/P_motor"
	if sh.equivalent {
		load, own = "100*P_eq/P_motor", "100*K_eq*P_req_actual/P_motor"
		all = append(all, rows.Step(equivalentPower, "K_eq*P_req"))
	}
	return append(all,
		rows.Read(bearingEfficiency, efficiencyOf(efficiencies[sh.book], "bearings", nil)),
		rows.Step(totalEfficiency, overall),
		rows.Step(neededPower, "P_out/eta"),
		rows.Step(motorLoad, load),
		rows.Check(loadCheck, "load <= max_load"),

		rows.Step(ownEfficiency, refined),
		rows.Step(ownPower, "P_out/eta_actual"),
		rows.Step(ownLoad, own),
		rows.Check(ownLoadCheck, "load_actual <= max_load"),
	)
}

// efficiencyOf looks an efficiency up. Only a worm's goes by its ratio.
func efficiencyOf(table *catalogs.Table, kind string, ratio *sheet.Quantity) func(rows.Values) catalogs.Reading {
	if kind == worm {
		return func(v rows.Values) catalogs.Reading {
			return catalogs.EfficiencyIn(table, worm, v.Of(ratio)).Read("eta_default")
		}
	}
	reading := catalogs.EfficiencyIn(table, kind, 0).Read("eta_default")
	return func(rows.Values) catalogs.Reading { return reading }
}

// fastWormEfficiency moves up the table's range as far as the estimate 0.95·(1 − u/200), which is recalled.
func fastWormEfficiency(ratio *sheet.Quantity) func(rows.Values) catalogs.Reading {
	return func(v rows.Values) catalogs.Reading {
		u := v.Of(ratio)
		row := catalogs.Efficiency(worm, u)
		reading := row.Read("eta_default")
		reading.Value = span{reading.Value, row.Num("eta_max")}.clamp(sheet.Near(0.01)(0.95 * (1 - u/200)).Value)
		return reading
	}
}

func reducerRows(l *layout, sh shape) (all []rows.Row) {
	whole, allPinned := l.reducer[0].element, true
	formulas, recalled := preferred[sh.prefer].shares[whole.id]
	if !recalled {
		formulas, recalled = shares[whole.id], whole.row.Confidence == catalogs.Recalled
	}
	var before []string
	order, reordered := l.gearOrder(sh.pinned)
	for i, st := range order {
		share := rows.Round(st.q.ratio, over("u_reducer_0", before), st.series().Nearest)
		if reordered {
			share = rows.Round(st.q.ratio, root(over("u_reducer_0", before), len(order)-i), st.series().Nearest)
		} else if i < len(order)-1 {
			if share = rows.Round(st.q.ratio, formulas[i], st.series().Nearest); recalled {
				share = share.Recalled()
			}
		}
		all = append(all, share.As(st.name("u")))
		if len(l.reducer) > 1 {
			all = append(all, rangeRows(st.q, st.name("u"), st.ranges, sh.pinned.has(st))...)
		}
		before, allPinned = append(before, st.name("u")), allPinned && sh.pinned.has(st)
	}
	return slices.Concat(all, []rows.Row{
		rows.Step(totalRatio, "n_motor/n_out"),
		rows.Step(reducerGuess, "u_total/u_flex_0"),
		rows.Step(reducerRatio, strings.Join(before, "*")),
	}, rangeRows(wholeReducer, "u_reducer", whole.ranges, allPinned))
}

// rangeRows hold a ratio to its ranges. A pinned one is only warned of, as any pin outside its range is.
func rangeRows(q ratioQuantities, name string, r ranges, pinned bool) []rows.Row {
	limit := rows.Check
	if pinned {
		limit = rows.Advise
	}
	within := func(s span) string { return fmt.Sprintf("%g <= %s <= %g", s.low, name, s.high) }
	return []rows.Row{limit(q.limit, within(r.limit)), rows.Advise(q.usual, within(r.usual))}
}

// openRows let the belts, chains and friction drives that are not pinned share the rest equally.
func openRows(l *layout, sh shape) (all []rows.Row) {
	open, known, free := l.openDrives(sh.pinned), []string{"u_reducer"}, 1.0
	var pinned []*sheet.Quantity
	for i, st := range open {
		all = append(all, rows.Derive(st.q.ratio, root(over("u_total", known), len(open)-i)).As(st.name("u")))
		within := l.openRanges(st)
		if sh.longChains && st.isChain() {
			within.limit.high = longChainRatio
		}
		all = append(all, rangeRows(st.q, st.name("u"), within, sh.pinned.has(st))...)
		if known = append(known, st.name("u")); sh.pinned.has(st) {
			pinned = append(pinned, st.q.ratio)
		} else {
			free *= usualOpenRatio
		}
	}
	return append(all, rows.Read(openGuess, func(v rows.Values) catalogs.Reading {
		joint := free
		for _, q := range pinned {
			joint *= v.Of(q)
		}
		return catalogs.Reading{Value: joint}
	}))
}

func lowGearRows(l *layout, sh shape) []rows.Row {
	divisors := []string{"n_low"}
	for _, st := range l.openDrives(sh.pinned) {
		divisors = append(divisors, st.name("u"))
	}
	return append(rangeRows(l.low, "u_low", l.reducer[0].ranges, sh.lowPinned),
		rows.Assume(lowOffSeries, 0),
		rows.If(func(v rows.Values) bool { return v.Of(lowOffSeries) > 0 },
			rows.Round(l.low.ratio, over("n_motor", divisors), sheet.Up(ownRatioStep)),
			rows.Round(l.low.ratio, "u_reducer*n_out/n_low", l.reducer[0].series().Nearest)).As("u_low"),
	)
}

// shaftRows follow the power from the motor to the machine in one gear. In a name, # is the shaft's number and @ that of the one before.
func shaftRows(l *layout, sh shape, gear *gear, shafts []shaftQuantities) (all []rows.Row) {
	needed, wanted := "P_req", "n_out"
	if gear == &lowGear {
		needed, wanted = "P_req*n_low/n_out", "n_low"
	}
	rated := "P_motor"
	switch {
	case sh.byMotor:
		needed = rated
	case sh.equivalent: // such a motor is weaker than the full load
		rated = "max(P_motor, P_req)"
	}
	for i, q := range shafts {
		at := strings.NewReplacer("eta#", "eta"+strconv.Itoa(i), "u#", l.ratioName(i, gear), "#", strconv.Itoa(i)+gear.suffix, "@", strconv.Itoa(i-1)+gear.suffix).Replace
		power, speed := rows.Step(q.power, at("P@*eta#*eta_bearing")), rows.Step(q.speed, at("n@/u#"))
		switch {
		case i == 0:
			power, speed = rows.If(byRatedPower, rows.Step(q.power, rated), rows.Step(q.power, needed)), rows.Step(q.speed, "n_motor")
		case l.stages[i-1].kind == coupling:
			speed = rows.Step(q.speed, at("n@"))
		}
		all = append(all, power.As(at("P#")), speed.As(at("n#")),
			rows.Step(q.omega, at("pi*n#/30")).As(at("omega#")),
			rows.Step(q.torque, at("1000*P#/omega#")).As(at("T#")))
	}
	return append(all,
		rows.Step(gear.miss, fmt.Sprintf("100*abs(n%d%s - %s)/%[3]s", len(l.stages), gear.suffix, wanted)),
		rows.Check(gear.check, gear.miss.ID+" <= speed_tolerance"))
}

func byRatedPower(v rows.Values) bool { return v.Word(torqueBasis) == "rated" }
