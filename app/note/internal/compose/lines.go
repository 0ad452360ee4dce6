package compose

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"pryvid/app/note/internal/doc"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// section writes a subsection. One that is alone in its section is not numbered.
func (c *composer) section(section sheet.Section, numbered bool) {
	lines := slices.DeleteFunc(slices.Clone(section.Lines), silent)
	if len(lines) == 0 {
		return
	}
	if !numbered && !section.Title.Empty() {
		c.lead(lang.T("{0}.", "{0}.").With(section.Title))
	} else if !section.Title.Empty() {
		c.add(doc.Heading{Level: 2, Number: c.next(&c.sections), Text: section.Title.Spans(c.lang)})
	}
	for len(lines) > 0 {
		count := max(1, alike(lines))
		if count > 1 {
			c.run(lines[:count])
		} else {
			c.line(lines[0])
		}
		lines = lines[count:]
	}
}

// alike counts the leading givens, or picks with nothing to explain, which read better as a list.
func alike(lines []*sheet.Line) int {
	for i, line := range lines {
		plain := line.Role == sheet.RoleGiven || line.Role == sheet.RolePick && line.Formula == nil && line.Note.Empty() && line.Caution().Empty()
		if !plain || line.Role != lines[0].Role {
			return i
		}
	}
	return len(lines)
}

func (c *composer) run(lines []*sheet.Line) {
	if lines[0].Role == sheet.RoleGiven {
		c.lead(lang.T("Для розрахунку маємо:", "The calculation starts from:"))
	} else {
		c.lead(lang.T("Приймаємо такі значення:", "We take the following:"))
	}
	items := make([]lang.Phrase, len(lines))
	for i, line := range lines {
		items[i] = lang.Join("", c.named(line), c.provenance(line, line.Kind != sheet.NumberKind || i > 0 && tableOf(line) == tableOf(lines[i-1])))
	}
	c.list(items)
}

func (c *composer) line(line *sheet.Line) {
	switch {
	case line.Role == sheet.RoleProse, line.Role == sheet.RoleWarning:
		c.paragraph(doc.Body, line.Note)
	case line.Role == sheet.RoleTable:
		c.table(line)
	case line.Role == sheet.RoleFigure:
		c.figure(line)
	case line.Role == sheet.RoleEquation:
		c.equation(line)
	case line.Judges():
		c.check(line)
	case line.Formula != nil:
		c.step(line)
	case line.Role == sheet.RolePick && line.Kind != sheet.NumberKind:
		c.pick(lang.T("Приймаємо: {0}{1}.", "We take: {0}{1}.").With(c.named(line), c.provenance(line, true)), line)
	case line.Role == sheet.RolePick:
		// A symbol that has a sentence of its own needs no legend after it.
		c.explained[meaning(line)] = true
		c.pick(lang.T("{0}: приймаємо {1}{2}.", "{0}: we take {1}{2}.").With(lang.Capital(line.Q.Name), line.Statement(), c.provenance(line, false)), line)
	default:
		c.say("{0}.", "{0}.", lang.Capital(c.named(line)))
	}
}

// pick follows the sentence that takes a value with its reason.
func (c *composer) pick(taking lang.Text, line *sheet.Line) {
	sentences := slices.DeleteFunc([]lang.Text{taking, line.Note, line.Caution()}, lang.Text.Empty)
	if len(sentences) == 0 {
		return
	}
	all := sentences[0]
	for _, sentence := range sentences[1:] {
		all = lang.Join(" ", all, sentence)
	}
	c.paragraph(doc.Body, all)
}

// named is a line with its name: "модуль m = 2 мм", or "тип зубців — косі".
func (c *composer) named(line *sheet.Line) lang.Text {
	if line.Kind == sheet.FlagKind && line.On() {
		return line.Q.Name
	}
	separator := c.beforeSymbol(line.Q.Name)
	if line.Q.Symbol == "" || line.Kind != sheet.NumberKind {
		separator = "\u00a0— "
	}
	if line.Q.Shape == sheet.Grid {
		var columns []lang.Phrase
		for _, column := range line.Q.Columns {
			columns = append(columns, sheet.WithUnit(column.Label(), column))
		}
		return lang.T("{0} ({1}): {2}", "{0} ({1}): {2}").With(line.Q.Name, lang.Join("; ", columns...), line.Cell())
	}
	return lang.Join(separator, line.Q.Name, line.Statement())
}

