package ui

import (
	"errors"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/markup"
	"pryvid/app/internal/store"
	"pryvid/calc/project"
	"pryvid/catalogs/lang"
)

// Each of these takes a stored project's id, or "" for the project that is open.
var (
	openProjectMenu = action{"project-menu"}
	openRename      = action{"rename"}
	typeName        = action{"name"}
	duplicate       = action{"duplicate"}
	exportProject   = action{"export"}
	exportRaw       = action{"export-raw"}
	remove          = action{"delete"}
)

func init() {
	openProjectMenu.define(onProject((*root).projectMenu))
	openRename.define(onProject((*root).renameDialog))
	duplicate.define(onProject((*root).duplicate))
	exportProject.define(onProject(func(r *root, _ string, p project.Project) {
		r.saveFile(fileName(r.nameOr(p.Name, p.Kind), ".json"), "application/json", browser.BlobOf(p.File()))
		r.file.project = &p
	}))
	exportRaw.define(func(r *root, id, _ string) {
		if raw, err := r.store.Raw(id); err == nil {
			r.saveFile("pryvid-"+id+".txt", "text/plain", browser.BlobOf(raw))
		}
	})
	typeName.define((*root).rename)
	remove.define(func(r *root, id, _ string) { r.remove(id) })
}

// onProject gives an action the project that its argument names.
func onProject(run func(r *root, id string, p project.Project)) func(*root, string, string) {
	return func(r *root, id, _ string) {
		r.dialog = nil
		if id == "" && r.work != nil {
			run(r, id, r.work.Kept.Clone())
		} else if _, p, err := r.load(id); err == nil {
			run(r, id, p)
		} else {
			r.openDialog(func() *node { return r.unreadableDialog(id, err) })
		}
	}
}

func (r *root) projectMenu(id string, p project.Project) {
	item := func(does action, glyph icon, uk, en string) *node {
		return el("li", "", row(does, id, glyph, r.t(uk, en), nil))
	}
	r.openDialog(func() *node {
		list := el("ul", "list")
		if w := r.work; id == "" && w != nil && w.Result != nil {
			list.Add(item(openNote, iconDraft, "Пояснювальна записка", "Explanatory note"))
			if w.Result.HasModel() {
				list.Add(item(openDrawings, iconSquare, "Кресленики", "Drawings"))
			}
		}
		return r.panel(markup.Text(r.nameOr(p.Name, p.Kind)), list.Add(
			item(openRename, iconEdit, "Перейменувати", "Rename"), item(duplicate, iconCopy, "Створити копію", "Duplicate"),
			item(share, iconLink, "Поділитися посиланням", "Share a link"),
			el("li", "", row(exportProject, id, iconSave, r.t("Зберегти файл проєкту", "Save the project’s file"), r.t("Відкривається лише в цьому застосунку", "It opens only in this app"))),
			item(remove, iconTrash, "Видалити", "Delete")))
	})
}

func (r *root) renameDialog(id string, p project.Project) {
	r.draftName = p.Name
	r.then = append(r.then, func() { browser.Focus("#project-name") })
	r.openDialog(func() *node {
		field := r.textField("project-name", typeName, id, r.draftName).Set("name", "name").Set("enterkeyhint", "done").
			Set("maxlength", itoa(project.MaxNameLength)).Set("placeholder", r.nameOr("", p.Kind)).Set("aria-labelledby", "dialog-title")
		return r.panel(r.t("Назва проєкту", "Project name"), el("div", "control", field), el("div", "buttons", r.doneButton()))
	})
}

func (r *root) rename(id, name string) {
	r.draftName = name
	if id == "" {
		r.work.Change("name", func(p *project.Project) { p.Name = name })
		r.save()
		return
	}
	if stored, p, err := r.load(id); err == nil {
		p.Name = name
		stored.Name, stored.File = name, p.JSON()
		r.saveOrCopy(stored, stored.Content)
		r.shelf.stale = true
	}
}

func (r *root) duplicate(id string, p project.Project) {
	name := []rune(r.nameOr(p.Name, p.Kind))
	p.Name = string(name[:min(len(name), project.MaxNameLength-10)]) + r.s(" (копія)", " (copy)")
	copied := r.create(p)
	if r.shelf.stale = true; id == "" {
		r.navigate(projectPlace + copied.ID)
	}
	r.tell(lang.T("Копію створено.", "The copy is made."))
}

func (r *root) remove(id string) {
	if id == "" {
		id = r.work.stored.ID
		browser.ReplaceFragment(homePlace)
		r.visit(homePlace)
	}
	r.dialog, r.shelf.stale = nil, true
	if deleted, err := r.store.Delete(id); err == nil {
		r.tellWithUndo(lang.T("Проєкт видалено.", "The project is deleted."), func() {
			r.store.Restore(deleted)
			r.shelf.stale = true
		})
	}
}

func (r *root) unreadableDialog(id string, err error) *node {
	why := r.t("Запис пошкоджений або зроблений іншою версією. Його залишено без змін: збережіть його у файл, щоб не втратити дані.",
		"The record is damaged, or was made by another version. It is left untouched: save it to a file so that nothing is lost.")
	if errors.Is(err, store.ErrNewer) {
		why = r.t("Проєкт збережено новішою версією застосунку. Його залишено без змін: оновіть застосунок або збережіть запис у файл.",
			"A newer version of the app saved this project. It is left untouched: update the app, or save the record to a file.")
	}
	return r.panel(r.t("Проєкт не відкривається", "The project does not open"), el("p", "", why), r.fileStatus(), el("div", "buttons",
		button("button", remove, id, r.t("Видалити", "Delete")), button("button primary", exportRaw, id, r.t("Зберегти у файл", "Save to a file"))))
}
