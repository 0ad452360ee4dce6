package shaft

import (
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of a shaft's steps.
var Terms = new(sheet.Terms)

// The givens are not in Terms, as in a drive they belong to other sheets.
var (
	ownTerms = new(sheet.Terms)

	torque = ownTerms.Input("T", "T", unit.NM, "обертальний момент на валу", "torque on the shaft").Within(0.5, 100000)
	motor  = ownTerms.Input("d_motor", "d_дв|d_m", unit.MM, "діаметр вала двигуна", "diameter of the motor's shaft").Within(6, 200).Maybe().
		Hinted("Лише якщо вал з’єднано з двигуном муфтою.", "Only if the shaft is coupled to the motor.")
)

func init() {
	ownTerms.Including(Terms)
	ownTerms.Including(prefer.Terms)
}

var (
	stress     = Terms.Input("tau_allowed", "[τ]", unit.MPa, "допустиме напруження кручення", "allowed torsional stress").Within(5, 100)
	endNeeded  = Terms.Result("d_end_req", "d_min", unit.MM, "найменший діаметр вала з умови міцності на кручення", "least diameter for torsion")
	end        = Terms.Input("d_end", "d_к|d_e", unit.MM, "діаметр вихідного кінця вала", "diameter of the shaft end").Within(6, 1000)
	endLength  = Terms.Input("l_end", "l_к|l_e", unit.MM, "довжина вихідного кінця вала", "length of the shaft end").Within(5, 2000)
	halfLength = Terms.Input("l_half", "l_м|l_h", unit.MM, "довжина маточини півмуфти", "length of the half-coupling's hub").Within(5, 2000)
	height     = Terms.Input("t_shoulder", "t", unit.MM, "висота заплечика", "shoulder height").Within(0.5, 20)
	seatNeeded = Terms.Result("d_bearing_req", "d_п.р|d_b.c", unit.MM, "розрахунковий діаметр вала під підшипник", "computed diameter of the bearing seat")
	seat       = Terms.Input("d_bearing", "d_п|d_b", unit.MM, "діаметр вала під підшипник", "diameter of the bearing seat").Within(10, 1100)
	seatLength = Terms.Input("l_bearing", "l_п|l_b", unit.MM, "довжина ділянки під підшипник і ущільнення", "length of the seat of the bearing and seal").Within(5, 2000)
	chamfer    = Terms.Input("r_chamfer", "r", unit.MM, "координата фаски підшипника", "bearing chamfer").Within(0.3, 12)

	shoulderNeeded = Terms.Result("d_shoulder_req", "d_бп.р|d_s.c", unit.MM, "розрахунковий діаметр заплечика", "computed shoulder diameter")
	shoulder       = Terms.Input("d_shoulder", "d_бп|d_s", unit.MM, "діаметр заплечика", "shoulder diameter").Within(10, 1200)
	collar         = Terms.Input("d_collar", "d_б|d_c", unit.MM, "діаметр упорного буртика колеса", "diameter of the collar beside the wheel").Within(10, 1300)
)

var (
	torsion = Terms.Condition("torsion", "міцність вала на кручення", "torsional strength of the shaft",
		lang.T("Збільште діаметр вала щонайменше до розрахункового.", "Raise the diameter at least to the computed one."))
	motorMatch = Terms.Condition("motor_match", "узгодження з валом двигуна", "match with the motor's shaft",
		lang.T("Кінці валів надто різні: перевірте, чи можна розточити півмуфти під обидва.", "The two ends differ too much: check that the coupling's halves can be bored for both."))
	hubMatch = Terms.Condition("end_length", "відповідність кінця вала маточині півмуфти", "match of the end with the coupling's hub",
		lang.T("Зробіть кінець вала такої самої довжини, як маточина, або задайте довжину маточини за своїм каталогом.", "Make the end as long as the hub, or set the hub's length from your catalogue."))
	endStop = Terms.Condition("end_stop", "висота упора для маточини", "height of the hub's abutment",
		lang.T("Заплечик замалий: збільште діаметр під підшипник або поставте розпірну втулку.", "The shoulder is low: enlarge the bearing seat or fit a spacer."))
	bearingStop = Terms.Condition("bearing_stop", "висота упора для підшипника", "height of the bearing's abutment",
		lang.T("Заплечик замалий: збільште його діаметр або поставте розпірну втулку.", "The shoulder is low: enlarge the diameter behind the bearing or fit a spacer."))
	passesEnd = Terms.Condition("passes_end", "прохід підшипника через кінець вала", "passage of the bearing over the end",
		lang.T("Отвір заданого підшипника менший за кінець вала: виберіть більший підшипник.", "The bore of the chosen bearing is below the shaft end: choose a larger bearing."))
)
