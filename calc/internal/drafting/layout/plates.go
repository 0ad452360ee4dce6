package layout

import "math"

// StopPlates gives, for a fixed pair in a partition, the seat with the sizes of a plate for its Cap. One is screwed to each
// face of the partition, and stops the outer ring there. Any other seat has none.
func (s *Seat) StopPlates() (plated Seat, has bool) {
	if !s.Partition || !s.Bearings[0].Paired {
		return Seat{}, false
	}
	plated = *s
	plated.Cap = Cap{Flange: s.Boss, Thickness: 5, Screw: 6, Circle: math.Round((s.Bore + s.Boss) / 2)}
	// A wall may stand close beside the bore.
	plated.Cap.Flats = [2]float64{s.Bore/2 + 3, s.Bore/2 + 3}
	plated.Cap.setScrews(4)
	return plated, true
}
