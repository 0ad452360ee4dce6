package opengear

import (
	"slices"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// The vocabulary of both gears, and that of each.
var common, spurTerms, bevelTerms = new(sheet.Terms), new(sheet.Terms), new(sheet.Terms)

func init() {
	for _, own := range []*sheet.Terms{spurTerms, bevelTerms} {
		own.Including(common)
		own.Including(toothstrength.Terms)
		own.Including(toothstrength.BookTerms)
		own.Including(prefer.Terms)
	}
}

// closed finds a quantity of the closed gears. Their own steps would write its row among those for pitting.
func closed(id string) *sheet.Quantity {
	all := toothstrength.Terms.All()
	return all[slices.IndexFunc(all, func(q *sheet.Quantity) bool { return q.ID == id })]
}

var (
	torque = common.Input("T1", "T_1", unit.NM, "обертальний момент на шестерні", "pinion torque").Within(1, 50000)
	omega  = common.Input("omega1", "ω_1", unit.RadPerS, "кутова швидкість шестерні", "pinion speed").Within(0.05, 100).AlsoIn(unit.RPM)

	life, bendingDuty, cycles1, cycles2 = closed("L_h"), closed("mu_F"), closed("N1"), closed("N2")
	pinionTeeth                         = toothstrength.PinionTeeth

	own = toothstrength.Own{
		Bending1: common.Input("sigma_FP1", "[σ]_F1", unit.MPa, "допустиме напруження згину шестерні", "pinion's allowed bending stress").Within(50, 4000),
		Bending2: common.Input("sigma_FP2", "[σ]_F2", unit.MPa, "допустиме напруження згину колеса", "wheel's allowed bending stress").Within(50, 4000),
		// The shared rows want a place for the allowed contact stress, which is never worked.
		Contact: &sheet.Quantity{ID: "sigma_HP"},
	}.FollowingBooks()

	wheelTeeth    = common.Input("z2", "z_2", unit.None, "число зубців колеса", "number of wheel teeth").Within(toothstrength.FewestTeeth, 2000).Count()
	widthShare    = common.Input("psi_d", "ψ_d", unit.None, "коефіцієнт ширини за діаметром шестерні", "width over pinion diameter").Within(0.1, 1.2)
	wear          = common.Input("K_wear", "K_зн|K_wear", unit.None, "коефіцієнт зношування", "wear factor").Within(1, 2).FromMemory()
	contactStress = common.Result("sigma_H", "σ_H", unit.MPa, "контактне напруження", "contact stress").FromMemory()
	pull          = common.Result("F_shaft", "F_в|F_s", unit.N, "поперечне навантаження на вал колеса", "load across the wheel's shaft")

	bore   = common.Input("d_bore", "d_отв|d_bore", unit.MM, "діаметр отвору шестерні", "pinion's bore").Within(5, 500)
	keyway = common.Input("t2", "t_2", unit.MM, "глибина шпонкового паза в шестерні", "depth of the pinion's keyway").Within(0.5, 50)
	rim    = common.Result("s_rim", "s", unit.MM, "товщина тіла шестерні між пазом і западиною", "pinion's rim between the keyway and the root").Signed()

	rimCheck = common.Condition("rim", "товщина тіла шестерні над пазом", "pinion's rim over the keyway",
		lang.T("Шестерня замала для свого вала: збільште число її зубців або модуль.", "The pinion is too small for its shaft: raise its teeth or the module.")).FromMemory()
	uncutAdvice = common.Condition("undercut", "відсутність підрізання зубців", "freedom from undercut",
		lang.T("Без зміщення зубці шестерні будуть підрізані: візьміть їх щонайменше 17.", "Unshifted, the pinion's teeth will be undercut: take at least 17."))
	slowAdvice = common.Condition("slow", "швидкість відкритої передачі", "speed of an open gear",
		lang.T("За такої швидкості передача шумить і швидко зношується: закрийте її в корпус з оливою або поставте на тихохідніший вал.",
			"At this speed the gear is noisy and wears fast: enclose it in oil, or put it on a slower shaft.")).FromMemory()
)

// The spur gear.
var (
	spurRatio    = spurTerms.Input("u", "u", unit.None, "передатне число", "ratio").Within(1, 12.5)
	moduleNeeded = spurTerms.Result("m_req", "m′", unit.MM, "розрахунковий модуль", "module needed")
	module       = spurTerms.Input("m", "m", unit.MM, "модуль", "module").Within(1, 50)
	pitch1       = spurTerms.Result("d1", "d_1", unit.MM, "ділильний діаметр шестерні", "pinion's pitch diameter").Precise(5)
	pitch2       = spurTerms.Result("d2", "d_2", unit.MM, "ділильний діаметр колеса", "wheel's pitch diameter").Precise(5)
	centres      = spurTerms.Result("a_w", "a_w", unit.MM, "міжосьова відстань", "centre distance").Precise(6)
	tip1         = spurTerms.Result("d_a1", "d_a1", unit.MM, "діаметр вершин шестерні", "pinion's tip diameter").Precise(5)
	tip2         = spurTerms.Result("d_a2", "d_a2", unit.MM, "діаметр вершин колеса", "wheel's tip diameter").Precise(5)
	root1        = spurTerms.Result("d_f1", "d_f1", unit.MM, "діаметр западин шестерні", "pinion's root diameter").Precise(5)
	root2        = spurTerms.Result("d_f2", "d_f2", unit.MM, "діаметр западин колеса", "wheel's root diameter").Precise(5)
	width2       = spurTerms.Input("b2", "b_2", unit.MM, "ширина вінця колеса", "wheel's face width").Within(2, 1000)
	width1       = spurTerms.Input("b1", "b_1", unit.MM, "ширина вінця шестерні", "pinion's face width").Within(2, 1000)
	radial       = spurTerms.Result("F_r", "F_r", unit.N, "радіальна сила", "radial force")

	coverCheck = spurTerms.Condition("faces", "перекриття вінця колеса шестернею", "pinion's cover of the wheel's face",
		lang.T("Міцність розраховано на всю ширину колеса: зробіть шестерню на 3…5 мм ширшою за нього.", "The strength counts on the wheel's whole face: make the pinion 3…5 mm wider."))
)

// The bevel gear.
var (
	bevelRatio   = bevelTerms.Input("u", "u", unit.None, "передатне число", "ratio").Within(1, 6.3)
	cone1        = bevelTerms.Result("delta1", "δ_1", unit.Degree, "кут ділильного конуса шестерні", "pinion's pitch cone angle").ToSeconds()
	cone2        = bevelTerms.Result("delta2", "δ_2", unit.Degree, "кут ділильного конуса колеса", "wheel's pitch cone angle").ToSeconds()
	equivalent1  = bevelTerms.Result("z_v1", "z_v1", unit.None, "еквівалентне число зубців шестерні", "pinion's equivalent number of teeth")
	equivalent2  = bevelTerms.Result("z_v2", "z_v2", unit.None, "еквівалентне число зубців колеса", "wheel's equivalent number of teeth")
	meanNeeded   = bevelTerms.Result("m_req", "m′_m", unit.MM, "розрахунковий середній модуль", "mean module needed")
	face         = bevelTerms.Input("b", "b", unit.MM, "ширина вінця", "face width").Within(2, 600)
	outerNeeded  = bevelTerms.Result("m_e_req", "m′_e", unit.MM, "розрахунковий зовнішній модуль", "outer module needed")
	outerModule  = bevelTerms.Input("m_e", "m_e", unit.MM, "зовнішній коловий модуль", "outer module").Within(1, 50)
	meanModule   = bevelTerms.Result("m_m", "m_m", unit.MM, "середній модуль", "mean module")
	outer1       = bevelTerms.Result("d_e1", "d_e1", unit.MM, "зовнішній ділильний діаметр шестерні", "pinion's outer pitch diameter").Precise(5)
	outer2       = bevelTerms.Result("d_e2", "d_e2", unit.MM, "зовнішній ділильний діаметр колеса", "wheel's outer pitch diameter").Precise(5)
	outerTip1    = bevelTerms.Result("d_ae1", "d_ae1", unit.MM, "зовнішній діаметр вершин шестерні", "pinion's tip diameter").Precise(5)
	outerTip2    = bevelTerms.Result("d_ae2", "d_ae2", unit.MM, "зовнішній діаметр вершин колеса", "wheel's tip diameter").Precise(5)
	coneDistance = bevelTerms.Result("R_e", "R_e", unit.MM, "зовнішня конусна відстань", "outer cone distance").Precise(5)
	mean1        = bevelTerms.Result("d_m1", "d_m1", unit.MM, "середній ділильний діаметр шестерні", "pinion's mean diameter").Precise(5)
	mean2        = bevelTerms.Result("d_m2", "d_m2", unit.MM, "середній ділильний діаметр колеса", "wheel's mean diameter").Precise(5)
	toeRoot      = bevelTerms.Result("d_fi1", "d_fi1", unit.MM, "внутрішній діаметр западин шестерні", "pinion's root diameter at the small end")
	axial1       = bevelTerms.Result("F_a1", "F_a1", unit.N, "осьова сила на шестерні, радіальна на колесі", "axial force on the pinion, radial on the wheel")
	radial1      = bevelTerms.Result("F_r1", "F_r1", unit.N, "радіальна сила на шестерні, осьова на колесі", "radial force on the pinion, axial on the wheel")

	widthAdvice = bevelTerms.Condition("width", "відносна ширина вінця", "relative face width",
		lang.T("Біля вершини конуса зубці задрібні й майже не несуть навантаження: зменште ширину або збільште модуль.",
			"Near the apex the teeth are too fine to carry much: narrow the face or raise the module."))
)
