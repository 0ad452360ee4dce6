package chain

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The first example is the guide's.
func init() {
	Method.Examples[0].Remarks = sheet.Remarks{
		"K_lub": lang.T("У прикладі методичних вказівок значення 1,5 віднесено до безперервного змащування; воно відповідає періодичному.",
			"The guide's example calls 1.5 continuous lubrication; it stands for periodic."),
		"t_req": lang.T("У прикладі методичних вказівок підставлено момент і частоту веденої зірочки (582 Н·м, 105 об/хв). Для ведучої (278 Н·м, 242,5 об/хв) виходить 30,6 мм, тобто ланцюг із кроком 31,75, а не 38,1 мм.",
			"The guide's example uses the driven sprocket's torque and speed (582 N·m, 105 rpm). The driving one's (278 N·m, 242.5 rpm) need 30.6 mm: the 31.75 mm chain, not 38.1."),
		"A": lang.T("У прикладі методичних вказівок для кроку 38,1 мм узято 180 мм². Це площа шарніра ланцюга з кроком 25,4 мм; правильно 394 мм².",
			"The guide's example takes 180 mm² for the 38.1 mm chain. That belongs to the 25.4 mm chain; 394 mm² is right."),
		"d_e1": lang.T("У прикладі методичних вказівок надруковано 295 мм, що менше за ділильний діаметр; правильно 321,6 мм.",
			"The guide's example prints 295 mm, less than the pitch diameter; 321.6 mm is right."),
		"F_t": lang.T("У прикладі методичних вказівок надруковано 76 Н замість 1834 Н, тому хибні також тиск, навантаження на вали й запас міцності.",
			"The guide's example prints 76 N for 1834 N, so its pressure, shaft load and safety factor are wrong too."),
	}
}
