package docx

import (
	"strconv"

	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/typeset"
)

// cellPadding is a little under that by which the columns were measured, so that rounding never cuts a number in two.
const cellPadding = typeset.CellPadding - 0.3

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
	var total float64
	for _, width := range widths {
		total += width
	}
	w.put(`<w:tbl><w:tblPr>`, when(ruled, `<w:tblStyle w:val="TableGrid"/>`), `<w:tblW w:w="`, twips(total), `" w:type="dxa"/>`,
		flushRight, `<w:tblLayout w:type="fixed"/>`)
	if ruled {
		w.put(cellMargins(cellPadding))
	} else {
		w.put(cellMargins(0))
	}
	w.put(`</w:tblPr>`)
	w.grid(widths)
}

func (m *markup) grid(widths []float64) {
	m.put(`<w:tblGrid>`)
	for _, width := range widths {
		m.put(`<w:gridCol w:w="`, twips(width), `"/>`)
	}
	m.put(`</w:tblGrid>`)
}

func (w *writer) endTable() {
	w.put(`</w:tbl>`)
	w.tableEnd = w.Len()
}

func (m *markup) startRow(properties string) {
	m.put(`<w:tr><w:trPr><w:cantSplit/>`, properties, `</w:trPr>`)
}

func rowHeight(mm float64, rule string) string {
	return `<w:trHeight w:val="` + twips(mm) + `" w:hRule="` + rule + `"/>`
}

func (m *markup) startCell(width float64, properties, align string) {
	m.put(`<w:tc><w:tcPr><w:tcW w:w="`, twips(width), `" w:type="dxa"/>`, properties, `<w:vAlign w:val="`, align, `"/></w:tcPr>`)
}

func across(columns int) string {
	return when(columns > 1, `<w:gridSpan w:val="`+strconv.Itoa(columns)+`"/>`)
}

func (w *writer) table(t doc.Table, p doc.Piece) {
	w.paragraph("TableCaption", t.Caption, placing(p))
	if len(p.Widths) == 0 || len(t.Head)+len(t.Rows) == 0 {
		return
	}
	smaller := when(p.SizePt != w.d.Page.FontSize-2, fontSize(p.SizePt))
	row := func(cells []doc.Text, head, leads bool) {
		w.startRow(when(head, `<w:tblHeader/>`))
		widths, spans := p.Widths, t.Spans(cells)
		if spans {
			widths = []float64{w.d.Page.TextWidth()}
		}
		for column, width := range widths {
			w.startCell(width, when(spans, across(len(p.Widths))), "center")
			w.open("TableText", when(leads, keepNext), when(column == t.Flush && !head && !spans, flushLeft), when(smaller != "", `<w:rPr>`+smaller+`</w:rPr>`))
			if column < len(cells) {
				w.text(cells[column], look{when(column > 0 && column == t.Chosen, bold), smaller})
			}
			w.put(`</w:p></w:tc>`)
		}
		w.put(`</w:tr>`)
	}
	w.startTable(true, p.Widths...)
	if len(t.Head) > 0 {
		row(t.Head, true, true)
	}
	for i, cells := range t.Rows {
		row(cells, false, i < len(t.Rows)-1)
	}
	w.endTable()
}
