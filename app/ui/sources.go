package ui

import (
	"slices"
	"strings"

	"pryvid/app/internal/browser"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// A line's HTML says nothing of where its symbols lead. A tap is told by the
// line's place in its section and by the text of the nearest symbol.

const (
	// linesAttr holds the numbers of a chapter and of its section, or slipLines for a student's first slip.
	linesAttr = "data-lines"
	slipLines = "slip"
	tappable  = ".math, .stated, .sources"
)

// sourcesButton does for a keyboard or a screen reader what a tap on the formula does.
func (r *root) sourcesButton(line *sheet.Line) *node {
	if len(line.Args) == 0 && line.Role != sheet.RoleEquation && line.Origin() == line {
		return nil
	}
	return el("button", "sources", r.t("Звідки величини", "Sources"))
}

// uses lists the lines whose symbols a line shows. One that is only handed on uses itself.
func (r *root) uses(line *sheet.Line) []*sheet.Line {
	switch {
	case line.Formula != nil:
		return line.WholeWorking(r.lang).Uses
	case line.Origin() != line:
		return []*sheet.Line{line}
	}
	return nil
}

// source is the line on the page that a value came from, or nil.
func (w *workspace) source(line *sheet.Line) (found *sheet.Line) {
	for ; line != nil; line = line.From {
		if _, _, placed := w.sectionOf(line); placed {
			found = line
		} else if twin := w.Result.Line(line.ID()); twin != nil && twin.Equal(line.Value) {
			// A formula may read an earlier pass over the same sheet.
			found = twin
		}
		if line.Supplied {
			break
		}
	}
	return found
}

func (r *root) lineAt(list string, index int) *sheet.Line {
	w := r.work
	if first := w.review.findings.First(); list == slipLines && first != nil {
		return first.Line
	}
	chapter, section := split(list)
	if c, s := whole(chapter), whole(section); section != "" && c < len(w.chapters) && s < len(w.chapters[c].Sections) {
		if lines := r.shown(w.chapters[c].Sections[s]); index < len(lines) {
			return lines[index]
		}
	}
	return nil
}

// tapped goes to the source of the symbol under the finger. If that is in doubt, it lists them all.
func (r *root) tapped(tap browser.Tap) {
	line := r.lineAt(tap.List, tap.Index)
	if line == nil {
		return
	}
	w := r.work
	uses := slices.DeleteFunc(r.uses(line), func(use *sheet.Line) bool { return w.source(use) == nil })
	meant := r.meant(line, uses, tap.Near)
	from := r.spotAt(childOf(tap.List, tap.Index))
	if from.name = line.Note; line.Q != nil {
		if from.name = line.Q.Name; line.Q.Symbol != "" {
			from.name = lang.Of(line.Q.Symbol)
		}
	}
	switch {
	case len(meant) == 1:
		r.jump(w.source(meant[0]), from)
	case len(uses) > 0:
		r.finder.from, r.finder.listed = from, nil
		for _, use := range uses {
			r.finder.listed = append(r.finder.listed, w.source(use))
		}
		r.openDialog(func() *node {
			return r.panel(r.t("Звідки величини", "Sources"), r.lineList(uses, func(use *sheet.Line) *sheet.Line {
				return r.finder.listed[slices.Index(uses, use)]
			}))
		})
	}
}

// meant gives those of a line's uses that have the nearest symbol. The line's own symbol means none.
func (r *root) meant(line *sheet.Line, uses []*sheet.Line, near []string) []*sheet.Line {
	if line.Formula == nil {
		return uses
	}
	for _, text := range near {
		other := func(l *sheet.Line) bool {
			base, sub := l.Q.Symbol.Parts(r.lang)
			return base+sub != strings.ReplaceAll(text, "\u00a0", " ")
		}
		if meant := slices.DeleteFunc(slices.Clone(uses), other); len(meant) > 0 || line.Q != nil && !other(line) {
			return meant
		}
	}
	return nil
}

func childOf(list string, index int) string {
	return browser.Selector(linesAttr, list) + " > :nth-child(" + itoa(index+1) + ")"
}

func (w *workspace) sectionOf(line *sheet.Line) (chapter, section int, found bool) {
	for c, chapter := range w.chapters {
		for s, section := range chapter.Sections {
			if slices.Contains(section.Lines, line) {
				return c, s, true
			}
		}
	}
	return 0, 0, false
}

// tableOf gives the table that has a line's cell, or else the next of its sheet, or nil.
func (w *workspace) tableOf(line *sheet.Line) *sheet.Line {
	holds := func(content lang.Phrase) bool {
		cell, isLine := content.(sheet.Cell)
		return isLine && cell.Line == line
	}
	for _, table := range slices.Concat(line.Sheet.Lines, slices.Collect(w.Result.Lines())) {
		if table.Role == sheet.RoleTable && slices.ContainsFunc(slices.Concat(table.Table().Rows...), holds) {
			return table
		}
	}
	after := line.Sheet.Lines[slices.Index(line.Sheet.Lines, line)+1:]
	if at := slices.IndexFunc(after, func(l *sheet.Line) bool { return l.Role == sheet.RoleTable }); at >= 0 {
		return after[at]
	}
	return nil
}

// unfold opens the folds round a line. It gives the selectors of what shows it, the most exact first:
// its field, itself, or its cell and the table.
func (r *root) unfold(line *sheet.Line) []string {
	w := r.work
	if inForm(line, sheet.FieldIDs(w.Groups)) && w.finding(line) == nil {
		for _, g := range w.Groups {
			if slices.Contains(sheet.FieldIDs([]sheet.Group{g}), line.Q.ID) {
				w.open["group "+g.Title.In(lang.EN)] = true
			}
		}
		return []string{".field:has(> " + browser.Selector("id", "message-"+line.Q.ID) + ")", ".form"}
	}
	shows := line
	if line.Tabulated && w.finding(line) == nil {
		if table := w.tableOf(line); table != nil {
			shows = table
		}
	}
	c, s, found := w.sectionOf(shows)
	if !found {
		return nil
	}
	chapter, section, list := w.chapters[c], w.chapters[c].Sections[s], join(itoa(c), itoa(s))
	w.open[chapterKey(chapter)], w.open[sectionKey(chapter, section)] = true, true
	selectors := []string{childOf(list, slices.Index(r.shown(section), shows)), browser.Selector(linesAttr, list), ".results"}
	if shows != line {
		cell := selectors[0] + " :is(" + browser.Selector("data-anchor", anchor(line)) + ", " + browser.Selector("data-id", line.ID()) + ")"
		return append([]string{cell}, selectors...)
	}
	return selectors
}
