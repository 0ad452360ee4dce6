package machine

import (
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/internal/support/fatigue"
	"pryvid/calc/internal/support/key"
	"pryvid/calc/internal/support/shaft"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var terms = new(sheet.Terms)

func init() {
	for _, other := range []*sheet.Terms{shaft.Terms, fatigue.SteelTerms, bearing.StaticTerms, prefer.Terms} {
		terms.Including(other)
	}
}

// The members.
const (
	drum      = "drum"
	sprockets = "sprockets"
	sprocket  = "sprocket"
)

// The assignment.
var (
	member = terms.Choice("member", "робочий орган на валу", "member on the shaft", sheet.Options(
		sheet.Opt(drum, "барабан", "a drum"), sheet.Opt(sprockets, "дві тягові зірочки", "two sprockets"), sheet.Opt(sprocket, "одна тягова зірочка", "one sprocket"),
	)).OrValue(sheet.Text(drum))
	pull     = terms.Input("F", "F", unit.N, "тягове зусилля", "pull").Within(100, 200000).AlsoIn(unit.KN)
	diameter = terms.Input("D", "D_р|D_w", unit.MM, "діаметр барабана або тягової зірочки", "diameter of the drum or traction sprocket").Within(50, 2000).
			Hinted("Для зірочки — ділильний діаметр $t$/sin(180°/$z$).", "For a sprocket, the pitch diameter $t$/sin(180°/$z$).")
	speed = terms.Input("omega", "ω", unit.RadPerS, "кутова швидкість вала", "angular speed of the shaft").Within(0.05, 50).AlsoIn(unit.RPM)
	hours = terms.Input("L_h", "L_h", unit.Hour, "потрібний ресурс", "life needed").Within(1, 1e6).Or(20000)
	width = terms.Input("width", "l_р|l_w", unit.MM, "довжина барабана або відстань між зірочками", "length of the drum or distance between the sprockets").Within(0, 4000).Or(500)
)

// The loads.
var (
	torque     = terms.Result("T", "T", unit.NM, "обертальний момент на валу", "torque on the shaft")
	workedPull = terms.Result(pull.ID, pull.Symbol, unit.N, "тягове зусилля за моментом на валу", "pull that the shaft's torque gives")
	friction   = terms.Input("friction", "f", unit.None, "коефіцієнт тертя стрічки по барабану", "friction of the belt on the drum").Within(0.05, 0.8).
			Hinted("Сухо й чисто — 0,4; запилено — 0,3; волого — 0,2; мокро — 0,1.", "Dry and clean 0.4, dusty 0.3, damp 0.2, wet 0.1.")
	wrap      = terms.Input("wrap", "α", unit.Degree, "кут обхвату барабана", "wrap of the drum").Within(90, 270)
	slack     = terms.Result("S_slack", "S_зб|S_sl", unit.N, "натяг збіжної гілки", "tension of the slack side")
	tight     = terms.Result("S_tight", "S_нб|S_t", unit.N, "натяг набіжної гілки", "tension of the tight side")
	shaftLoad = terms.Result("F_shaft", "F_в|F_s", unit.N, "навантаження на вал від тягового органа", "load of the belt or chains on the shaft")
	endLoad   = terms.Input("F_end", "F_к|F_e", unit.N, "консольне навантаження на кінець вала", "overhung load on the end").Within(0, 1e7).Maybe().
			Hinted("Навантаження на вал від ланцюга, паса чи відкритої передачі. Якщо не задано, береться сила від муфти.", "The shaft load of a chain, belt or open gear. If left out, a coupling's force is taken.")
	axial     = terms.Result("F_a", "F_a", unit.N, "осьова сила конічного колеса", "axial force of the bevel wheel").OrZero()
	wheelSize = terms.Result("d_wheel", "d_m2", unit.MM, "середній діаметр конічного колеса", "mean diameter of the bevel wheel")
	couple    = terms.Result("M_axial", "M_a", unit.NM, "згинальний момент від осьової сили", "bending moment of the axial force").OrZero()
)

// The beam.
var (
	hubLength = terms.Input("l_seat", "l_мат|l_hub", unit.MM, "довжина маточини барабана або зірочки", "hub length of the drum or sprocket").Within(10, 1000)
	hubArm    = terms.Input("l_hub", "a", unit.MM, "відстань від опори до середини ближчої маточини", "distance from a support to the nearer hub's middle").Within(20, 2000)
	overhang  = terms.Input("l_over", "c", unit.MM, "відстань від опори A до середини кінця вала", "distance from support A to the middle of the end").Within(10, 3000)
	span      = terms.Result("span", "l", unit.MM, "відстань між опорами", "span")
	reactionA = terms.Result("R_A", "R_A", unit.N, "найбільша реакція опори A", "largest reaction of support A")
	reactionB = terms.Result("R_B", "R_B", unit.N, "найбільша реакція опори B", "largest reaction of support B")
	momentA   = terms.Result("M_A", "M_A", unit.NM, "згинальний момент на опорі A", "bending moment at support A").OrZero()
	momentHub = terms.Result("M_hub", "M_1", unit.NM, "згинальний момент під ближчою маточиною", "bending moment at the nearer hub")
	momentFar = terms.Result("M_far", "M_2", unit.NM, "згинальний момент під дальшою маточиною", "bending moment at the farther hub")
	momentEnd = terms.Result("M_end", "M_к|M_e", unit.NM, "згинальний момент біля заплечика кінця вала", "bending moment at the shoulder of the end").OrZero()
	keyTorque = terms.Result("T_key", "T_ш|T_k", unit.NM, "розрахунковий момент на шпонці однієї зірочки", "design torque on one sprocket's key")

	room = terms.Condition("room", "розміщення маточин і підшипників на валу", "room for the hubs and bearings",
		lang.T("Деталі налягають одна на одну: збільште відстані $a$ і $c$ або вкоротіть маточини.", "The parts run into each other: lengthen $a$ and $c$, or shorten the hubs."))
	hubsApart = terms.Condition("hubs_apart", "розміщення двох маточин", "room for two hubs",
		lang.T("Маточини налягають одна на одну: збільште відстань між ними або вкоротіть їх.", "The hubs run into each other: move them apart or shorten them."))
)

// The bearing.
var (
	designation  = terms.Choice("bearing", "підшипник", "bearing", sheet.Designations(catalogs.SelfAligningBearings, "designation")).OpenEnded()
	largestBore  = terms.Result("d_listed", "d_кат|d_cat", unit.MM, "найближчий отвір підшипника в каталозі", "nearest bore in the catalogue")
	rating       = terms.Input("C", "C", unit.KN, "динамічна вантажопідйомність", "dynamic rating").Within(0.5, 3000)
	staticRating = terms.Input("C0", "C_0", unit.KN, "статична вантажопідйомність", "static rating").Within(0.2, 3000)
	threshold    = terms.Input("e", "e", unit.None, "параметр осьового навантаження", "axial load limit").Within(0.12, 1)
	radialFactor = terms.Input("X", "X", unit.None, "коефіцієнт радіального навантаження", "radial load factor").Within(0.1, 1)
	axialFactor  = terms.Input("Y", "Y", unit.None, "коефіцієнт осьового навантаження", "axial load factor").Within(0, 10)
	safety       = terms.Input("K_safety", "K_б|K_s", unit.None, "коефіцієнт безпеки", "safety factor").Within(0.5, 5)
	equivalent   = terms.Result("R_E", "R_E", unit.N, "еквівалентне динамічне навантаження", "equivalent dynamic load")
	ratingNeeded = terms.Result("C_req", "C_потр|C_req", unit.KN, "потрібна динамічна вантажопідйомність", "dynamic rating needed")

	life = terms.Condition("life", "довговічність підшипника", "bearing life",
		lang.T("Збільште діаметр вала або задайте роликовий сферичний підшипник з його $C$ і $C_0$.", "Enlarge the shaft, or set a spherical roller bearing with its $C$ and $C_0$."))
	listed = terms.Condition("listed", "наявність підшипника в каталозі", "presence of the bearing in the catalogue",
		lang.T("У каталозі є отвори 20…110 мм через 5 мм. Змініть діаметр вала або задайте підшипник з іншого каталогу з його $C$ і $C_0$.",
			"The catalogue has bores of 20…110 mm, every 5 mm. Change the seat, or set a bearing from another catalogue with its $C$ and $C_0$."))
)

// The prefixes of the parts.
const (
	hubKey, endKey                       = "key1.", "key2."
	sectionA, sectionAtHub, sectionAtEnd = "section1.", "section2.", "section3."
)

func partScopes(prefix string) []sheet.Scope {
	scope := func(part string, of *sheet.Terms) sheet.Scope {
		return sheet.Scope{Prefix: prefix + part, Terms: of, Key: Prefix + part}
	}
	return []sheet.Scope{scope(hubKey, key.Terms), scope(endKey, key.Terms), scope(sectionA, fatigue.Terms), scope(sectionAtHub, fatigue.Terms), scope(sectionAtEnd, fatigue.Terms)}
}
