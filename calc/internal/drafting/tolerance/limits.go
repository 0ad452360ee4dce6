// Package tolerance is how exactly parts are made: limits and fits, geometric
// tolerances, roughness, and the small standard features. Sizes are in millimetres.
package tolerance

import (
	"strconv"
	"strings"

	"pryvid/calc/internal/drafting/paper"
	"pryvid/catalogs"
)

const micron = 1000 // to the millimetre

// IT is the standard tolerance of a grade from 5 to 15. It is 0 beyond the table, which ends at 500 mm.
func IT(size float64, grade int) float64 { return microns(size, grade) / micron }

func microns(size float64, grade int) float64 {
	row := catalogs.ToleranceGrades(size)
	if row == nil || grade < 5 || grade > 15 {
		return 0
	}
	return row.Num("IT" + strconv.Itoa(grade) + "_um")
}

func split(field string) (letter string, grade int) {
	letter = strings.TrimRight(field, "0123456789")
	grade, _ = strconv.Atoi(field[len(letter):])
	return letter, grade
}

// Limits gives the deviations of a field such as "k6" or "H7" (ISO 286), if the tables have them.
func Limits(size float64, field string) (upper, lower float64, ok bool) {
	letter, grade := split(field)
	it := microns(size, grade)
	if it == 0 || letter == "k" && grade > 7 {
		return 0, 0, false
	}
	if strings.EqualFold(letter, "js") {
		return it / 2 / micron, -it / 2 / micron, true
	}
	row := catalogs.Deviation(letter, size)
	if row == nil {
		if row = catalogs.Deviation(field, size); row == nil {
			return 0, 0, false
		}
	}
	deviation := row.Num("deviation_um")
	if row.Text("limit") == "lower" {
		deviation += it
	}
	return deviation / micron, (deviation - it) / micron, true
}

// Field gives a size on a part's sheet its field and limits; beyond the tables, the field alone.
func Field(s paper.Size, size float64, field string) paper.Size {
	upper, lower, _ := Limits(size, field)
	return s.Fit(field).Limits(upper, lower)
}
