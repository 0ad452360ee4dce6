package docx

import (
	"cmp"
	"strconv"

	"pryvid/app/note/internal/doc"
)

// titlePage is a table with a row for each group, so that a long line moves nothing else.
func (w *writer) titlePage() {
	page, title := w.d.Page, w.d.Title
	width, height := page.TextWidth(), doc.Height-page.Top-page.Bottom
	group := func(share float64, align string, lines []doc.TitleLine, properties string) {
		w.startRow(rowHeight(share*height, "atLeast"))
		w.startCell(width, "", align)
		if len(lines) == 0 {
			w.paragraph("TitlePage", nil)
		}
		for _, line := range lines {
			if line.Large {
				w.paragraph("Title", plain(line.Text), properties)
			} else {
				w.paragraph("TitlePage", plain(line.Text), properties)
			}
		}
		w.put(`</w:tc></w:tr>`)
	}
	signatures := make([]doc.TitleLine, len(title.Signatures))
	for i, text := range title.Signatures {
		signatures[i].Text = text
	}
	w.startTable(false, width)
	group(0.22, "top", title.Top, "")
	group(0.40, "center", title.Middle, "")
	group(0.26, "top", signatures, `<w:ind w:left="`+twips(width/2)+`"/>`+flushLeft)
	group(0.10, "bottom", title.Foot, "")
	w.endTable()
}

// assignment ends the first section within its last paragraph, as an empty one could spill onto a page of its own.
func (w *writer) assignment(section string) {
	for i, piece := range w.paging.Assignment {
		if h, ok := piece.Block.(doc.Heading); ok {
			w.paragraph("FrontHeading", h.Text)
		} else if p, ok := piece.Block.(doc.Paragraph); ok && i == len(w.paging.Assignment)-1 {
			w.runningText(p, piece, section)
			return
		} else {
			w.piece(piece)
		}
	}
	w.paragraph("Spacer", nil, section)
}

func (w *writer) contents() {
	w.paragraph("TOCHeading", plain(w.d.ContentsTitle))
	// The content control gives the list Word's own "Update table" button.
	w.put(`<w:sdt><w:sdtPr><w:docPartObj><w:docPartGallery w:val="Table of Contents"/><w:docPartUnique/></w:docPartObj></w:sdtPr><w:sdtContent>`)
	last := len(w.paging.Contents) - 1
	for last > 0 && !w.d.Lists(w.paging.Contents[last].Heading) {
		last--
	}
	for i, h := range w.paging.Contents {
		if !w.d.Lists(h.Heading) {
			continue
		}
		w.open("TOC"+strconv.Itoa(h.Level), when(h.OpensPage, newPage))
		if i == 0 {
			w.startField(`TOC \o "1-`+strconv.Itoa(cmp.Or(w.d.ContentsDepth, 2))+`" \h \z \u`, "")
		}
		w.put(`<w:hyperlink w:anchor="`, bookmark(i), `" w:history="1">`)
		w.run(when(h.Number != "", h.Number+" "), "")
		w.text(h.Text, look{})
		w.put(`<w:r><w:tab/></w:r>`)
		w.field("PAGEREF "+bookmark(i)+` \h`, h.Page, "")
		w.put(`</w:hyperlink>`)
		if i == last {
			w.fieldMark("end", "")
		}
		w.put(`</w:p>`)
	}
	w.put(`</w:sdtContent></w:sdt>`)
}
