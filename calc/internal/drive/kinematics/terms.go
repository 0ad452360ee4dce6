package kinematics

import (
	"sync"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var terms = new(sheet.Terms)

const sameSide, basisRequired, basisMotor, basisEquivalent = "same", "required", "motor", "equivalent"

// The assignment.
var (
	elementList = terms.Sequence("layout", "схема привода", "layout", mostElements, elementOptions).Offering(presets...).
			Hinted("Елементи по порядку від двигуна до машини; редуктор — один.", "From the motor to the machine, with one reducer.")
	shaftEnds = terms.Choice("ends", "кінці валів редуктора", "ends of the reducer's shafts", sheet.Options(
		sheet.Opt("opposite", "з протилежних боків", "on opposite sides"), sheet.Opt(sameSide, "з одного боку", "on the same side"))).OrValue(sheet.Text("opposite")).
		Hinted("Якщо вхідний і вихідний вали перпендикулярні, це переносить вихідний кінець на інший бік корпусу.", "Where the input and output shafts are square to each other, this takes the output end to the other wall.")
	pull          = terms.Input("F", "F", unit.N, "тягове зусилля", "pull").Within(10, 1e6).AlsoIn(unit.KN)
	beltSpeed     = terms.Input("V", "V", unit.MPerS, "швидкість руху", "travel speed").Within(0.005, 30)
	drum          = terms.Input("D", "D", unit.MM, "діаметр барабана", "drum diameter").Within(20, 5000)
	sprocketTeeth = terms.Input("z_sprocket", "z_зір|z_spr", unit.None, "число зубців зірочки", "number of sprocket teeth").Within(4, 120).Count()
	sprocketPitch = terms.Input("t_sprocket", "t_зір|t_spr", unit.MM, "крок тягового ланцюга", "traction chain pitch").Within(5, 1000)
	sprocketSize  = terms.Result("D_sprocket", "D_зір|D_spr", unit.MM, "ділильний діаметр тягової зірочки", "pitch diameter of the traction sprocket")
	outPower      = terms.Input("P_out", "P_вих|P_out", unit.KW, "потужність на виході", "output power").Within(0.005, 500)
	outTorque     = terms.Input("T_out", "T_вих|T_out", unit.NM, "обертальний момент на виході", "output torque").Within(0.5, 500000)
	outSpeed      = terms.Input("n_out", "n_вих|n_out", unit.RPM, "частота обертання на виході", "output speed").Within(0.05, 3000)
	outOmega      = terms.Input("omega_out", "ω_вих|ω_out", unit.RadPerS, "кутова швидкість на виході", "output angular speed").Within(0.005, 315)
	lowBeltSpeed  = terms.Input("V_low", "V_н|V_low", unit.MPerS, "нижча швидкість руху", "low travel speed").Within(0.005, 30)
	lowOutSpeed   = terms.Input("n_low", "n_вих.н|n_low", unit.RPM, "нижча частота обертання", "low output speed").Within(0.05, 3000)

	speedTolerance = terms.Input("speed_tolerance", "[Δn]", unit.Percent, "допустиме відхилення швидкості", "allowed speed deviation").Within(1, 10).Or(4)
)

// The life and the load diagram.
var (
	life       = terms.Input("L_h", "L_h", unit.Hour, "ресурс привода", "service life").Within(10, 500000).Or(20000)
	years      = terms.Input("years", "L_р|L_y", unit.Year, "строк служби", "number of years").Within(0.1, 50)
	shifts     = terms.Input("shifts", "z_зм|z_sh", unit.None, "кількість змін на добу", "number of shifts a day").Within(1, 3).Or(2)
	days       = terms.Input("days", "D_р|D_y", unit.None, "кількість робочих днів на рік", "number of working days a year").Within(1, 366).Count()
	shiftHours = terms.Input("shift_hours", "t_зм|t_sh", unit.Hour, "тривалість зміни", "length of a shift").Within(1, 24)
	yearUse    = terms.Input("K_year", "K_річ|K_year", unit.None, "коефіцієнт річного використання", "yearly use factor").Within(0.01, 1).Or(1)
	dayUse     = terms.Input("K_day", "K_доб|K_day", unit.Share, "коефіцієнт добового використання", "daily use factor").Within(0.01, 1).
			Hinted("Частка доби: 8 год — це 0,33.", "A share of the day: 8 h is 0.33.")
	dayHours  = terms.Result("hours_day", "t_доб|t_day", unit.Hour, "тривалість роботи за добу", "working hours a day")
	dayShifts = terms.Result(shifts.ID, shifts.Symbol, unit.None, "кількість змін на добу", "number of shifts a day")

	shocks = terms.Choice("shocks", "характер навантаження", "kind of load", sheet.Designations(catalogs.LoadKinds, "shocks")).Maybe().
		Hinted("Визначає коефіцієнти паса, ланцюга, підшипників, муфт і шпонок. Якщо не задано, беруться звичайні значення.", "Sets the factors of belts, chains, bearings, couplings and keys. If left out, the usual ones are taken.")

	reversing = terms.Flag("reversing", "реверсивний привід", "reversing drive").OrValue(sheet.Flag(false)).
			Hinted("Зубці реверсивного привода згинаються в обидва боки, тому допустимі напруження менші.", "A reversing drive's teeth are bent both ways, so less stress is allowed.")
	shortOverload = terms.Input("K_peak", "K_пер|K_peak", unit.None, "коефіцієнт пікового моменту", "short overload factor").Within(1, 4).Maybe().
			Hinted("Короткочасне перевантаження: найбільший момент, поділений на номінальний. Якщо не задано, береться за двигуном.", "The highest torque over the nominal. If left out, it is the motor's.")

	loadColumns = new(sheet.Terms)
	loadSteps   = terms.Grid("load_steps", "графік навантаження", "load diagram", 8,
		loadColumns.Input("torque", "k", unit.None, "частка моменту", "torque share").Within(0, 3),
		loadColumns.Input("time", "τ", unit.ShareOrTime, "час", "time").UpTo(2e9),
	).Maybe().Hinted("Час задайте частками, сума яких дорівнює 1, або тривалостями: 20 і 60. Без графіка весь час діє номінальний момент.", "Give times as shares that sum to 1, or as durations: 20 and 60. With no diagram the nominal torque acts all the time.")
	contactDuty = terms.Result("mu_H", "μ_H", unit.None, "коефіцієнт режиму за контактними напруженнями", "duty factor for contact")
	bendingDuty = terms.Result("mu_F", "μ_F", unit.None, "коефіцієнт режиму за напруженнями згину", "duty factor for bending")
	bearingDuty = terms.Result("K_E", "K_E", unit.None, "коефіцієнт еквівалентності для підшипників", "equivalence factor for bearings")
	powerDuty   = terms.Result("K_eq", "K_екв|K_eq", unit.None, "коефіцієнт еквівалентної потужності", "equivalent power factor")

	loadStepTerms = new(sheet.Terms)
	torqueShare   = loadStepTerms.Result("torque", "k", unit.None, "частка моменту", "torque share")
	timeShare     = loadStepTerms.Result("time", "τ", unit.None, "частка часу", "time share")
)

// The motor.
var (
	motorSeries = terms.Choice("motor_series", "серія двигуна", "motor series",
		sheet.Options(sheet.Opt("4A", "4А", "4A"), sheet.Opt("AIR", "АИР", "AIR"))).OrValue(sheet.Text("4A"))
	syncSpeed = terms.Input("n_sync", "n_с|n_s", unit.RPM, "синхронна частота", "synchronous speed").OneOf(syncSpeeds[:]...).Maybe().
			Hinted("Якщо не задано, порівнюються всі чотири.", "If left out, all four are compared.")
	maxLoad = terms.Input("max_load", "[k]_з|[k]_L", unit.Percent, "допустиме завантаження", "allowed motor load").Within(30, 150).Or(112).
		Hinted("100 %, якщо керівник не дозволяє перевантажувати двигун.", "100 % if your supervisor allows no overload.")
	torqueBasis = terms.Choice("torque_basis", "розрахункова потужність", "design power",
		sheet.Options(sheet.Opt(basisRequired, "та, якої потребує машина", "what the machine needs"), sheet.Opt("rated", "номінальна потужність двигуна", "the motor's rated power"),
			sheet.Opt(basisMotor, "задано двигун, а не навантаження", "a motor is given, and no load"))).OrValue(sheet.Text(basisRequired)).
		Hinted("За якою потужністю двигуна визначати моменти на валах.", "The motor power that the shaft torques come from.")
	motorBasis = terms.Choice("motor_basis", "вибір двигуна", "choice of the motor", sheet.Options(
		sheet.Opt("peak", "за повним навантаженням", "by the full load"), sheet.Opt(basisEquivalent, "за еквівалентною потужністю", "by the equivalent power"))).OrValue(sheet.Text("peak")).
		Hinted("Еквівалентну потужність визначають за графіком навантаження.", "The equivalent power comes from the load diagram.")

	bearingEfficiency = terms.Input("eta_bearing", "η_п|η_b", unit.None, "ККД пари підшипників", "efficiency of a pair of bearings").Within(0.5, 1)
	totalEfficiency   = terms.Result("eta", "η", unit.None, "загальний ККД привода", "overall efficiency")
	neededPower       = terms.Result("P_req", "P_потр|P_req", unit.KW, "потрібна потужність двигуна", "required motor power")
	equivalentPower   = terms.Result("P_eq", "P_екв|P_eq", unit.KW, "еквівалентна потужність двигуна", "equivalent motor power")
	motorPower        = terms.Input("P_motor", "P_дв|P_m", unit.KW, "номінальна потужність двигуна", "rated motor power").Within(0.01, 1000)
	motorLoad         = terms.Result("load", "k_з|k_L", unit.Percent, "завантаження двигуна", "motor load")
	motorName         = terms.Choice("motor", "електродвигун", "motor", motorOptions).OpenEnded()
	motorSpeed        = terms.Input("n_motor", "n_дв|n_m", unit.RPM, "номінальна частота обертання двигуна", "rated motor speed").Within(100, 6000)
	motorShaft        = terms.Input("d_motor", "d_дв|d_m", unit.MM, "діаметр вала двигуна", "motor shaft diameter").Within(5, 200)
	loadCheck         = terms.Condition("motor_load", "допустиме завантаження двигуна", "motor load",
		lang.T("Візьміть потужніший двигун.", "Take a more powerful motor."))
)

// Starting the motor.
var (
	startDemand = terms.Input("K_start", "K_пуск|K_start", unit.None, "коефіцієнт пуску", "starting load factor").Within(0.1, 4).Maybe().
			Hinted("Момент машини під час пуску, поділений на робочий. Якщо задано, двигун добирається і за пуском.", "The machine's starting torque over its running torque. If given, the motor is chosen to start it.")
	startRatio  = terms.Input("k_start", "λ_п|λ_s", unit.None, "кратність пускового моменту двигуна", "motor's starting torque ratio").Within(0.5, 5)
	stallRatio  = terms.Input("k_max", "λ_max", unit.None, "кратність найбільшого моменту двигуна", "motor's largest torque ratio").Within(1, 5)
	voltage     = terms.Input("K_voltage", "K_U", unit.None, "частка номінальної напруги", "share of the rated voltage").Within(0.7, 1).FromMemory()
	ratedTorque = terms.Result("T_rated", "T_ном|T_rated", unit.NM, "номінальний момент двигуна", "rated motor torque")
	startTorque = terms.Result("T_start", "T_пуск|T_start", unit.NM, "пусковий момент двигуна", "motor's starting torque")
	startNeeded = terms.Result("T_start_req", "T_пуск.потр|T_start.req", unit.NM, "момент, потрібний для пуску", "torque needed to start")
	startCheck  = terms.Condition("motor_start", "пуск двигуна під навантаженням", "starting under load",
		lang.T("Візьміть потужніший двигун або запускайте машину без навантаження. Якщо задати $K_пуск$, автоматичний вибір двигуна врахує пуск.",
			"Take a stronger motor, or start the machine unloaded. With $K_start$ given, the automatic choice of the motor allows for starting.")).FromMemory()
	stallCheck = terms.Condition("motor_peak", "робота двигуна на найважчій ділянці графіка", "motor's torque in the heaviest step",
		lang.T("Двигун зупиниться на цій ділянці. Візьміть потужніший.", "The motor would stall in that step. Take a stronger one."))
)

// The motor's load again, with the efficiency of the worms as designed.
var (
	ownEfficiency = terms.Result("eta_actual", "η_ф|η_a", unit.None, "уточнений загальний ККД привода", "refined overall efficiency")
	ownPower      = terms.Result("P_req_actual", "P_потр.ф|P_req.a", unit.KW, "уточнена потрібна потужність двигуна", "refined required motor power")
	ownLoad       = terms.Result("load_actual", "k_з.ф|k_L.a", unit.Percent, "уточнене завантаження двигуна", "refined motor load")
	ownLoadCheck  = terms.Condition("motor_load_actual", "допустиме завантаження двигуна за уточненим ККД", "motor load at the refined efficiency",
		lang.T("Візьміть потужніший двигун або поверніть автоматичний вибір двигуна та його потужності. ККД передачі підвищують більша кількість заходів черв’яка й менший коефіцієнт $q$.",
			"Take a stronger motor, or release the pinned motor and its power. More starts and a smaller $q$ raise the gear's efficiency."))
)

// The ratios.
var (
	totalRatio   = terms.Result("u_total", "u_заг|u_tot", unit.None, "загальне передатне число", "total ratio")
	openGuess    = terms.Input("u_flex_0", "u_п0|u_f0", unit.None, "попереднє передатне число передач поза редуктором", "first guess of the ratio outside the reducer").Within(1, 20000)
	reducerGuess = terms.Result("u_reducer_0", "u_р0|u_r0", unit.None, "попереднє передатне число редуктора", "first guess of the reducer's ratio")
	reducerRatio = terms.Result("u_reducer", "u_р|u_r", unit.None, "передатне число редуктора", "reducer's ratio")
	speedMiss    = terms.Result("dn", "Δn", unit.Percent, "відхилення частоти обертання на виході", "output speed deviation").OrZero()
	lowSpeedMiss = terms.Result("dn_low", "Δn_н|Δn_low", unit.Percent, "відхилення нижчої частоти обертання", "low output speed deviation").OrZero()

	changeRatios  = lang.T("Змініть передатні числа або схему привода.", "Change the ratios or the layout.")
	outOfUsual    = lang.T("Таке передатне число допустиме, але передача вийде невигідною за розмірами. Краще взяти інший двигун або іншу схему.", "The ratio is allowed, but the proportions will be poor. Another motor or layout would be better.")
	reducerLimit  = terms.Condition("reducer_limit", "допустиме передатне число редуктора", "reducer's ratio within its limits", changeRatios)
	reducerUsual  = terms.Condition("reducer_recommended", "рекомендоване передатне число редуктора", "reducer's ratio as recommended", outOfUsual)
	speedCheck    = terms.Condition("output_speed", "точність частоти обертання на виході", "output speed", changeRatios)
	lowSpeedCheck = terms.Condition("output_speed_low", "точність нижчої частоти обертання", "low output speed", changeRatios)
)

var wholeReducer = ratioQuantities{ratio: reducerRatio, limit: reducerLimit, usual: reducerUsual}

// lowOffSeries is 1 where a gearbox's low gear leaves the standard series. It has no line.
var lowOffSeries = &sheet.Quantity{ID: "low_off_series"}

// What stands under stage<i>. A coupling's ratio is not a pick.
var (
	stageTerms, couplingTerms, gearboxTerms = new(sheet.Terms), new(sheet.Terms), new(sheet.Terms)

	stageRatio      = stageTerms.Input("u", "u", unit.None, "передатне число", "ratio").Within(1, 100)
	stageEfficiency = stageTerms.Input("efficiency", "η", unit.None, "ККД", "efficiency").Within(0.2, 1)
	stageLimit      = stageTerms.Condition("u_limit", "допустиме передатне число", "allowed ratio", changeRatios)
	stageUsual      = stageTerms.Condition("u_recommended", "рекомендоване передатне число", "recommended ratio", outOfUsual)

	couplingRatio = couplingTerms.Result("u", "u", unit.None, "передатне число", "ratio")

	lowRatio = gearboxTerms.Input("u_low", "u_н|u_L", unit.None, "передатне число нижчої передачі", "low gear ratio").Within(1, 100)
	lowLimit = gearboxTerms.Condition("u_low_limit", "допустиме передатне число нижчої передачі", "allowed low gear ratio", changeRatios)
	lowUsual = gearboxTerms.Condition("u_low_recommended", "рекомендоване передатне число нижчої передачі", "recommended low gear ratio", outOfUsual)
)

// A coupling and a gearbox share ids with the other stages.
func init() {
	couplingTerms.Input(stageEfficiency.ID, stageEfficiency.Symbol, unit.None, "ККД муфти", "efficiency of the coupling").Within(stageEfficiency.Min, stageEfficiency.Max)
	gearboxTerms.Including(stageTerms)
	terms.Including(prefer.Terms)
}

// shaftQuantities is what stands under shaft<i>. for one gear.
type shaftQuantities struct{ power, speed, omega, torque *sheet.Quantity }

// gear is the quantities of one of a drive's speeds. Formulas know its shafts by names that end in the suffix.
type gear struct {
	shaftQuantities
	miss, check *sheet.Quantity
	suffix      string
}

var (
	shaftTerms = new(sheet.Terms)
	highGear   = gear{shaftQuantities{
		shaftTerms.Result("P", "P", unit.KW, "потужність", "power"),
		shaftTerms.Result("n", "n", unit.RPM, "частота обертання", "speed"),
		shaftTerms.Result("omega", "ω", unit.RadPerS, "кутова швидкість", "angular speed"),
		shaftTerms.Result("T", "T", unit.NM, "обертальний момент", "torque"),
	}, speedMiss, speedCheck, ""}
	lowGear = gear{shaftQuantities{
		shaftTerms.Result("low.P", "P_н|P_L", unit.KW, "потужність нижчої передачі", "low gear power"),
		shaftTerms.Result("low.n", "n_н|n_L", unit.RPM, "частота обертання нижчої передачі", "low gear speed"),
		shaftTerms.Result("low.omega", "ω_н|ω_L", unit.RadPerS, "кутова швидкість нижчої передачі", "low gear angular speed"),
		shaftTerms.Result("low.T", "T_н|T_L", unit.NM, "обертальний момент нижчої передачі", "low gear torque"),
	}, lowSpeedMiss, lowSpeedCheck, "_low"}
)

// customMotor is the value of motor when no catalogue has its power and speed.
const customMotor = "custom"

var motorOptions = sync.OnceValue(func() []sheet.Option {
	var options []sheet.Option
	for _, series := range motorSeries.Options() {
		for _, speed := range syncSpeeds {
			group := lang.Join(", ", series.Label, unit.RPM.Amount(speed))
			for _, m := range motorLines()[motorLine{series.ID, speed}] {
				options = append(options, sheet.Option{ID: m.ID, Label: m.Label(), Group: group, Aliases: m.Spellings()})
			}
		}
	}
	return append(options, sheet.Opt(customMotor, "поза каталогом", "not in the catalogue"))
})

// motorLine is the motors of one series and synchronous speed, in rising power.
type motorLine struct {
	series string
	sync   float64
}

var motorLines = sync.OnceValue(func() map[motorLine][]*catalogs.Motor {
	lines := map[motorLine][]*catalogs.Motor{}
	for _, m := range catalogs.Motors() {
		line := motorLine{m.Series, m.Sync}
		lines[line] = append(lines[line], m)
	}
	return lines
})
