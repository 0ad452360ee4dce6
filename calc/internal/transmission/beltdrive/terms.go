package beltdrive

import (
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// The vocabularies that a belt's method may include.
var (
	// Every belt has Common, and every Kind has Sized too.
	Common = new(sheet.Terms)
	Sized  = new(sheet.Terms)
	// Slipping is for belts that drive by friction, and Endless for those of them that come in standard lengths.
	Slipping = new(sheet.Terms)
	Endless  = new(sheet.Terms)
	// Pulling has the Pull, and is a part of Sized.
	Pulling = new(sheet.Terms)
	// Sloping has the Slope, for a method that has no other name for it.
	Sloping = new(sheet.Terms)
)

func init() { Common.Including(prefer.Terms); Sized.Including(Pulling) }

// NewPower declares P1, whose range is the method's.
func NewPower(t *sheet.Terms, least, most float64) *sheet.Quantity {
	return t.Input("P1", "P_1", unit.KW, "потужність на ведучому шківі", "power on the driving pulley").Within(least, most)
}

// NewRatio declares u.
func NewRatio(t *sheet.Terms, most float64) *sheet.Quantity {
	return t.Input("u", "u", unit.None, "передатне число", "ratio").Within(1, most)
}

// NewSlope declares the slope of the centre line.
func NewSlope(t *sheet.Terms, id string) *sheet.Quantity {
	return t.Input(id, "γ", unit.Degree, "кут нахилу лінії центрів", "slope of the centre line").Within(0, 90).Or(0)
}

// NewDiameter1 declares d1.
func NewDiameter1(t *sheet.Terms, least, most float64) *sheet.Quantity {
	return t.Input("d1", "d_1", unit.MM, "діаметр ведучого шківа", "diameter of the driving pulley").Within(least, most)
}

// The assignment.
var (
	Speed = Common.Input("n1", "n_1", unit.RPM, "частота обертання ведучого шківа", "speed of the driving pulley").Within(100, 3000).AlsoIn(unit.RadPerS)
	Duty  = Common.Choice("duty", "режим роботи", "duty", sheet.Designations(catalogs.BeltDuties, "duty")).OrValue(sheet.Text("medium")).
		Hinted("Короткочасне навантаження: легкий — до 120 %, середній — до 150 %, важкий — до 200 %, дуже важкий — до 300 %.",
			"Short peaks: light to 120 %, medium to 150 %, heavy to 200 %, very heavy to 300 %.")
	Shifts = Common.Input("shifts", "z_зм|z_sh", unit.None, "кількість змін на добу", "number of shifts a day").Within(1, 3).Or(1)
	Slope  = NewSlope(Sloping, "slope")
)

// The motion, the sizes and the forces.
var (
	Torque      = Common.Result("T1", "T_1", unit.NM, "обертальний момент на ведучому шківі", "torque on the driving pulley")
	ActualRatio = Common.Result("u_actual", "u_ф|u_act", unit.None, "фактичне передатне число", "actual ratio")
	Wrap        = Common.Result("alpha", "α_1", unit.Degree, "кут обхвату малого шківа", "wrap of the small pulley")
	BeltSpeed   = Common.Result("v", "v", unit.MPerS, "швидкість паса", "belt speed")

	Diameter1 = NewDiameter1(Sized, 5, 5000)
	Pull      = Pulling.Result("F_t", "F_t", unit.N, "колова сила", "useful pull")
	ShaftLoad = Sized.Input("F_shaft", "F_в|F_sh", unit.N, "навантаження на вали", "load on the shafts").UpTo(1e7)

	Slip         = Slipping.Input("slip", "ε", unit.None, "коефіцієнт пружного ковзання", "slip").Within(0, 0.1)
	DrivenNeeded = Slipping.Result("d2_calc", "d_2р|d_2c", unit.MM, "розрахунковий діаметр веденого шківа", "computed diameter of the driven pulley")
	Diameter2    = Slipping.Input("d2", "d_2", unit.MM, "діаметр веденого шківа", "diameter of the driven pulley").Within(20, 4000)
	DutyFactor   = Slipping.Input("C_p", "C_р|C_p", unit.None, "коефіцієнт режиму роботи", "duty factor").Within(0.5, 3)
	Runs         = Slipping.Result("runs", "ν", unit.PerSecond, "частота пробігів паса", "rate of belt runs")

	Height       = Endless.Input("h", "h", unit.MM, "висота перерізу паса", "belt height").Within(3, 40)
	LeastPulley  = Endless.Input("d_min", "d_min", unit.MM, "найменший діаметр шківа для цього перерізу", "least pulley for this section").Within(20, 1000)
	PulleyNeeded = Endless.Result("d1_calc", "d_1р|d_1c", unit.MM, "орієнтовний діаметр ведучого шківа", "estimated diameter of the driving pulley").FromMemory()
	LeastCentres = Endless.Result("a_min", "a_min", unit.MM, "найменша міжосьова відстань", "least centre distance")
	FirstCentres = Endless.Input("a_0", "a_0", unit.MM, "попередня міжосьова відстань", "first centre distance").Within(30, 8000)
	LengthNeeded = Endless.Result("L_calc", "L_р|L_c", unit.MM, "розрахункова довжина паса", "computed belt length")
	Length       = Endless.Input("L", "L", unit.MM, "довжина паса", "belt length").Within(200, 20000)
	Longest      = Endless.Input("L_max", "L_max", unit.MM, "найбільша довжина паса цього перерізу", "longest belt of this section").Within(200, 20000)
	Centres      = Endless.Result("a", "a", unit.MM, "міжосьова відстань", "centre distance")
)

// The remedies that several conditions have.
var (
	SlowerBelt = lang.T("Зменште діаметр ведучого шківа або частоту його обертання.", "Take a smaller driving pulley, or lower its speed.")
	LongerBelt = lang.T("Візьміть довший пас.", "Take a longer belt.")
)

// The conditions.
var (
	SpeedCheck = Common.Condition("speed", "швидкість паса", "belt speed", SlowerBelt)
	RatioCheck = Common.Condition("ratio", "відхилення передатного числа", "ratio deviation", lang.T(
		"Доберіть іншу пару діаметрів шківів або змініть передатне число.", "Take another pair of pulleys, or change the ratio."))
	EnvelopeAdvice = Common.Condition("envelope", "габарит веденого шківа", "size of the driven pulley", lang.T(
		"Шків значно більший за барабан чи тягову зірочку машини. Зменште передатне число пасової передачі, збільшивши його в редукторі, або поставте її перед редуктором.",
		"The pulley is much larger than the machine's drum or traction sprocket. Move some of the belt's ratio to the reducer, or place the belt before the reducer."))
	WrapCheck = Slipping.Condition("wrap", "кут обхвату", "wrap", lang.T(
		"Візьміть довший пас або зменште передатне число.", "Take a longer belt, or lower the ratio."))
	BendCheck = Endless.Condition("bend", "допустимий згин паса на малому шківі", "bending on the small pulley", lang.T(
		"Збільште діаметр малого шківа або візьміть менший переріз.", "Take a larger small pulley, or a smaller section."))
	LengthCheck = Endless.Condition("length", "наявність паса такої довжини", "a belt of this length is made", lang.T(
		"Зменште міжосьову відстань чи шківи або візьміть більший переріз.", "Take a shorter centre distance, smaller pulleys or a larger section."))
	LifeAdvice    = Endless.Condition("life", "довговічність паса", "belt life", LongerBelt)
	CentresAdvice = Endless.Condition("centres", "зазор між шківами", "room between the pulleys", LongerBelt)
)

// Include adds vocabularies to a method's. Call it from init.
func Include(terms *sheet.Terms, shared ...*sheet.Terms) {
	for _, other := range shared {
		terms.Including(other)
	}
}
