package compose

import (
	"pryvid/app/note/internal/doc"
	"pryvid/calc/drawings"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// appendix is the letter of the ith appendix. DSTU 3008 skips some of the alphabet.
func (c *composer) appendix(i int) lang.Plain {
	return lang.Plain([]rune(c.s("АБВГДЕЖИК", "ABCDEFGHJ"))[i])
}

// specifications are the drawings' own, an appendix each.
func (c *composer) specifications() {
	for i, list := range c.lists {
		letter := c.appendix(i)
		c.add(doc.Heading{Level: 1, Text: lang.T("Додаток {0}. Специфікація: {1}", "Appendix {0}. Specification: {1}").With(letter, lowered{list.Name}).Spans(c.lang)})
		table := c.captioned(letter+".1", lang.Join(" ", list.Name, lang.Plain(list.Designation)), list.Table)
		table.Flush = drawings.NameColumn
		c.add(table)
	}
}

// captioned sets a table under its number and title.
func (c *composer) captioned(number lang.Plain, title lang.Phrase, source sheet.Table) doc.Table {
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
