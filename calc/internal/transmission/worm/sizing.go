package worm

import (
	"math"

	"pryvid/calc/internal/rows"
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
	line = g.Work(q).Headline()
	found.Recalled = line.Pick.Reading.Recalled
	if rows.Amend(line, found, lang.Text{}).Pinned() {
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
	} else if size := standard(g.book.factors, g.q); g.q == f.Auto(factor).Value {
		g.WorkRounded(factor, always(size))
	} else {
		rows.Amend(g.WorkRounded(factor, always(size)), size, lang.Text{}).Because(g.refitReason())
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
	if estimate := g.Work(g.book.estimate...); !g.book.unshifted && g.speed > estimate.Num*(1+1e-9) && !math.IsInf(g.speed, 0) {
		g.Say(fasterThanEstimate)
		g.State(vDesign, sheet.Number(g.speed))
	} else {
		g.Bind(vDesign.ID, estimate)
	}

	auto, row := g.rim, g.rim.row
	if g.find.pinned.rim != "" {
		auto = g.find.rimAt(g.book.rims[0], g.speed)
	}
	if g.book.unshifted {
		row = g.rim.listed
	}
	material := g.Choose(rimChoice, auto.id).In(row, "material").Because(g.rimReason())
	g.Choose(steelChoice, g.book.steel).In(steelOf(g).row, "steel").Because(g.book.steelReason)
	if g.seizes {
		sheet.Refuse(rimTooFast.With(material.Cell(), g.Line(vDesign).Amount()), material, g.Line(omega))
	}

	g.Work(ultimate)
	if g.rim.family != castIron {
		g.Work(yield)
	}
	g.book.writeFactors(g)
	g.Work(allowedH, allowedF)
}

// writeGuideFactors writes what the guide's allowed stresses need.
func (g *gear) writeGuideFactors() {
	if g.rim.family == tinBronze {
		g.Work(wear)
		if g.find.countsLife {
			g.writeLifeFactor()
		}
	}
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
	limit := lang.Exact(g.find.tinFreeSpeed)
	switch {
	case g.stronger:
		return strongerRim
	case g.rim.family != tinBronze:
		return tinFreeWillDo.With(limit)
	case g.speed < g.find.tinFreeSpeed:
		return tinFreeWouldBeLarger.With(limit)
	case g.Of(vDesign) < g.find.tinFreeSpeed:
		return lang.Join(" ", slidesFasterThanEstimate, tinIsNeeded.With(limit))
	}
	return tinIsNeeded.With(limit)
}

func (g *gear) writeSize() {
	g.Heading(lang.T("Міжосьова відстань і модуль", "Centre distance and module"))
	least := g.Work(g.book.sizing...)

	var a, m *sheet.Line
	if g.book.unshifted {
		if m = g.writeModule(); !g.Has(distance) {
			g.explainStep(m)
		}
		a = g.Work(distance).Headline()
	} else {
		a = g.writeDistance(least)
		m = g.writeModule()
	}
	x := g.Work(shift)
	if math.Abs(x.Num) > absurdShift && a.Pinned() && m.Pinned() {
		sheet.Refuse(sizesClash.With(a, m, g.Line(factor), g.Line(teeth), x), a, m, x)
	}
	if g.Work(shiftCheck).On() && (!g.book.unshifted || x.Num != 0) {
		g.Work(smallShift)
	}
}

func (g *gear) writeDistance(least *sheet.Line) *sheet.Line {
	a, offSeries := g.takeStandard(distance, g.book.distances, g.distance)
	if offSeries {
		return a.Because(noStandardDistance)
	}
	if !g.explainStep(a) && a.Num >= least.Num {
		a.Because(nextStandardUp)
	}
	return a
}

// explainStep says why the main size is above the one that the design formula gives, if it is.
func (g *gear) explainStep(size *sheet.Line) (stepped bool) {
	switch {
	case g.crowded && g.duty.Crowded != nil:
		size.Because(lang.Text{}).After(g.duty.Crowded)
	case g.crowded:
		size.Because(noRoomForShafts)
	case !g.bettered.Empty():
		size.Because(g.bettered)
	case g.steppedBy != nil:
		size.Because(lang.Text{}).After(&sheet.Line{Q: g.steppedBy})
	default:
		return false
	}
	return true
}

func (g *gear) writeModule() *sheet.Line {
	g.Work(exactModule)
	m, offSeries := g.takeStandard(module, g.book.modules, g.module)
	switch {
	case offSeries:
		g.Warn(noStandardModule)
	case m.Num == g.find.Auto(module).Value:
		m.Because(nearestStandard)
	case g.book.unshifted:
		m.Because(suitsDistance)
	default:
		m.Because(nearestOfFirst)
	}
	return m
}
