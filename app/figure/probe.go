package figure

import (
	"strconv"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// ScreenSVG is SVG with the tables behind the drawing's plots, which web/js/plots.js reads out.
func ScreenSVG(d *drawing.Drawing, l lang.Lang, title string) string { return svg(d, l, title, true) }

// probe writes a frame and its columns. Each has the place of its zero and the length of its unit, if it is on an axis.
func (w *svgWriter) probe(p drawing.Probe, l lang.Lang) {
	left, top := w.xy(drawing.P(p.Frame.Min.X, p.Frame.Max.Y))
	right, bottom := w.xy(drawing.P(p.Frame.Max.X, p.Frame.Min.Y))
	w.WriteString(`<defs data-frame="` + left + " " + top + " " + right + " " + bottom + `">`)
	for _, c := range p.Columns {
		w.WriteString("<g")
		if c.PerUnit.X != 0 {
			w.attr("data-x", numbers(6, (c.Zero-w.origin.X)*w.scale, c.PerUnit.X*w.scale))
		} else if c.PerUnit.Y != 0 {
			w.attr("data-y", numbers(6, (w.origin.Y-c.Zero)*w.scale, -c.PerUnit.Y*w.scale))
		}
		name := c.Name.Spans(l)[0]
		w.attr("data-name", escape(name.Text))
		w.attr("data-sub", escape(name.Sub))
		if c.Unit != nil {
			w.attr("data-unit", escape(lang.String(c.Unit, l)))
		}
		w.attr("data-values", numbers(5, c.Values...))
		w.WriteString("/>")
	}
	w.WriteString("</defs>")
}

func numbers(digits int, values ...float64) string {
	var list []byte
	for i, v := range values {
		if i > 0 {
			list = append(list, ' ')
		}
		list = strconv.AppendFloat(list, v, 'g', digits, 64)
	}
	return string(list)
}
