package polyvbelt

import (
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of a poly-V belt drive.
var Terms = new(sheet.Terms)

func init() { belt.Include(Terms, belt.Common, belt.Sloping, belt.Sized, belt.Slipping, belt.Endless) }

var (
	power   = belt.NewPower(Terms, 0.1, 100)
	ratio   = belt.NewRatio(Terms, 8).Hinted("Найкраще — від 2 до 5.", "Best from 2 to 5.")
	section = Terms.Choice("section", "переріз паса", "belt section", sheet.Designations(catalogs.PolyVSections, "section"))

	rating       = Terms.Input("F10", "F_10", unit.N, "допустима колова сила паса з десятьма ребрами", "allowed pull of a belt of ten ribs").Within(10, 20000).FromMemory()
	ratedLength  = Terms.Input("L0", "L_0", unit.MM, "базова довжина паса", "base length of the belt").Within(200, 20000)
	pulleyBase   = Terms.Input("cd_a", "a_d", unit.None, "перша стала коефіцієнта діаметра", "first constant of the pulley factor").Within(1, 10)
	pulleyDrop   = Terms.Input("cd_b", "b_d", unit.MM, "друга стала коефіцієнта діаметра", "second constant of the pulley factor").Within(0, 1000)
	speedBase    = Terms.Input("cv_a", "a_v", unit.None, "перша стала коефіцієнта швидкості", "first constant of the speed factor").Within(0.5, 2)
	speedDrop    = Terms.Input("cv_b", "b_v", unit.None, "друга стала коефіцієнта швидкості", "second constant of the speed factor").Within(0, 0.1)
	wrapFactor   = Terms.Result("C_alpha", "C_α", unit.None, "коефіцієнт кута обхвату", "wrap factor")
	lengthFactor = Terms.Result("C_L", "C_L", unit.None, "коефіцієнт довжини паса", "length factor")
	// A tiny or a very fast pulley takes these below zero, which fails the check of the ribs.
	pulleyFactor = Terms.Result("C_d", "C_d", unit.None, "коефіцієнт діаметра малого шківа", "pulley factor").Signed()
	speedFactor  = Terms.Result("C_v", "C_v", unit.None, "коефіцієнт швидкості", "speed factor").Signed()
	ribsNeeded   = Terms.Result("z_calc", "z_р|z_c", unit.None, "потрібна кількість ребер", "number of ribs needed").Signed()

	ribs     = Terms.Input("z", "z", unit.None, "кількість ребер", "number of ribs").Within(1, 100).Count()
	mostRibs = Terms.Input("ribs_max", "z_max", unit.None, "найбільша кількість ребер паса цього перерізу", "most ribs of this section").Within(1, 100).Count()
	ribPitch = Terms.Input("pitch", "e", unit.MM, "крок ребер", "rib pitch").Within(1, 20)
	edge     = Terms.Input("edge", "f", unit.MM, "відстань від осі крайньої канавки до торця", "distance from the outer groove to the face").Within(1, 30)
	rim      = Terms.Result("B", "B", unit.MM, "ширина обода шківа", "rim width")
	preload  = Terms.Result("F0", "F_0", unit.N, "сила попереднього натягу вітки", "preload of one side").FromMemory()
)

var (
	ribsCheck = Terms.Condition("ribs", "тягова здатність паса", "traction of the belt", lang.T(
		"Збільште кількість ребер, переріз паса або діаметри шківів.", "Take more ribs, a larger section or larger pulleys."))
	groovesCheck = Terms.Condition("grooves", "наявність паса з такою кількістю ребер", "a belt of so many ribs is made", lang.T(
		"Візьміть більший переріз паса чи більші шківи або поставте передачу на швидкохідніший вал.",
		"Take a larger section or larger pulleys, or place the drive on a faster shaft."))
)
