package drawings

import (
	"bytes"
	"html"

	"pryvid/calc/drawings"
)

// Tappable is LeanSVG under unpainted regions, each with the id of its step in data-step.
func Tappable(s Sheet) []byte {
	lean := LeanSVG(s)
	w := &svgWriter{out: lean[:bytes.LastIndex(lean, []byte("</svg>"))], height: s.Format.Height}
	w.put(`<g fill="none" fill-rule="evenodd">`)
	for _, spot := range s.Flat().Spots {
		if spot.Step != "" {
			w.put(`<path data-step="` + html.EscapeString(spot.Step)).path(spot.Region)
		}
	}
	return w.put("</g></svg>\n").out
}

// Preview is an SVG that reads at a thumb's size: outlines in a pen that is wide for the sheet, and bars for the lettering.
func Preview(s Sheet) []byte {
	w, m, dot := &svgWriter{height: s.Format.Height}, s.Flat(), max(s.Format.Width, s.Format.Height)/300
	w.put(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 `, s.Format.Width, s.Format.Height)
	w.put(`"><rect width="100%" height="100%" fill="#fff"/>`)
	var thick, thin, words drawings.Path
	for _, stroke := range m.Strokes {
		lines := &thin
		if stroke.Pen == drawings.Thick {
			lines = &thick
		}
		for _, run := range stroke.Path.Runs() {
			if run.Len() > 2*dot {
				*lines = append(*lines, run...)
			}
		}
	}
	for _, t := range m.Texts {
		words = append(words, t.Outline()...)
	}
	w.put(`<path fill="#bbb`).path(words)
	w.put(`<path fill="none" stroke="#888" stroke-width="`, dot/2).path(thin)
	w.put(`<path fill="none" stroke="#000" stroke-width="`, dot).path(thick)
	return w.put("</svg>\n").out
}
