package reducer

import "pryvid/calc/sheet"

// IsLayout is true of the figure that shows the whole reducer.
func IsLayout(l *sheet.Line) bool {
	return l.Role == sheet.RoleFigure && l.Sheet.Prefix == housingPrefix
}
