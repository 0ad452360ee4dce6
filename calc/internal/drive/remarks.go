package drive

import (
	"pryvid/calc/internal/support/shaft"
	"pryvid/calc/internal/transmission/chain"
	"pryvid/calc/internal/transmission/cylindrical"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Both examples are the guide's, and its examples of single parts are the elevator's parts.
func init() {
	conveyor, elevator := &Method.Examples[0], &Method.Examples[1]
	conveyor.Remarks = sheet.Remarks{
		"u_total": lang.T("У методичних вказівках для третього варіанта надруковано 25,6 замість 25,26.",
			"The guide prints 25.6 for 25.26 in its third variant."),
		"stage3.u": lang.T("У першому варіанті в методичних вказівках 5,31 округлено до 5,0, хоча ближче 5,6; обидва значення прийнятні.",
			"In its first variant the guide rounds 5.31 to 5.0, though 5.6 is nearer; either will do."),
		"shaft0.T": lang.T("У підсумковій таблиці в методичних вказівках надруковано 31,8 Н·м замість 38,1.",
			"The guide's summary table prints 31.8 N·m for 38.1."),
	}
	elevator.Remarks = sheet.Remarks{
		"eta": lang.T("У прикладі з елеватором у методичних вказівках враховано дві пари підшипників (0,85), хоча їх три: правильно 0,840.",
			"The guide's elevator counts two pairs of bearings (0.85) where there are three: 0.840 is right."),
		"u_total": lang.T("У методичних вказівках надруковано 9,21 замість 8,96: барабан робить 108,2 об/хв, а не 105,28.",
			"The guide prints 9.21 for 8.96: the drum turns at 108.2 rpm, not 105.28."),
		"stage2.low.z2": lang.T("У методичних вказівках друга пара коробки має 17 і 94 зубці, яким потрібно 113 мм; на відстані 100 мм зачеплюються 15 і 83 зубці зі зміщенням.",
			"The guide gives the gearbox's second pair 17 and 94 teeth, which need 113 mm; 15 and 83 with a shift mesh at 100 mm."),
		"stage2.low.sigma_H": lang.T("У методичних вказівках міцність другої пари коробки не перевірено, хоча саме вона слабша.",
			"The guide assumes that the gearbox's second pair is strong enough, though it is the weaker one."),
		"shaft2.d_shoulder": lang.T("У прикладі з методичних вказівок для тихохідного вала взято 45 мм, хоча потрібно 56,2 мм, тобто 60 мм.",
			"The guide's example takes 45 mm on the slow shaft, where 56.2 mm, and so 60 mm, is needed."),
	}
	for prefix, part := range map[string]*sheet.Method{"stage2.": cylindrical.Method, "stage3.": chain.Method, "shaft1.": shaft.Method} {
		for id, remark := range part.Examples[0].Remarks {
			elevator.Remarks[prefix+id] = remark
		}
	}
}
