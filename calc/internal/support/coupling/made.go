package coupling

import (
	"pryvid/calc/internal/support"
	"pryvid/calc/sheet"
)

// Sizes are a chosen coupling's.
type Sizes struct {
	// Rated is the rated torque, and First and Second the driving and the driven shaft's ends.
	Name, Rated, First, Second *sheet.Line
	// Outer and Length are its outline in the catalogue, in millimetres.
	Outer, Length float64
	// Chain is false of a pin and bush coupling.
	Chain bool
}

// Made reads the sizes off a sheet. They are zero unless Work has worked that sheet.
func Made(s *sheet.Sheet) Sizes {
	z := Sizes{Name: support.Written(s, designation)}
	if z.Name == nil {
		return z
	}
	z.Rated, z.First, z.Second = s.Line(ratedTorque), s.Line(firstEnd), s.Line(secondEnd)
	z.Chain = s.Line(kind).Text == chain
	if row := z.Name.Pick.Reading.Row; row != nil {
		z.Outer, z.Length = row.Num("outer_diameter_mm"), row.Num("length_mm")
	}
	return z
}
