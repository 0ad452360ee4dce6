package xlsx

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
)

// The size of a sheet.
const lastRow, lastColumn = 1 << 20, 1 << 14

// Place is where a cell is, counting from 1.
type Place struct{ Row, Column int }

// String gives a name such as C4.
func (p Place) String() string { return ColumnName(p.Column) + strconv.Itoa(p.Row) }

// ColumnName gives A for 1, and AA for 27.
func ColumnName(column int) (name string) {
	for ; column > 0; column = (column - 1) / 26 {
		name = string(rune('A'+(column-1)%26)) + name
	}
	return name
}

func parsePlace(name string) (p Place, ok bool) {
	digits := strings.TrimLeft(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	for _, letter := range name[:len(name)-len(digits)] {
		p.Column = min(26*p.Column+int(letter-'A'+1), lastColumn+1)
	}
	p.Row, _ = strconv.Atoi(digits)
	return p, p.inSheet()
}

func (p Place) inSheet() bool {
	return p.Row >= 1 && p.Row <= lastRow && p.Column >= 1 && p.Column <= lastColumn
}

// Kind says what a cell's text stands for.
type Kind uint8

// The kinds of cell.
const (
	Text     Kind = iota
	Number        // with a decimal point, and a per cent sign if it is shown with one
	Date          // or a time
	Error         // such as #DIV/0!
	Unworked      // a formula whose value is not in the file
)

// Cell is a cell that is not empty.
type Cell struct {
	Place
	Text string
	// Suffix is what a Number's format shows after it.
	Suffix string
	Kind   Kind
	// Hidden is true in a hidden row or column.
	Hidden bool
}

// Area is a block of merged cells.
type Area struct{ First, Last Place }

// Grid is what a sheet holds.
type Grid struct {
	// Cells are in reading order.
	Cells  []Cell
	Merged []Area
}

// Grid reads a sheet.
func (b *Book) Grid(s Sheet) (Grid, error) {
	r := sheetReader{book: b, at: Place{Row: 1}, hiddenFrom: map[int]int{}}
	if err := b.parts.walk(s.part, r.visit); err != nil {
		return Grid{}, err
	}
	for column := 1; column <= lastColumn && len(r.hiddenFrom) > 0; column++ {
		r.hiddenFrom[column] += r.hiddenFrom[column-1]
	}
	for i, c := range r.Cells {
		r.Cells[i].Hidden = c.Hidden || r.hiddenFrom[c.Column] > 0
	}
	slices.SortStableFunc(r.Cells, func(a, b Cell) int { return cmp.Or(a.Row-b.Row, a.Column-b.Column) })
	return r.Grid, nil
}

type sheetReader struct {
	Grid
	book *Book
	// at is the last cell's place, which a cell that names none follows.
	at       Place
	rowStart int
	// hiddenFrom counts the runs of hidden columns that start at a column, less those that end before it.
	hiddenFrom map[int]int

	value, formula       string
	hasValue, hasFormula bool
	inline               richText
}

func (r *sheetReader) visit(e element) error {
	r.inline.add(e)
	switch {
	case e.parent == "c" && e.name == "v":
		r.value, r.hasValue = e.text, true
	case e.parent == "c" && e.name == "f":
		r.formula, r.hasFormula = e.text, true
	case e.parent == "row" && e.name == "c":
		return r.endCell(e)
	case e.parent == "sheetData":
		return r.endRow(e)
	case e.parent == "cols" && e.on("hidden"):
		if first, last := e.number("min"), min(e.number("max"), lastColumn); first >= 1 && first <= last {
			r.hiddenFrom[first]++
			r.hiddenFrom[last+1]--
		}
	case e.name == "mergeCell":
		from, to, _ := strings.Cut(e.get("ref"), ":")
		first, isFirst := parsePlace(from)
		if last, isLast := parsePlace(to); isFirst && isLast {
			r.Merged = append(r.Merged, Area{first, last})
		}
	}
	return nil
}

func (r *sheetReader) endRow(e element) error {
	row := cmp.Or(e.number("r"), r.at.Row)
	if row < 1 || row > lastRow {
		return ErrDamaged
	}
	for i := r.rowStart; i < len(r.Cells); i++ {
		r.Cells[i].Row, r.Cells[i].Hidden = row, e.on("hidden")
	}
	r.at, r.rowStart = Place{Row: row + 1}, len(r.Cells)
	return nil
}

func (r *sheetReader) endCell(e element) error {
	r.at.Column++
	if name := e.get("r"); name != "" {
		r.at, _ = parsePlace(name)
	}
	c, ok := r.content(e)
	if !ok || !r.at.inSheet() {
		return ErrDamaged
	}
	if c.Place = r.at; c.Text != "" {
		r.Cells = append(r.Cells, c)
	}
	r.value, r.formula, r.hasValue, r.hasFormula = "", "", false, false
	return nil
}

func (r *sheetReader) content(e element) (c Cell, ok bool) {
	value, inline := strings.TrimSpace(r.value), r.inline.take()
	switch kind := e.get("t"); {
	case kind == "inlineStr":
		return Cell{Text: cmp.Or(inline, value)}, true
	case kind == "str" && r.hasValue:
		return Cell{Text: unescape(value)}, true
	case r.hasFormula && (value == "" || value == "0" && r.book.unworked):
		return Cell{Text: "=" + r.formula, Kind: Unworked}, true
	case value == "":
		return Cell{}, true
	case kind == "s":
		index, err := strconv.Atoi(value)
		if err != nil || index < 0 || index >= len(r.book.strings) {
			return Cell{}, false
		}
		return Cell{Text: r.book.strings[index]}, true
	case kind == "b":
		return Cell{Text: strconv.FormatBool(value == "1" || value == "true")}, true
	case kind == "e":
		return Cell{Text: value, Kind: Error}, true
	case kind == "d":
		day, _, _ := strings.Cut(value, "T")
		return Cell{Text: cmp.Or(day, value), Kind: Date}, true
	}
	v, err := strconv.ParseFloat(value, 64)
	if err != nil || math.IsNaN(v) || math.IsInf(100*v, 0) {
		return Cell{Text: value, Kind: Error}, true
	}
	return r.book.shown(v, e.number("s")), true
}

// shown gives a number as its format makes it read.
func (b *Book) shown(v float64, style int) Cell {
	var f format
	if style >= 0 && style < len(b.formats) {
		f = b.formats[style]
	}
	switch {
	case f.date:
		return Cell{Text: date(v, b.from1904), Kind: Date}
	case f.percent:
		return Cell{Text: figure(100*v) + "%", Kind: Number}
	}
	return Cell{Text: figure(v), Kind: Number, Suffix: f.suffix}
}
