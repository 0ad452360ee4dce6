package cylindrical

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The first example is the guide's.
func init() {
	Method.Examples[0].Remarks = sheet.Remarks{
		"psi_d": lang.T("У методичних вказівках надруковано 0,6, хоча з їхніх даних виходить 1,0.",
			"The guide prints 0.6 where its own figures give 1.0."),
		"a_w_req": lang.T("У методичних вказівках підставлено 4950 і 856 МПа; для косих зубців у міліметрах і мегапаскалях потрібні 430 і допустиме напруження.",
			"The guide works with 4950 and 856 MPa; helical teeth in mm and MPa need 430 and the allowed stress."),
		"d_f1": lang.T("У методичних вказівках надруковано 46 мм, що більше за діаметр вершин; має бути 35,8 мм.",
			"The guide prints 46 mm, which is above its tip diameter; it should be 35.8 mm."),
		"z_v1": lang.T("У методичних вказівках напруження пораховано для 25 і 73 зубців, діаметра 51 мм та передатного числа 3, хоча прийнято 20 і 78 зубців, 40,8 мм та 3,9.",
			"The guide works its stresses for 25 and 73 teeth, 51 mm and a ratio of 3, though it took 20 and 78 teeth, 40.8 mm and 3.9."),
		"N2": lang.T("У методичних вказівках цикли пораховано за 9,8 рад/с замість 25 рад/с колеса, тому коефіцієнти довговічності там 1,1 і 1,2, а допустиме напруження 760,5 МПа замість 655,7 МПа.",
			"The guide counts cycles at 9.8 rad/s instead of the wheel's 25, so it has life factors of 1.1 and 1.2 and allows 760.5 MPa instead of 655.7."),
		"N_H01": lang.T("У методичних вказівках це число знято з графіка: 20 млн за 285 HB і 100 млн за 50,5 HRC.",
			"The guide reads a graph: 20 million at 285 HB and 100 million at 50.5 HRC."),
	}
}
