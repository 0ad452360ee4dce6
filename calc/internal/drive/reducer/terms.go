package reducer

import (
	"strconv"

	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/internal/support/coupling"
	"pryvid/calc/internal/support/fatigue"
	"pryvid/calc/internal/support/housing"
	"pryvid/calc/internal/support/key"
	"pryvid/calc/internal/support/reactions"
	"pryvid/calc/internal/support/shaft"
	"pryvid/calc/internal/support/spline"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// What stands under shaft<i>. besides the steps and the reactions.
var (
	shaftTerms = new(sheet.Terms)

	neck      = shaftTerms.Input("d_neck", "d_ш|d_n", unit.MM, "діаметр вала біля нарізаної частини", "shaft diameter beside the teeth").Within(5, 500)
	hubLength = shaftTerms.Input("l_hub", "l_мат|l_hub", unit.MM, "довжина маточини колеса", "length of the wheel's hub").Within(5, 1000)
	hubSize   = shaftTerms.Input("d_hub", "d_мат|d_hub", unit.MM, "діаметр маточини колеса", "diameter of the wheel's hub").Within(10, 1000)
	rim       = shaftTerms.Input("t_rim", "δ_0", unit.MM, "товщина обода колеса", "thickness of the wheel's rim").Within(2, 200)
	disc      = shaftTerms.Input("t_disc", "C", unit.MM, "товщина диска колеса", "thickness of the wheel's disc").Within(1, 500)

	bearingWidth = shaftTerms.Result("B_bearing", "B", unit.MM, "ширина місця під підшипник", "width of the bearing's place")
	pairWidth    = shaftTerms.Result("B_pair", "B_ф|B_f", unit.MM, "ширина місця під здвоєні підшипники", "width of the paired bearings' place")
	bearingOuter = shaftTerms.Result("D_bearing", "D", unit.MM, "зовнішній діаметр підшипника", "outer diameter of the bearing")
	wheelAt      = shaftTerms.Input("x_wheel", "x_к|x_w", unit.MM, "відстань від опори A до колеса", "distance from support A to the wheel").Within(1, 5000)
	pinionAt     = shaftTerms.Input("x_pinion", "x_ш|x_p", unit.MM, "відстань від опори A до шестерні", "distance from support A to the pinion").Within(1, 5000)
	wormAt       = shaftTerms.Input("x_worm", "x_ч|x_w", unit.MM, "відстань від опори A до середини черв’яка", "distance from support A to the worm's middle").Within(1, 5000)
	lowAt        = shaftTerms.Input("x_low", "x_н|x_L", unit.MM, "відстань від опори A до пари нижчої передачі", "distance from support A to the low gear's pair").Within(1, 5000)
	pinionReach  = shaftTerms.Input("l_pinion", "l_ш|l_p", unit.MM, "виліт шестерні від опори B", "overhang of the pinion from support B").Within(1, 2000)
	outerWidth   = shaftTerms.Result("B_rim", "B_в|B_r", unit.MM, "ширина вінця деталі на кінці вала", "width of the rim on the shaft end")
	endReach     = shaftTerms.Input("l_overhang", "l_конс|l_o", unit.MM, "відстань від опори до консольного навантаження", "distance from the support to the overhung load").Within(1, 2000)
	rotation     = shaftTerms.Choice("rotation", "напрям обертання з боку вхідного кінця", "sense of rotation, seen from the input end",
		sheet.Options(sheet.Opt("cw", "за годинниковою стрілкою", "clockwise"), sheet.Opt("ccw", "проти годинникової стрілки", "anticlockwise")))
	spacerLength = shaftTerms.Result("l_spacer", "l_вт|l_sp", unit.MM, "довжина розпірної втулки", "length of the spacer").OrZero()
	cupWall      = shaftTerms.Input("t_cup", "δ_ст|δ_cup", unit.MM, "найменша товщина стінки стакана", "least wall of the cup").Within(2, 50)
	cupSize      = shaftTerms.Input("d_cup", "D_ст|D_cup", unit.MM, "зовнішній діаметр стакана", "outer diameter of the cup").Within(20, 1000)
	fanSize      = shaftTerms.Input("D_fan", "D_в|D_fan", unit.MM, "діаметр крильчатки вентилятора", "diameter of the fan").Within(20, 2000).FromMemory()
	fanSeat      = shaftTerms.Input("d_fan", "d_в|d_fan", unit.MM, "діаметр вала під вентилятором", "diameter of the fan's seat").Within(5, 500)
	fanHub       = shaftTerms.Input("l_fan", "l_в|l_fan", unit.MM, "довжина маточини вентилятора", "length of the fan's hub").Within(5, 500)

	seatDepth     = shaftTerms.Result("l_seat", "l_гн|l_s", unit.MM, "відстань від внутрішнього торця підшипника до торця бобишки", "distance from the bearing's inner face to the boss's face")
	capFlange     = shaftTerms.Result("t_cap", "δ_кр|δ_cap", unit.MM, "товщина фланця кришки підшипника", "thickness of the bearing cap's flange").FromMemory()
	capScrew      = shaftTerms.Result("d_screw", "d_гв|d_s", unit.MM, "діаметр різьби гвинтів кришки підшипника", "thread of the bearing cap's screws").FromMemory()
	journalNeeded = shaftTerms.Result("l_clear", "[l]_п|[l]_b", unit.MM, "найменша довжина ділянки під підшипник і ущільнення", "least length of the seat of the bearing and seal")

	couplingPull = shaftTerms.Input("F_coupling", "F_м|F_c", unit.N, "консольна сила від муфти", "overhung load of the coupling").Within(0, 1e7).FromMemory()

	rootClears = shaftTerms.Condition("pinion_root", "розташування западин зубців над поверхнею вала", "the root clears the shaft",
		lang.T("Збільшіть розмір передачі або зменшіть її передатне число чи діаметр вала.", "Make the gear pair larger, or its ratio or the shaft smaller."))
	hubFits = shaftTerms.Condition("hub", "розміщення маточини в колесі", "the hub fits within the wheel",
		lang.T("Збільшіть розмір передачі або зменшіть діаметр вала під колесом.", "Make the gear pair larger, or the wheel's seat smaller."))
	hubCovers = shaftTerms.Condition("hub_wall", "розміщення шліців у маточині блока", "the block's hub goes round the splines",
		lang.T("Збільште діаметр маточини або візьміть менші шліци.", "Take a larger hub, or smaller splines."))
	wheelClears = shaftTerms.Condition("clearance", "зазор між колесом і наступним валом", "the wheel clears the next shaft",
		lang.T("Збільшіть міжосьову відстань наступного ступеня або зменшіть передатне число попереднього.", "Take a larger centre distance for the next stage, or a smaller ratio for the one before."))
	bearingsClear = shaftTerms.Condition("bearing_room", "проміжок між підшипниками сусідніх валів", "room between the bearings of neighbouring shafts",
		lang.T("Збільшіть міжосьову відстань або візьміть підшипники меншого діаметра.", "Take a larger centre distance, or bearings of a smaller diameter."))
	evenSteps = shaftTerms.Condition("even_steps", "плавний перехід від кінця вала до підшипника", "an even step from the end to the bearing",
		lang.T("Різкий перепад діаметрів послаблює вал: збільште діаметр його кінця.", "A sharp step weakens the shaft: take a thicker end."))
	wormPasses = shaftTerms.Condition("worm_passes", "прохід черв’яка крізь отвір у корпусі", "the worm passes through the housing's bore",
		lang.T("Збільште діаметр стакана.", "Take a larger cup."))
	endClears = shaftTerms.Condition("end_clear", "зазор між маточиною на кінці вала та гвинтами кришки", "the hub on the end clears the cap's screws",
		lang.T("Подовжте ділянку вала під підшипник і ущільнення або збільште виліт його кінця.", "Lengthen the seat of the bearing and seal, or the end's overhang."))
	membersFit = shaftTerms.Condition("members_fit", "розміщення коліс між опорами", "the gears fit between the supports",
		lang.T("Із заданими відстанями колесо заходить на підшипник. Перевірте їх за своїм компонуванням.", "With these distances a gear runs into a bearing. Check them against your layout."))
)

// What stands under housing. besides the housing's own.
var (
	layoutTerms = new(sheet.Terms)

	gap   = layoutTerms.Input("gap", "Δ", unit.MM, "зазор між колесами та стінками", "gap between the gears and the walls").Within(1, 100)
	zones = [...]*sheet.Quantity{
		layoutTerms.Input("zone1", "w_1", unit.MM, "ширина першого місця в корпусі", "width of the first place in the housing").Within(5, 3000),
		layoutTerms.Input("zone2", "w_2", unit.MM, "ширина другого місця в корпусі", "width of the second place in the housing").Within(5, 3000),
		layoutTerms.Input("zone3", "w_3", unit.MM, "ширина третього місця в корпусі", "width of the third place in the housing").Within(5, 3000),
		layoutTerms.Input("zone4", "w_4", unit.MM, "ширина четвертого місця в корпусі", "width of the fourth place in the housing").Within(5, 3000),
	}
	wheelSpeed = layoutTerms.Result("v_wheel", "v_2", unit.MPerS, "колова швидкість зануреного колеса", "pitch speed of the wheel in the oil")
)

// The bosses and the tie bolts, under housing. too.
var (
	recess      = layoutTerms.Input("recess", "y", unit.MM, "заглиблення підшипників від внутрішньої стінки", "recess of the bearings from the inner wall").Within(0, 40)
	flangeWidth = layoutTerms.Result("K_tie", "K", unit.MM, "ширина фланця під стяжні болти", "width of the flange for the tie bolts")
	bossLength  = layoutTerms.Input("l_boss", "l_б|l_boss", unit.MM, "довжина гнізда підшипника від внутрішньої стінки", "length of the bosses from the inner wall").Within(10, 500)
	tieBolts    = layoutTerms.Input("bolts_tie", "z_б|z_b", unit.None, "кількість стяжних болтів", "number of tie bolts").Within(2, 400).Count()
	boltMetal   = layoutTerms.Result("t_metal", "s_min", unit.MM, "найтонша перемичка між отвором під стяжний болт і сусідніми отворами", "thinnest metal between a tie bolt's hole and any other").Signed()
	bossRadius  = layoutTerms.Result("R_boss", "R_б|R_b", unit.MM, "радіус бобишки", "radius of the boss")
	boltOffset  = layoutTerms.Result("e_tie", "e", unit.MM, "відстань від осі бобишки до стяжного болта", "distance from the boss's axis to the tie bolt")
	spotFace    = layoutTerms.Result("d_spot", "D_ц|D_s", unit.MM, "діаметр цековки під гайку", "diameter of the nut's spot face")
	padHeight   = layoutTerms.Input("h_pad", "h_б|h_p", unit.MM, "висота приливків під стяжні болти", "height of the tie bolts' pads").Within(3, 500)

	bossHolds = layoutTerms.Condition("boss_holds", "розміщення підшипника й центрувального пояска кришки в гнізді", "the boss holds the bearing and the cap's spigot",
		lang.T("Подовжте гніздо підшипника.", "Lengthen the bosses."))
	boltsClear = layoutTerms.Condition("bolt_clear", "розміщення стяжних болтів поза гніздами підшипників і гвинтами кришок", "the tie bolts miss the bores and the caps' screws",
		lang.T("Болти не вміщуються з жодного боку підшипника. Візьміть тонші стяжні болти або більшу міжосьову відстань.",
			"There is no room for a bolt on either side of a bearing. Take thinner tie bolts or a larger centre distance."))
)

// The oil bath, under housing. too.
var (
	lowestDepth  = layoutTerms.Result("h_low", "h_н|h_low", unit.MM, "глибина найнижчої деталі", "depth of the lowest part")
	cavityLength = layoutTerms.Result("L_cavity", "L_вн|L_in", unit.MM, "внутрішня довжина корпусу", "inner length of the housing")
	cavityWidth  = layoutTerms.Result("B_cavity", "B_вн|B_in", unit.MM, "внутрішня ширина корпусу", "inner width of the housing")
	axisHeight   = layoutTerms.Input("H_axis", "H", unit.MM, "висота осі тихохідного вала над опорною поверхнею", "height of the output shaft's axis over the soles").Within(20, 5000).FromMemory()
	oilLevel     = layoutTerms.Input("oil_level", "h_о|h_oil", unit.MM, "нижній рівень оливи над дном", "lowest oil level over the floor").Within(1, 5000)
	topLevel     = layoutTerms.Result("oil_level_max", "h_о max|h_oil max", unit.MM, "верхній рівень оливи", "highest oil level")
	oilVolume    = layoutTerms.Result("oil_volume", "V_о|V_oil", unit.Litre, "об’єм оливи в корпусі", "volume of oil in the housing")
	bearingOil   = layoutTerms.Choice("bearing_lubrication", "змащування підшипників", "lubrication of the bearings", sheet.Options(
		sheet.Opt(splash, "розбризкуванням оливи", "by splashed oil"), sheet.Opt(grease, "пластичним мастилом Літол-24", "with Litol-24 grease"))).FromMemory()

	floorClears = layoutTerms.Condition("floor_clear", "зазор до дна корпусу", "clearance to the floor",
		lang.T("Збільште висоту осі.", "Raise the axis."))
	bathHolds = layoutTerms.Condition("bath", "достатній об’єм оливної ванни", "enough oil in the bath",
		lang.T("Олива нагріватиметься й старітиме швидше: збільште висоту осі чи розміри корпусу або частіше її міняйте.", "The oil will heat and age faster: raise the axis or enlarge the housing, or change the oil more often."))
)

// What stands under stage<i>. of a reducer.
var (
	meshTerms = new(sheet.Terms)

	hand = meshTerms.Choice("hand", "напрям лінії зуба шестерні або витка черв’яка", "hand of the pinion or worm",
		sheet.Options(sheet.Opt("right", "правий", "right"), sheet.Opt("left", "лівий", "left")))
	tipDepth    = meshTerms.Result("h_tip", "h_з|h_t", unit.MM, "глибина нижньої точки зубців", "depth of the teeth's lowest point").Signed()
	dipNeeded   = meshTerms.Input("dip_req", "[h]_зан|[h]_dip", unit.MM, "потрібна глибина занурення", "dip needed").Within(1, 1000).FromMemory()
	dipDepth    = meshTerms.Result("dip", "h_зан|h_dip", unit.MM, "глибина занурення", "dip").Signed()
	stageWetted = meshTerms.Condition("wetted", "занурення зубців в оливу", "the teeth dip in the oil",
		lang.T("Підніміть рівень оливи.", "Raise the oil level."))

	groove      = meshTerms.Input("groove", "b_п|b_g", unit.MM, "ширина проточки під вилку", "width of the fork's groove").Within(4, 100)
	neutralGap  = meshTerms.Input("neutral_gap", "c", unit.MM, "зазор у нейтральному положенні", "gap in neutral").Within(0, 50)
	blockLength = meshTerms.Result("l_block", "l_бл|l_b", unit.MM, "довжина блока коліс", "length of the block")
	travel      = meshTerms.Input("travel", "h", unit.MM, "хід блока", "travel of the block").Within(1, 2000)
	pinionPitch = meshTerms.Result("l_pinions", "l_шш|l_pp", unit.MM, "відстань між серединами шестерень", "distance between the pinions' middles")
	lever       = meshTerms.Input("lever", "R", unit.MM, "радіус важеля", "radius of the lever").Within(5, 2000)
	swing       = meshTerms.Result("swing", "α", unit.Degree, "кут повороту рукоятки", "swing of the handle")
	neutral     = meshTerms.Condition("neutral", "почергове зачеплення пар блока", "one pair is out of mesh before the other enters",
		lang.T("Збільшіть хід блока.", "Lengthen the block's travel."))
)

const (
	housingPrefix = "housing."
	lowPrefix     = "low."
	mostKeys      = 2
	mostSections  = 5
)

var gearPrefixes = [2]string{high: "", low: lowPrefix}

func numbered(part string, number int) string { return part + strconv.Itoa(number) + "." }

// Scopes gives the vocabularies of the reducer, and of the couplings, of a layout.
func Scopes(stages []kinematics.Stage) []sheet.Scope {
	scopes := make([]sheet.Scope, 0, 96)
	scopes = append(scopes, sheet.Scope{Prefix: housingPrefix, Terms: housing.Terms, Key: "housing"}, sheet.Scope{Prefix: housingPrefix, Terms: layoutTerms, Key: "housing"})
	for i, st := range stages {
		if st.Kind == kinematics.Coupling {
			scopes = append(scopes, sheet.Scope{Prefix: st.Prefix(), Terms: coupling.Terms, Key: st.Key})
		}
		if !st.InReducer {
			continue
		}
		scopes = append(scopes, sheet.Scope{Prefix: st.Prefix(), Terms: meshTerms, Key: st.Key})
		twoSpeed := st.Element == kinematics.Gearbox
		if i == 0 || !stages[i-1].InReducer {
			scopes = shaftScopes(scopes, st.Number-1, "before "+st.Key, twoSpeed)
		}
		scopes = shaftScopes(scopes, st.Number, st.ShaftKey, twoSpeed)
	}
	return scopes
}

func shaftScopes(scopes []sheet.Scope, number int, id string, twoSpeed bool) []sheet.Scope {
	prefix := kinematics.ShaftPrefix(number)
	add := func(part string, terms *sheet.Terms) {
		scopes = append(scopes, sheet.Scope{Prefix: prefix + part, Terms: terms, Key: id + part})
	}
	add("", shaft.Terms)
	add("", fatigue.SteelTerms)
	if twoSpeed {
		add(splinePrefix, spline.Terms)
	}
	for j := range mostKeys {
		add(numbered("key", j+1), key.Terms)
	}
	for gear, part := range gearPrefixes {
		if gear == low && !twoSpeed {
			break
		}
		add(part, shaftTerms)
		scopes = append(scopes, reactions.Scopes(prefix+part, id+part)...)
		add(part+"bearingA.", bearing.Terms)
		add(part+"bearingB.", bearing.Terms)
		for j := range mostSections {
			add(part+numbered("section", j+1), fatigue.Terms)
		}
	}
	return scopes
}

// overhungAt is x_pinion where it follows from the span.
var overhungAt = shaftTerms.Result("x_overhung", pinionAt.Symbol, pinionAt.Unit, "відстань від опори A до шестерні", "distance from support A to the pinion")
