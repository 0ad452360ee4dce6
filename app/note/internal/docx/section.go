package docx

import (
	"strconv"

	"pryvid/app/note/internal/doc"
)

// margin attaches a "header" or a "footer" for the "first" page of a section or
// by "default", and gives the section's reference to it.
func (w *writer) margin(kind, pages string, fill func(m *markup)) string {
	root := "w:hdr"
	if kind == "footer" {
		root = "w:ftr"
	}
	m := newPart(root)
	fill(m)
	m.put(`</`, root, `>`)
	id := w.attach(kind, kind+strconv.Itoa(len(w.parts))+".xml", m.Bytes())
	return `<w:` + kind + `Reference w:type="` + pages + `" r:id="` + id + `"/>`
}

// framed attaches a header that lays a picture of the frame behind the page.
func (w *writer) framed(pages string, frame part) string {
	reference := w.margin("header", pages, w.behindPage)
	header := w.parts[len(w.parts)-1].name
	w.extras = append(w.extras, part{name: "_rels/" + header + ".rels", content: []byte(relationsRoot + frame.relation(0) + `</Relationships>`)})
	return reference
}

func blank(m *markup) { m.paragraph("Spacer", nil) }

func (w *writer) section(references, last string) string {
	p := w.d.Page
	// The page number needs about 7 mm above the text.
	header := min(10, p.Top-7)
	return `<w:sectPr>` + references + `<w:type w:val="nextPage"/><w:pgSz w:w="` + twips(doc.Width) + `" w:h="` + twips(doc.Height) + `"/>` +
		`<w:pgMar w:top="` + twips(p.Top) + `" w:right="` + twips(p.Right) + `" w:bottom="` + twips(p.Floor()) + `" w:left="` + twips(p.Left) +
		`" w:header="` + twips(header) + `" w:footer="` + twips(doc.FrameEdge-spacerHeight) + `" w:gutter="0"/>` + last + `</w:sectPr>`
}

// frontSection has the title page and the assignment.
func (w *writer) frontSection() string {
	if !w.d.Page.Framed {
		return w.section(w.margin("header", "default", blank), "")
	}
	return w.section(w.framed("default", w.frame(false))+w.margin("footer", "default", blank), "")
}

// mainSection starts with the contents.
func (w *writer) mainSection() string {
	if !w.d.Page.Framed {
		return w.section(w.margin("header", "default", func(m *markup) {
			m.open("Header")
			m.field("PAGE", w.paging.ContentsPage, "")
			m.put(`</w:p>`)
		}), "")
	}
	frame := w.frame(true)
	return w.section(w.framed("default", frame)+w.margin("footer", "default", w.titleBlock(w.d.Form2a()))+
		w.framed("first", frame)+w.margin("footer", "first", w.titleBlock(w.d.Form2())), `<w:titlePg/>`)
}
