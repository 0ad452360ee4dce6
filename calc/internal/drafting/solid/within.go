package solid

import "pryvid/calc/internal/drafting/plane"

// Within is the part of a picture inside a window, for an enlarged detail. It is broken off where the window's border crosses a body.
func (p Picture) Within(window plane.Path) (part Picture) {
	part.Edges, part.Axes, part.Threads = inside(p.Edges, window), inside(p.Axes, window), inside(p.Threads, window)
	part.Breaks = inside(p.Breaks, window)
	for _, s := range p.Shown {
		if area := plane.Common(s.Area, window); len(area) > 0 {
			part.Shown = append(part.Shown, Shown{s.Body, area, plane.Common(s.Hatched, window)})
			part.Breaks = append(part.Breaks, inside(window, s.Area)...)
		}
	}
	return part
}

func inside(lines, region plane.Path) (kept plane.Path) {
	for _, e := range lines {
		var stops []plane.Point
		for _, border := range region {
			stops = e.Meets(stops, border)
		}
		for _, piece := range e.PartedAt(stops) {
			if region.Contains(piece.At(0.5)) {
				kept = append(kept, piece)
			}
		}
	}
	return kept
}
