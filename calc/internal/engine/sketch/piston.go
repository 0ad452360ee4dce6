package sketch

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// bossOverPin is the outer diameter of a boss over the pin's.
const bossOverPin = 1.35

// Piston is the sizes of a piston, with the number and height of its rings of each kind.
type Piston struct {
	Bore, Height, Skirt, Crown, Wall, SkirtWall float64
	Pin, PinBore, PinLength                     float64
	TopLand, Land, RingThickness                float64
	GasRings, GasRing, OilRings, OilRing        float64
	Ribbed                                      bool
}

type piston struct {
	*sketcher
	Piston
}

// Draw draws the piston cut across its pin, over half the section along the pin.
func (part Piston) Draw() *drawing.Drawing {
	return compose(1.6*part.Bore, func(s *sketcher) {
		k := piston{s, part}
		k.pistonBody()
		k.pistonPin(-k.row(3))
		rings := func(name lang.Phrase, count, height float64) {
			k.note(name, num(count), lang.T("шт.,", "of"), num(height), lang.Plain("×"), num(k.RingThickness), millimetres)
		}
		rings(lang.T("Компресійні кільця:", "Compression rings:"), k.GasRings, k.GasRing)
		rings(lang.T("Оливознімні кільця:", "Oil rings:"), k.OilRings, k.OilRing)
	})
}

// grooves is the piston's side from the crown down, and where the ring belt ends.
func (k piston) grooves() (side []point, end float64) {
	const mostRings = 20
	r, root := half(k.Bore), half(k.Bore)-size(k.RingThickness)
	y := size(k.Height) - size(k.TopLand)
	side = []point{pt(r, size(k.Height))}
	for _, ring := range [][2]float64{{k.GasRings, k.GasRing}, {k.OilRings, k.OilRing}} {
		height := size(ring[1])
		for i := 0; i < int(min(size(ring[0]), mostRings)) && y > height; i++ {
			side = append(side, pt(r, y), pt(root, y), pt(root, y-height), pt(r, y-height))
			y -= height + size(k.Land)
		}
	}
	return side, max(y, 0)
}

// pistonBody stands on y = 0.
func (k piston) pistonBody() {
	r, top, s := half(k.Bore), size(k.Height), size(k.Wall)
	wall, skirt, under := r-s, r-size(k.SkirtWall), top-size(k.Crown)
	pin, boss := pt(0, size(k.Skirt)), bossOverPin*half(k.Pin)
	side, belt := k.grooves()
	belt = min(belt, under-s)
	inside := slices.Concat(
		[]point{pt(r, 0), pt(skirt, 0), pt(skirt, max(0, belt-s)), pt(wall, belt)},
		drawing.ArcPoints(pt(wall-s, under-s), s, 0, 90))
	if k.Ribbed {
		rib, deep := 0.035*r, max(0.06*r, min(0.25*r, under-pin.Y-boss))
		for _, x := range []float64{0.58 * r, 0.2 * r} {
			inside = append(inside, pt(x+1.5*rib, under), pt(x+rib, under-deep), pt(x-rib, under-deep), pt(x-1.5*rib, under))
		}
	}
	k.edge(r, 0)
	k.Circle(drawing.Outline, drawing.NoFill, pin, boss)
	k.cut(rising, symmetric(slices.Concat(side, inside)...))
	k.cut(falling, circle(pin, half(k.Pin)), circle(pin, half(k.PinBore)))
	k.Axis(pt(0, 0), pt(0, top))
	k.Axis(pt(-boss, pin.Y), pt(boss, pin.Y))

	k.across(pt(-wall, under-s), pt(wall, under-s), top+k.row(0.8), drawing.Diameter(lang.Num(2*wall)))
	k.width(k.Wall, pt(wall, top), top+k.row(0.8))
	k.diameterAcross(k.Bore, pt(0, top), top+k.row(1.8))
	k.upright(pt(r, 0), pt(boss, pin.Y), r+k.row(1), num(k.Skirt))
	k.depth(k.Height, pt(r, top), r+k.row(2))
	k.depth(k.TopLand, pt(-r, top), -r-k.row(0.7))
	k.depth(k.Crown, pt(-r, top), -r-k.row(1.8))
	k.across(pt(-skirt, 0), pt(-r, 0), -k.row(1), num(k.SkirtWall))
	k.diameterAcross(k.PinBore, pin, pin.Y-boss-k.row(0.9))
	k.diameterAcross(k.Pin, pin, pin.Y-boss-k.row(1.9))
	if last := len(side) - 1; last >= 8 {
		k.upright(flipped(side)[last-4], flipped(side)[last-3], -r-k.row(0.7), num(k.Land))
	}
}

// pistonPin is the half section through the bosses, with the pin's axis at y.
func (k piston) pistonPin(y float64) {
	r, pin, length := half(k.Bore), half(k.Pin), half(k.PinLength)
	wall, boss, face := r-size(k.Wall), bossOverPin*pin, 0.42*r
	if _, belt := k.grooves(); size(k.Skirt) < belt {
		wall = r - size(k.SkirtWall)
	}
	centre := pt(0, y)
	// quarter follows a circle from a depth under the pin's axis to its lowest point.
	quarter := func(radius, depth float64) []point {
		start := math.Atan2(depth, math.Sqrt(max(0, radius*radius-depth*depth))) * 180 / math.Pi
		return drawing.ArcPoints(centre, radius, -start, -90)
	}
	outside := quarter(r, pin)
	k.Arc(drawing.Outline, centre, r, 0, -180)
	k.cut(rising, symmetric(slices.Concat(
		reversed(outside), []point{pt(face, y-pin), pt(face, y-boss)}, quarter(wall, boss))...))
	k.Line(drawing.Outline, pt(-length, y), pt(-length, y-pin), pt(length, y-pin), pt(length, y))
	k.cut(falling, drawing.Corners(pt(-length, y-pin), pt(length, y-half(k.PinBore))))
	k.Axis(pt(-r, y), pt(r, y))
	k.Axis(centre, pt(0, y-r))
	k.width(k.PinLength, pt(-length, y-pin), y-r-k.row(1.1))
}
