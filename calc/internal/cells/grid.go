package cells

import (
	"math"
	"slices"
	"strings"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// mostBytes holds a spreadsheet of 720 rows and some forty columns.
const mostBytes = 1 << 19

// Grid reads pasted cells as the rows of a grid. They may run down or across, under headings or without.
// The problem is empty when all is well.
func Grid(q *sheet.Quantity, text string) (grid sheet.Value, problem lang.Text) {
	if len(text) > mostBytes {
		return grid, lang.T("таблиця завелика; скопіюйте лише потрібні стовпці", "the table is too large; copy only the columns that are needed")
	}
	head, body := upright(split(text), len(q.Columns))
	if len(body) == 0 {
		return grid, lang.T("у тексті немає чисел", "the text has no numbers")
	}
	places, problem := place(q, head, body)
	if !problem.Empty() {
		return grid, problem
	}
	rows := make([]sheet.Value, len(body))
	for i, row := range body {
		figures := make([]sheet.Value, len(places))
		for c, at := range places {
			figures[c] = sheet.Text(withUnit(cell(row, at), cell(head, at), q.Columns[c]))
		}
		rows[i] = q.Row(figures...)
	}
	grid, fault := q.Read(sheet.List(rows...))
	if fault != nil {
		return sheet.Value{}, fault.Cause
	}
	return grid, problem
}

func cell(row []string, at int) string {
	if at < 0 || at >= len(row) {
		return ""
	}
	return row[at]
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

// IsFigure is true of a cell that starts as a number does.
func IsFigure(cell string) bool {
	return strings.IndexFunc(strings.TrimLeft(cell, "+-−–.,"), isDigit) == 0
}

func hasFigure(row []string) bool { return slices.ContainsFunc(row, IsFigure) }

// separator settles a comma as a decimal mark, unless the text shows that it is not one.
func separator(text string) byte {
	for _, mark := range []byte("\t;|") {
		if strings.IndexByte(text, mark) >= 0 {
			return mark
		}
	}
	for word := range strings.FieldsSeq(text) {
		if commas := strings.Count(word, ","); IsFigure(word) && commas > 0 && (commas > 1 || strings.ContainsAny(word, `."`) || strings.HasSuffix(word, ",")) ||
			strings.Contains(word, `",`) {
			return ','
		}
	}
	return ' '
}

// split gives the rows that hold something, without the empty cells that end them.
func split(text string) (table [][]string) {
	mark := separator(text)
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		var row []string
		switch {
		case mark == ' ':
			row = words(line)
		case mark == ',' && strings.Count(line, ",") > strings.Count(line, ", ") && strings.Count(line, ", ") > 1 && IsFigure(trim(line)):
			// "1,5, 2,5, 3": the commas before a space part the cells, and the others are decimal.
			row = cutAll(strings.ReplaceAll(line, ", ", ";"), ';')
		default:
			row = cutAll(strings.TrimPrefix(line, "|"), mark)
		}
		if strings.Trim(strings.Join(row, ""), "-–—:=_`") != "" {
			table = append(table, row)
		}
	}
	return table
}

func cutAll(line string, mark byte) (row []string) {
	for line != "" {
		next, rest := Cut(line, mark)
		row, line = append(row, next), rest[min(1, len(rest)):]
	}
	for len(row) > 0 && row[len(row)-1] == "" {
		row = row[:len(row)-1]
	}
	return row
}

// words parts a line at its spaces, and keeps a unit with its figure or heading.
func words(line string) (row []string) {
	for word := range strings.SplitSeq(line, " ") {
		last := cell(row, len(row)-1)
		switch word = trim(word); {
		case word == "":
		case last != "" && !IsFigure(word) && word != "-" && (IsFigure(last) || strings.HasSuffix(last, ",") || word[0] == '('):
			row[len(row)-1] += " " + word
		default:
			row = append(row, word)
		}
	}
	return row
}

// upright gives the headings, which may be nil, and the rows under them, turning a table that runs across.
func upright(table [][]string, columns int) (head []string, body [][]string) {
	first := slices.IndexFunc(table, hasFigure)
	if first < 0 {
		return nil, nil
	}
	// A title such as "Table 1" may stand above the headings.
	if len(table) > first+2 && !IsFigure(table[first][0]) && !hasFigure(table[first+1]) {
		return upright(table[first+1:], columns)
	}
	if body = table[first:]; first > 0 {
		head = table[first-1]
	}
	width := widthOf(body)
	labelled := !slices.ContainsFunc(body, func(row []string) bool { return IsFigure(row[0]) || row[0] == "" })
	if len(head) == width && width > 1 || !labelled && (width <= columns+1 || len(body) > columns+1) {
		return head, body
	}
	turned := make([][]string, width)
	for i := range turned {
		for _, row := range body {
			turned[i] = append(turned[i], cell(row, i))
		}
	}
	if labelled {
		return turned[0], turned[1:]
	}
	if len(head) != len(body) {
		head = nil
	}
	return head, turned
}

func widthOf(table [][]string) (width int) {
	for _, row := range table {
		width = max(width, len(row))
	}
	return width
}

// heading parts "p, МПа" or "p (MPa)" into the name and the unit.
func heading(text string) (name, unitName string) {
	at := strings.IndexAny(text, ",([")
	if at < 0 {
		return text, ""
	}
	return trim(text[:at]), strings.Trim(text[at:], ",()[] ")
}

var plain = strings.NewReplacer("_", "", " ", "", "р", "p", "Р", "P", "х", "x", "Х", "X", "у", "y", "М", "M", "Т", "T")

// named finds the heading of a column: by its id, symbol or name as they are written, or else in any case.
func named(head []string, column *sheet.Quantity) int {
	names := []string{column.ID}
	for _, l := range []lang.Lang{lang.UK, lang.EN} {
		base, sub := column.Symbol.Parts(l)
		names = append(names, base+sub, column.Name.In(l))
	}
	for _, same := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		for at, text := range head {
			name, _ := heading(text)
			if name != "" && slices.ContainsFunc(names, func(own string) bool { return same(plain.Replace(own), plain.Replace(name)) }) {
				return at
			}
		}
	}
	return -1
}

