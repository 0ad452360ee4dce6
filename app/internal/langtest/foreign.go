// Package langtest finds wording that is in the wrong language. Only tests import it.
package langtest

import (
	"regexp"
	"slices"
	"strings"

	"pryvid/catalogs/lang"
)

var (
	// A designation has a digit in it or is all capitals, so it is neither kind of word.
	token     = regexp.MustCompile(`[\p{L}\d_]+`)
	ukrainian = regexp.MustCompile(`^\p{Cyrillic}*[а-яіїєґ]\p{Cyrillic}*$`)
	english   = regexp.MustCompile(`^([A-Za-z][a-z]{2,}|of|to|is|in|or|by|at|mm|kW|kN|kg|MPa)$`)

	// international is what Ukrainian writes in Latin letters: functions, names, and the keys of a file.
	international = strings.Fields(`sin cos tan arccos arcsin arctg ctg max min lim exp inv const
		Word Excel Office Chrome Safari Telegram Viber html English Pryvid pryvid format kind inputs claimed title text place mass size cost true false null`)
)

// Foreign lists the words of the other language in a text.
func Foreign(text string, l lang.Lang) []string {
	var words []string
	for _, word := range token.FindAllString(text, -1) {
		foreign := l == lang.EN && ukrainian.MatchString(word) || l == lang.UK && english.MatchString(word)
		if foreign && !slices.Contains(international, word) && !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	return words
}
