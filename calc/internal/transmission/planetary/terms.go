package planetary

import (
	"sync"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of the reducer.
var Terms = new(sheet.Terms)

func init() { Terms.Including(toothstrength.Core); Terms.Including(prefer.Terms) }

// The givens, the teeth and the speeds.
var (
	torque = Terms.Input("T1", "T_1", unit.NM, "обертальний момент на сонячній шестерні", "sun's torque").Within(1, 20000)
	omega  = Terms.Input("omega1", "ω_1", unit.RadPerS, "кутова швидкість сонячної шестерні", "sun's speed").Within(0.5, 400).AlsoIn(unit.RPM)
	ratio  = Terms.Input("u", "u", unit.None, "передатне число", "ratio").Within(3, 9)
	own    = func() toothstrength.Own {
		o := toothstrength.DeclareFor(Terms, torque, ratio, true)
		o.BendsBothWays = true
		return o
	}()

	planets      = Terms.Input("planets", "n_w", unit.None, "число сателітів", "number of planets").Within(2, 6).Count()
	sunTeeth     = toothstrength.PinionTeeth
	planetTeeth  = Terms.Input("z2", "z_2", unit.None, "число зубців сателіта", "number of planet teeth").Within(toothstrength.FewestTeeth, 4000).Count()
	ringTeeth    = Terms.Result("z3", "z_3", unit.None, "число зубців корончастого колеса", "number of ring teeth")
	assembly     = Terms.Result("assembly_number", "γ", unit.None, "число умови складання", "assembly number").Precise(6)
	neighbours   = Terms.Result("neighbour_ratio", "k_с|k_n", unit.None, "відносний розмір сателіта", "relative size of a planet")
	carrierSpeed = Terms.Result("omega_H", "ω_H", unit.RadPerS, "кутова швидкість водила", "carrier's speed")
	planetSpeed  = Terms.Result("omega_planet", "ω_2H", unit.RadPerS, "кутова швидкість сателіта відносно водила", "planet's speed on its pin")
	efficiency   = Terms.Result("eta", "η", unit.None, "ККД передачі", "efficiency").FromMemory()
	outTorque    = Terms.Result("T_H", "T_H", unit.NM, "обертальний момент на водилі", "carrier's torque")
)

// The sizes and the stresses.
var (
	sharing        = Terms.Input("K_w", "K_w", unit.None, "коефіцієнт нерівномірності навантаження сателітів", "factor of unequal sharing among the planets").Within(1, 3)
	widthShare     = Terms.Input("psi_a", "ψ_a", unit.None, "коефіцієнт ширини за міжосьовою відстанню", "width over centre distance").Within(0.05, 1.25)
	pinionShare    = Terms.Result("psi_d", "ψ_d", unit.None, "коефіцієнт ширини за діаметром меншого колеса", "width over the smaller gear's diameter")
	distanceNeeded = Terms.Result("a_w_req", "a′_w", unit.MM, "розрахункова міжосьова відстань", "centre distance needed")
	moduleNeeded   = Terms.Result("m_req", "m′", unit.MM, "розрахунковий модуль", "module needed")
	module         = Terms.Input("m", "m", unit.MM, "модуль", "module").Within(0.5, 50)
	distance       = Terms.Result("a_w", "a_w", unit.MM, "міжосьова відстань", "centre distance").Precise(5)
	width          = Terms.Input("b2", "b_2", unit.MM, "робоча ширина вінців", "working width").Within(3, 1500)

	pitch1, tip1, root1 = diameters("1", "сонячної шестерні", "sun's")
	pitch2, tip2, root2 = diameters("2", "сателіта", "planet's")
	pitch3, tip3, root3 = diameters("3", "корончастого колеса", "ring's")

	contactDynamic = Terms.Input("K_Hv", "K_Hv", unit.None, "коефіцієнт динамічного контактного навантаження", "dynamic factor for contact").Within(1, 3)
	contactStress  = Terms.Result("sigma_H", "σ_H", unit.MPa, "контактне напруження в зовнішньому зачепленні", "contact stress between sun and planet")
	ringStress     = Terms.Result("sigma_H3", "σ_H3", unit.MPa, "контактне напруження у внутрішньому зачепленні", "contact stress between planet and ring")
)

func diameters(i, uk, en string) (pitch, tip, root *sheet.Quantity) {
	declare := func(id, symbol, ukKind, enKind string) *sheet.Quantity {
		return Terms.Result(id+i, lang.Symbol(symbol+i), unit.MM, ukKind+uk, en+enKind).Precise(5)
	}
	return declare("d", "d_", "ділильний діаметр ", " pitch diameter"),
		declare("d_a", "d_a", "діаметр вершин зубців ", " tip diameter"), declare("d_f", "d_f", "діаметр западин ", " root diameter")
}

// Where a planet's bearings stand.
const inPlanet, inCheeks = "planet", "cheeks"

// The planets' bearings.
var (
	pinForce = Terms.Result("F_pin", "F_ос|F_pin", unit.N, "сила на осі сателіта", "force on a planet's pin")
	place    = Terms.Choice("bearing_place", "розташування підшипників", "place of the bearings", sheet.Options(
		sheet.Opt(inPlanet, "у сателіті", "in the planet"), sheet.Opt(inCheeks, "у щоках водила", "in the carrier's cheeks")))
	bearings       = Terms.Input("bearings", "n_п|n_b", unit.None, "число підшипників одного сателіта", "number of bearings to a planet").OneOf(1, 2)
	safety         = Terms.Input("K_safety", "K_б|K_s", unit.None, "коефіцієнт безпеки", "service factor").Within(1, 3)
	equivalentLoad = Terms.Result("R_E", "R_E", unit.N, "еквівалентне навантаження підшипника", "bearing's equivalent load").FromMemory()
	ratingNeeded   = Terms.Result("C_req", "C_потр|C_req", unit.KN, "потрібна динамічна вантажопідйомність", "dynamic rating needed")
	largestBearing = Terms.Result("D_max", "D_max", unit.MM, "найбільший діаметр отвору в сателіті", "largest bore of a planet").Signed().FromMemory()
	bearing        = Terms.Choice("bearing", "підшипник сателіта", "planet's bearing", bearingOptions)
	rating         = Terms.Input("C", "C", unit.KN, "динамічна вантажопідйомність", "dynamic rating").Within(0.5, 5000)
	staticRating   = Terms.Input("C0", "C_0", unit.KN, "статична вантажопідйомність", "static rating").Within(0.2, 5000)
	outerDiameter  = Terms.Input("D_bearing", "D", unit.MM, "зовнішній діаметр підшипника", "bearing's outer diameter").Within(5, 1000)
)

var bearingOptions = sync.OnceValue(func() (options []sheet.Option) {
	for _, b := range catalogs.Bearings() {
		if !b.Tapered {
			options = append(options, sheet.Option{ID: b.Designation, Label: lang.Of(lang.Plain(b.Designation))})
		}
	}
	return options
})

// The conditions.
var (
	assemblyCheck = Terms.Condition("assembly", "умова складання", "assembly condition",
		lang.T("Доберіть зубці так, щоб сума $z_1$ + $z_3$ ділилася на число сателітів.", "Choose teeth so that $z_1$ + $z_3$ divides by the number of planets."))
	neighboursCheck = Terms.Condition("neighbours", "умова сусідства", "clearance between the planets",
		lang.T("Сателіти зачіпають один одного: зменште їх число або передатне число.", "The planets touch each other: take fewer, or a lower ratio."))
	teethCheck  = Terms.Condition("teeth", "відсутність підрізання зубців", "freedom from undercut", moreTeeth)
	ringAdvice  = Terms.Condition("ring_clear", "відсутність інтерференції у внутрішньому зачепленні", "freedom from interference in the ring", moreTeeth).FromMemory()
	lifeCheck   = Terms.Condition("life", "довговічність підшипника сателіта", "life of a planet's bearing", strongerBearing)
	staticCheck = Terms.Condition("static", "статична вантажопідйомність підшипника сателіта", "static rating of a planet's bearing", strongerBearing)
	rimCheck    = Terms.Condition("rim", "товщина обода сателіта", "thickness of a planet's rim",
		lang.T("Збільште модуль, візьміть менший підшипник або поставте підшипники у щоки водила.",
			"Raise the module, take a smaller bearing, or put the bearings in the carrier's cheeks.")).FromMemory()

	moreTeeth       = lang.T("Збільште числа зубців сонячної шестерні й сателіта.", "Give the sun and the planets more teeth.")
	strongerBearing = lang.T("Візьміть більший підшипник, більший модуль або більше сателітів; роликовий підшипник задайте його $C$, $C_0$ і $D$.",
		"Take a larger bearing, a larger module or more planets; for a roller bearing, enter its $C$, $C_0$ and $D$.")
)
