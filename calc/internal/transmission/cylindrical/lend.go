package cylindrical

import (
	"pryvid/calc/drawing"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// SketchSpur draws the spur pair of another method, whose sizes and forces have this one's ids.
func SketchSpur(s *sheet.Sheet) (caption lang.Text, draw func() *drawing.Drawing) {
	for _, q := range []*sheet.Quantity{helix, axial, teethKind} {
		s.Bind(q.ID, &sheet.Line{Sheet: s, Q: q, Value: sheet.Number(0)})
	}
	return figureCaption, func() *drawing.Drawing { return sketch(s) }
}
