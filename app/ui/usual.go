package ui

import (
	"slices"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var (
	takeUsual = action{"take-usual"}
	keepMine  = action{"keep-mine"}
)

func init() {
	takeUsual.define(func(r *root, _, _ string) {
		w := r.work
		r.answerOffer(w.Method().Start[project.Prefer.ID])
		r.tellWithUndo(lang.T("Перераховано за звичними правилами.", "Reworked by the usual rules."), func() { r.changed(r.work == w, w.Undo) })
	})
	keepMine.define(func(r *root, _, _ string) { r.answerOffer(project.Prefer.Default) })
}

func (r *root) answerOffer(rules sheet.Value) {
	r.set(project.Prefer.ID, rules)
	r.keepFocus(".verdict")
}

// usualOffer is for a stored project that names no rules of choice. An example that is only
// looked at is not stored, and a release's changes are read before any more are made.
func (r *root) usualOffer() *node {
	w := r.work
	_, named := w.Draft.Inputs[project.Prefer.ID]
	if named || w.stored.ID == "" || w.changes.lines != nil || !slices.Contains(sheet.FieldIDs(w.Groups), project.Prefer.ID) {
		return nil
	}
	return el("section", "card offer",
		el("p", "", r.t("Перерахувати за правилами вибору, звичними для курсового проєкту? Розміри можуть змінитися; закріплені значення залишаться.",
			"Rework this design by the rules of choice usual for a course project? Sizes may change; pinned values stay.")),
		el("div", "buttons", button("button small", takeUsual, "", r.t("Перерахувати", "Rework it")), button("button small", keepMine, "", r.t("Залишити як є", "Keep mine"))),
	).Set("aria-label", r.s("Звичні правила вибору", "The usual rules of choice"))
}
