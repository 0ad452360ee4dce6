package ui

import (
	"slices"

	"pryvid/app/internal/store"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// newProject starts a project by the book that was chosen last, since a department sets one for all its work.
func (r *root) newProject(m *sheet.Method) project.Project {
	p := project.New(m, "", m.Start)
	last, fault := project.Book.Read(sheet.Text(r.store.Setting(store.Book)))
	if fault == nil && slices.Contains(sheet.FieldIDs(m.Groups(p.Inputs)), project.Book.ID) {
		p.Inputs[project.Book.ID] = last
	}
	return p
}

func (r *root) changeBook(book sheet.Value) {
	r.leaveBookFor(book)
	r.set(project.Book.ID, book)
}

// leaveBookFor notes the inputs that had a place by the old book, to name those that have none by the new.
func (r *root) leaveBookFor(book sheet.Value) {
	w := r.work
	idle := w.idle()
	for _, id := range w.Pins() {
		if !slices.Contains(idle, id) && !slices.Contains(w.placed, id) {
			w.placed = append(w.placed, id)
		}
	}
	r.store.SetSetting(store.Book, book.Text)
}

// idle lists the pins and own formulas that the design does not use, or cannot be worked with.
func (w *workspace) idle() []string {
	if w.Fresh() {
		return w.Result.Unused()
	}
	return slices.DeleteFunc(w.Pins(), func(id string) bool { return w.Fault(id) == nil })
}

// leftByBook stands under the book's field. What it names stays in the project until it is released.
func (r *root) leftByBook(g sheet.Group) *node {
	w := r.work
	if w.placed == nil || !slices.Contains(g.Ways[0].Fields, project.Book) {
		return nil
	}
	chips := el("ul", "chips")
	for _, id := range w.idle() {
		if slices.Contains(w.placed, id) {
			chips.Add(r.pinChip(id, false))
		}
	}
	if len(chips.Children) == 0 {
		return nil
	}
	return notice("warn", r.sentence("", lang.T("За цим підручником немає місця для таких ваших значень і формул. Відкріпіть їх або залиште: за попереднім підручником вони знову діятимуть.",
		"This book has no place for these values and formulas of yours. Release them, or keep them: they will hold again by the book you had.")), chips).Set("role", "alert").Set("id", "left-by-book")
}
