package given

import (
	"math"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// Usual reports whether the project asks for the usual rules of choice, under which a prototype starts from its own sizes.
func Usual(s *sheet.Sheet) bool {
	return s.ProjectInput(prefer.Given).Text == prefer.Usual.Value().Text
}

// Scale is the sheet's bore over its prototype's. It is 1 for a part that has no bore or no prototype.
func Scale(s *sheet.Sheet) float64 {
	e, bore := EngineOf(s), s.Line(Bore)
	if e == "" || bore == nil {
		return 1
	}
	own, _ := catalogs.DieselRating(string(e), Bore.ID)
	return bore.Num / own.Value
}

// Own is a size of the prototype, scaled to the sheet's bore. It is NaN without a prototype or the usual rules.
func Own(s *sheet.Sheet, size string) float64 {
	if !Usual(s) {
		return math.NaN()
	}
	return EngineOf(s).Figure(size) * Scale(s)
}
