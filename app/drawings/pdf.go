package drawings

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"pryvid/app/internal/pdffile"
	"pryvid/app/internal/ttf"
	"pryvid/calc/drawing"
	"pryvid/calc/drawings"
	"pryvid/catalogs/lang"
)

const (
	pointsPerMM = 72 / 25.4
	// unitsPerMM makes whole numbers fine enough for every coordinate.
	unitsPerMM = 100
)

var descriptor = pdffile.Descriptor{Name: "PryvidDrafting", Traits: "/Flags 4/ItalicAngle 0/StemV 70/FontBBox[-200 -300 1200 1000]/Ascent 900/Descent -250/CapHeight 737"}

// book is a PDF in the making.
type book struct {
	*pdffile.File
	canvas
	tree      pdffile.Ref
	pages     []string
	bookmarks []pdffile.Bookmark
}

// PDF writes each sheet as a page of its own format, at true scale.
func (w *Writer) PDF(s Set) []byte { return w.bind(s, (*book).whole) }

func (w *Writer) bind(s Set, add func(*book, Sheet)) []byte {
	b := &book{File: pdffile.New(), canvas: canvas{font: &w.font}}
	b.tree = b.Reserve(1)
	for i, one := range s.Sheets {
		add(b, one)
		w.report(i+1, len(s.Sheets))
	}
	b.Define(b.tree, fmt.Sprintf("/Type/Pages/Count %d/Kids[%s]/Resources<</Font<</F %v>>>>", len(b.pages), strings.Join(b.pages, " "), b.Font(descriptor, b.font, b.shown)))
	title := cmp.Or(s.Name, lang.T("Кресленики", "Drawings").In(s.Lang))
	if len(s.Sheets) == 1 {
		title = s.Sheets[0].Caption()
	}
	return b.Finish(b.tree, b.bookmarks, pdffile.About{Title: title, Author: s.Author, Lang: s.Lang})
}

func (b *book) whole(s Sheet) {
	b.marks(s.Flat())
	b.bookmarks = append(b.bookmarks, pdffile.Bookmark{Title: s.Caption(), Destination: b.page(drawing.P(s.Format.Width, s.Format.Height))})
}

// page makes a page of what is on the canvas, and gives the entry that leads to it.
func (b *book) page(size drawing.Point) (destination string) {
	content := b.Stream("", slices.Concat(fmt.Appendf(nil, "%.10[1]f 0 0 %.10[1]f 0 0 cm 1 J 1 j\n", pointsPerMM/unitsPerMM), b.out))
	page := b.Dictionary(fmt.Sprintf("/Type/Page/Parent %v/MediaBox[0 0 %.3f %.3f]/Contents %v", b.tree, size.X*pointsPerMM, size.Y*pointsPerMM, content))
	b.pages, b.out = append(b.pages, page.String()), b.out[:0]
	return fmt.Sprintf("/Dest[%v/Fit]", page)
}

// canvas writes a page's content. Lengths are millimetres from its bottom left.
type canvas struct {
	font  *ttf.Font
	shown pdffile.Shown
	out   []byte
}

// op writes an operator whose operands are lengths.
func (c *canvas) op(operator string, lengths ...float64) {
	for _, mm := range lengths {
		c.out = append(strconv.AppendInt(c.out, int64(math.Round(mm*unitsPerMM)), 10), ' ')
	}
	c.out = append(append(c.out, operator...), '\n')
}

// marks paints flat ones.
func (c *canvas) marks(m drawings.Marks) {
	c.pen(drawings.Thin)
	for _, h := range m.Hatches {
		c.path(h.Lines(), "S")
	}
	pen := drawings.Thin
	for _, stroke := range m.Strokes {
		if stroke.Pen != pen {
			pen = stroke.Pen
			c.pen(pen)
		}
		c.path(stroke.Path, "S")
	}
	for _, fill := range m.Fills {
		c.path(fill, "f*")
	}
	for _, t := range m.Texts {
		c.text(t)
	}
}

func (c *canvas) pen(pen drawings.Pen) {
	c.op("w [", pen.Width())
	c.op("] 0 d", pen.Dashes()...)
}

func (c *canvas) path(path drawings.Path, paint string) {
	if len(path) == 0 {
		return
	}
	for _, run := range path.Runs() {
		c.op("m", run[0].A.X, run[0].A.Y)
		for _, e := range run {
			if e.Straight() {
				c.op("l", e.B.X, e.B.Y)
			} else {
				c.arc(e)
			}
		}
	}
	c.op(paint)
}

// arc follows one by cubic curves of at most 45°, which stray by 4 millionths of the radius.
func (c *canvas) arc(e drawings.Edge) {
	points := e.Points(45)
	handle := 4.0 / 3 * math.Tan(e.Sweep*math.Pi/180/float64(len(points)-1)/4)
	for i, to := range points[1:] {
		a, b := points[i].Add(points[i].Sub(e.Centre).Left().Mul(handle)), to.Sub(to.Sub(e.Centre).Left().Mul(handle))
		c.op("c", a.X, a.Y, b.X, b.Y, to.X, to.Y)
	}
}

func (c *canvas) text(t drawings.Text) {
	along := drawing.Polar(1, t.Angle)
	up := along.Left().Add(along.Mul(drawings.Slant))
	c.out = fmt.Appendf(c.out, "BT/F %.2f Tf %.4f %.4f %.4f %.4f ", unitsPerMM*t.Height/drawings.CapHeight, along.X, along.Y, up.X, up.Y)
	c.op("Tm", t.At.X, t.At.Y)
	c.out = append(c.out, '(')
	for _, char := range t.Words {
		c.out = c.shown.Append(c.out, c.font, char)
	}
	c.op(")Tj ET")
}
