package compose

import (
	"regexp"
	"strings"
	"unicode"

	"pryvid/catalogs/lang"
)

// lowered is a title within a sentence. An abbreviation such as ККД keeps its capitals.
type lowered struct{ lang.Phrase }

func (p lowered) Spans(l lang.Lang) []lang.Span {
	spans := p.Phrase.Spans(l)
	if len(spans) == 0 || spans[0].Symbol {
		return spans
	}
	if letters := []rune(spans[0].Text); len(letters) > 1 && unicode.IsLower(letters[1]) {
		letters[0] = unicode.ToLower(letters[0])
		spans[0].Text = string(letters)
	}
	return spans
}

// object is a caption as the object of a verb. Of the nouns that start
// captions, only the feminine ones in -а change: «Кінематична схема» becomes
// «Кінематичну схему».
type object struct{ lang.Phrase }

func (p object) Spans(l lang.Lang) []lang.Span {
	spans := p.Phrase.Spans(l)
	if l != lang.UK || len(spans) == 0 {
		return spans
	}
	words := strings.Split(spans[0].Text, " ")
	for i, word := range words {
		stem, feminine := strings.CutSuffix(word, "а")
		if !feminine {
			break
		}
		words[i] = stem + "у"
		if adjective := strings.HasSuffix(word, "на") || strings.HasSuffix(word, "ва") || strings.HasSuffix(word, "ута"); !adjective {
			break
		}
	}
	spans[0].Text = strings.Join(words, " ")
	return spans
}

// bare is a caption within a sentence: without its English article, or a remark in brackets.
type bare struct{ lang.Phrase }

func (p bare) Spans(l lang.Lang) []lang.Span {
	spans := p.Phrase.Spans(l)
	for i := range spans {
		if before, _, remark := strings.Cut(spans[i].Text, " ("); remark {
			spans[i].Text, spans = before, spans[:i+1]
			break
		}
	}
	if len(spans) > 0 {
		spans[0].Text = strings.TrimPrefix(strings.TrimPrefix(spans[0].Text, "The "), "A ")
	}
	return lowered{ready(spans)}.Spans(l)
}

// ready is a phrase that is in its language already.
type ready []lang.Span

func (r ready) Spans(lang.Lang) []lang.Span { return r }

// clinging is a name whose numbers and letters keep to their words: «вал 1, опора A».
type clinging struct{ lang.Phrase }

var beforeOrdinal = regexp.MustCompile(` (\d|[A-Z]\b)`)

func (p clinging) Spans(l lang.Lang) []lang.Span {
	return []lang.Span{{Text: beforeOrdinal.ReplaceAllString(lang.String(p.Phrase, l), "\u00a0$1")}}
}

// loose finds the space between a number and its unit, a standard and its number, or before a dash.
var loose = regexp.MustCompile(`(\d) (%|°C|мм|мкм|м/с|об/хв|кВт|МПа|год|mm|m/s|rpm|kW|MPa)|(ГОСТ|GOST) (\d)| (—)`)

// tied keeps those on one line in a word processor.
func tied(spans []lang.Span) (joined []lang.Span) {
	for _, span := range spans {
		if last := len(joined) - 1; last >= 0 && !span.Symbol && !joined[last].Symbol && joined[last].Sub == "" {
			joined[last].Text, joined[last].Sub = joined[last].Text+span.Text, span.Sub
		} else {
			joined = append(joined, span)
		}
	}
	for i, span := range joined {
		joined[i].Text = loose.ReplaceAllString(span.Text, "$1$3\u00a0$2$4$5")
	}
	return joined
}
