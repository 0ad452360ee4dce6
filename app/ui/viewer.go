package ui

import (
	"cmp"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/job"
	"pryvid/app/internal/markup"
	"pryvid/catalogs/lang"
)

var (
	viewSheet = action{"view-sheet"}
	turnSheet = action{"turn-sheet"}
	saveSheet = action{"save-sheet"}
)

func init() {
	viewSheet.defineForDialog(func(r *root, id, _ string) {
		a, from := &r.work.album, r.here()
		from.reopen = func() {
			r.showList()
			r.then = append(r.then, func() { browser.Focus(".sheet" + browser.Selector("data-arg", a.viewed)) })
		}
		r.advance(from)
		a.view(id)
		r.showViewer()
	})
	turnSheet.defineForDialog(func(r *root, by, _ string) {
		if a := &r.work.album; a.of != "" {
			a.view(a.Sheets[(a.inViewer()+whole(by)+len(a.Sheets))%len(a.Sheets)].ID)
			r.draw()
		}
	})
	saveSheet.defineForDialog(func(r *root, as, _ string) {
		if a := &r.work.album; a.of != "" {
			s := a.Sheets[a.inViewer()]
			r.saveSheets(s.Designation+" "+s.Name, job.Printing{As: job.Ending(as), Sheets: []int{a.inViewer()}})
		}
	})
}

func (a *album) view(id string) { a.viewed, a.views = id, a.views+1 }

// inViewer is the first sheet if a change of the design has done away with the one viewed.
func (a *album) inViewer() int { return max(0, a.place(a.viewed)) }

func (r *root) showViewer() {
	r.openDialog(r.viewer)
	r.reopen, r.nested = r.showViewer, true
	r.draw()
	r.then = append(r.then, func() { browser.Refocus(".stage") })
}

// sheetTapped leaves the viewer for a step of the calculation.
func (r *root) sheetTapped(step string) {
	if !r.nested {
		return
	}
	w, from, depth := r.work, r.here(), r.trail.depth
	from.name = lang.T("кресленик", "drawing")
	if r.jump(cmp.Or(w.Result.Line(step), w.Result.Verdict(step)), from); r.trail.depth > depth {
		r.closeDialog()
	}
}

// viewer has a stage that web/js/viewer.js fills and moves. Its markup never changes, so go-app leaves it alone.
func (r *root) viewer() *node {
	a, back := &r.work.album, iconButton(iconBack, r.s("До списку аркушів", "To the list of sheets"), stepBack, "viewer")
	head := func(title ...*node) *node {
		return el("div", "viewer-head", back, el("h2", "row-text", title...).Set("id", "dialog-title").Keep().Set("aria-live", "polite"))
	}
	if a.of == "" {
		return el("div", "viewer", head(el("span", "row-title", r.say(drawingsTitle))), r.awaited())
	}
	at := a.inViewer()
	a.listUpTo(at + 1)
	s, pictures, preview := a.Sheets[at], a.pictures, a.previews[at]
	r.then = append(r.then, func() {
		browser.ShowSheet(join(itoa(a.views), s.ID), pictures.Part(s.Picture, svgType), preview, s.Width, s.Height)
	})
	stage := el("div", "stage").Set("tabindex", "0").Set("role", "application").
		Set("aria-label", r.s("Кресленик. Стрілки зсувають, плюс і мінус змінюють масштаб, нуль показує весь аркуш.", "The drawing. The arrows move it, plus and minus zoom, and zero shows the whole sheet."))
	zoom := func(glyph icon, key, label string) *node {
		return el("button", "icon-button", glyph.node()).Set("type", "button").Set("data-zoom", key).Set("aria-label", label).Set("title", label)
	}
	format := func(as job.Ending, name string) *node {
		return button("button small", saveSheet, string(as), iconSave.node(), markup.Text(name)).SetIf(r.busy(), "disabled", "true")
	}
	return el("div", "viewer", head(el("span", "row-title", markup.Text(s.Name)), sheetDetail(s)), stage,
		el("div", "viewer-foot", r.fileTask(),
			el("p", "hint", r.t("Дотик до деталі чи розміру веде до розрахунку.", "Tap a part or a dimension to see its working.")),
			el("div", "viewer-moves",
				iconButton(iconPrevious, r.s("Попередній аркуш", "Previous sheet"), turnSheet, "-1"),
				el("span", "count", markup.Text(itoa(at+1)+" / "+itoa(len(a.Sheets)))),
				iconButton(iconNext, r.s("Наступний аркуш", "Next sheet"), turnSheet, "1"),
				zoom(iconMinus, "-", r.s("Зменшити", "Zoom out")), zoom(iconWhole, "0", r.s("Увесь аркуш", "The whole sheet")), zoom(iconPlus, "+", r.s("Збільшити", "Zoom in"))).Keep(),
			el("div", "formats", format(job.PDF, "PDF"), format(job.OneDXF, "DXF"), format(job.OneSVG, "SVG"))))
}
