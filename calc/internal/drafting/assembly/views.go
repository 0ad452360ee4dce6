package assembly

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
)

// The main views, by their places in the list.
const (
	front = iota
	plan
	left
	mainViews
)

// view is an outside view or a section.
type view struct {
	solid.View
	solid.Picture
	// A section's plane passes through a point, and is marked on another view, between two points of that.
	section bool
	through solid.Vec
	on      *view
	trace   [2]plane.Point
	// A small section shows a shaft's end, or a detail of the housing. One with a border shows only what lies inside that.
	small  bool
	end    *shaftEnd
	border plane.Path
	// hidden are the driven teeth's tips, and hands the lines that show a hand.
	hidden, hands plane.Path
	// levels are the oil's lowest and highest, where the view shows them.
	levels [2]plane.Path
	items  []paper.Item
}

// The slow shaft runs along X, and the front view looks along it.
var directions = [mainViews]solid.View{
	front: {Right: solid.Y, Up: solid.Z},
	plan:  {Right: solid.Y, Up: solid.X.Times(-1)},
	left:  {Right: solid.X, Up: solid.Z},
}

// toViewer is the direction out of the paper.
func (v *view) toViewer() solid.Vec { return v.Right.Cross(v.Up) }

func (v *view) sideOn(axis solid.Vec) bool { return math.Abs(axis.Dot(v.toViewer())) < 1e-6 }

// holds reports whether an axis lies in a section's plane.
func (v *view) holds(origin, axis solid.Vec) bool {
	return v.section && v.sideOn(axis) && math.Abs(origin.Dot(v.toViewer())-v.through.Dot(v.toViewer())) < same
}

func (v *view) cuts(sh *layout.Shaft) bool { return !v.small && v.holds(sh.Origin, sh.Axis) }

// along maps (place on a shaft, distance from it toward a direction) into a view from its side.
func (v *view) along(sh *layout.Shaft, toward plane.Point) plane.Map {
	axis := v.Point(sh.Axis)
	return plane.Map{Origin: v.Point(sh.Origin), X: axis, Y: axis.Left().Mul(math.Copysign(1, axis.Left().Dot(toward)))}
}

func (v *view) boxOf(e solid.Extent) plane.Box {
	return plane.Rect(v.Point(e.Min), v.Point(e.Max)).Box()
}

// sectionOf is the first view that cuts a shaft lengthwise, or nil.
func (r *reducer) sectionOf(sh *layout.Shaft) *view {
	if at := slices.IndexFunc(r.views, func(v *view) bool { return v.cuts(sh) }); at >= 0 {
		return r.views[at]
	}
	return nil
}

// chooseViews cuts every shaft lengthwise: in the main views as far as they go, and then in further sections.
func (r *reducer) chooseViews() {
	for _, direction := range directions {
		r.views = append(r.views, &view{View: direction})
	}
	cut := func(direction int, sh *layout.Shaft) {
		v := r.views[direction]
		if v.section || direction == plan && sh != r.slow() {
			v = &view{View: directions[direction]}
			r.views = append(r.views, v)
		}
		v.section, v.through, v.on = true, sh.Origin, r.views[front]
		if direction == front {
			v.on = r.views[left]
		}
	}
	for i := len(r.Shafts) - 1; i >= 0; i-- {
		sh := &r.Shafts[i]
		level := func(o layout.Shaft) bool { return o.Number != sh.Number && math.Abs(o.Origin.Z-sh.Origin.Z) < same }
		worm := slices.ContainsFunc(sh.Members, func(m layout.Member) bool { return m.Kind == layout.Worm })
		switch {
		case worm && r.views[front].sideOn(sh.Axis) && !r.views[front].section:
			cut(front, sh)
		case r.sectionOf(sh) != nil:
		case slices.ContainsFunc(r.Shafts, level):
			cut(plan, sh)
		case r.views[front].sideOn(sh.Axis):
			cut(front, sh)
		default:
			cut(left, sh)
		}
	}
}

// picture draws a view with its local cuts and its conventional lines.
func (r *reducer) picture(v *view) {
	if v.Cuts = r.housingCuts(v); v.section {
		v.Cuts = append(r.shaftCuts(v), solid.Cut{Through: v.through})
	}
	if v.border != nil {
		v.Picture = v.cropped(r.bodiesFor(v))
	} else {
		v.Picture = v.View.Draw(r.bodiesFor(v)...)
	}
	r.addSeatLines(v)
	r.addToothLines(v)
}

// bodiesFor leaves out what a view cannot show. Shafts come first, so that a driver's teeth are in front.
func (r *reducer) bodiesFor(v *view) (bodies []*solid.Body) {
	late := func(p *part.Part) int {
		if p.Kind == part.PinionShaft || p.Kind == part.Worm {
			return 0
		}
		return 1
	}
	for _, p := range slices.SortedStableFunc(slices.Values(r.parts), func(a, b *part.Part) int { return cmp.Compare(late(a), late(b)) }) {
		if len(p.All()) > 0 && v.mayShow(p) {
			bodies = append(bodies, p.All()...)
		}
	}
	return bodies
}

func (v *view) mayShow(p *part.Part) bool {
	e := solid.ExtentOf(p.All()...)
	a, b := e.Min.Dot(v.toViewer()), e.Max.Dot(v.toViewer())
	far, near := min(a, b), max(a, b)
	wheel := p.Kind == part.Wheel || p.Kind == part.WormWheel
	seated := slices.Contains([]part.Kind{part.Bearing, part.Spacer, part.GreaseRing, part.Seal, part.RetainingRing}, p.Kind)
	if v.section && far > v.through.Dot(v.toViewer())-same {
		return false
	}
	for _, c := range v.Cuts {
		if depth := c.Through.Dot(v.toViewer()); (c.Window == nil || c.Window.Box().Overlaps(v.boxOf(e))) && far < depth && (depth < near || wheel) {
			return true
		}
	}
	return !wheel && !seated
}
