// Package support holds what the methods for shafts and their fittings share.
package support

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Written gives the line that s itself holds for q, or nil. A line that is only bound
// to s does not count, nor does another method's line with the same id.
func Written(s *sheet.Sheet, q *sheet.Quantity) *sheet.Line {
	for i := len(s.Lines) - 1; i >= 0; i-- {
		if s.Lines[i].Q == q {
			return s.Lines[i]
		}
	}
	return nil
}

// Prefer makes what a search found the product's own choice for a pick that is written
// and not yet read. A pin stays in force, and is shown against that choice.
func Prefer(line *sheet.Line, found catalogs.Reading, reason lang.Text) *sheet.Line {
	if line.Pick.Auto.Num, line.Pick.Reading = found.Value, found; !line.Supplied {
		line.Num = found.Value
	}
	return line.Because(reason)
}

// Adopt picks the value of another line, unless the project has its own formula for q.
func Adopt(s *rows.Sheet, q *sheet.Quantity, from *sheet.Line) *sheet.Line {
	if own := s.OwnFormula(q); own != nil {
		return s.Derive(q, own.Source)
	}
	return s.Adopt(q, from)
}
