package batch

import (
	"iter"
	"slices"
	"strings"

	"pryvid/calc/internal/cells"
	"pryvid/calc/internal/xlsx"
)

// record is a row of a table that is not empty.
type record struct {
	// number counts rows as a spreadsheet does, from 1.
	number int
	// cells end with the last that is filled; width counts the empty ones too.
	cells []string
	width int
	// kinds are those of a workbook's cells.
	kinds []xlsx.Kind
	// banner marks a text that is merged across a whole sheet: a title or a note.
	banner bool
	// turned is set for a column that stands for a row: it has each cell's row, and number is the column's.
	turned []int
}

func (r record) kind(i int) xlsx.Kind {
	if i < len(r.kinds) {
		return r.kinds[i]
	}
	return xlsx.Text
}

// place is where a spreadsheet shows a cell.
func (r record) place(i int) xlsx.Place {
	if r.turned != nil {
		return xlsx.Place{Row: r.turned[i], Column: r.number}
	}
	return xlsx.Place{Row: r.number, Column: i + 1}
}

func (r record) cell(i int) string {
	if i < len(r.cells) {
		return r.cells[i]
	}
	return ""
}

// records splits text whose lines end in \n. Unlike encoding/csv, it takes a
// stray quote for a letter, which cannot swallow the rows below.
func records(text string, separator byte) iter.Seq[record] {
	return func(yield func(record) bool) {
		r := record{number: 1}
		for rest := text; rest != "" || r.width > 0; {
			var cell string
			cell, rest = cells.Cut(rest, separator)
			if r.width++; cell != "" && len(r.cells) <= maxColumns {
				r.cells = append(append(r.cells, make([]string, min(r.width-1, maxColumns)-len(r.cells))...), cell)
			}
			ends := rest == "" || rest[0] == '\n'
			if rest = rest[min(1, len(rest)):]; !ends {
				continue
			}
			if r.cells != nil && !yield(r) {
				return
			}
			r = record{number: r.number + 1}
		}
	}
}

func trim(text string) string { return strings.TrimFunc(text, cells.Invisible) }

func digits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func startsWithDigit(text string) bool { return text != "" && digits(text[:1]) }

// isFigure is true of a number, whether well typed or not, and of what a spreadsheet shows in its stead.
func isFigure(cell string) bool {
	if strings.HasPrefix(cell, "1/") {
		return !isUnit(cell)
	}
	return cells.IsFigure(cell) || len(cell) > 1 && (cell[0] == '#' || cell[0] == '=')
}

// blank is true of an empty cell and of the dash that printed tables put in one.
func blank(cell string) bool { return strings.Trim(cell, "-–—−") == "" }

// ruled is true of a row that only draws a line, as in a table pasted from a message.
func ruled(r record) bool {
	return strings.HasPrefix(r.cells[0], "```") || !slices.ContainsFunc(r.cells, func(cell string) bool { return strings.Trim(cell, "-–—:=_") != "" })
}

// excerpt keeps a message short whatever was typed.
func excerpt(text string) string {
	const most = 60
	if runes := []rune(text[:min(len(text), 4*most+4)]); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
}
