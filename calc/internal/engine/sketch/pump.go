package sketch

import (
	"math"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// Pump is the sizes of a plunger pair.
type Pump struct {
	Plunger, Stroke, PlungerLength, Lapped, Head float64
	Barrel, LowerBarrel, BarrelLength, Collar    float64
	FillPort, SpillPort, PortGap                 float64
}

type pump struct {
	*sketcher
	Pump
}

// Draw draws the barrel in section, and the plunger beside it.
func (part Pump) Draw() *drawing.Drawing {
	return compose(1.8*(part.Barrel+part.Plunger), func(s *sketcher) {
		k := pump{s, part}
		k.barrel()
		k.plunger(pt(half(k.Barrel)+k.row(4.2)+half(k.Plunger), 0))
		k.note(lang.T("Повний хід плунжера", "Full plunger stroke"), num(k.Stroke), millimetres)
	})
}

// barrel hangs from y = 0, with the filling port on the left.
func (k pump) barrel() {
	bore, collar, lower := half(k.Plunger), half(k.Barrel), half(k.LowerBarrel)
	step, bottom := -size(k.Collar), -size(k.BarrelLength)
	fill := min(step/2+half(k.PortGap), -1.3*half(k.FillPort))
	spill := fill - size(k.PortGap)
	wall := func(side, y, port float64) {
		k.Rect(drawing.Outline, drawing.NoFill, pt(side*bore, y-port), pt(side*collar, y+port))
		k.cut(rising, drawing.Corners(pt(side*bore, 0), pt(side*collar, y+port)))
		k.cut(rising, []point{
			pt(side*bore, y-port), pt(side*collar, y-port), pt(side*collar, step),
			pt(side*lower, step), pt(side*lower, bottom), pt(side*bore, bottom),
		})
		k.Axis(pt(side*bore, y), pt(side*collar, y))
	}
	wall(-1, fill, half(k.FillPort))
	wall(1, spill, half(k.SpillPort))
	k.edge(bore, 0)
	k.edge(bore, bottom)
	k.Axis(pt(0, bottom), pt(0, 0))

	k.diameterAcross(k.Plunger, pt(0, 0), k.row(1))
	k.diameterAcross(k.Barrel, pt(0, 0), k.row(2))
	k.diameterAcross(k.LowerBarrel, pt(0, bottom), bottom-k.row(1.1))
	k.diameterUpright(k.FillPort, pt(-collar, fill), -collar-k.row(0.7))
	k.depth(k.Collar, pt(-collar, 0), -collar-k.row(1.8))
	k.upright(pt(-lower, bottom), pt(-collar, 0), -collar-k.row(2.8), num(k.BarrelLength))
	k.diameterUpright(k.SpillPort, pt(collar, spill), collar+k.row(1))
	k.upright(pt(collar, spill), pt(-bore, fill), collar+k.row(2.1), num(k.PortGap))
}

// plunger hangs from top.
func (k pump) plunger(top point) {
	r, head, lapped, length := half(k.Plunger), size(k.Head), size(k.Lapped), size(k.PlungerLength)
	tail := max(0, length-lapped)
	band := func(radius, from, to float64) {
		k.Rect(drawing.Outline, drawing.Tint, top.Add(pt(-radius, -from)), top.Add(pt(radius, -to)))
	}
	neck, foot := head+0.5*r, min(0.4*r, tail/4)
	band(0.62*r, 0, length)
	band(r, neck, lapped)
	band(r, length-foot, length)
	band(1.3*r, length-0.7*tail, length-0.7*tail+1.5*foot)
	// The head is cut away under a helix that starts at the spill slot.
	const chords, slot = 12, 0.55
	land := []point{pt(r, 0), pt(-r, 0), pt(-r, -head), pt(-slot*r, -head), pt(-slot*r, 0), pt(-0.2*r, 0)}
	for i := range chords + 1 {
		t := float64(i) / chords
		turn := math.Asin(-0.2) + t*(math.Pi/2-math.Asin(-0.2))
		land = append(land, pt(r*math.Sin(turn), -head*(0.3+0.7*t)))
	}
	k.Poly(drawing.Outline, drawing.Tint, placed(land, 1, top)...)
	k.Axis(top, top.Sub(pt(0, length)))

	right := top.Add(pt(r, 0))
	k.diameterAcross(k.Plunger, top, k.row(1))
	k.upright(right.Sub(pt(0, head)), right, right.X+k.row(1), lang.Num(math.Round(10*head)/10))
	k.depth(k.Lapped, right, right.X+k.row(2))
	k.depth(k.PlungerLength, right, right.X+k.row(3))
}
