package drawings

import (
	"math"
	"slices"

	"pryvid/app/internal/pdffile"
	"pryvid/calc/drawing"
	"pryvid/calc/drawings"
	"pryvid/catalogs/lang"
)

const (
	// margin is left round a tile. Its marks and label keep unprintable from the paper's edge.
	margin, unprintable = 10, 5
	// overlap is printed on both of two neighbours, to be glued over.
	overlap = 10
	// edge is the blank border of a sheet, outside its frame, which need not be printed.
	edge = 4
)

// tiling is a grid of A4 pages over a sheet, from its top left corner.
type tiling struct {
	paper, window drawing.Point
	rows, columns int
	area          drawing.Box
}

// tilingOf lays the pages upright or on their side, whichever takes fewer.
func tilingOf(s Sheet) (best tiling) {
	for _, paper := range [...]drawing.Point{{X: drawings.A4.Width, Y: drawings.A4.Height}, {X: drawings.A4.Height, Y: drawings.A4.Width}} {
		t := tiling{paper: paper, window: paper.Sub(drawing.P(2*margin, 2*margin)), area: drawing.Box{Max: drawing.P(s.Format.Width, s.Format.Height)}.Grow(-edge)}
		t.columns = int(math.Ceil((t.area.Width() - overlap) / (t.window.X - overlap)))
		t.rows = int(math.Ceil((t.area.Height() - overlap) / (t.window.Y - overlap)))
		if best.rows == 0 || t.rows*t.columns < best.rows*best.columns {
			best = t
		}
	}
	return best
}

// shows gives the part of the sheet that is on a tile.
func (t tiling) shows(row, column int) drawing.Box {
	corner := drawing.P(t.area.Min.X+float64(column)*(t.window.X-overlap), t.area.Max.Y-t.window.Y-float64(row)*(t.window.Y-overlap))
	return drawing.Box{Min: corner, Max: corner.Add(t.window)}
}

// Tiled writes the sheets at true scale on pages of A4, to be trimmed and glued. An A4 sheet stays whole, and a blank tile is left out.
func (w *Writer) Tiled(s Set) []byte { return w.bind(s, (*book).tiles) }

func (b *book) tiles(s Sheet) {
	if s.Format == drawings.A4 {
		b.whole(s)
		return
	}
	t, all, first := tilingOf(s), s.Flat(), true
	for row := range t.rows {
		for column := range t.columns {
			box := t.shows(row, column)
			m := within(all, box)
			if len(m.Strokes)+len(m.Hatches)+len(m.Fills)+len(m.Texts) == 0 {
				continue
			}
			b.op("q")
			b.op("re W n 1 0 0 1", margin, margin, t.window.X, t.window.Y)
			b.op("cm", margin-box.Min.X, margin-box.Min.Y)
			b.marks(m)
			b.op("Q")
			place := lang.T("Ряд {0} з {1}, стовпець {2} з {3}", "Row {0} of {1}, column {2} of {3}").With(lang.Exact(row+1), lang.Exact(t.rows), lang.Exact(column+1), lang.Exact(t.columns)).In(s.Lang)
			b.marks(t.guides(row, column, s.Designation+". "+place, s))
			destination := b.page(t.paper)
			if first {
				b.bookmarks, first = append(b.bookmarks, pdffile.Bookmark{Title: s.Caption(), Destination: destination}), false
			}
			b.bookmarks = append(b.bookmarks, pdffile.Bookmark{Title: place, Destination: destination, Inner: true})
		}
	}
}

// within gives the flat marks that reach into a box.
func within(m drawings.Marks, box drawing.Box) drawings.Marks {
	near := box.Grow(1)
	return drawings.Marks{
		Strokes: kept(m.Strokes, func(s drawings.Stroke) bool {
			return slices.ContainsFunc(s.Path, func(e drawings.Edge) bool { return e.Enters(near) })
		}),
		Hatches: kept(m.Hatches, func(h drawings.Hatch) bool { return h.Region.Box().Overlaps(near) }),
		Fills:   kept(m.Fills, func(p drawings.Path) bool { return p.Box().Overlaps(near) }),
		Texts:   kept(m.Texts, func(t drawings.Text) bool { return t.Outline().Box().Grow(t.Height).Overlaps(box) }),
	}
}

func kept[T any](all []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(one T) bool { return !keep(one) })
}

var gluing = lang.T("Друкуйте в масштабі 100 %. Обріжте ліве й верхнє поля за мітками та наклейте на сусідні аркуші до їхніх міток.",
	"Print at 100 %. Trim the left and top margins at the marks, and glue onto the neighbours up to their marks.")

// guides are in the margins: a tile is cut along its left and top marks, and its neighbours' cut edges come up to the others.
func (t tiling) guides(row, column int, label string, s Sheet) (m drawings.Marks) {
	const reach = margin - 0.5
	left, top := float64(margin), t.paper.Y-margin
	xs, ys := []float64{left}, []float64{top}
	if column+1 < t.columns {
		xs = append(xs, left+t.window.X-overlap)
	}
	if row+1 < t.rows {
		ys = append(ys, margin+overlap)
	}
	for _, x := range xs {
		m.Line(drawings.Thin, drawing.P(x, unprintable), drawing.P(x, reach))
		m.Line(drawings.Thin, drawing.P(x, t.paper.Y-unprintable), drawing.P(x, t.paper.Y-reach))
	}
	for _, y := range ys {
		m.Line(drawings.Thin, drawing.P(unprintable, y), drawing.P(reach, y))
		m.Line(drawings.Thin, drawing.P(t.paper.X-unprintable, y), drawing.P(t.paper.X-reach, y))
	}
	m.Texts = []drawings.Text{
		{At: drawing.P(left+3, top+1.8), Words: label, Height: 2.5},
		{At: drawing.P(left+3, unprintable+1), Words: gluing.In(s.Lang), Height: 2},
	}
	return m
}
