package ui

import (
	"pryvid/app/internal/browser"
	"pryvid/app/internal/markup"
	"pryvid/app/internal/store"
	"pryvid/catalogs/lang"
)

var (
	openSettings = action{"settings"}
	setLanguage  = action{"language"}
	setTheme     = action{"theme"}
)

func init() {
	openSettings.define(func(r *root, _, _ string) { r.openDialog(r.settings) })
	setLanguage.define(func(r *root, code, _ string) {
		r.store.SetSetting(store.Lang, code)
		r.applySettings()
	})
	setTheme.define(func(r *root, theme, _ string) {
		r.store.SetSetting(store.Theme, theme)
		r.applySettings()
	})
}

func (r *root) applySettings() {
	r.lang, _ = lang.Parse(r.store.Setting(store.Lang))
	if theme := r.store.Setting(store.Theme); theme == "light" || theme == "dark" {
		browser.SetRootAttribute("data-theme", theme)
	} else {
		browser.RemoveRootAttribute("data-theme")
	}
}

func segments(label string, choices ...*node) *node {
	return el("div", "segments", choices...).Set("role", "group").Set("aria-label", label)
}

func labelled(label string, choices ...*node) *node {
	return el("div", "field wide", el("span", "label", markup.Text(label)), segments(label, choices...))
}

func (r *root) settings() *node {
	theme := func(id, uk, en string) *node {
		return toggle("", r.store.Setting(store.Theme) == id, setTheme, id, r.t(uk, en))
	}
	language := func(l lang.Lang, name string) *node {
		return toggle("", r.lang == l, setLanguage, l.Code(), markup.Text(name)).Set("lang", l.Code())
	}
	return r.panel(r.t("Налаштування", "Settings"),
		labelled(r.s("Мова", "Language"), language(lang.UK, "Українська"), language(lang.EN, "English")),
		labelled(r.s("Тема", "Theme"), theme("", "Системна", "System"), theme("light", "Світла", "Light"), theme("dark", "Темна", "Dark")),
		r.fileStatus(), el("ul", "list",
			el("li", "", row(backUp, "", iconSave, r.t("Зберегти резервну копію", "Back up"), r.t("Усі проєкти в одному файлі", "All projects in one file"))),
			el("li", "", row(chooseFile, importFile, iconOpen, r.t("Відновити з копії", "Restore a backup"), r.t("Наявні проєкти не зміняться", "Projects that are here stay as they are")))),
		el("p", "hint", r.t("Проєкти зберігаються лише в цьому браузері й нікуди не надсилаються. Версія {0}.",
			"Projects are kept in this browser only, and are sent nowhere. Version {0}.", lang.Plain(r.state.Version))),
	)
}
