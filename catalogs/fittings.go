package catalogs

import "pryvid/catalogs/lang"

var shaftEnds = define(&Table{
	ID: "shaft-ends", Topic: Shafts, Confidence: Recalled,
	Title:  lang.T("Довжини кінців валів і маточин півмуфт", "Lengths of shaft ends and coupling hubs"),
	Source: lang.T("ГОСТ 12080-66", "GOST 12080-66"),
	Columns: []Column{
		column("from", "$d$ від, мм", "$d$ from, mm"), column("to", "$d$ до, мм", "$d$ to, mm"),
		column("short", "Короткий, мм", "Short, mm"), column("long", "Довгий, мм", "Long, mm"),
	},
})

// CouplingHubs gives the two lengths in which a half-coupling of bore d is made.
func CouplingHubs(d float64) (short, long Reading) {
	row := upTo(shaftEnds, "to", d)
	short, long = row.Read("short"), row.Read("long")
	short.Beyond = d > row.Num("to") || row.Index == 0 && d < row.Num("from")
	long.Beyond = short.Beyond
	return short, long
}

var bearingCaps = define(&Table{
	ID: "bearing-caps", Topic: Shafts, Confidence: Recalled,
	Title:  lang.T("Кришки підшипників", "Bearing caps"),
	Source: lang.T("Посібники з курсового проєктування", "Course books"),
	Columns: []Column{
		column("D_over_mm", "$D$ понад, мм", "$D$ over, mm"), column("D_up_to_mm", "$D$ до, мм", "$D$ up to, mm"),
		column("wall_mm", "Стінка, мм", "Wall, mm"), column("flange_mm", "Фланець, мм", "Flange, mm"),
		column("screw_mm", "Різьба гвинтів, мм", "Screw thread, mm"), column("screws", "Кількість гвинтів", "Screws"),
	},
})

// BearingCap gives the cap for a bearing of this outer diameter; beyond the table, the largest.
func BearingCap(outer float64) *Row { return upTo(bearingCaps, "D_up_to_mm", outer) }
