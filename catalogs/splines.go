package catalogs

import "pryvid/catalogs/lang"

// Splines are the straight-sided splines, from the light series to the heavy.
var Splines = define(&Table{
	ID: "splines", Topic: Shafts, Source: lang.T("ГОСТ 1139-80", "GOST 1139-80"),
	Title: lang.T("Шліцьові прямобічні з’єднання", "Straight-sided splines"),
	Columns: []Column{
		column("series", "Серія", "Series"), column("z", "$z$", "$z$"), column("d_inner", "$d$, мм", "$d$, mm"),
		column("D", "$D$, мм", "$D$, mm"), column("b", "$b$, мм", "$b$, mm"), column("c", "Фаска $c$, мм", "Chamfer $c$, mm"),
	},
	Words: map[string]lang.Text{"light": lang.T("легка", "light"), "medium": lang.T("середня", "medium"), "heavy": lang.T("важка", "heavy")},
})

// SplineStresses are the ranges of the allowed crushing stress.
var SplineStresses = define(&Table{
	ID: "spline-stresses", Topic: Shafts, Source: fatigueBooks, Confidence: Recalled,
	Title: lang.T("Допустимі напруження зминання шліців", "Allowed crushing stress of splines"),
	Columns: []Column{
		column("joint", "З’єднання", "Joint"), column("duty", "Умови роботи", "Duty"),
		column("soft_min", "Без гартування, від, МПа", "Soft, from, MPa"), column("soft_max", "Без гартування, до, МПа", "Soft, to, MPa"),
		column("hardened_min", "Загартовані, від, МПа", "Hardened, from, MPa"), column("hardened_max", "Загартовані, до, МПа", "Hardened, to, MPa"),
	},
	Words: map[string]lang.Text{
		"fixed": lang.T("нерухоме", "fixed"), "sliding": lang.T("рухоме без навантаження", "shifted without load"),
		"sliding-loaded": lang.T("рухоме під навантаженням", "shifted under load"),
		"light":          lang.T("легкі", "light"), "medium": lang.T("середні", "medium"), "heavy": lang.T("важкі", "heavy"),
	},
})
