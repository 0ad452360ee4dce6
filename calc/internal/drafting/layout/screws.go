package layout

import (
	"math"

	"pryvid/calc/internal/drive/arrangement"
)

// ScrewOffsets lead from the shaft's axis to each screw of the cap. The first is Cap.Angle from the shaft's Across, upward.
func (s *Seat) ScrewOffsets(sh *Shaft) []arrangement.Vec {
	offsets := make([]arrangement.Vec, s.Cap.Screws)
	for i := range offsets {
		sin, cos := math.Sincos((s.Cap.Angle + 360*float64(i)/float64(len(offsets))) * math.Pi / 180)
		offsets[i] = sh.Across().Times(cos).Plus(arrangement.Up.Times(sin)).Times(s.Cap.Circle / 2)
	}
	return offsets
}
