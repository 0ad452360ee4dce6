package batch

import (
	"slices"
	"strconv"
	"strings"

	"pryvid/catalogs/lang"
)

// CSV is the table for programs: UTF-8, commas, decimal points, twelve
// significant figures, and ids for columns and options. The advice comes
// last, as programs count on the results following the cause.
func (a *Answers) CSV() []byte {
	order := slices.DeleteFunc(slices.Clone(a.order), func(at int) bool { return at == a.adviceAt })
	return a.write(nil, append(order, a.adviceAt), ',', "\n",
		func(w word) string { return inert(w.id) },
		func(out []byte, v float64) []byte { return strconv.AppendFloat(out, v, 'g', 12, 64) })
}

// Excel is the table that a Ukrainian Excel opens on a double click: a
// byte-order mark, semicolons, decimal commas, and names with units.
func (a *Answers) Excel() []byte {
	const figures = 7
	return a.write([]byte("\ufeff"), a.order, ';', "\r\n",
		func(w word) string { return undated(inert(w.label)) },
		func(out []byte, v float64) []byte { return append(out, lang.Typed(lang.Round(v, figures), lang.UK)...) })
}

func (a *Answers) write(out []byte, order []int, separator byte, lineEnd string, text func(word) string, figure func([]byte, float64) []byte) []byte {
	for _, at := range order {
		out = append(quote(out, text(word{a.fields[at].id, a.fields[at].heading}), separator), separator)
	}
	out = append(out[:len(out)-1], lineEnd...)
	for _, cells := range a.cells {
		for _, at := range order {
			if at < len(cells) {
				if v, ok := cells[at].number(); ok {
					out = figure(out, v)
				} else {
					out = quote(out, text(a.words[cells[at]]), separator)
				}
			}
			out = append(out, separator)
		}
		out = append(out[:len(out)-1], lineEnd...)
	}
	return out
}

func quote(out []byte, text string, separator byte) []byte {
	if strings.ContainsAny(text, "\";\t\n") || strings.IndexByte(text, separator) >= 0 {
		text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return append(out, text...)
}

// inert puts an apostrophe before text that a spreadsheet would run as a formula.
func inert(text string) string {
	if text == "" || !strings.ContainsAny(text[:1], "=+-@\t\r") {
		return text
	}
	if _, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64); err == nil && text[0] == '-' && startsWithDigit(text[1:]) {
		return text
	}
	return "'" + text
}

// undated puts a zero-width space before text such as 1.2, 3-4 or 007, which
// Excel would turn into a date or another number.
func undated(text string) string {
	const longestWhole = 11
	if startsWithDigit(text) && (strings.ContainsAny(text, "./-:eE ") || digits(text) && len(text) > 1 && (text[0] == '0' || len(text) > longestWhole)) {
		return "\u200b" + text
	}
	return text
}
