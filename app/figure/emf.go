package figure

import (
	"encoding/binary"
	"math"

	"pryvid/app/internal/dash"
	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// Record types of [MS-EMF] 2.1.1.
const (
	emrHeader         = 1
	emrEOF            = 14
	emrSetBkMode      = 18
	emrSetTextAlign   = 22
	emrSetTextColor   = 24
	emrSelectObject   = 37
	emrCreateBrush    = 39
	emrDeleteObject   = 40
	emrEllipse        = 42
	emrCreateFont     = 82
	emrTextOut        = 84
	emrPolygon16      = 86
	emrPolyline16     = 87
	emrPolyPolyline16 = 90
	emrCreatePen      = 95
)

// Handles: the stock objects of [MS-EMF] 2.1.31, and the file's own.
const (
	stock                           = math.MinInt32
	whiteBrush, blackBrush, noBrush = stock, stock + 4, stock + 5
	noPen, systemFont               = stock + 8, stock + 13
	thickPen, thinPen, faintPen     = 1, 2, 3
	greyBrush, firstFont, fontCount = 4, 5, 8
)

// A unit is 0.01 mm, which is also a pixel of the reference device, so no
// mapping is needed. Points have 16 bits.
const emfEm, emfLargest, emfHeaderSize = 400, 30000, 108

// Advance gives the width in ems of a character of Times New Roman.
type Advance func(c rune, italic bool) float64

// EMF writes a drawing, in black on white, as an enhanced metafile that its Bounds fill.
func EMF(d *drawing.Drawing, l lang.Lang, advance Advance) []byte {
	if d == nil || !d.Finite() {
		d = drawing.New(drawing.EmsAcross)
	}
	bounds := d.Bounds(l)
	scale := min(emfEm/d.Em, emfLargest/max(bounds.Width(), bounds.Height()))
	w := emfWriter{
		data: make([]byte, emfHeaderSize, 8<<10), origin: drawing.P(bounds.Min.X, bounds.Max.Y), scale: scale, em: d.Em, advance: advance,
	}
	w.width, w.height = w.xy(drawing.P(bounds.Max.X, bounds.Min.Y))
	w.begin()
	for _, shape := range d.Shapes {
		w.shape(shape)
	}
	for _, label := range d.Labels {
		w.label(label, l)
	}
	w.end()
	return w.data
}

type emfWriter struct {
	data             []byte
	records          int32
	origin           drawing.Point
	scale, em        float64
	width, height    int32
	advance          Advance
	pen, brush, font int32
	created          [fontCount]bool
	fields           []int32
}

func (w *emfWriter) units(length float64) int32 { return int32(math.Round(length * w.scale)) }

func (w *emfWriter) xy(p drawing.Point) (x, y int32) {
	return w.units(p.X - w.origin.X), w.units(w.origin.Y - p.Y)
}

func (w *emfWriter) record(kind int32, fields ...int32) {
	w.records++
	w.data = binary.LittleEndian.AppendUint32(w.data, uint32(kind))
	w.data = binary.LittleEndian.AppendUint32(w.data, uint32(8+4*len(fields)))
	for _, field := range fields {
		w.data = binary.LittleEndian.AppendUint32(w.data, uint32(field))
	}
}

func (w *emfWriter) use(current *int32, handle int32) {
	if *current != handle {
		*current = handle
		w.record(emrSelectObject, handle)
	}
}

func (w *emfWriter) begin() {
	const transparent, onBaseline, geometricFlatEnds, grey = 1, 24, 0x10200, 0xE6E6E6
	w.record(emrSetBkMode, transparent)
	w.record(emrSetTextAlign, onBaseline)
	w.record(emrSetTextColor, 0)
	for i, pen := range [...]drawing.Pen{drawing.Outline, drawing.Thin, drawing.Faint} {
		w.record(emrCreatePen, thickPen+int32(i), 0, 0, 0, 0, geometricFlatEnds, w.units(pen.Width()*w.em), 0, 0, 0, 0, 0)
	}
	w.record(emrCreateBrush, greyBrush, 0, grey, 0)
	// The paper keeps the figure legible in a dark theme, and its margins from being cropped.
	w.use(&w.pen, noPen)
	w.use(&w.brush, whiteBrush)
	w.record(emrPolygon16, 0, 0, w.width, w.height, 4, 0, w.width, w.width|w.height<<16, w.height<<16)
}

// end frees the objects, and fills in the header ([MS-EMF] 2.3.4.2, with both extensions).
func (w *emfWriter) end() {
	w.use(&w.pen, noPen)
	w.use(&w.brush, noBrush)
	w.use(&w.font, systemFont)
	for handle := int32(thickPen); handle < firstFont+fontCount; handle++ {
		if handle < firstFont || w.created[handle-firstFont] {
			w.record(emrDeleteObject, handle)
		}
	}
	w.record(emrEOF, 0, 16, 20)
	const signature, version, deviceMM = 0x464D4520, 0x10000, emfLargest / 100
	header := emfWriter{data: w.data[:0]}
	header.record(emrHeader, 0, 0, w.width, w.height, 0, 0, w.width, w.height, signature, version, int32(len(w.data)), w.records+1,
		firstFont+fontCount, 0, 0, 0, emfLargest, emfLargest, deviceMM, deviceMM, 0, 0, 0, 1000*deviceMM, 1000*deviceMM)
}

func (w *emfWriter) shape(s drawing.Shape) {
	if len(s.Points) == 0 || s.Radius <= 0 && len(s.Points) < 2 {
		return
	}
	pen, dashes := int32(thinPen), s.Pen.Dashes()
	if s.Pen.Width() > drawing.Thin.Width() {
		pen = thickPen
	} else if s.Pen == drawing.Faint {
		pen = faintPen
	}
	if s.Pen == drawing.NoPen || dashes != nil {
		pen = noPen
	}
	if pen != noPen || s.Fill != drawing.NoFill {
		w.use(&w.pen, pen)
		w.solid(s)
	}
	if dashes != nil {
		w.use(&w.pen, thinPen)
		w.dashed(s, dashes)
	}
}

func (w *emfWriter) solid(s drawing.Shape) {
	brushes := [...]int32{drawing.NoFill: noBrush, drawing.Paper: whiteBrush, drawing.Tint: greyBrush, drawing.Ink: blackBrush, drawing.AccentFill: blackBrush}
	w.use(&w.brush, brushes[s.Fill])
	w.startWith(s.Box())
	if s.Radius > 0 {
		w.record(emrEllipse, w.fields...)
		return
	}
	w.fields = append(w.fields, int32(len(s.Points)))
	if s.Closed {
		w.endWith(emrPolygon16, s.Points)
	} else {
		w.endWith(emrPolyline16, s.Points)
	}
}

func (w *emfWriter) startWith(box drawing.Box) {
	left, bottom := w.xy(box.Min)
	right, top := w.xy(box.Max)
	w.fields = append(w.fields[:0], left, top, right, bottom)
}

func (w *emfWriter) endWith(kind int32, points []drawing.Point) {
	for _, p := range points {
		x, y := w.xy(p)
		w.fields = append(w.fields, x&0xFFFF|y<<16)
	}
	w.record(kind, w.fields...)
}

// dashed draws each dash, since programs differ over a pen's own pattern.
func (w *emfWriter) dashed(s drawing.Shape, pattern []float64) {
	path := s.Points
	if s.Radius > 0 {
		path = drawing.ArcPoints(path[0], s.Radius, 0, 360)
	} else if s.Closed {
		path = append(path[:len(path):len(path)], path[0])
	}
	var ends []drawing.Point
	for from, to := range dash.Along(path, pattern, w.em) {
		ends = append(ends, from, to)
	}
	if ends == nil {
		return
	}
	w.startWith(s.Box())
	w.fields = append(w.fields, int32(len(ends)/2), int32(len(ends)))
	for range len(ends) / 2 {
		w.fields = append(w.fields, 2)
	}
	w.endWith(emrPolyPolyline16, ends)
}
