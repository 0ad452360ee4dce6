package assembly

import (
	"slices"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/teeth"
)

// towards is the way, in a view, from a member's axis to its mate.
func (v *view) towards(own, mate geared) plane.Point {
	return v.Point(mate.shaft.At(mate.At)).Sub(v.Point(own.shaft.At(own.At)))
}

// notch is a local cut into a shaft between two places, from a radius outward.
func notch(from, to, radius, outside float64) plane.Path {
	corner := min(4, (to-from)/5)
	edge := plane.Wavy(14, pt(from, outside), pt(from, radius+corner), pt(from+corner, radius), pt(to-corner, radius), pt(to, radius+corner), pt(to, outside))
	return append(edge, plane.Line(edge[len(edge)-1].B, edge[0].A))
}

// shaftCuts open the shafts of a section at their keys, and the drivers at their meshes.
func (r *reducer) shaftCuts(v *view) (cuts []solid.Cut) {
	const margin = 4
	open := func(sh *layout.Shaft, toward plane.Point, window plane.Path) {
		cuts = append(cuts, solid.Cut{Through: v.through, Window: v.along(sh, toward).Path(window), Opens: []*solid.Body{r.bodyOf(sh)}})
	}
	for i := range r.Shafts {
		sh := &r.Shafts[i]
		if !v.cuts(sh) || !v.sideOn(sh.KeySide()) {
			continue
		}
		for _, key := range sh.Keys {
			step := stepAt(sh, key.At)
			radius, half := step.Diameter/2, key.Length/2+margin-0.3
			open(sh, v.Point(sh.KeySide()), notch(key.At-half, key.At+half, max(radius-key.Depth-margin, radius/4), 1.5*radius))
		}
	}
	for _, pair := range r.meshes() {
		driver, toward := pair[0], v.towards(pair[0], pair[1])
		if !v.cuts(driver.shaft) || !v.holds(pair[1].shaft.At(pair[1].At), solid.Vec{}) {
			continue
		}
		band := teeth.Band(driver.Member).Box()
		from, to := band.Min.X-margin, band.Max.X+margin
		if driver.Kind == layout.Worm {
			from, to = driver.At-0.42*driver.Width, driver.At+0.42*driver.Width
		}
		open(driver.shaft, toward, notch(from, to, max(band.Min.Y-margin-1, band.Min.Y/2), band.Max.Y+margin))
	}
	return cuts
}

func stepAt(sh *layout.Shaft, at float64) layout.Step {
	return sh.Steps[max(0, slices.IndexFunc(sh.Steps, func(s layout.Step) bool { return s.From <= at && at <= s.To }))]
}

// addToothLines adds what GOST 2.402 asks of meshes: the driven tips dashed, the hands, and in the front view the pitch circles.
func (r *reducer) addToothLines(v *view) {
	for _, pair := range r.meshes() {
		driver, driven := pair[0], pair[1]
		for _, g := range pair {
			if v == r.views[front] && !v.sideOn(g.shaft.Axis) && !v.section {
				v.Axes = append(v.Axes, plane.Circle(v.Point(g.shaft.Origin), g.Pitch/2)...)
			}
		}
		if !v.cuts(driver.shaft) {
			continue
		}
		own := v.along(driver.shaft, v.towards(driver, driven))
		if driver.Kind != layout.BevelPinion {
			v.hands = append(v.hands, r.uncut(v, driver.shaft, teeth.HandLines(driver.Member, own.Point(pt(driver.At, 0)), own.X))...)
		} else if v.cuts(driven.shaft) {
			// The pitch cones and the pinion's axis run on to the common apex.
			apex, pitch := pt(driver.Apex, 0), driver.Tooth().Pitch[0]
			far := v.along(driven.shaft, v.towards(driver, driven)).Point(driven.Tooth().Pitch[0])
			v.Axes = append(v.Axes, own.Path(plane.Path{plane.Line(pitch, apex), plane.Line(plane.Flip.Point(pitch), apex), plane.Line(pt(driver.At, 0), apex)})...)
			v.Axes = append(v.Axes, plane.Line(far, own.Point(apex)))
		}
		var tips plane.Path
		switch {
		case v.cuts(driven.shaft):
			tips = v.along(driven.shaft, v.towards(driven, driver)).Path(teeth.Band(driven.Member))
		case driven.Kind == layout.WormWheel && v.holds(driven.shaft.At(driven.At), solid.Vec{}):
			tips = plane.Circle(v.Point(driven.shaft.Origin), driven.Of.Throat.Num/2)
		default:
			continue
		}
		tooth := own.Path(teeth.Band(driver.Member))
		for _, e := range tips.Inside(tooth) {
			if e.Len() > (driver.Tip-driver.Root)/2 && tooth.Distance(e.At(0.5)) > same {
				v.hidden = append(v.hidden, e)
			}
		}
	}
	v.Axes = plane.Merged(v.Axes)
}

// uncut keeps those parts of lines on a shaft that lie outside its local cuts.
func (r *reducer) uncut(v *view, sh *layout.Shaft, lines plane.Path) plane.Path {
	body := r.bodyOf(sh)
	for _, c := range v.Cuts {
		if slices.Contains(c.Opens, body) {
			lines = lines.Outside(c.Window)
		}
	}
	return lines
}
