package rod

import "pryvid/calc/sheet"

// Ratio is R/L of a rod that has been written.
func (d *Design) Ratio() *sheet.Line { return d.s.Line(slenderness) }
