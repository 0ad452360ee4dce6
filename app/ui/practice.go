package ui

import (
	"slices"
	"strconv"

	"pryvid/app/internal/markup"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var togglePractice = action{"practice"}

func init() {
	togglePractice.define(func(r *root, _, _ string) { r.work.review.practice = !r.work.review.practice })
}

func (r *root) practiceSwitch() *node {
	return button("switch-row", togglePractice, "", el("span", "row-text", el("span", "row-title", r.t("Тренування", "Practice")),
		el("span", "row-detail", r.t("Ховати кожен результат, доки ви не відповісте", "Hide each result until you have answered"))), el("span", "knob")).
		Set("role", "switch").Set("aria-checked", strconv.FormatBool(r.work.review.practice))
}

// asks is true of the steps that practice hides. A table's cells are hidden with their table.
func asks(line *sheet.Line) bool { return worked(line) && !line.Tabulated }

// hides is true in practice of a step that has not been answered.
func (w *workspace) hides(line *sheet.Line) bool {
	return w.review.practice && asks(line) && w.finding(line) == nil
}

// givesAway is true in practice of a line that would show a hidden result.
func (w *workspace) givesAway(line *sheet.Line) bool {
	if line.Role == sheet.RoleTable || line.Role == sheet.RoleFigure {
		return slices.ContainsFunc(line.Sheet.Lines, w.hides)
	}
	return w.hides(line.Origin()) || slices.ContainsFunc(slices.Concat(line.Args, line.Quoted()), func(arg *sheet.Line) bool { return w.hides(arg.Origin()) })
}

// covered is a line in practice: its formula, and nothing that it or a hidden step comes to.
func (r *root) covered(line *sheet.Line) []*node {
	parts := []*node{r.sentence("name", lang.Capital(line.Q.Name))}
	if line.Formula == nil {
		return append(parts, el("p", "hint", r.t("Відкриється після вашої відповіді на попередній крок.", "Shown once you have answered the step that it comes from.")))
	}
	working := line.WholeWorking(r.lang)
	parts = append(parts, mathLine(markup.Math(sheet.Chain(working.Symbol, working.Formula))))
	switch {
	case r.work.finding(line) != nil:
		parts[1].Add(el("span", "result", markup.Math(equals(*working.Result))))
	case line.Editable() && !asks(line):
		parts = append(parts, el("div", "pair", el("p", "name", r.t("Приймаємо", "We take")), r.pickButton(line, line.Statement())))
	}
	return parts
}
