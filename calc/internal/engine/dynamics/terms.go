package dynamics

import (
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of the dynamics, apart from the engine's rating and the cycle.
var Terms = new(sheet.Terms)

func force(id string, symbol lang.Symbol, uk, en string) *sheet.Quantity {
	return Terms.Result(id, symbol, unit.MPa, uk, en).Signed()
}

// The student's own pressures.
var (
	Pressures = Terms.Grid("p_table", "власна таблиця тисків", "own table of pressures", mostPressures+1,
		new(sheet.Terms).Input("p", "p", unit.MPa, "абсолютний тиск", "absolute pressure").Within(0.01, 25)).Maybe().
		Hinted("Абсолютні тиски через рівні кути за весь цикл, від 24 до 720 значень. Перше — у мертвій точці, біля якої згоряє паливо.",
			"Absolute pressures at even steps over a whole cycle, 24 to 720 of them. The first is at the firing dead centre.")
	tableStep = Terms.Result("table_step", "Δφ_т|Δφ_t", unit.Degree, "крок таблиці тисків", "step of the table of pressures")
	TablePeak = Terms.Result("table_peak", "p_max", unit.MPa, "найбільший тиск у таблиці", "highest pressure of the table")
)

// The mechanism.
var (
	radius        = Terms.Result("R", "R", unit.MM, "радіус кривошипа", "crank radius")
	area          = Terms.Result("F_p", "F_п|F_p", unit.MM2, "площа поршня", "piston area")
	angularSpeed  = Terms.Result("omega", "ω", unit.RadPerS, "кутова швидкість колінчастого вала", "angular speed of the crankshaft")
	pinAccel      = Terms.Result("j_0", "j_0", unit.MPerS2, "доцентрове прискорення шатунної шийки", "centripetal acceleration of the crankpin")
	PistonMass    = Terms.Input("m_piston", "m_п|m_p", unit.KG, "маса поршневого комплекту", "mass of the piston set").Within(0.5, 600)
	rodMass       = Terms.Input("m_rod", "m_ш|m_r", unit.KG, "маса шатуна", "mass of the rod").Within(0.5, 900)
	rodShare      = Terms.Input("k_rod", "k_ш|k_r", unit.None, "частка маси шатуна, віднесена до поршня", "share of the rod's mass that moves with the piston").Within(0.1, 0.6)
	underPiston   = Terms.Input("p_under", "p_кар|p_u", unit.MPa, "тиск під поршнем", "pressure under the piston").Within(0, 0.4)
	reciprocating = Terms.Result("m_j", "m_j", unit.KG, "маса частин, що рухаються зворотно-поступально", "reciprocating mass")
	centrifugal   = Terms.Result("p_rot", "P_ц|P_rot", unit.MPa, "питома відцентрова сила обертової частини шатуна", "specific centrifugal force of the rod's rotating part")
)

// One row of the tables. Every other is worked by the same formulas.
var (
	angle        = Terms.Input("phi_row", "φ", unit.Degree, "кут повороту вала для прикладу розрахунку", "crank angle of the row worked in full").Within(-360, 540).Count()
	lowerAngle   = Terms.Result("a_row", "φ_н|φ_l", unit.Degree, "кут повороту нижнього вала", "angle of the lower crank").Signed()
	swing        = Terms.Result("b_row", "β_ш|β_r", unit.Degree, "кут відхилення шатуна", "angle of the rod").Signed()
	travel       = Terms.Result("s_row", "s", unit.MM, "переміщення поршня", "travel of the piston").Signed()
	speed        = Terms.Result("v_row", "v", unit.MPerS, "швидкість поршня", "speed of the piston").Signed()
	acceleration = Terms.Result("j_row", "j", unit.MPerS2, "прискорення поршня", "acceleration of the piston").Signed()
	pressure     = Terms.Result("p_row", "p", unit.MPa, "тиск газів за індикаторною діаграмою", "gas pressure from the indicator diagram")
	gas          = force("P_g_row", "P_г|P_g", "питома сила тиску газів", "specific gas force")
	inertia      = force("P_j_row", "P_j", "питома сила інерції", "specific inertia force")
	total        = force("P_row", "P", "питома сумарна сила", "specific total force")
	side         = force("N_row", "N", "питома бічна сила", "specific side force")
	alongRod     = force("K_row", "K", "питома сила вздовж шатуна", "specific force along the rod")
	tangent      = force("T_row", "T", "питома тангенціальна сила", "specific tangential force")
	radial       = force("Z_row", "Z", "питома радіальна сила", "specific radial force")
	otherTangent = force("T_second_row", "T_2", "тангенціальна сила циліндра другого ряду", "tangential force of the second row's cylinder")
	otherRadial  = force("Z_second_row", "Z_2", "радіальна сила циліндра другого ряду", "radial force of the second row's cylinder")
	pinTangent   = force("T_pin_row", "T_шш|T_pin", "тангенціальна сила на шатунній шийці", "tangential force on the crankpin")
	pinRadial    = force("Z_pin_row", "Z_шш|Z_pin", "радіальна сила на шатунній шийці", "radial force on the crankpin")
	pinLoad      = force("Q_row", "Q", "навантаження на шатунну шийку", "load on the crankpin")
)

// The extremes that the parts are designed for.
var (
	MostTangent  = extreme(given.MostTangent)
	LeastTangent = extreme(given.LeastTangent).Signed()
	SideForce    = extreme(given.SideForce)
	RodForce     = extreme(given.RodForce)
)

func extreme(typed *sheet.Quantity) *sheet.Quantity {
	q := Terms.Result(typed.ID, typed.Symbol, typed.Unit, "", "")
	q.Name = typed.Name
	return q
}

// The crankshaft and the flywheel.
var (
	veeAngle     = Terms.Input("vee_angle", "γ", unit.Degree, "кут розвалу циліндрів", "angle of the V").Within(10, 180)
	shift        = Terms.Result("shift", "φ_зс|φ_sh", unit.Degree, "зсув фаз між рядами циліндрів", "delay of the second row").FromMemory()
	mostLoad     = Terms.Result("Q_max", "Q_max", unit.MPa, "найбільше навантаження на шатунну шийку", "largest load on the crankpin")
	meanLoad     = Terms.Result("Q_mean", "Q_сер|Q_mean", unit.MPa, "середнє навантаження на шатунну шийку", "mean load on the crankpin")
	throws       = Terms.Result("throws", "i_к|i_t", unit.None, "кількість колін вала", "number of throws").Count()
	interval     = Terms.Result("interval", "θ", unit.Degree, "кут між спалахами в ряду", "firing interval of a row")
	order        = Terms.Choice("order", "порядок роботи циліндрів ряду", "firing order of a row", orderOptions).OpenEnded()
	torqueScale  = Terms.Result("M_unit", "M_од|M_u", unit.KNM, "момент від питомої тангенціальної сили 1 МПа", "torque of a specific tangential force of 1 MPa")
	journal      = Terms.Result("M_journal", "M_наб|M_j", unit.KNM, "найбільший набіжний момент на корінній шийці", "largest running torque in a main journal")
	mostTorque   = Terms.Result("M_max", "M_max", unit.KNM, "найбільший сумарний крутний момент", "largest total torque").Signed()
	leastTorque  = Terms.Result("M_min", "M_min", unit.KNM, "найменший сумарний крутний момент", "least total torque").Signed()
	meanTorque   = Terms.Result("M_mean", "M_сер|M_mean", unit.KNM, "середній крутний момент", "mean torque")
	torquePower  = Terms.Result("N_torque", "N_i.м|N_i.t", unit.KW, "індикаторна потужність за моментом", "indicated power from the torque")
	lowerShare   = Terms.Result("lower_share", "k_н|k_l", unit.None, "частка потужності на нижньому валу", "lower shaft's share of the power")
	excessWork   = Terms.Result("W", "A_надл|W", unit.KJ, "надлишкова робота крутного моменту", "excess work of the torque")
	allowedSwing = Terms.Input("delta_allowed", "[δ]_ω", unit.None, "допустимий ступінь нерівномірності обертання", "allowed speed fluctuation").Within(0.001, 0.1)
	wheelNeeded  = Terms.Result("J_need", "J_п|J_req", unit.KGM2, "потрібний момент інерції обертових мас", "moment of inertia needed")
	wheel        = Terms.Input("J", "J", unit.KGM2, "момент інерції обертових мас", "moment of inertia of the rotating masses").Within(0.1, 1e6).
			Hinted("На тепловозі маховиком слугує ротор генератора: задайте його момент інерції.", "On a locomotive the generator's rotor is the flywheel: enter its moment of inertia.")
	speedSwing = Terms.Result("delta_speed", "δ_ω", unit.None, "ступінь нерівномірності обертання", "speed fluctuation")
	rim        = Terms.Input("D_fly", "D_м|D_f", unit.MM, "діаметр обода маховика", "diameter of the flywheel's rim").Within(100, 5000)
	rimMass    = Terms.Result("m_fly", "m_м|m_f", unit.KG, "маса еквівалентного обода", "mass of the equivalent rim")

	steadyCheck = Terms.Condition("steady", "рівномірність обертання", "steady running", lang.T(
		"Збільште момент інерції обертових мас.", "Raise the moment of inertia."))
	torqueAdvice = Terms.Condition("torque", "відповідність моменту індикаторній потужності", "agreement of the torque with the indicated power", lang.T(
		"Перевірте коефіцієнт повноти діаграми й кути її округлення.", "Check the diagram factor and the angles of rounding."))
)
