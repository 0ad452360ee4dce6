package batch

import (
	"slices"

	"pryvid/calc/internal/xlsx"
	"pryvid/calc/sheet"
)

// grid is a workbook's sheet as records.
type grid struct {
	rows   []record
	hidden map[xlsx.Place]bool
	// excess is set if the sheet is past a limit, which matters only if it is the one with the table.
	excess sheet.Faults
	// bytes counts the text in all cells, which may share a long string.
	bytes int
}

func newGrid(from xlsx.Grid) *grid {
	g := &grid{hidden: map[xlsx.Place]bool{}}
	var used [maxColumns + 1]bool
	for _, c := range from.Cells {
		if g.bytes += len(c.Text); g.bytes > MaxBytes {
			g.excess = tooLargeUnpacked()
			break
		}
		if c.Text = trim(c.Text); c.Text == "" {
			continue
		}
		if c.Column > maxColumns {
			g.excess = tooManyColumns()
			continue
		}
		if len(g.rows) == MaxRows+2*maxPreamble {
			g.excess = tooManyRows()
			break
		}
		if g.rows == nil || g.rows[len(g.rows)-1].number != c.Row {
			g.rows = append(g.rows, record{number: c.Row})
		}
		// A format such as 0,0" кН" shows a unit that the value lacks.
		if c.Suffix != "" && isUnit(c.Suffix) {
			c.Text += " " + c.Suffix
		}
		g.rows[len(g.rows)-1].set(c.Column-1, c.Text, c.Kind)
		if used[c.Column] = true; c.Hidden {
			g.hidden[c.Place] = true
		}
	}
	g.spread(from.Merged, used[:])
	width := 0
	for _, row := range g.rows {
		width = max(width, len(row.cells))
	}
	for i := range g.rows {
		g.rows[i].width = width
	}
	return g
}

func (r *record) set(at int, text string, kind xlsx.Kind) {
	for len(r.cells) <= at {
		r.cells, r.kinds = append(r.cells, ""), append(r.kinds, xlsx.Text)
	}
	r.cells[at], r.kinds[at] = text, kind
}

// spread gives merged cells their value wherever a row and a column that hold something of their own cross.
// A title, which has its row to itself, stays one cell.
func (g *grid) spread(merged []xlsx.Area, used []bool) {
	// Merged cells may not overlap, so a sound sheet cannot take more steps than it has cells.
	steps := (len(g.rows) + 1) * maxColumns
	for _, area := range merged {
		top, found := slices.BinarySearchFunc(g.rows, area.First.Row, func(r record, number int) int { return r.number - number })
		if !found || g.rows[top].cell(area.First.Column-1) == "" {
			continue
		}
		text, kind := g.rows[top].cell(area.First.Column-1), g.rows[top].kind(area.First.Column-1)
		last := min(area.Last.Column, maxColumns)
		if alone := slices.IndexFunc(g.rows[top].cells, func(cell string) bool { return cell != "" }) == len(g.rows[top].cells)-1; alone {
			g.rows[top].banner = last > area.First.Column && !isFigure(text) && !slices.Contains(used[last+1:], true)
			last = area.First.Column
		}
		for i := top; i < len(g.rows) && g.rows[i].number <= area.Last.Row; i++ {
			for column := area.First.Column; column <= max(last, area.First.Column); column++ {
				if used[column] {
					g.rows[i].set(column-1, text, kind)
					g.bytes += len(text)
				}
				if steps--; steps < 0 || g.bytes > MaxBytes {
					g.excess = tooLargeUnpacked()
					return
				}
			}
		}
	}
}
