package stage

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Sort is the kind of an open drive.
type Sort uint8

// The sorts. A friction drive is not sized.
const (
	Unsized Sort = iota
	VBelt
	PolyVBelt
	FlatBelt
	ToothedBelt
	RollerChain
	ToothedChain
	SpurGears
	BevelGears
)

// Belt is true of the four belts.
func (s Sort) Belt() bool { return VBelt <= s && s <= ToothedBelt }

// Drawn is an open drive as its drawings need it.
type Drawn struct {
	Sort Sort
	// Centres is the centre distance, or a bevel pair's cone distance.
	Centres         *sheet.Line
	Driving, Driven Rim
	// Band is the belts or the chain, as a specification names it. Gears have none.
	Band Part
	// Fit and Tension are how far the centres must close and open. Only a V-belt's are calculated.
	Fit, Tension *sheet.Line
	// Speed is the band's, in m/s.
	Speed *sheet.Line

	// Rows counts grooves, ribs or strands, and Pitch is that of grooves, ribs, links or teeth: for gears and a toothed belt, the module.
	Rows, Pitch *sheet.Line
	// Edge is from a pulley's face to its first groove, and Roller the diameter of a chain's.
	Edge, Roller *sheet.Line
	// Tooth is the width of a sprocket's tooth, and Strand the distance between its strands: 0 for one, or if it is not listed.
	// Across is the width over all of them.
	Tooth, Strand, Across float64
	// Pair is that of open gears.
	Pair *Mesh
	// Listed is the catalogue's row for the grooves or the chain, or nil for a chain or a module that it lacks.
	Listed *catalogs.Row
}

// Rim is a pulley, a sprocket or an open gear. What the calculation does not give is nil.
type Rim struct {
	Name                     lang.Text
	Pitch, Tip, Width, Teeth *sheet.Line
	// Cone is a bevel gear's.
	Cone *sheet.Line
}
