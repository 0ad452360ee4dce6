package sketch

import (
	"math"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/catalogs/lang"
)

// Liner is the sizes of a cylinder liner. A suspended one has a flange's thickness,
// and a supported one a groove and a dangerous section.
type Liner struct {
	Bore, Belt, Length, Wall, Gap             float64
	Flange, FlangeHeight, FlangeThickness     float64
	Groove, GrooveWidth, GrooveDepth          float64
	Section, SectionCentre, SectionSlope, Arm float64
	Suspended, Opposed                        bool
}

type liner struct {
	*sketcher
	Liner
}

// Draw draws the liner in section, and for a supported one its flange enlarged.
// Opposed pistons get ports at both ends; Length is then the whole length.
func (part Liner) Draw() *drawing.Drawing {
	return compose(1.5*part.Flange, func(s *sketcher) {
		k := liner{s, part}
		k.linerBody()
		if k.Suspended {
			k.note(lang.T("Товщина фланця", "Flange thickness"), num(k.FlangeThickness), millimetres)
		} else {
			k.flangeDetail(-size(k.Length) - k.row(2.2))
		}
	})
}

// linerHead is the right wall from the bore, over the top at y = 0, to under the flange.
func (k liner) linerHead(grooved bool) []point {
	bore, flange, under := half(k.Bore), half(k.Flange), -size(k.FlangeHeight)
	head := []point{pt(bore, 0)}
	if grooved {
		from, to, floor := half(k.Groove)-half(k.GrooveWidth), half(k.Groove)+half(k.GrooveWidth), -size(k.GrooveDepth)
		head = append(head, pt(from, 0), pt(from, floor), pt(to, floor), pt(to, 0))
		if from <= bore { // a wide groove opens into the bore
			head = []point{pt(bore, floor), pt(to, floor), pt(to, 0)}
		}
	}
	return append(head, pt(flange, 0), pt(flange, under), pt(half(k.Belt), under))
}

func (k liner) linerBody() {
	bore, belt, flange, bottom := half(k.Bore), half(k.Belt), half(k.Flange), -size(k.Length)
	wall, under := bore+size(k.Wall), -size(k.FlangeHeight)
	beltEnd, jacket := under-0.35*bore, wall+size(k.Gap)
	k.edge(flange, 0)
	k.edge(bore, bottom)
	k.cutBoth(rising, append(k.linerHead(!k.Suspended),
		pt(belt, beltEnd), pt(wall, beltEnd-0.1*bore), pt(wall, bottom), pt(bore, bottom)))
	k.Axis(pt(0, bottom), pt(0, 0))
	if k.Opposed {
		k.ports(0.2 * bottom)
		k.ports(0.8 * bottom)
		k.Circle(drawing.Outline, drawing.NoFill, pt(0, bottom/2), 0.12*bore)
		k.Axis(pt(-0.2*bore, bottom/2), pt(0.2*bore, bottom/2))
	}
	// A piece of the block or jacket shows the water gap.
	k.cut(falling, drawing.Corners(pt(-jacket, 0.55*bottom), pt(-jacket-0.12*bore, 0.8*bottom)))
	k.across(pt(-wall, 0.55*bottom), pt(-jacket, 0.55*bottom), 0.55*bottom+k.row(0.5), num(k.Gap))
	k.across(pt(wall, 0.68*bottom), pt(bore, 0.68*bottom), 0.68*bottom, num(k.Wall))
	k.diameterAcross(k.Bore, pt(0, bottom), bottom-k.row(1.1))
	k.diameterAcross(k.Belt, pt(0, under-0.2*bore), under-0.2*bore)
	k.depth(k.FlangeHeight, pt(-flange, 0), -flange-k.row(0.7))
	k.upright(pt(wall, bottom), pt(flange, 0), max(flange, wall)+k.row(1.3), num(k.Length))
	if k.Suspended {
		k.diameterAcross(k.Flange, pt(0, 0), k.row(0.8))
		return
	}
	k.diameterAcross(k.Groove, pt(0, -size(k.GrooveDepth)), k.row(0.8))
	k.diameterAcross(k.Flange, pt(0, 0), k.row(1.8))
	centre, radius := pt((bore+flange)/2, under/2), 0.36*bore
	k.Circle(drawing.Thin, drawing.NoFill, centre, radius)
	k.callOut(centre.Add(drawing.Polar(radius, 45)), 55, lang.T("А", "A"))
}

// ports is a belt of windows in the far wall.
func (k liner) ports(y float64) {
	bore := half(k.Bore)
	for angle := 30.0; angle < 180; angle += 30 {
		k.Rect(drawing.Outline, drawing.Tint,
			pt(drawing.Polar(bore, angle-9).X, y-0.2*bore), pt(drawing.Polar(bore, angle+9).X, y+0.2*bore))
	}
}

// flangeDetail is the enlarged flange, drawn below y.
func (k liner) flangeDetail(y float64) {
	bore, high := half(k.Bore), size(k.FlangeHeight)
	for _, zoom := range []float64{2, 2.5, 4, 5} { // GOST 2.302
		if zoom == 2 || zoom*high < 8*k.Em {
			k.zoom = zoom
		}
	}
	k.Text(pt(0, y-0.5*k.Em), drawing.Middle, layout.Enlarged{Name: lang.T("А", "A"), Times: k.zoom})
	origin := pt(-k.zoom*(bore+half(k.Flange))/2, y-k.row(2))
	at := func(x, y float64) point { return pt(x, y).Mul(k.zoom).Add(origin) }
	k.cut(rising, placed(append(k.linerHead(true), pt(half(k.Belt), -1.4*high), pt(bore, -1.5*high)), k.zoom, origin))

	groove, floor := half(k.Groove), -size(k.GrooveDepth)
	k.width(k.GrooveWidth, at(groove-half(k.GrooveWidth), 0), origin.Y+k.row(0.6))
	k.upright(at(groove, floor), at(groove+half(k.GrooveWidth), 0), at(bore, 0).X-k.row(1), num(k.GrooveDepth))

	slope := drawing.Polar(half(k.Section), 90+size(k.SectionSlope))
	centre := pt(half(k.SectionCentre), math.Abs(slope.Y)-high)
	upper := centre.Add(slope)
	if upper.X < groove+half(k.GrooveWidth) && upper.Y > floor && floor > centre.Y { // the metal ends at the groove
		upper = centre.Add(slope.Mul((floor - centre.Y) / slope.Y))
	}
	ends := placed([]point{upper, centre.Sub(slope)}, k.zoom, origin)
	k.Line(drawing.Accent, ends...)
	middle := at(centre.X, centre.Y)
	k.Circle(drawing.NoPen, drawing.AccentFill, middle, 0.22*k.Em)
	k.callOut(middle, 195, diameter(k.SectionCentre))
	k.callOut(middle.Add(ends[1]).Mul(0.5), 12, glued(lang.Symbol("h"), lang.Plain(" = "), num(k.Section)))
	k.note(lang.T("Небезпечний переріз: нахил", "Dangerous section: slope"), glued(num(k.SectionSlope), lang.Plain("°,")),
		lang.T("плече", "arm"), num(k.Arm), millimetres)
}
