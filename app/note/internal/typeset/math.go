package typeset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"pryvid/calc/formula"
)

// Measures of mathematics, in ems.
const (
	axis      = 0.26 // the height of a minus and of a fraction's bar
	thinSpace = 0.16
	// slant is how far an italic letter leans past its width.
	slant = 0.05
)

const relations = "=≈≠<>≤≥"

// extent is the room that a box takes about its baseline.
type extent struct{ width, ascent, descent float64 }

// level is the size of a part of a formula.
type level struct {
	em float64
	// script is set in an exponent, where operators are tight.
	script bool
	// stacked is set within a fraction.
	stacked bool
}

// setter sets each box at the origin; its parent then moves the box's marks.
type setter struct {
	fonts *Fonts
	marks []Mark
}

// Math sets a formula on one line.
func (f *Fonts) Math(math formula.Box, sizePt float64) Line {
	s := setter{fonts: f, marks: make([]Mark, 0, 3*len(math.Parts)+4)}
	e := s.set(math, level{em: Style{SizePt: sizePt}.Em()})
	return Line{Marks: s.marks, Width: e.width, Ascent: e.ascent, Descent: e.descent}
}

func (s *setter) move(from, to int, dx, dy float64) {
	for i := from; i < to; i++ {
		s.marks[i].X += dx
		s.marks[i].Y += dy
	}
}

func (s *setter) setAt(b formula.Box, l level, x float64) extent {
	from := len(s.marks)
	e := s.set(b, l)
	s.move(from, len(s.marks), x, 0)
	return e
}

func (s *setter) shape(shape Shape, x, y, w, h float64, l level) {
	s.marks = append(s.marks, Mark{Shape: shape, X: x, Y: y, W: w, H: h, Em: l.em})
}

func (s *setter) upright(text string, l level, x float64) extent {
	from := len(s.marks)
	s.marks = appendRuns(s.marks, text, Regular, l.em, 0)
	return extent{s.fonts.place(s.marks[from:], x), Ascent * l.em, Descent * l.em}
}

func (s *setter) set(b formula.Box, l level) extent {
	switch b.Kind {
	case formula.Row:
		return s.row(b.Parts, l)
	case formula.Symbol:
		e, _ := s.symbol(b, l)
		return e
	case formula.Operator:
		space := operatorSpace(b.Text, l)
		e := s.upright(b.Text, l, space)
		e.width += space
		return e
	case formula.Fraction:
		return s.fraction(b, l)
	case formula.Root:
		return s.root(b, l)
	case formula.Power:
		return s.power(b, l)
	case formula.Brackets, formula.Bars:
		return s.fenced(b, l)
	case formula.Number, formula.Word:
	}
	return s.upright(b.Text, l, 0)
}

func operatorSpace(sign string, l level) float64 {
	switch {
	case l.script || sign == "/":
		return 0.04 * l.em
	case sign == "·":
		return 0.12 * l.em
	case strings.Contains(relations, sign):
		return 0.28 * l.em
	}
	return 0.22 * l.em
}

// apart reports whether a function's name needs a space before its argument.
func apart(name, argument formula.Box) bool {
	for name.Kind == formula.Power {
		name = name.Parts[0]
	}
	last, _ := utf8.DecodeLastRuneInString(name.Text)
	return name.Kind == formula.Word && unicode.IsLetter(last) &&
		argument.Kind != formula.Word && argument.Kind != formula.Operator && argument.Kind != formula.Brackets
}

func (s *setter) row(parts []formula.Box, l level) (all extent) {
	for i, part := range parts {
		if i > 0 && apart(parts[i-1], part) {
			all.width += thinSpace * l.em
		}
		e := s.setAt(part, l, all.width)
		all = extent{all.width + e.width, max(all.ascent, e.ascent), max(all.descent, e.descent)}
	}
	return all
}

// symbol also gives where its base ends, so that an exponent can stand over the subscript.
func (s *setter) symbol(b formula.Box, l level) (e extent, base float64) {
	from := len(s.marks)
	s.marks = appendSymbol(s.marks, b.Text, Regular, l.em)
	for i := from; i < len(s.marks); i++ {
		if i > from && s.marks[i-1].Face == Italic {
			base += slant * l.em
		}
		base = s.fonts.place(s.marks[i:i+1], base)
	}
	e = extent{base + slant*l.em, Ascent * l.em, Descent * l.em}
	if b.Sub != "" {
		from = len(s.marks)
		s.marks = appendRuns(s.marks, b.Sub, Regular, scriptSize*l.em, -subDrop*l.em)
		// The subscript goes under a prime.
		under := base - s.fonts[Regular].Width(b.Text[len(strings.TrimRight(b.Text, "′″'")):])*l.em
		e.width, e.descent = max(base, s.fonts.place(s.marks[from:], under))+0.03*l.em, (subDrop+scriptSize*Descent)*l.em
	}
	return e, base
}

