package bearing

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The first example is the guide's.
func init() {
	Method.Examples[0].Remarks = sheet.Remarks{
		"C": lang.T("У прикладі з методичних вказівок для підшипників 307 і 309 наведено розміри й вантажопідйомність інших підшипників.",
			"For bearings 307 and 309 the guide's example gives the sizes and ratings of other bearings."),
		"C_req": lang.T("У прикладі з методичних вказівок для тихохідного вала надруковано 19 кН; з тих самих чисел виходить 30,2 кН.",
			"For the slow shaft the guide's example prints 19 kN; the same figures give 30.2 kN."),
	}
}
