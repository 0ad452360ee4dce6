// Package wheels builds the reducer's wheels, and draws their sheets.
package wheels

import (
	"strconv"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// Build gives the parts where they stand.
func Build(d *layout.Drive) (parts []*part.Part) {
	for _, sh := range d.Shafts {
		for _, m := range sh.Members {
			if m.HubDiameter == 0 {
				continue
			}
			from, to := m.At-m.Width/2, m.At+m.Width/2
			b := new(solid.Body).Add(solid.Tube(sh.Origin, sh.Axis, m.HubFrom, m.HubTo, sh.Sizes.Shoulder.Num, m.HubDiameter), solid.Tube(sh.Origin, sh.Axis, from, to, m.HubDiameter, m.Root))
			b.AddBare(solid.Tube(sh.Origin, sh.Axis, from, to, m.Root, m.Tip)).Pitch(sh.Origin, sh.Axis, plane.P(from, m.Pitch/2), plane.P(to, m.Pitch/2))
			parts = append(parts, &part.Part{Kind: part.Wheel, Name: lang.T("Колесо зубчасте", "Gear wheel"), Size: strconv.Itoa(sh.Number), Material: part.Steel("45"), Bodies: []*solid.Body{b}})
		}
	}
	return parts
}
