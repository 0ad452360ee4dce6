package catalogs

import "pryvid/catalogs/lang"

// LoadKinds gives each part's duty factor by the machine's kind of load.
var LoadKinds = define(&Table{
	ID: "load-kinds", Topic: Drives, Source: chainCourseBooks, Confidence: Recalled,
	Title: lang.T("Коефіцієнти за характером навантаження", "Factors by the kind of load"),
	Note: lang.T("Значення $K_д$ лежать у межах таблиці складових коефіцієнта експлуатації ланцюга; решту не звірено.",
		"The figures for $K_d$ lie within the table of a chain's service factor; the rest are recalled."),
	Columns: []Column{
		column("shocks", "Навантаження", "Load"), column("K_d", "Ланцюг, $K_д$", "Chain, $K_d$"),
		column("belt_duty", "Режим паса", "Belt's duty"), column("K_safety", "Підшипник, $K_б$", "Bearing, $K_s$"),
	},
	Words: map[string]lang.Text{
		"calm": lang.T("спокійне", "calm"), "light": lang.T("з легкими поштовхами", "with light shocks"),
		"moderate": lang.T("з помірними поштовхами", "with moderate shocks"), "heavy": lang.T("із сильними ударами", "with heavy shocks"),
		"light-duty": BeltDuties.Words["light"], "medium-duty": BeltDuties.Words["medium"], "very-heavy-duty": BeltDuties.Words["very-heavy"],
	},
})
