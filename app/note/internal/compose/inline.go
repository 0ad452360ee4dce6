package compose

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"pryvid/calc/formula"
	"pryvid/catalogs/lang"
)

// linear sets mathematics within a line of text. It fails for what needs a line of its own:
// a root above the second, a power that is not whole, a fraction of fractions.
func linear(b formula.Box) (spans ready, ok bool) {
	w := lineWriter{ok: true}
	w.box(b)
	return w.spans, w.ok
}

type lineWriter struct {
	spans      ready
	ok         bool
	inFraction bool
}

func (w *lineWriter) text(text string) {
	if n := len(w.spans); n > 0 && !w.spans[n-1].Symbol {
		w.spans[n-1].Text += text
	} else {
		w.spans = append(w.spans, lang.Span{Text: text})
	}
}

func (w *lineWriter) enclosed(open string, b formula.Box, closing string) {
	w.text(open)
	w.box(b)
	w.text(closing)
}

func (w *lineWriter) box(b formula.Box) {
	switch b.Kind {
	case formula.Row:
		w.row(b.Parts)
	case formula.Symbol:
		w.spans = append(w.spans, lang.Span{Text: b.Text, Sub: b.Sub, Symbol: true})
	case formula.Operator:
		if b.Text == "·" || b.Text == "/" {
			w.text(b.Text)
		} else {
			w.text("\u00a0" + b.Text + " ")
		}
	case formula.Fraction:
		w.fraction(b.Parts[0], b.Parts[1])
	case formula.Root:
		w.ok = w.ok && b.Text == "" && !b.Parts[0].Tall()
		w.text("√")
		w.operand(b.Parts[0], b.Parts[0].Kind == formula.Row)
	case formula.Power:
		n, err := strconv.Atoi(strings.Replace(b.Parts[1].Text, "−", "-", 1))
		w.ok = w.ok && err == nil && b.Parts[1].Kind == formula.Number
		w.box(b.Parts[0])
		w.text(lang.Superscript(n))
	case formula.Brackets:
		w.enclosed("(", b.Parts[0], ")")
	case formula.Bars:
		w.enclosed("|", b.Parts[0], "|")
	default:
		w.text(b.Text)
	}
}

func (w *lineWriter) row(parts []formula.Box) {
	for i, part := range parts {
		// a/b·c could be read as a/(b·c).
		w.operand(part, part.Kind == formula.Fraction && i+1 < len(parts) && parts[i+1].Text == "·")
	}
}

func (w *lineWriter) operand(b formula.Box, bracketed bool) {
	if bracketed {
		w.enclosed("(", b, ")")
	} else {
		w.box(b)
	}
}

func (w *lineWriter) fraction(above, below formula.Box) {
	outer := w.inFraction
	w.ok, w.inFraction = w.ok && !outer, true
	w.operand(above, len(above.Pieces("+−")) > 1)
	w.text("/")
	w.operand(below, len(below.Pieces("+−·/")) > 1 || strings.HasPrefix(below.String(), "−"))
	w.inFraction = outer
}

// length counts a text's characters.
func length(spans []lang.Span) (n int) {
	for _, span := range spans {
		n += utf8.RuneCountInString(span.Text) + utf8.RuneCountInString(span.Sub)
	}
	return n
}

// longestWord counts the characters of the longest stretch at which a line cannot break.
func longestWord(b formula.Box) (n int) {
	for word := range strings.SplitSeq(strings.ReplaceAll(b.String(), "_", ""), " ") {
		n = max(n, utf8.RuneCountInString(word))
	}
	return n
}

func holds(b formula.Box, kind formula.Kind) bool {
	return b.Kind == kind || slices.ContainsFunc(b.Parts, func(part formula.Box) bool { return holds(part, kind) })
}

// sides cuts a condition at its relations and between its clauses.
func sides(condition formula.Box) (terms, signs []formula.Box) {
	start := 0
	for i, part := range condition.Parts {
		if part.Kind == formula.Operator && strings.Contains("≤≥<>=≠", part.Text) || part.Kind == formula.Word && part.Text == "; " {
			terms, signs, start = append(terms, formula.RowOf(condition.Parts[start:i]...)), append(signs, part), i+1
		}
	}
	if signs == nil {
		return []formula.Box{condition}, nil
	}
	return append(terms, formula.RowOf(condition.Parts[start:]...)), signs
}
