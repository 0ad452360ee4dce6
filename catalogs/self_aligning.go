package catalogs

import "pryvid/catalogs/lang"

// SelfAligningBearings has the light series before the medium one, each by bore.
var SelfAligningBearings = define(&Table{
	ID: "self-aligning-bearings", Topic: Shafts, Source: lang.T("ГОСТ 28428-90", "GOST 28428-90"),
	Title:   lang.T("Кулькові радіальні сферичні дворядні підшипники", "Self-aligning ball bearings"),
	Columns: bearingColumns(column("B_mm", "$B$, мм", "$B$, mm")),
})
