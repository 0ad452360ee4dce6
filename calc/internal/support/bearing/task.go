package bearing

import (
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Task is the two supports of a shaft, which take the same bearing unless it is Fixed.
type Task struct {
	// KE and Overload, the drive's K_peak, may be nil.
	Bore, Life, KE, Overload *sheet.Line
	Shocks                   stage.Shocks
	Prefer                   prefer.Set
	// Fixed asks for a pair of tapered bearings at B, which holds the shaft both ways, and a floating ball bearing at A.
	// A pin of the other type at either support overrules it.
	Fixed bool
	// Tapered rules out ball bearings, for the reason Why.
	Tapered bool
	Why     lang.Text
	// Least is the Rank below which the search does not go.
	Least Ranks
	// Positions are one, or the two of a gearbox.
	Positions []Position
}

// Position is one way in which the shaft is loaded, and the sheets of its supports.
type Position struct {
	A, B *sheet.Sheet
	// Axial is the size of the net axial load, which goes to the support that it points to.
	RA, RB, Axial, Omega *sheet.Line
	TowardB              bool
}

// Ranks are the places in the search of the series at A and at B, the same for every bore.
type Ranks [2]int

// Choice is the bearings of a shaft.
type Choice struct {
	A, B Size
	Rank Ranks
	// Failed is the check that fails, or nil. NextBore is then the smallest
	// larger bore that has a passing bearing under these loads, or 0.
	Failed   *sheet.Line
	NextBore float64
}

// Size is a bearing as a layout needs it, in millimetres.
type Size struct {
	Name               lang.Text
	Bore, Outer, Width float64
	// Listed is nil where the catalogue has none of this bore.
	Listed *catalogs.Bearing
	// Heavy is true of the ball series 400.
	Tapered, Heavy bool
	// Paired is true of two bearings side by side, which Width takes in together.
	Paired bool
}
