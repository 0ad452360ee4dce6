package ui

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"pryvid/catalogs/lang"
)

// A phone has no subscripts and no Greek, and its keyboard may be in either
// alphabet. So a symbol is compared in several spellings, from strict to loose.

// fit says how well a query describes a quantity. The lower is the better.
type fit int

const (
	fitExact fit = iota
	fitLook
	fitBare
	fitSound
	fitNameStart
	fitSymbolStart
	fitName
	fitWithPlace
	fitStems
	fitNone
)

// greek lists each letter with its names. A name comes before any that it begins with.
const greek = "α alpha alfa альфа,β beta бета,γ gamma гамма гама,δ delta дельта,ε epsilon eps епсилон епсілон эпсилон," +
	"η eta ета эта,θ theta тета,λ lambda лямбда ламбда,μ mu мю,ν nu ню,ξ xi ксі кси,π pi пі,ρ rho ro ро," +
	"σ sigma сигма сігма,τ tau тау,φ phi fi фі фи,χ chi хі,ψ psi псі пси,ω omega омега"

// The letters of sounded are taken for those of soundedAs, in order.
const (
	sounded   = "абвгґдеєзиіїйклмнопрстуфхцчшwαβγδεηλμνρστφω"
	soundedAs = "abvggdeeziiijklmnoprstufhccsvabgdenlmvrstfv"
)

var (
	separators = strings.NewReplacer("_", "", " ", "", "\u00a0", "", ".", "", ",", "", "-", "", "−", "", "'", "′", "’", "′", "ʼ", "′", "`", "′")
	marks      = strings.NewReplacer("[", "", "]", "", "′", "")
	vowels     = strings.NewReplacer("И", "I", "Ї", "I", "Є", "E", "Ґ", "Г")
)

// inGreek turns the names of letters into letters. The start of a name will do if it is all of the text.
func inGreek(text string) string {
	text = strings.ToLower(text)
	var pairs []string
	for entry := range strings.SplitSeq(greek, ",") {
		names := strings.Fields(entry)
		for _, name := range names[1:] {
			if len([]rune(text)) >= 3 && strings.HasPrefix(name, text) {
				return names[0]
			}
			pairs = append(pairs, name, names[0])
		}
	}
	return strings.NewReplacer(pairs...).Replace(text)
}

// spelling is a symbol as it is written, as it looks, without its brackets and primes, and as it sounds.
type spelling struct{ exact, look, bare, sound string }

var soundedLetters = []rune(sounded)

func spell(symbol string) spelling {
	exact := separators.Replace(symbol)
	bare := marks.Replace(exact)
	sound := strings.Map(func(r rune) rune {
		if at := slices.Index(soundedLetters, r); at >= 0 {
			return rune(soundedAs[at])
		}
		return r
	}, strings.ToLower(bare))
	return spelling{exact, lang.Fold(exact), lang.Fold(bare), sound}
}

// startsGreek keeps σ from finding s, though s may stand for σ.
func startsGreek(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.Is(unicode.Greek, first)
}

func (typed spelling) fit(symbol spelling) fit {
	switch {
	case typed.bare == "":
		return fitNone
	case typed.exact == symbol.exact:
		return fitExact
	case typed.look == symbol.look:
		return fitLook
	case typed.bare == symbol.bare:
		return fitBare
	case typed.sound == symbol.sound && (!startsGreek(typed.bare) || startsGreek(symbol.bare)):
		return fitSound
	case strings.HasPrefix(symbol.look, typed.look):
		return fitSymbolStart
	case strings.HasPrefix(symbol.bare, typed.look):
		return fitName
	}
	return fitNone
}

// wordsOf folds the words of a text, and puts a space before each.
func wordsOf(text string) string {
	var words strings.Builder
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("(),:;«»“”-", r) }) {
		words.WriteString(" " + vowels.Replace(lang.Fold(marks.Replace(separators.Replace(word)))))
	}
	return words.String()
}

// inBoth is the words of a text in both languages, each language after a bar.
func inBoth(text lang.Text) string {
	return "|" + wordsOf(text.In(lang.UK)) + "|" + wordsOf(text.In(lang.EN))
}

// subject is what a quantity can be found by.
type subject struct {
	symbols []spelling
	id      spelling
	name    string
}

func newSubject(id string, symbol lang.Symbol, name lang.Text) *subject {
	s := &subject{id: spell(id), name: inBoth(name)}
	for variant := range strings.SplitSeq(string(symbol), "|") {
		s.symbols = append(s.symbols, spell(variant))
	}
	return s
}

// query is what the student typed.
type query struct {
	// id is the text as it stands, and phrase its folded words.
	id, phrase   string
	words, stems []string
	// leads[i] spells the first i+1 words as one symbol.
	leads [][2]spelling
}

func newQuery(text string) query {
	const shortestStem, longestStem, ending = 4, 6, 2
	q := query{id: strings.TrimSpace(text)}
	lead := ""
	for typed := range strings.FieldsSeq(text) {
		lead += typed
		word := wordsOf(typed)
		letters := []rune(word)
		q.phrase += word
		q.words = append(q.words, word)
		q.stems = append(q.stems, string(letters[:min(len(letters), 1+longestStem, max(1+shortestStem, len(letters)-ending))]))
		q.leads = append(q.leads, [2]spelling{spell(lead), spell(inGreek(lead))})
	}
	return q
}

// asSymbol takes the first n words for a symbol or an id.
func (q query) asSymbol(n int, s *subject) fit {
	typed, best := q.leads[n-1], fitNone
	for _, symbol := range s.symbols {
		// A spelt letter has lost its case, so it is never exact.
		best = min(best, typed[0].fit(symbol), max(fitLook, typed[1].fit(symbol)))
	}
	// An id gives way to a symbol that is spelt the same.
	if byID := typed[0].fit(s.id); byID <= fitBare {
		best = min(best, fitBare)
	} else if byID == fitSymbolStart && len(typed[0].bare) >= 4 {
		best = min(best, fitName)
	}
	return best
}

// fit weighs a quantity that stands at a place, whose words may narrow the search: "d вал 2".
func (q query) fit(s *subject, place string) fit {
	if strings.TrimSpace(q.phrase) == "" {
		return fitNone
	}
	within := func(words []string, place string) bool {
		return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(s.name, word) && !strings.Contains(place, word) })
	}
	named := func(words []string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return len(word) > 2 && strings.Contains(s.name, word) })
	}
	best := q.asSymbol(len(q.words), s)
	for n := 1; n < len(q.words); n++ {
		if lead := q.asSymbol(n, s); lead <= fitSound && within(q.stems[n:], place) {
			best = min(best, fitNameStart+lead/fitBare)
		}
	}
	switch {
	case len([]rune(q.phrase)) > 3 && strings.Contains(s.name, "|"+q.phrase):
		return min(best, fitNameStart)
	case within(q.words, ""):
		return min(best, fitName)
	case named(q.words) && within(q.words, place):
		return min(best, fitWithPlace)
	case named(q.stems) && within(q.stems, place):
		return min(best, fitStems)
	}
	return best
}
