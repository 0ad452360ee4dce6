package ui

import (
	"maps"
	"slices"

	"pryvid/app/internal/markup"
	"pryvid/calc/project"
	"pryvid/calc/review"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var (
	toggleReview = action{"review"}
	dropClaim    = action{"drop-claim"}
	dropClaims   = action{"drop-claims"}
	adoptChoice  = action{"adopt-choice"}
	takeVariant  = action{"take-variant"}
	showLine     = action{"show-line"}
)

// reviewing is the state of "check my work".
type reviewing struct {
	on, practice bool
	// chapter is the key of the one that is listed.
	chapter string
	pending pendingFigure
	pasted  pasting

	// findings and faults are those of the claims on the result that was judged.
	findings review.Findings
	faults   sheet.Faults
	judged   *sheet.Result
	claims   sheet.Inputs
}

func init() {
	toggleReview.define(func(r *root, _, _ string) { r.work.review = reviewing{on: !r.work.review.on} })
	dropClaim.define(func(r *root, id, _ string) {
		r.amend(lang.T("Ваше значення прибрано.", "Your figure is removed."), func(p *project.Project) { delete(p.Claimed, id) })
	})
	dropClaims.define(func(r *root, _, _ string) {
		r.amend(lang.T("Ваші результати прибрано; закріплені значення залишилися.", "Your results are removed; the pins stay."), func(p *project.Project) { clear(p.Claimed) })
	})
	adoptChoice.define(func(r *root, id, _ string) {
		r.amend(lang.T("Ваш вибір закріплено.", "Your choice is pinned."), func(p *project.Project) {
			if value, claimed := p.Claimed[id]; claimed {
				p.Inputs[id] = value
				delete(p.Claimed, id)
			}
		})
	})
	takeVariant.define(func(r *root, arg, _ string) {
		id, which := split(arg)
		if offered := variants(r.work.finding(r.work.Result.Line(id))); whole(which) < len(offered) {
			r.takeVariant(offered[whole(which)])
		}
	})
	showLine.define(func(r *root, id, _ string) { r.jump(r.work.Result.Line(id), r.here()) })
}

// amend makes one edit, and says so with a way back if it changed anything.
func (r *root) amend(done lang.Text, edit func(*project.Project)) {
	w := r.work
	before := string(w.Draft.JSON())
	w.Change("", edit)
	after := string(w.Draft.JSON())
	if after == before {
		return
	}
	r.save()
	// After a later edit, undoing would take back that one instead.
	r.tellWithUndo(done, func() { r.changed(r.work == w && string(w.Draft.JSON()) == after, w.Undo) })
}

// judge checks the student's figures, if they or the result have changed. Looking for
// a variant works the project again, so it waits while a given is being typed.
func (w *workspace) judge() {
	if v := &w.review; w.typing == nil && (v.judged != w.Result || !maps.EqualFunc(v.claims, w.Draft.Claimed, sheet.Value.Equal)) {
		v.judged, v.claims = w.Result, w.Draft.Claimed
		v.findings, v.faults = review.Check(w.Result, v.claims)
	}
}

func (w *workspace) finding(line *sheet.Line) *review.Finding {
	if at := slices.IndexFunc(w.review.findings, func(f review.Finding) bool { return f.Line == line }); at >= 0 {
		return &w.review.findings[at]
	}
	return nil
}

// firstCaption does not call a figure a slip if it is right another way.
func firstCaption(f *review.Finding) lang.Text {
	if f.Instead != nil {
		return lang.T("Перша розбіжність", "The first difference")
	}
	return lang.T("Перша помилка", "The first slip")
}

func findingMood(f *review.Finding) (string, icon) {
	switch {
	case f.Status == review.OK:
		return "pass", iconPass
	case f.Status == review.Carried, f.Instead != nil:
		return "warn", iconAlert
	}
	return "fail", iconFail
}

// answer stands under a step: the student's figure for it, and the verdict.
func (r *root) answer(line *sheet.Line) *node {
	f := r.work.finding(line)
	if f == nil {
		return nil
	}
	class, glyph := findingMood(f)
	return el("p", "answer status "+class, glyph.node(), el("span", "", r.claimAndVerdict(f), r.say(f.Cause)))
}

func (r *root) claimAndVerdict(f *review.Finding) *node {
	return r.t("У вас {0}. {1} ", "You have {0}. {1} ", f.Claim(), f.Verdict())
}

// variants are the other ways by which a figure is right: a book, and that book's formula alone, or a common formula.
func variants(f *review.Finding) (offered []*review.Variant) {
	if f != nil {
		for v := f.Instead; v != nil; v = v.Row {
			offered = append(offered, v)
		}
	}
	return offered
}

func (r *root) takeVariant(v *review.Variant) {
	if book, changes := v.Inputs[project.Book.ID]; changes {
		r.leaveBookFor(book)
	}
	r.amend(lang.T("Тепер рахуємо по-вашому.", "It is worked your way now."), func(p *project.Project) {
		maps.Copy(p.Inputs, v.Inputs)
		// A choice that it pins is no longer a figure to judge.
		maps.DeleteFunc(p.Claimed, func(id string, _ sheet.Value) bool {
			input, set := v.Inputs[id]
			return set && !input.IsFormula()
		})
	})
	// The button is gone, and the next slip may be far from it.
	r.showOutcome()
}

// variant says that a figure is right another way, and offers to take that way.
func (r *root) variant(f *review.Finding) *node {
	if f.Instead == nil {
		return nil
	}
	box := el("div", "variant", r.sentence("", f.Instead.Why))
	for i, v := range variants(f) {
		label := r.t("Узяти цю формулу", "Take this formula")
		if _, book := v.Inputs[project.Book.ID]; book {
			label = r.t("Рахувати за цим підручником", "Work by this book")
		} else if i > 0 {
			label = r.t("Узяти з нього лише цю формулу", "Take only this formula from it")
		}
		box.Add(button([]string{"button small primary", "button small"}[min(i, 1)], takeVariant, join(f.Line.ID(), itoa(i)), label))
	}
	return box
}

// remedies are what can be done about a wrong figure, besides the caller's own buttons.
func (r *root) remedies(f *review.Finding, more ...*node) *node {
	buttons := el("div", "buttons")
	if id := f.Line.ID(); review.IsChoice(f.Line) {
		buttons.Add(button("button small primary", adoptChoice, id, r.t("Це мій вибір", "It is my choice")))
	}
	return buttons.Add(button("button small", showLine, f.Line.ID(), r.t("До кроку", "To the step"))).Add(more...)
}

// reviewCard leads with the first wrong step, and then lists a chapter to type down.
func (r *root) reviewCard() *node {
	w := r.work
	if !w.review.on {
		return nil
	}
	var tally *node
	if len(w.Draft.Claimed) > 0 {
		tally = el("div", "pair", el("p", "name", r.say(w.review.findings.Summary())), button("button small", dropClaims, "", r.t("Очистити", "Clear")))
	}
	return el("section", "card group review", el("h2", "", r.t("Перевірка вашої роботи", "Check my work")),
		r.firstSlip(), r.strays(), tally, r.practiceSwitch()).Add(r.entries()...)
}

// firstSlip is the first wrong step worked properly, or else how things stand.
func (r *root) firstSlip() *node {
	w := r.work
	first := w.review.findings.First()
	switch {
	case len(w.review.findings) == 0:
		return el("p", "hint", r.t("Введіть свої числа згори вниз, хоч одне, хоч усі. Блакитні поля — ваш вибір: його буде закріплено. Решту буде перевірено.",
			"Type your figures from the top down: one, or all of them. A blue field is your choice, and is pinned. The rest are checked."))
	case first == nil:
		return el("p", "status pass", iconPass.node(), r.t("Помилок не знайдено", "No slip found"))
	}
	class, _ := findingMood(first)
	slip := el("div", "slip "+class, el("p", "caption", r.say(lang.Join(": ", firstCaption(first), first.Line.Q.Name)))).Set(linesAttr, slipLines)
	if first.Line.Formula != nil && !w.givesAway(first.Line) {
		working := first.Line.WholeWorking(r.lang)
		slip.Add(mathLine(markup.Math(sheet.Chain(working.Symbol, working.Formula, working.Numbers, working.Result))))
	}
	return slip.Add(el("p", "", r.claimAndVerdict(first), el("b", "", r.say(first.Cause))), r.variant(first),
		r.remedies(first, button("button small", showEntry, first.Line.ID(), r.t("Виправити", "Mend it"))))
}

// strays are the student's figures that have no line in this design.
func (r *root) strays() *node {
	const most = 20
	w := r.work
	chips := el("ul", "chips")
	for _, id := range slices.Sorted(maps.Keys(w.Draft.Claimed)) {
		if len(chips.Children) < most && w.Result.Line(id) == nil {
			text := id + " = " + r.typedText(w.Draft.Claimed[id])
			chips.Add(el("li", "pin", el("span", "pin-text", markup.Text(text)), iconButton(iconClose, r.s("Прибрати ", "Remove ")+text, dropClaim, id)))
		}
	}
	if len(chips.Children) == 0 {
		return nil
	}
	return el("div", "strays", notice("warn", el("p", "", r.t("Цих величин у розрахунку немає, тож їх не перевірено.", "This design has no such quantities, so they are not checked.")), chips))
}
