package ui

import (
	"slices"
	"strconv"

	"pryvid/app/internal/editor"
	"pryvid/app/internal/markup"
	"pryvid/calc/project"
	"pryvid/calc/review"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var (
	toggleReview   = action{"review"}
	togglePractice = action{"practice"}
	typeClaim      = action{"claim"}
	flipClaim      = action{"claim-sign"}
	dropClaims     = action{"drop-claims"}
	showLine       = action{"show-line"}
)

// reviewing is the state of "check my work".
type reviewing struct {
	on, practice bool
	// answering is the id of the figure being typed, which is not judged yet.
	answering string
	// The rest is worked out for each render.
	findings review.Findings
	faults   sheet.Faults
}

func init() {
	toggleReview.define(func(r *root, _, _ string) { r.work.review = reviewing{on: !r.work.review.on} })
	togglePractice.define(func(r *root, _, _ string) { r.work.review.practice = !r.work.review.practice })
	typeClaim.define((*root).typeClaim)
	flipClaim.define(func(r *root, id, _ string) {
		r.typeClaim(id, flipped(r.typedText(r.work.Draft.Claimed[id])))
		r.focusField(claimKey(id))
	})
	dropClaims.define(func(r *root, id, _ string) {
		r.work.Change("", func(p *project.Project) {
			if delete(p.Claimed, id); id == "" {
				clear(p.Claimed)
			}
		})
		r.save()
	})
	showLine.define(func(r *root, id, _ string) { r.jump(r.work.Result.Line(id), r.here()) })
}

func claimKey(id string) string { return "claimed." + id }

func (r *root) typeClaim(id, text string) {
	r.work.review.answering = id
	r.work.Change(claimKey(id), func(p *project.Project) { editor.Put(p.Claimed, id, text) })
	r.typed()
}

// judge checks the student's figures. The one being typed waits for a pause,
// and in practice, where a verdict gives the answer away, until it is entered.
func (w *workspace) judge() {
	claimed := w.Draft.Clone().Claimed
	if w.typing != nil || w.review.practice {
		delete(claimed, w.review.answering)
	}
	w.review.findings, w.review.faults = review.Check(w.Result, claimed)
}

func (w *workspace) finding(line *sheet.Line) *review.Finding {
	if at := slices.IndexFunc(w.review.findings, func(f review.Finding) bool { return f.Line == line }); at >= 0 {
		return &w.review.findings[at]
	}
	return nil
}

// asks is true of the lines that a student works out by hand.
func asks(line *sheet.Line) bool {
	return line.Formula != nil && line.Kind == sheet.NumberKind && !line.Supplied && !line.Tabulated && len(line.Args) > 0 && (line.Pick == nil || line.Pick.Round == nil)
}

// hides is true in practice of a step that has not been answered.
func (w *workspace) hides(line *sheet.Line) bool {
	return w.review.practice && asks(line) && w.finding(line) == nil
}

// givesAway is true in practice of a line that would show a hidden result.
func (w *workspace) givesAway(line *sheet.Line) bool {
	if line.Role == sheet.RoleTable || line.Role == sheet.RoleFigure {
		return slices.ContainsFunc(line.Sheet.Lines, w.hides)
	}
	return w.hides(line.Origin()) || slices.ContainsFunc(line.Args, func(arg *sheet.Line) bool { return w.hides(arg.Origin()) })
}

// covered is a line in practice: its formula, and nothing that it or a hidden step comes to.
func (r *root) covered(line *sheet.Line) []*node {
	parts := []*node{r.sentence("name", lang.Capital(line.Q.Name))}
	if line.Formula == nil {
		return append(parts, el("p", "hint", r.t("Відкриється після вашої відповіді на попередній крок.", "Shown once you have answered the step that it comes from.")))
	}
	working := line.Working(r.lang)
	parts = append(parts, mathLine(markup.Math(sheet.Chain(working.Symbol, working.Formula))))
	switch {
	case r.work.finding(line) != nil:
		parts[1].Add(el("span", "result", markup.Math(equals(*working.Result))))
	case line.Editable() && !asks(line):
		parts = append(parts, el("div", "pair", el("p", "name", r.t("Приймаємо", "We take")), r.pickButton(line, line.Statement())))
	}
	return parts
}

// answer is the field for the student's figure, and the verdict on it.
func (r *root) answer(line *sheet.Line) *node {
	w, id := r.work, line.ID()
	if _, claimed := w.Draft.Claimed[id]; !w.review.on || !asks(line) && (!claimed || w.Result.Line(id) != line) {
		return nil
	}
	key := claimKey(id)
	var verdict, sign, suffix *node
	at := slices.IndexFunc(w.review.faults, func(f *sheet.Fault) bool { return f.IDs[0] == id })
	if f := w.finding(line); f != nil {
		verdict = r.findingView(f)
	} else if at >= 0 {
		verdict = r.sentence("error", lang.Capital(w.review.faults[at].Cause))
	}
	if line.Q.Min < 0 {
		sign = r.signButton(flipClaim, id)
	}
	if !line.Q.Unit.Label.Empty() {
		suffix = el("span", "unit", r.say(line.Q.Unit.Label))
	}
	input := r.numberField(fieldID(key), typeClaim, id, r.typedText(w.Draft.Claimed[id])).Set("name", key).
		Set("aria-describedby", "message-"+key).Set("aria-invalid", strconv.FormatBool(at >= 0))
	return el("div", "field answer", el("label", "label", r.t("Ваше {0}", "Your {0}", line.Q.Symbol)).Set("for", fieldID(key)),
		el("div", "control", sign, input, suffix), el("div", "message", verdict).Keep().Set("id", "message-"+key).Set("aria-live", "polite"))
}

func statusMood(status review.Status) (string, icon) {
	switch status {
	case review.OK:
		return "pass", iconPass
	case review.Carried:
		return "warn", iconAlert
	}
	return "fail", iconFail
}

func (r *root) findingView(f *review.Finding) *node {
	class, glyph := statusMood(f.Status)
	return el("p", "status "+class, glyph.node(), el("span", "", r.say(lang.Join(" ", f.Verdict(), f.Cause)))).Set("data-status", string(f.Status))
}

// reviewCard leads with the first wrong step, worked properly.
func (r *root) reviewCard() *node {
	w := r.work
	if !w.review.on {
		return nil
	}
	card := el("section", "card group review", el("h2", "", r.t("Перевірка вашої роботи", "Check my work")))
	switch first := w.review.findings.First(); {
	case first != nil:
		slip := el("div", "slip", el("p", "caption", r.t("Перша помилка: {0}", "The first slip: {0}", first.Line.Q.Name))).Set(linesAttr, slipLines)
		if first.Line.Formula != nil && !w.givesAway(first.Line) {
			working := first.Line.Working(r.lang)
			slip.Add(mathLine(markup.Math(sheet.Chain(working.Symbol, working.Formula, working.Numbers, working.Result))))
		}
		card.Add(slip.Add(el("p", "", r.t("У вас {0}. {1} ", "You have {0}. {1} ", first.Claim(), first.Verdict()), el("b", "", r.say(first.Cause))),
			button("button small", showLine, first.Line.ID(), r.t("Перейти до кроку", "Go to the step"))))
	case len(w.review.findings) > 0:
		card.Add(el("p", "status pass", iconPass.node(), r.t("Помилок не знайдено", "No slip found")))
	default:
		card.Add(el("p", "hint", r.t("Спершу закріпіть значення, які ви обирали самі. Тоді відкрийте розділ нижче й введіть числа, що вийшли у вас, — хоч одне, хоч усі.",
			"First pin the values that you chose yourself. Then open a section below and type in the figures that you got: one, or all of them.")))
	}
	for _, fault := range w.review.faults {
		if w.Result.Line(fault.IDs[0]) == nil {
			card.Add(notice("warn", el("p", "", r.t("Кроку {0} у цьому розрахунку немає.", "This design has no step {0}.", lang.Plain(fault.IDs[0]))),
				button("button small", dropClaims, fault.IDs[0], r.t("Прибрати моє значення", "Remove my figure"))))
		}
	}
	if len(w.review.findings) > 0 {
		card.Add(el("div", "pair", el("p", "name", r.say(w.review.findings.Summary())), button("button small", dropClaims, "", r.t("Очистити", "Clear"))))
	}
	practice := button("switch-row", togglePractice, "", el("span", "row-text", el("span", "row-title", r.t("Тренування", "Practice")),
		el("span", "row-detail", r.t("Ховати кожен результат, доки ви не відповісте", "Hide each result until you have answered"))), el("span", "knob"))
	return card.Add(practice.Set("role", "switch").Set("aria-checked", strconv.FormatBool(w.review.practice)))
}
