package ui

import (
	"slices"
	"strconv"
	"time"

	"pryvid/app/internal/editor"
	"pryvid/app/note/settings"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var (
	typeSetting   = action{"note-setting"}
	chooseSetting = action{"note-choice"}
	addSection    = action{"add-section"}
	removeSection = action{"remove-section"}
	typeSection   = action{"section"}
)

func init() {
	typeSetting.define(func(r *root, id, text string) {
		r.editNote(id, func(values sheet.Inputs) { editor.Put(values, id, text) })
		if slices.ContainsFunc(settings.Particulars, func(p settings.Particular) bool { return p.ID == id && p.Personal }) {
			r.store.SetSetting(settings.Key+"."+id, text)
		}
	})
	chooseSetting.define(func(r *root, arg, _ string) {
		id, chosen := split(arg)
		r.editNote("", func(values sheet.Inputs) { values[id] = sheet.Text(chosen) })
	})
	addSection.define(func(r *root, _, _ string) {
		r.editSections("", func(all []sheet.Value) []sheet.Value { return append(all, project.Sorted(nil)) })
	})
	removeSection.define(func(r *root, arg, _ string) {
		r.editSections("", func(all []sheet.Value) []sheet.Value {
			return slices.Delete(all, min(whole(arg), len(all)), min(whole(arg)+1, len(all)))
		})
	})
	typeSection.define(func(r *root, arg, text string) {
		position, key := split(arg)
		r.editSections(arg, func(all []sheet.Value) []sheet.Value {
			if at := whole(position); at < len(all) {
				fields := all[at].Fields()
				editor.Put(fields, key, text)
				all[at] = project.Sorted(fields)
			}
			return all
		})
	})
}

// noteRecord is the project's settings of the note. Until it has any, they are
// the names that the student last gave.
func (r *root) noteRecord() sheet.Value {
	if record, ok := r.work.Draft.Extra[settings.Key]; ok {
		return record
	}
	values := sheet.Inputs{"year": sheet.Text(itoa(time.Now().Year()))}
	for _, p := range settings.Particulars {
		if p.Personal {
			editor.Put(values, p.ID, r.store.Setting(settings.Key+"."+p.ID))
		}
	}
	return project.Sorted(values)
}

func (r *root) editNote(field string, edit func(sheet.Inputs)) {
	values := r.noteRecord().Fields()
	edit(values)
	if field != "" {
		field = settings.Key + "." + field
	}
	r.work.Change(field, func(p *project.Project) { p.Extra[settings.Key] = project.Sorted(values) })
	r.save()
}

func (r *root) editSections(field string, edit func([]sheet.Value) []sheet.Value) {
	r.editNote(field, func(values sheet.Inputs) {
		values["sections"] = sheet.List(edit(slices.Clone(values["sections"].Items()))...)
	})
}

func labelledField(class string, label *node, control *node, more ...*node) *node {
	return el("div", class, el("label", "label", label).Set("for", control.Attr("id")), el("div", "control", control)).Add(more...)
}

// particulars are the fields with these ids, or all of them.
func (r *root) particulars(only ...string) *node {
	fields, record := el("div", "fields"), r.noteRecord()
	for _, p := range settings.Particulars {
		if only != nil && !slices.Contains(only, p.ID) {
			continue
		}
		input := r.textField("note-"+p.ID, typeSetting, p.ID, r.typedText(record.Field(p.ID))).Set("name", "note."+p.ID).Set("maxlength", itoa(settings.MaxField))
		fields.Add(labelledField("field wide", r.say(p.Label), input.SetIf(p.ID == "topic", "placeholder", r.projectName())))
	}
	return fields.Add(el("p", "hint", r.t("Прізвища, групу й заклад запам’ятовуємо для наступних проєктів. Вони потрапляють і у файл проєкту та посилання на нього.",
		"The names, group and institution are remembered for your next projects. They also go into the project's file and link.")))
}

func (r *root) pageSettings(read settings.Settings, faults sheet.Faults) *node {
	fields, record := el("div", "fields"), r.noteRecord()
	for _, q := range settings.Quantities() {
		if q.Shape != sheet.Scalar {
			var choices []*node
			for _, o := range choicesOf(q) {
				choices = append(choices, toggle("", o.ID == optionID(read.Value(q)), chooseSetting, join(q.ID, o.ID), r.say(o.Label)))
			}
			fields.Add(labelled(lang.Capital(q.Name).In(r.lang), choices...))
			continue
		}
		var cause lang.Text
		if at := slices.IndexFunc(faults, func(f *sheet.Fault) bool { return f.IDs[0] == settings.Key+"."+q.ID }); at >= 0 {
			cause = lang.Capital(faults[at].Cause)
		}
		input := r.numberField("note-"+q.ID, typeSetting, q.ID, r.typedText(record.Field(q.ID))).Set("name", "note."+q.ID).
			Set("placeholder", r.typedText(read.Default(q))).Set("aria-invalid", strconv.FormatBool(!cause.Empty())).Set("aria-describedby", "message-note-"+q.ID)
		fields.Add(labelledField("field", r.say(sheet.WithUnit(lang.Capital(q.Name), q)), input,
			el("div", "message", r.sentence("error", cause)).Keep().Set("id", "message-note-"+q.ID)))
	}
	return fields
}

func (r *root) ownSections() *node {
	list, sections := el("div", "fields").Keep(), r.noteRecord().Field("sections").Items()
	for i, section := range sections[:min(len(sections), settings.MaxSections+1)] {
		part := func(key string) (id, arg, text string) {
			return "section-" + itoa(i) + "-" + key, join(itoa(i), key), section.Field(key).Text
		}
		id, arg, place := part("place")
		if place == "" {
			place = settings.Place.Default.Text
		}
		where := r.selectField(id, typeSection, arg, place, r.options(settings.Place.Options())...).Set("name", id).Set("aria-label", r.s("Місце розділу", "Place of the section"))
		var title *node
		if id, arg, text := part("title"); place == "before" || place == "after" {
			title = labelledField("field wide", r.t("Назва розділу", "Title"), r.textField(id, typeSection, arg, text).Set("name", id).Set("maxlength", itoa(settings.MaxField)))
		}
		id, arg, text := part("text")
		r.texts[id] = text
		area := el("textarea", "").Keep().Set("id", id).Set("name", id).Set("rows", "6").Set("maxlength", itoa(settings.MaxSection)).
			Set("data-type", typeSection.name).Set("data-arg", arg)
		list.Add(el("div", "stack own-section",
			el("div", "with-button", r.chooser("control", where), iconButton(iconTrash, r.s("Прибрати розділ ", "Remove section ")+itoa(i+1), removeSection, itoa(i))),
			title, labelledField("field wide", r.t("Текст; кожен рядок — абзац", "Text; each line is a paragraph"), area)))
	}
	if len(sections) < settings.MaxSections {
		list.Add(button("button", addSection, "", iconPlus.node(), r.t("Додати розділ", "Add a section")))
	}
	return list
}
