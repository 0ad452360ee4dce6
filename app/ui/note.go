package ui

import (
	"slices"
	"strings"

	"pryvid/app/internal/job"
	"pryvid/app/internal/markup"
	"pryvid/app/note/settings"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var (
	openNote  = action{"note"}
	writeNote = action{"write-note"}
)

const wordFile job.Ending = ".docx"

var mendGivens = lang.T("Спершу заповніть або виправте вихідні дані.", "First fill in or mend the givens.")

func init() {
	openNote.define(func(r *root, _, _ string) { r.openTool(r.noteDialog) })
	writeNote.defineForDialog(func(r *root, format, _ string) { r.writeNote(job.Ending(format)) })
}

func (r *root) noteDialog() *node {
	w := r.work
	read, faults := settings.Read(r.noteRecord())
	blocked := !w.Fresh() || faults != nil || r.busy()
	format := func(class string, f job.Ending, name string, use *node) *node {
		return button(class, writeNote, string(f), el("span", "", iconSave.node(), markup.Text(name)), el("small", "", use)).SetIf(blocked, "disabled", "true")
	}
	var warning *node
	switch {
	case !w.Fresh():
		warning = notice("warn", r.sentence("", mendGivens))
	case faults != nil:
		warning = notice("warn", r.sentence("", faults[0].Message()))
	case !w.Result.OK():
		warning = notice("fail", el("p", "", r.say(w.Result.Conclusion()), r.t(". Записку можна зберегти, і в ній про це буде сказано.", ". The note can be saved, and will say so.")))
	case w.Result.Where((*sheet.Line).Unheeded) != nil || w.Result.Warned() != nil:
		warning = notice("warn", el("p", "", r.say(w.Result.Conclusion()), r.t(". Про це буде сказано у висновках записки.", ". The note's conclusions will say so.")))
	}
	return r.panel(r.t("Пояснювальна записка", "Explanatory note"), warning, r.ownWords(),
		el("div", "folds", r.recalledValues(),
			r.noteFold("particulars", lang.T("Титульний аркуш", "Title page"), read.Text("student") == "", func() *node { return r.particulars() }),
			r.noteFold("page", lang.T("Оформлення сторінки", "Page"), slices.ContainsFunc(faults, isPageFault), func() *node { return r.pageSettings(read, faults) }),
			r.noteFold("sections", lang.T("Власні розділи", "Your own sections"), false, r.ownSections)),
		el("div", "buttons downloads", r.taskView(lang.T("Пишемо записку…", "Writing the note…"), nil), el("div", "formats",
			format("button primary", wordFile, "Word", r.t("для правок", "to edit")),
			format("button", ".pdf", "PDF", r.t("для друку", "to print")),
			format("button", ".html", "HTML", r.t("для екрана", "for a screen")))))
}

func isPageFault(f *sheet.Fault) bool { return !strings.HasSuffix(f.IDs[0], "sections") }

func (r *root) noteFold(key string, title lang.Text, byDefault bool, content func() *node) *node {
	open := r.work.isOpen("note "+key, byDefault)
	box := el("section", "section", fold("h3", open, toggleFold, "note "+key, el("span", "fold-text", r.say(title)))).Keep()
	if open {
		box.Add(content())
	}
	return box
}

func (r *root) writeNote(ending job.Ending) {
	w := r.work
	if r.busy() || !w.Fresh() {
		return
	}
	p, name := w.Draft.Clone(), fileName(r.projectName(), string(ending))
	p.Extra[settings.Key] = r.noteRecord()
	launch(r, job.Note, job.Order[job.Ending]{Project: p, Args: ending}, func(note reply[job.MIME]) { r.saveFile(name, string(note.Value), note.File) })
}
