package figure

import (
	"math"
	"unicode/utf16"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// A font's variant is a sum of these.
const italicFont, smallFont, turnedFont = 1, 2, 4

type emfRun struct {
	text    string
	variant int32
}

func (w *emfWriter) fontSize(variant int32) float64 {
	if variant&smallFont != 0 {
		return drawing.SubSize * w.em
	}
	return w.em
}

func (w *emfWriter) charWidth(c rune, variant int32) float64 {
	return w.advance(c, variant&italicFont != 0) * w.fontSize(variant)
}

func (w *emfWriter) label(label drawing.Label, l lang.Lang) {
	along, upright := drawing.P(1, 0), int32(0)
	if label.Vertical {
		along, upright = along.Left(), turnedFont
	}
	var runs []emfRun
	for _, span := range label.Text.Spans(l) {
		base := emfRun{span.Text, upright}
		if span.Symbol {
			base.variant |= italicFont
		}
		runs = append(runs, base, emfRun{span.Sub, upright | smallFont})
	}
	var width float64
	for _, run := range runs {
		for _, c := range run.text {
			width += w.charWidth(c, run.variant)
		}
	}
	before := [...]float64{drawing.Start: 0, drawing.Middle: 0.5, drawing.End: 1}[label.Anchor]
	at := label.At.Sub(along.Mul(before * width))
	for _, run := range runs {
		start := at
		if run.variant&smallFont != 0 {
			start = at.Sub(along.Left().Mul(drawing.SubDrop * w.em))
		}
		if run.text != "" {
			at = at.Add(along.Mul(w.text(start, run)))
		}
	}
}

// text writes an EMR_EXTTEXTOUTW ([MS-EMF] 2.3.5.8), and gives its length.
func (w *emfWriter) text(at drawing.Point, run emfRun) (length float64) {
	w.useFont(run.variant)
	var steps []int32
	for _, c := range run.text {
		from := w.units(length)
		length += w.charWidth(c, run.variant)
		steps = append(steps, w.units(length)-from)
		if utf16.RuneLen(c) == 2 {
			steps = append(steps, 0)
		}
	}
	const compatibleMode, textOffset = 1, 76
	x, y := w.xy(at)
	chars, one := wide(run.text), int32(math.Float32bits(1))
	w.fields = append(w.fields[:0], 0, 0, w.width, w.height, compatibleMode, one, one,
		x, y, int32(len(steps)), textOffset, 0, 0, 0, -1, -1, textOffset+4*int32(len(chars)))
	w.fields = append(append(w.fields, chars...), steps...)
	w.record(emrTextOut, w.fields...)
	return length
}

// useFont creates a font on first use, as a LogFontPanose ([MS-EMF] 2.2.16).
func (w *emfWriter) useFont(variant int32) {
	if !w.created[variant] {
		w.created[variant] = true
		const normalWeight, defaultCharset, trueType, roman, panoseSize = 400, 1 << 24, 4, 0x12 << 24, 320
		var tenths int32
		if variant&turnedFont != 0 {
			tenths = 900
		}
		fields := [1 + panoseSize/4]int32{
			firstFont + variant, -w.units(w.fontSize(variant)), 0, tenths, tenths, normalWeight, variant&italicFont | defaultCharset, trueType | roman,
		}
		copy(fields[8:], wide("Times New Roman"))
		w.record(emrCreateFont, fields[:]...)
	}
	w.use(&w.font, firstFont+variant)
}

// wide packs UTF-16 into fields.
func wide(text string) []int32 {
	chars := utf16.Encode([]rune(text))
	fields := make([]int32, (len(chars)+1)/2)
	for i, c := range chars {
		fields[i/2] |= int32(c) << (i % 2 * 16)
	}
	return fields
}
