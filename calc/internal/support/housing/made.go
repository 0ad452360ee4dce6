package housing

import (
	"pryvid/calc/internal/support"
	"pryvid/calc/sheet"
)

// Sizes are a housing's results: the oil's are on its sheet, and the rest on the shell's.
type Sizes struct {
	Wall, LidWall, Flange, LidFlange, Foot, Rib *sheet.Line
	FootBolt, FootBolts, TieBolt                *sheet.Line
	// Oil is the grade.
	LeastOil, MostOil, Oil *sheet.Line
}

// Made reads the sizes off a sheet. Those that it does not hold are nil.
func Made(s *sheet.Sheet) Sizes {
	of := func(q *sheet.Quantity) *sheet.Line { return support.Written(s, q) }
	return Sizes{of(wall), of(lidWall), of(flange), of(lidFlange), of(foot), of(rib), of(footBolt), of(footBolts), of(tieBolt), of(leastOil), of(mostOil), of(grade)}
}

// PinnedWall gives the project's own wall thickness, on a sheet with the housing's prefix.
func PinnedWall(s *sheet.Sheet) (float64, bool) {
	pin, ok := s.Input(wall)
	return pin.Num, ok
}
