package docx

import (
	"strconv"

	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/raster"
)

func (w *writer) piece(p doc.Piece) {
	switch b := p.Block.(type) {
	case doc.Heading:
		w.heading(b, placing(p))
	case doc.Paragraph:
		w.runningText(b, p, "")
	case doc.Formula:
		w.formula(b, p)
	case doc.Table:
		w.table(b, p)
	case doc.Figure:
		w.figure(b, p)
	}
}

// placing gives the properties that put a piece's first paragraph where the paging has it.
func placing(p doc.Piece) string {
	return when(p.OpensPage, newPage) + `<w:spacing w:before="` + twips(p.Gap) + `"/>`
}

func bookmark(heading int) string { return "_Toc" + strconv.Itoa(900000001+heading) }

func (w *writer) heading(h doc.Heading, place string) {
	if h.Number == "" || h.Appendix {
		w.open("UnnumberedHeading", place)
	} else {
		w.open("Heading"+strconv.Itoa(h.Level), place)
	}
	id := strconv.Itoa(w.bookmarks)
	w.put(`<w:bookmarkStart w:id="`, id, `" w:name="`, bookmark(w.bookmarks), `"/>`)
	if h.Appendix {
		w.run(h.Number+" ", "")
		w.put(`<w:r><w:br/></w:r>`)
	}
	w.text(h.Text, look{weight: when(h.Appendix, `<w:caps w:val="0"/>`)})
	w.put(`<w:bookmarkEnd w:id="`, id, `"/></w:p>`)
	w.bookmarks++
}

var styleIDs = [...]string{doc.Body: "BodyText", doc.Legend: "Legend", doc.Item: "Item", doc.Failure: "Failure"}

// runningText takes the properties of the section that the paragraph ends, or "".
func (w *writer) runningText(text doc.Paragraph, p doc.Piece, section string) {
	w.paragraph(styleIDs[text.Style], text.Text, when(text.Leads, keepNext), when(p.OpensPage || p.Gap > 0.01, placing(p)), section)
}

func (w *writer) nextDrawing() string {
	w.drawings++
	return strconv.Itoa(w.drawings)
}

func extent(width, height float64) string {
	return ` cx="` + emu(width) + `" cy="` + emu(height) + `"/>`
}

const noEffects = `<wp:effectExtent l="0" t="0" r="0" b="0"/>`

// picture writes what an inline picture and an anchored one both end with.
func (w *writer) picture(m *markup, relation, size, description string) {
	id := w.nextDrawing()
	m.put(`<wp:docPr id="`, id, `" name="Picture `, id, `" descr="`)
	m.escape(description)
	m.put(`"/><wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>`,
		`<a:graphic><a:graphicData uri="`, picturesURI, `"><pic:pic><pic:nvPicPr><pic:cNvPr id="0" name="Picture `, id, `"/><pic:cNvPicPr/></pic:nvPicPr>`,
		`<pic:blipFill><a:blip r:embed="`, relation, `"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>`,
		`<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext`, size, `</a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic>`)
}

func (w *writer) figure(f doc.Figure, p doc.Piece) {
	if p.Height == 0 {
		w.paragraph("Caption", f.Caption, placing(p))
		return
	}
	bounds := f.Drawing.Bounds(w.d.Lang)
	size := extent(p.Height*bounds.Width()/bounds.Height(), p.Height)
	image := w.attach("image", "media/image"+strconv.Itoa(len(w.parts))+".png", raster.Figure(f.Drawing, w.d.Lang, p.Height, w.fonts).PNG())
	w.open("Figure", placing(p))
	w.put(`<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent`, size, noEffects)
	w.picture(w.markup, image, size, doc.Plain(f.Caption))
	w.put(`</wp:inline></w:drawing></w:r></w:p>`)
	w.paragraph("Caption", f.Caption)
}
