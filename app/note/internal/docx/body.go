package docx

import (
	"strconv"

	"pryvid/app/figure"
	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/typeset"
)

func (w *writer) block(block doc.Block) {
	switch b := block.(type) {
	case doc.Heading:
		w.heading(b)
	case doc.Paragraph:
		w.runningText(b, "")
	case doc.Formula:
		w.formula(b)
	case doc.Table:
		w.table(b)
	case doc.Figure:
		w.figure(b)
	}
}

func bookmark(heading int) string { return "_Toc" + strconv.Itoa(900000001+heading) }

func (w *writer) heading(h doc.Heading) {
	if h.Number == "" || h.Appendix {
		w.open("UnnumberedHeading")
	} else {
		w.open("Heading" + strconv.Itoa(h.Level))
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
func (w *writer) runningText(p doc.Paragraph, section string) {
	var gap string
	if w.ruled && w.afterTable() {
		gap = `<w:spacing w:before="` + twips(blockGap) + `"/>`
	}
	w.paragraph(styleIDs[p.Style], p.Text, when(p.Leads, keepNext), gap, section)
}

func (w *writer) advance(c rune, slanted bool) float64 {
	font := &w.fonts[typeset.Regular]
	if slanted {
		font = &w.fonts[typeset.Italic]
	}
	glyph, _ := font.Glyph(c)
	return font.Advance(glyph)
}

func (w *writer) nextDrawing() string {
	w.drawings++
	return strconv.Itoa(w.drawings)
}

func extent(width, height float64) string {
	return ` cx="` + emu(width) + `" cy="` + emu(height) + `"/>`
}

const (
	noEffects = `<wp:effectExtent l="0" t="0" r="0" b="0"/>`
	rectangle = `<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>`
)

func transform(size string) string { return `<a:xfrm><a:off x="0" y="0"/><a:ext` + size + `</a:xfrm>` }

func (w *writer) figure(f doc.Figure) {
	id, size := w.nextDrawing(), extent(w.d.Page.FigureSize(f, w.d.Lang))
	name := "image" + id + ".emf"
	image := w.attach("image", "media/"+name, figure.EMF(f.Drawing, w.d.Lang, w.advance))
	w.open("Figure")
	w.put(`<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent`, size, noEffects, `<wp:docPr id="`, id, `" name="Figure `, id, `" descr="`)
	w.escape(doc.Plain(f.Caption))
	w.put(`"/><wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>`,
		`<a:graphic><a:graphicData uri="`, picturesURI, `"><pic:pic><pic:nvPicPr><pic:cNvPr id="0" name="`, name, `"/><pic:cNvPicPr/></pic:nvPicPr>`,
		`<pic:blipFill><a:blip r:embed="`, image, `"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>`,
		`<pic:spPr>`, transform(size), rectangle, `</pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>`)
	w.paragraph("Caption", f.Caption)
}
