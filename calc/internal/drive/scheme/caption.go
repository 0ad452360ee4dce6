package scheme

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

const (
	badgeRadius = 0.88
	badgeGap    = 0.35
	lineHeight  = drawing.LineHeight
	usualRatio  = 5 // the width of "u₁ = 3,15"
	usualTorque = 8 // the width of "T = 12 500 Н·м"
)

// caption is text that a leader ties to one of its targets. A shaft's stands
// beside its number in a circle; any other has its first line on a shelf.
type caption struct {
	number  lang.Phrase
	lines   Lines
	targets []point
	size    box // about the leader's end, when the text runs to the right
}

// spot is a place for a caption.
type spot struct {
	target, knee point   // the ends of the leader; equal if there is none
	side         float64 // 1 if the text runs to the right, −1 to the left
	cost         float64
}

func (c *caption) measure(d *drawing.Drawing) {
	c.lines = slices.DeleteFunc(slices.Clone(c.lines), func(line lang.Phrase) bool { return line == nil })
	var width float64
	for _, line := range c.lines {
		width = max(width, d.TextWidth(line))
	}
	// Rounded up to a usual size, so that captions keep still while figures are typed.
	width = max(math.Ceil(width), usualRatio)
	if c.number != nil && len(c.lines) > 0 {
		width = max(width, usualTorque)
	}
	height := lineHeight * float64(len(c.lines))
	if c.number == nil {
		c.size = box{Min: pt(0, min(0, lineHeight-height-0.1)), Max: pt(width+0.25, lineHeight)}
		return
	}
	half := max(height/2, badgeRadius)
	c.size = box{Min: pt(-badgeRadius, -half), Max: pt(badgeRadius+badgeGap+width, half)}
}

func (c *caption) room(s spot) box {
	low, high := c.size.Min, c.size.Max
	if s.side < 0 {
		low.X, high.X = -high.X, -low.X
	}
	return box{Min: s.knee.Add(low), Max: s.knee.Add(high)}
}

func (c *caption) draw(p *piece, s spot) {
	anchor := drawing.Start
	if s.side < 0 {
		anchor = drawing.End
	}
	leader := []point{s.target, s.knee}
	first := s.knee.Add(pt(0.25*s.side, 0.36))
	if c.number == nil {
		leader = append(leader, s.knee.Add(pt(s.side*c.size.Max.X, 0)))
	} else {
		leader[1] = s.knee.Add(s.target.Sub(s.knee).Unit().Mul(badgeRadius))
		first = s.knee.Add(pt(s.side*(badgeRadius+badgeGap), lineHeight*float64(len(c.lines)-1)/2-0.3))
		p.Circle(drawing.Accent, drawing.NoFill, s.knee, badgeRadius)
		p.centred(s.knee, c.number)
	}
	if s.target != s.knee {
		p.Line(drawing.Thin, leader...)
		p.Circle(drawing.NoPen, drawing.Ink, s.target, 0.2)
	}
	for i, line := range c.lines {
		p.Text(first.Add(pt(0, -lineHeight*float64(i))), anchor, line)
	}
}
