package solid

import "pryvid/calc/internal/drafting/plane"

// Within is the part of a picture inside a window, for an enlarged detail. It is broken off where the window's border crosses a body.
func (p Picture) Within(window plane.Path) (part Picture) {
	part.Edges, part.Axes, part.Threads = p.Edges.Inside(window), p.Axes.Inside(window), p.Threads.Inside(window)
	part.Breaks = p.Breaks.Inside(window)
	for _, s := range p.Shown {
		if area := plane.Common(s.Area, window); len(area) > 0 {
			part.Shown = append(part.Shown, Shown{s.Body, area, plane.Common(s.Hatched, window)})
			part.Breaks = append(part.Breaks, window.Inside(s.Area)...)
		}
	}
	return part
}
