package dxf

import (
	"strings"
	"unicode"

	"pryvid/calc/drawing"
)

// Text is one line, whose Anchor lies At a point of its baseline. Height is that of its capitals.
type Text struct {
	At            drawing.Point
	Words         string
	Height, Angle float64
	Anchor        drawing.Anchor
}

// narrowing keeps a line in its cell, as CAD's fonts are wider than ours.
const narrowing = 0.9

// Text adds a line of lettering.
func (f *File) Text(layer string, text Text) {
	t := f.entity("TEXT", layer, "AcDbText").point(10, text.At).number(40, text.Height).text(1, escape(text.Words, false)).
		number(50, text.Angle).number(41, narrowing).number(51, f.Slant).text(7, styleName)
	if text.Anchor != drawing.Start {
		t.whole(72, int(text.Anchor)).point(11, text.At)
	}
	t.text(100, "AcDbText")
}

// escape keeps CAD from reading a code in words, which are a TEXT's or else formatted ones.
func escape(words string, formatted bool) string {
	var out strings.Builder
	for i, c := range words {
		switch {
		case unicode.IsSpace(c) || unicode.IsControl(c):
			// LibreCAD has no glyph for a no-break space.
			out.WriteByte(' ')
		case c == '^':
			out.WriteString("^ ")
		case c == '%' && (strings.Contains(words, "%%") || strings.HasPrefix(words[i:], "%<")):
			out.WriteString("%%%")
		case formatted && strings.ContainsRune(`\{}`, c):
			out.WriteString(`\` + string(c))
		case c == '\\':
			out.WriteString(`\U+005C`)
		default:
			out.WriteRune(c)
		}
	}
	return out.String()
}
