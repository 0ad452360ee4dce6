package worm

import (
	"math"
	"strconv"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func chernavsky() textbook {
	return textbook{
		own: true, unshifted: true,
		steel: "45/surface hardened", steelReason: lang.T("Черв’як гартуємо до твердості щонайменше 45 HRC і шліфуємо.", "The worm is hardened to 45 HRC or more, and ground."),
		rims: []rimPair{
			{"БрА9Ж3Л/sand", "БрО10Ф1/chill"},
			{"БрА10Ж4Н4/chill", "БрО10Н1Ф1/centrifugal"},
			{"БрО10Н1Ф1/centrifugal", "БрО10Н1Ф1/centrifugal"},
		},
		modules: catalogs.ChernavskyWormModules, factors: catalogs.ChernavskyWormFactors,
		estimate: list{etaGuess, torqueGuess, vEstimate}, sizing: list{sizingLoad, needed}, afterEta: list{efficiencyAdvice},
		load: list{stiffness, meanShare, loadFactor, dynamic, wholeLoad}, eta: eta,
		writeFactors: func(g *gear) {
			if g.rim.family == tinFree && !ground(g) {
				g.Warn(lang.T("Допустимі напруження безолов’яних бронз книга дає лише для загартованого черв’яка; для м’якшого вони нижчі.",
					"The book gives the allowed stresses of tin-free bronze only for a hardened worm; they are lower for a softer one."))
			}
			if g.writeLifeFactors(); tinRim(g) {
				g.Work(basicH)
			}
			g.Work(basicF)
		},
	}
}

func chernavskyRows() []rows.Row {
	return append(commonRows(),
		rows.Assume(factor, 10).Because(lang.T("Попередньо беремо $q$ = 10; це значення є стандартним для кожного модуля.", "The first choice is $q$ = 10, which is standard with every module.")),
		ownStress.Row(), hasDiagram.Row(),
		// The peak limit of iron goes by its strength in bending, which only the guide's table has.
		rows.If(ironRim, rows.Read(ultimate, func(v rows.Values) catalogs.Reading { return rimOf(v).row.Read("sigma_b_mpa") }),
			rows.Read(ultimate, func(v rows.Values) catalogs.Reading { return rimOf(v).listed.Read("sigma_b") })),
		rows.Read(yield, func(v rows.Values) catalogs.Reading { return rimOf(v).listed.Read("sigma_y") }),
		rows.Step(wheelCycles, "573*omega1/u*L_h"),
		rows.If(hasDiagram.Is(true),
			rows.Step(contactLife, "min(1.15, max(0.67, (1e7/(mu_H4*N2))^(1/8)))"),
			rows.Step(contactLife, "min(1.15, max(0.67, (1e7/N2)^(1/8)))")),
		rows.If(ironRim, rows.Step(bendingLife, "1"), rows.If(hasDiagram.Is(true),
			rows.Step(bendingLife, "min(1, max(0.543, (1e6/(mu_F9*N2))^(1/9)))"),
			rows.Step(bendingLife, "min(1, max(0.543, (1e6/N2)^(1/9)))"))),
		rows.Read(basicH, func(v rows.Values) catalogs.Reading { return againstWorm(v, "H_hard", "H_soft") }),
		rows.If(stage.Reverses,
			rows.Read(basicF, func(v rows.Values) catalogs.Reading { return againstWorm(v, "F_reversing_hard", "F_reversing_soft") }).Because(bendsBothWays),
			rows.Read(basicF, func(v rows.Values) catalogs.Reading { return againstWorm(v, "F_oneway_hard", "F_oneway_soft") })),
		rows.If(tinRim, rows.Derive(allowedH, "sigma_H0*K_HL"),
			rows.Read(allowedH, func(v rows.Values) catalogs.Reading { return bySeizure(v, v.Of(vEstimate)) })),
		rows.Derive(allowedF, "sigma_F0*K_FL"),

		rows.Assume(sizingLoad, 1.2),
		rows.Step(needed, "(z2/q + 1)*cbrt((170/(z2/q*sigma_HP))^2*1000*T2_0*K_0)"),
		rows.Step(exactModule, "2*a_w_req/(q + z2)"),
		rows.Read(module, func(v rows.Values) catalogs.Reading { return catalogs.ChernavskyWormModules.Nearest(v.Of(exactModule)) }),
		rows.Derive(distance, "0.5*m*(q + z2)"),
		// In this form an unshifted pair gives a clean zero.
		rows.Step(shift, "(a_w - 0.5*m*(q + z2))/m"),
		rows.If(func(v rows.Values) bool { return v.Of(starts) == 4 }, rows.Derive(shortest, "(12.5 + 0.09*z2)*m"), rows.Derive(shortest, "(11 + 0.06*z2)*m")),
		rows.If(ground, rows.Read(runOut, chernavskyRunOut).Because(groundIsLonger), rows.Assume(runOut, 0).Because(turnedNeedsNoRunOut)),

		rows.If(ironRim, rows.Advise(rimSpeed, "v_s <= 2"), rows.Advise(rimSpeed, "v_s <= 8")),
		rows.Assume(grade, 7).Because(lang.T("Для редуктора загального призначення беремо ступінь 7; ступінь 8 допускається до 7,5 м/с.", "A general-purpose reducer takes grade 7; grade 8 is allowed to 7.5 m/s.")),
		rows.If(tinRim, rows.Read(friction, frictionTimes(1)),
			rows.Read(friction, frictionTimes(1.5)).Because(frictionRaised.With(lang.Plain("50\u00a0%")))),
		rows.Step(eta, "0.95*eta_mesh").Recalled(),
		rows.Advise(efficiencyAdvice, "abs(eta - eta_0)/eta_0 <= 0.05"),
		wheelTorque,

		rows.Read(stiffness, func(v rows.Values) catalogs.Reading {
			return catalogs.ChernavskyWormTheta.Interpolate("q", strconv.Itoa(1<<startsIndex(v)), v.Of(factor))
		}),
		rows.If(hasDiagram.Is(true), rows.Derive(meanShare, "k_mean/k_top"), rows.If(func(v rows.Values) bool { return v.Word(loadKind) == "constant" }, rows.Assume(meanShare, 1), rows.Assume(meanShare, 0.6).Recalled()).Because(
			lang.T("За незмінного моменту $χ$ = 1, за змінного — близько 0,6.", "$χ$ is 1 under a steady torque, and about 0.6 under a varying one."))),
		rows.Step(loadFactor, "1 + (z2/theta)^3*(1 - chi)"),
		rows.Read(dynamic, func(v rows.Values) catalogs.Reading {
			return catalogs.ChernavskyWormDynamic(v.Of(grade), v.Of(sliding))
		}),
		rows.Step(book.AsStep(wholeLoad), "K_beta*K_v"),
		rows.If(ownStress.Is(true), rows.Derive(allowedAtSpeed, "sigma_HP"),
			rows.Read(allowedAtSpeed, func(v rows.Values) catalogs.Reading { return bySeizure(v, v.Of(sliding)) })),
		rows.Step(stressH, "170/(z2/q)*sqrt(1000*T2*K*(z2/q + 1)^3/a_w^3)"),
		rows.If(tinRim, rows.Check(contactCheck, "sigma_H <= 1.05*sigma_HP"), rows.Check(contactCheck, "sigma_H <= 1.05*sigma_HP_v")),
		rows.If(tinRim, rows.Advise(wellUsed, "sigma_H >= 0.85*sigma_HP"), rows.Advise(wellUsed, "sigma_H >= 0.85*sigma_HP_v")),
		rows.Read(form, func(v rows.Values) catalogs.Reading {
			return catalogs.ChernavskyWormForm.Interpolate("z_v2", "Y_F", v.Of(virtualTeeth))
		}),
		rows.Step(stressF, "1200*T2*K*Y_F/(z2*b2*m^2)"),
	)
}

// ownStress is true where the project sets the allowed contact stress, which then holds for the check too.
var ownStress = rows.NewFact("own_stress", false, true)

func tellOwnStress(s *rows.Sheet) {
	ownStress.Tell(s, s.Has(allowedH) || s.OwnFormula(allowedH) != nil)
}

func tinRim(v rows.Values) bool { return rimOf(v).family == tinBronze }

func againstWorm(v rows.Values, hard, soft string) catalogs.Reading {
	if ground(v) {
		return rimOf(v).listed.Read(hard)
	}
	return rimOf(v).listed.Read(soft)
}

// bySeizure takes the table's first figure for any lower speed.
func bySeizure(v rows.Values, speed float64) catalogs.Reading {
	column := rimOf(v).row.Text("material")
	if ironRim(v) {
		if column = "iron"; carburised(v) {
			column = "iron_carburised"
		}
	}
	stress := catalogs.ChernavskyWormSeizure.Interpolate("v_s", column, speed)
	stress.Beyond = stress.Beyond && speed > stress.Row.Num("v_s")
	return stress
}

func chernavskyRunOut(v rows.Values) catalogs.Reading {
	if v.Of(module) == 16 {
		return catalogs.Reading{Value: 35}
	}
	return grindingRunOut(v)
}

// frictionTimes gives the angle of the table's coefficient, raised for a rim without tin.
func frictionTimes(factor float64) func(rows.Values) catalogs.Reading {
	return func(v rows.Values) catalogs.Reading {
		column := "f_max"
		if ground(v) {
			column = "f_min"
		}
		reading := catalogs.WormFriction.Interpolate("v_s_m_s", column, v.Of(sliding))
		reading.Value = math.Atan(factor*reading.Value) * 180 / math.Pi
		return reading
	}
}

func listedRims() lang.Text {
	var names []lang.Phrase
	for i, r := range rims() {
		if r.listed != nil {
			names = append(names, rimOptions()[i].Label)
		}
	}
	return lang.Join("; ", names...)
}

var (
	rimNotInBook = lang.T("у таблиці Чернавського немає матеріалу «{0}». Відкріпіть його або візьміть один із цих: {1}",
		"Chernavsky's table has no “{0}”. Release it, or take one of these: {1}")
	slidesFasterThanEstimate = lang.T("Фактична швидкість ковзання, знайдена нижче, перевищує очікувану.", "The actual sliding speed, found below, exceeds the estimate.")
	refittedToModule         = lang.T("З $q$ = 10 стандартний модуль дає завелику передачу, тому беремо інше стандартне значення.",
		"With $q$ = 10 a standard module makes the gear too large, so another standard value is taken.")
	suitsDistance      = lang.T("Стандартне значення, що відповідає прийнятій міжосьовій відстані.", "The standard value that suits the centre distance.")
	beyondSeizureTable = lang.T("За такої швидкості ковзання можливе заїдання: візьміть олов’яну бронзу.", "The mesh may seize at this sliding speed: take tin bronze.")
	noModuleWillDo     = lang.T("Не підходить жоден стандартний модуль (до 20 мм). Відкріпіть закріплені значення або зменште момент на колесі.",
		"No standard module (to 20 mm) will do. Release any pins, or lower the wheel's torque.")
)
