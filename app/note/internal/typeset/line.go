package typeset

import "strings"

// Shape says what a Mark is.
type Shape uint8

// The shapes. All but Glyphs fill the box from (X, Y) that is W by H.
const (
	Glyphs  Shape = iota // Text, from (X, Y) on its baseline, W long
	Rule                 // a solid bar
	Radical              // the sign of a root, without its bar
	Opening              // a round bracket
	Closing
)

// Mark is a piece of ink.
type Mark struct {
	Shape      Shape
	Face       Face
	X, Y, W, H float64
	// Em is the font size in millimetres. It also gives a shape its weight.
	Em   float64
	Text string
	// Stretch is added to each space that Stretches.
	Stretch float64
}

// Line is marks placed from the left end of a baseline.
type Line struct {
	Marks                  []Mark
	Width, Ascent, Descent float64
}

// How far letters reach from the baseline, in ems.
const (
	Ascent  = 0.72
	Descent = 0.22
)

// RuleWeight is the thickness in ems of the bar of a fraction or a root.
const RuleWeight = 0.045

// Justify widens the spaces of a line of text until it is this wide.
func (l *Line) Justify(width float64) {
	count := 0
	for _, m := range l.Marks {
		count += m.spaces()
	}
	if count == 0 || width <= l.Width {
		return
	}
	stretch, shift := (width-l.Width)/float64(count), 0.0
	for i := range l.Marks {
		m := &l.Marks[i]
		growth := stretch * float64(m.spaces())
		if m.X, m.W = m.X+shift, m.W+growth; growth > 0 {
			m.Stretch = stretch
		}
		shift += growth
	}
	l.Width = width
}

// Stretches reports whether a text has a space at this byte, other than one between a number's thousands.
func Stretches(text string, at int) bool {
	digit := func(i int) bool { return i >= 0 && i < len(text) && text[i] >= '0' && text[i] <= '9' }
	withinNumber := digit(at-1) && digit(at+len("\u00a0"))
	return text[at] == ' ' || strings.HasPrefix(text[at:], "\u00a0") && !withinNumber
}

// spaces counts those that stretch. An index has none.
func (m Mark) spaces() (n int) {
	for at := range m.Text {
		if m.Y == 0 && Stretches(m.Text, at) {
			n++
		}
	}
	return n
}
