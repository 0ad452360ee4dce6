package rod

import (
	"pryvid/calc/internal/engine/sizing"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of the connecting rod, apart from the engine's givens.
var Terms = new(sheet.Terms)

var material = sizing.DeclareMaterial(Terms, "steel", "матеріал шатуна", "material of the rod",
	sizing.Family{Option: sheet.Opt("alloy", "легована сталь", "alloy steel"), Grades: "40ХНМА 50ХФА"},
	sizing.Family{Option: sheet.Opt("carbon", "вуглецева сталь", "carbon steel")})

func init() { shank.Size.Within(10, 100000).Unit = unit.MM2 }

// The sizes.
var (
	radius       = Terms.Result("R", "R", unit.MM, "радіус кривошипа", "crank radius")
	area         = Terms.Result("F_p", "F_п|F_p", unit.MM2, "площа поршня", "piston area")
	length       = sizing.Declare(Terms, "L", "L", "довжина шатуна", "rod length")
	shank        = sizing.Declare(Terms, "F_min", "F_min", "площа перерізу стрижня", "shank section")
	smallEnd     = sizing.Declare(Terms, "d_small", "d_в|d_s", "діаметр отвору поршневої головки", "small end bore")
	bush         = Terms.Input("bush", "δ_вт|δ_b", unit.MM, "товщина втулки", "bush thickness").Within(0.2, 20)
	smallOutside = sizing.Declare(Terms, "d_small_out", "d_г|d_so", "діаметр поршневої головки", "small end outside")
	smallLength  = sizing.Declare(Terms, "l_small", "l_г|l_s", "довжина поршневої головки", "small end length")
	bigEnd       = sizing.Declare(Terms, "d_big", "d_кг|d_b", "діаметр отвору кривошипної головки", "big end bore")
	bigLength    = sizing.Declare(Terms, "l_big", "l_кг|l_b", "довжина кривошипної головки", "big end length")
	shell        = sizing.Declare(Terms, "shell", "δ_вк|δ_sh", "товщина вкладиша", "shell thickness")
	boltSpacing  = sizing.Declare(Terms, "c_bolts", "c", "відстань між болтами", "bolt spacing")
	bolt         = sizing.Declare(Terms, "d_bolt", "d_б|d_bt", "діаметр болта", "bolt diameter")
	linkLength   = sizing.Declare(Terms, "L_link", "L_пр|L_a", "довжина причіпного шатуна", "articulated rod length")
	linkPin      = sizing.Declare(Terms, "d_link", "d_пр|d_a", "діаметр пальця причіпного шатуна", "link pin hole")
	sides        = Terms.Input("sides", "k_I", unit.None, "відношення сторін двотаврового перерізу стрижня", "ratio of the sides of the shank's I section").Within(1, 3)
	bolts        = Terms.Input("bolts", "n_б|n_bt", unit.None, "кількість шатунних болтів", "number of bolts").OneOf(2, 4)
	split        = Terms.Input("split", "ψ", unit.Degree, "кут площини рознімання кривошипної головки", "angle of the big end's split").OneOf(30, 45, 60)
)

// The strength.
var (
	slenderness     = Terms.Result("lambda", "λ", unit.None, "відношення радіуса кривошипа до довжини шатуна", "ratio of the crank radius to the rod's length")
	angularSpeed    = Terms.Result("omega", "ω", unit.RadPerS, "кутова швидкість колінчастого вала", "angular speed of the crankshaft")
	inertia         = Terms.Result("P_j", "P_j", unit.KN, "сила інерції поршневого комплекту", "inertia force of the piston set")
	tension         = Terms.Result("sigma_t", "σ_р|σ_t", unit.MPa, "напруження розтягу в поршневій головці", "tensile stress in the small end")
	compression     = Terms.Result("sigma_c", "σ_ст|σ_c", unit.MPa, "напруження стиску в стрижні", "compressive stress in the shank")
	allowedStress   = Terms.Input("sigma_c_allowed", "[σ]_ст|[σ]_c", unit.MPa, "допустиме напруження стиску", "allowed compressive stress").Within(20, 600)
	pressure        = Terms.Result("p_bearing", "K_п|p_b", unit.MPa, "питомий тиск на шатунний підшипник", "pressure on the crankpin bearing")
	allowedPressure = Terms.Input("p_allowed", "[K]_п|[p]_b", unit.MPa, "допустимий питомий тиск на підшипник", "allowed bearing pressure").Within(3, 100)
)

// The conditions.
var (
	smallEndCheck = Terms.Condition("small_end", "міцність поршневої головки", "strength of the small end", lang.T(
		"Збільште діаметр чи довжину поршневої головки або полегшіть поршень.",
		"Take a larger or longer small end, or a lighter piston."))
	shankCheck = Terms.Condition("shank", "міцність стрижня", "strength of the shank", lang.T(
		"Збільште площу перерізу стрижня або візьміть міцнішу сталь.",
		"Take a larger shank section or a stronger steel."))
	bearingCheck = Terms.Condition("bearing", "питомий тиск на шатунний підшипник", "pressure on the crankpin bearing", lang.T(
		"Збільште діаметр чи довжину кривошипної головки разом із шатунною шийкою.",
		"Take a larger or longer big end, and the crankpin with it."))
	lengthCheck = Terms.Condition("ends_apart", "місце для стрижня між головками", "room for the shank between the ends", lang.T(
		"Подовжте шатун або зменште головки; перевірте хід поршня.",
		"Take a longer rod or smaller ends; check the stroke."))
	linkCheck = Terms.Condition("link_ends_apart", "місце для стрижня причіпного шатуна", "room for the articulated rod's shank", lang.T(
		"Подовжте причіпний шатун або зменште його головки.",
		"Take a longer articulated rod or smaller ends."))
	boltsCheck = Terms.Condition("bolt_room", "розміщення болтів поза отвором головки", "bolts clear of the big end's bore", lang.T(
		"Збільште відстань між болтами або візьміть тонші болти.",
		"Set the bolts farther apart or take thinner ones."))
	headroomCheck = Terms.Condition("headroom", "розміщення головки під днищем поршня", "room for the small end under the crown", lang.T(
		"Збільште висоту поршня або зменште поршневу головку.",
		"Take a taller piston or a smaller small end."))
	widthCheck = Terms.Condition("side_room", "розміщення головки між стінками поршня", "room for the small end between the piston's walls", lang.T(
		"Зменште поршневу головку або товщину стінки поршня.",
		"Take a smaller small end or a thinner piston wall."))
)
