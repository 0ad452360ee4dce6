// Package catalogs embeds the standard tables, each with its source and the
// confidence of every row, and gives typed look-ups into them.
//
// A table is a CSV file in data/ and a declaration here. Declaring it is all
// that it takes to show it in the app's catalogue browser and beside the picks
// that read it. The figures were transcribed by a model.
package catalogs

import (
	"embed"
	"encoding/csv"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"pryvid/catalogs/lang"
)

//go:embed data/*.csv
var files embed.FS

// Confidence says how well a figure is attested.
type Confidence uint8

// The levels, spelt one-source, two-sources, guide and recalled in a file.
const (
	OneSource  Confidence = iota + 1 // one copy, often the standard itself
	TwoSources                       // two copies agree
	Guide                            // the teaching guide's own table
	Recalled                         // not found in anything that could be opened
)

var confidences = map[string]Confidence{"one-source": OneSource, "two-sources": TwoSources, "guide": Guide, "recalled": Recalled}

// Label names the level.
func (c Confidence) Label() lang.Text {
	switch c {
	case TwoSources:
		return lang.T("два джерела", "two sources")
	case Guide:
		return lang.T("методичні вказівки", "teaching guide")
	case Recalled:
		return lang.T("не звірено", "recalled")
	default:
		return lang.T("одне джерело", "one source")
	}
}

// Topic is a shelf of the catalogue browser.
type Topic uint8

// The topics, in the order of a project.
const (
	Drives Topic = iota
	Gears
	Worms
	Chains
	Belts
	Shafts
	Diesels
)

// Title names the topic.
func (t Topic) Title() lang.Text {
	return [...]lang.Text{
		lang.T("Двигуни й кінематика", "Motors and kinematics"), lang.T("Зубчасті передачі", "Gears"),
		lang.T("Черв’ячні передачі", "Worm gears"), lang.T("Ланцюгові передачі", "Chain drives"),
		lang.T("Пасові передачі", "Belt drives"), lang.T("Вали, опори, корпус", "Shafts, bearings, housing"),
		lang.T("Тепловозні дизелі", "Locomotive diesels"),
	}[t]
}

// Column is a column of a table: its key in the file, and its heading with the unit.
type Column struct {
	Key  string
	Head lang.Text
}

func column(key, uk, en string) Column { return Column{key, lang.T(uk, en)} }

// Table is one embedded table, read from data/<ID>.csv when first used.
type Table struct {
	ID      string
	Topic   Topic
	Title   lang.Text
	Source  lang.Text
	Note    lang.Text
	Columns []Column
	// Confidence holds for every row, unless the file has a column "confidence".
	// A column "one_source" lists the cells of a row that have that level instead.
	Confidence Confidence
	// Words gives the wording of cells that are keys, such as "v-belt".
	Words map[string]lang.Text

	once sync.Once
	rows []Row
}

var tables []*Table

func define(t *Table) *Table {
	tables = append(tables, t)
	return t
}

// All lists every table, by topic.
func All() []*Table {
	return slices.SortedStableFunc(slices.Values(tables), func(a, b *Table) int { return int(a.Topic) - int(b.Topic) })
}

// Row is one row of a table.
type Row struct {
	Table      *Table
	Index      int
	Confidence Confidence
	cells      []string
	numbers    []float64
	oneSource  []string
}

// Rows gives the table's rows. A file that does not match its declaration is a
// fault of the build, which the package's tests catch.
func (t *Table) Rows() []Row {
	t.once.Do(t.load)
	return t.rows
}

func (t *Table) load() {
	file, err := files.Open("data/" + t.ID + ".csv")
	if err != nil {
		panic(err)
	}
	records, err := csv.NewReader(file).ReadAll()
	if err != nil {
		panic(t.ID + ": " + err.Error())
	}
	header := records[0]
	for i, record := range records[1:] {
		row := Row{Table: t, Index: i, Confidence: t.Confidence, cells: make([]string, len(t.Columns)), numbers: make([]float64, len(t.Columns))}
		for c, column := range t.Columns {
			row.cells[c] = record[slices.Index(header, column.Key)]
			row.numbers[c] = number(row.cells[c])
		}
		if at := slices.Index(header, "confidence"); at >= 0 {
			row.Confidence = confidences[record[at]]
		}
		if at := slices.Index(header, "one_source"); at >= 0 {
			row.oneSource = strings.Fields(record[at])
		}
		t.rows = append(t.rows, row)
	}
}

func number(cell string) float64 {
	v, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		return math.NaN()
	}
	return v
}

func (t *Table) column(key string) int {
	for i := range t.Columns {
		if t.Columns[i].Key == key {
			return i
		}
	}
	panic("table " + t.ID + " has no column " + key)
}

// Where gives the rows that have this text in a column.
func (t *Table) Where(key, text string) []*Row {
	var found []*Row
	rows, c := t.Rows(), t.column(key)
	for i := range rows {
		if rows[i].cells[c] == text {
			found = append(found, &rows[i])
		}
	}
	return found
}

// Find gives the first row with this designation, however its look-alike
// letters were typed, or nil.
func (t *Table) Find(key, designation string) *Row {
	rows, c := t.Rows(), t.column(key)
	for i := range rows {
		if rows[i].cells[c] == designation {
			return &rows[i]
		}
	}
	folded := lang.Fold(designation)
	for i := range t.Rows() {
		if lang.Fold(t.rows[i].Text(key)) == folded {
			return &t.rows[i]
		}
	}
	return nil
}

// ConfidenceOf says how well one cell is attested.
func (r *Row) ConfidenceOf(key string) Confidence {
	if slices.Contains(r.oneSource, key) {
		return OneSource
	}
	return r.Confidence
}

// Text is a cell as the file has it.
func (r *Row) Text(key string) string { return r.cells[r.Table.column(key)] }

// Has reports whether a cell holds a number.
func (r *Row) Has(key string) bool { return !math.IsNaN(r.numbers[r.Table.column(key)]) }

// Num is a cell's number, or 0 where it has none.
func (r *Row) Num(key string) float64 {
	if v := r.numbers[r.Table.column(key)]; !math.IsNaN(v) {
		return v
	}
	return 0
}

// Cell is a cell as people read it.
func (r *Row) Cell(key string) lang.Phrase {
	text := r.Text(key)
	if word, ok := r.Table.Words[text]; ok {
		return word
	}
	if text == "" {
		return lang.Plain("—")
	}
	if r.Has(key) {
		return lang.Exact(r.Num(key))
	}
	return figures(text)
}

// figures is a cell such as "0.31/0.48", whose points follow the language.
type figures string

func (f figures) Spans(l lang.Lang) []lang.Span {
	text := []byte(f)
	for i := 1; l == lang.UK && i+1 < len(text); i++ {
		if text[i] == '.' && isDigit(text[i-1]) && isDigit(text[i+1]) {
			text[i] = ','
		}
	}
	return []lang.Span{{Text: string(text)}}
}

func isDigit(b byte) bool { return b >= '0' && b <= '9' }