// beforeSymbol parts a name from its symbol. A space would run "на валу 1" into "n₁", and "осі y" into "R".
func (c *composer) beforeSymbol(name lang.Text) string {
	words := strings.Fields(strings.TrimSuffix(name.In(c.lang), "*"))
	last := words[len(words)-1]
	if end, _ := utf8.DecodeLastRuneInString(last); unicode.IsDigit(end) || utf8.RuneCountInString(last) == 1 || last == "xy" || last == "xz" {
		return ": "
	}
	// «Момент, потрібний для пуску» closes its clause.
	if strings.Contains(name.In(c.lang), ", ") && !strings.HasSuffix(last, ",") {
		return ", "
	}
	return " "
}

// tableOf is the ID of the table that a pick was read from, unless a pin has put another value in its place.
func tableOf(line *sheet.Line) string {
	if p := line.Pick; p != nil && p.Reading.Row != nil && (line.Equal(p.Auto) || line.Kind == sheet.TextKind && p.Reading.Row.Text(p.Reading.Column) == line.Text) {
		return p.Reading.Row.Table.ID
	}
	return ""
}

// provenance names a pick's table and cites its source; briefly, only the latter.
func (c *composer) provenance(line *sheet.Line, briefly bool) lang.Text {
	if tableOf(line) == "" {
		if span := line.Recommended(); !span.Empty() && line.Caution().Empty() && line.Note.Empty() {
			return lang.T(" (рекомендовано {0})", " (the recommended range is {0})").With(span)
		}
		return lang.Text{}
	}
	table := line.Pick.Reading.Row.Table
	if briefly {
		return lang.T("\u00a0{0}", "\u00a0{0}").With(c.cite(line.Pick.Reading.Row))
	}
	return lang.T(" за таблицею «{0}»\u00a0{1}", " from the table “{0}”\u00a0{1}").With(table.Title, c.cite(line.Pick.Reading.Row))
}

func (c *composer) table(line *sheet.Line) { c.grid(line.Note, line.Table()) }

func (c *composer) grid(caption lang.Text, source sheet.Table) {
	number := lang.Plain(c.next(&c.tables))
	c.lead(lang.T("{0} наведено в таблиці\u00a0{1}.", "Table\u00a0{1} gives the {2}.").With(lang.Capital(bare{object{caption}}), number, bare{caption}))
	table := c.captioned(number, caption, source)
	if !slices.ContainsFunc(table.Rows, func(row []doc.Text) bool { return strings.ContainsFunc(doc.Plain(row[0]), unicode.IsLetter) }) {
		table = ofNumbers(table)
	}
	c.add(table)
}

// ofNumbers centres a table that has numbers for its rows' names, and sets a long narrow one in two halves side by side.
func ofNumbers(t doc.Table) doc.Table {
	const mostColumns, fewestRows = 6, 16
	if t.Flush = doc.NoColumn; len(t.Head) > mostColumns || len(t.Rows) < fewestRows {
		return t
	}
	half := (len(t.Rows) + 1) / 2
	rows := append(slices.Clip(t.Rows), make([]doc.Text, len(t.Head)))
	t.Head, t.Rows = slices.Concat(t.Head, t.Head), nil
	for i := range half {
		t.Rows = append(t.Rows, slices.Concat(rows[i], rows[half+i]))
	}
	return t
}

func (c *composer) figure(line *sheet.Line) {
	number := lang.Plain(c.next(&c.figures))
	c.lead(lang.T("На рисунку\u00a0{1} показано {0}.", "Figure\u00a0{1} shows the {0}.").With(bare{object{line.Note}}, number))
	c.add(doc.Figure{Drawing: line.Draw(), Caption: lang.T("Рисунок {0} – {1}", "Figure {0} – {1}").With(number, line.Note).Spans(c.lang)})
}
