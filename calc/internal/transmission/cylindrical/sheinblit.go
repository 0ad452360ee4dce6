package cylindrical

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

var sheinblit = course{
	rows: sheinblitRows,
	rule: func(p *preferences) {
		p.stock, p.fewestTeeth, p.easesIdle = &toothstrength.SheinblitStock, 18, true
	},
	distances: catalogs.NormalSizes, start: func(need float64) float64 { return max(need, distance.Min) },
	shares: []float64{0.28, 0.25, 0.2, 0.16, 0.125, 0.1}, narrowsPast: 0.05, recalledDistance: true, keepsModule: true,
	sizing: guide.sizing, module: guide.module, contact: guide.contact, bending: guide.bending, rack: quantities{rackRoot1, rackRoot2},
}

func sheinblitRows() []rows.Row {
	form := func(q, teeth *sheet.Quantity) rows.Row {
		return rows.Read(q, func(v rows.Values) catalogs.Reading { return catalogs.SheinblitFormFactor(v.Of(teeth)) })
	}
	return append(formRows(form),
		rows.Step(own.Contact, `when(teeth == "spur", min(sigma_HP1, sigma_HP2), when(HB_gap < 70, min(sigma_HP1, sigma_HP2), `+
			`min(0.45*(sigma_HP1 + sigma_HP2), 1.23*min(sigma_HP1, sigma_HP2))))`),
		rows.If(mounted(Overhung, Sliding), rows.Assume(widthShare, 0.2).Between(0.2, 0.25), rows.Assume(widthShare, 0.3).Between(0.28, 0.36)).
			Because(suitsMounting).Recalled(),
		toothstrength.RunsIn(toothstrength.FaceContact, faceContactRow, true),
		toothstrength.RunsIn(toothstrength.FaceBending, faceBendingRow, true),
		rows.Derive(pinionWidth, "b2 + 4").Recalled(),

		rows.Step(leastHelix, `when(teeth == "spur", 0, when(teeth == "helical", asin(min(1, 3.5*m/b2)), 25))`).Recalled(),
		totalRow(16).Recalled(),
		helixRow("8 <= beta <= 16").Recalled(),
		rows.Round(toothstrength.PinionTeeth, "z_sum/(u + 1)", sheet.Near(1)).Recalled(),
		rows.Advise(teethAdvice, "z1 >= 18").Recalled(),
		rows.Check(toothstrength.RatioCheck, "abs(u_actual - u)/u <= 0.04").Recalled(),
		rows.If(isShifted, rows.Step(root1, "d1 - 2*(1.2 - x1)*m"), rows.Step(root1, "d1 - 2.4*m")).Recalled(),
		rows.If(isShifted, rows.Step(root2, "d2 - 2*(1.2 + x1)*m"), rows.Step(root2, "d2 - 2.4*m")).Recalled(),
		rows.Step(rackRoot1, "d1 - 2*(1.25 - x1)*m"),
		rows.Step(rackRoot2, "d2 - 2*(1.25 + x1)*m"),
		rows.Step(toothstrength.WheelBlank, "b2 + 4"),

		toothstrength.SheinblitUse,
		rows.If(isSpur, rows.Assume(contactSharing, 1), sharingBySpeed().Because(tableForGraph)),
		toothstrength.SheinblitDynamic(contactDynamic, tableOf),
		toothstrength.SheinblitDynamic(toothstrength.Dynamic, tableOf),
	)
}
