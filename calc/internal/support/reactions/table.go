package reactions

import (
	"slices"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var loadKeys = []string{atX: "x", forceY: "Fy", forceZ: "Fz", forceX: "Fx", atY: "y", atZ: "z"}

// list gives the loads as the calculator takes them.
func (b *Beam) list() sheet.Value {
	rows, cells := make([]sheet.Value, len(b.loads)), make([]sheet.Value, len(b.loads)*loadParts)
	for i, l := range b.loads {
		row := cells[i*loadParts : (i+1)*loadParts]
		for part := range row {
			row[part] = sheet.Number(l.of(part))
		}
		rows[i] = sheet.Record(loadKeys, row)
	}
	return sheet.List(rows...)
}

// table shows the parts that some load has. A few loads fit a phone best as columns.
func (b *Beam) table() sheet.Table {
	const mostColumns = 4
	grid := [][]lang.Phrase{{lang.T("Точка", "Point")}}
	for i := range b.loads {
		grid[0] = append(grid[0], lang.Exact(i+1))
	}
	for part, column := range loadColumns {
		if !slices.ContainsFunc(b.loads, func(l load) bool { return l[part] != nil }) {
			continue
		}
		row := []lang.Phrase{sheet.WithUnit(column.Symbol, column)}
		for _, l := range b.loads {
			if l[part] == nil {
				row = append(row, lang.Exact(0))
			} else {
				row = append(row, l[part].Cell())
			}
		}
		grid = append(grid, row)
	}
	if len(b.loads) > mostColumns {
		turned := make([][]lang.Phrase, len(grid[0]))
		for _, row := range grid {
			for i, cell := range row {
				turned[i] = append(turned[i], cell)
			}
		}
		grid = turned
	}
	return sheet.Table{Head: grid[0], Rows: grid[1:]}
}
