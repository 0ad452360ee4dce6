package ui

import (
	"slices"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/recalled"
	"pryvid/app/note/settings"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// writeOwn opens the student's own text for a place, and starts it if there is none.
var writeOwn = action{"write-own"}

func init() {
	writeOwn.define(func(r *root, place, _ string) {
		sections := r.noteRecord().Field("sections").Items()
		at := slices.IndexFunc(sections, func(s sheet.Value) bool { return s.Field("place").Text == place })
		if at < 0 && len(sections) < settings.MaxSections {
			at = len(sections)
			r.editSections("", func(all []sheet.Value) []sheet.Value {
				return append(all, project.Sorted(sheet.Inputs{"place": sheet.Text(place)}))
			})
		}
		r.work.open["note sections"] = true
		r.then = append(r.then, func() { browser.Focus(browser.Selector("id", "section-"+itoa(at)+"-text")) })
	})
}

func (r *root) ownWords() *node {
	return el("div", "stack",
		el("p", "", r.t("Текст записки складає програма, і в усіх він майже однаковий. Тому вступ і висновки напишіть своїми словами.",
			"The note's wording is generated, and much the same in everyone's. So write the introduction and conclusions in your own words.")),
		el("div", "formats two",
			button("button", writeOwn, "introduction", r.t("Мій вступ", "My introduction")),
			button("button", writeOwn, "conclusions", r.t("Мої висновки", "My conclusions"))))
}

// recalledValues is the list that ends the note. A long one starts folded.
func (r *root) recalledValues() *node {
	const short = 4
	if !r.work.Fresh() {
		return nil
	}
	groups := recalled.Of(r.work.Result)
	count := recalled.Count(groups)
	if count == 0 {
		return nil
	}
	title := lang.Join(":\u00a0", recalled.Title, lang.Exact(count))
	return r.noteFold("recalled", title, count <= short, func() *node {
		list := el("div", "recalled-values", el("p", "hint", r.t("Їх не звірено з першоджерелом: перевірте за своїм підручником.", "These were not read in a source: check them against your book.")))
		for _, group := range groups {
			entries := el("ul", "")
			for _, entry := range group.Entries {
				entries.Add(el("li", "", r.say(lang.Join("\u00a0— ", lang.Capital(entry.Name()), entry.Value()))))
			}
			list.Add(el("h4", "", r.say(group.Title)), entries)
		}
		return list
	})
}
