// Package assembly draws the reducer's assembly drawing.
package assembly

import (
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// Draw gives the sheets, or says why the reducer cannot be drawn.
func Draw(d *layout.Drive, parts []*part.Part, stamp paper.Stamp, title paper.Title) ([]*paper.Sheet, lang.Text) {
	view := solid.View{Right: solid.Y, Up: solid.X.Times(-1), Cuts: []solid.Cut{{Through: solid.V(0, 0, d.Housing.Split)}}}
	f := paper.NewFigure(0.5, stamp.Lang)
	f.Show(view.Draw(part.Bodies(parts)...), paper.Plain)
	title.Scale = f.Scale
	s := paper.NewSheet(paper.A1, stamp, title)
	s.Fit(s.Middle(), f.Marks())
	return []*paper.Sheet{s}, lang.Text{}
}
