// Package cells reads tables as spreadsheets copy them.
package cells

import (
	"strings"
	"unicode"
)

// Cut takes a cell, and leaves the separator or line break after it.
func Cut(text string, separator byte) (cell, rest string) {
	if body, quoted := strings.CutPrefix(strings.TrimLeft(text, " "), `"`); quoted {
		for i := 0; i < len(body); i++ {
			if body[i] != '"' {
				continue
			}
			if strings.HasPrefix(body[i+1:], `"`) {
				i++
				continue
			}
			if rest = strings.TrimLeft(body[i+1:], " "); rest == "" || rest[0] == separator || rest[0] == '\n' {
				return trim(strings.ReplaceAll(body[:i], `""`, `"`)), rest
			}
			break
		}
	}
	end := 0
	for end < len(text) && text[end] != separator && text[end] != '\n' {
		end++
	}
	return trim(text[:end]), text[end:]
}

// Invisible is true of what a cell may be padded with.
func Invisible(r rune) bool {
	return unicode.IsSpace(r) || unicode.IsControl(r) || r > unicode.MaxLatin1 && unicode.Is(unicode.Cf, r)
}

func trim(text string) string { return strings.TrimFunc(text, Invisible) }
