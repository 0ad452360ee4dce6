package worm

import (
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the worm gear's vocabulary.
var Terms = &sheet.Terms{}

func init() { Terms.Including(prefer.Terms); Terms.Including(stage.ReversingTerms) }

// The givens.
var (
	power    = Terms.Input("P1", "P_1", unit.KW, "потужність на валу черв’яка", "power on the worm").Within(0.02, 100)
	omega    = Terms.Input("omega1", "ω_1", unit.RadPerS, "кутова швидкість черв’яка", "angular speed of the worm").Within(0.5, 400).AlsoIn(unit.RPM)
	ratio    = Terms.Input("u", "u", unit.None, "передатне число", "ratio").Within(8, 80)
	loadKind = Terms.Choice("duty", "характер навантаження", "kind of load",
		sheet.Options(sheet.Opt("variable", "змінне", "variable"), sheet.Opt("constant", "стале", "constant"))).OrValue(sheet.Text("variable"))
	years      = Terms.Input("years", "L_р|L_y", unit.Year, "строк служби", "number of years").Within(0.1, 50).Or(5)
	shifts     = Terms.Input("shifts", "z_зм|z_sh", unit.None, "кількість змін на добу", "number of shifts a day").Within(1, 3).Or(2)
	days       = Terms.Input("days", "D_р|D_y", unit.None, "кількість робочих днів на рік", "number of working days a year").Within(1, 366).Count()
	shiftHours = Terms.Input("shift_hours", "t_зм|t_sh", unit.Hour, "тривалість зміни", "length of a shift").Within(1, 24)
	life       = Terms.Input("L_h", "L_h", unit.Hour, "ресурс передачі", "service life").Within(10, 500000)
)

// Teeth and materials.
var (
	starts  = Terms.Input("z1", "z_1", unit.None, "число заходів черв’яка", "number of worm starts").OneOf(1, 2, 4)
	teeth   = Terms.Input("z2", "z_2", unit.None, "число зубців колеса", "number of wheel teeth").Within(8, 400).Count()
	factor  = Terms.Input("q", "q", unit.None, "коефіцієнт діаметра черв’яка", "diameter factor").Within(5, 30)
	actual  = Terms.Result("u_actual", "u_ф|u_act", unit.None, "фактичне передатне число", "actual ratio")
	vLow    = Terms.Result("v_est_min", "v′_s min", unit.MPerS, "найменша очікувана швидкість ковзання", "low estimate of the sliding speed")
	vHigh   = Terms.Result("v_est_max", "v′_s max", unit.MPerS, "найбільша очікувана швидкість ковзання", "high estimate of the sliding speed")
	vDesign = Terms.Result("v_design", "v′_s", unit.MPerS, "розрахункова швидкість ковзання", "design sliding speed")

	rimChoice   = Terms.Choice("wheel_material", "матеріал вінця колеса", "material of the wheel's rim", rimOptions)
	steelChoice = Terms.Choice("worm_steel", "матеріал черв’яка", "material of the worm", steelOptions)
	ultimate    = Terms.Input("sigma_b", "σ_в|σ_b", unit.MPa, "границя міцності матеріалу вінця", "ultimate strength of the rim").Within(50, 1500)
	yield       = Terms.Input("sigma_y", "σ_т|σ_y", unit.MPa, "границя текучості матеріалу вінця", "yield strength of the rim").Within(30, 1200)
	wear        = Terms.Input("C_v", "C_v", unit.None, "коефіцієнт зношування", "wear factor").Within(0.3, 2)
	contactDuty = Terms.Input("mu_H", "μ_H", unit.None, "коефіцієнт режиму за контактними напруженнями", "duty factor for contact").UpTo(30)
	cycles      = Terms.Result("N_HE", "N_HE", unit.None, "еквівалентне число циклів навантаження зубців колеса", "equivalent number of the wheel's load cycles")
	lifeFactor  = Terms.Input("K_HL", "K_HL", unit.None, "коефіцієнт довговічності", "life factor").Within(0.5, 1.5).FromMemory()
	allowedH    = Terms.Input("sigma_HP", "[σ]_H", unit.MPa, "допустиме контактне напруження", "allowed contact stress").Within(1, 1000)
	allowedF    = Terms.Input("sigma_FP", "[σ]_F", unit.MPa, "допустиме напруження згину", "allowed bending stress").Within(5, 500)
)

// The main sizes.
var (
	etaGuess    = Terms.Input("eta_0", "η′", unit.None, "попереднє значення ККД", "first guess of the efficiency").Within(0.2, 1)
	torqueGuess = Terms.Result("T2_0", "T′_2", unit.NM, "попереднє значення моменту на колесі", "first guess of the wheel's torque")
	stiffness   = Terms.Input("theta", "θ", unit.None, "коефіцієнт деформації черв’яка", "deflection factor of the worm").Within(10, 1000)
	initialLoad = Terms.Input("K_beta0", "K_β0", unit.None, "початковий коефіцієнт концентрації навантаження", "initial load concentration factor").Within(1, 10).FromMemory()
	loadFactor  = Terms.Result("K_beta", "K_β", unit.None, "коефіцієнт концентрації навантаження", "load concentration factor")
	needed      = Terms.Result("a_w_req", "a′_w", unit.MM, "потрібна міжосьова відстань", "centre distance needed")
	distance    = Terms.Input("a_w", "a_w", unit.MM, "міжосьова відстань", "centre distance").Within(20, 1500).
			UnlikeGuide("У методичних вказівках у стандартному ряді пропущено 250 мм.", "The guide's standard series omits 250 mm.")
	exactModule = Terms.Result("m_calc", "m′", unit.MM, "розрахунковий модуль", "calculated module")
	module      = Terms.Input("m", "m", unit.MM, "модуль зачеплення", "module").Within(0.05, 50)
	shift       = Terms.Result("x", "x", unit.None, "коефіцієнт зміщення", "profile shift").Signed()
)

// The geometry.
var (
	wormPitch     = Terms.Result("d1", "d_1", unit.MM, "ділильний діаметр черв’яка", "pitch diameter of the worm").Precise(5)
	wheelPitch    = Terms.Result("d2", "d_2", unit.MM, "ділильний діаметр колеса", "pitch diameter of the wheel").Precise(5)
	wormOperating = Terms.Result("d_w1", "d_w1", unit.MM, "початковий діаметр черв’яка", "operating diameter of the worm").Precise(5).
			UnlikeGuide("У методичних вказівках надруковано ($q$ − 2$x$)·$m$. Правильно зі знаком «плюс»: лише тоді ($d_w1$ + $d_2$)/2 = $a_w$.",
			"The guide prints ($q$ − 2$x$)·$m$. The sign is plus: only then is ($d_w1$ + $d_2$)/2 = $a_w$.")
	lead          = Terms.Result("gamma", "γ", unit.Degree, "ділильний кут підйому витка", "lead angle").ToSeconds()
	operatingLead = Terms.Result("gamma_w", "γ_w", unit.Degree, "початковий кут підйому витка", "operating lead angle").ToSeconds()
	wormTip       = Terms.Result("d_a1", "d_a1", unit.MM, "діаметр вершин витків черв’яка", "tip diameter of the worm").Precise(5)
	wormRoot      = Terms.Result("d_f1", "d_f1", unit.MM, "діаметр западин черв’яка", "root diameter of the worm").Precise(5)
	wheelTip      = Terms.Result("d_a2", "d_a2", unit.MM, "діаметр вершин зубців колеса", "throat diameter of the wheel").Precise(5)
	wheelRoot     = Terms.Result("d_f2", "d_f2", unit.MM, "діаметр западин колеса", "root diameter of the wheel").Precise(5)
	wheelRim      = Terms.Result("d_aM2", "d_aM2", unit.MM, "найбільший діаметр колеса", "largest diameter of the wheel").Precise(5)
	widest        = Terms.Result("b2_max", "b_2 max", unit.MM, "найбільша ширина вінця", "greatest width of the rim").
			UnlikeGuide("У методичних вказівках це найменша ширина; насправді вінець не може бути ширшим.", "The guide gives this as the least width; it is the greatest.")
	width    = Terms.Input("b2", "b_2", unit.MM, "ширина вінця колеса", "width of the rim").Within(0.5, 1000)
	shortest = Terms.Input("b1_min", "b_1 min", unit.MM, "найменша довжина нарізаної частини черв’яка", "least threaded length").Within(0.5, 2500).Precise(7)
	runOut   = Terms.Input("b1_runout", "Δb_1", unit.MM, "запас довжини на вихід інструмента", "allowance for the tool's run-out").Within(0, 100)
	length   = Terms.Input("b1", "b_1", unit.MM, "довжина нарізаної частини черв’яка", "threaded length of the worm").Within(0.5, 2500).Precise(5)
	wrap     = Terms.Result("delta", "δ", unit.Degree, "половина кута обхвату черв’яка", "half angle of wrap")
)

// Speeds, efficiency and forces.
var (
	pitchSpeed = Terms.Result("v1", "v_1", unit.MPerS, "колова швидкість черв’яка", "pitch speed of the worm")
	position   = Terms.Choice("worm_position", "розташування черв’яка", "position of the worm", sheet.Options(
		sheet.Opt("below", "під колесом", "below the wheel"), sheet.Opt("above", "над колесом", "above the wheel"), sheet.Opt("beside", "збоку від колеса", "beside the wheel")))
	sliding     = Terms.Result("v_s", "v_s", unit.MPerS, "швидкість ковзання", "sliding speed")
	grade       = Terms.Input("grade", "", unit.None, "ступінь точності", "accuracy grade").Within(5, 10).Count()
	friction    = Terms.Input("rho", "ρ", unit.Degree, "кут тертя", "friction angle").Within(0.1, 20)
	selfLocking = reported(Terms.Flag("self_locking", "самогальмування", "self-locking"))
	etaMesh     = Terms.Result("eta_mesh", "η_з|η_m", unit.None, "ККД зачеплення", "efficiency of the mesh")
	eta         = Terms.Result("eta", "η", unit.None, "ККД передачі з урахуванням втрат у підшипниках і на перемішування оливи", "efficiency with bearings and churning")
	torque      = Terms.Result("T2", "T_2", unit.NM, "обертальний момент на колесі", "torque on the wheel")
	wheelForce  = Terms.Result("F_t2", "F_t2", unit.N, "колова сила на колесі (осьова на черв’яку)", "tangential force on the wheel (axial on the worm)")
	wormForce   = Terms.Result("F_t1", "F_t1", unit.N, "колова сила на черв’яку (осьова на колесі)", "tangential force on the worm (axial on the wheel)")
	radial      = Terms.Result("F_r", "F_r", unit.N, "радіальна сила", "radial force")
)

// Strength.
var (
	stressH      = Terms.Result("sigma_H", "σ_H", unit.MPa, "контактне напруження", "contact stress")
	virtualTeeth = Terms.Result("z_v2", "z_v2", unit.None, "еквівалентне число зубців колеса", "equivalent number of teeth")
	form         = Terms.Input("Y_F", "Y_F", unit.None, "коефіцієнт форми зуба", "form factor").Within(0.5, 5)
	stressF      = Terms.Result("sigma_F", "σ_F", unit.MPa, "напруження згину", "bending stress")
	peak         = Terms.Input("K_peak", "K_пер|K_peak", unit.None, "коефіцієнт короткочасного перевантаження", "peak load factor").Within(1, 10)
	peakH        = Terms.Result("sigma_H_max", "σ_H max", unit.MPa, "пікове контактне напруження", "peak contact stress")
	peakF        = Terms.Result("sigma_F_max", "σ_F max", unit.MPa, "пікове напруження згину", "peak bending stress")
	limitH       = Terms.Input("sigma_HP_max", "[σ]_H max", unit.MPa, "граничне контактне напруження", "allowed peak contact stress").Within(20, 5000)
	limitF       = Terms.Input("sigma_FP_max", "[σ]_F max", unit.MPa, "граничне напруження згину", "allowed peak bending stress").Within(10, 2000)
)

// The heat balance.
var (
	cooling = Terms.Choice("cooling", "охолодження корпусу", "way of cooling", sheet.Options(
		sheet.Opt(natural, "природне", "natural"), sheet.Opt(fan, "вентилятором", "a fan"), sheet.Opt(coil, "вентилятором і змійовиком", "a fan and a coil")))
	transfer    = Terms.Input("K_t", "K_т|K_t", unit.HeatTransfer, "коефіцієнт тепловіддачі", "heat transfer coefficient").Within(3, 300)
	allowedRise = Terms.Input("dT_allowed", "[Δt]", unit.Kelvin, "допустимий перегрів оливи", "allowed rise of the oil's temperature").Within(10, 120).
			UnlikeGuide("У методичних вказівках 313…333 К, але до різниці температур 273 не додають: це 40…60 К.", "The guide has 313…333 K, but a difference takes no 273: it is 40…60 K.")
	areaNeeded = Terms.Result("A_req", "A_потр|A_req", unit.M2, "потрібна площа поверхні охолодження", "cooling area needed")
	housing    = Terms.Input("A_housing", "A_к|A_h", unit.M2, "площа поверхні корпусу без днища", "area of the housing without its base").Within(0.005, 50).FromMemory().
			Hinted("Після компонування редуктора задайте виміряну площу.", "Once the reducer is laid out, enter the measured area.")
	baseShare = Terms.Input("psi_base", "ψ", unit.None, "частка тепла, що відводиться через днище", "share of the heat lost through the base").Within(0, 0.5)
	ribs      = Terms.Input("A_ribs", "A_р|A_r", unit.M2, "площа поверхні ребер", "area of the ribs").Within(0, 50)
	coilPower = Terms.Input("P_coil", "P_охол|P_coil", unit.KW, "теплова потужність, яку відводить змійовик", "heat that the coil removes").Within(0, 100)
	rise      = Terms.Result("dT", "Δt", unit.Kelvin, "перегрів оливи відносно повітря", "rise of the oil's temperature above the air").OrZero().
			UnlikeGuide("У методичних вказівках умову обернено: додаткове охолодження потрібне, коли перегрів більший за допустимий, а не менший.",
			"The guide has the condition reversed: more cooling is needed when the rise is above the limit, not below.")
)

func reported(q *sheet.Quantity) *sheet.Quantity {
	q.Settable = false
	return q
}

var (
	strongerMesh = lang.T("Збільште міжосьову відстань або візьміть міцніший матеріал вінця.", "Increase the centre distance, or take a stronger rim.")
	strongerRoot = lang.T("Збільште модуль чи ширину вінця або візьміть міцніший матеріал вінця.", "Increase the module or the rim's width, or take a stronger rim.")
	otherTeeth   = lang.T("Змініть $q$, або $z_2$ на 1…2 зубці, або узгодьте модуль із міжосьовою відстанню.", "Change $q$, or $z_2$ by 1 or 2, or match the module to the centre distance.")
)

// The conditions.
var (
	contactCheck     = Terms.Condition("contact", "контактна міцність", "contact strength", strongerMesh)
	bendingCheck     = Terms.Condition("bending", "міцність зубців на згин", "bending strength", strongerRoot)
	peakContactCheck = Terms.Condition("peak_contact", "контактна міцність під час перевантаження", "contact strength at peak load", strongerMesh)
	peakBendingCheck = Terms.Condition("peak_bending", "міцність на згин під час перевантаження", "bending strength at peak load", strongerRoot)
	shiftCheck       = Terms.Condition("shift", "допустиме зміщення", "limit of the profile shift", otherTeeth)
	smallShift       = Terms.Condition("small_shift", "рекомендоване зміщення", "recommended profile shift", otherTeeth)
	teethCheck       = Terms.Condition("teeth", "відсутність підрізання зубців", "freedom from undercut",
		lang.T("Збільште число заходів черв’яка або передатне число, щоб колесо мало щонайменше 28 зубців.", "Take more starts or a higher ratio, so that the wheel has at least 28 teeth."))
	ratioCheck = Terms.Condition("ratio", "відхилення передатного числа", "deviation of the ratio",
		lang.T("Візьміть число зубців колеса, ближче до $u$·$z_1$.", "Take a number of teeth nearer to $u$·$z_1$."))
	heatCheck = Terms.Condition("heat", "тепловий режим", "heat balance",
		lang.T("Збільште площу ребер; якщо цього замало, потрібен вентилятор, а далі — змійовик з водою в оливній ванні.", "Add ribs; if they are not enough, a fan, and then a water coil in the oil bath."))
	rimSpeed = Terms.Condition("rim_speed", "придатність матеріалу вінця за швидкістю", "fitness of the rim for its speed",
		lang.T("За такої швидкості ковзання можливе заїдання: чавун застосовують до 2 м/с, безолов’яну бронзу — до 5 м/с, далі — олов’яну.", "The mesh may seize: cast iron serves to 2 m/s, tin-free bronze to 5 m/s, and tin bronze above."))
	slidingCheck = Terms.Condition("sliding_speed", "рекомендована швидкість ковзання", "recommended sliding speed",
		lang.T("За швидкості ковзання понад 10 м/с зростають знос і небезпека заїдання. Зменште $q$ або швидкість черв’яка: візьміть тихохідніший двигун чи поставте перед редуктором пасову передачу.",
			"Above 10 m/s of sliding, wear and the risk of seizure grow. Lower $q$ or the worm's speed: take a slower motor, or put a belt before the reducer."))
	rimLife = Terms.Condition("rim_life", "контактна витривалість вінця протягом ресурсу", "contact endurance of the rim over its life",
		lang.T("Вінець може почати викришуватися раніше, ніж мине ресурс. Збільште міжосьову відстань або оберіть звичні правила вибору, які враховують ресурс.",
			"The rim may start to pit before its life is over. Increase the centre distance, or take the usual rules of choice, which allow for the life."))
	rimWidth = Terms.Condition("rim_width", "рекомендована ширина вінця", "recommended width of the rim",
		lang.T("Зменште ширину вінця: його краї не працюють.", "Narrow the rim: its edges carry no load."))
	threadLength = Terms.Condition("thread_length", "достатня довжина нарізки", "sufficient threaded length",
		lang.T("Збільште довжину нарізаної частини черв’яка.", "Lengthen the worm's thread."))
)
