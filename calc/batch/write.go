package batch

import (
	"slices"
	"strconv"
	"strings"

	"pryvid/calc/internal/xlsx"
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

// Excel is the CSV that Excel opens on a double click where the answers' language is spoken: a byte-order
// mark, names with units, and semicolons with decimal commas or else commas with decimal points.
func (a *Answers) Excel() []byte {
	const figures = 7
	separator := byte(',')
	if a.lang == lang.UK {
		separator = ';'
	}
	return a.write([]byte("\ufeff"), a.order, separator, "\r\n",
		func(w word) string { return undated(inert(w.label)) },
		func(out []byte, v float64) []byte { return append(out, lang.Typed(lang.Round(v, figures), a.lang)...) })
}

// Workbook is the table as .xlsx, with the columns of Excel.
func (a *Answers) Workbook() []byte {
	const mostFrozen = 2
	table := xlsx.Table{Name: lang.T("Відповіді", "Answers").In(a.lang), Frozen: min(a.labels, mostFrozen)}
	for _, at := range a.order {
		table.Head = append(table.Head, a.fields[at].heading.Spans(a.lang))
	}
	table.Rows = func(yield func([]xlsx.Value) bool) {
		values := make([]xlsx.Value, len(a.order))
		for _, cells := range a.cells {
			clear(values)
			for i, at := range a.order {
				if at < len(cells) {
					values[i] = a.inWorkbook(cells[at], at)
				}
			}
			if !yield(values) {
				return
			}
		}
	}
	return table.Write()
}

func (a *Answers) inWorkbook(c cell, at int) xlsx.Value {
	if v, ok := c.number(); ok {
		return xlsx.Value{Number: v, IsNumber: true}
	}
	w := a.words[c]
	// A variant's number should sort as one; a bearing's is a name.
	if v, err := strconv.ParseFloat(w.label, 64); err == nil && at < a.verdictAt && a.fields[at].q == nil && plainWhole(w.label) {
		return xlsx.Value{Number: v, IsNumber: true}
	}
	return xlsx.Value{Text: w.label, Alarm: at == a.verdictAt && w.id == "false"}
}

func (a *Answers) write(out []byte, order []int, separator byte, lineEnd string, text func(word) string, figure func([]byte, float64) []byte) []byte {
	for _, at := range order {
		out = append(quote(out, text(word{a.fields[at].id, lang.String(a.fields[at].heading, a.lang)}), separator), separator)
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
	if startsWithDigit(text) && (strings.ContainsAny(text, "./-:eE ") || digits(text) && !plainWhole(text)) {
		return "\u200b" + text
	}
	return text
}

// plainWhole is true of a whole number that a spreadsheet shows as it was typed.
func plainWhole(text string) bool {
	const longest = 11
	return digits(text) && len(text) <= longest && (text[0] != '0' || text == "0")
}
