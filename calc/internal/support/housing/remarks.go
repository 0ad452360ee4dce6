package housing

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The first example is the guide's.
func init() {
	Method.Examples[0].Remarks = sheet.Remarks{
		"viscosity": lang.T("У прикладі методичних вказівок узято 34 мм²/с, але цей рядок таблиці — лише для напружень до 600 МПа.",
			"The guide’s example takes 34 mm²/s, but that row is only for stresses up to 600 MPa."),
	}
}
