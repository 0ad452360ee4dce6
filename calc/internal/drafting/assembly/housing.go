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
		if !v.sideOn(d.Normal) && (!v.section || v.end == nil && v.holds(d.Through, solid.Z) && (v.border == nil || v.border.Contains(v.Point(d.Through)))) {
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
		on := r.views[plan]
		switch {
		case d.Subject == casing.BearingBolt:
			// Across the flange, the marks of its plane find room.
			d.Normal = solid.Y
		case d.Subject == casing.FootHole && d.Normal == solid.X:
			on = r.views[left]
		}
		r.addSmall(d.Through, d.Normal, d.Extent, 4, on)
	}
}

// addSmall adds the section of what lies round an extent, square to X or to Y.
func (r *reducer) addSmall(through, normal solid.Vec, extent solid.Extent, margin float64, on *view) *view {
	v := &view{View: directions[front], section: true, through: through, on: on, small: true}
	if v.sideOn(normal) {
		v.View = directions[left]
	}
	v.border = freehand(v.boxOf(extent).Grow(margin))
	v.markOn(on.boxOf(extent))
	r.views = append(r.views, v)
	return v
}

// reveal cuts across a part that the usual views hide, such as the cap of an inner support.
func (r *reducer) reveal(p *part.Part) {
	const surroundings = 28
	e, normal := solid.ExtentOf(p.All()...), solid.X
	if e.Max.Y-e.Min.Y < e.Max.X-e.Min.X {
		normal = solid.Y
	}
	v := r.addSmall(e.Min.Plus(e.Max).Times(0.5), normal, e, surroundings, r.views[plan])
	v.subject = p.All()
	r.picture(v)
}

// markOn lays a section's trace across a box of the view that it is marked on.
func (v *view) markOn(box plane.Box) {
	at := v.on.Point(v.through)
	v.trace = [2]plane.Point{pt(box.Min.X, at.Y), pt(box.Max.X, at.Y)}
	if math.Abs(v.on.Point(v.toViewer()).X) > 0.5 {
		v.trace = [2]plane.Point{pt(at.X, box.Min.Y), pt(at.X, box.Max.Y)}
	}
}

// near leaves out the bodies that lie outside a view's border, and such solids of the castings. whole leads from those copies back.
func (v *view) near(bodies []*solid.Body) (lean []*solid.Body, whole map[*solid.Body]*solid.Body) {
	if v.border == nil {
		return bodies, nil
	}
	box, whole := v.border.Box(), map[*solid.Body]*solid.Body{}
	for _, b := range bodies {
		switch {
		case !v.boxOf(solid.ExtentOf(b)).Overlaps(box):
		case b.Uncut:
			lean = append(lean, b)
		default:
			near := *b
			near.Solids = slices.DeleteFunc(slices.Clone(b.Solids), func(s solid.Solid) bool { return !v.boxOf(solid.ExtentOf(new(solid.Body).Add(s))).Overlaps(box) })
			lean, whole[&near] = append(lean, &near), b
		}
	}
	return lean, whole
}

// openBath stands in for the gauge's local cut where the housing has none, so that the levels are still shown.
func (r *reducer) openBath() {
	const reach = 30
	if _, found := r.detail(casing.Gauge); found || r.views[front].section {
		return
	}
	low, high, levels := r.Housing.Low, r.Housing.High, r.casing.OilLevels
	e := solid.Extent{Min: solid.V(high.X-r.Gap/2, low.Y-r.Wall, levels[0]-r.Gap/2), Max: solid.V(high.X-r.Gap/2, low.Y+reach, levels[1]+r.Gap/2)}
	r.casing.Details = append(r.casing.Details, casing.Detail{Subject: casing.Gauge, Through: e.Min, Normal: solid.X, Extent: e})
}

// addOil draws the levels in a front section, and in the view that opens the gauge. The one that shows both best names them.
func (r *reducer) addOil() {
	d, found := r.detail(casing.Gauge)
	for _, v := range r.views {
		if (!found || v != r.opening(d)) && (v != r.views[front] || !v.section) {
			continue
		}
		cavity := v.boxOf(solid.Extent{Min: r.Housing.Low, Max: r.Housing.High})
		for i, z := range r.casing.OilLevels {
			line := plane.Path{plane.Line(pt(cavity.Min.X, z), pt(cavity.Max.X, z))}
			if !v.section {
				line = line.Inside(r.window(v, d))
			}
			if v.border != nil {
				line = line.Inside(v.border)
			}
			// The level is broken by what the plane passes through.
			for _, shown := range v.Shown {
				if line = line.Outside(shown.Hatched); shown.Body.Uncut {
					line = line.Outside(shown.Area)
				}
			}
			v.levels[i] = line
		}
		if r.oiled == nil || min(v.levels[0].Len(), v.levels[1].Len()) > min(r.oiled.levels[0].Len(), r.oiled.levels[1].Len()) {
			r.oiled = v
		}
	}
}

func (r *reducer) detail(subject casing.Subject) (casing.Detail, bool) {
	at := slices.IndexFunc(r.casing.Details, func(d casing.Detail) bool { return d.Subject == subject })
	if at < 0 {
		return casing.Detail{}, false
	}
	return r.casing.Details[at], true
}

// bath is strips of the oil just under a level, for its item number; or nil.
func (r *reducer) bath() (strips []plane.Path) {
	const depth = 5
	if r.oiled == nil {
		return nil
	}
	// It is best where only the base lies behind the oil.
	levels := r.oiled.levels
	base, _ := r.oiled.Of(r.ofKind(part.Base)[0].Bodies[0])
	for _, level := range [...]plane.Path{levels[0].Inside(base.Area), levels[1].Inside(base.Area), levels[0], levels[1]} {
		for _, e := range level {
			if e.Len() > depth {
				strips = append(strips, plane.Rect(e.At(0.25), e.At(0.75).Sub(pt(0, depth))))
			}
		}
		if strips != nil {
			break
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
