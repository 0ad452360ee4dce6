package batch

import (
	"bytes"
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"pryvid/calc/internal/charset"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
)

// separators are in the order that settles a tie: a comma may be a decimal mark.
const separators = "\t;|,"

func readText(p project.Project, data []byte) (*Table, sheet.Faults) {
	text, candidates, faults := decode(data)
	if faults != nil {
		return nil, faults
	}
	t, v := newTable(p)
	b, found := findBearing(candidates, v)
	if !found {
		first, _, _ := strings.Cut(trim(text), "\n")
		return nil, t.noHeader(first, v)
	}
	if faults := t.take(b, v); faults != nil {
		return nil, faults
	}
	if t.across {
		t.warnOfGaps()
	}
	if at := strings.IndexRune(text, utf8.RuneError); at >= 0 {
		t.Warnings = append(t.Warnings, say("У рядку {0} файлу є пошкоджений знак.", "Line {0} of the file has a damaged character.", strconv.Itoa(1+strings.Count(text[:at], "\n"))))
	}
	return t, nil
}

// decode gives the text, and the ways in which it may be split.
func decode(data []byte) (text string, candidates []splitting, faults sheet.Faults) {
	if bytes.HasPrefix(data, []byte("%PDF-")) {
		return "", nil, noTable()
	}
	text, legacy := charset.Decode(data)
	// Windows-1251 is never nearly valid UTF-8: this is UTF-8 with a damaged byte or two.
	if valid := bytes.ToValidUTF8(data, nil); legacy && len(valid)-utf8.RuneCount(valid) > 4*(len(data)-len(valid)) {
		text = strings.ToValidUTF8(string(data), "\ufffd")
	}
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if trim(text) == "" {
		return "", nil, emptyTable()
	}
	if first, rest, _ := strings.Cut(strings.TrimPrefix(text, `"`), "\n"); len(first) > 4 && strings.EqualFold(first[:4], "sep=") && first[4] < 0x80 {
		return rest, []splitting{{separator: first[4], rows: records(rest, first[4])}}, nil
	}
	for _, separator := range []byte(separators) {
		candidates = append(candidates, splitting{separator: separator, rows: records(text, separator)})
	}
	// Spaces part cells only under a line of the variants' numbers, and then commas are decimal marks.
	printed := splitting{separator: ' ', rows: printedRecords(text), onlyAcross: true}
	if slices.ContainsFunc(printed.top(maxPreamble), func(r record) bool { return r.width > 2 && counting(r.cells[1:]) }) {
		candidates = slices.Insert(candidates, len(candidates)-1, printed)
	}
	return text, candidates, nil
}

func emptyTable() sheet.Faults { return refusal("таблиця порожня", "the table is empty") }

func noTable() sheet.Faults {
	return refusal("це не книга Excel і не файл CSV. Скопіюйте саму таблицю й вставте її як текст", "this is neither a workbook nor a CSV file. Copy the table itself, and paste it as text")
}

// printedRecords splits lines as they are copied from a PDF: a label, then figures between spaces.
func printedRecords(text string) iter.Seq[record] {
	return func(yield func(record) bool) {
		number := 0
		for line := range strings.Lines(text) {
			number++
			words := strings.FieldsFunc(trim(line), func(r rune) bool { return r == ' ' })
			label := len(words)
			for label > 0 && len(words)-label < maxColumns && (isFigure(words[label-1]) || blank(words[label-1])) {
				label--
			}
			cells := append([]string{strings.Join(words[:label], " ")}, words[label:]...)
			if len(words) > 0 && !yield(record{number: number, cells: cells, width: len(cells)}) {
				return
			}
		}
	}
}

// warnOfGaps names an input's first empty cell after a filled one, which is how merged cells come out as text.
func (t *Table) warnOfGaps() {
	for _, c := range t.columns {
		for i := 1; i < len(t.rows) && c.q != nil; i++ {
			if row := t.rows[i]; row.cell(c.at) == "" && t.rows[i-1].cell(c.at) != "" {
				t.Warnings = append(t.Warnings, say("Клітинка {0} («{1}») порожня, тому взято значення з проєкту. Якщо її було об’єднано із сусідньою, повторіть у ній число або відкрийте файл .xlsx.",
					"Cell {0} (“{1}”) is empty, so the project's value is used. If it was merged with its neighbour, repeat the number in it or open the .xlsx file.", row.place(c.at).String(), c.heading))
				break
			}
		}
	}
}
