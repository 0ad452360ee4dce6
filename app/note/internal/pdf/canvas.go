package pdf

import (
	"math"
	"strconv"

	"pryvid/app/internal/pdffile"
	"pryvid/app/note/internal/typeset"
)

// unitsPerMM makes whole numbers fine enough for every coordinate.
const unitsPerMM = 100

// pageUnits starts a page's content: it turns those units into points.
const pageUnits = "0.0283464567 0 0 0.0283464567 0 0 cm\n"

// canvas writes content streams. Lengths are millimetres from the sheet's bottom left.
type canvas struct {
	fonts *typeset.Fonts
	out   []byte
	shown [len(typeset.Fonts{})]pdffile.Shown

	// The state of the text object, if one is open.
	inText     bool
	face       typeset.Face
	size, x, y int64
}

func units(mm float64) int64 { return int64(math.Round(mm * unitsPerMM)) }

func (c *canvas) ints(operator string, operands ...int64) {
	for _, n := range operands {
		c.out = append(strconv.AppendInt(c.out, n, 10), ' ')
	}
	c.out = append(append(c.out, operator...), '\n')
}

// op writes a graphics operator whose operands are lengths.
func (c *canvas) op(operator string, lengths ...float64) {
	c.endText()
	for _, mm := range lengths {
		c.out = append(strconv.AppendInt(c.out, units(mm), 10), ' ')
	}
	c.ints(operator)
}

func (c *canvas) endText() {
	if c.inText {
		c.inText = false
		c.ints("ET")
	}
}

// take gives the stream so far, which is good until the canvas is next used.
func (c *canvas) take() []byte {
	c.endText()
	stream := c.out
	c.out = c.out[:0]
	return stream
}

func (c *canvas) stroke(width, x1, y1, x2, y2 float64) {
	c.op("w", width)
	c.op("m", x1, y1)
	c.op("l S", x2, y2)
}

func (c *canvas) line(line typeset.Line, x, y float64) {
	for _, m := range line.Marks {
		m.X, m.Y = m.X+x, m.Y+y
		switch m.Shape {
		case typeset.Glyphs:
			c.glyphs(m)
		case typeset.Rule:
			c.op("re f", m.X, m.Y, m.W, m.H)
		case typeset.Radical:
			c.radical(m)
		case typeset.Opening:
			c.bracket(m, m.X+m.W, -m.W)
		case typeset.Closing:
			c.bracket(m, m.X, m.W)
		}
	}
}

// upwards sets a line that reads from bottom to top.
func (c *canvas) upwards(line typeset.Line, x, y float64) {
	c.op("q 0 1 -1 0")
	c.op("cm", x, y)
	c.line(line, 0, 0)
	c.op("Q")
}

var faceNames = [...]string{"/R ", "/I ", "/B "}

func (c *canvas) glyphs(m typeset.Mark) {
	if !c.inText {
		c.inText, c.size, c.x, c.y = true, 0, 0, 0
		c.ints("BT")
	}
	if size := units(m.Em); size != c.size || m.Face != c.face {
		c.face, c.size = m.Face, size
		c.out = append(c.out, faceNames[m.Face]...)
		c.ints("Tf", size)
	}
	x, y := units(m.X), units(m.Y)
	c.ints("Td", x-c.x, y-c.y)
	c.x, c.y = x, y
	stretch := -int64(math.Round(1000 * m.Stretch / m.Em))
	c.out = append(c.out, "[("...)
	for i, char := range m.Text {
		c.out = c.shown[m.Face].Append(c.out, &c.fonts[m.Face], char)
		if stretch != 0 && typeset.Stretches(m.Text, i) {
			c.out = append(strconv.AppendInt(append(c.out, ')'), stretch, 10), '(')
		}
	}
	c.ints(")]TJ")
}

// radical fills the outline of a root's sign: a tick, a thick stroke down and a thin one up.
func (c *canvas) radical(m typeset.Mark) {
	thin, hook, foot := typeset.RuleWeight*m.Em, m.Y+typeset.RadicalHook(m.H, m.Em), m.X+0.55*m.W
	c.op("m", m.X, hook-2.2*thin)
	c.op("l", m.X+0.27*m.W, hook)
	c.op("l", foot+0.2*thin, m.Y+3.5*thin)
	c.op("l", m.X+m.W-0.6*thin, m.Y+m.H)
	c.op("l", m.X+m.W+thin, m.Y+m.H)
	c.op("l", m.X+m.W+thin, m.Y+m.H-thin)
	c.op("l", m.X+m.W+0.15*thin, m.Y+m.H-thin)
	c.op("l", foot+0.4*thin, m.Y)
	c.op("l", foot-0.4*thin, m.Y)
	c.op("l", m.X+0.27*m.W-1.5*thin, hook-2*thin)
	c.op("l f", m.X+0.3*thin, hook-2.8*thin)
}

// bracket fills a crescent whose tips are at x and whose back is reach away from them.
func (c *canvas) bracket(m typeset.Mark, x, reach float64) {
	tip, belly := math.Copysign(0.025*m.Em, reach), math.Copysign(0.075*m.Em, reach)
	// A cubic curve goes three quarters of the way to its control points.
	outer, inner := x+(reach-tip/4)/0.75, x+(reach-belly)/0.75
	low, high := m.Y+0.24*m.H, m.Y+0.76*m.H
	c.op("m", x+tip, m.Y)
	c.op("c", outer, low, outer, high, x+tip, m.Y+m.H)
	c.op("l", x, m.Y+m.H)
	c.op("c f", inner, high, inner, low, x, m.Y)
}
