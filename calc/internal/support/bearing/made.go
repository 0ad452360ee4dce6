package bearing

import (
	"pryvid/calc/internal/support"
	"pryvid/calc/sheet"
)

// Support is the outline of the bearing in one support. One that the catalogue lacks has only a Bore.
type Support struct {
	Bore, Outer, Width *sheet.Line
	// Paired is true where two such bearings stand side by side. Width is that of one.
	Paired bool
}

// Made reads the outline off a finished support's sheet. It is all nil for any other sheet, and
// for a gearbox's second position, which checks the same bearing again.
func Made(s *sheet.Sheet) Support {
	seat := support.Written(s, bore)
	if seat == nil {
		return Support{}
	}
	return Support{seat, s.Line(outer), s.Line(width), s.Line(pairRating) != nil}
}
