package key

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The first example is the guide's.
func init() {
	Method.Examples[0].Remarks = sheet.Remarks{
		"b": lang.T("У прикладі з методичних вказівок для вала 26 мм узято переріз 6×5; за стандартом це 8×7.",
			"The guide's example takes 6×5 for a 26 mm shaft; the standard has 8×7."),
	}
}
