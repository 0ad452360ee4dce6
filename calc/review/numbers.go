package review

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"pryvid/calc/unit"
)

const (
	digits    = "0123456789"
	raised    = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
	times     = "·⋅∙•*×"
	operators = times + "/+^√∛"
)

// amount is a number with its unit, as unit.Parse reads them.
type amount struct{ number, unit string }

func (a amount) String() string { return strings.TrimSpace(a.number + " " + a.unit) }

func span(text, signs string) int { return len(text) - len(strings.TrimLeft(text, signs)) }

func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}

// leadingAmount reads the amount that a text starts with, unless an expression or a range goes on from it.
// In a text that is final, no equals sign follows.
func leadingAmount(text string, final bool) (a amount, rest string, ok bool) {
	text = strings.TrimLeft(text, " \t")
	sign := ""
	if strings.HasPrefix(text, "-") || strings.HasPrefix(text, "+") {
		sign, text = strings.TrimPrefix(text[:1], "+"), strings.TrimLeft(text[1:], " ")
	}
	end := numberEnd(text)
	if end == 0 {
		return a, "", false
	}
	if a, rest, ok = angle(text[:end], text[end:]); !ok {
		power, after := powerOfTen(text[:end], text[end:], final)
		a.number = text[:end] + power
		a.unit, rest = leadingUnit(after)
	}
	a.number = sign + a.number
	return a, rest, !goesOn(rest, final || a.unit != "")
}

// numberEnd finds where digits end, with their decimal mark and any spaces between thousands.
func numberEnd(text string) int {
	end := span(text, digits)
	for grouped := end <= 3; end > 0 && end+1 < len(text); {
		more := span(text[end+1:], digits)
		switch {
		case more > 0 && (text[end] == ',' || text[end] == '.'):
			grouped = false
		case more != 3 || text[end] != ' ' || !grouped:
			return end
		}
		end += 1 + more
	}
	return end
}

// powerOfTen reads "·10³", "·10^3", "e3", "тис." or, at the end of a working, the "·103" that Word makes of the first.
func powerOfTen(number, text string, final bool) (power, rest string) {
	after := strings.TrimLeft(text, " ")
	for _, word := range [...][2]string{{"тис.", "e3"}, {"тыс.", "e3"}, {"млн", "e6"}} {
		if rest, ok := strings.CutPrefix(after, word[0]); ok {
			return word[1], strings.TrimPrefix(rest, ".")
		}
	}
	lead := "·10"
	switch sign := firstRune(after); {
	case strings.ContainsRune(times+"xх", sign):
		var isTen bool
		if after, isTen = strings.CutPrefix(strings.TrimLeft(after[utf8.RuneLen(sign):], " "), "10"); !isTen {
			return "", text
		}
		if n := span(after, digits); final && n == 1 && after[0] >= '2' && numberEnd(after) == 1 {
			return "·10^" + after[:1], after[1:]
		}
	case strings.HasPrefix(text, "e") || strings.HasPrefix(text, "E"):
		lead, after = "·10", "^"+strings.TrimPrefix(text[1:], "+")
	case number == "10":
		lead, after = "", text
	default:
		return "", text
	}
	if n := span(after, raised); n > 0 {
		return lead + after[:n], after[n:]
	}
	if exponent, ok := strings.CutPrefix(after, "^"); ok {
		bare := strings.TrimLeft(exponent, "({")
		if minus := span(bare, "-"); span(bare[minus:], digits) > 0 {
			n := minus + span(bare[minus:], digits)
			if rest = bare[n:]; bare != exponent {
				rest = strings.TrimLeft(rest, ")}")
			}
			return lead + "^" + bare[:n], rest
		}
	}
	return "", text
}

// angle reads 12°50′ and 12°50′19″ into degrees.
func angle(number, text string) (a amount, rest string, ok bool) {
	degrees, err := strconv.ParseFloat(number, 64)
	mark := span(text, "°ºo˚")
	if err != nil || mark == 0 {
		return a, "", false
	}
	rest, share, decimals := text[mark:], 1.0, 0
	for range 2 {
		part := strings.TrimLeft(rest, " ")
		end := numberEnd(part)
		v, err := strconv.ParseFloat(strings.Replace(part[:end], ",", ".", 1), 64)
		mark := span(part[end:], "′'’″\"”`")
		if err != nil || mark == 0 {
			break
		}
		share, decimals, rest = share/60, decimals+2, part[end+mark:]
		degrees += v * share
	}
	return amount{strconv.FormatFloat(degrees, 'f', decimals, 64), "°"}, rest, decimals > 0
}

// leadingUnit reads the longest unit that a text starts with.
func leadingUnit(text string) (spelled, rest string) {
	const longest = 32
	from := strings.TrimLeft(text, " ")
	rest = text
	if bracketed, after, closed := strings.Cut(from[:min(len(from), longest)], ")"); closed && strings.HasPrefix(from, "(") && unit.Spelled(bracketed[1:]) {
		return bracketed[1:], from[min(len(from), longest)-len(after):]
	}
	if first := firstRune(from); !unicode.IsLetter(first) && !strings.ContainsRune("%°1", first) {
		return "", text
	}
	for end, r := range from[:min(len(from), longest)] + "…" {
		if end > len(from) || end == longest && end < len(from) {
			break
		}
		word := from[:end]
		last, _ := utf8.DecodeLastRuneInString(word)
		if !unicode.IsLetter(r) && !unicode.IsNumber(r) && !strings.ContainsRune(times+" .(^", last) &&
			strings.Count(word, "(") == strings.Count(word, ")") && !strings.Contains(word, ". ") && unit.Spelled(word) {
			spelled, rest = word, from[end:]
		}
	}
	// "21 с учётом" holds no seconds, and "2,25m" no metres.
	if preposition := isPreposition(spelled) || spelled == "т"; preposition && unicode.IsLetter(firstRune(strings.TrimLeft(rest, " ."))) || spelled == "m" && from == text {
		return "", text
	}
	return spelled, rest
}

// goesOn reports whether the text after a number carries on an expression or a range.
func goesOn(text string, settled bool) bool {
	after := strings.TrimLeft(text, " ")
	switch next := firstRune(after); {
	case after == "":
		return false
	case next == '-':
		return !isProse(strings.TrimLeft(after, "- ")) && (!settled || strings.ContainsAny(after[:min(len(after), 4)], digits))
	case next == '(' || next == '[':
		return after == text || !settled && !isProse(after[1:])
	case next == ':' || next == 'x' || next == 'х' || strings.HasPrefix(after, ".."):
		return span(strings.TrimLeft(after[utf8.RuneLen(next):], ". "), digits) > 0
	case after == text && (unicode.IsLetter(next) && !strings.HasPrefix(spelling(after[:min(len(after), 4)]), "H") || unicode.IsNumber(next)):
		return true
	default:
		return strings.ContainsRune(operators+"…÷±", next)
	}
}
