package account

import (
	"slices"
	"unicode"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/catalogs/lang"
)

const dash = lang.Plain("–")

func size(mm float64) lang.Text { return paper.Decimal(mm, 1) }

// sizeOrDash is a dash for a size that a part does not have.
func sizeOrDash(mm float64) lang.Phrase {
	if mm == 0 {
		return dash
	}
	return size(mm)
}

// small is a name within a sentence.
type small struct{ lang.Phrase }

func (p small) Spans(l lang.Lang) []lang.Span {
	spans := p.Phrase.Spans(l)
	if len(spans) > 0 {
		if letters := []rune(spans[0].Text); len(letters) > 1 && unicode.IsLower(letters[1]) {
			letters[0] = unicode.ToLower(letters[0])
			spans[0].Text = string(letters)
		}
	}
	return spans
}

// distinct leaves out what reads like something before it.
func distinct(all []lang.Phrase) (kept []lang.Phrase) {
	for _, p := range all {
		if !slices.ContainsFunc(kept, func(q lang.Phrase) bool { return lang.String(p, lang.UK) == lang.String(q, lang.UK) }) {
			kept = append(kept, p)
		}
	}
	return kept
}

// listed reads "a, b and c".
func listed(all ...lang.Phrase) lang.Text {
	if all = distinct(all); len(all) < 2 {
		return lang.Join("", all...)
	}
	return lang.T("{0} і {1}", "{0} and {1}").With(lang.Join(", ", all[:len(all)-1]...), all[len(all)-1])
}

// items follows a noun with its parts' numbers in the specification: " (поз. 7, 8)".
func items(parts []*part.Part) lang.Text {
	var numbers []int
	for _, p := range parts {
		numbers = append(numbers, p.Line.Number)
	}
	slices.Sort(numbers)
	var shown []lang.Phrase
	for _, n := range slices.Compact(numbers) {
		shown = append(shown, lang.Exact(n))
	}
	if shown == nil {
		return lang.Text{}
	}
	return lang.T(" (поз.\u00a0{0})", " (item\u00a0{0})").With(lang.Join(", ", shown...))
}

func number(sh *layout.Shaft) lang.Phrase { return lang.Exact(sh.Number) }

// ofShafts is the genitive: «вала 1», «валів 1 і 2».
func ofShafts(shafts ...*layout.Shaft) lang.Text {
	var numbers []lang.Phrase
	for _, sh := range shafts {
		numbers = append(numbers, number(sh))
	}
	if len(numbers) == 1 {
		return lang.T("вала\u00a0{0}", "shaft\u00a0{0}").With(numbers[0])
	}
	return lang.T("валів {0}", "shafts {0}").With(listed(numbers...))
}

// support is the letter of the bearing on a side.
func support(side float64) lang.Plain {
	if side < 0 {
		return "A"
	}
	return "B"
}
