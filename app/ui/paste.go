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
	"pryvid/calc/unit"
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
	// wait is set until the text has been read, and cancels the wait for it.
	wait func()
	review.Scanned
	// pinned is the design with the text's choices, which may have lines that the project lacks. It may be nil.
	pinned *sheet.Result
	// left are the Found that the student has left out, and meant is what they say a Skipped is, by index.
	left  map[int]bool
	meant map[int]review.Figure
}

func init() {
	openPaste.define(func(r *root, _, _ string) {
		r.work.scan(r.work.review.pasted.text)
		r.openDialog(r.pasteDialog)
	})
	typePaste.defineForDialog(func(r *root, _, text string) {
		w := r.work
		pasted := &w.review.pasted
		if pasted.wait != nil {
			pasted.wait()
		}
		// Reading works the project again, which is too slow for each keystroke.
		pasted.text, pasted.wait = text, browser.After(typingPause, func() { r.updateDialog(w.catchUpScan) })
	})
	leaveOut.defineForDialog(func(r *root, at, _ string) {
		left := r.work.review.pasted.left
		left[whole(at)] = !left[whole(at)]
	})
	sayWhich.defineForDialog(func(r *root, arg, _ string) {
		at, id := split(arg)
		r.work.sayWhich(whole(at), id)
	})
	applyPasted.define(func(r *root, _, _ string) { r.applyPasted() })
}

func (w *workspace) scan(text string) {
	scanned := review.ScanChapter(w.Result, text, w.chapters[w.listed()].Title)
	w.review.pasted = pasting{text: text, Scanned: scanned, left: map[int]bool{}, meant: map[int]review.Figure{}}
	if pins, _ := scanned.Split(); len(pins) > 0 {
		w.review.pasted.pinned, _ = w.Result.Rerun(pins)
	}
}

func (w *workspace) catchUpScan() {
	if w.review.pasted.wait != nil {
		w.scan(w.review.pasted.text)
	}
}

// pastedLine finds the line of an id that the scan gave, or nil.
func (w *workspace) pastedLine(id string) *sheet.Line {
	if pinned := w.review.pasted.pinned; pinned != nil && pinned.Line(id) != nil {
		return pinned.Line(id)
	}
	return w.Result.Line(id)
}

// reading takes the amount that ends a quote as a line's figure, if it can be one.
func reading(s review.Skipped, line *sheet.Line) (review.Figure, bool) {
	sides := strings.FieldsFunc(s.Quote, func(r rune) bool { return strings.ContainsRune("=≈＝≅≥≤", r) })
	if line == nil || len(sides) < 2 {
		return review.Figure{}, false
	}
	amount := strings.TrimSpace(sides[len(sides)-1])
	typed, unfit := unit.Parse(amount, line.Q.Unit)
	if typed.Unit == line.Q.Unit {
		// Its field shows the unit already.
		for _, l := range []lang.Lang{lang.UK, lang.EN} {
			amount = strings.TrimSpace(strings.TrimSuffix(amount, line.Q.Unit.Label.In(l)))
		}
	}
	f := review.Figure{ID: line.ID(), Value: sheet.Text(amount), Choice: review.IsChoice(line)}
	_, refused := line.Q.Read(f.Value)
	return f, refused == nil || !f.Choice && unfit.Empty()
}

// sayWhich takes a skipped figure for a quantity, or at a second tap no longer does.
func (w *workspace) sayWhich(at int, id string) {
	pasted := w.review.pasted
	if at >= len(pasted.Skipped) {
		return
	}
	was := pasted.meant[at].ID
	// A quantity has one figure.
	maps.DeleteFunc(pasted.meant, func(_ int, f review.Figure) bool { return f.ID == id })
	if f, ok := reading(pasted.Skipped[at], w.pastedLine(id)); ok && was != id {
		pasted.meant[at] = f
		for i, found := range pasted.Found {
			pasted.left[i] = pasted.left[i] || found.ID == id
		}
	}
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
	taken.Found = slices.AppendSeq(taken.Found, maps.Values(pasted.meant))
	for i, f := range taken.Found {
		taken.Found[i].Choice = f.Choice && !w.Draft.Inputs[f.ID].IsFormula()
	}
	return taken.Split()
}

func (r *root) applyPasted() {
	w := r.work
	w.catchUpScan()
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
	case pasted.wait == nil && strings.TrimSpace(pasted.text) != "":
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
		figure, name, glyph := lang.Of(lang.Plain(r.typedText(f.Value))), lang.Of(lang.Plain(f.ID)), iconPass
		if line := r.work.pastedLine(f.ID); line != nil {
			if typed, _ := unit.Parse(r.typedText(f.Value), line.Q.Unit); typed.Unit == nil {
				figure = lang.Join("", figure, line.Q.Unit.After())
			}
			if name = lang.Capital(line.Q.Name); line.Q.Symbol != "" {
				figure = lang.Join(" = ", line.Q.Symbol, figure)
			}
		}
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

// candidates are the buttons that say which quantity a skipped figure is.
func (r *root) candidates(at int, s review.Skipped) (buttons []*node) {
	w := r.work
	for _, id := range s.Candidates {
		line := w.pastedLine(id)
		if _, ok := reading(s, line); !ok {
			continue
		}
		name := lang.Capital(line.Q.Label())
		if slices.ContainsFunc(s.Candidates, func(other string) bool { return !strings.HasPrefix(other, line.Sheet.Prefix) }) {
			name = lang.Join(" · ", name, line.Sheet.Subject())
		}
		buttons = append(buttons, toggle("chip", w.review.pasted.meant[at].ID == id, sayWhich, join(itoa(at), id), r.say(name)))
	}
	return buttons
}

// unread lists the figures that were not taken: those that the student can name, or else the rest.
func (r *root) unread(doubtful bool) *node {
	var items []*node
	for i, s := range r.work.review.pasted.Skipped {
		buttons := r.candidates(i, s)
		if len(buttons) > 0 != doubtful {
			continue
		}
		if len(items) == mostUnread {
			items = append(items, el("li", "unread hint", r.t("Решту не показано.", "The rest are not shown.")))
			break
		}
		items = append(items, el("li", "unread", quote(s.Quote), r.sentence("hint", s.Why)).Add(buttons...))
	}
	if doubtful {
		return pastedList("doubtful", r.t("Яка це величина?", "Which quantity is it?"), items)
	}
	return pastedList("skipped", r.t("Не розпізнано", "Not recognised"), items)
}
