package compose

import (
	"pryvid/app/internal/recalled"
	"pryvid/app/note/internal/doc"
	"pryvid/app/note/settings"
	"pryvid/calc/drawings"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// appendix is tables under a letter.
type appendix struct {
	letter lang.Plain
	title  lang.Text
	tables []doc.Table
}

// planAppendices gives the drawings' specifications, and last the recalled values.
func (c *composer) planAppendices(lists []drawings.List) {
	for _, list := range lists {
		if !list.Title.Empty() {
			c.openAppendix(list.Title)
		}
		for i, row := range list.Rows {
			if heading := lang.String(row[0], c.lang) == ""; heading {
				list.Rows[i] = row[drawings.NameColumn:][:1]
			}
		}
		c.appendTable(lang.Join(" ", list.Name, lang.Plain(list.Designation)), list.Table, drawings.NameColumn)
	}
	groups := recalled.Of(c.result)
	if groups == nil || !c.settings.Value(settings.Marks).On() {
		return
	}
	table := sheet.Table{Head: []lang.Phrase{lang.T("Величина", "Quantity"), lang.T("Що звірити", "What to check")}}
	for _, group := range groups {
		if len(groups) > 1 {
			table.Rows = append(table.Rows, []lang.Phrase{group.Title})
		}
		for _, entry := range group.Entries {
			table.Rows = append(table.Rows, []lang.Phrase{lang.Capital(entry.Name()), entry.Value()})
		}
	}
	c.openAppendix(lang.T("Довідкові значення", "Reference values"))
	c.appendTable(recalled.Title, table, 0)
}

// openAppendix takes the next letter. DSTU 3008 skips some of the alphabet.
func (c *composer) openAppendix(title lang.Text) {
	c.appendices = append(c.appendices, appendix{letter: lang.Plain([]rune(c.s("АБВГДЕЖ", "ABCDEFG"))[len(c.appendices)]), title: title})
}

func (c *composer) appendTable(caption lang.Text, source sheet.Table, flush int) {
	last := &c.appendices[len(c.appendices)-1]
	table := c.captioned(lang.Join(".", last.letter, lang.Exact(len(last.tables)+1)), caption, source)
	table.Flush = flush
	last.tables = append(last.tables, table)
}

// pointToAppendices is the text's reference to them.
func (c *composer) pointToAppendices() {
	var each []lang.Phrase
	for _, a := range c.appendices {
		each = append(each, lang.T("{0} (додаток\u00a0{1})", "{0} (appendix\u00a0{1})").With(lowered{a.title}, a.letter))
	}
	if each != nil {
		c.say("Записку доповнюють {0}.", "Appended are: {0}.", lang.Join(", ", each...))
	}
}

func (c *composer) writeAppendices() {
	for _, a := range c.appendices {
		c.add(doc.Heading{Level: 1, Appendix: true, Number: lang.T("Додаток {0}", "Appendix {0}").With(a.letter).In(c.lang), Text: a.title.Spans(c.lang)})
		for _, table := range a.tables {
			c.add(table)
		}
	}
}

// captioned sets a table under its number and title.
func (c *composer) captioned(number, title lang.Phrase, source sheet.Table) doc.Table {
	cells := func(row []lang.Phrase) []doc.Text {
		texts := make([]doc.Text, len(row))
		for i, cell := range row {
			texts[i] = cell.Spans(c.lang)
		}
		return texts
	}
	table := doc.Table{
		Caption:   lang.T("Таблиця {0} – {1}", "Table {0} – {1}").With(number, title).Spans(c.lang),
		Continued: lang.T("Продовження таблиці {0}", "Table {0}, continued").With(number).In(c.lang),
		Ended:     lang.T("Кінець таблиці {0}", "Table {0}, concluded").With(number).In(c.lang),
		Head:      cells(source.Head), Chosen: source.Chosen,
	}
	for _, row := range source.Rows {
		table.Rows = append(table.Rows, cells(row))
	}
	return table
}
