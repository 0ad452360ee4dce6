package catalogs

import "pryvid/catalogs/lang"

var lipSeals = define(&Table{
	ID: "lip-seals", Topic: Shafts,
	Title: lang.T("Манжети гумові армовані", "Rubber lip seals"), Source: lang.T("ГОСТ 8752-79, перший ряд", "GOST 8752-79, first row"),
	Columns: []Column{
		column("d_mm", "$d$, мм", "$d$, mm"), column("D_mm", "$D$, мм", "$D$, mm"), column("h_mm", "$h$, мм", "$h$, mm"),
		column("pocket_depth_mm", "Глибина гнізда, мм", "Pocket’s depth, mm"), column("pocket_chamfer_mm", "Фаска гнізда, мм", "Pocket’s chamfer, mm"),
		column("shaft_lead_in_mm", "Західний конус вала, на діаметр, мм", "Shaft’s lead-in, on the diameter, mm"),
	},
})

var retainingRings = define(&Table{
	ID: "retaining-rings", Topic: Shafts,
	Title: lang.T("Кільця стопорні для валів", "Retaining rings for shafts"), Source: lang.T("DIN 471 (для ГОСТ 13942)", "DIN 471 (for GOST 13942)"),
	Columns: []Column{
		column("d_mm", "$d$, мм", "$d$, mm"), column("thickness_mm", "Товщина, мм", "Thickness, mm"),
		column("height_mm", "Висота, мм", "Height, mm"), column("groove_diameter_mm", "Діаметр канавки, мм", "Groove’s diameter, mm"),
	},
})

// LipSeal gives the seal for a shaft; between rows, the next larger one.
func LipSeal(d float64) *Row { return upTo(lipSeals, "d_mm", d) }

// RetainingRing gives the ring for a shaft; between rows, the next larger one.
func RetainingRing(d float64) *Row { return upTo(retainingRings, "d_mm", d) }
