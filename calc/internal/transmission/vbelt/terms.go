package vbelt

import (
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of a V-belt drive.
var Terms = new(sheet.Terms)

func init() { Terms.Including(prefer.Terms) }

// The assignment.
var (
	power    = Terms.Input("P1", "P_1", unit.KW, "потужність на ведучому шківі", "power on the driving pulley").Within(0.1, 100)
	speed    = Terms.Input("n1", "n_1", unit.RPM, "частота обертання ведучого шківа", "speed of the driving pulley").Within(100, 3000).AlsoIn(unit.RadPerS)
	ratio    = Terms.Input("u", "u", unit.None, "передатне число", "ratio").Within(1, 7).Hinted("Найкраще — від 2 до 4.", "Best from 2 to 4.")
	slope    = Terms.Input("slope", "γ", unit.Degree, "кут нахилу лінії центрів", "slope of the centre line").Within(0, 90).Or(0)
	dutyKind = Terms.Choice("duty", "режим роботи", "duty", sheet.Designations(catalogs.BeltDuties, "duty")).OrValue(sheet.Text("medium")).
			Hinted("Короткочасне навантаження: легкий — до 120 %, середній — до 150 %, важкий — до 200 %, дуже важкий — до 300 %.",
			"Short peaks: light to 120 %, medium to 150 %, heavy to 200 %, very heavy to 300 %.")
	shifts = Terms.Input("shifts", "z_зм|z_sh", unit.None, "кількість змін на добу", "number of shifts a day").Within(1, 3).Or(1)
)

// The belt and the pulleys.
var (
	torque  = Terms.Result("T1", "T_1", unit.NM, "обертальний момент на ведучому шківі", "torque on the driving pulley")
	section = Terms.Choice("section", "переріз паса", "belt section", sheet.Designations(catalogs.BeltSections, "section")).
		Hinted("Перерізам О, А, Б, В, Г відповідають латинські Z, A, B, C, D.", "Z, A, B, C, D are О, А, Б, В, Г in Cyrillic.")
	height        = Terms.Input("h", "h", unit.MM, "висота перерізу паса", "belt height").Within(3, 40)
	leastPulley   = Terms.Input("d_min", "d_min", unit.MM, "найменший діаметр шківа для цього перерізу", "least pulley for this section").Within(20, 1000)
	pulleyNeeded  = Terms.Result("d1_calc", "d_1р|d_1c", unit.MM, "орієнтовний діаметр ведучого шківа", "estimated diameter of the driving pulley").FromMemory()
	diameter1     = Terms.Input("d1", "d_1", unit.MM, "діаметр ведучого шківа", "diameter of the driving pulley").Within(20, 2500)
	slip          = Terms.Input("slip", "ε", unit.None, "коефіцієнт пружного ковзання", "slip").Within(0, 0.1)
	drivenNeeded  = Terms.Result("d2_calc", "d_2р|d_2c", unit.MM, "розрахунковий діаметр веденого шківа", "computed diameter of the driven pulley")
	diameter2     = Terms.Input("d2", "d_2", unit.MM, "діаметр веденого шківа", "diameter of the driven pulley").Within(20, 4000)
	actualRatio   = Terms.Result("u_actual", "u_ф|u_act", unit.None, "фактичне передатне число", "actual ratio")
	leastCentres  = Terms.Result("a_min", "a_min", unit.MM, "найменша міжосьова відстань", "least centre distance")
	firstCentres  = Terms.Input("a_0", "a_0", unit.MM, "попередня міжосьова відстань", "first centre distance").Within(30, 8000)
	lengthNeeded  = Terms.Result("L_calc", "L_р|L_c", unit.MM, "розрахункова довжина паса", "computed belt length")
	length        = Terms.Input("L", "L", unit.MM, "довжина паса", "belt length").Within(200, 20000)
	longest       = Terms.Input("L_max", "L_max", unit.MM, "найбільша довжина паса цього перерізу", "longest belt of this section").Within(200, 20000)
	centres       = Terms.Result("a", "a", unit.MM, "міжосьова відстань", "centre distance")
	fitTravel     = Terms.Result("a_fit", "Δ_1", unit.MM, "зменшення міжосьової відстані для надягання пасів", "travel to fit the belts")
	tensionTravel = Terms.Result("a_tension", "Δ_2", unit.MM, "збільшення міжосьової відстані для натягування пасів", "travel to tension the belts")
	wrap          = Terms.Result("alpha", "α_1", unit.Degree, "кут обхвату малого шківа", "wrap of the small pulley")
	groovePitch   = Terms.Input("e", "e", unit.MM, "крок канавок шківа", "groove pitch").Within(5, 60)
	grooveEdge    = Terms.Input("f", "f", unit.MM, "відстань від осі крайньої канавки до торця", "distance from the outer groove to the face").Within(3, 50)
	rimWidth      = Terms.Result("B_pulley", "B", unit.MM, "ширина обода шківа", "rim width")
)

// The rating and the loads.
var (
	beltSpeed    = Terms.Result("v", "v", unit.MPerS, "швидкість паса", "belt speed")
	topSpeed     = Terms.Input("n_max", "n_max", unit.RPM, "гранична частота обертання для цього паса й шківа", "limiting speed for this belt and pulley").Within(10, 20000)
	rating       = Terms.Input("P0", "P_0", unit.KW, "номінальна потужність одного паса", "rating of one belt").Within(0.0001, 100)
	lengthFactor = Terms.Input("C_L", "C_L", unit.None, "коефіцієнт довжини паса", "length factor").Within(0.3, 2)
	wrapFactor   = Terms.Input("C_alpha", "C_α", unit.None, "коефіцієнт кута обхвату", "wrap factor").Within(0.3, 1.2)
	dutyFactor   = Terms.Input("C_p", "C_р|C_p", unit.None, "коефіцієнт режиму роботи", "duty factor").Within(0.5, 3)
	countFactor  = Terms.Input("C_z", "C_z", unit.None, "коефіцієнт кількості пасів", "belt count factor").Within(0.5, 1)
	beltsNeeded  = Terms.Result("z_calc", "z_р|z_c", unit.None, "потрібна кількість пасів", "number of belts needed").FromMemory()
	belts        = Terms.Input("z", "z", unit.None, "кількість пасів", "number of belts").Within(1, 50).Count()
	centrifugal  = Terms.Input("theta", "θ", unit.NS2PerM2, "коефіцієнт відцентрової сили", "centrifugal factor").Within(0.01, 2)
	preload      = Terms.Result("F0", "F_0", unit.N, "сила попереднього натягу вітки одного паса", "preload of one belt").FromMemory()
	shaftLoad    = Terms.Result("F_shaft", "F_в|F_sh", unit.N, "навантаження на вали", "load on the shafts")
	runs         = Terms.Result("runs", "ν", unit.PerSecond, "частота пробігів паса", "rate of belt runs")
)

var fewerBelts = lang.T("Візьміть більший переріз паса чи більші шківи або поставте передачу на швидкохідніший вал.",
	"Take a larger section or larger pulleys, or place the drive on a faster shaft.")

var slowerBelt = lang.T("Зменште діаметр ведучого шківа або частоту його обертання.", "Take a smaller driving pulley, or lower its speed.")

// The conditions.
var (
	beltsCheck = Terms.Condition("belts", "тягова здатність пасів", "capacity of the belts", lang.T(
		"Збільште кількість пасів, їхній переріз або діаметри шківів.", "Take more belts, a larger section or larger pulleys."))
	wrapCheck = Terms.Condition("wrap", "кут обхвату", "wrap", lang.T(
		"Візьміть довший пас або зменште передатне число.", "Take a longer belt, or lower the ratio."))
	speedCheck = Terms.Condition("speed", "швидкість паса", "belt speed", slowerBelt)
	ratioCheck = Terms.Condition("ratio", "відхилення передатного числа", "ratio deviation", lang.T(
		"Доберіть іншу пару діаметрів шківів або змініть передатне число.", "Take another pair of pulleys, or change the ratio."))
	bendCheck = Terms.Condition("bend", "згин паса на малому шківі", "bending on the small pulley", lang.T(
		"Збільште діаметр малого шківа або візьміть менший переріз.", "Take a larger small pulley, or a smaller section."))
	lengthCheck = Terms.Condition("length", "наявність паса такої довжини", "a belt of this length is made", lang.T(
		"Зменште міжосьову відстань чи шківи або візьміть більший переріз.", "Take a shorter centre distance, smaller pulleys or a larger section."))
	topSpeedCheck = Terms.Condition("top_speed", "гранична частота обертання", "limiting speed", lang.T(
		"Візьміть менший переріз чи менший шків або зменште частоту обертання.", "Take a smaller section or pulley, or lower the speed."))
	groovesCheck   = Terms.Condition("grooves", "кількість канавок шківа", "number of grooves", fewerBelts)
	countAdvice    = Terms.Condition("count", "не більше шести пасів", "at most six belts", fewerBelts)
	fewBeltsAdvice = Terms.Condition("few_belts", "не більше п’яти пасів", "at most five belts", fewerBelts)
	powerAdvice    = Terms.Condition("section_power", "переріз О — лише до 2\u00a0кВт", "section Z only to 2\u00a0kW", lang.T(
		"Візьміть переріз А або більший.", "Take section A or a larger one."))
	speedAdvice    = Terms.Condition("best_speed", "рекомендована швидкість паса", "recommended belt speed", slowerBelt)
	envelopeAdvice = Terms.Condition("envelope", "габарит веденого шківа", "size of the driven pulley", lang.T(
		"Шків значно більший за барабан чи тягову зірочку машини. Зменште передатне число пасової передачі, збільшивши його в редукторі, або поставте її перед редуктором.",
		"The pulley is much larger than the machine's drum or traction sprocket. Move some of the belt's ratio to the reducer, or place the belt before the reducer."))
	lifeAdvice    = Terms.Condition("life", "довговічність паса", "belt life", lang.T("Візьміть довший пас.", "Take a longer belt."))
	centresAdvice = Terms.Condition("centres", "зазор між шківами", "room between the pulleys", lang.T("Візьміть довший пас.", "Take a longer belt."))
)

// What the rows read or give, but the sheet does not show.
var (
	unshown    = new(sheet.Terms)
	lowTorque  = unshown.Result("T1_low", "T_1", unit.NM, "обертальний момент на нижчій швидкості", "torque at the low speed")
	pulleyFrom = unshown.Result("d1_from", "d_1min", unit.MM, "найменший рекомендований діаметр", "least recommended diameter")
	pulleyTo   = unshown.Result("d1_to", "d_1max", unit.MM, "найбільший рекомендований діаметр", "largest recommended diameter")
	shortest   = unshown.Result("L_min", "L_min", unit.MM, "найменша довжина паса цього перерізу", "shortest belt of this section")
	ratedUpTo  = unshown.Result("L_rated", "L_т|L_t", unit.MM, "найбільша довжина в таблиці коефіцієнта довжини", "longest belt that has a length factor")
)
