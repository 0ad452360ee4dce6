package engine

import (
	"pryvid/calc/internal/engine/cycle"
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// technicalData is the table that stands on the engine's drawing, with the figures behind it.
type technicalData struct {
	terms                 *sheet.Terms
	efficiency, plausible *sheet.Quantity
}

var data = declareData()

func declareData() technicalData {
	t := new(sheet.Terms)
	return technicalData{
		terms:      t,
		efficiency: t.Result("eta_e", "η_e", unit.None, "ефективний ККД", "effective efficiency"),
		plausible: t.Condition("mean_pressure", "середній тиск, нижчий за максимальний", "a mean pressure below the peak", lang.T(
			"Перевірте потужність, частоту обертання, розміри й кількість циліндрів.", "Check the power, the speed, and the size and number of the cylinders.")),
	}
}

var dataPage = given.Page(data.terms, func() []rows.Row {
	return append(cycle.SizeRows(), rows.Advise(data.plausible, "p_e < p_z"), rows.Step(data.efficiency, "3600/(g_e*H_u)"))
})

func (d technicalData) work(blank *sheet.Sheet) {
	s := dataPage().On(blank)
	s.Heading(lang.T("Технічна характеристика", "Technical data"))
	given.PickOpposed(blank)
	// The cycle has these lines, if it was worked.
	if s.Line(cycle.Swept) == nil {
		s.Work(cycle.Swept, cycle.MeanPressure, d.plausible, cycle.Heating)
	}
	s.Line(cycle.MeanPressure).Headline()
	s.Work(d.efficiency).Headline()
	s.Summary(lang.T("Технічна характеристика дизеля", "Technical data of the diesel"),
		given.Strokes, given.Power, given.Speed, given.Cylinders, given.Bore, given.Stroke, cycle.MeanPressure, given.Peak, d.efficiency)
}
