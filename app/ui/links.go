package ui

import (
	"strings"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/markup"
	"pryvid/calc/project"
	"pryvid/catalogs/lang"
)

var (
	// share and moveProject take a stored project's id, or "" for the project that is open.
	share       = action{"share"}
	moveProject = action{"move"}
	leaveApp    = action{"leave-app"}
	copyLink    = action{"copy-link"}
)

const linkField = "link"

func init() {
	share.define(onProject((*root).share))
	moveProject.define(onProject(func(r *root, _ string, p project.Project) { r.openElsewhere(&p) }))
	leaveApp.define(func(r *root, _, _ string) { r.openElsewhere(nil) })
	copyLink.defineForDialog(func(r *root, _, _ string) { r.copyLink() })
}

var inAppWarning = lang.T("Сторінку відкрито всередині іншого застосунку, як-от Telegram чи Viber. Тут файли можуть не зберігатися.",
	"This page is open inside another app, such as Telegram or Viber. Files may not be saved here.")

var openInBrowser = lang.T("Відкрити у браузері", "Open in the browser")

// inAppBanner sends the student to the real browser before there is work to lose.
func (r *root) inAppBanner() *node {
	does := leaveApp
	if r.work != nil {
		does = moveProject
	}
	return notice("warn", r.sentence("", inAppWarning), button("button", does, "", r.say(openInBrowser)))
}

// carryProject keeps the whole project in a messenger's address. Its own "Open in browser"
// passes on nothing else, and the real browser has another storage.
func (r *root) carryProject() {
	if !r.state.InApp || r.work == nil || r.work.stored.ID == "" {
		return
	}
	place, now := projectPlace+r.work.stored.ID, browser.Fragment()
	if !strings.HasPrefix(now, place) {
		return
	}
	if encoded := r.work.Kept.Link(); len(encoded) <= project.MaxLinkLength {
		place += "/" + linkPlace + encoded
	}
	if place != now {
		browser.ReplaceFragment(place)
	}
}

// linkTo is "" if the project is too large for a link.
func linkTo(p project.Project) string {
	if encoded := p.Link(); len(encoded) <= project.MaxLinkLength {
		return browser.Link(linkPlace + encoded)
	}
	return ""
}

func (r *root) share(_ string, p project.Project) {
	link := linkTo(p)
	r.linkCopied = 0
	r.openDialog(func() *node {
		return r.panel(r.t("Посилання на проєкт", "Link to the project"), r.linkView(link, r.state.InApp),
			el("p", "hint", r.t("Увесь проєкт міститься в самому посиланні. Хто його відкриє, отримає власну копію.", "The whole project is in the link itself. Whoever opens it gets a copy of their own.")),
			el("div", "buttons", r.doneButton()))
	})
	if link == "" {
		return
	}
	browser.ShareLink(r.nameOr(p.Name, p.Kind), link, func(outcome browser.Outcome) {
		r.update(func() {
			switch outcome {
			case browser.Shared:
				r.closeDialog()
			case browser.Failed:
				r.then = append(r.then, r.copyLink)
			default:
			}
		})
	})
}

func (r *root) copyLink() {
	browser.CopyField(linkField, func(outcome browser.Outcome) { r.updateDialog(func() { r.linkCopied = outcome }) })
}

func (r *root) openElsewhere(p *project.Project) {
	r.file, r.linkCopied = nil, 0
	r.openDialog(func() *node { return r.panel(r.say(openInBrowser), r.elsewhere(p)) })
}

// elsewhere takes a project to another browser, or with none the stored ones, or else the app itself.
func (r *root) elsewhere(p *project.Project) *node {
	const listed = 20
	box := el("div", "stack elsewhere")
	if p != nil {
		return box.Add(el("p", "", r.t("Відкрийте проєкт у звичайному браузері, як-от Chrome чи Safari, і зберігайте файли там. Посилання містить усі ваші дані.",
			"Open the project in a regular browser, such as Chrome or Safari, and save files there. The link holds all your data.")), r.linkView(linkTo(*p), true))
	}
	entries, _ := r.store.List(0, listed)
	if len(entries) == 0 {
		return box.Add(el("p", "", r.t("Працюйте у звичайному браузері, як-от Chrome чи Safari.", "Work in a regular browser, such as Chrome or Safari.")), r.linkView(browser.Link(homePlace), true))
	}
	list := el("ul", "card list")
	for _, entry := range entries {
		list.Add(el("li", "", row(moveProject, entry.ID, iconLink, markup.Text(r.nameOr(entry.Name, entry.Kind)), nil)))
	}
	return box.Add(el("p", "", r.t("Ваші проєкти є лише тут. Перенесіть їх у звичайний браузер по одному, посиланням:",
		"Your projects are only here. Take them to a regular browser one by one, each by its link:")), list)
}

// linkView shows the link too, since neither copying nor leaving a messenger is sure to work.
func (r *root) linkView(link string, leaving bool) *node {
	if link == "" {
		return notice("warn", el("p", "", r.t("Проєкт завеликий для посилання. Скоротіть власні розділи записки або збережіть проєкт у файл.",
			"The project is too large for a link. Shorten your own sections of the note, or save the project to a file.")))
	}
	var open, said *node
	if address := browser.InOwnBrowser(link); leaving && address != "" {
		open = el("a", "button primary", r.say(openInBrowser)).Set("href", address)
	}
	switch {
	case r.linkCopied == browser.Copied:
		said = el("p", "status pass", r.t("Посилання скопійовано.", "The link is copied."))
	case r.linkCopied == browser.Failed:
		said = el("p", "hint", r.t("Скопіюйте посилання з поля вручну.", "Copy the link from the field by hand."))
	case open != nil:
		said = el("p", "hint", r.t("Якщо браузер не відкрився, скопіюйте посилання і вставте його в адресний рядок.", "If the browser does not open, copy the link and paste it into its address bar."))
	}
	field := r.textField(linkField, action{}, "", link).Set("readonly", "true").Set("name", "link").Set("aria-label", r.s("Посилання", "Link"))
	return el("div", "stack", open, el("div", "with-button", el("div", "control", field), button("button", copyLink, "", r.t("Копіювати", "Copy"))),
		el("div", "", said).Keep().Set("role", "status"))
}