// place gives each of the grid's columns its place in a row, or -1.
func place(q *sheet.Quantity, head []string, body [][]string) (places []int, problem lang.Text) {
	var ids []string
	for _, column := range q.Columns {
		places, ids = append(places, named(head, column)), append(ids, column.ID)
	}
	width, unnamed := widthOf(body), slices.Max(places) < 0 || len(head) < widthOf(body)
	extra := width - len(places)
	switch {
	case unnamed && (extra > 1 || extra == 1 && len(places) > 1 && !evenSteps(body, 0)):
		return nil, lang.T("стовпців забагато; залиште або підпишіть потрібні: {0}", "there are too many columns; keep or name those that are needed: {0}").With(lang.Plain(strings.Join(ids, ", ")))
	case unnamed:
		for c := range places {
			places[c] = c + max(extra, 0)
		}
	case len(places) > 1:
		// A misspelt heading would silently leave its column at the default.
		for at := 1; at < width; at++ {
			if !slices.Contains(places, at) && IsFigure(cell(body[0], at)) {
				return nil, lang.T("невідомий стовпець «{0}». Допустимо: {1}", "unknown column “{0}”. Accepted: {1}").With(lang.Plain(head[at]), lang.Plain(strings.Join(ids, ", ")))
			}
		}
	}
	// A grid of one column is a series, whose rows mean nothing but by their order.
	if len(places) == 1 && places[0] > 0 {
		for at := range min(places[0], 2) {
			if (at == 0 || rising(body, at)) && !evenSteps(body, at) {
				return nil, lang.T("значення в стовпці №\u00a0{0} мають іти від нуля з рівним кроком", "the figures of column {0} must go from zero in even steps").With(lang.Exact(at + 1))
			}
		}
	}
	return places, problem
}

// numberIn is the figure of a cell without its unit, or NaN.
func numberIn(row []string, at int) float64 {
	typed, problem := unit.Parse(strings.TrimRightFunc(cell(row, at), func(r rune) bool { return !isDigit(r) }), unit.None)
	if !problem.Empty() {
		return math.NaN()
	}
	return typed.Value
}

func rising(body [][]string, at int) bool {
	return slices.IsSortedFunc(body, func(a, b []string) int { return int(math.Copysign(1, numberIn(a, at)-numberIn(b, at))) })
}

// evenSteps is true of a column that goes from zero in even steps, or numbers the rows.
func evenSteps(body [][]string, at int) bool {
	first, step := numberIn(body[0], at), 1.0
	if len(body) > 1 {
		step = (numberIn(body[len(body)-1], at) - first) / float64(len(body)-1)
	}
	for i, row := range body {
		if even := math.Abs(numberIn(row, at)-first-float64(i)*step) < step/10; !even {
			return false
		}
	}
	return first == 0 || first == 1 && step == 1
}

// withUnit gives a bare figure its column's unit, and empties the dash that printed tables put in a cell.
func withUnit(figure, head string, column *sheet.Quantity) string {
	if strings.Trim(figure, "-–—−") == "" {
		return ""
	}
	if _, unitName := heading(head); unitName != "" {
		if typed, problem := unit.Parse(figure, column.Unit); problem.Empty() && typed.Unit == nil {
			return figure + " " + unitName
		}
	}
	return figure
}
