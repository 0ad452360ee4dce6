package solid

import "pryvid/calc/internal/drafting/plane"

// Fragment is the picture of what a window holds of a body's flat section, for an enlarged detail.
func Fragment(b *Body, section, window plane.Path) (p Picture) {
	cut := plane.Common(section, window)
	for _, e := range cut {
		if window.Distance(e.At(0.5)) < thinnest {
			p.Breaks = append(p.Breaks, e)
		} else {
			p.Edges = append(p.Edges, e)
		}
	}
	p.Shown = []Shown{{Body: b, Area: cut, Hatched: cut}}
	return p
}
