// Package support holds what the methods for shafts and their fittings share.
package support

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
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

// Shocks is the machine's kind of load.
var Shocks = rows.NewFact("shocks", stage.Unstated, stage.Calm, stage.Light, stage.Moderate, stage.Heavy)
