package formula

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"pryvid/catalogs/lang"
)

// MaxLength is the most characters that a typed formula may have.
const MaxLength = 500

// Read parses a formula as a person types it, without its "=". A comma within a number is the
// decimal mark; any other, and ";", parts arguments. The problem is empty when all is well.
func Read(typed string) (f *Formula, problem lang.Text) {
	if n := utf8.RuneCountInString(typed); n > MaxLength {
		return nil, lang.T("формула задовга (знаків: {0}). Допустимо до {1}", "the formula is too long ({0} characters). Accepted: up to {1}").With(lang.Exact(n), lang.Exact(MaxLength))
	}
	source, stray := normalised(typed)
	if stray != "" {
		return nil, lang.T("знак «{0}» у формулі недопустимий. Допустимо: числа, латинські імена величин, + − * / ^ ( ) ; < > <= >= ==",
			"“{0}” cannot stand in a formula. Accepted: numbers, the quantities’ Latin names, + − * / ^ ( ) ; < > <= >= ==").With(lang.Plain(stray))
	}
	return parse(strings.TrimSpace(source))
}

// spellings are the signs of print, and the Cyrillic letters that look like Latin ones.
var spellings = strings.NewReplacer(
	"·", "*", "⋅", "*", "∙", "*", "×", "*", "**", "^", "÷", "/", "−", "-", "–", "-", "—", "-", "≤", "<=", "≥", ">=",
	"π", "pi", "²", "^2", "³", "^3", "√", "sqrt", "∛", "cbrt", "°", "",
	"arctg(", "atan(", "arctan(", "atan(", "arcsin(", "asin(", "arccos(", "acos(", "tg(", "tan(",
	"А", "A", "В", "B", "С", "C", "Е", "E", "Н", "H", "І", "I", "К", "K", "М", "M", "О", "O", "Р", "P", "Т", "T", "Х", "X", "У", "Y",
	"а", "a", "с", "c", "е", "e", "і", "i", "к", "k", "о", "o", "р", "p", "х", "x", "у", "y",
)

// normalised rewrites typed text in the notation of Parse, or gives the first character that has no place in it.
func normalised(typed string) (source, stray string) {
	source = outsideQuotes(typed, func(text string) string {
		text = strings.Map(func(r rune) rune {
			switch {
			case unicode.IsSpace(r):
				return ' '
			case unicode.Is(unicode.Cf, r):
				return -1
			case stray == "" && !isNamePart(r) && !strings.ContainsRune("+-*/^(),;<>=", r):
				stray = string(r)
			}
			return r
		}, spellings.Replace(text))
		return strings.ReplaceAll(withDecimalMark(text, ',', '.'), ";", ",")
	})
	return source, stray
}

// Typed gives the formula as Read takes it, with the language's decimal mark.
func (f *Formula) Typed(l lang.Lang) string {
	return outsideQuotes(f.Source, func(text string) string {
		text = strings.Join(strings.Split(strings.ReplaceAll(text, ", ", ","), ","), "; ")
		if l == lang.UK {
			return withDecimalMark(text, '.', ',')
		}
		return text
	})
}

func outsideQuotes(text string, rewrite func(string) string) string {
	pieces := strings.Split(text, `"`)
	for i := 0; i < len(pieces); i += 2 {
		pieces[i] = rewrite(pieces[i])
	}
	return strings.Join(pieces, `"`)
}

// withDecimalMark changes the mark between the digits of a number. The digit that ends a name, as in min(z1,2), starts none.
func withDecimalMark(text string, from, to byte) string {
	out := []byte(text)
	for i := 1; i < len(out)-1; i++ {
		if out[i] != from || !isDigit(out[i+1]) {
			continue
		}
		start := i
		for start > 0 && isDigit(out[start-1]) {
			start--
		}
		if start < i && (start == 0 || !isNamePart(rune(out[start-1]))) {
			out[i] = to
		}
	}
	return string(out)
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isNamePart(r rune) bool {
	return r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' || r >= '0' && r <= '9' || r == '_' || r == '.'
}

// Counts reports whether Names[operand] is used as a number, and not only compared for equality as a word can be.
func (f *Formula) Counts(operand int) bool { return f.root.counts(operand) }

func (n *node) counts(operand int) bool {
	if n.op == opName {
		return n.operand == operand
	}
	equality := len(n.signs) == 1 && n.signs[0] == "=="
	for _, arg := range n.args {
		if (!equality || arg.op != opName) && arg.counts(operand) {
			return true
		}
	}
	return false
}

// excerpt keeps a message short whatever was typed.
func excerpt(text string) lang.Plain {
	const most = 20
	if runes := []rune(text); len(runes) > most {
		return lang.Plain(string(runes[:most]) + "…")
	}
	return lang.Plain(text)
}
