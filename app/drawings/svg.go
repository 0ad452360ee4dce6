package drawings

import (
	"encoding/base64"
	"html"
	"math"
	"strconv"

	"pryvid/calc/drawings"
)

type svgWriter struct {
	out    []byte
	height float64
}

// SVG writes a sheet as a file of its own, at its true size and with the font in it.
func (w *Writer) SVG(s Sheet) []byte {
	size := (&svgWriter{}).put(` width="`, s.Format.Width).put(`mm" height="`, s.Format.Height).put(`mm"`)
	return svg(s, string(size.out), `<title>`+html.EscapeString(s.Caption())+`</title><style>@font-face{font-family:"`+FontFamily+
		`";src:url(data:font/ttf;base64,`+base64.StdEncoding.EncodeToString(w.font.File)+`)}</style>`)
}

// LeanSVG writes a sheet for a page that sizes it and whose CSS gives FontFamily. It has no style element or attribute.
// A unit of its viewBox is a millimetre, from the top left corner.
func LeanSVG(s Sheet) []byte { return svg(s, "", "") }

func svg(s Sheet, attributes, head string) []byte {
	w, m := &svgWriter{height: s.Format.Height}, s.Flat()
	w.put(`<svg xmlns="http://www.w3.org/2000/svg"`+attributes+` viewBox="0 0 `, s.Format.Width, s.Format.Height).put(`">` + head)
	w.put(`<rect width="`, s.Format.Width).put(`" height="`, s.Format.Height).put(`" fill="#fff"/><g fill="none" stroke="#000" stroke-linecap="round" stroke-linejoin="round">`)
	for _, h := range m.Hatches {
		w.put(`<path stroke-width="`, drawings.Thin.Width()).path(h.Lines())
	}
	for _, stroke := range m.Strokes {
		if w.put(`<path stroke-width="`, stroke.Pen.Width()); stroke.Pen.Dashes() != nil {
			w.put(`" stroke-dasharray="`, stroke.Pen.Dashes()...)
		}
		w.path(stroke.Path)
	}
	w.put(`</g><g fill="#000" font-family="` + FontFamily + `, sans-serif" text-rendering="geometricPrecision">`)
	for _, fill := range m.Fills {
		w.put(`<path fill-rule="evenodd`).path(fill)
	}
	for _, t := range m.Texts {
		w.put(`<text font-size="`, t.Height/drawings.CapHeight).put(`" transform="translate(`, t.At.X, w.height-t.At.Y).put(`) rotate(`, -t.Angle)
		w.put(`) skewX(-15)" xml:space="preserve">` + html.EscapeString(t.Words) + `</text>`)
	}
	return w.put("</g></svg>\n").out
}

func (w *svgWriter) put(text string, numbers ...float64) *svgWriter {
	w.out = append(w.out, text...)
	for i, n := range numbers {
		if i > 0 {
			w.out = append(w.out, ' ')
		}
		w.out = strconv.AppendFloat(w.out, math.Round(100*n)/100+0, 'f', -1, 64)
	}
	return w
}

func (w *svgWriter) path(path drawings.Path) {
	w.put(`" d="`)
	for _, run := range path.Runs() {
		w.put("M", run[0].A.X, w.height-run[0].A.Y)
		for _, e := range run {
			if e.Straight() {
				w.put("L", e.B.X, w.height-e.B.Y)
				continue
			}
			// In halves, as the centre of a half turn is ill found from its rounded ends.
			for _, share := range [...]float64{0.5, 1} {
				w.put("A", e.Radius, e.Radius, 0, 0, max(0, -math.Copysign(1, e.Sweep)), e.At(share).X, w.height-e.At(share).Y)
			}
		}
	}
	w.put(`"/>`)
}
