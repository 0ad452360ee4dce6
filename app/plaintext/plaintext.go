// Package plaintext writes a worked project as text for a terminal.
package plaintext

import (
	"strings"
	"unicode/utf8"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Steps writes every line of a result, and the verdict last.
func Steps(r *sheet.Result, l lang.Lang) string { return StepsWith(r, l) }

// Titled is a table under a heading.
type Titled struct {
	Title lang.Text
	Table sheet.Table
}

// StepsWith is Steps with more tables before the verdict.
func StepsWith(r *sheet.Result, l lang.Lang, tables ...Titled) string {
	w := writer{lang: l, result: r}
	if book := r.Line(project.Book.ID); book != nil {
		w.say("", lang.T("Методика: {0}.", "Method: {0}.").With(book.Cell()))
	}
	for _, chapter := range r.Chapters() {
		w.heading(chapter.Title, "=")
		for _, section := range chapter.Sections {
			if !section.Title.Empty() {
				w.heading(section.Title, "-")
			}
			for _, line := range section.Lines {
				w.line(line)
			}
		}
	}
	for _, t := range tables {
		w.heading(t.Title, "=")
		w.text.WriteString(Table(t.Table, l))
	}
	w.heading(r.Conclusion(), "=")
	w.unmet()
	return strings.TrimPrefix(w.text.String(), "\n")
}

// unmet names all that a conclusion counts.
func (w *writer) unmet() {
	for _, line := range append(w.result.Where((*sheet.Line).Failed), w.result.Where((*sheet.Line).Unheeded)...) {
		lead := ""
		if line.Unheeded() {
			lead = "! "
		}
		w.say(lead, lang.T("{0} ({1}): {2}. {3}", "{0} ({1}): {2}. {3}").With(lang.Capital(line.Q.Name), lang.Plain(line.ID()), line.Outcome(), line.Remedy()))
	}
	for _, line := range w.result.Warned() {
		w.say("! ", lang.Join(". ", lang.Capital(line.Sheet.Subject()), line.Warning()))
	}
	for _, id := range w.result.Unused() {
		w.say("! ", lang.Join(": ", lang.Plain(id), sheet.UnusedNotice))
	}
}

type writer struct {
	text   strings.Builder
	lang   lang.Lang
	result *sheet.Result
}

func (w *writer) say(lead string, p lang.Phrase) {
	if text := lang.String(p, w.lang); text != "" {
		w.text.WriteString(lead + strings.ReplaceAll(text, "\u00a0", " ") + "\n")
	}
}

func (w *writer) heading(title lang.Text, rule string) {
	w.say("\n", title)
	w.say("", lang.Plain(strings.Repeat(rule, utf8.RuneCountInString(title.In(w.lang)))))
}

const indent = "    "

func (w *writer) line(line *sheet.Line) {
	switch {
	case line.Tabulated, line.Role == sheet.RoleFigure:
	case line.Role == sheet.RoleTable:
		w.say("", line.Note)
		w.text.WriteString(Table(line.Table(), w.lang))
		w.say(indent+"* ", w.result.Remark(line))
	case line.Role == sheet.RoleWarning:
		w.say("! ", line.Note)
	case line.Role == sheet.RoleProse:
		w.say("", line.Note)
	case line.Role == sheet.RoleEquation:
		w.say("", line.Note)
		w.say(indent, lang.Plain(line.Working(w.lang).Formula.String()))
	case line.Judges():
		w.verdict(line)
	default:
		w.value(line)
	}
}

func (w *writer) name(line *sheet.Line) {
	name := lang.T("{0} [{1}]", "{0} [{1}]").With(lang.Capital(line.Q.Name), lang.Plain(line.ID()))
	if line.Own() {
		name = lang.Join(" — ", name, sheet.OwnNotice)
	}
	w.say("", name)
}

func (w *writer) verdict(line *sheet.Line) {
	w.name(line)
	working := line.Working(w.lang)
	w.say(indent, lang.Join("", lang.Plain(working.Formula.String()+": "+working.Result.String()+" — "), line.Outcome()))
	w.say(indent, working.Branch)
	if !line.On() {
		w.say(indent+"! ", line.Remedy())
	}
	if line.Recalled() {
		w.say(indent+"? ", sheet.RecalledNotice)
	}
}

func (w *writer) working(line *sheet.Line) {
	working := line.Working(w.lang)
	w.say(indent, lang.Plain(sheet.Chain(working.Symbol, working.Formula, working.Numbers, working.Result).String()))
	w.say(indent, working.Branch)
}

func (w *writer) value(line *sheet.Line) {
	w.name(line)
	if line.Formula != nil {
		w.working(line)
	}
	switch {
	case line.Pinned():
		w.say(indent, lang.T("закріплено: {0}", "pinned: {0}").With(line.Statement()))
	case line.Role == sheet.RolePick && (line.Formula == nil || line.Rounded()):
		w.say(indent, lang.T("приймаємо {0}", "we take {0}").With(line.Statement()))
	case line.Formula == nil:
		w.say(indent, line.Statement())
	}
	w.say(indent, line.Note)
	w.say(indent+"! ", line.Caution())
	if line.Recalled() {
		w.say(indent+"? ", sheet.RecalledNotice)
	}
	w.say(indent+"* ", w.result.Remark(line))
}

// Table writes a table in aligned columns.
func Table(table sheet.Table, l lang.Lang) string {
	widths := make([]int, len(table.Head))
	var rows [][]string
	for _, row := range append([][]lang.Phrase{table.Head}, table.Rows...) {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = strings.ReplaceAll(lang.String(cell, l), "\u00a0", " ")
			widths[i] = max(widths[i], utf8.RuneCountInString(cells[i]))
		}
		rows = append(rows, cells)
	}
	var text strings.Builder
	for _, cells := range rows {
		for i, cell := range cells {
			cells[i] = cell + strings.Repeat(" ", widths[i]-utf8.RuneCountInString(cell))
		}
		text.WriteString(indent + strings.TrimRight(strings.Join(cells, "  "), " ") + "\n")
	}
	return text.String()
}
