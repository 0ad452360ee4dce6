package ui

import (
	"slices"
	"strconv"

	"pryvid/app/drawings/settings"
	"pryvid/app/internal/editor"
	"pryvid/app/internal/markup"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var (
	openStamp   = action{"stamp"}
	typeStamp   = action{"stamp-text"}
	chooseStamp = action{"stamp-choice"}

	stampTitle = lang.T("Основний напис", "Title block")
)

func init() {
	openStamp.defineForDialog(func(r *root, _, _ string) { r.openTool(r.stampDialog) })
	typeStamp.define(func(r *root, id, text string) { r.editStamp(settings.Key+"."+id, id, text) })
	chooseStamp.define(func(r *root, arg, _ string) {
		id, chosen := split(arg)
		r.editStamp("", id, chosen)
	})
}

// editStamp also drops what a file brought that is no setting, since the form has no other way to mend that.
func (r *root) editStamp(field, id, text string) {
	r.work.Change(field, func(p *project.Project) {
		values := sheet.Inputs{}
		for _, f := range settings.Fields {
			if value := p.Extra[settings.Key].Field(f.ID); value.Kind != sheet.Absent {
				values[f.ID] = value
			}
		}
		editor.Put(values, id, text)
		p.Extra[settings.Key] = project.Sorted(values)
	})
	r.save()
}

// stampDialog is apart from the list, so that nothing is drawn while it is typed in.
func (r *root) stampDialog() *node {
	record, fields := r.work.Draft.Extra[settings.Key], el("div", "fields")
	read, faults := settings.Read(record)
	for _, f := range settings.Fields {
		if f.Options != nil {
			var choices []*node
			for _, code := range f.Options {
				choices = append(choices, toggle("", code == read.Text(f), chooseStamp, join(f.ID, code), markup.Text(code)).Set("lang", lang.UK.Code()))
			}
			fields.Add(labelled(f.Label.In(r.lang), choices...))
			continue
		}
		id, name, cause := "stamp-"+f.ID, settings.Key+"."+f.ID, lang.Text{}
		if at := slices.IndexFunc(faults, func(fault *sheet.Fault) bool { return fault.IDs[0] == name }); at >= 0 {
			cause = lang.Capital(faults[at].Cause)
		}
		input := r.textField(id, typeStamp, f.ID, r.typedText(record.Field(f.ID))).Set("name", name).Set("maxlength", itoa(f.Max)).Set("lang", lang.UK.Code()).
			Set("placeholder", f.Default).Set("aria-invalid", strconv.FormatBool(!cause.Empty())).Set("aria-describedby", "message-"+id)
		fields.Add(labelledField("field", r.say(f.Label), input, el("div", "message", r.sentence("error", cause)).Keep().Set("id", "message-"+id)))
	}
	return r.panel(r.say(stampTitle), fields, el("h3", "caption", r.t("Спільне з пояснювальною запискою", "Shared with the explanatory note")),
		r.particulars("student", "supervisor", "institution", "group"),
		el("div", "buttons", button("button primary", openDrawings, "done", r.t("До креслеників", "To the drawings"))))
}
