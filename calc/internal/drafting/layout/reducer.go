package layout

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// level is how far two coordinates may differ and be drawn as one, in millimetres.
const level = 0.05

// DrawReducer draws the layout of a reducer to scale: a plan in section and,
// where the shafts lie at different heights, an elevation below it. Under them are each shaft's distances.
func DrawReducer(r Reducer) *drawing.Drawing {
	c := encase(&r)
	all, last := c.outside(), r.Shafts[len(r.Shafts)-1]
	stacked := slices.ContainsFunc(r.Shafts, func(sh Shaft) bool { return math.Abs(sh.Origin.Z-last.Origin.Z) > level })

	// A long plan stands upright, and an elevation looks across the last worm.
	turned := all.max[axisX]-all.min[axisX] > 1.45*(all.max[axisY]-all.min[axisY])
	worm := last
	for _, sh := range r.Shafts {
		if slices.ContainsFunc(sh.Members, func(m Member) bool { return m.Kind == Worm }) {
			worm, turned = sh, sh.axis() == axisY
		}
	}
	plan := view{casing: c, right: axisX, up: axisY, upward: 1}
	if turned {
		plan.right, plan.up, plan.upward = axisY, axisX, -1
	}
	bounds := plan.box(all)
	height := bounds.Height()
	if stacked {
		height += all.max[axisZ] - all.min[axisZ]
	}
	// The geometry takes at most this many ems, so that the figure fits a page.
	const emsWide, emsHigh = 23.5, 36
	d := drawing.New(drawing.EmsAcross * max(bounds.Width()/emsWide, height/emsHigh))
	d.ToScale, d.Large, plan.d = true, true, d

	plan.draw(func(sh Shaft) bool { return math.Abs(plan.depth(sh)-plan.depth(last)) < level })
	below := plan.centreDistances(false, bounds.Min.Y-1.9*d.Em)
	d.DimH(plan.extreme(pt(-1, 0), pt(0, -1)), plan.extreme(pt(1, 0), pt(0, -1)), below, lang.Num(math.Round(bounds.Width())))
	beside := plan.centreDistances(true, bounds.Max.X+1.9*d.Em)
	d.DimV(plan.extreme(pt(0, -1), pt(1, 0)), plan.extreme(pt(0, 1), pt(1, 0)), beside, lang.Num(math.Round(bounds.Height())))
	for _, sh := range r.Shafts {
		plan.number(sh)
	}
	if stacked {
		elevation := view{casing: c, d: d, right: plan.right, up: axisZ, upward: 1, lift: below - 1.5*d.Em - all.max[axisZ]}
		below = elevation.elevation(worm)
	}

	notes := []lang.Phrase{lang.T("Стінка {0} мм; зазор до стінки {1} мм", "Wall {0} mm; gap to the wall {1} mm").With(size(r.Wall), size(r.Gap))}
	if r.Oil > 0 {
		notes = append(notes, lang.T("Рівень оливи {0} мм над дном", "Oil level {0} mm over the floor").With(size(r.Oil)))
	}
	below -= 0.6 * d.Em
	for _, sh := range r.Shafts {
		below = plan.distances(sh, bounds.Min.X, below)
	}
	legend(d, pt(bounds.Min.X, below-1.3*d.Em), notes)
	return d
}

// elevation draws the section through a worm, and gives the height of its foot.
func (v view) elevation(worm Shaft) float64 {
	v.draw(func(sh Shaft) bool { return math.Abs(v.depth(sh)-v.depth(worm)) < level })
	v.oil()
	foot := v.foot()
	bounds := v.box(v.outside()).Union(foot)
	x := v.centreDistances(true, bounds.Max.X+1.9*v.d.Em)
	v.d.DimV(pt(foot.Max.X, foot.Min.Y), v.extreme(pt(0, 1), pt(1, 0)), x, lang.Num(math.Round(bounds.Height())))
	return bounds.Min.Y
}

