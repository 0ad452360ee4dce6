package shaft

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The first example is the guide's.
func init() {
	Method.Examples[0].Remarks = sheet.Remarks{
		"d_end": lang.T("У прикладі з методичних вказівок потрібні 26,4 і 41,4 мм округлено вниз, до 26 і 40 мм. Округлювати слід угору.",
			"The guide's example rounds the 26.4 and 41.4 mm that are needed down to 26 and 40 mm. They must be rounded up."),
	}
}
