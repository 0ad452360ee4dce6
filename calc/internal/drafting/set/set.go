// Package set makes all of a drive's drawings.
package set

import (
	"slices"
	"strconv"

	"pryvid/calc/internal/drafting/assembly"
	"pryvid/calc/internal/drafting/casing"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/shafts"
	"pryvid/calc/internal/drafting/units"
	"pryvid/calc/internal/drafting/wheels"
	"pryvid/catalogs/lang"
)

// Set is the sheets in the order in which they are handed in.
type Set struct {
	Sheets []*paper.Sheet
	// Notices say what could not be drawn, and why.
	Notices []lang.Text
}

// ReducerParts builds all that the reducer is made of.
func ReducerParts(d *layout.Drive) []*part.Part {
	return slices.Concat(casing.Build(d), shafts.Build(d), wheels.Build(d), units.Build(d))
}

// Make draws the set. It tells progress the share that is done.
func Make(d *layout.Drive, stamp paper.Stamp, progress func(done float64)) (s Set) {
	parts := ReducerParts(d)
	sheets, notice := assembly.Draw(d, parts, stamp, paper.Title{
		Purpose: paper.Assembly, Designation: stamp.Prefix + ".01.00.000 СК", Name: lang.T("Редуктор", "Reducer"), Document: lang.T("Складальний кресленик", "Assembly drawing"),
	})
	if s.Sheets = sheets; !notice.Empty() {
		s.Notices = append(s.Notices, notice)
	}
	for i, p := range parts {
		if progress(float64(i) / float64(len(parts))); p.Draw != nil {
			title := paper.Title{Purpose: paper.Part, Designation: stamp.Prefix + ".01.00.0" + strconv.Itoa(10+i), Name: p.Name, Material: p.Material.Name, Mass: p.Mass()}
			s.Sheets = append(s.Sheets, p.Draw(part.Order{Stamp: stamp, Title: title, Mate: func(int) string { return title.Designation }}))
		}
	}
	return s
}
