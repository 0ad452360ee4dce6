package review

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"pryvid/catalogs/lang"
)

// statement is one "symbol = working = figure" of a text.
type statement struct {
	// lead is the prose since the statement before, by lines.
	lead []string
	// words end with the symbol, and equals are the lone symbols within the working: K_HL1 = K_HL2 = 1.
	words, equals []string
	// working is the text from the first sign on.
	working string
	amount  amount
	// worked has arithmetic; least starts with "≥"; accepted follows "we take".
	worked, least, accepted bool
	// problem says why there is no amount.
	problem lang.Text
}

var (
	noFigure = lang.T("Запис не закінчується одним числом.", "This does not end in one number.")
	runOn    = lang.T("Незрозуміло, де закінчується значення: відокремте величини крапкою з комою.", "It is unclear where the figure ends: part the quantities with a semicolon.")
)

// symbolFont is what Word's Symbol font shows for the letters a to z.
var symbolFont = []rune("αβχδεφγηιφκλμνοπθρστυϖωξψζ")

// plainSign undoes what editors make of spaces, dashes and the letters of formulas.
func plainSign(r rune) rune {
	const mathLatin, mathGreek, mathEnd, private = 0x1D400, 0x1D6A8, 0x1D7CA, 0xF000
	switch {
	case r == '\r' || r == '\v' || r == '\f' || r == '\u2028' || r == '\u2029':
		return '\n'
	case r == '\n' || r == '\t':
	case unicode.IsSpace(r):
		return ' '
	case unicode.Is(unicode.Cf, r) || unicode.IsControl(r) || r == '$' || r == '〖' || r == '〗':
		return -1
	case strings.ContainsRune("−–—‑‒‐", r):
		return '-'
	case r == '≈' || r == '＝' || r == '≅':
		return '='
	case r == 'ℎ':
		return 'h'
	case r >= mathLatin && r < mathGreek-4:
		n := (r - mathLatin) % 52
		return 'A' + n + n/26*('a'-'Z'-1)
	case r >= mathGreek && r < mathEnd:
		n := (r - mathGreek) % 58
		return 'Α' + n + min(1, n/26)*('α'-'Α'-26)
	case r >= private+'a' && r <= private+'z':
		return symbolFont[r-private-'a']
	case r == private+0xD7 || r == private+0xB4:
		return '·'
	case r >= private+' ' && r < private+'A':
		return r - private
	}
	return r
}

// logicalLines joins the lines of a working that is broken at a sign.
func logicalLines(text string) (lines []string) {
	var line []byte
	text = strings.NewReplacer(">=", "≥", "<=", "≤", "=>", ";", "==", "=").Replace(strings.Map(plainSign, text))
	for next := range strings.SplitSeq(text, "\n") {
		if next = strings.TrimSpace(next); strings.Trim(next, "=-*") == "" && next != "=" {
			continue
		}
		switch last, _ := utf8.DecodeLastRune(line); {
		case last == '=':
			next = strings.TrimPrefix(next, "=")
		case next[0] != '=' && !strings.ContainsRune(operators, last) && len(line) > 0:
			lines, line = append(lines, string(line)), line[:0]
		}
		line = append(line, next...)
	}
	return append(lines, string(line))
}

// reader cuts a text into statements.
type reader struct {
	statements []statement
	lead       []string
	// open is the statement being read, and pieces are its text so far.
	open   *statement
	pieces []string
}

func statementsOf(text string, most int) []statement {
	var r reader
	for _, line := range logicalLines(text) {
		for before := rune(0); len(r.statements) <= most; {
			at := strings.IndexAny(line, "=<>≤≥")
			if at < 0 {
				r.side(before, line, 0)
				break
			}
			after := firstRune(line[at:])
			r.side(before, line[:at], after)
			before, line = after, line[at+utf8.RuneLen(after):]
		}
	}
	return r.statements
}

// side takes the text between two signs of relation. At the line's ends a sign is 0.
func (r *reader) side(before rune, text string, after rune) {
	if r.open != nil {
		if text = r.carryOn(before, text, after); r.open != nil {
			return
		}
	}
	r.lead = append(r.lead, text)
	if after != '=' && after != '≥' {
		r.acceptBare(text)
		return
	}
	r.open, r.pieces = &statement{lead: r.lead, words: lastWords(text), least: after == '≥', accepted: afterAccepting(text) >= 0}, nil
	if n := len(r.lead); n > 1 && len(strings.Fields(text)) == 1 && strings.HasSuffix(r.lead[n-2], ":") {
		r.open.accepted = afterAccepting(r.lead[n-2]) >= 0
	}
	r.lead = nil
}

