package project

import (
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/drive/reducer"
	"pryvid/calc/sheet"
)

// Picture gives what draws a given, such as a drive's layout, or nil if it has no picture.
// The inputs that it is drawn from may be incomplete or bad.
func Picture(q *sheet.Quantity) func(sheet.Inputs) *drawing.Drawing {
	if q == kinematics.Pictured() {
		return kinematics.Picture
	}
	return nil
}

// MainFigure gives the figure that stands for a design: its reducer, or else its first. It may be nil.
func MainFigure(result *sheet.Result) *sheet.Line {
	figures := result.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleFigure })
	if len(figures) == 0 {
		return nil
	}
	return figures[max(0, slices.IndexFunc(figures, reducer.IsLayout))]
}
