// Package general builds what stands round the reducer, and draws the drive's general view.
package general

import (
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/catalogs/lang"
)

// Build gives the drive's parts where they stand. The first is the reducer, whose own parts are given.
func Build(d *layout.Drive, reducer []*part.Part) []*part.Part {
	return []*part.Part{{Kind: part.Reducer, Name: lang.T("Редуктор", "Reducer"), Bodies: part.Bodies(reducer)}}
}

// Draw gives the sheets, or says why the drive cannot be drawn.
func Draw(d *layout.Drive, parts []*part.Part, stamp paper.Stamp, title paper.Title) ([]*paper.Sheet, lang.Text) {
	return nil, lang.Text{}
}
