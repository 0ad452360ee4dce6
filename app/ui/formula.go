package ui

import (
	"slices"
	"strconv"
	"strings"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/editor"
	"pryvid/app/internal/markup"
	"pryvid/calc/formula"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const formulaField = "formula"

var (
	// openFormula takes the anchor of a line.
	openFormula  = action{"formula"}
	listFormulas = action{"formulas"}
	typeFormula  = action{"formula-text"}
	tapKey       = action{"formula-key"}
	applyFormula = action{"formula-apply"}
)

func init() {
	openFormula.define(func(r *root, anchor, _ string) {
		kind, id, _ := strings.Cut(anchor, "-")
		r.editFormula(id, kind == "check")
	})
	listFormulas.define(func(r *root, ids, _ string) {
		r.openDialog(func() *node { return r.formulaList(strings.Split(ids, "|")) })
	})
	typeFormula.defineForDialog(func(r *root, _, text string) { r.work.formula.Type(text) })
	tapKey.defineForDialog(func(r *root, key, _ string) {
		// The caret goes between the brackets of a function.
		text, ok := browser.Splice(formulaField, key, strings.Count(key, "()"))
		if !ok {
			text = r.work.formula.Text + key
		}
		r.work.formula.Type(text)
	})
	applyFormula.define(func(r *root, how, _ string) {
		f := r.work.formula
		value := f.Value()
		if how == release.name {
			value = sheet.Value{}
		} else if f.Preview == nil {
			return
		}
		r.set(f.ID, value)
		if f.Usual != nil {
			r.keepFocus(browser.Selector("data-do", openFormula.name) + browser.Selector("data-arg", anchor(f.Usual)))
		}
		r.closeDialog()
	})
}

func (r *root) editFormula(id string, check bool) {
	r.work.formula = r.work.OpenFormula(id, check, r.lang)
	r.openDialog(r.formulaDialog)
}

// editInput opens the dialog of an input that is no field of the form.
func (r *root) editInput(id string) {
	w := r.work
	input, q := w.Draft.Inputs[id], w.Quantity(id)
	if check := editor.Compares(input); input.IsFormula() && (q == nil || q.Shape == sheet.Scalar || check) {
		r.editFormula(id, check || q == nil && w.Result != nil && w.Result.Verdict(id) != nil)
		return
	}
	w.picking = id
	r.openDialog(r.pickDialog)
}

// formulaButton opens the editor on a line.
func (r *root) formulaButton(line *sheet.Line) *node {
	if !line.Replaceable() {
		return nil
	}
	return iconButton(iconEdit, r.s("Змінити формулу: ", "Change the formula: ")+line.Q.Name.In(r.lang), openFormula, anchor(line))
}

// tableButton leads to the steps that only a table shows.
func (r *root) tableButton(table sheet.Table) *node {
	var ids []string
	for _, content := range slices.Concat(table.Rows...) {
		if cell, ok := content.(sheet.Cell); ok && cell.Line.Tabulated && cell.Line.Role == sheet.RoleStep && cell.Line.Replaceable() {
			ids = append(ids, cell.Line.ID())
		}
	}
	if ids == nil {
		return nil
	}
	return iconButton(iconEdit, r.s("Змінити формулу в таблиці", "Change a formula of the table"), listFormulas, join(ids...))
}

func (r *root) formulaList(ids []string) *node {
	list := el("ul", "list")
	for _, id := range ids {
		if line := r.work.Result.Line(id); line != nil {
			list.Add(el("li", "", row(openFormula, anchor(line), iconEdit, r.say(line.Statement()), r.say(lang.Capital(line.Q.Name)))))
		}
	}
	return r.panel(r.t("Яку формулу змінити?", "Which formula?"), list)
}

func (r *root) formulaDialog() *node {
	f := r.work.formula
	title := markup.Text(f.ID)
	if f.Usual != nil {
		title = r.say(lang.Capital(f.Usual.Q.Name))
	}
	r.texts[formulaField] = f.Text
	area := el("textarea", "").Keep().Set("id", formulaField).Set("name", formulaField).Set("rows", "2").Set("data-type", typeFormula.name).
		Set("spellcheck", "false").Set("autocapitalize", "off").Set("autocorrect", "off").Set("autocomplete", "off").
		Set("aria-label", r.s("Власна формула", "Your own formula")).Set("aria-describedby", "formula-preview").Set("aria-invalid", strconv.FormatBool(f.Preview == nil))
	buttons := el("div", "buttons")
	if f.Stands() {
		buttons.Add(button("button", applyFormula, release.name, r.t("Відкріпити", "Release")))
	}
	buttons.Add(button("button primary", applyFormula, "", r.t("Застосувати", "Apply")).SetIf(f.Preview == nil, "disabled", "true"))
	return r.panel(title, r.formulaPreview(f), el("div", "control formula-text", area), r.formulaKeys(f), r.formulaSymbols(f), buttons)
}

// formulaPreview is the step as it will stand, or what is wrong with it.
func (r *root) formulaPreview(f *editor.Formula) *node {
	box := el("div", "formula-preview").Keep().Set("id", "formula-preview").Set("aria-live", "polite").Set("tabindex", "0")
	line := f.Preview
	if line == nil {
		return box.Add(r.sentence("error", f.Problem))
	}
	w := line.WholeWorking(r.lang)
	mood, glyph := overallMood(f.Result)
	content := el("div", "stack")
	if line.Judges() {
		content.Add(mathLine(markup.Math(*w.Formula)), mathLine(el("span", "result", markup.Math(*w.Result))))
	} else {
		content.Add(mathLine(markup.Math(sheet.Chain(w.Symbol, w.Formula)), el("span", "result", markup.Math(equals(*w.Result)))))
	}
	if line.Rounded() {
		content.Add(el("p", "hint", r.t("Приймаємо {0}.", "We take {0}.", line.Statement())))
	}
	if f.Displaces() {
		content.Add(el("p", "hint", r.t("Замінить задане раніше: {0}.", "It will take the place of {0}.", r.inputText(f.ID))))
	}
	return box.Add(content.Add(el("p", "status "+mood, glyph.node(), el("span", "", r.say(f.Result.Conclusion())))))
}

func (r *root) formulaKeys(f *editor.Formula) *node {
	keys := [][2]string{{"+", " + "}, {"−", " - "}, {"×", "*"}, {"/", "/"}, {"xⁿ", "^"}, {"(", "("}, {")", ")"},
		{"√", "sqrt()"}, {"∛", "cbrt()"}, {"π", "pi"}, {"sin", "sin()"}, {"cos", "cos()"}, {r.s("tg", "tan"), "tan()"}}
	if f.Usual != nil && f.Usual.Judges() {
		keys = append(keys[:10], [2]string{"|x|", "abs()"}, [2]string{"≤", " <= "}, [2]string{"≥", " >= "})
	}
	pad := el("div", "formula-keys").Set("role", "group").Set("aria-label", r.s("Дії", "Operators"))
	for _, key := range keys {
		pad.Add(button("", tapKey, key[1], el("var", "", markup.Text(key[0]))))
	}
	return pad.Add(iconButton(iconRubOut, r.s("Стерти знак", "Rub out a character"), tapKey, ""))
}

const iconRubOut icon = "M9 5h12v14H9l-6-7zm3 4 6 6m0-6-6 6"

func (r *root) formulaSymbols(f *editor.Formula) *node {
	list := el("div", "formula-symbols").Set("role", "group").Set("aria-label", r.s("Величини, обчислені до цього кроку", "Quantities worked out before this step"))
	for _, named := range f.Symbols() {
		list.Add(button("", tapKey, named.Name, el("span", "", r.say(named.Line.Statement())), el("span", "hint", r.say(named.Line.Q.Name))))
	}
	return el("div", "stack", list, el("p", "hint", r.t("Кути — у градусах. Аргументи функцій розділяйте знаком «;». До {0} знаків.",
		"Angles are in degrees. Part a function’s arguments with “;”. Up to {0} characters.", lang.Exact(formula.MaxLength))))
}
