package liner

import (
	"pryvid/calc/internal/engine/sizing"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of the cylinder liner, apart from the engine's givens.
var Terms = new(sheet.Terms)

// Mount is a given of the liner by itself, and a pick in a whole engine.
var Mount = Terms.Choice("mount", "гільза за способом опирання", "mounting of the liner",
	sheet.Options(sheet.Opt("supported", "несуча", "supported"), sheet.Opt("suspended", "підвісна", "suspended"))).OrValue(sheet.Text("supported"))

// The design.
var (
	cooling  = Terms.Choice("cooling", "гільза за способом охолодження", "kind of liner", sheet.Options(sheet.Opt("wet", "мокра", "wet"), sheet.Opt("dry", "суха", "dry")))
	material = sizing.DeclareMaterial(Terms, "metal", "матеріал гільзи", "material of the liner",
		sizing.Family{Option: sheet.Opt("iron", "чавун", "cast iron"), Grades: "СЧ32-52 СЧ28-48"},
		sizing.Family{Option: sheet.Opt("steel", "сталь", "steel"), Grades: "38ХМЮА 45Х 35ХНЮА"})
	gasket = Terms.Choice("gasket", "матеріал прокладки", "material of the gasket", sheet.Options(sheet.Opt("copper", "мідь", "copper"), sheet.Opt("iron", "чавун", "cast iron")))
)

// The sizes.
var (
	belt            = sizing.Declare(Terms, "D1", "D_1", "діаметр центрувального пояса", "centring belt diameter")
	flange          = sizing.Declare(Terms, "D2", "D_2", "діаметр опорного бурта", "flange diameter")
	length          = sizing.Declare(Terms, "L", "L", "довжина гільзи", "liner length")
	wall            = sizing.Declare(Terms, "wall", "δ", "товщина стінки", "wall thickness")
	flangeHeight    = sizing.Declare(Terms, "h_flange", "h_ф|h_f", "висота фланця", "flange height")
	flangeThickness = sizing.Declare(Terms, "b_flange", "b_ф|b_f", "товщина фланця", "flange thickness")
	gap             = Terms.Input("gap", "h_з|h_g", unit.MM, "зазор до блока чи сорочки", "gap to the block or jacket").Within(1, 60)
	groove          = sizing.Declare(Terms, "D_groove", "D_f|D_g", "середній діаметр канавки", "mean groove diameter")
	grooveWidth     = Terms.Input("b_groove", "b", unit.MM, "ширина канавки", "groove width").Within(2, 80)
	grooveDepth     = sizing.Declare(Terms, "a_groove", "a", "глибина канавки", "groove depth")
)

// The flange of a supported liner.
var (
	preloadFactor   = Terms.Input("k_preload", "k", unit.None, "коефіцієнт затягування шпильок", "preload factor").Within(1, 3)
	section         = Terms.Input("h", "h", unit.MM, "довжина небезпечного перерізу", "length of the dangerous section").Within(3, 400)
	arm             = Terms.Input("arm", "t", unit.MM, "плече згинального моменту", "bending arm").Within(1, 150)
	centre          = Terms.Input("D_m", "D_m", unit.MM, "діаметр центра ваги небезпечного перерізу", "diameter at the section's centre").Within(50, 1500)
	slope           = Terms.Input("alpha", "α", unit.Degree, "кут нахилу небезпечного перерізу", "slope of the section").Within(0, 80)
	preload         = Terms.Result("P_d", "P_д|P_d", unit.KN, "сила затягування шпильок", "preload of the studs")
	normalForce     = Terms.Result("P_n", "P_н|P_n", unit.KN, "нормальна до перерізу складова сили", "force normal to the section").OrZero()
	shearForce      = Terms.Result("P_t", "P_т|P_t", unit.KN, "дотична складова сили", "force along the section")
	bending         = Terms.Result("sigma_bend", "σ_зг|σ_b", unit.MPa, "напруження згину", "bending stress")
	tension         = Terms.Result("sigma_tension", "σ_р|σ_t", unit.MPa, "напруження розтягу", "tensile stress").OrZero()
	shear           = Terms.Result("tau", "τ", unit.MPa, "напруження зрізу", "shear stress")
	combined        = Terms.Result("sigma", "σ_Σ", unit.MPa, "розрахункове напруження в небезпечному перерізі", "combined stress in the section")
	allowedCombined = Terms.Input("section_allowed", "[σ]_Σ", unit.MPa, "допустиме напруження в небезпечному перерізі", "allowed stress in the section").Within(10, 600)
	seatStress      = Terms.Result("sigma_seat", "σ_ст|σ_s", unit.MPa, "напруження стиску на опорній поверхні бурта", "stress under the flange")
	allowedSeat     = Terms.Input("seat_allowed", "[σ]_ст|[σ]_s", unit.MPa, "допустиме напруження стиску", "allowed stress under the flange").Within(10, 600)
	grooveStress    = Terms.Result("sigma_groove", "σ_зм|σ_g", unit.MPa, "напруження зминання в канавці", "crushing stress in the groove")
	allowedGroove   = Terms.Input("groove_allowed", "[σ]_зм|[σ]_g", unit.MPa, "допустиме напруження зминання", "allowed crushing stress").Within(10, 600)
)

// The wall of a suspended liner.
var (
	hoop        = Terms.Result("sigma_hoop", "σ_роз|σ_h", unit.MPa, "напруження розриву в стінці", "hoop stress in the wall")
	allowedHoop = Terms.Input("hoop_allowed", "[σ]_роз|[σ]_h", unit.MPa, "допустиме напруження розриву", "allowed hoop stress").Within(10, 600)
)

// The conditions.
var (
	sectionCheck = Terms.Condition("section_stress", "міцність небезпечного перерізу", "strength of the dangerous section", lang.T(
		"Збільште висоту фланця, уточніть переріз за кресленням або візьміть сталь і задайте її допустиме напруження.",
		"Take a taller flange, read the section off your drawing, or take steel and give its allowed stress."))
	seatCheck = Terms.Condition("seat_stress", "міцність опорної поверхні бурта", "strength of the flange's seat", lang.T(
		"Збільште діаметр бурта або зменште діаметр центрувального пояса.",
		"Take a larger flange or a smaller centring belt."))
	grooveCheck = Terms.Condition("groove_stress", "міцність канавки на зминання", "crushing in the groove", lang.T(
		"Розширте канавку, візьміть чавунну прокладку або підвісну гільзу.",
		"Take a wider groove, an iron gasket or a suspended liner."))
	hoopCheck = Terms.Condition("hoop_stress", "міцність стінки на розрив", "hoop strength of the wall", lang.T(
		"Потовщіть стінку або візьміть сталь і задайте її допустиме напруження.",
		"Thicken the wall, or take steel and give its allowed stress."))
	faceCheck = Terms.Condition("groove_room", "розміщення канавки на торці гільзи", "room for the groove on the liner's face", lang.T(
		"Звузьте канавку або змініть її діаметр.",
		"Take a narrower groove, or change its diameter."))
	beltAdvice = Terms.Condition("belt_proud", "розташування центрувального пояса не нижче за стінку", "a centring belt no smaller than the wall", lang.T(
		"Збільште діаметр пояса або зменште товщину стінки.",
		"Take a larger belt or a thinner wall."))
)
