package assembly

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/drafting/casing"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var reference = paper.Size{}.Reference()

// measureOutside gives the overall and mounting sizes, and the centre distances.
func (r *reducer) measureOutside(f *paper.Figure, v *view) {
	r.measureCentres(f, v)
	h, feet, slow := &r.Housing, r.casing.Feet, r.slow()
	box := v.boxOf(feet.Outline)
	var holes []plane.Point
	for _, hole := range feet.Holes {
		holes = append(holes, v.Point(hole))
	}
	slices.SortFunc(holes, func(a, b plane.Point) int { return cmp.Compare(a.X, b.X) })
	holes = slices.CompactFunc(holes, func(a, b plane.Point) bool { return math.Abs(a.X-b.X) < same })
	mounting := func(from plane.Point) {
		for i := 1; i < len(holes); i++ {
			f.Measure(paper.Below, holes[i-1], holes[i], paper.Size{})
		}
		f.Measure(paper.Below, box.Min, pt(box.Max.X, box.Min.Y), reference)
		if len(holes) > 0 {
			nearest := slices.MinFunc(holes, func(a, b plane.Point) int { return cmp.Compare(math.Abs(a.X-from.X), math.Abs(b.X-from.X)) })
			f.Measure(paper.Below, nearest, from, reference)
		}
	}
	switch v {
	case r.views[front]:
		mounting(v.Point(slow.Origin))
		lower := -0.5
		if h.Sizes.AxisHeight.Num > 250 {
			lower = -1
		}
		sole := pt(box.Max.X, box.Min.Y)
		f.Measure(paper.Right, sole, v.Point(slow.Origin), paper.Size{}.Limits(0, lower).Is(h.Sizes.AxisHeight))
		if first := &r.Shafts[0]; math.Abs(first.Origin.Z-h.Split) > same {
			f.Measure(paper.Left, box.Min, v.axisEnd(first, paper.Left), reference)
		}
		r.overall(f, v, paper.Right, r.extent.Min.Z, r.extent.Max.Z)
		if first := r.ends()[0]; v.sideOn(first.shaft.Axis) && len(holes) > 0 {
			f.Measure(paper.Below, v.Point(first.shaft.At(first.shoulder)).Sub(pt(0, first.diameter/2)), holes[(1+int(first.out))/2*(len(holes)-1)], reference)
		}
	case r.views[left]:
		ends := r.ends()
		end := ends[len(ends)-1]
		mounting(v.Point(slow.At(end.shoulder)).Sub(pt(0, end.diameter/2)))
		f.Measure(paper.Left, box.Min, pt(box.Min.X, box.Max.Y), paper.Size{}.Is(h.Sizes.Foot))
	}
	// Each overall size is given where a view holds the whole of it.
	for _, way := range [...]struct {
		axis solid.Vec
		in   [2]int
	}{{solid.Y, [2]int{front, plan}}, {solid.X, [2]int{left, plan}}} {
		from, to := r.extent.Min.Dot(way.axis), r.extent.Max.Dot(way.axis)
		in := r.views[way.in[0]]
		if in.Box().Width() < to-from-same {
			in = r.views[way.in[1]]
		}
		if side := paper.Below; in == v {
			if v.Point(way.axis).X == 0 {
				side = paper.Left
			}
			r.overall(f, v, side, from, to)
		}
	}
}

// overall measures a view from end to end along a side, in whole millimetres. A section that lacks an end is not measured.
func (r *reducer) overall(f *paper.Figure, v *view, side paper.Side, from, to float64) {
	along := plane.Point(side).Left()
	a, b := v.extreme(along.Mul(-1), side), v.extreme(along, side)
	if length := b.Sub(a).Dot(along); length > to-from-1 {
		f.Measure(side, a, b.Add(along.Mul(math.Round(length)-length)), reference)
	}
}

// axisEnd is the end of a shaft's axis that lies toward a side.
func (v *view) axisEnd(sh *layout.Shaft, side paper.Side) plane.Point {
	a, b := v.Point(sh.At(sh.Steps[0].From)), v.Point(sh.At(sh.Steps[len(sh.Steps)-1].To))
	if b.Sub(a).Dot(plane.Point(side)) > 0 {
		return b
	}
	return a
}

// measureCentres gives each centre distance once, in the section along its driver.
func (r *reducer) measureCentres(f *paper.Figure, v *view) {
	var last [2]*layout.Shaft
	for _, pair := range r.meshes() {
		a, b := pair[0].shaft, pair[1].shaft
		again := last == [2]*layout.Shaft{a, b} || last[1] == a && v.cuts(a) && v.along(last[0], pt(1, 1)).Origin.Sub(v.Point(b.Origin)).Dot(v.Point(a.Axis).Left()) == 0
		if last = [2]*layout.Shaft{a, b}; again || pair[0].Kind == layout.BevelPinion || r.sectionOf(a) != v {
			continue
		}
		centres, side := pair[0].Pair.Centres, paper.Above
		if v.Point(a.Axis).Y == 0 {
			side = paper.Left
		}
		size := paper.Size{}.Is(centres)
		if row := catalogs.GearBacklash(centres.Num); row != nil {
			size = size.Limits(row.Num("f_a_um")/1000, -row.Num("f_a_um")/1000)
		}
		f.Measure(side, v.axisEnd(a, side), v.axisEnd(b, side), size)
	}
}

// measureInside gives the shaft ends' lengths and the feet's holes, beside them.
func (r *reducer) measureInside(f *paper.Figure, v *view) {
	for _, e := range r.ends() {
		if r.sectionOf(e.shaft) == v {
			away := v.Point(e.shaft.KeySide()).Mul(-1)
			m := v.along(e.shaft, away.Add(pt(1e-3, 1e-3)))
			f.Beside(m.Y, m.Point(pt(e.tip, e.diameter/2-1)), m.Point(pt(e.shoulder, e.diameter/2)), paper.Size{})
		}
	}
	if d, found := r.detail(casing.FootHole); found && r.opening(d) == v {
		feet := r.casing.Feet
		sole := pt(v.Point(d.Through).X, r.Housing.Soles)
		holes := paper.Size{Before: lang.T("{0} отв. Ø", "{0} holes Ø").With(lang.Exact(len(feet.Holes)))}
		f.Across(sole, pt(0, 1), 0, feet.Grip, feet.Hole, holes)
	}
}
