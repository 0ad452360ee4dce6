package chain

import (
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of a chain drive.
var Terms = new(sheet.Terms)

func init() { Terms.Including(prefer.Terms) }

// The assignment.
var (
	torque = Terms.Input("T1", "T_1", unit.NM, "обертальний момент на ведучій зірочці", "torque on the driving sprocket").Within(1, 50000)
	speed  = Terms.Input("n1", "n_1", unit.RPM, "частота обертання ведучої зірочки", "speed of the driving sprocket").Within(1, 3000).AlsoIn(unit.RadPerS)
	ratio  = Terms.Input("u", "u", unit.None, "передатне число", "ratio").Within(1, 10).Hinted("Найкраще — до 4.", "Best up to 4.")
	slope  = Terms.Input("theta", "θ", unit.Degree, "кут нахилу лінії центрів", "slope of the centre line").Within(0, 90).Or(0)
	life   = Terms.Input("L_h", "L_h", unit.Hour, "ресурс передачі", "service life").Within(10, 500000).Or(20000)
	kind   = Terms.Choice("type", "тип ланцюга", "kind of chain", sheet.Options(
		sheet.Opt("roller", "роликовий", "roller"), sheet.Opt("toothed", "зубчастий", "toothed (silent)"))).OrValue(sheet.Text("roller"))
)

// The service factor.
var (
	loadFactor = Terms.Input("K_d", "K_д|K_d", unit.None, "коефіцієнт динамічності навантаження", "load factor").Within(0.5, 4).
			Hinted("1 — спокійне; 1,2…1,5 — з поштовхами; 1,8 — із сильними ударами.", "1 when calm, 1.2…1.5 with jolts, 1.8 with heavy blows.")
	spanFactor    = Terms.Input("K_a", "K_a", unit.None, "коефіцієнт міжосьової відстані", "centre distance factor").Within(0.5, 2)
	slopeFactor   = Terms.Input("K_incl", "K_н|K_incl", unit.None, "коефіцієнт нахилу передачі", "slope factor").Within(0.5, 2)
	tensionFactor = Terms.Input("K_adj", "K_рег|K_adj", unit.None, "коефіцієнт способу регулювання натягу", "tensioning factor").Within(0.5, 2)
	oilFactor     = Terms.Input("K_lub", "K_зм|K_lub", unit.None, "коефіцієнт способу змащування", "lubrication factor").Within(0.5, 3)
	shiftFactor   = Terms.Input("K_mode", "K_реж|K_mode", unit.None, "коефіцієнт змінності роботи", "shift factor").Within(0.5, 2)
	serviceFactor = Terms.Result("K_E", "K_е|K_E", unit.None, "коефіцієнт експлуатації", "service factor")
)

// The sprockets and the chain.
var (
	teethNeeded = Terms.Result("z1_calc", "z_1р|z_1c", unit.None, "рекомендоване число зубців ведучої зірочки", "recommended number of driving teeth").Signed()
	teeth1      = Terms.Input("z1", "z_1", unit.None, "число зубців ведучої зірочки", "number of driving teeth").Within(7, 150).Count()
	teeth2      = Terms.Input("z2", "z_2", unit.None, "число зубців веденої зірочки", "number of driven teeth").Within(7, 400).Count()
	actualRatio = Terms.Result("u_actual", "u_ф|u_act", unit.None, "фактичне передатне число", "actual ratio")
	omega       = Terms.Result("omega1", "ω_1", unit.RadPerS, "кутова швидкість ведучої зірочки", "angular speed of the driving sprocket")
	strands     = Terms.Input("rows", "m", unit.None, "кількість рядів ланцюга", "number of strands").Within(1, 4).Count()
	rowFactor   = Terms.Input("K_m", "K_m", unit.None, "коефіцієнт рядності", "strand factor").Within(0.5, 4)
	firstGuess  = Terms.Input("p_0", "[p]_0", unit.MPa, "орієнтовний допустимий тиск у шарнірах", "first guess of the allowed pressure").Within(2, 80)
	pitchNeeded = Terms.Result("t_req", "t_р|t_req", unit.MM, "орієнтовний крок ланцюга", "estimated pitch")
	designation = Terms.Choice("chain", "ланцюг", "chain", chainOptions)
	pitch       = Terms.Input("t", "t", unit.MM, "крок ланцюга", "chain pitch").Within(4, 150)
	breaking    = Terms.Input("Q", "Q", unit.KN, "руйнівне навантаження", "breaking load").Within(1, 5000)
	mass        = Terms.Input("q", "q", unit.KGPerM, "маса одного метра ланцюга", "mass of a metre of chain").Within(0.05, 150)
	hingeArea   = Terms.Input("A", "A", unit.MM2, "площа опорної поверхні шарніра одного ряду", "hinge area of one strand").Within(3, 5000)
	roller      = Terms.Input("d_roller", "d_рол|d_r", unit.MM, "діаметр ролика", "roller diameter").Within(1, 100)
)

// The geometry.
var (
	span         = Terms.Input("a_t", "a_t", unit.None, "міжосьова відстань у кроках", "centre distance in pitches").Within(5, 200)
	delta        = Terms.Result("Delta", "Δ", unit.None, "поправка на різницю чисел зубців", "term for the difference in teeth").Signed()
	linksNeeded  = Terms.Result("links_calc", "L_tр|L_tc", unit.None, "розрахункова кількість ланок", "computed number of links")
	links        = Terms.Input("links", "L_t", unit.None, "кількість ланок", "number of links").Within(10, 1000).Count()
	centres      = Terms.Result("a", "a", unit.MM, "міжосьова відстань", "centre distance").Precise(5)
	mounted      = Terms.Result("a_mount", "a_м|a_m", unit.MM, "монтажна міжосьова відстань", "mounting centre distance").Precise(5)
	length       = Terms.Result("length", "L", unit.MM, "довжина ланцюга", "chain length").Precise(5)
	diameter1    = Terms.Result("d1", "d_1", unit.MM, "ділильний діаметр ведучої зірочки", "pitch diameter of the driving sprocket").Precise(5)
	diameter2    = Terms.Result("d2", "d_2", unit.MM, "ділильний діаметр веденої зірочки", "pitch diameter of the driven sprocket").Precise(5)
	tip1         = Terms.Result("d_e1", "D_e1", unit.MM, "діаметр вершин зубців ведучої зірочки", "tip diameter of the driving sprocket")
	tip2         = Terms.Result("d_e2", "D_e2", unit.MM, "діаметр вершин зубців веденої зірочки", "tip diameter of the driven sprocket")
	leastCentres = Terms.Result("a_min", "a_min", unit.MM, "найменша міжосьова відстань для кута обхвату 120°", "least centre distance for a wrap of 120°")
	ripple       = Terms.Result("ripple", "δ", unit.None, "коефіцієнт нерівномірності миттєвого передатного числа", "unevenness of the instant ratio").Signed()
)

// The loads.
var (
	chainSpeed   = Terms.Result("v", "v", unit.MPerS, "швидкість ланцюга", "chain speed")
	topSpeed     = Terms.Input("n_max", "n_max", unit.RPM, "гранична частота обертання для цього кроку", "limiting speed for this pitch").Within(10, 10000)
	bestSpeed    = Terms.Input("n_allowed", "[n]_1", unit.RPM, "найбільша рекомендована частота обертання", "highest recommended speed").Within(10, 10000)
	pull         = Terms.Result("F_t", "F_t", unit.N, "колова сила", "useful pull")
	pressure     = Terms.Result("p", "p", unit.MPa, "тиск у шарнірах ланцюга", "hinge pressure")
	wearPressure = Terms.Input("p_allowed", "[p]", unit.MPa, "допустимий тиск за зносостійкістю", "pressure that wear allows").Within(2, 80).
			UnlikeGuide("У таблиці лекції переставлено перші два стовпці: зі зростанням кроку допустимий тиск зменшується.",
			"The lecture's table has its first two columns swapped: the allowed pressure falls as the pitch grows.")
	fatiguePressure = Terms.Input("p_fatigue", "[p]_вт|[p]_f", unit.MPa, "допустимий тиск за витривалістю пластин", "pressure that plate fatigue allows").Within(2, 500).FromMemory()
	sagFactor       = Terms.Input("K_f", "K_f", unit.None, "коефіцієнт провисання", "sag factor").Within(0.5, 10)
	centrifugalPull = Terms.Result("F_v", "F_v", unit.N, "натяг від відцентрових сил", "centrifugal pull")
	sagPull         = Terms.Result("F_f", "F_f", unit.N, "натяг від провисання ланцюга", "pull from sag")
	shaftLoad       = Terms.Result("F_shaft", "F_в|F_sh", unit.N, "навантаження на вали", "load on the shafts")
	safety          = Terms.Result("s", "s", unit.None, "коефіцієнт запасу міцності", "safety factor")
	leastSafety     = Terms.Input("s_allowed", "[s]", unit.None, "нормативний коефіцієнт запасу міцності", "required safety factor").Within(1, 60)
	peakFactor      = Terms.Input("K_peak", "K_п|K_peak", unit.None, "коефіцієнт короткочасного перевантаження", "short overload factor").Within(1, 6)
	peakSafety      = Terms.Result("s_peak", "s_п|s_peak", unit.None, "коефіцієнт запасу міцності під час перевантаження", "safety factor under overload")
)

var (
	strongerChain = lang.T("Візьміть ланцюг із більшим кроком чи кількістю рядів або збільште число зубців ведучої зірочки.",
		"Take a chain with a larger pitch or more strands, or give the driving sprocket more teeth.")
	finerChain = lang.T("Візьміть багаторядний ланцюг із меншим кроком або зменште частоту обертання, поставивши передачу після редуктора.",
		"Take a finer chain with more strands, or lower the speed by placing the drive after the reducer.")
)

// The conditions.
var (
	wearCheck = Terms.Condition("wear", "зносостійкість шарнірів", "hinge wear", lang.T(
		"Візьміть ланцюг із більшим кроком чи кількістю рядів, збільште число зубців ведучої зірочки або поліпшіть змащування.",
		"Take a chain with a larger pitch or more strands, give the driving sprocket more teeth, or improve the lubrication."))
	strengthCheck = Terms.Condition("strength", "міцність ланцюга", "chain strength", strongerChain)
	overloadCheck = Terms.Condition("overload", "міцність під час перевантаження", "strength under overload", strongerChain)
	topSpeedCheck = Terms.Condition("top_speed", "гранична частота обертання", "limiting speed", finerChain)
	ratioCheck    = Terms.Condition("ratio", "відхилення передатного числа", "ratio deviation", lang.T(
		"Візьміть $z_2$ ближче до добутку $u$ на $z_1$.", "Take $z_2$ nearer to $u$ times $z_1$."))
	teethCheck = Terms.Condition("teeth", "число зубців веденої зірочки", "teeth of the driven sprocket", lang.T(
		"Зменште передатне число або $z_1$: зношений ланцюг зіскакує з великої зірочки.", "Lower the ratio or $z_1$: a worn chain jumps off a large sprocket."))
	fatigueAdvice = Terms.Condition("fatigue", "витривалість пластин", "plate fatigue", lang.T(
		"Це орієнтовна оцінка; для більшого запасу візьміть ланцюг із більшим кроком чи кількістю рядів.",
		"This is a rough estimate; for more margin take a chain with a larger pitch or more strands."))
	bestSpeedAdvice = Terms.Condition("sprocket_speed", "рекомендована частота обертання", "recommended speed", finerChain)
	speedAdvice     = Terms.Condition("speed", "швидкість ланцюга", "chain speed", finerChain)
	envelopeAdvice  = Terms.Condition("envelope", "габарит веденої зірочки", "size of the driven sprocket", lang.T(
		"Зірочка значно більша за барабан чи тягову зірочку машини. Зменште передатне число ланцюгової передачі, збільшивши його в редукторі, або візьміть ланцюг із меншим кроком і більшою кількістю рядів.",
		"The sprocket is much larger than the machine's drum or traction sprocket. Move some of the chain's ratio to the reducer, or take a finer chain with more strands."))
	wrapAdvice = Terms.Condition("wrap", "кут обхвату малої зірочки", "wrap of the small sprocket", lang.T(
		"Збільште міжосьову відстань або кількість ланок.", "Increase the centre distance or the number of links."))
)

// What the rows read, but the sheet does not show.
var (
	unshown     = new(sheet.Terms)
	shocks      = unshown.Choice("shocks", "характер навантаження", "kind of load", nil)
	shifts      = unshown.Result("shifts", "z_зм|z_sh", unit.None, "кількість змін на добу", "number of shifts a day")
	closed      = unshown.Flag("closed", "закрита передача", "enclosed drive")
	fewestSlow  = unshown.Result("z1_slow", "z_1т|z_1s", unit.None, "найменше число зубців у тихохідній передачі", "fewest teeth in a slow drive")
	fewestTeeth = unshown.Result("z1_min", "z_1min", unit.None, "найменше число зубців ведучої зірочки", "fewest driving teeth")

	drivingInScale   = unshown.Condition("d1_scale", "розмір ведучої зірочки", "size of the driving sprocket", finerChain)
	drivenInScale    = unshown.Condition("d2_scale", "розмір веденої зірочки", "size of the driven sprocket", finerChain)
	drivenInEnvelope = unshown.Condition("d2_envelope", "співмірність веденої зірочки з барабаном", "the driven sprocket is within the drum", finerChain)
)
