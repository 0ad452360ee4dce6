package assembly

import (
	"math"
	"slices"

	"pryvid/calc/internal/drafting/casing"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
)

// freehand is the border of a local cut round a box.
func freehand(box plane.Box) plane.Path {
	b := box.Grow(4)
	c := min(5, b.Width()/5, b.Height()/5)
	return plane.Wavy(20,
		pt(b.Min.X+c, b.Min.Y), pt(b.Max.X-c, b.Min.Y), pt(b.Max.X, b.Min.Y+c), pt(b.Max.X, b.Max.Y-c),
		pt(b.Max.X-c, b.Max.Y), pt(b.Min.X+c, b.Max.Y), pt(b.Min.X, b.Max.Y-c), pt(b.Min.X, b.Min.Y+c), pt(b.Min.X+c, b.Min.Y))
}

// window goes round a detail. That of the inspection lid slopes with it, and so spares the bosses.
func (r *reducer) window(v *view, d casing.Detail) plane.Path {
	plate := d.Part(r.parts)
	if d.Subject != casing.Inspection || plate == nil {
		return freehand(v.boxOf(d.Extent))
	}
	s := plate.Bodies[0].Solids[0]
	length := s.Profile.Box().Height()
	onLid := plane.Map{Origin: v.Point(s.Frame.Origin), X: v.Point(s.Frame.Y), Y: v.Point(s.Frame.Z())}
	return onLid.Path(freehand(plane.Box{Min: pt(-length/2-4, -r.Housing.Sizes.LidWall.Num-3), Max: pt(length/2+4, length)}))
}

// housingCuts open an outside view at the details that face it.
func (r *reducer) housingCuts(v *view) (cuts []solid.Cut) {
	for _, d := range r.casing.Details {
		if !v.sideOn(d.Normal) {
			cuts = append(cuts, solid.Cut{Through: d.Through, Window: r.window(v, d)})
		}
	}
	return cuts
}

// opening is the first view that cuts through a detail, or nil.
func (r *reducer) opening(d casing.Detail) *view {
	for _, v := range r.views {
		if !v.sideOn(d.Normal) && (!v.section || v.holds(d.Through, solid.Z) && (v.border == nil || v.border.Contains(v.Point(d.Through)))) {
			return v
		}
	}
	return nil
}

// addDetailSections gives a small section of its own to each detail that a full section stands in the way of.
func (r *reducer) addDetailSections() {
	for _, d := range r.casing.Details {
		if r.opening(d) != nil || d.Subject == casing.JackingScrew || d.Subject == casing.FlangeBolt {
			continue
		}
		v := &view{View: directions[front], section: true, through: d.Through, on: r.views[plan], small: true}
		if v.sideOn(d.Normal) {
			v.View = directions[left]
		}
		if d.Subject == casing.FootHole && !v.sideOn(solid.X) {
			v.on = r.views[left]
		}
		v.border = freehand(v.boxOf(d.Extent).Grow(4))
		v.markOn(v.on.boxOf(d.Extent))
		r.views = append(r.views, v)
	}
}

// markOn lays a section's trace across a box of the view that it is marked on.
func (v *view) markOn(box plane.Box) {
	at := v.on.Point(v.through)
	v.trace = [2]plane.Point{pt(box.Min.X, at.Y), pt(box.Max.X, at.Y)}
	if math.Abs(v.on.Point(v.toViewer()).X) > 0.5 {
		v.trace = [2]plane.Point{pt(at.X, box.Min.Y), pt(at.X, box.Max.Y)}
	}
}

// cropped draws only what lies inside the view's border.
func (v *view) cropped(bodies []*solid.Body) (p solid.Picture) {
	box, whole := v.border.Box(), map[*solid.Body]*solid.Body{}
	var lean []*solid.Body
	for _, b := range bodies {
		if !v.boxOf(solid.ExtentOf(b)).Overlaps(box) {
			continue
		}
		near := *b
		if !b.Uncut {
			near.Solids = slices.DeleteFunc(slices.Clone(b.Solids), func(s solid.Solid) bool { return !v.boxOf(solid.ExtentOf(new(solid.Body).Add(s))).Overlaps(box) })
		}
		lean, whole[&near] = append(lean, &near), b
	}
	all := v.View.Draw(lean...)
	inside := func(lines plane.Path) plane.Path { return clip(lines, v.border, true) }
	p = solid.Picture{Edges: inside(all.Edges), Breaks: inside(all.Breaks), Axes: inside(all.Axes), Threads: inside(all.Threads)}
	for _, s := range all.Shown {
		p.Breaks = append(p.Breaks, clip(v.border, s.Area, true)...)
		if area := plane.Common(s.Area, v.border); len(area) > 0 {
			p.Shown = append(p.Shown, solid.Shown{Body: whole[s.Body], Area: area, Hatched: plane.Common(s.Hatched, v.border)})
		}
	}
	return p
}

// addOil draws the levels in the view that opens the gauge, as far as that looks into the cavity.
func (r *reducer) addOil() {
	d, found := r.detail(casing.Gauge)
	v := r.views[front]
	if found {
		v = r.opening(d)
	}
	cavity := v.boxOf(solid.Extent{Min: r.Housing.Low, Max: r.Housing.High})
	for i, z := range r.casing.OilLevels {
		line := plane.Path{plane.Line(pt(cavity.Min.X, z), pt(cavity.Max.X, z))}
		switch {
		case v.border != nil:
			line = clip(line, v.border, true)
		case !v.section && found:
			line = clip(line, r.window(v, d), true)
		case !v.section:
			return
		}
		// The level is drawn behind what stands in the oil.
		base, _ := v.Of(part.Bodies(r.ofKind(part.Base))[0])
		v.levels[i] = clip(clip(line, base.Area, true), base.Hatched, false)
	}
}

func (r *reducer) detail(subject casing.Subject) (casing.Detail, bool) {
	at := slices.IndexFunc(r.casing.Details, func(d casing.Detail) bool { return d.Subject == subject })
	if at < 0 {
		return casing.Detail{}, false
	}
	return r.casing.Details[at], true
}

// bath is a strip of the oil just under its lowest level, for its item number; or nil.
func (v *view) bath() (strips []plane.Path) {
	const depth = 5
	for _, e := range v.levels[0] {
		if e.Len() > depth {
			strips = append(strips, plane.Rect(e.At(0.3), e.At(0.7).Sub(pt(0, depth))))
		}
	}
	return strips
}

// addSeatLines gives each cap that faces an outside view its cross and the circle of its screws.
func (r *reducer) addSeatLines(v *view) {
	for _, seat := range r.Housing.Seats {
		if sh := &r.Shafts[seat.Shaft]; !v.section && !seat.Partition && sh.Axis.Times(seat.Side).Dot(v.toViewer()) > 0.5 {
			c, half := v.Point(sh.Origin), seat.Boss/2
			v.Axes = append(v.Axes, plane.Line(c.Sub(pt(half, 0)), c.Add(pt(half, 0))), plane.Line(c.Sub(pt(0, half)), c.Add(pt(0, half))))
			v.Axes = append(v.Axes, plane.Circle(c, seat.Cap.Circle/2)...)
		}
	}
}
