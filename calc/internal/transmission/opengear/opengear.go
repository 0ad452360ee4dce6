// Package opengear designs an open spur or straight bevel gear, with both members overhung.
//
// The methods are in rows.go. Steels, modules and teeth are tried on them (search.go), and
// only the design that is kept is written out.
package opengear

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/bevel"
	"pryvid/calc/internal/transmission/cylindrical"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

type quantities = []*sheet.Quantity

// Kind is one of the two gears.
type Kind struct {
	Terms *sheet.Terms
	pages book.Table[*rows.Page]
	// size is the main size, and face the width that carries the load.
	ratio, module, size, face *sheet.Quantity
	// The steps that differ, in the sheet's order. The faces' steps follow the geometry's.
	cones, sizing, geometry, faces, forces quantities
	driving, driven                        member
	sketch                                 func(*sheet.Sheet) (lang.Text, func() *drawing.Drawing)
}

// member is what the drive reads of a pinion or a wheel.
type member struct {
	mean, tip, radial, axial *sheet.Quantity
}

// The gears.
var (
	Spur = &Kind{
		Terms: spurTerms, pages: byBook(spurPage), ratio: spurRatio, module: module, size: centres, face: width2, sketch: cylindrical.SketchSpur,
		sizing: quantities{moduleNeeded}, geometry: quantities{pitch1, pitch2, centres, tip1, tip2, root1, root2},
		faces: quantities{width2, width1, coverCheck}, forces: quantities{radial},
		driving: member{pitch1, tip1, radial, nil},
		driven:  member{pitch2, tip2, radial, nil},
	}
	Bevel = &Kind{
		Terms: bevelTerms, pages: byBook(bevelPage), ratio: bevelRatio, module: outerModule, size: coneDistance, face: face, sketch: bevel.Sketch,
		cones: quantities{cone1, cone2, equivalent1, equivalent2}, sizing: quantities{meanNeeded, face, outerNeeded},
		geometry: quantities{outer1, outer2, outerTip1, outerTip2, coneDistance},
		faces:    quantities{widthAdvice, meanModule, mean1, mean2, toeRoot}, forces: quantities{axial1, radial1},
		driving: member{mean1, outerTip1, radial1, axial1},
		driven:  member{mean2, outerTip2, axial1, radial1},
	}
)

// The gears as calculators of their own.
var (
	SpurMethod = Spur.method("gear-open", "M3 15a3 3 0 1 0 6 0a3 3 0 1 0-6 0M9 13a6 6 0 1 0 12 0a6 6 0 1 0-12 0M15 5v2M15 19v2M21 13h2M6 10v2M6 18v2M1 15h2",
		lang.T("Відкрита циліндрична передача", "Open spur gear"), lang.T("Прямозуба, без корпусу: модуль за згином і зношуванням", "Straight teeth, no housing: the module from bending and wear"))
	BevelMethod = Bevel.method("bevel-open", "M6 4l4 3v5l-4 3zM1 9.5h5M6 15l4-3h8l4 3zM14 15v7M2 7v5M11.5 20h5",
		lang.T("Відкрита конічна передача", "Open bevel gear"), lang.T("Прямозуба, вали під 90°: модуль за згином і зношуванням", "Straight teeth, shafts at 90°: the module from bending and wear"))
)

func (k *Kind) method(id, icon string, title, about lang.Text) *sheet.Method {
	return &sheet.Method{
		Kind: id, Family: sheet.Transmission, Title: title, About: about, Icon: icon, Terms: k.Terms,
		Form:  sheet.Form(sheet.Fields(givens, torque, omega, k.ratio, life, stage.Reversing), book.Group, prefer.Group),
		Work:  func(s *sheet.Sheet) { k.Design(s, stage.Duty{}, nil) },
		Space: k.Searched().Space(),
		Start: sheet.Inputs{prefer.Given.ID: prefer.Usual.Value()},
		Examples: []sheet.Example{{Name: lang.T("Передача після редуктора", "A gear after a reducer"), Inputs: sheet.Inputs{
			torque.ID: sheet.Number(162.8), omega.ID: sheet.Number(13.08), k.ratio.ID: sheet.Number(4.17),
		}}},
	}
}

var (
	givens = lang.T("Вихідні дані", "Givens")
	stock  = toothstrength.Stocks[prefer.Usual].Trying(soft)
	// stocks hold the soft steels of each book.
	stocks = book.Table[toothstrength.Stock]{
		book.Guide: stock, book.Chernavsky: toothstrength.ChernavskyStock.Trying(toothstrength.ChernavskyStock.Tried[:2]), book.Sheinblit: stock,
	}
)

// byBook gives a page each book's allowed stresses.
func byBook(page *rows.Page) (pages book.Table[*rows.Page]) {
	for _, b := range book.All {
		pages[b] = page.With(own.BookRows(b)...)
	}
	return pages
}

// gear is the design in hand.
type gear struct {
	*Kind
	s     *rows.Sheet
	trial *rows.Trial
	duty  stage.Duty
	stock *toothstrength.Stock
}

// Design works a stage of a drive. After a gearbox the one sheet serves both speeds.
func (k *Kind) Design(blank *sheet.Sheet, duty stage.Duty, low *stage.Low) {
	prefer.Accept(blank)
	by := book.Of(blank)
	g := gear{Kind: k, s: k.pages[by].On(blank), duty: duty, stock: &stocks[by]}
	g.workGivens(low)
	g.trial = g.s.Trial()
	defer g.trial.Close()
	if duty.Bore > 0 {
		g.trial.Fix(bore, duty.Bore)
	}
	found := g.search()
	g.workMaterials(found)
	g.workModule(found)
	g.workGeometry()
	g.checkStrength()
	g.s.Heading(lang.T("Параметри передачі", "The gear's parameters"))
	summary := append(quantities{toothstrength.Steel1, toothstrength.Steel2, k.module, pinionTeeth, wheelTeeth, toothstrength.ActualRatio, cone1, cone2}, k.geometry...)
	summary = append(append(summary, width1, k.face, bore, toothstrength.Grade, toothstrength.Tangential), k.forces...)
	g.s.Summary(lang.T("Параметри відкритої передачі", "Parameters of the open gear"),
		append(summary, toothstrength.Bending1, own.Bending1, toothstrength.Bending2, own.Bending2)...)
	g.s.Figure(k.sketch(blank))
}
