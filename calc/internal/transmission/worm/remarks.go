package worm

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The first example is the guide's.
func init() {
	Method.Examples[0].Remarks = sheet.Remarks{
		"gamma_w": lang.T("У прикладі методичних вказівок 23,5° через помилку в $d_w1$; правильно 20,3°.",
			"The guide's example has 23.5° from its slip in $d_w1$; it is 20.3°."),
		"eta_mesh": lang.T("У прикладі методичних вказівок 0,95; за формулою виходить 0,936, тому момент і сили на колесі на 1,2 % менші.",
			"The guide's example has 0.95; the formula gives 0.936, so the wheel's torque and forces are 1.2 % lower."),
		"A_req": lang.T("У прикладі методичних вказівок 0,142 м² через перегрів 333 К; правильно близько 0,9 м².",
			"The guide's example has 0.142 m² from a rise of 333 K; it is about 0.9 m²."),
		"d_w1": lang.T("У прикладі через це вийшло 57,96 мм замість 68 мм.",
			"So its example has 57.96 mm for 68 mm."),
	}
}
