package ui

import (
	"pryvid/app/figure"
	"pryvid/app/internal/markup"
	"pryvid/calc/formula"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func (r *root) line(line *sheet.Line) *node {
	covered := r.work.review.practice && r.work.givesAway(line)
	switch {
	case line.Q == nil && covered:
		return nil
	case line.Role == sheet.RoleFigure:
		return r.figure(line)
	case line.Q == nil:
		drawn, _ := r.cached(captionKey(line), false, false, func() *node { return r.passage(line) })
		return drawn
	}
	working, _ := r.cached(anchor(line), covered, false, func() *node { return r.step(line, covered) })
	class := "line"
	if handsOn(line) {
		class = "line quiet"
	}
	return el("div", class, working, r.answer(line)).Keep().Set("data-anchor", anchor(line)).Set("tabindex", "-1")
}

// handsOn is true of a line that only repeats a figure found elsewhere, and that no pin can change.
func handsOn(line *sheet.Line) bool {
	if line.Role != sheet.RoleStep || line.Formula == nil || line.Own() {
		return line.Role == sheet.RoleGiven && !line.Editable()
	}
	_, copied := line.Formula.Lone()
	return copied
}

// captionKey tells apart the lines that have no id.
func captionKey(line *sheet.Line) string { return line.Sheet.Prefix + line.Note.In(lang.EN) }

// passage is a line that holds no value.
func (r *root) passage(line *sheet.Line) *node {
	switch line.Role {
	case sheet.RoleWarning:
		return el("div", "line", notice("warn", r.sentence("", line.Note)))
	case sheet.RoleEquation:
		return el("div", "line", r.sentence("name", line.Note), mathLine(markup.Math(*line.Working(r.lang).Formula)), r.sourcesButton(line))
	case sheet.RoleTable:
		table := line.Table()
		return el("div", "line", el("div", "titled", r.sentence("caption", line.Note), r.tableButton(table)), scroller(line.Note.In(r.lang), r.table(table)), r.remark(line))
	default:
		return el("p", "line prose", r.say(line.Note))
	}
}

func (r *root) step(line *sheet.Line, covered bool) *node {
	var content []*node
	switch {
	case covered:
		content = r.covered(line)
	case line.Judges():
		content = r.verdict(line)
	default:
		content = r.value(line)
	}
	box := el("div", "working", content...)
	if line.Own() {
		box.Add(el("p", "aside own-mark", iconPin.node(), el("span", "", r.say(lang.Capital(sheet.OwnNotice)))))
	}
	if line.Recalled() {
		box.Add(el("p", "aside recalled", iconAlert.node(), el("span", "", r.say(sheet.RecalledNotice))))
	}
	if !covered {
		box.Add(r.remark(line))
	}
	return box.Add(r.sourcesButton(line))
}

func (r *root) remark(line *sheet.Line) *node {
	remark := r.work.Result.Remark(line)
	if remark.Empty() {
		return nil
	}
	return el("p", "aside", iconBook.node(), el("span", "", r.say(remark)))
}

// mathLine holds a formula. One fraction wider than the screen scrolls by itself, with the keyboard too.
func mathLine(content ...*node) *node { return el("div", "math", content...).Set("tabindex", "0") }

func equals(result formula.Box) formula.Box { return formula.RowOf(formula.Op("="), result) }

func (r *root) working(line *sheet.Line) (math, branch *node) {
	w := line.Working(r.lang)
	result := el("span", "result", markup.Math(equals(*w.Result))).SetIf(line.Role == sheet.RoleStep, "data-id", line.ID())
	if line.Editable() && !line.Rounded() {
		result = el("span", "result", markup.Math(formula.Op("=")), r.pickButton(line, line.Amount()))
	}
	return mathLine(markup.Math(sheet.Chain(w.Symbol, w.Formula, w.Numbers)), result), r.sentence("reason", w.Branch)
}

func (r *root) value(line *sheet.Line) []*node {
	name := r.sentence("name", lang.Capital(line.Q.Name))
	var value *node
	if line.Editable() {
		value = r.pickButton(line, line.Statement())
	} else if line.Formula == nil {
		value = el("p", "stated", r.say(line.Statement())).Set("data-id", line.ID())
	}
	parts := []*node{el("div", "pair", name, value)}
	if line.Formula == nil && line.Role == sheet.RoleStep {
		parts[0].Add(r.formulaButton(line))
	} else if line.Formula != nil {
		math, branch := r.working(line)
		parts = []*node{el("div", "titled", name, r.formulaButton(line)), math, branch}
		if line.Rounded() {
			parts = append(parts, el("div", "pair", el("p", "name", r.t("Приймаємо", "We take")), value))
		}
	}
	parts = append(parts, r.sentence("reason", line.Note))
	if caution := line.Caution(); !caution.Empty() {
		parts = append(parts, notice("warn", r.sentence("", caution)))
	}
	return parts
}

// pickButton shows that a value is a choice, and whether the student has made it.
func (r *root) pickButton(line *sheet.Line, text lang.Phrase) *node {
	value := el("span", "", r.say(text)).Set("data-id", line.ID())
	if line.Supplied {
		return button("pick pinned", openPick, line.ID(), value, iconPin.node(), el("span", "unseen", r.t("закріплено", "pinned")))
	}
	return button("pick", openPick, line.ID(), value, iconChevron.node())
}

func (r *root) verdict(line *sheet.Line) []*node {
	class, glyph := mood(line)
	w := line.Working(r.lang)
	parts := []*node{el("div", "titled", r.sentence("name", lang.Capital(line.Q.Name)), r.formulaButton(line)), mathLine(markup.Math(*w.Formula))}
	if w.Numbers != nil {
		parts = append(parts, mathLine(markup.Math(*w.Numbers)))
	}
	parts = append(parts, mathLine(el("span", "result", markup.Math(*w.Result))), r.sentence("reason", w.Branch),
		el("p", "status "+class, glyph.node(), el("span", "", r.say(lang.Capital(line.Outcome())))))
	if line.On() {
		return parts
	}
	remedy := el("div", "remedy "+class, r.sentence("", line.Remedy()))
	for _, input := range line.Inputs() {
		if input.Pinned() {
			remedy.Add(button("button small", release, input.ID(), el("span", "", r.t("Відкріпити {0}", "Release {0}", input))))
		}
	}
	return append(parts, remedy)
}

func (r *root) table(t sheet.Table) *node {
	head, body := el("tr", ""), el("tbody", "")
	chosen := func(cell *node, column int) *node {
		return cell.SetIf(column > 0 && column == t.Chosen, "class", "chosen")
	}
	for i, title := range t.Head {
		head.Add(chosen(el("th", "", r.say(title)).Set("scope", "col"), i))
	}
	for _, cells := range t.Rows {
		row := el("tr", "", el("th", "", r.cell(cells[0])).Set("scope", "row"))
		for i, cell := range cells[1:] {
			row.Add(chosen(el("td", "", r.cell(cell)), i+1))
		}
		body.Add(row)
	}
	return el("table", "", el("thead", "", head), body)
}

func (r *root) cell(content lang.Phrase) *node {
	cell, isLine := content.(sheet.Cell)
	switch {
	case !isLine:
		return r.say(content)
	case cell.Line.Tabulated && cell.Line.Editable():
		return r.pickButton(cell.Line, cell).Set("data-anchor", anchor(cell.Line)).Set("title", cell.Line.Q.Name.In(r.lang))
	}
	return el("span", "", r.say(cell)).Set("data-id", cell.Line.ID())
}

func (r *root) figure(line *sheet.Line) *node {
	key, caption := captionKey(line), line.Note.In(r.lang)
	r.work.figures[key] = line
	picture, fresh := r.cached(key, false, true, func() *node {
		return el("div", "picture", markup.Trusted(figure.ScreenSVG(line.Draw(), r.lang, caption)))
	})
	save := func(ending, label string) *node {
		return button("link", exportFigure, join(ending, key), markup.Text(label)).Set("aria-label", label+": "+caption)
	}
	return el("figure", "line", picture, el("figcaption", "", el("span", "", r.say(line.Note)), save(".svg", "SVG"), save(".dxf", "DXF"))).Keep().SetIf(!fresh, "data-stale", "true")
}
