// Package units builds the bearings with all that holds and seals them, and draws the sheets of the caps and the cups.
package units

import (
	"fmt"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/sheet"
)

// Build gives the parts where they stand. A bearing that the catalogue lacks has no outline, and its seat stays empty.
func Build(d *layout.Drive) (parts []*part.Part) {
	for i := range d.Housing.Seats {
		s := &d.Housing.Seats[i]
		if u := (unit{s, &d.Shafts[s.Shaft]}); u.outlined() {
			parts = append(parts, u.bearings()...)
			parts = append(parts, u.greaseRing()...)
			parts = append(parts, u.closure()...)
			parts = append(parts, u.fan()...)
		}
	}
	for i := range d.Shafts {
		parts = append(parts, spacer(&d.Shafts[i])...)
		parts = append(parts, retainingRings(&d.Shafts[i])...)
	}
	return parts
}

// unit is a seat with its shaft.
type unit struct {
	*layout.Seat
	shaft *layout.Shaft
}

func (u unit) outlined() bool {
	for _, b := range u.Bearings {
		if b.Width <= 0 || b.Outer <= b.Bore {
			return false
		}
	}
	return true
}

// outermost is the bearing next to the cap.
func (u unit) outermost() layout.Bearing {
	if u.Side < 0 {
		return u.Bearings[0]
	}
	return u.Bearings[len(u.Bearings)-1]
}

// inward is the frame at a place on the shaft whose X leads into the housing.
func (u unit) inward(at float64) solid.Frame {
	return solid.Along(u.shaft.At(at), u.shaft.Axis.Times(-u.Side))
}

// depth is how far in from one place another lies.
func (u unit) depth(from, to float64) float64 { return u.Side * (from - to) }

func fit(sh *layout.Shaft, from, to, diameter float64, fields string, of *sheet.Line) part.Fit {
	if of != nil && of.Num != diameter {
		of = nil
	}
	return part.Fit{Origin: sh.Origin, Axis: sh.Axis, From: min(from, to), To: max(from, to), Diameter: diameter, Fields: fields, Of: of}
}

// sized tells apart parts that differ in any of some sizes.
func sized(sizes ...float64) string { return fmt.Sprintf("%07.2f", sizes) }

// turned is a body of one profile about X.
func turned(corners ...plane.Corner) *solid.Body {
	return new(solid.Body).Add(solid.Turned(solid.Vec{}, solid.X, plane.Outline(corners...)))
}

var pt, sharp, round, bevelled = plane.P, plane.Sharp, plane.Round, plane.Bevelled
