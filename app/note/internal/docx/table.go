package docx

import (
	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/typeset"
)

func cellMargins(mm float64) string {
	width := ` w:w="` + twips(mm) + `" w:type="dxa"/>`
	return `<w:tblCellMar><w:left` + width + `<w:right` + width + `</w:tblCellMar>`
}

func (w *writer) afterTable() bool { return w.tableEnd == w.Len() }

// partTables keeps a table from merging with the next, or from ending the document.
func (w *writer) partTables() {
	if w.afterTable() {
		w.paragraph("Spacer", nil)
	}
}

// startTable opens a table at the right margin: a ruled one, or one that only places things.
func (w *writer) startTable(ruled bool, widths ...float64) {
	w.partTables()
	w.ruled = ruled
	var total float64
	for _, width := range widths {
		total += width
	}
	w.put(`<w:tbl><w:tblPr>`, when(ruled, `<w:tblStyle w:val="TableGrid"/>`), `<w:tblW w:w="`, twips(total), `" w:type="dxa"/>`,
		flushRight, `<w:tblLayout w:type="fixed"/>`)
	if ruled {
		w.put(cellMargins(typeset.CellPadding))
	} else {
		w.put(cellMargins(0))
	}
	w.put(`</w:tblPr><w:tblGrid>`)
	for _, width := range widths {
		w.put(`<w:gridCol w:w="`, twips(width), `"/>`)
	}
	w.put(`</w:tblGrid>`)
}

func (w *writer) endTable() {
	w.put(`</w:tbl>`)
	w.tableEnd = w.Len()
}

func (w *writer) startRow(properties string) {
	w.put(`<w:tr><w:trPr><w:cantSplit/>`, properties, `</w:trPr>`)
}

func (w *writer) startCell(width float64, align string) {
	w.put(`<w:tc><w:tcPr><w:tcW w:w="`, twips(width), `" w:type="dxa"/><w:vAlign w:val="`, align, `"/></w:tcPr>`)
}

func (w *writer) table(t doc.Table) {
	// A little is kept in hand, so that rounding never cuts a number in two.
	const slack = 1.02
	usual, room := w.d.Page.FontSize-2, w.d.Page.TextWidth()
	size := w.fonts.TableSize(t, usual, room/slack)
	widths := w.fonts.Columns(t, size*slack, room)
	w.paragraph("TableCaption", t.Caption)
	if len(widths) == 0 {
		return
	}
	var smaller string
	if size != usual {
		smaller = fontSize(size)
	}
	row := func(cells []doc.Text, head, leads bool) {
		w.startRow(when(head, `<w:tblHeader/>`))
		for column, width := range widths {
			w.startCell(width, "center")
			w.open("TableText", when(leads, keepNext), when(column == t.Flush && !head, flushLeft), when(smaller != "", `<w:rPr>`+smaller+`</w:rPr>`))
			if column < len(cells) {
				w.text(cells[column], look{when(column > 0 && column == t.Chosen, bold), smaller})
			}
			w.put(`</w:p></w:tc>`)
		}
		w.put(`</w:tr>`)
	}
	w.startTable(true, widths...)
	if len(t.Head) > 0 {
		row(t.Head, true, true)
	}
	// Word cannot caption a table's continuation, so one that a page can hold is kept whole.
	const rowsOnAPage = 30
	whole, last := len(t.Rows) <= rowsOnAPage, len(t.Rows)-1
	for i, cells := range t.Rows {
		// Of a longer one, neither the first row nor the last stands alone.
		row(cells, false, i < last && (whole || i == 0 || i == last-1))
	}
	w.endTable()
}
