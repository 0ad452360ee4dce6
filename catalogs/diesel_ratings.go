package catalogs

import "pryvid/catalogs/lang"

var dieselRatings = define(&Table{
	ID: "diesel-ratings", Topic: Diesels, Confidence: Recalled,
	Title:   lang.T("Номінальні дані дизелів-прототипів", "Ratings of the prototype diesels"),
	Source:  lang.T("Методичні вказівки й опубліковані характеристики тепловозів", "The teaching guide and published data of locomotives"),
	Note:    lang.T("Дані дизелів ПД1М, 10Д100, 14Д40, 2Д70, 1Д80 і 1А-5Д49.", "The figures are of the ПД1М, 10Д100, 14Д40, 2Д70, 1Д80 and 1А-5Д49."),
	Columns: []Column{column("prototype", "Прототип", "Prototype"), column("quantity", "Величина", "Quantity"), column("value", "Значення", "Value")},
	Words: map[string]lang.Text{
		"N_e":       lang.T("Потужність, кВт", "Power, kW"),
		"n":         lang.T("Частота обертання, об/хв", "Speed, rpm"),
		"cylinders": lang.T("Циліндрів", "Cylinders"),
		"vee":       lang.T("V-подібний", "V engine"),
		"strokes":   lang.T("Тактність", "Strokes"),
		"D":         lang.T("Діаметр циліндра, мм", "Bore, mm"),
		"S":         lang.T("Хід поршня, мм", "Stroke, mm"),
		"eps":       lang.T("Ступінь стиску", "Compression ratio"),
		"psi":       lang.T("Частка втраченого ходу", "Lost stroke"),
		"lead":      lang.T("Випередження нижнього вала, °", "Lead of the lower shaft, °"),
		"vee_angle": lang.T("Кут розвалу, °", "V angle, °"),
		"g_e":       lang.T("Витрата палива, кг/(кВт·год)", "Fuel use, kg/(kW·h)"),
		"p_z":       lang.T("Максимальний тиск, МПа", "Peak pressure, MPa"),
		"true":      lang.T("так", "yes"), "false": lang.T("ні", "no"),
	},
})

// DieselRating reads a figure of a prototype's rating, if it has that one. Yes is 1.
func DieselRating(prototype, quantity string) (Reading, bool) {
	rows := dieselRatings.Rows()
	for i := range rows {
		if row := &rows[i]; row.cells[1] == quantity && row.cells[0] == prototype {
			figure := row.Read("value")
			if row.Text("value") == "true" {
				figure.Value = 1
			}
			return figure, true
		}
	}
	return Reading{}, false
}
