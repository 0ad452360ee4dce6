package catalogs

import (
	"strconv"

	"pryvid/catalogs/lang"
)

// banded puts the two columns of a band of sizes before others.
func banded(columns ...Column) []Column {
	return append([]Column{column("over_mm", "Понад, мм", "Over, mm"), column("up_to_mm", "До, мм", "Up to, mm")}, columns...)
}

// numbered gives a column in micrometres for each grade or degree.
func numbered(key, head string, first, last int) (columns []Column) {
	for n := first; n <= last; n++ {
		number := strconv.Itoa(n)
		columns = append(columns, column(key+number+"_um", head+number+", мкм", head+number+", µm"))
	}
	return columns
}

var iso286 = lang.T("ISO 286-1, ГОСТ 25346", "ISO 286-1, GOST 25346")

var toleranceGrades = define(&Table{
	ID: "iso286-grades", Topic: Shafts, Source: iso286,
	Title: lang.T("Допуски за квалітетами", "Standard tolerance grades"), Columns: banded(numbered("IT", "IT", 5, 15)...),
})

var deviations = define(&Table{
	ID: "iso286-deviations", Topic: Shafts, Source: iso286,
	Title: lang.T("Основні відхилення", "Fundamental deviations"),
	Note:  lang.T("Для k — у квалітетах 5…7.", "Those of k hold for grades 5 to 7."),
	Columns: append([]Column{column("letter", "Поле", "Field"), column("limit", "Відхилення", "Limit")},
		banded(column("deviation_um", "Значення, мкм", "Value, µm"))...),
	Words: map[string]lang.Text{"upper": lang.T("верхнє", "upper"), "lower": lang.T("нижнє", "lower")},
})

var geometricTolerances = define(&Table{
	ID: "geometric-tolerances", Topic: Shafts, Source: lang.T("ГОСТ 24643-81", "GOST 24643-81"),
	Title:   lang.T("Допуски форми й розташування за ступенями точності", "Geometric tolerances by degree of accuracy"),
	Columns: append([]Column{column("family", "Допуск", "Tolerance")}, banded(numbered("degree", "", 5, 10)...)...),
	Words: map[string]lang.Text{
		"cylindricity": lang.T("циліндричності", "cylindricity"),
		"coaxiality":   lang.T("співвісності, радіального биття", "coaxiality, radial run-out"),
		"orientation":  lang.T("паралельності, перпендикулярності, торцевого биття", "parallelism, squareness, face run-out"),
	},
})

var bearingSeats = define(&Table{
	ID: "bearing-seats", Topic: Shafts, Source: lang.T("ГОСТ 3325-85, клас 0", "GOST 3325-85, class 0"),
	Title: lang.T("Точність місць під підшипники", "Accuracy of bearing seats"),
	Columns: banded(
		column("shaft_form_um", "Форма шийки, мкм", "Journal’s form, µm"),
		column("shaft_shoulder_runout_um", "Биття заплечика вала, мкм", "Run-out of the shaft’s shoulder, µm"),
		column("housing_form_um", "Форма отвору, мкм", "Bore’s form, µm"),
		column("housing_shoulder_runout_um", "Биття заплечика корпусу, мкм", "Run-out of the housing’s shoulder, µm"),
	),
})

// within gives the row whose band holds a size, or nil.
func within(rows []*Row, size float64) *Row {
	for _, row := range rows {
		if row.Num("over_mm") < size && size <= row.Num("up_to_mm") {
			return row
		}
	}
	return nil
}

// ToleranceGrades gives the standard tolerances of a size, or nil beyond the table.
func ToleranceGrades(size float64) *Row {
	return within([]*Row{upTo(toleranceGrades, "up_to_mm", size)}, size)
}

// Deviation gives the fundamental deviation of a letter, such as "k", or of the fields "N9" and "P9"; or nil.
func Deviation(letter string, size float64) *Row {
	return within(deviations.Where("letter", letter), size)
}

// GeometricTolerances gives a family's tolerances for a size; beyond the table, its last.
func GeometricTolerances(family string, size float64) *Row {
	rows := geometricTolerances.Where("family", family)
	for _, row := range rows {
		if size <= row.Num("up_to_mm") {
			return row
		}
	}
	return rows[len(rows)-1]
}

// BearingSeat gives the accuracy of a journal or of a housing's bore, by its diameter.
func BearingSeat(d float64) *Row { return upTo(bearingSeats, "up_to_mm", d) }
