package coupling

import (
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of a coupling.
var Terms = new(sheet.Terms)

var (
	torque       = Terms.Result("T", "T", unit.NM, "обертальний момент на муфті", "torque on the coupling")
	speed        = Terms.Result("n", "n", unit.RPM, "частота обертання муфти", "speed of the coupling")
	dutyFactor   = Terms.Input("K", "K", unit.None, "коефіцієнт режиму роботи муфти", "duty factor of the coupling").Within(1, 6)
	designTorque = Terms.Result("T_calc", "T_р|T_c", unit.NM, "розрахунковий момент муфти", "design torque of the coupling")
	twist        = Terms.Input("tau_allowed", "[τ]", unit.MPa, "допустиме напруження кручення", "allowed torsional stress").Within(5, 100)
	firstEnd     = Terms.Input("d_first", "d_1", unit.MM, "діаметр кінця ведучого вала", "end of the driving shaft").Within(5, 500)
	secondEnd    = Terms.Input("d_second", "d_2", unit.MM, "діаметр кінця веденого вала", "end of the driven shaft").Within(5, 500)

	kind = Terms.Choice("type", "тип муфти", "type of coupling", sheet.Options(
		sheet.Opt(pinBush, "МУВП (пружна втулково-пальцева)", "pin and bush"), sheet.Opt(chain, "МЦ (ланцюгова)", "chain")))
	designation = Terms.Choice("coupling", "типорозмір муфти", "size of the coupling", sizeOptions)
	ratedTorque = Terms.Input("T_rated", "[T]", unit.NM, "номінальний момент муфти", "rated torque of the coupling").Within(1, 200000)
	leastBore   = Terms.Input("bore_min", "d_min", unit.MM, "найменший отвір півмуфти", "least bore of a half").Within(5, 500)
	largestBore = Terms.Input("bore_max", "d_max", unit.MM, "найбільший отвір півмуфти", "largest bore of a half").Within(5, 500)
	ratedSpeed  = Terms.Input("n_rated", "[n]", unit.RPM, "допустима частота обертання муфти", "allowed speed of the coupling").Within(10, 20000)
)

var otherBore = lang.T("Візьміть інший типорозмір чи тип муфти або зблизьте діаметри кінців валів.", "Take another size or type of coupling, or bring the two shaft ends closer in size.")

// The conditions.
var (
	torqueCheck = Terms.Condition("coupling_torque", "міцність муфти", "strength of the coupling", lang.T(
		"Візьміть більшу муфту або поставте її на швидкохідніший вал.", "Take a larger coupling, or place it on a faster shaft."))
	largestCheck = Terms.Condition("coupling_bore_max", "посадка півмуфти на товщий вал", "fit of a half on the thicker shaft", otherBore)
	leastCheck   = Terms.Condition("coupling_bore_min", "посадка півмуфти на тонший вал", "fit of a half on the thinner shaft", otherBore)
	speedCheck   = Terms.Condition("coupling_speed", "частота обертання муфти", "speed of the coupling", lang.T(
		"Візьміть втулково-пальцеву муфту, менший типорозмір або тихохідніший двигун.", "Take a pin and bush coupling, a smaller size or a slower motor."))
)
