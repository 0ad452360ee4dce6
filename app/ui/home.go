package ui

import (
	"time"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/markup"
	"pryvid/app/internal/store"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// shelf is the page of stored projects that the home screen shows.
type shelf struct {
	entries []store.Entry
	total   int
	extra   int
	stale   bool
}

const shelfPage = 5

var (
	moreProjects = action{"more-projects"}
	install      = action{"install"}
)

func init() {
	moreProjects.define(func(r *root, _, _ string) { r.shelf.extra, r.shelf.stale = 2*r.shelf.extra+20, true })
	install.define(func(*root, string, string) { browser.Install() })
}

func (r *root) home() *node {
	logo := el("img", "logo").Set("src", "icons/icon.svg").Set("alt", "").Set("width", "36").Set("height", "36")
	other, code, label := lang.EN, "EN", "English"
	if r.lang == lang.EN {
		other, code, label = lang.UK, "УКР", "Українська"
	}
	bar := el("header", "bar home-bar", logo, el("h1", "", r.say(appName)),
		button("icon-button", setLanguage, other.Code(), markup.Text(code)).Set("aria-label", code+": "+label).Set("lang", other.Code()),
		iconButton(iconSettings, r.s("Налаштування", "Settings"), openSettings, ""))
	return el("div", "screen", bar, el("main", "page home",
		r.banners(), r.offlineStatus(), r.myProjects(), r.courseProjects(),
		r.calculators(sheet.Transmission, lang.T("Окремі передачі", "Single transmissions")),
		r.calculators(sheet.Support, lang.T("Вали, опори, корпус", "Shafts, bearings, housing")),
		r.calculators(sheet.DieselPart, lang.T("Деталі дизеля", "Diesel parts")),
		r.reference(),
	).Keep())
}

func (r *root) offlineStatus() *node {
	status := el("p", "status", iconInfo.node(), r.t("Готуємося до роботи без інтернету…", "Getting ready to work offline…"))
	switch {
	case r.state.OfflineReady:
		status = el("p", "status pass", iconPass.node(), r.t("Готово до роботи без інтернету", "Ready to work offline"))
	case r.state.OfflineBarred:
		status = el("p", "status warn", iconAlert.node(), r.t("У цьому браузері застосунок працює лише з інтернетом", "In this browser the app works only online"))
	case r.state.OfflineFailed:
		status = el("p", "status warn", iconAlert.node(), r.t("Поки що працює лише з інтернетом: не все завантажилося", "Online only for now: not everything has loaded"))
	}
	box := el("div", "offline", status)
	if r.state.Installable {
		box.Add(button("button small", install, "", r.t("Встановити", "Install")))
	}
	return box
}

func block(title *node, content ...*node) *node {
	return el("section", "block", el("h2", "", title)).Add(content...)
}

func (r *root) myProjects() *node {
	if r.shelf.stale {
		r.shelf.entries, r.shelf.total = r.store.List(0, shelfPage+r.shelf.extra)
		r.shelf.stale = false
	}
	if r.shelf.total == 0 {
		return el("div", "welcome", el("h2", "", r.t("Курсовий проєкт крок за кроком", "A course project, step by step")),
			el("p", "", r.t("Введіть своє завдання — і отримайте кожну формулу з числами. Будь-який вибір можна замінити власним.",
				"Type in your assignment and get every formula with its numbers. Any choice can be replaced with your own.")),
			button("link", goTo, guidePlace, r.t("Як користуватися", "How to use it")))
	}
	list := el("ul", "card list projects")
	for _, entry := range r.shelf.entries {
		list.Add(r.projectRow(entry))
	}
	if hidden := r.shelf.total - len(r.shelf.entries); hidden > 0 {
		list.Add(el("li", "", row(moreProjects, "", iconChevron, r.t("Показати ще ({0})", "Show more ({0})", lang.Exact(hidden)), nil)))
	}
	var caution *node
	if !r.state.Installed {
		caution = el("p", "hint keeping", r.t("Браузер може стерти дані невстановленого застосунку. Встановіть його або тримайте копію. ", "A browser may clear an app that is not installed. Install it, or keep a copy. "),
			button("link", backUp, "home", r.t("Зберегти резервну копію", "Save a backup")))
	}
	return block(r.t("Мої проєкти", "My projects"), list, caution)
}

func (r *root) projectRow(entry store.Entry) *node {
	glyph, class, state := iconDraft, "", lang.T("не заповнено", "not filled in")
	switch {
	case entry.Problem != nil:
		glyph, class, state = iconAlert, "warn", lang.T("не вдається прочитати", "cannot be read")
	case entry.Verdict == store.Pass:
		glyph, class, state = iconPass, "pass", lang.T("перевірки виконано", "checks pass")
	case entry.Verdict == store.Warn:
		glyph, class, state = iconAlert, "warn", lang.T("є зауваження", "with reservations")
	case entry.Verdict == store.Fail:
		glyph, class, state = iconFail, "fail", lang.T("є невиконані перевірки", "a check fails")
	}
	if entry.Unsaved {
		state = lang.T("не збережено", "not saved")
	}
	name := r.nameOr(entry.Name, entry.Kind)
	if !entry.Changed.IsZero() {
		state = lang.Join(" · ", lang.Plain(date(entry.Changed)), state)
	}
	detail := el("span", "", r.storedSummary(entry.Summary), el("span", "row-meta", r.say(state)))
	return el("li", class, row(goTo, projectPlace+entry.ID, glyph, markup.Text(name), detail),
		iconButton(iconMore, r.s("Дії: ", "Actions: ")+name, openProjectMenu, entry.ID))
}

// date is written by hand, as package time's layouts add to the wasm.
func date(t time.Time) string {
	year, month, day := t.Local().Date()
	return itoa(100 + day)[1:] + "." + itoa(100 + int(month))[1:] + "." + itoa(year)
}

// nameOr gives a project that has no name its method's title.
func (r *root) nameOr(name, kind string) string {
	if name != "" {
		return name
	}
	if m := project.Method(kind); m != nil {
		return m.Title.In(r.lang)
	}
	return r.s("Без назви", "Untitled")
}

func (r *root) courseProjects() *node {
	cards := el("div", "starts")
	for _, m := range project.Methods() {
		if m.Family == sheet.CourseProject {
			cards.Add(button("start", goTo, newPlace+m.Kind, emblem(m).node(),
				el("span", "row-text", el("span", "row-title", r.say(m.Title)), el("span", "row-detail", r.say(m.About)))))
		}
	}
	return block(r.t("Новий курсовий проєкт", "New course project"), cards)
}

// emblem is a method's own icon, or else the general one.
func emblem(m *sheet.Method) icon {
	if m.Icon == "" {
		return iconMachine
	}
	return icon(m.Icon)
}

func (r *root) calculators(family sheet.Family, title lang.Text) *node {
	tiles := el("div", "tiles")
	for _, m := range project.Methods() {
		if m.Family == family {
			tiles.Add(button("tile", goTo, newPlace+m.Kind, emblem(m).node(), el("span", "", r.say(m.Title))))
		}
	}
	if len(tiles.Children) == 0 {
		return nil
	}
	return block(r.say(title), tiles)
}

func (r *root) exampleRows(m *sheet.Method) []*node {
	var rows []*node
	for i, example := range m.Examples {
		rows = append(rows, el("li", "", row(goTo, examplePlace+m.Kind+"/"+itoa(i+1), emblem(m), r.say(example.Name), r.say(m.Title))))
	}
	return rows
}

func (r *root) reference() *node {
	examples, others := el("ul", "card list"), 0
	for _, m := range project.Methods() {
		if m.Family == sheet.CourseProject {
			examples.Add(r.exampleRows(m)...)
		} else {
			others += len(m.Examples)
		}
	}
	if others > 0 {
		examples.Add(el("li", "", row(goTo, examplesPlace, iconBook, r.t("Інші приклади ({0})", "More examples ({0})", lang.Exact(others)), nil)))
	}
	return el("div", "blocks", block(r.t("Приклади", "Worked examples"), examples), block(r.t("Довідка й файли", "Reference and files"), el("ul", "card list",
		el("li", "", row(goTo, guidePlace, iconInfo, r.t("Як користуватися", "How to use it"), r.t("Короткий посібник для студента", "A short guide for students"))),
		el("li", "", row(goTo, catalogsPlace, iconTable, r.t("Каталоги й таблиці", "Catalogues and tables"), r.t("Стандартні значення з джерелами", "Standard values with their sources"))),
		el("li", "", row(chooseFile, importFile, iconOpen, r.t("Відкрити файл", "Open a file"), r.t("Проєкт або резервну копію", "A project or a backup"))),
	)))
}

func (r *root) examples() *node {
	list := el("ul", "card list")
	for _, m := range project.Methods() {
		list.Add(r.exampleRows(m)...)
	}
	return el("div", "screen", r.bar(homePlace, r.t("Приклади", "Worked examples")), el("main", "page", list))
}
