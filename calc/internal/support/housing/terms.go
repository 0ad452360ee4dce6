package housing

import (
	"slices"
	"sync"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of a housing and its oil.
var Terms = new(sheet.Terms)

// The assignment.
var (
	centre = Terms.Input("a_w", "a_w", unit.MM, "найбільша міжосьова відстань", "largest centre distance").Within(40, 500).
		Hinted("Для конічної передачі — зовнішня конусна відстань.", "For bevel gears, the outer cone distance.")
	power = Terms.Input("P", "P", unit.KW, "передавана потужність", "power passed").UpTo(1000)
	speed = Terms.Input("v", "v", unit.MPerS, "швидкість у зачепленні", "speed in the mesh").UpTo(100).
		Hinted("Колова швидкість коліс; для черв’ячної передачі — швидкість ковзання.", "The pitch-line speed; for a worm gear, the sliding speed.")
	stress = Terms.Input("sigma_H", "σ_H", unit.MPa, "контактне напруження", "contact stress").UpTo(3000)
	stages = Terms.Choice("stages", "зубчастий редуктор", "gear reducer", sheet.Options(
		sheet.Opt(oneStage, "циліндричний одноступінчастий", "one cylindrical stage"), sheet.Opt(twoStages, "дво- чи триступінчастий", "two or three stages"),
		sheet.Opt(bevelStage, "конічний одноступінчастий", "one bevel stage"))).OrValue(sheet.Text(oneStage))
	torque  = Terms.Input("T2", "T_2", unit.NM, "обертальний момент на тихохідному валу", "torque of the slow shaft").Within(0.5, 100000)
	gearing = Terms.Choice("gearing", "вид передачі", "kind of gearing", sheet.Designations(catalogs.OilViscosities, "gearing")).OrValue(sheet.Text(gears))
)

// The shell.
var (
	wallNeeded       = Terms.Result("wall_req", "δ_р|δ_c", unit.MM, "розрахункова товщина стінки корпусу", "computed wall thickness")
	wall             = Terms.Input("wall", "δ", unit.MM, "товщина стінки корпусу", "wall thickness").Within(3, 100)
	lidNeeded        = Terms.Result("lid_req", "δ_1р|δ_1c", unit.MM, "розрахункова товщина стінки кришки", "computed wall thickness of the lid")
	lidWall          = Terms.Input("lid_wall", "δ_1", unit.MM, "товщина стінки кришки", "wall thickness of the lid").Within(2, 100)
	flange           = Terms.Input("flange", "b", unit.MM, "товщина верхнього фланця корпусу", "thickness of the housing's upper flange").Within(3, 200)
	lidFlange        = Terms.Input("lid_flange", "b_1", unit.MM, "товщина фланця кришки", "thickness of the lid's flange").Within(3, 200)
	foot             = Terms.Input("foot", "p", unit.MM, "товщина нижнього пояса корпусу", "thickness of the base flange").Within(3, 300)
	rib              = Terms.Input("rib", "m", unit.MM, "товщина ребер корпусу", "thickness of the ribs").Within(2, 100)
	footNeeded       = Terms.Result("d_foot_req", "d_1р|d_1c", unit.MM, "розрахунковий діаметр фундаментних болтів", "computed diameter of the foundation bolts")
	flangeBoltNeeded = Terms.Result("d_flange_req", "d_3р|d_3c", unit.MM, "найменший діаметр болтів на фланцях", "least diameter of the bolts along the flanges")
	footBolt         = Terms.Input("d_foot", "d_1", unit.MM, "діаметр різьби фундаментних болтів", "thread of the foundation bolts").Within(6, 64)
	footBolts        = Terms.Input("bolts_foot", "z_ф|z_f", unit.None, "кількість фундаментних болтів", "number of foundation bolts").Within(2, 24).Count()
	tieNeeded        = Terms.Result("d_tie_req", "d_2р|d_2c", unit.MM, "розрахунковий діаметр стяжних болтів", "computed diameter of the tie bolts")
	tieBolt          = Terms.Input("d_tie", "d_2", unit.MM, "діаметр різьби стяжних болтів біля підшипників і на фланцях", "thread of the tie bolts at the bearings and flanges").Within(4, 64)
)

// The oil.
var (
	leastOil  = Terms.Result("oil_min", "V_min", unit.Litre, "найменший об’єм оливної ванни", "least volume of oil")
	mostOil   = Terms.Result("oil_max", "V_max", unit.Litre, "найбільший об’єм оливної ванни", "greatest volume of oil")
	viscosity = Terms.Input("viscosity", "ν", unit.MM2PerS, "потрібна кінематична в’язкість оливи", "kinematic viscosity needed").Within(5, 1000)
	grade     = Terms.Choice("oil", "олива", "oil", sync.OnceValue(oils))
)

// The conditions.
var (
	wallAdvice = Terms.Condition("wall_enough", "жорсткість стінки корпусу", "stiffness of the wall", lang.T(
		"Візьміть стінку, не тоншу за розрахункову.", "Take a wall no thinner than the computed one."))
	tieAdvice = Terms.Condition("tie_enough", "діаметр стяжних болтів", "size of the tie bolts", lang.T(
		"Візьміть наступну стандартну різьбу.", "Take the next standard thread."))
	dipCheck = Terms.Condition("dip", "придатність змащування зануренням", "fitness of splash lubrication", lang.T(
		"За такої швидкості олива злітає із зубців: зменште швидкість або передбачте струминне змащування від насоса.",
		"At this speed the oil flies off the teeth: lower the speed, or feed a jet from a pump."))
)

// ownTerms has the gap too, which in a drive belongs to the layout.
var (
	ownTerms = new(sheet.Terms)

	gap = ownTerms.Result("gap", "Δ", unit.MM, "зазор між колесами та стінками", "gap between the gears and the walls")
)

func init() {
	Terms.Including(prefer.Terms)
	ownTerms.Including(Terms)
}

func oils() []sheet.Option {
	all := slices.Clone(sheet.Designations(catalogs.OilGrades, "oil")())
	for _, band := range [...]string{"fast", "medium", "slow"} {
		for _, oil := range sheet.Designations(catalogs.SheinblitOils, band)() {
			if !slices.ContainsFunc(all, func(known sheet.Option) bool { return known.ID == oil.ID }) {
				all = append(all, oil)
			}
		}
	}
	return all
}
