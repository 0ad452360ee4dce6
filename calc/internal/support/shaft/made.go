package shaft

import (
	"pryvid/calc/internal/support"
	"pryvid/calc/sheet"
)

// Sizes are a shaft's steps. Those that it lacks are nil.
type Sizes struct {
	End, EndLength, Seat, SeatLength, Shoulder, Collar *sheet.Line
	// Keyed is the length over which the end and the hub on it meet.
	Keyed *sheet.Line
}

// Made reads the sizes off a sheet. Seat is nil unless Steps has worked that sheet.
func Made(s *sheet.Sheet) Sizes {
	z := Sizes{Seat: support.Written(s, seat)}
	if z.Seat == nil {
		return z
	}
	z.End, z.EndLength, z.SeatLength = s.Line(end), s.Line(endLength), s.Line(seatLength)
	z.Shoulder, z.Collar, z.Keyed = s.Line(shoulder), s.Line(collar), keyedLength(s)
	return z
}

func keyedLength(s *sheet.Sheet) *sheet.Line {
	if half := s.Line(halfLength); half != nil && half.Num < s.Of(endLength) {
		return half
	}
	return s.Line(endLength)
}
