package sketch

import (
	"math"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// Proportions of the shank's I section to the width of its flanges.
const (
	shankDepth = 1.6
	shankWall  = 0.3
	shankArea  = 2*shankWall + (shankDepth-2*shankWall)*shankWall
)

// rod has the centre of its big end at the origin.
type rod struct {
	*sketcher
	Rod
	// flange is the width of the shank's flanges, and ring the big end's outer radius.
	flange, ring float64
}

// Rod is the sizes of a connecting rod. Only a V engine's has a link.
type Rod struct {
	Length, ShankArea                         float64
	SmallEnd, SmallOutside, SmallLength, Bush float64
	BigEnd, BigLength, Shell, Split           float64
	Bolts, Bolt, BoltSpacing                  float64
	LinkLength, LinkPin                       float64
	Vee                                       bool
}

// Draw draws the rod from the front and in section along its axis, with the
// section of its shank. A V engine's has the articulated rod beside it.
func (part Rod) Draw() *drawing.Drawing {
	return compose(3*part.BigEnd, func(s *sketcher) {
		k := rod{s, part, math.Sqrt(size(part.ShankArea) / shankArea), 0.66 * size(part.BigEnd)}
		length, eye := size(k.Length), half(k.SmallOutside)
		k.shank(pt(0, 0), length, k.ring)
		if k.Vee {
			k.articulated()
		}
		reach := k.bigEnd()
		k.Axis(pt(0, -k.ring), pt(0, length+eye))
		k.diameterAcross(k.SmallEnd, pt(0, length), length+eye+k.row(0.9))
		k.diameterAcross(k.SmallOutside, pt(0, length), length+eye+k.row(1.9))
		k.diameterAcross(k.BigEnd, pt(0, 0), -reach-k.row(1))
		k.sideView(reach + k.row(0.8) + half(k.BigLength))

		mark, side := 0.68*length, shankDepth*k.flange/2
		k.Line(drawing.Outline, pt(side+0.3*k.Em, mark), pt(side+1.3*k.Em, mark))
		k.Line(drawing.Outline, pt(-side-0.3*k.Em, mark), pt(-side-1.3*k.Em, mark))
		k.Text(pt(side+k.Em, mark+0.5*k.Em), drawing.Middle, lang.T("А", "A"))
		k.Text(pt(-side-k.Em, mark+0.5*k.Em), drawing.Middle, lang.T("А", "A"))
		if k.Vee {
			k.shankSection(pt(-k.ring, -reach-k.row(2.6)-k.flange/2))
		} else {
			k.shankSection(pt(-side-max(side, 3*k.Em)-3*k.Em, mark))
		}
		k.note(lang.T("Болти:", "Bolts:"), num(k.Bolts), lang.Plain("×"), diameter(k.Bolt),
			lang.T("на відстані", "spaced at"), num(k.BoltSpacing), millimetres)
		k.note(lang.T("Товщина втулки", "Bush thickness"), num(k.Bush),
			lang.T("мм, вкладишів", "mm, shells"), num(k.Shell), millimetres)
	})
}

// shank rises from a head of the given radius about foot, and ends in the small end.
func (k rod) shank(foot point, length, head float64) {
	side, eye, wall := shankDepth*k.flange/2, half(k.SmallOutside), shankWall*k.flange
	neck, root := min(side, 0.9*eye), min(1.35*side, 0.9*head)
	low := head + 0.4*side
	high := max(low, length-eye-0.4*side)
	k.Poly(drawing.Outline, drawing.Tint, placed(symmetric(
		pt(root, 0), pt(root, 0.6*head), pt(side, low), pt(side, high), pt(neck, length)), 1, foot)...)
	if recess := side - wall; high-low > 2*recess {
		ends := append(drawing.ArcPoints(pt(0, low+recess), recess, -90, 0), drawing.ArcPoints(pt(0, high-recess), recess, 0, 90)...)
		k.Poly(drawing.Thin, drawing.NoFill, placed(symmetric(ends...), 1, foot)...)
	}
	centre := foot.Add(pt(0, length))
	k.eye(centre, eye, half(k.SmallEnd), size(k.Bush))
}

// eye is a head seen from the front, with a lining inside its bore.
func (k rod) eye(centre point, outer, bore, lining float64) {
	k.Circle(drawing.Outline, drawing.Tint, centre, outer)
	k.Circle(drawing.Outline, drawing.Paper, centre, bore)
	if lining > 0 {
		k.Circle(drawing.Thin, drawing.NoFill, centre, bore-lining)
	}
	k.Axis(centre.Sub(pt(outer, 0)), centre.Add(pt(outer, 0)))
}

// bigEnd returns how far it reaches from its centre. The split's angle is to the rod's axis.
func (k rod) bigEnd() float64 {
	split := size(k.Split)
	if split == 0 || split > 90 {
		split = 90
	}
	along := drawing.Polar(1, 90-split)
	at := func(u, v float64) point { return along.Mul(u).Add(along.Left().Mul(v)) }
	bolt, pitch, bore := half(k.Bolt), half(k.BoltSpacing), half(k.BigEnd)
	wide, tall := max(k.ring, pitch+1.6*bolt), 0.62*bore
	k.Poly(drawing.Outline, drawing.Tint, at(-wide, -tall), at(wide, -tall), at(wide, tall), at(-wide, tall))
	for _, u := range []float64{-pitch, pitch} {
		k.Poly(drawing.Outline, drawing.Tint, at(u-1.4*bolt, -tall), at(u+1.4*bolt, -tall), at(u+1.4*bolt, -tall-1.3*bolt), at(u-1.4*bolt, -tall-1.3*bolt))
	}
	k.Circle(drawing.Outline, drawing.Tint, pt(0, 0), k.ring)
	// The lugs and the ring are one forging, so no line parts them.
	inset := 0.06 * k.Em
	k.Poly(drawing.NoPen, drawing.Tint, at(inset-wide, inset-tall), at(wide-inset, inset-tall), at(wide-inset, tall-inset), at(inset-wide, tall-inset))
	for _, u := range []float64{-pitch, pitch} {
		k.Line(drawing.Hidden, at(u-bolt, -tall), at(u-bolt, 0.8*tall), at(u+bolt, 0.8*tall), at(u+bolt, -tall))
		k.Axis(at(u, -tall-bolt), at(u, tall))
	}
	lining := bore - size(k.Shell)
	k.cut(rising, circle(pt(0, 0), bore), circle(pt(0, 0), lining))
	k.Line(drawing.Outline, at(lining, 0), at(wide, 0))
	k.Line(drawing.Outline, at(-lining, 0), at(-wide, 0))
	k.Line(drawing.Thin, at(-lining, 0), at(lining, 0))
	k.Axis(pt(-k.ring, 0), pt(k.ring, 0))
	reach := max(pt(wide, tall).Len(), pt(pitch+1.4*bolt, tall+1.3*bolt).Len())
	if split < 90 {
		k.Line(drawing.Thin, at(wide, 0), at(reach+k.Em, 0))
		k.DimAngle(pt(0, 0), reach+0.6*k.Em, 90-split, 90, nil)
		k.callOut(drawing.Polar(reach+0.6*k.Em, 90-0.8*split), 65, glued(lang.Num(split), lang.Plain("°")))
	}
	return reach
}

// articulated draws the link pin's eye on the big end, and above it the rod that it carries.
func (k rod) articulated() {
	bore, length := half(k.LinkPin), size(k.LinkLength)
	outer, small := 1.45*bore, half(k.SmallOutside)
	way := drawing.Polar(1, 150)
	centre, side := way.Mul(k.ring+1.2*bore), way.Left().Mul(outer)
	k.Poly(drawing.Outline, drawing.Tint, centre.Add(side), side.Mul(1.4), side.Mul(-1.4), centre.Sub(side))
	k.eye(centre, outer, bore, 0)
	k.Axis(centre.Sub(pt(0, outer)), centre.Add(pt(0, outer)))

	widest := max(small, outer, shankDepth*k.flange/2)
	foot := pt(min(centre.X, -2*widest-2.6*k.Em), centre.Y+2*outer+k.row(1.6))
	k.shank(foot, length, outer)
	k.eye(foot, outer, bore, 0)
	k.Axis(foot.Sub(pt(0, outer)), foot.Add(pt(0, length+small)))
	k.diameterAcross(k.LinkPin, foot, foot.Y-outer-k.row(1))
	k.depth(k.LinkLength, foot.Add(pt(-outer, length)), foot.X-widest-k.row(0.6))
}

// sideView is the section along the rod, with its axis at x.
func (k rod) sideView(x float64) {
	length, eye, at := size(k.Length), half(k.SmallOutside), pt(x, 0)
	small, big, web := half(k.SmallLength), half(k.BigLength), shankWall*k.flange/2
	smallBore, bigBore := half(k.SmallEnd), half(k.BigEnd)
	box := func(half, from, to float64) []point { return drawing.Corners(pt(x-half, from), pt(x+half, to)) }
	k.Poly(drawing.Outline, drawing.NoFill, box(k.flange/2, k.ring, length-eye)...)
	k.cut(rising, placed(symmetric(
		pt(big, bigBore), pt(big, k.ring), pt(k.flange/2, k.ring), pt(web, k.ring+k.flange/2),
		pt(web, length-eye-k.flange/2), pt(k.flange/2, length-eye), pt(small, length-eye), pt(small, length-smallBore)), 1, at))
	k.cut(rising, box(small, length+smallBore, length+eye))
	k.cut(falling, box(big, -bigBore, -k.ring))
	lined := func(y, half, bore, lining float64) {
		k.Poly(drawing.Outline, drawing.Ink, box(half, y-bore, y+bore)...)
		k.Poly(drawing.Thin, drawing.Paper, box(half, y-bore+lining, y+bore-lining)...)
		k.Axis(pt(x-half, y), pt(x+half, y))
	}
	lined(0, big, bigBore, size(k.Shell))
	lined(length, small, smallBore, size(k.Bush))
	k.Axis(pt(x, -k.ring), pt(x, length+eye))
	k.width(k.SmallLength, pt(x-small, length+eye), length+eye+k.row(1.1))
	k.width(k.BigLength, pt(x-big, -k.ring), -k.ring-k.row(1.1))
	k.upright(pt(x+big, 0), pt(x+small, length), x+max(big, small)+k.row(0.9), num(k.Length))
}

func (k rod) shankSection(centre point) {
	long, wide, wall := shankDepth*k.flange/2, k.flange/2, shankWall*k.flange
	k.cut(rising, placed(symmetric(
		pt(long-wall, wall/2), pt(long-wall, wide), pt(long, wide),
		pt(long, -wide), pt(long-wall, -wide), pt(long-wall, -wall/2)), 1, centre))
	k.Axis(centre.Sub(pt(long, 0)), centre.Add(pt(long, 0)))
	k.Text(centre.Add(pt(0, wide+0.7*k.Em)), drawing.Middle, lang.T("А–А", "A–A"))
	k.Text(centre.Sub(pt(0, wide+1.3*k.Em)), drawing.Middle, lang.Join(" ", num(k.ShankArea), lang.T("мм²", "mm²")))
}
