package reactions

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The first example is the guide's.
func init() {
	Method.Examples[0].Remarks = sheet.Remarks{
		"R_B": lang.T("У прикладі з методичних вказівок реакції не зрівноважують навантаження, а момент осьової сили пропущено.",
			"In the guide’s example the reactions do not balance the loads, and the axial force’s couple is left out."),
	}
}
