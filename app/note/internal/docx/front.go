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
		w.startRow(`<w:trHeight w:val="` + twips(share*height) + `" w:hRule="atLeast"/>`)
		w.startCell(width, align)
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
	for i, block := range w.d.Assignment {
		if h, ok := block.(doc.Heading); ok {
			w.paragraph("FrontHeading", h.Text)
		} else if p, ok := block.(doc.Paragraph); ok && i == len(w.d.Assignment)-1 {
			w.runningText(p, section)
			return
		} else {
			w.block(block)
		}
	}
	w.paragraph("Spacer", nil, section)
}

func (w *writer) contents() {
	var headings []doc.Heading
	for _, block := range w.d.Body {
		if h, ok := block.(doc.Heading); ok {
			headings = append(headings, h)
		}
	}
	w.open("TOCHeading")
	if w.d.Page.Framed {
		w.stripCaptions(w.markup)
	}
	w.run(w.d.ContentsTitle, "")
	w.put(`</w:p>`)
	// The content control gives the list Word's own "Update table" button.
	w.put(`<w:sdt><w:sdtPr><w:docPartObj><w:docPartGallery w:val="Table of Contents"/><w:docPartUnique/></w:docPartObj></w:sdtPr><w:sdtContent>`)
	for i, h := range headings {
		if !w.d.Lists(h) {
			continue
		}
		w.open("TOC" + strconv.Itoa(h.Level))
		if i == 0 {
			w.startField(`TOC \o "1-`+strconv.Itoa(cmp.Or(w.d.ContentsDepth, 2))+`" \h \z \u`, "")
		}
		w.put(`<w:hyperlink w:anchor="`, bookmark(i), `" w:history="1">`)
		w.run(when(h.Number != "", h.Number+" "), "")
		w.text(h.Text, look{})
		w.put(`<w:r><w:tab/></w:r>`)
		page := w.pageCount
		if i < len(w.headingPages) {
			page = w.headingPages[i]
		}
		w.field("PAGEREF "+bookmark(i)+` \h`, page, "")
		w.put(`</w:hyperlink>`)
		if i == len(headings)-1 {
			w.fieldMark("end", "")
		}
		w.put(`</w:p>`)
	}
	w.put(`</w:sdtContent></w:sdt>`)
}
