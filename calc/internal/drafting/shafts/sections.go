package shafts

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs/lang"
)

// cutAt is the place of a step's cross section.
func (s *step) cutAt() float64 {
	if s.key != nil {
		return s.key.At
	}
	return s.middle()
}

// section draws what lies in a step's cutting plane. It carries the step's diameter, which a keyway leaves no room for on the main view.
func (v *mainView) section(s *step, roomy bool) paper.Marks {
	const small, least = 50, 34
	f, r, largest := paper.NewFigure(1, v.Lang), s.d/2, 0.0
	for other := range v.sections {
		largest = max(largest, other.d)
	}
	if roomy && largest <= small {
		f.Scale = 2
	} else if !roomy && v.Scale < 1 {
		f.Scale = 1.0 / 2
	}
	// The diameter is written between the ends of its line, which the datum and the coaxiality take.
	for _, larger := range [...]paper.Scale{1, 2, 2.5, 4} {
		if s.d*float64(f.Scale) < least {
			f.Scale = max(f.Scale, larger)
		}
	}
	var cut plane.Path
	if s.role == splined {
		cut = v.splines()
	} else {
		slice := new(solid.Body).Add(solid.Tube(solid.Vec{}, solid.X, s.from, s.to, 0, s.d)).Cut(s.slot(s.key.Depth + 1))
		shown, _ := solid.View{Right: solid.Z, Up: solid.Y, Cuts: []solid.Cut{{Through: solid.V(s.cutAt(), 0, 0)}}}.Draw(slice).Of(slice)
		cut = shown.Hatched
	}
	f.Show(solid.Picture{
		Edges: cut, Axes: plane.Path{plane.Line(pt(-r, 0), pt(r, 0)), plane.Line(pt(0, -r), pt(0, r))},
		Shown: []solid.Shown{{Body: v.body, Hatched: cut}},
	}, paper.Plain)
	if s.role == splined {
		v.splineSizes(f, s)
	} else {
		v.keywaySizes(f, s)
	}
	f.Title(titled(lang.Join("–", v.sections[s], v.sections[s]), f.Scale, v.Scale), paper.Huge)
	return f.Marks()
}

// titled adds a figure's scale to its name, unless that is the sheet's.
func titled(name lang.Phrase, own, sheet paper.Scale) lang.Phrase {
	if own == sheet {
		return name
	}
	return lang.T("{0} ({1})", "{0} ({1})").With(name, own)
}

func (v *mainView) keywaySizes(f *paper.Figure, s *step) {
	k, r := s.key, s.d/2
	slot := tolerance.KeywayOf(k.Width)
	half, floor := k.Width/2, r-k.Depth
	lip := math.Sqrt(max(r*r-half*half, 0))
	f.Measure(paper.Below, pt(floor, -half), pt(r, 0), paper.Size{}.Is(k.Of.Depth).Limits(slot.Plus, 0))
	// A wide keyway has room for the sign of its sides' roughness between its extension lines.
	scale, reach := float64(f.Scale), 11.0
	if k.Width*scale >= 10 {
		reach = 26
	}
	width := f.BesideFrom(along, pt(lip, -half), pt(lip, half), (r-lip)*scale+reach, tolerance.Field(paper.Size{}.Is(k.Of.Width), k.Width, tolerance.KeyInShaft.Hole))
	axis := f.BesideFrom(pt(-1, 0), pt(0, -r), pt(0, r), r*scale+9, v.diameter(s))
	sides := append(f.Point(pt(r+3.5/scale, -half), up), f.Surface(pt(floor, -half), pt(lip, -half), up)...)
	f.Roughness(append(sides, f.Surface(pt(floor, half), pt(lip, half), down)...), tolerance.RaPlain)
	f.Datum(axis, v.datums[s])
	if v.axis != nil {
		f.Tolerances(axis, v.coaxiality(s))
	}
	f.Tolerances(width, slot.Frame(v.datums[s])...)
	f.Note(slices.Concat(f.Point(pt(floor, half), pt(0.2, 1)), f.Point(pt(floor, half), pt(-1, 1))), lang.Join("", lang.Plain("R"), paper.Decimal(slot.Radius, 2), lang.Plain(" max")), nil)
}

// splines is their cross section, with a tooth to the right.
func (sh *shaft) splines() (outline plane.Path) {
	z := sh.Splines
	inner, outer, half, pitch := z.Inner.Num/2, z.Outer.Num/2, z.Width.Num/2, 360/z.Teeth.Num
	foot, top := math.Asin(half/inner)/plane.Radians, math.Asin(half/outer)/plane.Radians
	for i := range int(z.Teeth.Num) {
		at := float64(i) * pitch
		tip, root := plane.Arc(plane.Point{}, outer, at-top, at+top), plane.Arc(plane.Point{}, inner, at+foot, at+pitch-foot)
		outline = append(outline, plane.Line(drawing.Polar(inner, at-foot), tip.A), tip, plane.Line(tip.B, root.A), root)
	}
	return outline
}

func (v *mainView) splineSizes(f *paper.Figure, s *step) {
	z := v.Splines
	half := z.Width.Num / 2
	corner := math.Sqrt(s.d*s.d/4 - half*half)
	f.Measure(paper.Below, pt(-s.d/2, 0), pt(s.d/2, 0), tolerance.Field(paper.Diameter.Is(z.Outer), s.d, tolerance.SplineTips.Shaft))
	f.Measure(paper.Right, pt(corner, -half), pt(corner, half), tolerance.Field(paper.Size{}.Is(z.Width), 2*half, tolerance.SplineSides.Shaft))
	gap := drawing.Polar(1, 180/z.Teeth.Num*(2*math.Floor(z.Teeth.Num/8)+1))
	axis := f.Across(plane.Point{}, gap.Left().Mul(-1), 0, 0, z.Inner.Num, tolerance.Field(paper.Diameter.Is(z.Inner), z.Inner.Num, tolerance.SlidingSplines.Shaft))
	if v.axis != nil {
		f.Tolerances(axis, v.coaxiality(s))
	}
	root := plane.Flip.Point(gap)
	f.Roughness(f.Point(root.Mul(z.Inner.Num/2), root), tolerance.RaSeat(s.d))
	f.Roughness(f.Surface(pt(-corner, half), pt(-z.Inner.Num/2, half), up), tolerance.RaFitted)
}
