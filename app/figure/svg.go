// Package figure writes a drawing in the formats that people see.
package figure

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// unitsPerEm is the font size in the SVG. Whole units are then finer than a
// pixel, whatever the size of the part.
const unitsPerEm = 100

// pixelsPerEm sets the natural size of the image; CSS may scale it.
const pixelsPerEm = 15

// SVG writes a drawing for use inside a page or as a file. It carries no style
// attribute. Ink is currentColor; CSS may set `color` on the class accent, and
// `fill` on the classes tint and paper.
func SVG(d *drawing.Drawing, l lang.Lang, title string) string { return svg(d, l, title, false) }

func svg(d *drawing.Drawing, l lang.Lang, title string, probed bool) string {
	if d == nil || !d.Finite() {
		d = drawing.New(drawing.EmsAcross)
	}
	bounds := d.Bounds(l)
	w := svgWriter{origin: drawing.P(bounds.Min.X, bounds.Max.Y), scale: unitsPerEm / d.Em}
	width, height := w.xy(drawing.P(bounds.Max.X, bounds.Min.Y))
	w.WriteString(`<svg xmlns="http://www.w3.org/2000/svg" role="img"`)
	w.attr("aria-label", escape(title))
	if probed = probed && d.Probes != nil; probed {
		w.WriteString(` class="plot" tabindex="0"`)
	}
	w.attr("viewBox", "0 0 "+width+" "+height)
	w.attr("width", whole(bounds.Width()/d.Em*pixelsPerEm))
	w.attr("height", whole(bounds.Height()/d.Em*pixelsPerEm))
	w.attr("font-size", whole(unitsPerEm))
	w.WriteString(` font-family="Arial,Helvetica,Roboto,sans-serif" fill="currentColor">`)
	w.WriteString(`<g fill="none" stroke="currentColor" stroke-linejoin="round">`)
	for rest := d.Shapes; len(rest) > 0; {
		n := sameLook(rest)
		w.path(rest[:n])
		rest = rest[n:]
	}
	w.WriteString("</g>")
	for _, label := range d.Labels {
		w.label(label, l)
	}
	for i := 0; probed && i < len(d.Probes); i++ {
		w.probe(d.Probes[i], l)
	}
	w.WriteString("</svg>")
	return w.String()
}

// sameLook counts the leading shapes that can share one path. Filled shapes
// cannot, since each must hide what is under it.
func sameLook(shapes []drawing.Shape) int {
	n := slices.IndexFunc(shapes, func(s drawing.Shape) bool { return s.Pen != shapes[0].Pen || s.Fill != drawing.NoFill })
	if n < 0 {
		return len(shapes)
	}
	return max(n, 1)
}

type svgWriter struct {
	strings.Builder
	origin drawing.Point
	scale  float64
}

func whole(v float64) string { return strconv.Itoa(int(math.Round(v))) }

func (w *svgWriter) xy(p drawing.Point) (x, y string) {
	return whole((p.X - w.origin.X) * w.scale), whole((w.origin.Y - p.Y) * w.scale)
}

func (w *svgWriter) attr(name, value string) { w.WriteString(" " + name + `="` + value + `"`) }

func (w *svgWriter) path(shapes []drawing.Shape) {
	pen, fill := shapes[0].Pen, shapes[0].Fill
	w.WriteString("<path")
	var classes []string
	if pen == drawing.Accent || fill == drawing.AccentFill {
		classes = append(classes, "accent")
	}
	switch fill {
	case drawing.Paper:
		classes = append(classes, "paper")
		w.attr("fill", "#fff")
	case drawing.Tint:
		classes = append(classes, "tint")
		w.attr("fill", "#e6e6e6")
	case drawing.Ink, drawing.AccentFill:
		w.attr("fill", "currentColor")
	case drawing.NoFill:
	}
	if classes != nil {
		w.attr("class", strings.Join(classes, " "))
	}
	w.stroke(pen)
	w.WriteString(` d="`)
	for _, shape := range shapes {
		w.outline(shape)
	}
	w.WriteString(`"/>`)
}

func (w *svgWriter) stroke(pen drawing.Pen) {
	if pen == drawing.NoPen {
		w.attr("stroke", "none")
		return
	}
	w.attr("stroke-width", whole(pen.Width()*unitsPerEm))
	var dashes []string
	for _, dash := range pen.Dashes() {
		dashes = append(dashes, whole(dash*unitsPerEm))
	}
	if dashes != nil {
		w.attr("stroke-dasharray", strings.Join(dashes, " "))
	}
}

func (w *svgWriter) outline(shape drawing.Shape) {
	command := "M"
	for _, p := range shape.Points {
		x, y := w.xy(p)
		w.WriteString(command + x + " " + y)
		command = " "
	}
	if shape.Radius > 0 {
		radius := math.Round(shape.Radius * w.scale)
		r, across := whole(radius), whole(2*radius)
		half := "a" + r + " " + r + " 0 1 0 "
		w.WriteString("m-" + r + " 0" + half + across + " 0" + half + "-" + across + " 0")
	}
	if shape.Closed {
		w.WriteByte('z')
	}
}

func (w *svgWriter) label(label drawing.Label, l lang.Lang) {
	x, y := w.xy(label.At)
	w.WriteString("<text")
	w.attr("x", x)
	w.attr("y", y)
	switch label.Anchor {
	case drawing.Middle:
		w.attr("text-anchor", "middle")
	case drawing.End:
		w.attr("text-anchor", "end")
	case drawing.Start:
	}
	if label.Vertical {
		w.attr("transform", "rotate(-90 "+x+" "+y+")")
	}
	if label.Accent {
		// An inherited currentColor is resolved too early in older Safari.
		w.WriteString(` class="accent" fill="currentColor"`)
	}
	w.WriteByte('>')
	w.spans(label.Text.Spans(l))
	w.WriteString("</text>")
}

// spans lowers subscripts with dy, as Firefox has no baseline-shift.
func (w *svgWriter) spans(spans []lang.Span) {
	var level float64
	run := func(text, attributes string, drop float64) {
		if text == "" {
			return
		}
		if drop != level {
			attributes += ` dy="` + whole((drop-level)*unitsPerEm) + `"`
			level = drop
		}
		if attributes == "" {
			w.WriteString(escape(text))
			return
		}
		w.WriteString("<tspan" + attributes + ">" + escape(text) + "</tspan>")
	}
	for _, span := range spans {
		slant := ""
		if span.Symbol {
			slant = ` font-style="italic"`
		}
		run(span.Text, slant, 0)
		run(span.Sub, ` font-size="`+whole(drawing.SubSize*unitsPerEm)+`"`, drawing.SubDrop)
	}
}

// escape makes text safe in an element or a quoted attribute, and replaces the
// characters that XML forbids.
func escape(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case strings.ContainsRune(`<>&"'`, r):
			b.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		case r < ' ' || r == 0xFFFE || r == 0xFFFF:
			b.WriteByte(' ')
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
