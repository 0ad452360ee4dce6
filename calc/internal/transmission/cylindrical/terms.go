package cylindrical

import (
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of one pair.
var Terms = new(sheet.Terms)

func init() {
	Terms.Including(toothstrength.Terms)
	Terms.Including(toothstrength.BookTerms)
	Terms.Including(prefer.Terms)
}

// The givens and the main sizes.
var (
	own       = toothstrength.Declare(Terms, 100000, 12.5, false).FollowingBooks()
	teethKind = Terms.Choice("teeth", "тип зубців", "kind of teeth", sheet.Options(
		sheet.Opt(spur, "прямі", "spur"), sheet.Opt(helical, "косі", "helical"), sheet.Opt(herringbone, "шевронні", "herringbone"),
	)).OrValue(sheet.Text(helical))
	mounting = Terms.Choice("mounting", "розташування коліс відносно опор", "place of the gears between the bearings", sheet.Options(
		sheet.Opt(string(Symmetric), "симетричне", "symmetric"), sheet.Opt(string(Asymmetric), "несиметричне", "asymmetric"),
		sheet.Opt(string(Overhung), "консольне", "overhung"), sheet.Opt(string(Sliding), "пересувний блок", "sliding block"),
	))

	widthShare     = Terms.Input("psi_a", "ψ_a", unit.None, "коефіцієнт ширини за міжосьовою відстанню", "width over centre distance").Within(0.05, 1.25)
	pinionShare    = Terms.Result("psi_d", "ψ_d", unit.None, "коефіцієнт ширини за діаметром шестерні", "width over pinion diameter")
	distanceNeeded = Terms.Result("a_w_req", "a′_w", unit.MM, "розрахункова міжосьова відстань", "centre distance needed")
	distance       = Terms.Input("a_w", "a_w", unit.MM, "міжосьова відстань", "centre distance").Within(25, 2500)
	wheelWidth     = Terms.Input("b2", "b_2", unit.MM, "ширина колеса", "wheel width").Within(3, 1500)
	pinionWidth    = Terms.Input("b1", "b_1", unit.MM, "ширина шестерні", "pinion width").Within(3, 1600)
	moduleNeeded   = Terms.Result("m_req", "m′", unit.MM, "розрахунковий модуль", "module needed")
	module         = Terms.Input("m", "m", unit.MM, "нормальний модуль", "normal module").Within(0.5, 50)
)

// The teeth and the geometry.
var (
	leastHelix = Terms.Result("beta_min", "β_min", unit.Degree, "найменший кут нахилу зубців", "least helix angle").OrZero()
	allTeeth   = Terms.Input("z_sum", "z_Σ", unit.None, "сумарне число зубців", "total number of teeth").Within(2*toothstrength.FewestTeeth, 2000).Count()
	helix      = Terms.Result("beta", "β", unit.Degree, "кут нахилу зубців", "helix angle").OrZero().ToSeconds()
	uncutTeeth = Terms.Result("z_min", "z_min", unit.None, "найменше число зубців без підрізання", "least number of teeth without undercut")
	wheelTeeth = Terms.Result("z2", "z_2", unit.None, "число зубців колеса", "number of wheel teeth")
	shift      = Terms.Result("x1", "x_1", unit.None, "коефіцієнт зміщення шестерні", "pinion's profile shift").OrZero()

	pitch1 = Terms.Result("d1", "d_1", unit.MM, "ділильний діаметр шестерні", "pinion's pitch diameter").Precise(5)
	pitch2 = Terms.Result("d2", "d_2", unit.MM, "ділильний діаметр колеса", "wheel's pitch diameter").Precise(5)
	tip1   = Terms.Result("d_a1", "d_a1", unit.MM, "діаметр вершин зубців шестерні", "pinion's tip diameter").Precise(5)
	root1  = Terms.Result("d_f1", "d_f1", unit.MM, "діаметр западин шестерні", "pinion's root diameter").Precise(5)
	tip2   = Terms.Result("d_a2", "d_a2", unit.MM, "діаметр вершин зубців колеса", "wheel's tip diameter").Precise(5)
	root2  = Terms.Result("d_f2", "d_f2", unit.MM, "діаметр западин колеса", "wheel's root diameter").Precise(5)
)

// The forces and the stresses.
var (
	radial = Terms.Result("F_r", "F_r", unit.N, "радіальна сила", "radial force")
	axial  = Terms.Result("F_a", "F_a", unit.N, "осьова сила", "axial force").OrZero()

	bendingSharing = Terms.Input("K_Falpha", "K_Fα", unit.None, "коефіцієнт розподілу навантаження між зубцями при згині", "transverse load factor for bending").Within(0.5, 2)
	helixFactor    = Terms.Result("Y_beta", "Y_β", unit.None, "коефіцієнт нахилу зубців", "helix factor")
	equivalent1    = Terms.Result("z_v1", "z_v1", unit.None, "еквівалентне число зубців шестерні", "pinion's equivalent number of teeth")
	equivalent2    = Terms.Result("z_v2", "z_v2", unit.None, "еквівалентне число зубців колеса", "wheel's equivalent number of teeth")
	contactSharing = Terms.Input("K_Halpha", "K_Hα", unit.None, "коефіцієнт розподілу контактного навантаження між зубцями", "transverse load factor for contact").Within(1, 2)
	contactDynamic = Terms.Input("K_Hv", "K_Hv", unit.None, "коефіцієнт динамічного контактного навантаження", "dynamic factor for contact").Within(1, 3)
	contactStress  = Terms.Result("sigma_H", "σ_H", unit.MPa, "контактне напруження", "contact stress")
)

// What only other books have.
var (
	firstHelix   = Terms.Input("beta_0", "β′", unit.Degree, "попередній кут нахилу зубців", "first helix angle").Within(0, 45)
	pinionNeeded = Terms.Result("z1_calc", "z′_1", unit.None, "розрахункове число зубців шестерні", "number of pinion teeth needed")
	contactLoad  = Terms.Result("K_H", "K_H", unit.None, "коефіцієнт навантаження", "load factor")
	rackRoot1    = Terms.Result("d_f1_rack", "d_f1ст|d_f1std", unit.MM, "діаметр западин шестерні за стандартом", "pinion's standard root diameter").Precise(5)
	rackRoot2    = Terms.Result("d_f2_rack", "d_f2ст|d_f2std", unit.MM, "діаметр западин колеса за стандартом", "wheel's standard root diameter").Precise(5)
)

// The conditions.
var (
	moreTeeth = lang.T("Зубців замало: зменште модуль або збільште міжосьову відстань.", "There are too few teeth: lower the module or raise the centre distance.")

	shiftCheck    = Terms.Condition("shift", "допустиме зміщення шестерні", "limit of the profile shift", moreTeeth)
	undercutCheck = Terms.Condition("undercut", "відсутність підрізання зубців колеса", "wheel free of undercut", moreTeeth)
	teethAdvice   = Terms.Condition("enough_teeth", "достатнє число зубців шестерні", "enough pinion teeth", moreTeeth)
	helixAdvice   = Terms.Condition("helix", "рекомендований кут нахилу зубців", "recommended helix angle",
		lang.T("Змініть сумарне число зубців або модуль: що більший їх добуток, то менший кут.", "Change the total of teeth or the module: the larger their product, the smaller the angle."))
	overlapAdvice = Terms.Condition("overlap", "осьове перекриття зубців", "axial overlap of the teeth",
		lang.T("Збільште ширину колеса чи кут нахилу або зменште модуль.", "Raise the wheel's width or the helix angle, or lower the module."))
)