func (s *setter) power(b formula.Box, l level) extent {
	var e extent
	var x float64
	if base := b.Parts[0]; base.Kind == formula.Symbol {
		e, x = s.symbol(base, l)
		x += 2 * slant * l.em
	} else {
		e = s.set(base, l)
		x = e.width + 0.02*l.em
	}
	from := len(s.marks)
	exponent := s.set(b.Parts[1], level{em: scriptSize * l.em, script: true})
	rise := max(e.ascent-(Ascent-superRise-0.04)*l.em, exponent.descent+0.2*l.em)
	s.move(from, len(s.marks), x, rise)
	return extent{max(e.width, x+exponent.width), max(e.ascent, rise+exponent.ascent), e.descent}
}

func (s *setter) fraction(b formula.Box, l level) extent {
	if l.script {
		return s.row(slashed(b), l)
	}
	inner := level{em: l.em, stacked: true}
	if l.stacked {
		inner.em *= 0.85
	}
	first := len(s.marks)
	over := s.set(b.Parts[0], inner)
	second := len(s.marks)
	under := s.set(b.Parts[1], inner)
	side, gap := 0.1*l.em, 0.12*l.em
	width := max(over.width, under.width) + 4*side
	rise, drop := axis*l.em+gap+max(over.descent, 0.28*inner.em), under.ascent+1.4*gap-axis*l.em
	s.move(first, second, (width-over.width)/2, rise)
	s.move(second, len(s.marks), (width-under.width)/2, -drop)
	s.shape(Rule, side, (axis-RuleWeight/2)*l.em, width-2*side, RuleWeight*l.em, l)
	return extent{width, rise + over.ascent, drop + under.descent}
}

// slashed writes a fraction in line.
func slashed(b formula.Box) []formula.Box {
	return []formula.Box{grouped(b.Parts[0]), formula.Op("/"), grouped(b.Parts[1])}
}

func grouped(b formula.Box) formula.Box {
	if b.Kind == formula.Row || b.Kind == formula.Fraction {
		return formula.Box{Kind: formula.Brackets, Parts: []formula.Box{b}}
	}
	return b
}

func (s *setter) root(b formula.Box, l level) extent {
	from := len(s.marks)
	body := s.set(b.Parts[0], l)
	bodyEnd := len(s.marks)
	top := body.ascent + 0.18*l.em
	height := top + body.descent
	sign := min(0.45*l.em+0.12*height, 0.9*l.em)
	x, ascent := 0.05*l.em, top+0.04*l.em
	if b.Text != "" {
		degree := s.upright(b.Text, level{em: 0.55 * l.em}, 0)
		x = max(x, degree.width-0.5*sign)
		rise := RadicalHook(height, l.em) - body.descent + 0.12*l.em
		s.move(bodyEnd, len(s.marks), x+0.5*sign-degree.width, rise)
		ascent = max(ascent, rise+degree.ascent)
	}
	s.move(from, bodyEnd, x+sign+0.06*l.em, 0)
	bar := body.width + 0.14*l.em
	s.shape(Radical, x, -body.descent, sign, height, l)
	s.shape(Rule, x+sign, top-RuleWeight*l.em, bar, RuleWeight*l.em, l)
	return extent{x + sign + bar + 0.06*l.em, ascent, body.descent}
}

// RadicalHook is the height of the short arm of a root's sign.
func RadicalHook(height, em float64) float64 { return min(0.5*height, 1.1*em) }

func (s *setter) fenced(b formula.Box, l level) extent {
	if b.Kind == formula.Brackets && !b.Tall() {
		return s.row([]formula.Box{word("("), b.Parts[0], word(")")}, l)
	}
	side := 0.42 * l.em
	if b.Kind == formula.Bars {
		side = 0.26 * l.em
	}
	e := s.setAt(b.Parts[0], l, side)
	e = extent{e.width + 2*side, e.ascent + 0.04*l.em, e.descent + 0.02*l.em}
	height := e.ascent + e.descent
	if b.Kind == formula.Bars {
		thickness := RuleWeight * l.em
		s.shape(Rule, (side-thickness)/2, -e.descent, thickness, height, l)
		s.shape(Rule, e.width-(side+thickness)/2, -e.descent, thickness, height, l)
	} else {
		s.shape(Opening, 0.2*side, -e.descent, 0.75*side, height, l)
		s.shape(Closing, e.width-0.95*side, -e.descent, 0.75*side, height, l)
	}
	return e
}

func word(text string) formula.Box { return formula.Box{Kind: formula.Word, Text: text} }
