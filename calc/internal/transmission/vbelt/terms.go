package vbelt

import (
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of a V-belt drive.
var Terms = new(sheet.Terms)

func init() {
	belt.Include(Terms, belt.Common, belt.Sloping, belt.Slipping, belt.Endless, belt.Pulling)
}

// The assignment.
var (
	power = belt.NewPower(Terms, 0.1, 100)
	ratio = belt.NewRatio(Terms, 7).Hinted("Найкраще — від 2 до 4.", "Best from 2 to 4.")
)

// The belt and the pulleys.
var (
	section = Terms.Choice("section", "переріз паса", "belt section", sheet.Designations(catalogs.BeltSections, "section")).
		Hinted("Перерізам О, А, Б, В, Г відповідають латинські Z, A, B, C, D.", "Z, A, B, C, D are О, А, Б, В, Г in Cyrillic.")
	diameter1     = belt.NewDiameter1(Terms, 20, 2500)
	fitTravel     = Terms.Result("a_fit", "Δ_1", unit.MM, "зменшення міжосьової відстані для надягання пасів", "travel to fit the belts")
	tensionTravel = Terms.Result("a_tension", "Δ_2", unit.MM, "збільшення міжосьової відстані для натягування пасів", "travel to tension the belts")
	groovePitch   = Terms.Input("e", "e", unit.MM, "крок канавок шківа", "groove pitch").Within(5, 60)
	grooveEdge    = Terms.Input("f", "f", unit.MM, "відстань від осі крайньої канавки до торця", "distance from the outer groove to the face").Within(3, 50)
	rimWidth      = Terms.Result("B_pulley", "B", unit.MM, "ширина обода шківа", "rim width")
)

// The rating and the loads.
var (
	topSpeed     = Terms.Input("n_max", "n_max", unit.RPM, "гранична частота обертання для цього паса й шківа", "limiting speed for this belt and pulley").Within(10, 20000)
	rating       = Terms.Input("P0", "P_0", unit.KW, "номінальна потужність одного паса", "rating of one belt").Within(0.0001, 100)
	lengthFactor = Terms.Input("C_L", "C_L", unit.None, "коефіцієнт довжини паса", "length factor").Within(0.3, 2)
	wrapFactor   = Terms.Input("C_alpha", "C_α", unit.None, "коефіцієнт кута обхвату", "wrap factor").Within(0.3, 1.2)
	countFactor  = Terms.Input("C_z", "C_z", unit.None, "коефіцієнт кількості пасів", "belt count factor").Within(0.5, 1)
	beltsNeeded  = Terms.Result("z_calc", "z_р|z_c", unit.None, "потрібна кількість пасів", "number of belts needed").FromMemory()
	belts        = Terms.Input("z", "z", unit.None, "кількість пасів", "number of belts").Within(1, 50).Count()
	centrifugal  = Terms.Input("theta", "θ", unit.NS2PerM2, "коефіцієнт відцентрової сили", "centrifugal factor").Within(0.01, 2)
	preload      = Terms.Result("F0", "F_0", unit.N, "сила попереднього натягу вітки одного паса", "preload of one belt").FromMemory()
	shaftLoad    = Terms.Result("F_shaft", "F_в|F_sh", unit.N, "навантаження на вали", "load on the shafts")
)

var fewerBelts = lang.T("Візьміть більший переріз паса чи більші шківи або поставте передачу на швидкохідніший вал.",
	"Take a larger section or larger pulleys, or place the drive on a faster shaft.")

// The conditions.
var (
	beltsCheck = Terms.Condition("belts", "тягова здатність пасів", "capacity of the belts", lang.T(
		"Збільште кількість пасів, їхній переріз або діаметри шківів.", "Take more belts, a larger section or larger pulleys."))
	topSpeedCheck = Terms.Condition("top_speed", "гранична частота обертання", "limiting speed", lang.T(
		"Візьміть менший переріз чи менший шків або зменште частоту обертання.", "Take a smaller section or pulley, or lower the speed."))
	groovesCheck   = Terms.Condition("grooves", "кількість канавок шківа", "number of grooves", fewerBelts)
	countAdvice    = Terms.Condition("count", "кількість пасів до шести", "at most six belts", fewerBelts)
	fewBeltsAdvice = Terms.Condition("few_belts", "кількість пасів до п’яти", "at most five belts", fewerBelts)
	powerAdvice    = Terms.Condition("section_power", "переріз О — лише до 2\u00a0кВт", "section Z only to 2\u00a0kW", lang.T(
		"Візьміть переріз А або більший.", "Take section A or a larger one."))
	speedAdvice = Terms.Condition("best_speed", "рекомендована швидкість паса", "recommended belt speed", belt.SlowerBelt)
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
