package formula

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"pryvid/catalogs/lang"
)

// Kind says what a Box is.
type Kind uint8

// The kinds of box, with the fields that each uses.
const (
	Row      Kind = iota // Parts side by side
	Symbol               // Text with the subscript Sub
	Number               // Text
	Operator             // Text, spaced as a binary operator or relation
	Word                 // Text, upright: a function's name, a unit, a leading minus, a separator
	Fraction             // Parts[0] over Parts[1]
	Root                 // of Parts[0], of degree Text (empty for a square root)
	Power                // Parts[0] raised to Parts[1]
	Brackets             // Parts[0] in round brackets
	Bars                 // Parts[0] between the bars of an absolute value
)

// Box is typeset mathematics, which each format writes in its own way.
type Box struct {
	Kind  Kind
	Text  string
	Sub   string
	Parts []Box
}

// Op is an operator's box.
func Op(sign string) Box { return Box{Kind: Operator, Text: sign} }

// RowOf sets boxes side by side, keeping rows flat.
func RowOf(boxes ...Box) Box {
	if len(boxes) == 1 {
		return boxes[0]
	}
	row := Box{Kind: Row}
	for _, b := range boxes {
		if b.Kind == Row {
			row.Parts = append(row.Parts, b.Parts...)
		} else {
			row.Parts = append(row.Parts, b)
		}
	}
	return row
}

// SymbolBox sets a quantity's symbol.
func SymbolBox(s lang.Symbol, l lang.Lang) Box {
	base, sub := s.Parts(l)
	return Box{Kind: Symbol, Text: base, Sub: sub}
}

// NumberBox sets a number, with a real power of ten where it needs one.
func NumberBox(v float64, digits int, l lang.Lang) Box {
	mantissa, power := lang.Scientific(v, digits, l)
	number := Box{Kind: Number, Text: mantissa}
	if power == 0 {
		return number
	}
	exponent := Box{Kind: Number, Text: strings.Replace(strconv.Itoa(power), "-", "−", 1)}
	ten := Box{Kind: Power, Parts: []Box{{Kind: Number, Text: "10"}, exponent}}
	if mantissa == "1" {
		return ten
	}
	return RowOf(number, Op("·"), ten)
}

// Pieces cuts a row before each of its own operators that is one of signs.
// These are the places where a long line may break.
func (b Box) Pieces(signs string) []Box {
	if b.Kind != Row {
		return []Box{b}
	}
	var pieces []Box
	start := 0
	for i, part := range b.Parts {
		if i > start && part.Kind == Operator && strings.Contains(signs, part.Text) {
			pieces = append(pieces, RowOf(b.Parts[start:i]...))
			start = i
		}
	}
	return append(pieces, RowOf(b.Parts[start:]...))
}

// String writes the box on one line of plain text.
func (b Box) String() string { return lang.String(b, lang.UK) }

// Spans sets the box on one line, within a sentence. It is in the language that it was laid out in.
func (b Box) Spans(lang.Lang) []lang.Span { return b.appendTo(nil) }

func (b Box) appendTo(spans []lang.Span) []lang.Span {
	switch b.Kind {
	case Row:
		for _, part := range b.Parts {
			spans = part.appendTo(spans)
		}
		return spans
	case Symbol:
		return append(spans, lang.Span{Text: b.Text, Sub: b.Sub, Symbol: true})
	case Operator:
		if b.Text != "·" && b.Text != "/" {
			return appendText(spans, " "+b.Text+" ")
		}
	case Fraction:
		return b.Parts[1].grouped().appendTo(appendText(b.Parts[0].grouped().appendTo(spans), "/"))
	case Root:
		degree := ""
		if n, err := strconv.Atoi(b.Text); err == nil {
			degree = lang.Superscript(n)
		}
		return bracket(b.Parts[0]).appendTo(appendText(spans, degree+"√"))
	case Power:
		spans = b.Parts[0].appendTo(spans)
		if n, err := strconv.Atoi(b.Parts[1].Text); err == nil && b.Parts[1].Kind == Number {
			return appendText(spans, lang.Superscript(n))
		}
		return b.Parts[1].grouped().appendTo(appendText(spans, "^"))
	case Brackets:
		return appendText(b.Parts[0].appendTo(appendText(spans, "(")), ")")
	case Bars:
		return appendText(b.Parts[0].appendTo(appendText(spans, "|")), "|")
	}
	return appendText(spans, b.Text)
}

func appendText(spans []lang.Span, text string) []lang.Span {
	return append(spans, lang.Span{Text: text})
}

func (b Box) grouped() Box {
	if b.Kind == Row || b.Kind == Fraction {
		return bracket(b)
	}
	return b
}

// Tall reports whether the box holds a fraction or a root, so that brackets round it must stretch.
func (b Box) Tall() bool {
	return b.Kind == Fraction || b.Kind == Root || slices.ContainsFunc(b.Parts, Box.Tall)
}

// Run is a stretch of a symbol's base in one style.
type Run struct {
	Text   string
	Italic bool
}

// Runs splits a symbol's base into its single letters, which are slanted, and
// the rest: brackets, primes and abbreviations such as HB.
func (b Box) Runs() []Run {
	var runs []Run
	for rest := b.Text; rest != ""; {
		first, _ := utf8.DecodeRuneInString(rest)
		end := strings.IndexFunc(rest, func(r rune) bool { return slanted(r) != slanted(first) })
		if end < 0 {
			end = len(rest)
		}
		runs = append(runs, Run{rest[:end], slanted(first) && utf8.RuneCountInString(rest[:end]) == 1})
		rest = rest[end:]
	}
	return runs
}

func slanted(r rune) bool { return unicode.IsLetter(r) && r != 'Δ' && r != 'Σ' }
