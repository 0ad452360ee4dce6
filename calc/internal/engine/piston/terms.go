package piston

import (
	"pryvid/calc/internal/engine/sizing"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of the piston, apart from the engine's givens.
var Terms = new(sheet.Terms)

// The design.
var (
	build    = Terms.Choice("build", "конструкція поршня", "build of the piston", sheet.Options(sheet.Opt("heavy", "важка", "heavy"), sheet.Opt("light", "полегшена", "light")))
	material = sizing.DeclareMaterial(Terms, "crown", "матеріал днища", "material of the crown",
		sizing.Family{Option: sheet.Opt("iron", "чавун", "cast iron"), Grades: "СЧ32-52 СЧ24-44 СЧ28-48 ВЧ45-10"},
		sizing.Family{Option: sheet.Opt("steel", "сталь", "steel"), Grades: "20Х3МВФ 2Х13 ЭИ415"},
		sizing.Family{Option: sheet.Opt("aluminium", "алюмінієвий сплав", "aluminium alloy"), Grades: "АК4 АК2 АЛ1 АЛ10В АЛ19 В300"})
	ribbed = Terms.Flag("ribbed", "оребрення днища", "ribbing under the crown")
)

// The sizes.
var (
	height    = sizing.Declare(Terms, "H", "H", "висота поршня", "piston height")
	skirt     = sizing.Declare(Terms, "H2", "H_2", "відстань від нижнього торця до осі пальця", "lower edge to pin")
	crown     = sizing.Declare(Terms, "delta", "δ", "товщина днища", "crown thickness")
	topLand   = sizing.Declare(Terms, "h1", "h_1", "висота жарового пояса", "top land")
	wall      = sizing.Declare(Terms, "s", "s", "товщина стінки", "wall thickness")
	skirtWall = sizing.Declare(Terms, "s1", "s_1", "товщина стінки юбки", "skirt wall")
	pin       = sizing.Declare(Terms, "d_pin", "d_п|d_p", "діаметр пальця", "piston pin diameter")
	pinBore   = sizing.Declare(Terms, "d_pin_bore", "d_0", "діаметр отвору пальця", "piston pin bore")
	pinLength = sizing.Declare(Terms, "l_pin", "l_п|l_p", "довжина пальця", "piston pin length")
	ring      = sizing.Declare(Terms, "t_ring", "t", "радіальна товщина кільця", "ring thickness")
	gasRing   = sizing.Declare(Terms, "a_comp", "a_к|a_c", "висота компресійного кільця", "compression ring height")
	oilRing   = sizing.Declare(Terms, "a_oil", "a_м|a_o", "висота оливознімного кільця", "oil ring height")
	land      = sizing.Declare(Terms, "h2", "h_2", "висота перемички", "land between grooves")
	gasRings  = Terms.Input("n_comp", "n_к|n_c", unit.None, "кількість компресійних кілець", "number of compression rings").Within(1, 12).Count()
	oilRings  = Terms.Input("n_oil", "n_м|n_o", unit.None, "кількість оливознімних кілець", "number of oil rings").Within(1, 8).Count()
)

// The strength.
var (
	inside          = Terms.Result("D1", "D_1", unit.MM, "внутрішній діаметр поршня", "inner diameter of the piston")
	crownStress     = Terms.Result("sigma", "σ_у|σ_n", unit.MPa, "умовне напруження в днищі", "nominal stress in the crown")
	allowedStress   = Terms.Input("sigma_allowed", "[σ]_у|[σ]_n", unit.MPa, "допустиме напруження в днищі", "allowed stress of the crown").Within(5, 600)
	area            = Terms.Result("F_p", "F_п|F_p", unit.MM2, "площа поршня", "piston area")
	bearingLength   = Terms.Result("H1", "H_1", unit.MM, "довжина опорної частини поршня", "bearing length of the piston")
	sidePressure    = Terms.Result("p_side", "q", unit.MPa, "питомий тиск на стінку циліндра", "side pressure on the cylinder")
	allowedPressure = Terms.Input("p_allowed", "[q]", unit.MPa, "допустимий питомий тиск на стінку", "allowed side pressure").Within(0.1, 3)
)

// The conditions.
var (
	crownCheck = Terms.Condition("crown_stress", "міцність днища", "strength of the crown", lang.T(
		"Потовщіть днище чи стінку або візьміть сталеве днище з ребрами.",
		"Thicken the crown or the wall, or take a ribbed steel crown."))
	sideCheck = Terms.Condition("side_pressure", "обмеження тиску на стінку циліндра", "side pressure", lang.T(
		"Подовжте пояс кілець разом із поршнем або перевірте бічну силу за діаграмою.",
		"Lengthen the ring belt and the piston with it, or check the side force against your diagram."))
	beltCheck = Terms.Condition("ring_belt", "розміщення кілець над пальцем", "room for the rings above the pin", lang.T(
		"Збільште висоту поршня, опустіть палець або вкоротіть пояс кілець.",
		"Take a taller piston, a lower pin or a shorter ring belt."))
	pinCheck = Terms.Condition("pin_room", "розміщення пальця в поршні", "room for the pin in the piston", lang.T(
		"Збільште висоту поршня або змініть положення чи діаметр пальця.",
		"Take a taller piston, or change the pin's place or diameter."))
)
