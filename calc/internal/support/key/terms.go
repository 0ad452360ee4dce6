package key

import (
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of a keyed joint.
var Terms = new(sheet.Terms)

var (
	shaftTorque   = Terms.Input("T", "T", unit.NM, "обертальний момент", "torque").Within(0.5, 100000)
	shaftDiameter = Terms.Input("d", "d", unit.MM, "діаметр вала", "shaft diameter").Within(6, 200)
	hubLength     = Terms.Input("l_hub", "l_м|l_hub", unit.MM, "довжина маточини", "hub length").Within(5, 1000)

	width   = Terms.Input("b", "b", unit.MM, "ширина шпонки", "key width").Within(1, 100)
	height  = Terms.Input("h", "h", unit.MM, "висота шпонки", "key height").Within(1, 60)
	depth   = Terms.Input("t1", "t_1", unit.MM, "глибина паза вала", "depth of the groove in the shaft").Within(0.5, 40)
	length  = Terms.Input("l", "l", unit.MM, "довжина шпонки", "key length").Within(4, 1000)
	allowed = Terms.Input("sigma_allowed", "[σ]_зм|[σ]_cr", unit.MPa, "допустиме напруження зминання", "allowed crushing stress").Within(10, 400).
		Hinted("Сталева маточина — 100…120 МПа, чавунна — 50…70 МПа.", "A steel hub takes 100…120 MPa, an iron one 50…70 MPa.")
	stress  = Terms.Result("sigma", "σ_зм|σ_cr", unit.MPa, "напруження зминання", "crushing stress")
	largest = Terms.Result("d_max", "d_max", unit.MM, "найбільший діаметр вала в таблиці шпонок", "largest shaft in the table of keys")

	listed = Terms.Condition("listed", "наявність шпонки в таблиці", "presence of the key in the table",
		lang.T("Для такого вала таблиця не має шпонки, і розрахунок з її найбільшим перерізом лише орієнтовний. Задайте $b$, $h$ і $t_1$ за ГОСТ 23360-78.",
			"The table has no key for this shaft, and the working with its largest section is only a guide. Set $b$, $h$ and $t_1$ from GOST 23360-78."))
	fits = Terms.Condition("fits", "розміщення шпонки в маточині", "fit of the key in the hub",
		lang.T("Шпонка довша за маточину: подовжте маточину або візьміть коротшу шпонку.", "The key is longer than the hub: lengthen the hub or take a shorter key."))
	crushing = Terms.Condition("crushing", "міцність шпонки на зминання", "crushing strength of the key",
		lang.T("Подовжте маточину й шпонку, збільште діаметр вала або застосуйте шліцьове з’єднання.", "Lengthen the hub and the key, enlarge the shaft, or use splines."))
)

func init() { Terms.Including(prefer.Terms) }
