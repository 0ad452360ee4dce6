package unit

import (
	"math"
	"strconv"
	"strings"
	"unicode"

	"pryvid/catalogs/lang"
)

// Typed is a number as somebody typed it.
type Typed struct {
	// Value is in the unit that was asked for.
	Value float64
	// LastDigit is what one unit of the last typed digit is worth, in that unit too.
	LastDigit float64
	// Unit is the unit that was typed, or nil.
	Unit *Unit
	// Figure is the text without its unit.
	Figure string
}

const maxTypedLength = 100

// Parse reads "7,8", "6 250", "6,25 кН", "2·10^7" and the like, and gives the
// value in the unit want. A lone comma or point is always the decimal mark. The
// problem is empty when all is well.
func Parse(text string, want *Unit) (typed Typed, problem lang.Text) {
	if len(text) > maxTypedLength {
		return typed, lang.T("запис задовгий для числа", "this is too long to be a number")
	}
	clean := tidy(text)
	end := strings.IndexFunc(clean, func(r rune) bool { return !strings.ContainsRune("0123456789+-.,' ", r) })
	if end < 0 {
		end = len(clean)
	} else if strings.HasSuffix(clean[:end], " 1") && clean[end] == '/' {
		end-- // the unit is "1/хв"
	}
	digits, decimals, ok := mantissa(strings.TrimSpace(clean[:end]))
	power, rest := exponent(clean[end:])
	if strings.HasPrefix(rest, "^") && digits == "10" {
		digits = "1"
		power, rest = exponent("·10" + rest)
	}
	value, err := strconv.ParseFloat(digits+"e"+strconv.Itoa(power), 64)
	if !ok || err != nil {
		return typed, lang.T("«{0}» не є числом; введіть, наприклад, 7,8", "“{0}” is not a number; type, say, 7.8").With(lang.Plain(text))
	}
	typed = Typed{Value: value + 0, LastDigit: math.Pow10(power - decimals), Figure: strings.TrimSpace(strings.TrimSuffix(clean, rest))}
	if rest = strings.TrimSpace(rest); rest == "" {
		return typed, problem
	}
	typed.Unit = find(rest, want)
	if want == Year && rest == "год" && value < 100 {
		typed.Unit = Year // Russian for a year, and too few to be the Ukrainian hours
	}
	if typed.Unit == nil || typed.Unit.dimension != want.dimension {
		return Typed{}, wrongUnit(rest, want)
	}
	typed.Value, typed.LastDigit = typed.Unit.Convert(typed.Value, want), typed.Unit.Convert(typed.LastDigit, want)
	if math.IsInf(typed.Value, 0) {
		return Typed{}, lang.T("число завелике", "the number is too large")
	}
	return typed, problem
}

func wrongUnit(typed string, want *Unit) lang.Text {
	if want == ShareOrTime {
		return lang.T("«{0}» не є одиницею часу; введіть частку або час у с, хв, год чи %", "“{0}” is not a unit of time; type a share, or a time in s, min, h or %").With(lang.Plain(typed))
	}
	if want == None || want == Share {
		return lang.T("«{0}» зайве: це число без одиниці", "“{0}” does not belong: this number has no unit").With(lang.Plain(typed))
	}
	return lang.T("«{0}» не є одиницею цієї величини; її вимірюють у таких одиницях: {1}", "“{0}” is not a unit of this quantity; it is measured in {1}").
		With(lang.Plain(typed), want.Label)
}

// tidy makes every kind of space, minus and apostrophe the plain one.
func tidy(text string) string {
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case strings.ContainsRune("−–—‑", r):
			return '-'
		case r == '’' || r == 'ʼ':
			return '\''
		case unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, text)), " ")
}

// mantissa turns typed digits into the form that strconv reads.
func mantissa(text string) (digits string, decimals int, ok bool) {
	sign := ""
	if text != "" && (text[0] == '-' || text[0] == '+') {
		sign, text = text[:1], strings.TrimSpace(text[1:])
	}
	whole, fraction := text, ""
	if at := strings.LastIndexAny(text, ".,"); at >= 0 && strings.Count(text, text[at:at+1]) == 1 {
		whole, fraction = text[:at], text[at+1:]
	}
	whole, ok = ungroup(whole)
	if !ok || whole+fraction == "" || strings.Trim(whole+fraction, "0123456789") != "" {
		return "", 0, false
	}
	if fraction == "" {
		return sign + whole, 0, true
	}
	return sign + whole + "." + fraction, len(fraction), true
}

// ungroup removes thousands separators, which must each lead three digits.
func ungroup(whole string) (string, bool) {
	at := strings.IndexAny(whole, " '.,")
	if at < 0 {
		return whole, true
	}
	groups := strings.Split(whole, whole[at:at+1])
	for _, group := range groups[1:] {
		if len(group) != 3 {
			return "", false
		}
	}
	return strings.Join(groups, ""), at >= 1 && at <= 3 && whole[0] != '0'
}

// exponent reads "e7", "·10^7" or "×10⁷" from the start of text.
func exponent(text string) (power int, rest string) {
	runes := []rune(text)
	if len(runes) < 2 {
		return 0, text
	}
	tail := runes[1:]
	if strings.ContainsRune("·⋅∙*×xх", runes[0]) {
		after, isTen := strings.CutPrefix(strings.TrimSpace(string(tail)), "10")
		tail = []rune(strings.TrimPrefix(after, "^"))
		if !isTen || len(tail) == 0 || after[0] != '^' && lower(tail[0]) == tail[0] {
			return 0, text
		}
	} else if !strings.ContainsRune("eEеЕ", runes[0]) {
		return 0, text
	}
	n := 0
	for n < len(tail) && strings.ContainsRune("0123456789+-", lower(tail[n])) {
		n++
	}
	power, err := strconv.Atoi(strings.Map(lower, string(tail[:n])))
	if err != nil || power < -324 || power > 300 {
		return 0, text
	}
	return power, string(tail[n:])
}
