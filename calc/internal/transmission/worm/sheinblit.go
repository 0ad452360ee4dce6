package worm

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func sheinblit() textbook {
	meshAlone := *eta
	meshAlone.Name = lang.T("ККД передачі", "efficiency of the gear")
	return textbook{
		own: true, heedsOilBath: true, steel: usualSteel, steelReason: carburisedIsBest, rims: rimLadder[:],
		distances: catalogs.SheinblitWormSizes, modules: catalogs.WormModules, factors: catalogs.WormDiameterFactors, thickest: 0.25,
		estimate: list{etaGuess, torqueGuess, vEstimate}, sizing: list{needed}, load: list{wheelSpeed, wholeLoad}, eta: &meshAlone,
		writeFactors: func(g *gear) {
			if g.rim.family == tinBronze {
				g.Work(wear)
			}
			g.writeLifeFactors()
			g.writePosition(&g.find)
		},
	}
}

func sheinblitRows() []rows.Row {
	bending := func(source string) rows.Row { return rows.Derive(allowedF, "K_FL*"+source).Recalled() }
	return append(commonRows(),
		rows.Step(wheelCycles, "min(25e7, 573*omega1/u*L_h)").Recalled(),
		rows.Step(contactLife, "(1e7/N2)^(1/8)"),
		rows.Step(bendingLife, "min(1, (1e6/N2)^(1/9))"),
		rows.By(func(v rows.Values) int { return int(rimOf(v).family - tinBronze) },
			sheinblitContact("0.9*sigma_b*C_v*K_HL", "0.75*sigma_b*C_v*K_HL"),
			sheinblitContact("300 - 25*v_design", "250 - 25*v_design"),
			sheinblitContact("200 - 35*v_design", "175 - 35*v_design")).Recalled(),
		rows.If(stage.Reverses,
			rows.If(ironRim, bending("0.075*sigma_b"), bending("0.16*sigma_b")).Because(bendsBothWays),
			rows.If(ironRim, bending("0.12*sigma_b"), bending("(0.08*sigma_b + 0.25*sigma_y)"))),

		rows.Step(needed, "61*cbrt(1000*T2_0/sigma_HP^2)"),
		rows.Read(distance, func(v rows.Values) catalogs.Reading { return catalogs.SheinblitWormSizes.AtLeast(v.Of(needed)) }).Recalled(),
		rows.Step(exactModule, "1.6*a_w/z2").Recalled(),
		rows.Round(factor, "0.25*z2", catalogs.WormDiameterFactors.Nearest).Recalled(),
		rows.If(func(v rows.Values) bool { return v.Of(shift) > 0 },
			rows.Derive(shortest, "(10 + 5.5*abs(x) + z1)*m + 100*m/z2"),
			rows.Derive(shortest, "(10 + 5.5*abs(x) + z1)*m")).Recalled(),
		rows.Step(widest, "when(z1 == 4, 0.315, 0.355)*a_w").Recalled(),
		rows.If(wormIsSlender,
			rows.Round(width, "0.85*d_a1", sheet.Down(1)).Because(lang.T("Ширший вінець не охопив би такого тонкого черв’яка.", "A wider rim would not wrap so slender a worm.")),
			rows.Read(width, widthBelowWidest).Because(nextSizeDown)),

		rows.Step(eta, "eta_mesh").Recalled(),
		wheelTorque.Recalled(),
		rows.Step(wheelSpeed, "omega1/u_actual*d2/2000"),
		rows.If(func(v rows.Values) bool { return v.Of(wheelSpeed) <= 3 },
			rows.Assume(wholeLoad, 1), rows.Assume(wholeLoad, 1.2).Between(1.1, 1.3)).Because(
			lang.T("При $v_2$ до 3 м/с коефіцієнт дорівнює 1, при більшій швидкості — 1,1…1,3.", "It is 1 to $v_2$ = 3 m/s, and 1.1…1.3 above.")),
		rows.Step(stressH, "340*sqrt(F_t2*K/(d1*d2))"),
		rows.Check(contactCheck, "sigma_H <= 1.05*sigma_HP").Recalled(),
		rows.Advise(wellUsed, "sigma_H >= 0.85*sigma_HP"),
		rows.Step(stressF, "0.7*Y_F*F_t2*K/(b2*m)"),

		rows.Assume(allowedRise, 60).Between(60, 75).Recalled(),
		rows.Assume(baseShare, 0).Recalled(),
		rows.If(cooledBy(natural), rows.Assume(transfer, 15).Between(9, 17), rows.Read(transfer, fanTransfer).Between(weakestFan, 35)).Recalled(),
	)
}

// sheinblitContact is the allowed stress against a worm of 45 HRC or more, and against a softer one.
func sheinblitContact(hard, soft string) rows.Row {
	against := func(source string) rows.Row {
		return rows.If(func(v rows.Values) bool { return v.Word(position) == "above" },
			rows.Derive(allowedH, "0.85*("+source+")").Because(lang.T("Черв’як не занурений в оливу, тому напруження знижуємо на 15 %.", "The worm is out of the oil, so the stress is 15 % lower.")),
			rows.Derive(allowedH, source))
	}
	return rows.If(ground, against(hard), against(soft))
}

// wormIsSlender is true where a width that goes by the centre distance would outgrow the worm.
func wormIsSlender(v rows.Values) bool { return 0.85*v.Of(wormTip) < widthBelowWidest(v).Value }
