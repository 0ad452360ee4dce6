// Package units builds the bearings with all that holds and seals them, and draws the caps' sheets.
package units

import (
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/solid"
)

// Build gives the parts where they stand.
func Build(d *layout.Drive) (parts []*part.Part) {
	for _, s := range d.Housing.Seats {
		sh := d.Shafts[s.Shaft]
		for _, b := range s.Bearings {
			body := new(solid.Body).Add(solid.Tube(sh.Origin, sh.Axis, b.At-b.Width/2, b.At+b.Width/2, b.Bore, b.Outer))
			parts = append(parts, &part.Part{Kind: part.Bearing, Name: b.Name, Bodies: []*solid.Body{body}})
		}
	}
	return parts
}
