package units

import (
	"math"

	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs/lang"
)

const (
	// float is the room that a floating bearing has before its cap.
	float = 3
	// backWall is the metal behind a seal, and sealRoom the least way from its pocket to the bearing, which holds a retaining ring.
	backWall, sealRoom = 3, 4
)

var iron = part.Iron("СЧ15")

// closure is the cap with its seal, shims and screws, and the cup under it.
func (u unit) closure() (parts []*part.Part) {
	if u.Partition {
		return u.stopPlates()
	}
	if u.Cup.Bore > 0 {
		parts = append(parts, u.cup(), u.shims(u.Mouth, layout.Shims, u.Bore))
	}
	c, under := u.cover(), u.Under()
	p := &part.Part{
		Kind: part.BlindCap, Name: lang.T("Кришка підшипника глуха", "Blind bearing cap"), Size: sized(append(c.sizes(), c.bore, c.face)...),
		Material: iron, Bodies: []*solid.Body{c.pierce(turned(c.profile(false)...)).Placed(u.inward(under))}, Step: u.outermost().Line, Draw: c.sheet,
		Fits: []part.Fit{fit(u.shaft, u.Bed(), under-u.Side*c.length, c.spigot, c.joint().String(), u.outermost().Line)},
	}
	parts = append(parts, p, u.shims(u.Bed(), u.depth(under, u.Bed()), c.spigot))
	if c.Through {
		p.Kind, p.Name = part.ThroughCap, lang.T("Кришка підшипника наскрізна", "Through bearing cap")
		parts = append(parts, u.seal(c.seal, under-u.Side*c.bottom()))
	}
	for _, offset := range u.ScrewOffsets(u.shaft) {
		parts = append(parts, fastener.Screw(u.shaft.At(u.Face()).Plus(offset), u.inward(0).X, u.Cap.Screw, u.depth(u.Face(), u.Mouth))...)
	}
	return parts
}

// floats is true of the support that is left free because the other one is a fixed pair.
func (u unit) floats() bool { return u.Side < 0 && u.shaft.Bearings[1].Paired }

// shims lie outward from a place, round a bore.
func (u unit) shims(on, thickness, bore float64) *part.Part {
	f := u.flanged(bore, 0, tolerance.Fit{})
	f.Thickness = thickness
	body := f.pierce(new(solid.Body).Add(solid.Tube(solid.Vec{}, solid.X, -thickness, 0, bore, f.Flange)))
	// Packs that differ only in thickness are one item.
	f.Thickness = layout.Shims
	return &part.Part{
		Kind: part.Shims, Name: lang.T("Набір прокладок", "Pack of shims"), Size: sized(f.sizes()...),
		Material: part.Steel("08"), Bodies: []*solid.Body{body.Placed(u.inward(on))}, Step: u.outermost().Line,
	}
}

// cover is a bearing's cap.
type cover struct {
	flanged
	// bore is the spigot's, and face the place of the outer face in the middle, which stands out where a seal needs the room.
	bore, face float64
	seal       seal
}

func (u unit) cover() cover {
	b, length := u.outermost(), u.depth(u.Under(), u.Outer)
	c := cover{bore: math.Round(b.Outer - 2*ringThickness(b)), face: -u.Cap.Thickness}
	if c.Through = u.Cap.Through; c.Through {
		c.seal = sealFor(b.Bore)
		c.face = min(c.face, c.face-math.Ceil(c.face+backWall+c.seal.pocket+sealRoom-length))
		// With no room for a step and its chamfer, the pocket runs the spigot's whole length.
		if c.bore < c.seal.outer+2*c.seal.chamfer+2 {
			c.bore = c.seal.outer
		}
	}
	if u.floats() {
		length = math.Floor(max(length-float, length/2))
	}
	c.flanged = u.flanged(b.Outer, length, c.joint())
	return c
}

func (c cover) joint() tolerance.Fit {
	if c.Through {
		return tolerance.ThroughCap
	}
	return tolerance.BlindCap
}

// bottom is the place of the inside of the wall.
func (c cover) bottom() float64 {
	if c.Through {
		return c.face + backWall
	}
	return c.face + c.Wall
}

// stepped is true where the seal's pocket is narrower than the spigot's bore.
func (c cover) stepped() bool { return c.Through && c.bore > c.seal.outer }

// mouth is the place where the pocket opens, with its chamfer.
func (c cover) mouth() (at, edge float64) {
	if c.stepped() {
		return c.bottom() + c.seal.pocket, c.seal.chamfer
	}
	return c.length, chamfer
}

// passage is the hole for the shaft.
func (c cover) passage() float64 { return c.seal.shaft + 2 }

// nose is the diameter of a face that stands out.
func (c cover) nose() float64 { return min(c.seal.outer+2*c.Wall, c.spigot) }

func (c cover) profile(detailed bool) []plane.Corner {
	corners, bottom := c.outside(detailed), c.bottom()
	if !c.Through {
		return append(corners, sharp(c.length, c.bore/2), round(bottom, c.bore/2, fillet), sharp(bottom, 0), sharp(c.face, 0))
	}
	mouth, edge := c.mouth()
	if c.stepped() {
		corners = append(corners, sharp(c.length, c.bore/2), sharp(mouth, c.bore/2))
	}
	corners = append(corners, bevelled(mouth, c.seal.outer/2, edge), sharp(bottom, c.seal.outer/2), sharp(bottom, c.passage()/2), sharp(c.face, c.passage()/2))
	if c.face < -c.Thickness {
		corners = append(corners, sharp(c.face, c.nose()/2), sharp(-c.Thickness, c.nose()/2))
	}
	return corners
}
