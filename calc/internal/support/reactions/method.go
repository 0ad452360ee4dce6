package reactions

import (
	"strconv"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/support/fatigue"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

var calculatorTerms = new(sheet.Terms)

func init() {
	calculatorTerms.Including(Terms)
	calculatorTerms.Including(prefer.Terms)
	// A section's sizes are typed in the grid, and only shown under the section's prefix.
	for _, column := range []int{sectionDiameter, sectionKeyWidth, sectionKeyDepth} {
		sections.Columns[column].Settable = false
	}
}

// The columns of sections.
const (
	sectionX = iota
	sectionDiameter
	sectionNotch
	sectionKeyWidth
	sectionKeyDepth
)

var sectionTerms = new(sheet.Terms)

var (
	givenLoads = loadsGrid(calculatorTerms, true).Hinted(
		"Опора A — у точці x = 0; сила може бути й поза опорами. Плечі y і z — від осі вала до точки прикладання сили, наприклад радіус колеса.",
		"Support A is at x = 0; a force may lie outside the span. The offsets y and z run from the axis to where the force acts, such as a wheel's radius.")
	sections = calculatorTerms.Grid("sections", "перелік небезпечних перерізів", "list of dangerous sections", 8,
		columnTerms.Input("x", "x", unit.MM, "відстань від опори A", "distance from support A").Within(-longest, longest),
		sectionTerms.Input("d", "d", unit.MM, "діаметр", "diameter").Within(5, 500),
		columnTerms.Input("notch", "", unit.None, "концентратор (1…4)", "notch (1…4)").OneOf(1, 2, 3, 4),
		sectionTerms.Input("b", "b", unit.MM, "ширина паза", "keyway width").Within(0, 100).Or(0),
		sectionTerms.Input("t1", "t_1", unit.MM, "глибина паза", "keyway depth").Within(0, 50).Or(0),
	).ByKey().Maybe().Hinted(
		"Концентратор: 1 — шпонковий паз (задайте його розміри), 2 — галтель, 3 — посадка з натягом, 4 — шліци (діаметр внутрішній).",
		"Notch: 1 is a keyway (give its sizes), 2 a fillet, 3 a press fit, 4 splines (give the root diameter).")
	torqueEnd = calculatorTerms.Choice("torque_end", "кінець вала, що передає обертальний момент", "end of the shaft that passes the torque",
		sheet.Options(sheet.Opt("A", "кінець з боку опори A", "the end beyond support A"), sheet.Opt("B", "кінець з боку опори B", "the end beyond support B")))
)

// Method is a shaft's reactions, moments and fatigue as a project of its own.
var Method = &sheet.Method{
	Kind:   "reactions",
	Family: sheet.Support,
	Title:  lang.T("Реакції та епюри", "Reactions and moments"),
	About:  lang.T("Реакції опор вала, епюри моментів і перевірка на втому", "A shaft's support reactions, moment diagrams and fatigue"),
	Icon:   "M2 13h20M5 13l-3 6h6zM19 13l-3 6h6zM12 3v10M9 9l3 4 3-4",
	Terms:  calculatorTerms,
	Parts:  parts,
	Form: sheet.Form(
		sheet.Fields(lang.T("Опори й сили", "Supports and forces"), Span, givenLoads),
		sheet.Group{Title: lang.T("Перевірка на втому", "Fatigue check"), Ways: []sheet.Way{{Fields: []*sheet.Quantity{sections}}}, Folded: true},
	),
	Work: calculate,
	Examples: []sheet.Example{
		{Name: lang.T("Тихохідний вал із зірочкою", "Slow shaft with a sprocket"), Inputs: sheet.Inputs{
			"span":     sheet.Number(177),
			"loads":    sheet.List(row(givenLoads, 114, 1300, -3497, -700, -79.6, 0), row(givenLoads, 257, 1471, 1471, 0, 0, 0)),
			"sections": sheet.List(row(sections, 114, 60, 1, 18, 7), row(sections, 177, 50, 3, 0, 0)),
		}},
	},
}

func row(grid *sheet.Quantity, cells ...float64) sheet.Value {
	return grid.Row(sheet.Numbers(cells...).Items()...)
}

func sectionPrefix(i int) string { return "section" + strconv.Itoa(i+1) + "." }

func parts(in sheet.Inputs) []sheet.Scope {
	terms, _ := pointTerms()
	scopes := []sheet.Scope{{Prefix: pointPrefix, Terms: terms}, {Terms: fatigue.SteelTerms}}
	for i := range in[sections.ID].Items() {
		prefix := sectionPrefix(i)
		scopes = append(scopes, sheet.Scope{Prefix: prefix, Terms: fatigue.Terms, Key: prefix}, sheet.Scope{Prefix: prefix, Terms: sectionTerms, Key: prefix})
	}
	return scopes
}

func calculate(s *sheet.Sheet) {
	s.Chapter = lang.T("Розрахунок вала", "Analysis of the shaft")
	s.Heading(lang.T("Вихідні дані", "Givens"))
	prefer.Accept(s)
	b := &Beam{span: s.Given(Span)}
	_, points := pointTerms()
	given := s.Given(givenLoads).InTable()
	for i, item := range given.Items() {
		var l load
		for part, value := range item.Items() {
			if value.Num != 0 || part == atX {
				l[part] = cell(s, points[i].parts[part], value, given)
			}
		}
		b.loads = append(b.loads, l)
	}
	s.Table(loadsCaption, b.table)

	s.Heading(lang.T("Реакції опор", "Support reactions"))
	s.Say(axesAndSigns)
	b.react(s)
	s.Heading(lang.T("Згинальні та крутні моменти", "Bending moments and torque"))
	b.bend(s)
	b.twist(s)
	s.Figure(lang.T("Розрахункова схема вала та епюри моментів", "Loading scheme and moment diagrams"), b.draw)
	for _, q := range []*sheet.Quantity{totalA, totalB, axial, peak} {
		s.Line(q).Headline()
	}
	if s.Has(sections) {
		b.checkSections(s)
	}
}

// cell makes a line of a grid's cell, so that formulas can read it and faults can name the grid.
func cell(s *sheet.Sheet, q *sheet.Quantity, v sheet.Value, grid *sheet.Line) *sheet.Line {
	line := s.State(q, v).InTable()
	line.From = grid
	return line
}

func (b *Beam) checkSections(s *sheet.Sheet) {
	s.Heading(lang.T("Матеріал вала", "Material of the shaft"))
	given := s.Given(sections).InTable()
	material := fatigue.Steel(s, nil, false, fatigue.Service{})
	for i, item := range given.Items() {
		cells, number := item.Items(), lang.Exact(i+1)
		part := s.Part(sectionPrefix(i), s.Chapter)
		part.About = lang.T("переріз {0}", "section {0}").With(number)
		part.Heading(lang.T("Міцність вала в перерізі {0}", "Strength at section {0}").With(number))
		size := func(column int) *sheet.Line { return cell(part, sections.Columns[column], cells[column], given) }
		at := fatigue.Section{
			Notch: fatigue.Notch(cells[sectionNotch].Num - 1), X: cells[sectionX].Num, Diameter: size(sectionDiameter),
			Name: SectionName(i),
		}
		if at.Notch == fatigue.Keyway {
			at.KeyWidth, at.KeyDepth = size(sectionKeyWidth), size(sectionKeyDepth)
			if half := at.Diameter.Num / 2; min(at.KeyWidth.Num, at.KeyDepth.Num) <= 0 || max(at.KeyWidth.Num, at.KeyDepth.Num) > half {
				s.Refuse(sections, lang.T("№\u00a0{0}: задайте ширину й глибину шпонкового паза. Допустимо: понад 0 до {1}",
					"item {0}: give the keyway's width and depth. Accepted: above 0 up to {1}").With(number, unit.MM.Amount(half)))
			}
		}
		b.Mark(i, at.X)
		fatigue.Check(part, material, b, at)
		s.Attach(part)
	}
}
