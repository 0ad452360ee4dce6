package units

import (
	"math"
	"strings"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs/lang"
)

// ringThickness is that of each ring of a ball bearing. Whatever rests on a ring of any bearing covers as much of it.
func ringThickness(b layout.Bearing) float64 { return 0.15 * (b.Outer - b.Bore) }

// bearings stand face to face: the small ends of the rollers point away from the other bearing of the shaft, or of the pair.
func (u unit) bearings() (parts []*part.Part) {
	for i, b := range u.Bearings {
		switch {
		case b.Paired:
			b.Width /= 2
			first, second := b, b
			first.At, second.At = b.At-b.Width/2, b.At+b.Width/2
			parts = append(parts, u.bearing(first, -1), u.bearing(second, 1))
		case u.Neck:
			parts = append(parts, u.bearing(b, float64(2*i-1)))
		default:
			parts = append(parts, u.bearing(b, u.Side))
		}
	}
	return parts
}

func (u unit) bearing(b layout.Bearing, smallEnds float64) *part.Part {
	sh, from, to := u.shaft, b.At-b.Width/2, b.At+b.Width/2
	p := &part.Part{
		Kind: part.Bearing, Name: bearingName(b), Material: part.Steel("ШХ15"), Step: b.Line,
		Fits: []part.Fit{fit(sh, from, to, b.Bore, tolerance.BearingOnShaft.String(), sh.Sizes.Seat), fit(sh, from, to, b.Outer, tolerance.BearingInHousing.String(), b.Line)},
	}
	section := ballSection
	if b.Tapered {
		section = taperedSection
	}
	rings, rolling := section(b)
	frame := solid.Along(sh.At(b.At), sh.Axis.Times(smallEnds))
	p.Bodies = append(p.Bodies, rings.Placed(frame))
	// One lies in each plane that a section may take.
	for _, out := range [...]solid.Vec{solid.Z, solid.Z.Times(-1), sh.Across(), sh.Across().Times(-1)} {
		frame.Y = out
		p.Bodies = append(p.Bodies, rolling.Placed(frame))
	}
	return p
}

func bearingName(b layout.Bearing) lang.Text {
	name := lang.T("Підшипник {0}", "Bearing {0}").With(b.Name)
	if b.Listed == nil {
		return name
	}
	return lang.Join(" ", name, unbroken(b.Listed.Row.Table.Source))
}

// unbroken keeps a standard's number on one line with its name.
func unbroken(t lang.Text) lang.Text {
	return lang.T(strings.ReplaceAll(t.In(lang.UK), " ", "\u00a0"), strings.ReplaceAll(t.In(lang.EN), " ", "\u00a0"))
}

// cornerRadius is the rounding of the rings' edges.
func cornerRadius(b layout.Bearing) float64 {
	radius := 0.4 * ringThickness(b)
	if b.Listed != nil && !b.Tapered {
		radius = min(radius, b.Listed.Row.Num("r_mm"))
	}
	return min(radius, b.Width/8, 2.5)
}

// ballSection gives the rings about X, and a ball on Y.
func ballSection(b layout.Bearing) (rings, ball *solid.Body) {
	half, mean, edge := b.Width/2, (b.Bore+b.Outer)/4, cornerRadius(b)
	radius := min(0.16*(b.Outer-b.Bore), 0.8*half)
	land := min((b.Outer-b.Bore)/4-ringThickness(b), 0.7*radius)
	groove := math.Sqrt(radius*radius - land*land)
	rings = new(solid.Body)
	for _, way := range [...]float64{-1, 1} {
		seat, top := mean+way*(b.Outer-b.Bore)/4, mean+way*land
		profile := plane.Outline(sharp(-groove, top), sharp(-half, top), round(-half, seat, edge), round(half, seat, edge), sharp(half, top), sharp(groove, top))
		for i, e := range profile {
			if max(math.Abs(e.A.X), math.Abs(e.B.X)) < groove+plane.Same && math.Abs(e.A.Y-top) < plane.Same {
				profile[i] = plane.Bend(e.A, e.B, pt(0, mean))
			}
		}
		rings.Add(solid.Turned(solid.Vec{}, solid.X, profile))
	}
	return rings, (&solid.Body{Uncut: true}).Add(solid.Ball(solid.V(0, mean, 0), 2*radius))
}

// taperedSection gives the rings about X, and a roller on Y with its small end toward +X.
// The tables have the overall width alone, so the inner ring is given all of it.
func taperedSection(b layout.Bearing) (rings, roller *solid.Body) {
	const usualContact, halfCone = 14 * plane.Radians, 2 * plane.Radians
	half, height, edge := b.Width/2, (b.Outer-b.Bore)/2, cornerRadius(b)
	inside, outside, contact := b.Bore/2, b.Outer/2, usualContact
	if b.Listed != nil {
		contact = math.Atan(b.Listed.Row.Num("e") / 1.5)
	}
	// A steeper raceway would run out of a wide ring.
	contact = min(contact, math.Atan(0.48*height/b.Width))
	sin, cos := math.Sincos(contact - halfCone)
	centre, along := pt(0.02*b.Width, inside+height/2), pt(cos, -sin)
	reach := 0.3 * b.Width
	large, small := 0.23*height+reach*math.Tan(halfCone), 0.23*height-reach*math.Tan(halfCone)
	at := func(x, y float64) plane.Point { return centre.Add(along.Mul(x)).Add(along.Left().Mul(y)) }
	raceway := func(x float64) plane.Corner {
		from, to := at(-reach, large), at(reach, small)
		return sharp(x, from.Y+(x-from.X)*(to.Y-from.Y)/(to.X-from.X))
	}
	front := min(-0.64*half, at(-reach, large).X)
	bigRib, smallRib := at(-reach, -0.2*large), at(reach, -0.55*small)
	rings = turned(raceway(front), raceway(half), round(half, outside, edge), sharp(front, outside))
	rings.Add(turned(
		round(-half, inside, edge), round(half, inside, edge), sharp(half, smallRib.Y), plane.Corner{Point: smallRib},
		plane.Corner{Point: at(reach, -small)}, plane.Corner{Point: at(-reach, -large)}, plane.Corner{Point: bigRib}, sharp(-half, bigRib.Y),
	).Solids...)
	axis := solid.V(along.X, along.Y, 0)
	cone := solid.Turned(solid.V(centre.X, centre.Y, 0), axis, plane.Polygon(pt(-reach, 0), pt(reach, 0), pt(reach, small), pt(-reach, large)))
	return rings, (&solid.Body{Uncut: true, Axis: axis}).Add(cone)
}
