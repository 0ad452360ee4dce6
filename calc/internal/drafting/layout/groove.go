package layout

import (
	"math"

	"pryvid/catalogs"
)

// RingGroove holds a retaining ring, which fills it from the bearing's face to a place farther out.
type RingGroove struct {
	Face, Far float64
	// Diameter is the groove's, in a Journal, and Ring the ring's outer one.
	Journal, Diameter, Ring float64
}

// RingGrooves gives one on the outer side of each bearing that is Retained.
func (sh Shaft) RingGrooves() (grooves []RingGroove) {
	for i, b := range sh.Bearings {
		if b.Retained {
			row, side := catalogs.RetainingRing(b.Bore), float64(2*i-1)
			face, diameter := b.At+side*b.Width/2, b.Bore-(row.Num("d_mm")-row.Num("groove_diameter_mm"))
			grooves = append(grooves, RingGroove{face, face + side*row.Num("thickness_mm"), b.Bore, diameter, diameter + 2*row.Num("height_mm")})
		}
	}
	return grooves
}

// RingTail is the length of journal that a retaining ring needs beyond its bearing: the groove, a land and the end's chamfer.
func RingTail(journal float64) float64 { return math.Ceil(4 + journal/10) }