// extreme is the point farthest in a direction, and of those the farthest towards another.
func (v view) extreme(direction, towards drawing.Point) drawing.Point {
	blocks := []block{v.cavity.grow(v.Wall)}
	for _, s := range v.seats {
		sh := v.shaft(&s)
		from, to := sh.ends()
		blocks = append(blocks, v.metal(&s), sh.around(from, to, 0), sh.fan(), sh.around(s.Mouth, s.Face(), s.Bore))
	}
	best, score := drawing.Point{}, math.Inf(-1)
	for _, b := range blocks {
		for _, p := range drawing.Corners(v.box(b).Min, v.box(b).Max) {
			if at := p.Dot(direction) + 1e-6*p.Dot(towards); at > score {
				best, score = p, at
			}
		}
	}
	return best
}

// centreDistances measures the meshes whose axes lie apart across the page, or up it if
// vertical, on a line at row. It gives the place of the next line outward.
func (v view) centreDistances(vertical bool, row float64) float64 {
	axis, step := v.right, -drawing.DimStep*v.d.Em
	if vertical {
		axis, step = v.up, -step
	}
	var drawn [][2]float64
	for i, a := range v.Shafts {
		for _, b := range v.Shafts[i+1:] {
			p, q := v.axisEnd(a, vertical), v.axisEnd(b, vertical)
			span := [2]float64{min(p.X, q.X), max(p.X, q.X)}
			if vertical {
				span = [2]float64{min(p.Y, q.Y), max(p.Y, q.Y)}
			}
			skew := a.axis() != b.axis() && axis != axisZ
			if !meshes(a, b) || skew || a.axis() == axis || span[1]-span[0] < level || slices.Contains(drawn, span) {
				continue
			}
			text := size(span[1] - span[0])
			cramped := span[1]-span[0] < v.d.TextWidth(text)+0.3*v.d.Em
			if len(drawn) > 0 && cramped || slices.ContainsFunc(drawn, func(o [2]float64) bool {
				return o[0] < span[1]-level && span[0] < o[1]-level || o[1]-o[0] < 2.5*v.d.Em
			}) {
				row += step
			}
			if vertical {
				v.d.DimV(p, q, row, text)
			} else {
				v.d.DimH(p, q, row, text)
			}
			drawn = append(drawn, span)
		}
	}
	if len(drawn) > 0 {
		row += step
	}
	return row
}

// axisEnd is the end of a shaft's axis on the right, or else at the bottom.
func (v view) axisEnd(sh Shaft, right bool) drawing.Point {
	if v.endOn(sh) {
		return v.centre(sh)
	}
	from, to := sh.ends()
	p, q := v.lathe(sh).at(from, 0), v.lathe(sh).at(to, 0)
	if right && p.X > q.X || !right && p.Y < q.Y {
		return p
	}
	return q
}

func meshes(a, b Shaft) bool {
	return slices.ContainsFunc(a.Members, func(m Member) bool {
		return slices.ContainsFunc(b.Members, func(n Member) bool { return n.Mesh == m.Mesh })
	})
}

// number points at a shaft from the nearest free place outside the housing.
func (v view) number(sh Shaft) {
	d, l, shell := v.d, v.lathe(sh), v.box(v.cavity.grow(v.Wall))
	from, to := sh.ends()
	radius := 0.85 * d.Em
	for reach := 2 * d.Em; reach < 100*d.Em; reach += 0.7 * d.Em {
		for _, end := range [...]struct{ at, side float64 }{{from, -1}, {to, 1}} {
			for _, angle := range [...]float64{50, -50, 90, -90, 25, -25} {
				way := drawing.Polar(reach, angle)
				target := l.at(end.at-end.side*0.3*d.Em, 0)
				centre := l.at(end.at+end.side*way.X, way.Y)
				room := drawing.BoxOf(centre).Grow(radius + 0.15*d.Em)
				if room.Overlaps(shell) || v.taken(room) {
					continue
				}
				d.Line(drawing.Thin, target, centre.Add(target.Sub(centre).Unit().Mul(radius)))
				d.Circle(drawing.NoPen, drawing.Ink, target, 0.14*d.Em)
				d.Circle(drawing.Thin, drawing.Paper, centre, radius)
				d.Text(centre.Add(pt(0, -0.35*d.Em)), drawing.Middle, lang.Num(sh.Number))
				return
			}
		}
	}
}

func (v view) taken(room drawing.Box) bool {
	return v.d.Crosses(room) || slices.ContainsFunc(v.d.Labels, func(label drawing.Label) bool {
		return v.d.LabelBox(label, lang.UK).Overlaps(room)
	})
}