// carryOn reads the next side of the open statement. If that ends, it gives the text left over.
func (r *reader) carryOn(before rune, text string, after rune) (rest string) {
	s := r.open
	a, rest, isAmount := leadingAmount(text, after != '=')
	beside := after == '=' && !strings.HasPrefix(rest, "  ") && !strings.HasPrefix(rest, "\t") && isSymbol(rest)
	switch {
	case before == '≥' && (isAmount && (after != '=' || strings.TrimSpace(rest) != "") || isSymbol(text)):
		r.open = nil // a condition
		return text
	case isAmount && after == '=' && strings.TrimSpace(rest) == "":
		s.amount = a
	case isAmount && beside && a.unit == "":
		// "b = 0,3 a = 48" may be a product, or two statements.
		s.problem = runOn
	case isAmount:
		if s.amount.unit != "" && a.unit == "" {
			s.problem = runOn
		}
		s.amount = a
		r.close(before, text[:len(text)-len(rest)])
		return rest
	default:
		working, rest, ends := cutClause(text)
		if ends || after != '=' {
			if s.amount, s.problem = (amount{}), noFigure; before == '≥' || !strings.ContainsRune(digits+"-", firstRune(strings.TrimLeft(working, " ("))) || strings.ContainsFunc(working, isVariable) {
				r.open, r.lead = nil, s.lead // a formula, whose numbers may follow
				return rest
			}
			r.close(before, working)
			return rest
		}
		if isSymbol(text) {
			s.equals = append(s.equals, strings.TrimSpace(text))
		} else {
			s.worked, s.problem, s.amount = true, lang.Text{}, amount{}
		}
	}
	r.pieces = append(r.pieces, string(before), text)
	return ""
}

func isVariable(r rune) bool { return unicode.IsLetter(r) && !unicode.Is(unicode.Cyrillic, r) }

func (r *reader) close(before rune, text string) {
	r.open.working = strings.Join(r.pieces, "") + string(before) + text
	r.statements, r.open = append(r.statements, *r.open), nil
}

// acceptBare reads "we take 160 mm" right after a statement, as a statement of the same symbol.
func (r *reader) acceptBare(text string) {
	at, n := afterAccepting(text), len(r.statements)
	if at < 0 || n == 0 || len(r.lead) > 2 || r.statements[n-1].accepted {
		return
	}
	a, rest, ok := leadingAmount(strings.TrimPrefix(strings.TrimLeft(text[at:], " :"), "до "), true)
	if sameLine := len(r.lead) == 1; ok && (sameLine && a.unit != "" && a.unit == r.statements[n-1].amount.unit || strings.Trim(rest, " .;") == "") {
		r.statements = append(r.statements, statement{words: r.statements[n-1].words, working: "= " + a.String(), amount: a, accepted: true})
		r.lead = nil
	}
}

var accepting = strings.Fields("прийм прийня приним приня бере візьм возьм обира обер вибира выбира округл заокругл признач назнач закріплено take accept adopt choose pinned")

// afterAccepting gives the place after the last word like "приймаємо", or -1.
func afterAccepting(text string) int {
	place, at := -1, 0
	for word := range strings.SplitAfterSeq(text, " ") {
		lower := strings.ToLower(strings.TrimLeft(word, ",.;(\t"))
		if at += len(word); slices.ContainsFunc(accepting, func(stem string) bool { return strings.HasPrefix(lower, stem) }) {
			place = at
		}
	}
	return place
}

// isSymbol reports whether a text could be one symbol and no more.
func isSymbol(text string) bool {
	text = strings.TrimSpace(text)
	first := firstRune(strings.TrimPrefix(text, "["))
	return unicode.IsLetter(first) && utf8.RuneCountInString(text) <= 12 && !strings.ContainsAny(text, operators+raised+"- (,;|")
}

// cutClause ends a working at the first punctuation outside brackets.
func cutClause(text string) (working, rest string, found bool) {
	depth := 0
	for i, r := range text {
		switch {
		case r == '(':
			depth++
		case r == ')':
			depth--
		case depth > 0:
		case r == ';', (r == ',' || r == '.') && strings.HasPrefix(text[i+1:], " "),
			r == ' ' && (strings.HasPrefix(text[i:], " де ") || strings.HasPrefix(text[i:], " где ") || isProse(text[i+1:]) && unicode.IsLower(firstRune(text[i+1:]))):
			return text[:i], text[i+1:], true
		}
	}
	return text, "", false
}

// lastWords gives the words at the end of a text, back to its last punctuation.
func lastWords(text string) []string {
	const most = 5
	text = strings.TrimRight(text, " \t")
	if at := strings.LastIndexAny(text, ",;:(«\t"); at >= 0 {
		_, size := utf8.DecodeRuneInString(text[at:])
		text = text[at+size:]
	}
	words := strings.Fields(text)
	return words[max(0, len(words)-most):]
}

// quote is the statement as it was written, shortened in the middle if it is long.
func (s *statement) quote(symbol string) string {
	const half = 50
	if symbol == "" {
		symbol = strings.Join(s.words, " ")
	}
	quote := []rune(strings.Join(strings.Fields(symbol+" "+s.working), " "))
	if len(quote) > 2*half {
		return string(quote[:half]) + " … " + string(quote[len(quote)-half:])
	}
	return string(quote)
}
