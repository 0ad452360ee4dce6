package typeset

import (
	"pryvid/app/note/internal/doc"
	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// Label sets a figure's label whose anchor falls at a point, and gives where its baseline starts and which way it runs.
func (f *Fonts) Label(label drawing.Label, l lang.Lang, em float64, at drawing.Point) (line Line, start, along drawing.Point) {
	line, along = f.Text(label.Text.Spans(l), Style{SizePt: em * doc.PointsPerMM}), drawing.P(1, 0)
	if label.Vertical {
		along = along.Left()
	}
	before := [...]float64{drawing.Start: 0, drawing.Middle: 0.5, drawing.End: 1}[label.Anchor]
	return line, at.Sub(along.Mul(before * line.Width)), along
}
