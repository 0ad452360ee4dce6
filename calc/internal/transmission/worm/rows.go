package worm

import (
	"math"
	"sync"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// pageFor gives the rows that a gear is worked by.
func pageFor(s *sheet.Sheet, duty stage.Duty) *rows.Page {
	both := pages()[book.Of(s)][duty.Prefer]
	if driven(duty) {
		return both.inDrive
	}
	return both.alone
}

// driven is true where a drive's shaft table gives the wheel's torque.
func driven(duty stage.Duty) bool { return duty.Out.Torque != nil }

var pages = sync.OnceValue(func() (all book.Table[prefer.Table[struct{ alone, inDrive *rows.Page }]]) {
	guide := guidePage().With(deflectionRows()...)
	for set, p := range preferred {
		page := guide
		if p.countsLife {
			page = page.With(allowedContact("*K_HL"))
		}
		if p.firstRow {
			page = page.With(usualFactor(func(exact float64) catalogs.Reading {
				return nearestOfFirstRow(catalogs.WormDiameterFactors, exact)
			}))
		}
		// A book's rows come last, so that no preference overrules them.
		for b, own := range [...][]rows.Row{book.Guide: nil, book.Chernavsky: chernavskyRows(), book.Sheinblit: sheinblitRows()} {
			both := &all[b][set]
			both.alone = page.With(own...)
			both.inDrive = both.alone.With(rows.Derive(etaGuess, "efficiency*eta_bearing").Because(efficiencyOfKinematics))
		}
	}
	return all
})

func guidePage() *rows.Page {
	return rows.NewPage(Terms,
		rows.Assume(days, 250),
		rows.Assume(shiftHours, 7),
		rows.Step(life, "years*days*shift_hours*shifts"),

		// Worm and wheel. The rule z2/4 gives every q of catalogs.WormSets too.
		rows.Read(starts, startsByRatio).Because(startsGoByRatio),
		rows.Round(teeth, "u*z1", wholeTeeth).Between(28, 80),
		usualFactor(catalogs.WormDiameterFactors.Nearest),
		rows.Check(teethCheck, "z2 >= 28"),
		rows.Step(actual, "z2/z1"),
		rows.Check(ratioCheck, "abs(u_actual - u)/u <= 0.04"),

		// Materials and allowed stresses.
		rows.Step(vLow, "0.41*cbrt(P1*omega1^2*u/z2^2)"),
		rows.Step(vHigh, "0.62*cbrt(P1*omega1^2*u/z2^2)"),
		rows.Step(vDesign, "max(v_est_max, v_s)"),
		rows.Read(ultimate, func(v rows.Values) catalogs.Reading { return rimOf(v).row.Read("sigma_b_mpa") }),
		rows.Read(yield, func(v rows.Values) catalogs.Reading { return rimOf(v).row.Read("sigma_y_mpa") }),
		rows.Read(wear, wearBySpeed),
		rows.Assume(contactDuty, 1).Because(stage.NoDiagram),
		rows.Step(cycles, "573*omega1/u*L_h*mu_H"),
		rows.Derive(lifeFactor, "min(1, max(0.67, (1e7/N_HE)^(1/8)))").Because(tinBronzeTires),
		allowedContact(""),
		rows.If(stage.Reverses,
			rows.If(ironRim, rows.Derive(allowedF, "0.075*sigma_b").Because(bendsBothWays).Recalled(), rows.Derive(allowedF, "0.16*sigma_b").Because(bendsBothWays)),
			rows.If(ironRim, rows.Derive(allowedF, "0.22*sigma_b"), rows.Derive(allowedF, "0.25*sigma_y + 0.08*sigma_b"))),

		// Centre distance and module.
		rows.By(startsIndex,
			rows.Assume(etaGuess, 0.72).Between(0.70, 0.75),
			rows.Assume(etaGuess, 0.8).Between(0.75, 0.82),
			rows.Assume(etaGuess, 0.9).Between(0.87, 0.92)),
		rows.Step(torqueGuess, "1000*P1*u*eta_0/omega1"),
		rows.Step(stiffnessByFormula, "9*(q - 4)*(1 + 1/z1)"),
		rows.Derive(initialLoad, "1 + (z2/theta)^3"),
		rows.Step(loadFactor, `when(duty == "constant", 1, 0.5*(K_beta0 + 1))`),
		rows.Step(needed, "(z2/q + 1)*cbrt((170/(z2/q*sigma_HP))^2*1000*T2_0*K_beta)"),
		rows.Read(distance, func(v rows.Values) catalogs.Reading { return catalogs.WormDistances.AtLeast(v.Of(needed)) }),
		rows.Step(exactModule, "2*a_w/(q + z2)"),
		rows.Read(module, func(v rows.Values) catalogs.Reading { return catalogs.WormModules.Nearest(v.Of(exactModule)) }),
		rows.Step(shift, "a_w/m - 0.5*(q + z2)"),
		rows.Check(shiftCheck, "abs(x) <= 1"),
		rows.Advise(smallShift, "abs(x) <= 0.7"),

		// Geometry.
		rows.Step(wormPitch, "q*m"),
		rows.Step(wheelPitch, "z2*m"),
		rows.Step(wormOperating, "(q + 2*x)*m"),
		rows.Step(lead, "atan(z1/q)"),
		rows.Step(operatingLead, "atan(z1*m/d_w1)"),
		rows.Step(wormTip, "d1 + 2*m"),
		rows.Step(wormRoot, "d1 - 2.4*m"),
		rows.Step(wheelTip, "d2 + 2*(1 + x)*m"),
		rows.Step(wheelRoot, "d2 - 2*(1.2 - x)*m"),
		rows.Step(wheelRim, "d_a2 + 6*m/(z1 + 2)"),
		rows.Step(widest, "when(z1 == 4, 0.67, 0.75)*d_a1"),
		rows.Read(width, widthBelowWidest).Because(nextSizeDown),
		rows.Advise(rimWidth, "b2 <= b2_max"),
		rows.Step(wrap, "asin(b2/(d_a1 - 0.5*m))"),
		byRowOf(catalogs.WormLengths, lengthIndex, leastLength),
		rows.If(ground, rows.Read(runOut, grindingRunOut).Because(groundIsLonger), rows.Assume(runOut, 0).Because(turnedNeedsNoRunOut)),
		rows.Round(length, "b1_min + b1_runout", catalogs.NormalSizes.AtLeast),
		rows.Advise(threadLength, "b1 >= b1_min"),

		// Speeds, efficiency and mesh forces.
		rows.Step(pitchSpeed, "omega1*d1/2000"),
		rows.Step(sliding, "omega1*d1/(2000*cos(gamma))"),
		rows.If(ironRim, rows.Advise(rimSpeed, "v_s <= 2"), rows.Advise(rimSpeed, "v_s <= 5")),
		rows.Advise(slidingCheck, "v_s <= 10"),
		rows.Read(grade, gradeBySpeed).Because(gradeGoesBySpeed),
		rows.Read(friction, frictionBySpeed),
		rows.Step(etaMesh, "tan(gamma)/tan(gamma + rho)"),
		rows.Step(eta, "0.99*0.97*eta_mesh"),
		rows.Step(torque, "1000*P1*u_actual*eta/omega1"),
		rows.Step(wheelForce, "2000*T2/d2"),
		rows.Step(wormForce, "2e6*P1/(omega1*d1)"),
		rows.Step(radial, "F_t2*tan(20)"),

		// Strength.
		rows.Step(stressH, "480/d2*sqrt(1000*T2*K_beta/d1)"),
		rows.Check(contactCheck, "sigma_H <= sigma_HP"),
		rows.Advise(rimLife, "sigma_H <= K_HL*sigma_HP"),
		rows.Step(virtualTeeth, "z2/cos(gamma)^3"),
		rows.Read(form, formByTeeth),
		rows.Step(stressF, "0.7*Y_F*F_t2*K_beta/(b2*m)"),
		rows.Check(bendingCheck, "sigma_F <= sigma_FP"),
		rows.Assume(peak, 2).Because(startingTorque),
		rows.Step(peakH, "sigma_H*sqrt(K_peak)"),
		peakLimit(limitH, "peak_contact"),
		rows.Check(peakContactCheck, "sigma_H_max <= sigma_HP_max"),
		rows.Step(peakF, "sigma_F*K_peak"),
		peakLimit(limitF, "peak_bending"),
		rows.Check(peakBendingCheck, "sigma_F_max <= sigma_FP_max"),

		// Heat balance.
		rows.Assume(allowedRise, 60).Between(40, 60),
		rows.Derive(housing, "12*(a_w/1000)^1.71"),
		rows.Assume(baseShare, 0.2).Between(0, 0.2),
		rows.If(cooledBy(natural), rows.Assume(transfer, 15).Between(11, 17), rows.Read(transfer, fanTransfer).Between(weakestFan, 35).Recalled()),
		rows.Step(areaNeeded, "1000*P1*(1 - eta)/(K_t*dT_allowed)"),
		rows.Derive(ribs, "2*(A_req - A_housing*(1 + psi_base))").Because(ribsMakeUpArea),
		rows.Round(coilPower, "P1*(1 - eta) - K_t*dT_allowed*(A_housing*(1 + psi_base) + 0.5*A_ribs)/1000", sheet.Up(0.01)),
		rows.If(cooledBy(coil),
			rows.Step(rise, "1000*(P1*(1 - eta) - P_coil)/(K_t*(A_housing*(1 + psi_base) + 0.5*A_ribs))"),
			rows.Step(rise, "1000*P1*(1 - eta)/(K_t*(A_housing*(1 + psi_base) + 0.5*A_ribs))")),
		rows.Check(heatCheck, "dT <= dT_allowed"),
	)
}

func usualFactor(round sheet.Rounding) rows.Row { return rows.Round(factor, "z2/4", round) }

// allowedContact goes by the rim and the worm's steel. The formula of tin bronze ends with forLife.
func allowedContact(forLife string) rows.Row {
	return byGroup(func(group *catalogs.Row) rows.Row {
		against := func(steel string) rows.Row {
			if familyOf(group) == tinBronze {
				return rows.Derive(allowedH, "C_v*"+group.Text(steel)+"*sigma_b"+forLife)
			}
			return rows.Derive(allowedH, group.Text(steel)+" - "+group.Text("slope")+"*v_design")
		}
		return rows.If(carburised, against("carburised"), against("other"))
	})
}

func peakLimit(limit *sheet.Quantity, column string) rows.Row {
	return byGroup(func(group *catalogs.Row) rows.Row {
		if familyOf(group) == castIron {
			return rows.Derive(limit, group.Text(column)+"*sigma_b")
		}
		return rows.Derive(limit, group.Text(column)+"*sigma_y")
	})
}

func leastLength(row *catalogs.Row) rows.Row {
	term := "z1"
	if row.Has("per_z2") {
		term = row.Text("per_z2") + "*z2"
	}
	return rows.Derive(shortest, "("+row.Text("base")+" + "+term+")*m")
}

// byRowOf is a formula whose figures stand in the row of a table that which gives.
func byRowOf(table *catalogs.Table, which func(rows.Values) int, declare func(*catalogs.Row) rows.Row) rows.Row {
	all := table.Rows()
	variants := make([]rows.Row, len(all))
	for i := range all {
		variants[i] = declare(&all[i])
	}
	return rows.By(which, variants...)
}

func byGroup(declare func(group *catalogs.Row) rows.Row) rows.Row {
	return byRowOf(catalogs.WormStresses, func(v rows.Values) int { return rimOf(v).group }, declare)
}

func wholeTeeth(exact float64) catalogs.Reading {
	return catalogs.Reading{Value: max(math.Round(exact), teeth.Min)}
}
