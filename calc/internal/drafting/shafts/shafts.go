// Package shafts builds the reducer's shafts with their keys, and draws their sheets.
package shafts

import (
	"strconv"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// Build gives the parts where they stand.
func Build(d *layout.Drive) (parts []*part.Part) {
	for _, sh := range d.Shafts {
		b := &solid.Body{Uncut: true, Axis: sh.Axis}
		for _, s := range sh.Steps {
			b.Add(solid.Tube(sh.Origin, sh.Axis, s.From, s.To, 0, s.Diameter))
		}
		for _, m := range sh.Members {
			if m.HubDiameter == 0 {
				b.AddBare(solid.Tube(sh.Origin, sh.Axis, m.At-m.Width/2, m.At+m.Width/2, 0, m.Tip))
			}
		}
		b.Centre(sh.Origin, sh.Axis, sh.Steps[0].From, sh.Steps[len(sh.Steps)-1].To, sh.Bearings[0].Outer)
		parts = append(parts, &part.Part{Kind: part.Shaft, Name: lang.T("Вал", "Shaft"), Size: strconv.Itoa(sh.Number), Material: part.Steel("45"), Bodies: []*solid.Body{b}})
	}
	return parts
}
