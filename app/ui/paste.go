package ui

import (
	"maps"
	"slices"
	"strings"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/markup"
	"pryvid/calc/project"
	"pryvid/calc/review"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const (
	pasteField = "pasted"
	// mostUnread is how many of the figures that were not recognised are listed.
	mostUnread = 60
)

var (
	openPaste   = action{"paste"}
	typePaste   = action{"paste-text"}
	leaveOut    = action{"leave-out"}
	sayWhich    = action{"say-which"}
	applyPasted = action{"apply-pasted"}
)

// pasting is a chapter's text, and what was read in it.
type pasting struct {
	text string
	review.Scanned
	// left are the Found that the student has left out, and meant says which quantity a Skipped is, by index.
	left  map[int]bool
	meant map[int]string
}

func init() {
	openPaste.define(func(r *root, _, _ string) {
		r.work.scan(r.work.review.pasted.text)
		r.openDialog(r.pasteDialog)
	})
	typePaste.defineForDialog(func(r *root, _, text string) { r.work.scan(text) })
	leaveOut.defineForDialog(func(r *root, at, _ string) {
		left := r.work.review.pasted.left
		left[whole(at)] = !left[whole(at)]
	})
	sayWhich.defineForDialog(func(r *root, arg, _ string) {
		at, id := split(arg)
		meant := r.work.review.pasted.meant
		was := meant[whole(at)]
		// A quantity has one figure.
		maps.DeleteFunc(meant, func(_ int, other string) bool { return other == id })
		if was != id {
			meant[whole(at)] = id
		}
	})
	applyPasted.define(func(r *root, _, _ string) { r.applyPasted() })
}

func (w *workspace) scan(text string) {
	w.review.pasted = pasting{text, review.ScanChapter(w.Result, text, w.chapters[w.listed()].Title), map[int]bool{}, map[int]string{}}
}

// takenFigures are those recognised and not left out, then those that the student has named.
func (w *workspace) takenFigures() (pins, claimed sheet.Inputs) {
	pasted := w.review.pasted
	var taken review.Scanned
	for i, f := range pasted.Found {
		if !pasted.left[i] {
			taken.Found = append(taken.Found, f)
		}
	}
	for i, id := range pasted.meant {
		taken.Found = append(taken.Found, review.Figure{ID: id, Value: figureIn(pasted.Skipped[i]), Choice: review.IsChoice(w.Result.Line(id))})
	}
	return taken.Split()
}

func figureIn(s review.Skipped) sheet.Value {
	return sheet.Text(strings.TrimSpace(s.Quote[strings.LastIndex(s.Quote, "=")+1:]))
}

func (r *root) applyPasted() {
	w := r.work
	pins, claimed := w.takenFigures()
	r.closeDialog()
	r.amend(lang.T("Узято результатів: {0}; закріплено: {1}.", "Results taken: {0}; pinned: {1}.").With(lang.Exact(len(claimed)), lang.Exact(len(pins))), func(p *project.Project) {
		for id := range pins {
			delete(p.Claimed, id)
		}
		maps.Copy(p.Inputs, pins)
		maps.Copy(p.Claimed, claimed)
	})
	w.review.pasted = pasting{}
	r.showOutcome()
}

// showOutcome brings the first slip into view, or the word that there is none.
func (r *root) showOutcome() {
	r.then = append(r.then, func() {
		browser.ScrollTo(".review")
		browser.Point(".review h2")
	})
}

func (r *root) pasteDialog() *node {
	w := r.work
	pasted := w.review.pasted
	r.texts[pasteField] = pasted.text
	area := el("textarea", "").Keep().Set("id", pasteField).Set("name", pasteField).Set("rows", "4").Set("spellcheck", "false").Set("autofocus", "true").
		Set("placeholder", r.s("d1 = q·m = 10·8 = 80 мм", "d1 = q·m = 10·8 = 80 mm")).Set("data-type", typePaste.name)
	status := r.t("Скопіюйте розділ зі своєї записки як є, з формулами й поясненнями.", "Copy the chapter from your own note as it is, formulas and prose alike.")
	switch {
	case len(pasted.Found)+len(pasted.Skipped) > 0:
		status = r.t("Розпізнано: {0}; не розпізнано: {1}.", "Recognised: {0}; not recognised: {1}.", lang.Exact(len(pasted.Found)), lang.Exact(len(pasted.Skipped)))
	case strings.TrimSpace(pasted.text) != "":
		status = r.t("Чисел не знайдено. Потрібні позначення, знак «=» і число; формули-рисунки не читаються.",
			"No figure is found. It takes a symbol, “=” and a number; formulas that are pictures cannot be read.")
	}
	pins, claimed := w.takenFigures()
	apply := button("button primary", applyPasted, "", r.t("Перевірити", "Check")).SetIf(len(pins)+len(claimed) == 0, "disabled", "true")
	return r.panel(r.t("Текст із вашої записки", "Text from your note"),
		el("div", "field", el("label", "label", r.say(w.chapters[w.listed()].Title)).Set("for", pasteField), el("div", "control", area)),
		el("p", "hint", status).Keep().Set("role", "status"), r.unread(true), r.recognised(), r.unread(false), el("div", "buttons", apply))
}

func quote(text string) *node { return el("span", "quote", markup.Text(text)) }

// pastedList is a titled list, or nothing if it is empty.
func pastedList(class string, title *node, items []*node) *node {
	if len(items) == 0 {
		return nil
	}
	return el("ul", "list pasted "+class, el("li", "divider", title)).Add(items...)
}

// recognised lists the figures that were read. A tap leaves one out.
func (r *root) recognised() *node {
	pasted := r.work.review.pasted
	var items []*node
	for i, f := range pasted.Found {
		q := r.work.Result.Line(f.ID).Q
		figure, glyph := lang.Phrase(lang.Plain(r.typedText(f.Value))), iconPass
		if value, fault := q.Read(f.Value); fault == nil {
			figure = lang.Join("", q.Show(value), q.Unit.After())
		}
		if q.Symbol != "" {
			figure = lang.Join(" = ", q.Symbol, figure)
		}
		name := lang.Capital(q.Name)
		if f.Choice {
			glyph, name = iconPin, lang.T("{0} — ваш вибір", "{0}: your choice").With(name)
		}
		if pasted.left[i] {
			glyph = iconClose
		}
		text := el("span", "row-text", el("span", "row-title", r.say(figure)), el("span", "row-detail", r.say(name)), quote(f.Quote))
		items = append(items, el("li", "", toggle("row", !pasted.left[i], leaveOut, itoa(i), glyph.node(), text)))
	}
	return pastedList("recognised", r.t("Розпізнано. Торкніться зайвого, щоб не брати", "Recognised. Tap one to leave it out"), items)
}

// unread lists the figures that were not taken: those that the student can name, or else the rest.
func (r *root) unread(doubtful bool) *node {
	w := r.work
	var items []*node
	for i, s := range w.review.pasted.Skipped {
		if len(s.Candidates) > 0 != doubtful {
			continue
		}
		if len(items) == mostUnread {
			items = append(items, el("li", "unread hint", r.t("Решту не показано.", "The rest are not shown.")))
			break
		}
		item := el("li", "unread", quote(s.Quote), r.sentence("hint", s.Why))
		for _, id := range s.Candidates {
			line := w.Result.Line(id)
			name := lang.Capital(line.Q.Label())
			if slices.ContainsFunc(s.Candidates, func(other string) bool { return other != id && w.Result.Line(other).Q.ID == line.Q.ID }) {
				name = lang.Join(" · ", name, line.Sheet.Subject())
			}
			item.Add(toggle("chip", w.review.pasted.meant[i] == id, sayWhich, join(itoa(i), id), r.say(name)))
		}
		items = append(items, item)
	}
	if doubtful {
		return pastedList("doubtful", r.t("Яка це величина?", "Which quantity is it?"), items)
	}
	return pastedList("skipped", r.t("Не розпізнано", "Not recognised"), items)
}
