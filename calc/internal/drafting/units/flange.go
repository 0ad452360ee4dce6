package units

import (
	"math"
	"slices"

	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/tolerance"
)

// The edges of a cap or a cup, in millimetres.
const chamfer, fillet = 1, 2

// flanged is what a cap and a cup share. It is built about X, which leads into the housing from the flange's inner face.
type flanged struct {
	// Cap has the flange's sizes, with its Flats toward −Z and +Z.
	layout.Cap
	// spigot is the diameter that enters the bore, for a length, and field its tolerance.
	spigot, length float64
	field          string
	// tapered is the kind of its bearings, which sets how true its faces must be.
	tapered bool
}

func (u unit) flanged(spigot, length float64, joint tolerance.Fit) flanged {
	f := flanged{Cap: u.Cap, spigot: spigot, length: length, field: joint.Shaft, tapered: u.outermost().Tapered}
	if u.Side < 0 {
		slices.Reverse(f.Flats[:])
	}
	return f
}

func (f flanged) hole() float64 { return fastener.Of(f.Screw).Hole }

func (f flanged) groove() tolerance.Groove { return tolerance.GrindingGroove(f.spigot) }

// grooved is true where the spigot is long enough to keep a land beyond a grinding groove.
func (f flanged) grooved() bool { return f.length >= f.groove().Width+3*chamfer }

// sizes tell flanges apart. One with a single flat is the same part whichever way that faces.
func (f flanged) sizes() []float64 {
	return []float64{f.spigot, f.length, f.Flange, f.Thickness, float64(f.Screws), min(f.Flats[0], f.Flats[1]), max(f.Flats[0], f.Flats[1])}
}

// outside runs from the rim of the flange's outer face to that of the spigot's end.
// An assembly leaves the groove out (GOST 2.109), since it is shallower than a line is thick.
func (f flanged) outside(detailed bool) []plane.Corner {
	r, g := f.spigot/2, f.groove()
	corners := []plane.Corner{bevelled(-f.Thickness, f.Flange/2, chamfer), sharp(0, f.Flange/2), sharp(0, r)}
	if detailed && f.grooved() {
		corners = append(corners[:2], round(0, r-g.Depth, g.Radius), round(g.Width-g.Depth, r-g.Depth, g.EdgeRadius), sharp(g.Width, r))
	}
	return append(corners, bevelled(f.length, r, chamfer))
}

// screw is where the axis of one meets the flange's inner face.
func (f flanged) screw(i int) solid.Vec {
	sin, cos := math.Sincos((f.Angle + 360*float64(i)/float64(f.Screws)) * plane.Radians)
	return solid.V(0, sin, cos).Times(f.Circle / 2)
}

// pierce cuts the screws' holes and the flats in a body with such a flange.
func (f flanged) pierce(b *solid.Body) *solid.Body {
	for i := range f.Screws {
		b.Cut(solid.Tube(f.screw(i), solid.X, -f.Thickness, 0, 0, f.hole()))
	}
	for i, flat := range f.Flats {
		if side := float64(2*i - 1); flat > 0 {
			b.Cut(solid.Block(solid.V(-f.Thickness, -f.Flange, side*flat), solid.V(0, f.Flange, side*f.Flange)))
		}
	}
	return b
}
