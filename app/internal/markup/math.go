package markup

import (
	"html"
	"slices"
	"strings"
	"unicode/utf8"

	"pryvid/calc/formula"
)

// Math writes a formula as MathML. Browsers do not break a line of MathML, so
// it comes in pieces that wrap like words: whole sides of "=" where they fit,
// and terms or factors within a side that does not. The classes within the MathML
// are for browsers that lack it (web/css/91-no-mathml.css).
func Math(box formula.Box) *Node {
	var b strings.Builder
	var lead []formula.Box
	sides := box.Pieces("=≤≥<>")
	for i, side := range sides {
		if i == 0 && len(sides) > 1 && side.Kind == formula.Symbol {
			// The symbol being found wraps with its formula, so that it is not left alone on a line.
			lead = sides[:1]
			continue
		}
		pieces := slices.Concat(lead, side.Pieces("+−·"))
		lead = nil
		b.WriteString(`<span class="side">`)
		for _, piece := range pieces {
			b.WriteString(`<math displaystyle="true">`)
			writeBox(&b, piece)
			b.WriteString("</math>")
		}
		b.WriteString("</span>")
	}
	return Trusted(b.String())
}

func token(b *strings.Builder, open, text, closing string) {
	b.WriteString(open)
	b.WriteString(html.EscapeString(text))
	b.WriteString(closing)
}

func writeBox(b *strings.Builder, box formula.Box) {
	switch box.Kind {
	case formula.Row:
		enclose(b, "<mrow>", box.Parts, "</mrow>")
	case formula.Symbol:
		writeSymbol(b, box)
	case formula.Number:
		token(b, "<mn>", box.Text, "</mn>")
	case formula.Operator:
		if box.Text == "·" {
			token(b, `<mo form="infix" lspace="0.12em" rspace="0.12em">`, box.Text, "</mo>")
		} else {
			token(b, `<mo form="infix">`, box.Text, "</mo>")
		}
	case formula.Word:
		token(b, "<mtext>", strings.ReplaceAll(box.Text, " ", "\u00a0"), "</mtext>")
	case formula.Fraction:
		enclose(b, "<mfrac>", box.Parts, "</mfrac>")
	case formula.Root:
		if box.Text == "" {
			enclose(b, "<msqrt>", box.Parts, "</msqrt>")
		} else {
			enclose(b, "<mroot>", box.Parts, "<mn>"+html.EscapeString(box.Text)+"</mn></mroot>")
		}
	case formula.Power:
		writePower(b, box.Parts[0], box.Parts[1])
	case formula.Brackets:
		fence(b, "<mrow>", "(", box, ")")
	case formula.Bars:
		fence(b, `<mrow class="bars">`, "|", box, "|")
	}
}

// writePower sets the exponent above a subscript, not after it.
func writePower(b *strings.Builder, base, exponent formula.Box) {
	if base.Kind != formula.Symbol || base.Sub == "" {
		open := "<msup>"
		if base.Tall() {
			open = `<msup class="tall">`
		}
		enclose(b, open, []formula.Box{base, exponent}, "</msup>")
		return
	}
	sub := formula.Box{Kind: formula.Word, Text: base.Sub}
	base.Sub = ""
	enclose(b, "<msubsup>", []formula.Box{base, sub, exponent}, "</msubsup>")
}

func enclose(b *strings.Builder, open string, parts []formula.Box, closing string) {
	b.WriteString(open)
	for _, part := range parts {
		writeBox(b, part)
	}
	b.WriteString(closing)
}

// fence stretches only round what is tall; a subscript alone would swell it.
func fence(b *strings.Builder, open, left string, box formula.Box, right string) {
	mo := `<mo stretchy="false">`
	if box.Tall() {
		mo = `<mo stretchy="true">`
	}
	enclose(b, open+mo+left+"</mo>", box.Parts, mo+right+"</mo></mrow>")
}

func writeSymbol(b *strings.Builder, box formula.Box) {
	if box.Sub != "" {
		b.WriteString("<msub>")
	}
	if utf8.RuneCountInString(box.Text) == 1 {
		token(b, "<mi>", box.Text, "</mi>")
	} else {
		// MathML slants single letters only, and [σ] or u′ must match σ and u.
		b.WriteString("<mrow>")
		for _, run := range box.Runs() {
			if run.Italic {
				token(b, "<mi>", run.Text, "</mi>")
			} else {
				token(b, "<mtext>", run.Text, "</mtext>")
			}
		}
		b.WriteString("</mrow>")
	}
	if box.Sub != "" {
		token(b, "<mtext>", box.Sub, "</mtext></msub>")
	}
}
