package engine

import (
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// technicalData is the table that stands on the engine's drawing, with the figures behind it.
type technicalData struct {
	terms                                               *sheet.Terms
	swept, meanPressure, heating, efficiency, plausible *sheet.Quantity
}

var data = declareData()

func declareData() technicalData {
	t, specificEnergy := new(sheet.Terms), *unit.None
	specificEnergy.Label = lang.T("кДж/кг", "kJ/kg")
	return technicalData{
		terms:        t,
		swept:        t.Result("V_h", "V_h", unit.Litre, "робочий об’єм циліндра", "swept volume of a cylinder"),
		meanPressure: t.Result("p_e", "p_e", unit.MPa, "середній ефективний тиск", "mean effective pressure"),
		heating:      t.Input("H_u", "H_u", &specificEnergy, "нижча теплота згоряння палива", "lower heating value of the fuel").Within(30000, 50000).FromMemory(),
		efficiency:   t.Result("eta_e", "η_e", unit.None, "ефективний ККД", "effective efficiency"),
		plausible: t.Condition("mean_pressure", "середній тиск, нижчий за максимальний", "a mean pressure below the peak", lang.T(
			"Перевірте потужність, частоту обертання, розміри й кількість циліндрів.", "Check the power, the speed, and the size and number of the cylinders.")),
	}
}

var dataPage = given.Page(data.terms, func() []rows.Row {
	return []rows.Row{
		rows.If(func(v rows.Values) bool { return v.Of(given.Opposed) > 0 },
			rows.Step(data.swept, "2*pi*D^2*S/(4*1e6)"), rows.Step(data.swept, "pi*D^2*S/(4*1e6)")),
		rows.Step(data.meanPressure, "30*strokes*N_e/(V_h*cylinders*n)"),
		rows.Advise(data.plausible, "p_e < p_z"),
		rows.Assume(data.heating, 42500),
		rows.Step(data.efficiency, "3600/(g_e*H_u)"),
	}
})

func (d technicalData) work(blank *sheet.Sheet) {
	s := dataPage().On(blank)
	s.Heading(lang.T("Технічна характеристика", "Technical data"))
	given.PickOpposed(blank)
	s.Work(d.swept, d.meanPressure).Headline()
	s.Work(d.plausible, d.heating, d.efficiency).Headline()
	s.Summary(lang.T("Технічна характеристика дизеля", "Technical data of the diesel"),
		given.Strokes, given.Power, given.Speed, given.Cylinders, given.Bore, given.Stroke, d.meanPressure, given.Peak, d.efficiency)
}
