package project

import (
	"pryvid/calc/internal/cells"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// PastedGrid reads cells copied from a spreadsheet as the value of a grid. The problem is empty when all is well.
func PastedGrid(q *sheet.Quantity, text string) (grid sheet.Value, problem lang.Text) {
	return cells.Grid(q, text)
}
