package docx

import (
	"cmp"
	"math"
	"slices"

	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/typeset"
)

const stampPadding = 0.6

// titleBlock gives what fills a footer with a table of these cells, at the foot of the frame.
func (w *writer) titleBlock(cells []doc.Cell) func(*markup) {
	var xs, ys, widths []float64
	for _, c := range cells {
		xs, ys = append(xs, c.X, c.X+c.W), append(ys, c.Y, c.Y+c.H)
	}
	xs, ys = slices.Compact(slices.Sorted(slices.Values(xs))), slices.Compact(slices.Sorted(slices.Values(ys)))
	for i, x := range xs[1:] {
		widths = append(widths, x-xs[i])
	}
	slices.SortStableFunc(cells, func(a, b doc.Cell) int { return cmp.Compare(a.X, b.X) })
	return func(m *markup) {
		m.put(`<w:tbl><w:tblPr><w:tblW w:w="`, twips(doc.FrameWidth), `" w:type="dxa"/><w:tblInd w:w="`, twips(doc.FrameLeft-w.d.Page.Left),
			`" w:type="dxa"/><w:tblLayout w:type="fixed"/>`, cellMargins(0), `</w:tblPr>`)
		m.grid(widths)
		for row := len(ys) - 1; row > 0; row-- {
			top, bottom := ys[row], ys[row-1]
			m.startRow(rowHeight(top-bottom, "exact"))
			for _, c := range cells {
				if c.Y > bottom || c.Y+c.H < top {
					continue
				}
				starts := c.Y+c.H == top
				merge := when(c.H > top-bottom, `<w:vMerge`+when(starts, ` w:val="restart"`)+`/>`)
				m.startCell(c.W, across(slices.Index(xs, c.X+c.W)-slices.Index(xs, c.X))+merge+borders(c), "center")
				if !starts {
					c.Lines, c.Field = nil, doc.NoField
				}
				w.stampText(m, c)
				m.put(`</w:tc>`)
			}
			m.put(`</w:tr>`)
		}
		m.put(`</w:tbl>`)
		blank(m)
	}
}

// borders leaves to the frame the sides that lie on it, so that no reader doubles them.
func borders(c doc.Cell) string {
	side := func(name string, inner, thin bool) string {
		weight := doc.ThickLine
		if thin {
			weight = doc.ThinLine
		}
		return when(inner, `<w:`+name+` w:val="single" w:sz="`+whole(8*weight*doc.PointsPerMM)+`" w:space="0" w:color="auto"/>`)
	}
	return `<w:tcBorders>` + side("top", true, c.ThinTop) + side("left", c.X > 0, c.ThinLeft) +
		side("bottom", c.Y > 0, c.ThinBottom) + side("right", c.X+c.W < doc.FrameWidth, c.ThinRight) + `</w:tcBorders>`
}

// fitting gives the largest size in points, up to the cell's own, at which its lines fit.
func (w *writer) fitting(c doc.Cell) float64 {
	const least, leading, slack = 3, 1.15, 0.97
	style := typeset.Style{SizePt: math.Round(2*c.Size*doc.PointsPerMM) / 2, Face: typeset.Italic}
	for ; ; style.SizePt -= 0.5 {
		count := 0
		for _, line := range c.Lines {
			count += len(w.fonts.Wrap(plain(line), style, 0, slack*(c.W-2*stampPadding)))
		}
		if float64(count)*leading*style.Em() <= c.H-doc.ThickLine || style.SizePt <= least {
			return style.SizePt
		}
	}
}

func (w *writer) stampText(m *markup, c doc.Cell) {
	if len(c.Lines) == 0 && c.Field == doc.NoField {
		m.paragraph("Stamp", nil)
		return
	}
	size := fontSize(w.fitting(c))
	properties := when(c.Left, `<w:ind w:left="`+twips(stampPadding)+`"/>`+flushLeft) + `<w:rPr>` + size + `</w:rPr>`
	for _, line := range c.Lines {
		m.open("Stamp", properties)
		m.run(line, size)
		m.put(`</w:p>`)
	}
	if c.Field == doc.NoField {
		return
	}
	m.open("Stamp", properties)
	if c.Field == doc.SheetNumber {
		m.field("PAGE", w.paging.ContentsPage, size)
	} else {
		m.field("NUMPAGES", w.paging.Count, size)
	}
	m.put(`</w:p>`)
}
