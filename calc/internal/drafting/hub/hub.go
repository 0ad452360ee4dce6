// Package hub is what gear wheels, pulleys and sprockets share: a keyed hub with its disc and rim, and most of their sheet.
//
// A wheel is built about the origin, with its axis along X and its keyway toward +Y. Its profile is in (place, radius).
package hub

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/calc/sheet"
)

// Hub lies between two places on the axis. From is the lower.
type Hub struct {
	From, To, Bore, Diameter float64
	// Field is the bore's, and Chamfer that of its ends and of the hub's edges.
	Field   string
	Chamfer float64
	// Key has no Width where there is none.
	Key tolerance.Keyway
	// Tapered is true on a shaft in tapered bearings, which ask for truer faces.
	Tapered bool
	// These are the calculation's lines, or nil.
	BoreOf, DiameterOf, LengthOf *sheet.Line
}

// Rim lies between two places on the axis, and its metal starts at the diameter Bore.
type Rim struct {
	From, To, Bore float64
	// Disc is the thickness of what joins its middle to the hub. With none, or with no room for one, the wheel is solid.
	Disc float64
	// Slope is a forging's, in degrees, on both sides of the recesses.
	Slope float64
	// Placed is set where the caller dimensions the rim's place on the hub.
	Placed bool
	// These are the calculation's lines, or nil.
	WidthOf, DiscOf *sheet.Line
	// Derived is set where the width follows from other sizes on the sheet.
	Derived bool
}

// Wheel is a hub in a rim.
type Wheel struct {
	Hub Hub
	Rim Rim
}

// The radial room that a disc needs, and that its holes do.
const (
	discRoom, holeRoom = 10, 40
	holeCount          = 4
	largestFillet      = 6
)

func (w Wheel) room() float64 { return (w.Rim.Bore - w.Hub.Diameter) / 2 }

// Disc gives the places of the disc's faces, and whether there is one. It stays within the hub's length.
func (w Wheel) Disc() (from, to float64, ok bool) {
	const shallowest = 3
	h, r := w.Hub, w.Rim
	from = max(min((r.From+r.To-r.Disc)/2, h.To-r.Disc), h.From)
	to = from + r.Disc
	return from, to, r.Disc > 0 && w.room() >= discRoom && to <= h.To+plane.Same && min(from-r.From, r.To-to) >= shallowest
}

// rises gives by how much the slopes narrow a recess, at the hub and at the rim, for the depths of its two sides.
func (w Wheel) rises(atHub, atRim float64) (hub, rim float64) {
	slope := math.Tan(w.Slope() * plane.Radians)
	return slope * math.Abs(atHub), slope * math.Abs(atRim)
}

// deepest is the sum of the depths of both sides of the deeper recess.
func (w Wheel) deepest() float64 {
	from, to, _ := w.Disc()
	return max(2*from-w.Hub.From-w.Rim.From, w.Hub.To+w.Rim.To-2*to)
}

// Slope is the rim's, or 0 where the recesses are too narrow for it and are turned.
func (w Wheel) Slope() float64 {
	if _, _, ok := w.Disc(); !ok || w.room()-w.deepest()*math.Tan(w.Rim.Slope*plane.Radians) < 2*largestFillet {
		return 0
	}
	return w.Rim.Slope
}

// Fillet is the radius of the inner corners, or 0 if there are none.
func (w Wheel) Fillet() float64 {
	h, r := w.Hub, w.Rim
	depths, widest := []float64{r.From - h.From, h.To - r.To}, max(w.room()/2, 1)
	if from, to, ok := w.Disc(); ok {
		depths = []float64{from - h.From, h.To - to, from - r.From, r.To - to}
	}
	if depths = slices.DeleteFunc(depths, func(depth float64) bool { return depth < plane.Same }); len(depths) == 0 {
		return 0
	}
	return max(0, math.Floor(min(largestFillet, widest, slices.Min(depths)/2)))
}

// Holes gives the diameter of the disc's holes and that of their circle, or zeros.
func (w Wheel) Holes() (hole, circle float64) {
	// A wheel with no recesses has holes only if it is a wide, thin plate.
	if _, _, ok := w.Disc(); w.room() < holeRoom || !ok && (w.Rim.Disc < w.Rim.To-w.Rim.From-1 || w.room() < 6*w.Rim.Disc) {
		return 0, 0
	}
	rise, _ := w.rises(w.deepest(), 0)
	if hole = math.Floor(min(w.room()/2+0.5, w.room()-1.5*rise-2*w.Fillet()-2)); hole < discRoom {
		return 0, 0
	}
	return hole, math.Round(w.Hub.Diameter + w.room())
}

