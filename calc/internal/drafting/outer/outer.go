// Package outer builds the pulleys, sprockets and open gears, and draws their sheets.
package outer

import (
	"cmp"

	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/transmission/stage"
)

// Seat is the shaft end that a wheel stands on. Its Origin is the end's middle, and the keyway points to KeySide.
type Seat struct {
	Origin, Axis, KeySide solid.Vec
	Diameter, Length      float64
	// Speed is in rpm.
	Speed float64
}

// Build gives the driving or the driven wheel of a sized drive, with the middle of its rim at the seat's.
func Build(open stage.Open, driven bool, seat Seat) *part.Part {
	d := open.Drawn()
	rim := d.Driving
	if driven {
		rim = d.Driven
	}
	width := 20.0
	if rim.Width != nil {
		width = rim.Width.Num
	}
	b := new(solid.Body).Add(solid.Tube(seat.Origin, seat.Axis, -width/2, width/2, seat.Diameter, cmp.Or(rim.Tip, rim.Pitch).Num))
	return &part.Part{Kind: part.Pulley, Name: rim.Name, Material: part.Iron("СЧ20"), Bodies: []*solid.Body{b}}
}
