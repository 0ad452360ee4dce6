package catalogs

import "pryvid/catalogs/lang"

// Efficiencies gives the efficiency of each transmission, a coupling and a pair of bearings.
var Efficiencies = define(&Table{
	ID: "efficiency", Topic: Drives, Source: kinematicsGuide,
	Title: lang.T("ККД елементів привода", "Efficiencies of a drive's elements"),
	Note:  lang.T("ККД передач наведено без утрат у підшипниках.", "A transmission's figure leaves out its bearings."),
	Columns: []Column{
		column("element", "Елемент", "Element"), column("eta_min", "$η$, від", "$η$, from"),
		column("eta_max", "$η$, до", "$η$, to"), column("eta_default", "Типове $η$", "Usual $η$"),
	},
	Words: map[string]lang.Text{
		"cylindrical":  lang.T("циліндрична передача", "cylindrical gear"),
		"bevel":        lang.T("конічна передача", "bevel gear"),
		"worm-high":    lang.T("черв’ячна передача, $u$ > 30", "worm gear, $u$ > 30"),
		"worm-middle":  lang.T("черв’ячна передача, 14 < $u$ ≤ 30", "worm gear, 14 < $u$ ≤ 30"),
		"worm-low":     lang.T("черв’ячна передача, $u$ ≤ 14", "worm gear, $u$ ≤ 14"),
		"gear-open":    lang.T("відкрита циліндрична передача", "open spur gear"),
		"bevel-open":   lang.T("відкрита конічна передача", "open bevel gear"),
		"poly-v-belt":  lang.T("поліклинова пасова передача", "poly-V belt drive"),
		"friction":     lang.T("фрикційна передача", "friction drive"),
		"flat-belt":    lang.T("плоскопасова передача", "flat belt drive"),
		"v-belt":       lang.T("клинопасова передача", "V-belt drive"),
		"toothed-belt": lang.T("зубчастопасова передача", "toothed belt drive"),
		"chain-closed": lang.T("закрита ланцюгова передача", "enclosed chain drive"),
		"chain":        lang.T("відкрита ланцюгова передача", "open chain drive"),
		"coupling":     lang.T("муфта", "coupling"),
		"bearings":     lang.T("пара підшипників кочення", "pair of rolling bearings"),
	},
})

// Efficiency gives an element's row. The ratio matters to "worm" alone.
func Efficiency(element string, ratio float64) *Row {
	switch {
	case element != "worm":
	case ratio > 30:
		element = "worm-high"
	case ratio > 14:
		element = "worm-middle"
	default:
		element = "worm-low"
	}
	rows := Efficiencies.Rows()
	for i := range rows {
		if rows[i].Text("element") == element {
			return &rows[i]
		}
	}
	return nil
}
