// Package drawings makes a project's framed sheets: a drive's assembly, specification, parts and general view,
// or an engine's diagrams and sketches.
package drawings

import (
	"pryvid/calc/internal/drafting/album"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/set"
	"pryvid/calc/sheet"
)

type (
	// Set is the sheets in the order in which they are handed in.
	Set = set.Set
	// Stamp is what all their title blocks say.
	Stamp = paper.Stamp
	// Codes follow the designations of documents.
	Codes = set.Codes
	// Sheet is a framed sheet.
	Sheet = paper.Sheet
	// Marks are all that is drawn.
	Marks = paper.Marks
	// Pen is a kind of line.
	Pen = paper.Pen
	// Text is a line of lettering.
	Text = paper.Text
	// Dimension knows what it measures.
	Dimension = paper.Dimension
	// Stroke is lines of one pen.
	Stroke = paper.Stroke
	// Hatch is a region in a pattern.
	Hatch = paper.Hatch
	// Path is edges, or the region inside them.
	Path = plane.Path
	// Edge is a straight line or an arc.
	Edge = plane.Edge
)

// The lettering: how far it leans for each unit of height, and a capital's share of the font's em.
const (
	Slant     = paper.Slant
	CapHeight = paper.CapHeight
)

// The pens. Hatching is Thin.
const (
	Thick   = paper.Thick
	Thin    = paper.Thin
	Chain   = paper.Chain
	Phantom = paper.Phantom
	Dashed  = paper.Dashed
	Heavy   = paper.Heavy
	Faint   = paper.Faint
)

// The kinds of Dimension.
const (
	Linear  = paper.Linear
	Radial  = paper.Radial
	Angular = paper.Angular
)

// Specification is the purpose of a sheet that lists a product's parts.
const Specification = paper.Specification

// A4 is the smallest format.
var A4 = paper.A4

// Make draws all the sheets of a result; one that has no model has none. Progress, unless nil, is told the share that is done.
func Make(result *sheet.Result, stamp Stamp, codes Codes, progress func(done float64)) Set {
	if progress == nil {
		progress = func(float64) {}
	}
	switch model := result.Model().(type) {
	case *layout.Drive:
		return set.Make(model, stamp, codes, progress)
	case *layout.Album:
		sheets, notices := album.Make(model.Name, model.Leaves(result), stamp)
		progress(1)
		return Set{Sheets: sheets, Notices: notices}
	}
	return Set{}
}
