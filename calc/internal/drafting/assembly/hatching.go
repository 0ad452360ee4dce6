package assembly

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
)

// hatched is the bodies that share a pattern: one piece wherever it stands in the reducer, or a whole bearing.
type hatched struct {
	bodies []*solid.Body
	// regions are where each view cuts them.
	regions      [][]plane.Path
	area, border float64
	pattern      paper.Pattern
}

var pitches = [...]float64{1.2, 1.6, 2, 2.5, 3.2, 4, 5}

// hatch gives every body its look at a scale: a pitch that grows with the section, and a pattern unlike its neighbours'.
func (r *reducer) hatch(scale paper.Scale) {
	r.looks = map[*solid.Body]paper.Look{}
	all := r.alike()
	slices.SortStableFunc(all, func(a, b *hatched) int { return cmp.Compare(b.area, a.area) })
	for i, h := range all {
		var near []paper.Pattern
		for _, o := range all[:i] {
			if h.touches(o) {
				near = append(near, o.pattern)
			}
		}
		h.pattern = patternFor(0.9*math.Sqrt(2*h.area/max(h.border, 1)*float64(scale))+0.4, near)
		for _, b := range h.bodies {
			look := paper.Look{Pattern: h.pattern}
			if b.Texture == solid.Rubber {
				look.Pattern = paper.Pattern{Angle: 45, Pitch: pitches[0], Crossed: true}
			}
			r.looks[b] = look
		}
	}
	for _, p := range r.parts {
		for _, b := range p.All() {
			r.looks[b] = paper.Look{Pattern: r.looks[b].Pattern, Step: p.StepID()}
		}
	}
}

func patternFor(pitch float64, near []paper.Pattern) (best paper.Pattern) {
	least := math.Inf(1)
	for _, angle := range [...]float64{45, 135} {
		for _, p := range pitches {
			cost := math.Abs(math.Log(p / pitch))
			for _, o := range near {
				if apart := math.Abs(math.Log(p / o.Pitch)); o.Angle == angle {
					cost += 0.3 + 6*max(0, 0.4-apart)
				}
			}
			if cost < least {
				best, least = paper.Pattern{Angle: angle, Pitch: p}, cost
			}
		}
	}
	return best
}

// alike gathers the bodies that share a pattern, with their sections.
func (r *reducer) alike() (all []*hatched) {
	type piece struct {
		line  *part.Line
		index int
	}
	known := map[piece]*hatched{}
	for _, p := range r.parts {
		for i, b := range p.All() {
			if p.Kind == part.Bearing {
				i = 0
			}
			h := known[piece{p.Line, i}]
			if h == nil {
				h = &hatched{regions: make([][]plane.Path, len(r.views))}
				known[piece{p.Line, i}], all = h, append(all, h)
			}
			h.bodies = append(h.bodies, b)
			for at, v := range r.views {
				if shown, _ := v.Of(b); len(shown.Hatched) > 0 {
					h.regions[at] = append(h.regions[at], shown.Hatched.Runs()...)
					h.area, h.border = h.area+math.Abs(shown.Hatched.Area()), h.border+shown.Hatched.Len()
				}
			}
		}
	}
	return all
}

// touches reports whether two sections meet in some view, or have only shims between them.
func (h *hatched) touches(o *hatched) bool {
	const gap = 2.1
	reaches := func(a, b plane.Path) bool {
		return slices.ContainsFunc(a, func(e plane.Edge) bool { return b.Distance(e.A) < gap })
	}
	for at, own := range h.regions {
		for _, a := range own {
			box := a.Box().Grow(gap)
			if slices.ContainsFunc(o.regions[at], func(b plane.Path) bool { return box.Overlaps(b.Box()) && (reaches(a, b) || reaches(b, a)) }) {
				return true
			}
		}
	}
	return false
}
