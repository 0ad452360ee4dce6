package ui

import (
	"slices"
	"strconv"
	"time"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/editor"
	"pryvid/app/internal/markup"
	"pryvid/calc/project"
	"pryvid/calc/review"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// A chapter is checked in one list of its choices and results. A keystroke there
// only notes the text; the figure is entered when its field is left, or at a pause.

const (
	entryFields = ".entries :is(input, select)"
	// entryPause is long, since half a number would be called wrong, or pinned.
	entryPause = time.Second
)

var (
	listChapter = action{"list-chapter"}
	nextChapter = action{"next-chapter"}
	typeFigure  = action{"claim"}
	flipFigure  = action{"claim-sign"}
	chooseEntry = action{"claim-option"}
	showEntry   = action{"show-entry"}
)

// pendingFigure is one that is being typed.
type pendingFigure struct {
	id, text string
	cancel   func()
}

func init() {
	listChapter.define(func(r *root, _, key string) { r.work.review.chapter = key })
	nextChapter.define(func(r *root, key, _ string) {
		r.work.review.chapter = key
		r.then = append(r.then, func() {
			browser.ScrollTo(".listed")
			browser.Refocus(entryFields)
		})
	})
	typeFigure.defineForDialog((*root).typeFigure)
	flipFigure.define(func(r *root, id, _ string) {
		if line := r.work.Result.Line(id); line != nil {
			r.typeFigure(id, flipped(r.entryText(line)))
			r.focusField(claimKey(id))
		}
	})
	chooseEntry.define(func(r *root, id, option string) {
		r.work.Change("", func(p *project.Project) {
			delete(p.Claimed, id)
			editor.Put(p.Inputs, id, option)
		})
		r.save()
	})
	showEntry.define(func(r *root, id, _ string) {
		r.work.listChapterOf(r.work.Result.Line(id))
		r.focusField(claimKey(id))
	})
}

func claimKey(id string) string { return "claimed." + id }

// worked is true of the lines that a student works out by hand.
func worked(line *sheet.Line) bool {
	return line.Formula != nil && line.Kind == sheet.NumberKind && !line.Supplied && !review.IsChoice(line) && (len(line.Args) > 0 || line.Role == sheet.RolePick)
}

// pinsTyped is true of a line whose typed figure is a pin. One that has an own formula is judged by it instead.
func (w *workspace) pinsTyped(line *sheet.Line) bool {
	return review.IsChoice(line) && !w.Draft.Inputs[line.ID()].IsFormula()
}

func (r *root) typeFigure(id, text string) {
	w := r.work
	if w.review.pending.id != id {
		r.enterFigure()
	} else {
		w.review.pending.cancel()
	}
	w.review.pending = pendingFigure{id, text, r.later(entryPause, func() {
		// In practice a verdict gives the answer away, and a lone minus is no figure yet.
		if r.work == w && !w.review.practice && text != "-" {
			r.enterFigure()
		}
	})}
}

// enterFigure takes the figure being typed: a choice as a pin, a result as a claim.
func (r *root) enterFigure() {
	w := r.work
	typed := w.review.pending
	if typed.cancel == nil {
		return
	}
	typed.cancel()
	w.review.pending = pendingFigure{}
	line := w.Result.Line(typed.id)
	w.Change(claimKey(typed.id), func(p *project.Project) {
		delete(p.Claimed, typed.id)
		if line != nil && w.pinsTyped(line) {
			editor.Put(p.Inputs, typed.id, typed.text)
		} else {
			editor.Put(p.Claimed, typed.id, typed.text)
		}
	})
	r.touchScreen()
	r.save()
}

// entryText is what a line's field holds.
func (r *root) entryText(line *sheet.Line) string {
	w, id := r.work, line.ID()
	if w.review.pending.id == id {
		return w.review.pending.text
	}
	value, claimed := w.Draft.Claimed[id]
	if !claimed && w.pinsTyped(line) {
		value = w.Draft.Inputs[id]
	}
	return r.typedText(value)
}

func (w *workspace) listChapterOf(line *sheet.Line) {
	if c, _, found := w.sectionOf(line); found {
		w.review.chapter = chapterKey(w.chapters[c])
	}
}

// listed is the index of the chapter being checked. At first it is that of the first slip.
func (w *workspace) listed() int {
	if first := w.review.findings.First(); first != nil && w.review.chapter == "" {
		w.listChapterOf(first.Line)
	}
	at := max(0, slices.IndexFunc(w.chapters, func(c sheet.Chapter) bool { return chapterKey(c) == w.review.chapter }))
	w.review.chapter = chapterKey(w.chapters[at])
	return at
}

// entries are the choice of a chapter, its list, and the way on to the next.
func (r *root) entries() []*node {
	w := r.work
	at := w.listed()
	r.holdEntry()
	var chapters, next *node
	if len(w.chapters) > 1 {
		options := make([]*node, len(w.chapters))
		for i, chapter := range w.chapters {
			options[i] = option(chapterKey(chapter), itoa(i+1)+". "+chapter.Title.In(r.lang))
		}
		chapters = r.chooser("control", r.selectField("listed", listChapter, "", w.review.chapter, options...).
			Set("name", "listed").Set("aria-label", r.s("Розділ для перевірки", "The chapter to check")))
	}
	if at+1 < len(w.chapters) {
		next = button("button", nextChapter, chapterKey(w.chapters[at+1]), el("span", "", r.t("Далі: {0}", "Next: {0}", w.chapters[at+1].Title)))
	}
	list, seen := el("div", "entries").Keep(), map[string]bool{}
	first := w.review.findings.First()
	for _, section := range w.chapters[at].Sections {
		title := section.Title
		for _, line := range section.Lines {
			if !line.HasValue() || seen[line.ID()] {
				continue
			}
			seen[line.ID()] = true
			if _, claimed := w.Draft.Claimed[line.ID()]; claimed || worked(line) || review.IsChoice(line) && line.Q.Shape <= sheet.YesNo {
				list.Add(r.entry(line, title, first))
				title = lang.Text{}
			}
		}
	}
	paste := button("button", openPaste, "", iconCopy.node(), r.t("Вставити текст із записки", "Paste text from your note"))
	return []*node{el("div", "stack listed", chapters, paste), list, next}
}

// holdEntry keeps the field that has the focus in focus and in its place on the screen,
// though a choice may add or remove rows above it. Whatever else moves the page comes after.
func (r *root) holdEntry() {
	field, focused := browser.Focused()
	if !focused || field.Attr("enterkeyhint") != "next" {
		return
	}
	selector := browser.Selector("id", field.Attr("id"))
	top, _ := browser.Top(selector)
	r.then = slices.Insert(r.then, 0, func() {
		browser.Refocus(selector)
		browser.PutAt(selector, top)
	})
}

// entry is one row. All rows have the same elements, the section's title among them, so that go-app never rebuilds a field.
func (r *root) entry(line *sheet.Line, title lang.Text, first *review.Finding) *node {
	key := claimKey(line.ID())
	mark, message, invalid := r.entryVerdict(line, first)
	field, control := r.entryControl(line)
	field.Set("name", key).Set("enterkeyhint", "next").Set("aria-describedby", "message-"+key).Set("aria-invalid", strconv.FormatBool(invalid))
	label := el("label", "", el("span", "symbol", r.say(line.Q.Symbol), mark), el("span", "name", r.say(line.Q.Name))).Set("for", fieldID(key))
	class := "entry"
	if field.Tag == "select" {
		class = "entry wide"
	}
	var heading, formula *node
	if !title.Empty() {
		heading = el("h3", "divider", r.say(title))
	}
	if r.work.review.practice && worked(line) {
		formula, _ = r.cached(key, false, false, func() *node {
			working := line.WholeWorking(r.lang)
			return mathLine(markup.Math(sheet.Chain(working.Symbol, working.Formula)))
		})
	}
	return el("div", class, heading, label, control, formula, el("div", "message", message).Keep().Set("id", "message-"+key).Set("aria-live", "polite"))
}

// entryControl gives a line's field, and the box round it. An empty choice shows the app's own.
func (r *root) entryControl(line *sheet.Line) (field, control *node) {
	w, id, q := r.work, line.ID(), line.Q
	class, auto := "control", ""
	if w.pinsTyped(line) {
		if class = "control chosen"; !line.Supplied && (!w.review.practice || !w.givesAway(line)) {
			auto = lang.String(line.Cell(), r.lang)
		}
	}
	if w.pinsTyped(line) && (q.Shape == sheet.Choice || q.Shape == sheet.YesNo) {
		choices, taken := choicesOf(q), ""
		if line.Supplied {
			taken, auto = optionID(line.Value), r.s("автоматично", "automatic")
		}
		options := []*node{option("", auto)}
		if line.Supplied && !slices.ContainsFunc(choices, func(o sheet.Option) bool { return o.ID == taken }) {
			options = append(options, option(taken, taken))
		}
		field = r.selectField(fieldID(claimKey(id)), chooseEntry, id, taken, append(options, r.options(choices)...)...)
		return field, r.chooser(class, field).SetIf(!line.Supplied, "data-auto", "true")
	}
	var sign, suffix *node
	if q.Min < 0 {
		sign = r.signButton(flipFigure, id)
	}
	if !q.Unit.Label.Empty() {
		suffix = el("span", "unit", r.say(q.Unit.Label))
	}
	if q.Shape == sheet.Scalar {
		field = r.numberField(fieldID(claimKey(id)), typeFigure, id, r.entryText(line))
	} else {
		field = r.textField(fieldID(claimKey(id)), typeFigure, id, r.entryText(line))
	}
	return field, el("div", class, sign, field.Set("placeholder", auto), suffix)
}

// entryVerdict gives the mark beside a row's symbol and the message under it. A right figure needs only the mark.
func (r *root) entryVerdict(line *sheet.Line, first *review.Finding) (mark, message *node, invalid bool) {
	w, id := r.work, line.ID()
	fault := w.Fault(id)
	if at := slices.IndexFunc(w.review.faults, func(f *sheet.Fault) bool { return slices.Contains(f.IDs, id) }); at >= 0 {
		fault = w.review.faults[at]
	}
	f := w.finding(line)
	switch {
	case fault != nil:
		return nil, r.sentence("error", lang.Capital(fault.Cause)), true
	case f == nil && line.Supplied:
		return el("span", "pinned", iconPin.node(), el("span", "unseen", r.t("закріплено", "pinned"))), r.sentence("status warn", line.Caution()), false
	case f == nil:
		return nil, nil, false
	}
	class, glyph := findingMood(f)
	text := r.say(lang.Join(" ", f.Verdict(), f.Cause))
	switch {
	case f.Status == review.OK:
		message = el("p", "unseen", text)
	case f.Status == review.Carried:
		message = el("p", "status warn", el("span", "", text))
	case f == first:
		message = el("div", "mistake "+class, el("p", "caption", r.say(firstCaption(f))), el("p", "", text), r.variant(f), r.remedies(f))
	default:
		message = el("div", "mistake later "+class, el("p", "", text), r.variant(f), r.remedies(f))
	}
	return el("span", class, glyph.node()), message.Set("data-status", string(f.Status)), class == "fail"
}
