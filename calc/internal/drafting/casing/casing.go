// Package casing builds the housing with its fasteners and fittings.
package casing

import (
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// Build gives the parts where they stand.
func Build(d *layout.Drive) (parts []*part.Part) {
	h := d.Housing
	wall := solid.V(1, 1, 1).Times(d.Wall)
	b := new(solid.Body).Add(solid.Block(h.Low.Plus(wall.Times(-1)), solid.V(h.High.X+d.Wall, h.High.Y+d.Wall, h.Split)))
	b.Add(solid.Block(solid.V(h.Low.X-48, h.Low.Y-48, h.Split-h.Sizes.Flange.Num), solid.V(h.High.X+48, h.High.Y+48, h.Split)))
	for _, s := range h.Seats {
		b.Add(solid.Tube(d.Shafts[s.Shaft].Origin, d.Shafts[s.Shaft].Axis, s.Start, s.Mouth, 0, s.Boss))
	}
	b.Cut(solid.Block(h.Low, h.High))
	for _, s := range h.Seats {
		b.Cut(solid.Tube(d.Shafts[s.Shaft].Origin, d.Shafts[s.Shaft].Axis, s.Start, s.Mouth, 0, s.Bore))
	}
	parts = append(parts, &part.Part{Kind: part.Base, Name: lang.T("Корпус", "Base"), Material: part.Iron("СЧ15"), Bodies: []*solid.Body{b}})
	return parts
}
