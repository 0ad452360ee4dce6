package flatbelt

import (
	"pryvid/calc/internal/book"
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of a flat belt drive.
var Terms = new(sheet.Terms)

func init() { belt.Include(Terms, belt.Common, belt.Sized, belt.Slipping) }

var (
	power = belt.NewPower(Terms, 0.1, 50)
	ratio = belt.NewRatio(Terms, 5).Hinted("Найкраще — від 2 до 3.", "Best from 2 to 3.")
	slope = belt.NewSlope(Terms, "theta")

	pulleyNeeded = Terms.Result("d1_calc", "d_1р|d_1c", unit.MM, "орієнтовний діаметр ведучого шківа", "estimated diameter of the driving pulley")
	centres      = Terms.Input("a", "a", unit.MM, "міжосьова відстань", "centre distance").Within(100, 50000)
	length       = Terms.Result("L", "L", unit.MM, "довжина паса без припуску 100…400\u00a0мм на з’єднання", "belt length without 100…400\u00a0mm for the joint")

	ply       = Terms.Input("t_ply", "δ_0", unit.MM, "товщина однієї прокладки", "thickness of a ply").Within(0.5, 3)
	plies     = Terms.Input("plies", "z", unit.None, "кількість прокладок", "number of plies").Within(1, 12).Count()
	thickness = book.AsStep(cordThickness)
	// A cord belt's thickness is chosen, not worked.
	cordThickness = Terms.Input("h", "δ", unit.MM, "товщина паса", "belt thickness").Within(0.5, 36)
	// A tiny or a very fast pulley takes these below zero, which fails the traction.
	baseStress    = Terms.Input("k0", "k_0", unit.MPa, "допустиме корисне напруження за стандартних умов", "allowed useful stress in standard conditions").Within(-10, 10)
	speedFactor   = Terms.Result("C_v", "C_v", unit.None, "коефіцієнт швидкості", "speed factor").Signed()
	allowedStress = Terms.Result("k_allowed", "[k]", unit.MPa, "допустиме корисне напруження", "allowed useful stress").Signed()
	widthNeeded   = Terms.Result("b_req", "b_р|b_c", unit.MM, "потрібна ширина паса", "belt width needed").Signed()

	wrapFactor  = Terms.Result("C_alpha", "C_α", unit.None, "коефіцієнт кута обхвату", "wrap factor")
	slopeFactor = Terms.Input("C_theta", "C_γ", unit.None, "коефіцієнт нахилу передачі", "slope factor").Within(0.5, 1)
	width       = Terms.Input("b", "b", unit.MM, "ширина паса", "belt width").Within(10, 1200)
	rim         = Terms.Input("B", "B", unit.MM, "ширина обода шківа", "rim width").Within(10, 1400)
	leastPlies  = Terms.Input("plies_min", "z_min", unit.None, "найменша кількість прокладок паса цієї ширини", "fewest plies at this width").Within(1, 12).Count()
	mostPlies   = Terms.Input("plies_max", "z_max", unit.None, "найбільша кількість прокладок паса цієї ширини", "most plies at this width").Within(1, 12).Count()

	preloadStress = Terms.Input("sigma_0", "σ_0", unit.MPa, "напруження від попереднього натягу", "preload stress").Within(0.5, 5)
	preload       = Terms.Result("F0", "F_0", unit.N, "сила попереднього натягу вітки", "preload of one side")
	tensionFactor = Terms.Input("K_tension", "K_н|K_t", unit.None, "коефіцієнт запасу на періодичне підтягування паса", "allowance for retensioning by hand").Within(1, 2)
	peakStress    = Terms.Result("sigma_max", "σ_max", unit.MPa, "найбільше напруження в пасі", "highest stress in the belt").FromMemory()
	life          = Terms.Result("H0", "H_0", unit.Hour, "довговічність паса", "belt life").FromMemory()
)

var (
	tractionCheck = Terms.Condition("traction", "тягова здатність паса", "traction of the belt", lang.T(
		"Візьміть ширший пас чи більші шківи або поставте передачу на швидкохідніший вал.", "Take a wider belt or larger pulleys, or place the drive on a faster shaft."))
	thinnerBelt   = lang.T("Візьміть більші шківи або тонший пас.", "Take larger pulleys or a thinner belt.")
	strengthCheck = Terms.Condition("strength", "міцність паса", "strength of the belt", thinnerBelt).FromMemory()
	thinAdvice    = Terms.Condition("thin", "гнучкість паса", "flexibility of the belt", thinnerBelt)
	madeAdvice    = Terms.Condition("made", "наявність паса з такою кількістю прокладок", "a belt of so many plies is made", lang.T(
		"Змініть кількість прокладок або ширину паса.", "Change the number of plies or the width."))
	lifeAdvice = Terms.Condition("life", "довговічність паса", "belt life", lang.T(
		"Збільште міжосьову відстань або діаметри шківів.", "Take a longer centre distance or larger pulleys."))
)
