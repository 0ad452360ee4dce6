package stage

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// What every chapter says of a given that the assignment leaves out.
var (
	NoDiagram = lang.T("Графіка навантаження не задано, тому розрахунок ведемо за номінальним моментом протягом усього ресурсу.",
		"No load diagram is given, so the nominal torque is taken for the whole life.")
	NoShifts = lang.T("Кількість змін не задано, тому поправки на змінність не вводимо.", "The number of shifts is not given, so no allowance is made for it.")
)

// Overload is a part's usual short overload, or the load diagram's highest step if that is more.
func (d Duty) Overload(usual float64) float64 {
	if d.Peak == nil {
		return usual
	}
	return max(usual, d.Peak.Num)
}

// RaiseOverload takes a pick of the usual overload, just written, up to Overload.
func (d Duty) RaiseOverload(line *sheet.Line) {
	factor := d.Overload(line.Pick.Auto.Num)
	rows.Amend(line, catalogs.Reading{Value: factor}, highestStep)
	line.Pick.Auto.Num = factor
}

var highestStep = lang.T("Це найбільша частка моменту на графіку навантаження.", "This is the highest torque share of the load diagram.")
