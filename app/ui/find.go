package ui

import (
	"cmp"
	"slices"
	"strings"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const (
	findField = "find"
	mostFound = 40
)

var (
	openFind   = action{"find"}
	typeFind   = action{"find-text"}
	showListed = action{"show-listed"}
)

func init() {
	openFind.define(func(r *root, _, _ string) {
		r.finder.from = r.here()
		r.openDialog(r.findDialog)
	})
	typeFind.defineForDialog(func(r *root, _, text string) { r.finder.text = text })
	showListed.define(func(r *root, at, _ string) { r.goToListed(whole(at)) })
}

// finder is the state of the dialogs that list lines to go to.
type finder struct {
	text   string
	listed []*sheet.Line
	// from is where the student was when the dialog opened.
	from spot
	// entries are those of the result that was indexed. They are made only for a search.
	entries []entry
	indexed *sheet.Result
}

// entry is a line that can be found.
type entry struct {
	line    *sheet.Line
	id      string
	subject *subject
	// compared are the quantities in a condition, which has no symbol of its own.
	compared []*subject
	place    string
}

func (r *root) findButton() *node {
	if r.work == nil {
		return nil
	}
	return iconButton(iconSearch, r.s("Знайти величину", "Find a quantity"), openFind, "").SetIf(r.work.Result == nil, "disabled", "true")
}

func indexOf(chapters []sheet.Chapter) (entries []entry) {
	subjects := map[*sheet.Quantity]*subject{}
	subjectOf := func(q *sheet.Quantity) *subject {
		if subjects[q] == nil {
			subjects[q] = newSubject(q.ID, q.Symbol, q.Name)
		}
		return subjects[q]
	}
	places := map[*sheet.Sheet]string{}
	for _, chapter := range chapters {
		for _, section := range chapter.Sections {
			title := inBoth(section.Title)
			for _, line := range section.Lines {
				if !line.HasValue() && !line.Judges() {
					continue
				}
				if places[line.Sheet] == "" {
					places[line.Sheet] = inBoth(chapter.Title) + inBoth(line.Sheet.About)
				}
				e := entry{line: line, id: line.ID(), subject: subjectOf(line.Q), place: places[line.Sheet] + title}
				if line.Judges() {
					for _, arg := range line.Args {
						e.compared = append(e.compared, subjectOf(arg.Q))
					}
				}
				entries = append(entries, e)
			}
		}
	}
	return entries
}

// matching lists the lines that a text describes, the best first. Among equals a main size
// leads, and a value that is only handed on comes last.
func matching(entries []entry, text string) []*sheet.Line {
	q := newQuery(text)
	ranks := map[*sheet.Line]int{}
	var lines []*sheet.Line
	for _, e := range entries {
		best, standing := q.fit(e.subject, e.place), 1
		switch {
		case strings.Contains(q.id, ".") && strings.EqualFold(e.id, q.id):
			best = fitExact
		case e.line.Main:
			standing = 0
		case e.line.Origin() != e.line:
			standing = 3
		}
		for _, s := range e.compared {
			if len(q.words) > 0 {
				if by := q.asSymbol(len(q.words), s); by <= fitLook && best > fitBare {
					best, standing = fitBare, 2
				}
			}
		}
		if best < fitNone {
			ranks[e.line], lines = 4*int(best)+standing, append(lines, e.line)
		}
	}
	slices.SortStableFunc(lines, func(a, b *sheet.Line) int { return cmp.Compare(ranks[a], ranks[b]) })
	return lines
}

func (f *finder) typed() bool { return strings.TrimSpace(f.text) != "" }

// find lists the best matches of the text, and gives them all.
func (f *finder) find(w *workspace) []*sheet.Line {
	if f.typed() && f.indexed != w.arranged {
		f.indexed, f.entries = w.arranged, indexOf(w.chapters)
	}
	found := matching(f.entries, f.text)
	f.listed = found[:min(len(found), mostFound)]
	return found
}

// goToBestFound searches anew, since Enter can come before the last letter's list is drawn.
func (r *root) goToBestFound() {
	if r.dialog != nil {
		r.finder.find(r.work)
		r.goToListed(0)
	}
}

func (r *root) findDialog() *node {
	f := &r.finder
	found := f.find(r.work)
	var status *node
	switch {
	case !f.typed():
		status = r.t("Наприклад: {0}, сигма {1}, міжосьова. Позначення у формулі теж веде до свого кроку: торкніться його.",
			"For example: {0}, sigma {1}, centre distance. A symbol in a formula leads to its step too: tap it.", lang.Symbol("aw"), lang.Symbol("H"))
	case len(found) == 0:
		status = r.t("Нічого не знайдено. Спробуйте початок назви або позначення.", "Nothing found. Try the start of a name, or a symbol.")
	case len(found) > mostFound:
		status = r.t("Показано {0} із {1}. Додайте слово з назви або розділу.", "Showing {0} of {1}. Add a word of the name or the chapter.", lang.Exact(mostFound), lang.Exact(len(found)))
	default:
		status = r.t("Знайдено: {0}", "Found: {0}", lang.Exact(len(found)))
	}
	label := r.s("Позначення або назва", "Symbol or name")
	field := r.textField(findField, typeFind, "", f.text).Set("name", findField).Set("placeholder", label).Set("aria-label", label).Set("maxlength", "80").
		Set("autofocus", "true").Set("autocapitalize", "none").Set("autocorrect", "off").Set("spellcheck", "false").Set("enterkeyhint", "go")
	return r.panel(r.t("Знайти величину", "Find a quantity"), el("div", "finder", el("div", "control", field)),
		el("p", "hint", status).Keep().Set("role", "status"), r.lineList(f.listed, func(l *sheet.Line) *sheet.Line { return l }))
}

// lineList shows lines, each with the chapter of the line that it leads to.
func (r *root) lineList(lines []*sheet.Line, leadsTo func(*sheet.Line) *sheet.Line) *node {
	w := r.work
	list, fields := el("ul", "list found").SetIf(!w.Fresh(), "data-stale", "true"), sheet.FieldIDs(w.Groups)
	for i, line := range lines {
		class, glyph, title, name := "", iconDraft, lang.Phrase(line.Statement()), lang.Capital(line.Q.Name)
		target := leadsTo(line)
		if target.Editable() {
			glyph = iconEdit
		}
		switch {
		case w.review.practice && (line.Judges() || w.givesAway(line)):
			title = line.Q.Symbol
		case line.Judges():
			class, glyph = mood(line)
			title = lang.Capital(line.Outcome())
		}
		where := w.whereIs(target, slices.ContainsFunc(lines, func(l *sheet.Line) bool {
			return l != line && l.Q.ID == line.Q.ID && l.Sheet.Chapter.In(r.lang) == line.Sheet.Chapter.In(r.lang)
		}))
		if inForm(target, fields) {
			where = lang.T("Вихідні дані", "Givens")
		}
		first, second := r.say(title), r.say(name)
		if line.Q.Symbol == "" {
			first, second = second, first
		}
		list.Add(el("li", class, row(showListed, itoa(i), glyph, first, el("span", "", second, el("span", "row-meta", r.say(where))))))
	}
	return list
}

// whereIs names a line's chapter, and its section too if the chapter has a twin of it.
func (w *workspace) whereIs(line *sheet.Line, twin bool) lang.Text {
	c, s, found := w.sectionOf(line)
	if !twin || !found || w.chapters[c].Sections[s].Title.Empty() {
		return line.Sheet.Chapter
	}
	return lang.Join(" · ", line.Sheet.Chapter, w.chapters[c].Sections[s].Title)
}

func (r *root) goToListed(at int) {
	if f := r.finder; r.dialog != nil && at < len(f.listed) {
		r.closeDialog()
		r.jump(f.listed[at], f.from)
	}
}
