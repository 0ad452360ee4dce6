package worm

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// standard is the value's place in a series, or the bare value if it has none.
func standard(series catalogs.Series, v float64) catalogs.Reading {
	if nearest := series.Nearest(v); nearest.Value == v {
		return nearest
	}
	return catalogs.Reading{Value: v}
}

// takeStandard writes a pick's row with the size that the search found, at its place in a series.
func (g *gear) takeStandard(q *sheet.Quantity, series catalogs.Series, size float64) (line *sheet.Line, offSeries bool) {
	found := standard(series, size)
	if line = g.Take(q, found, lang.Text{}).Headline(); line.Pinned() {
		return line, false
	}
	line.Pick.Reading = found
	return line, found.Row == nil
}

func always(r catalogs.Reading) sheet.Rounding { return func(float64) catalogs.Reading { return r } }

func (g *gear) writeTeeth() {
	g.Heading(lang.T("Параметри черв’ячної пари", "Worm and wheel"))
	f, chosen := &g.find, g.z2
	if f.pinned.z2 != 0 {
		g.Assume(starts, startsForTeeth(f.pinned.z2, g.Of(ratio))).Because(startsSuitTeeth)
		chosen = f.usualTeeth
	} else {
		showUsualSet(g.Work(starts), g.Of(ratio))
	}
	switch z2 := g.WorkRounded(teeth, always(catalogs.Reading{Value: chosen})); {
	case g.z2 != f.z2:
		z2.Because(g.refitReason())
	case f.aimed && g.z2 != f.usualTeeth:
		z2.Because(teethAimed)
	}
	if f.pinned.q != 0 {
		g.Work(factor)
	} else if q := g.WorkRounded(factor, always(standard(catalogs.WormDiameterFactors, g.q))); g.q != f.Auto(factor).Value {
		q.Because(g.refitReason())
	}
	g.Work(teethCheck, actual, ratioCheck)
}

// showUsualSet points the starts at their row of catalogs.WormSets, if the ratio has one.
func showUsualSet(z1 *sheet.Line, u float64) {
	sets := catalogs.WormSets.Rows()
	for i := range sets {
		if !z1.Pinned() && sets[i].Num("u") == u && sets[i].Num("z1") == z1.Num {
			z1.In(&sets[i], "z1")
		}
	}
}

func (g *gear) writeMaterials() {
	g.Heading(lang.T("Матеріали й допустимі напруження", "Materials and allowed stresses"))
	// The actual speed is not on the sheet yet, so the design speed is stated, not worked.
	if estimate := g.Work(vLow, vHigh); g.speed > estimate.Num*(1+1e-9) && !math.IsInf(g.speed, 0) {
		g.Say(fasterThanEstimate)
		g.State(vDesign, sheet.Number(g.speed))
	} else {
		g.Bind(vDesign.ID, estimate)
	}

	auto := g.rim
	if g.find.pinned.rim != "" {
		auto = g.find.rimAt(rimLadder[0], g.speed)
	}
	material := g.Choose(rimChoice, auto.id).In(g.rim.row, "material").Because(g.rimReason())
	g.Choose(steelChoice, usualSteel).In(steelOf(g).row, "steel").Because(carburisedIsBest)
	if g.seizes {
		sheet.Refuse(rimTooFast.With(material.Cell(), g.Line(vDesign).Amount()), material, g.Line(omega))
	}

	g.Work(ultimate)
	if g.rim.family != castIron {
		g.Work(yield)
	}
	if g.rim.family == tinBronze {
		g.Work(wear)
		if g.find.countsLife {
			g.writeLifeFactor()
		}
	}
	g.Work(allowedH, allowedF)
}

func (g *gear) writeLifeFactor() {
	if g.duty.MuH != nil {
		g.Adopt(contactDuty, g.duty.MuH)
	} else {
		g.Work(contactDuty)
	}
	g.Work(cycles, lifeFactor)
}

func (g *gear) rimReason() lang.Text {
	switch {
	case g.stronger:
		return strongerRim
	case g.rim.family != tinBronze:
		return tinFreeWillDo
	case g.speed < g.find.tinFreeSpeed:
		return tinFreeWouldBeLarger
	}
	return tinIsNeeded
}

func (g *gear) writeSize() {
	g.Heading(lang.T("Міжосьова відстань і модуль", "Centre distance and module"))
	least := g.Work(etaGuess, torqueGuess, stiffness, initialLoad, loadFactor, needed)

	a, offSeries := g.takeStandard(distance, catalogs.WormDistances, g.distance)
	switch {
	case offSeries:
		a.Because(noStandardDistance)
	case g.crowded && g.duty.Crowded != nil:
		a.After(g.duty.Crowded)
	case g.crowded:
		a.Because(noRoomForShafts)
	case !g.bettered.Empty():
		a.Because(g.bettered)
	case g.steppedBy != nil:
		a.After(&sheet.Line{Q: g.steppedBy})
	case a.Num >= least.Num:
		a.Because(nextStandardUp)
	}

	g.Work(exactModule)
	m, offSeries := g.takeStandard(module, catalogs.WormModules, g.module)
	switch {
	case offSeries:
		g.Warn(noStandardModule)
	case m.Num != g.find.Auto(module).Value:
		m.Because(nearestOfFirst)
	default:
		m.Because(nearestStandard)
	}
	if x := g.Work(shift); math.Abs(x.Num) > absurdShift && a.Pinned() && m.Pinned() {
		sheet.Refuse(sizesClash.With(a, m, g.Line(factor), g.Line(teeth), x), a, m, x)
	}
	if g.Work(shiftCheck).On() {
		g.Work(smallShift)
	}
}