// Blank gives the sizes that the note tabulates.
func (w Wheel) Blank() part.Blank {
	b := part.Blank{Bore: w.Hub.Bore, Hub: w.Hub.Diameter, Length: w.Hub.To - w.Hub.From}
	if from, to, ok := w.Disc(); ok {
		b.Disc = to - from
	}
	b.Holes, _ = w.Holes()
	return b
}

// side gives the corners from the bore out to the rim on one side. Out is the sign of the way out of the metal.
func (w Wheel) side(out, hub, disc, rim float64) []plane.Corner {
	h, fillet := w.Hub, w.Fillet()
	outer, inner := h.Diameter/2, max(w.Rim.Bore, h.Diameter)/2
	corners := []plane.Corner{plane.Bevelled(hub, h.Bore/2, h.Chamfer)}
	_, _, recessed := w.Disc()
	if !recessed {
		disc = rim
	}
	atHub, atRim := w.rises(hub-disc, rim-disc)
	switch proud := out * (hub - disc); {
	case proud > plane.Same:
		corners = append(corners, plane.Bevelled(hub, outer, w.edge(proud)), plane.Round(disc, outer+atHub, fillet))
	case proud < -plane.Same:
		return append(corners, plane.Sharp(hub, inner), plane.Sharp(rim, inner))
	}
	if recessed {
		corners = append(corners, plane.Round(disc, inner-atRim, fillet), plane.Sharp(rim, inner))
	}
	return corners
}

// edge is the chamfer of a hub that stands so far proud.
func (w Wheel) edge(proud float64) float64 {
	if proud < 2*w.Hub.Chamfer+plane.Same {
		return 0
	}
	return w.Hub.Chamfer
}

func (w Wheel) sides() (low, high []plane.Corner) {
	from, to, _ := w.Disc()
	return w.side(-1, w.Hub.From, from, w.Rim.From), w.side(1, w.Hub.To, to, w.Rim.To)
}

// Profile is the wheel's half section. The crown is the rim's outside, from a corner on its From face to one on its To face.
func (w Wheel) Profile(crown ...plane.Corner) plane.Path {
	low, high := w.sides()
	slices.Reverse(high)
	corners := slices.CompactFunc(slices.Concat(low, crown, high), func(a, b plane.Corner) bool { return a.Sub(b.Point).Len() < plane.Same })
	return plane.Outline(corners...)
}

// Body turns a profile, and cuts the keyway and the holes. Put it on a shaft with Placed(solid.Frame{origin, axis, key's side}).
func (w Wheel) Body(profile plane.Path) *solid.Body {
	h, box := w.Hub, profile.Box()
	b := (&solid.Body{Axis: solid.X}).Add(solid.Turned(solid.Vec{}, solid.X, profile))
	if h.Key.Width > 0 {
		b.Cut(solid.Prism(solid.Frame{X: solid.Z.Times(-1), Y: solid.Y}, h.keyway(), h.From-1, h.To+1))
	}
	if hole, circle := w.Holes(); hole > 0 {
		from, to, _ := w.Disc()
		for _, at := range Round(circle, holeCount) {
			b.Cut(solid.Tube(at, solid.X, from-largestFillet, to+largestFillet, 0, hole)).Centre(at, solid.X, from, to, hole)
		}
	}
	return b.Centre(solid.Vec{}, solid.X, box.Min.X, box.Max.X, 2*box.Max.Y)
}

// Round gives places evenly on a circle about the axis, the first on the keyway's side.
func Round(diameter float64, count int) []solid.Vec {
	places := make([]solid.Vec, count)
	for i := range places {
		p := drawing.Polar(diameter/2, 360*float64(i)/float64(count))
		places[i] = solid.V(0, p.X, p.Y)
	}
	return places
}

// keyway is the slot as it is seen along the axis, from the centre up.
func (h Hub) keyway() plane.Path {
	half, top := h.Key.Width/2, h.Bore/2+h.Key.InHub
	return plane.Outline(plane.Sharp(-half, 0), plane.Sharp(half, 0), plane.Round(half, top, h.Key.Radius), plane.Round(-half, top, h.Key.Radius))
}
