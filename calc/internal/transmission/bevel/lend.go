package bevel

import (
	"pryvid/calc/drawing"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Sketch draws the pair of another method, whose sizes and forces have this one's ids.
func Sketch(s *sheet.Sheet) (caption lang.Text, draw func() *drawing.Drawing) {
	return figureCaption, func() *drawing.Drawing { return sketch(s) }
}
