package docx

import (
	"strconv"

	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/raster"
	"pryvid/app/note/internal/typeset"
	"pryvid/calc/drawing"
)

// frame adds a picture of the sheet's frame, with the binding strip or without.
// Page borders cannot stand 20 mm from the edge, and only Word and LibreOffice draw shapes.
func (w *writer) frame(strip bool) part {
	sheet := raster.New(doc.Width, doc.Height, w.fonts)
	box := func(x, y, width, height float64) {
		corners := drawing.Corners(drawing.P(x, y), drawing.P(x+width, y+height))
		for i, from := range corners {
			to := corners[(i+1)%len(corners)]
			square := to.Sub(from).Unit().Mul(doc.ThickLine / 2)
			sheet.Stroke(doc.ThickLine, from.Sub(square), to.Add(square))
		}
	}
	box(doc.FrameLeft, doc.FrameEdge, doc.FrameWidth, doc.Height-2*doc.FrameEdge)
	if strip {
		const captionWidth, blankWidth, em = 5.0, 7.0, 3.0
		caption := func(text string, middle, along drawing.Point) {
			line := w.fonts.Text(plain(text), typeset.Style{SizePt: em * doc.PointsPerMM, Face: typeset.Italic})
			sheet.Text(line, middle.Sub(along.Mul(line.Width/2)), along)
		}
		x, y := doc.FrameLeft-captionWidth-blankWidth, doc.FrameEdge
		for _, cell := range w.d.Strip() {
			box(x, y, captionWidth, cell.Height)
			box(x+captionWidth, y, blankWidth, cell.Height)
			caption(cell.Caption, drawing.P(x+captionWidth/2+em/4, y+cell.Height/2), drawing.P(0, 1))
			y += cell.Height
		}
		copied, format := w.d.UnderFrame()
		caption(copied, drawing.P(doc.FrameLeft+doc.FrameWidth/2, doc.FrameEdge-em), drawing.P(1, 0))
		caption(format, drawing.P(doc.FrameLeft+doc.FrameWidth-20, doc.FrameEdge-em), drawing.P(1, 0))
	}
	picture := part{"image", "media/frame" + strconv.Itoa(len(w.extras)) + ".png", sheet.ClearPNG()}
	w.extras = append(w.extras, picture)
	return picture
}

// behindPage fills a header with its own first picture, as large as the sheet.
func (w *writer) behindPage(m *markup) {
	size := extent(doc.Width, doc.Height)
	m.open("Spacer")
	m.put(`<w:r><w:drawing><wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="251658240"`,
		` behindDoc="1" locked="0" layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>`,
		`<wp:positionH relativeFrom="page"><wp:posOffset>0</wp:posOffset></wp:positionH>`,
		`<wp:positionV relativeFrom="page"><wp:posOffset>0</wp:posOffset></wp:positionV><wp:extent`, size, noEffects, `<wp:wrapNone/>`)
	w.picture(m, relationID(0), size, w.d.Stamp.Document)
	m.put(`</wp:anchor></w:drawing></w:r></w:p>`)
}
