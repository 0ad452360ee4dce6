package bevel

import (
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of the gear.
var Terms = new(sheet.Terms)

func init() {
	Terms.Including(toothstrength.Terms)
	Terms.Including(toothstrength.BookTerms)
	Terms.Including(prefer.Terms)
}

// The main sizes.
var (
	own = toothstrength.Declare(Terms, 20000, 6.3, true).FollowingBooks()

	pinionShare    = Terms.Result("psi_d", "ψ_d", unit.None, "коефіцієнт ширини за діаметром шестерні", "width over pinion diameter")
	diameterNeeded = Terms.Result("d_e2_req", "d′_e2", unit.MM, "розрахунковий зовнішній ділильний діаметр колеса", "wheel's outer pitch diameter needed")
	diameter       = Terms.Input("d_e2_0", "d_e2", unit.MM, "зовнішній ділильний діаметр колеса", "wheel's outer pitch diameter").Within(20, 2500)
	coneEstimate   = Terms.Result("R_e_0", "R′_e", unit.MM, "попередня конусна відстань", "first estimate of the cone distance")
	width          = Terms.Input("b", "b", unit.MM, "ширина вінця", "face width").Within(2, 600)
	moduleNeeded   = Terms.Result("m_req", "m′_e", unit.MM, "розрахунковий модуль", "module needed")
	wheelTeeth     = Terms.Input("z2", "z_2", unit.None, "число зубців колеса", "number of wheel teeth").Within(toothstrength.FewestTeeth, 2000).Count()
	module         = Terms.Result("m_e", "m_e", unit.MM, "зовнішній коловий модуль", "outer module").Precise(5)
)

// The geometry, the forces and the stresses.
var (
	cone2        = Terms.Result("delta2", "δ_2", unit.Degree, "кут ділильного конуса колеса", "wheel's pitch cone angle").ToSeconds()
	cone1        = Terms.Result("delta1", "δ_1", unit.Degree, "кут ділильного конуса шестерні", "pinion's pitch cone angle").ToSeconds()
	pitch1       = Terms.Result("d_e1", "d_e1", unit.MM, "зовнішній ділильний діаметр шестерні", "pinion's outer pitch diameter").Precise(5)
	pitch2       = Terms.Result("d_e2", "d_e2", unit.MM, "фактичний зовнішній ділильний діаметр колеса", "wheel's actual outer pitch diameter").Precise(5)
	coneDistance = Terms.Result("R_e", "R_e", unit.MM, "зовнішня конусна відстань", "outer cone distance").Precise(5)
	tip1         = Terms.Result("d_ae1", "d_ae1", unit.MM, "зовнішній діаметр вершин шестерні", "pinion's tip diameter").Precise(5)
	tip2         = Terms.Result("d_ae2", "d_ae2", unit.MM, "зовнішній діаметр вершин колеса", "wheel's tip diameter").Precise(5)
	mean1        = Terms.Result("d_m1", "d_m1", unit.MM, "середній ділильний діаметр шестерні", "pinion's mean diameter").Precise(5)
	mean2        = Terms.Result("d_m2", "d_m2", unit.MM, "середній ділильний діаметр колеса", "wheel's mean diameter").Precise(5)

	axial  = Terms.Result("F_a1", "F_a1", unit.N, "осьова сила на шестерні", "axial force on the pinion")
	radial = Terms.Result("F_r1", "F_r1", unit.N, "радіальна сила на шестерні", "radial force on the pinion")

	equivalent1   = Terms.Result("z_v1", "z_v1", unit.None, "еквівалентне число зубців шестерні", "pinion's equivalent number of teeth")
	equivalent2   = Terms.Result("z_v2", "z_v2", unit.None, "еквівалентне число зубців колеса", "wheel's equivalent number of teeth")
	contactStress = Terms.Result("sigma_H", "σ_H", unit.MPa, "контактне напруження", "contact stress")

	widthAdvice = Terms.Condition("face_width", "відносна ширина вінця", "face width over cone distance",
		lang.T("Формулу контактного напруження виведено для ширини 0,285 конусної відстані: наблизьте ширину до цього значення.",
			"The contact stress formula assumes a width of 0.285 of the cone distance: bring the width near that."))
)

// What only other books have.
var (
	widthShare     = Terms.Input("psi_R", "ψ_bRe", unit.None, "коефіцієнт ширини за конусною відстанню", "width over cone distance").Within(0.1, 0.5)
	chosenModule   = Terms.Input("m_e", "m_e", unit.MM, "зовнішній коловий модуль", "outer module").Within(0.5, 50).Precise(5)
	meanModule     = Terms.Result("m_m", "m_m", unit.MM, "середній коловий модуль", "mean module")
	shift          = Terms.Input("x_e1", "x_e1", unit.None, "коефіцієнт зміщення шестерні", "pinion's profile shift").Within(0, 0.8)
	root1          = Terms.Result("d_fe1", "d_fe1", unit.MM, "зовнішній діаметр западин шестерні", "pinion's root diameter").Precise(5)
	root2          = Terms.Result("d_fe2", "d_fe2", unit.MM, "зовнішній діаметр западин колеса", "wheel's root diameter").Precise(5)
	contactDynamic = Terms.Input("K_Hv", "K_Hv", unit.None, "коефіцієнт динамічного контактного навантаження", "dynamic factor for contact").Within(1, 3)

	diameterAdvice = Terms.Condition("diameter", "відхилення діаметра колеса від стандартного", "wheel diameter's deviation from the standard one",
		lang.T("Округліть модуль точніше або змініть число зубців колеса.", "Round the module less, or change the wheel's number of teeth."))
)
