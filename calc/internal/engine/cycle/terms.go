package cycle

import (
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of the cycle, apart from the engine's rating.
var Terms = new(sheet.Terms)

// The main figures, the fuel and the air.
var (
	// FuelUse is the assigned fuel use, which only sizes the first estimate of the air.
	FuelUse      = Terms.Input("g_e", "g_e", unit.KGPerKWH, "задана питома витрата палива", "assigned specific fuel use").Within(0.15, 0.35).AlsoIn(unit.GPerKWH).Maybe()
	Ambient      = Terms.Input("p_0", "p_0", unit.MPa, "тиск довкілля", "ambient pressure").Within(0.05, 0.12)
	ambientHeat  = Terms.Input("T_0", "T_0", unit.Kelvin, "температура довкілля", "ambient temperature").Within(210, 340)
	carbon       = Terms.Input("C", "C", unit.None, "частка вуглецю в паливі", "carbon in the fuel").Within(0.7, 0.9)
	hydrogen     = Terms.Input("H", "H", unit.None, "частка водню в паливі", "hydrogen in the fuel").Within(0.08, 0.2)
	oxygen       = Terms.Input("O", "O", unit.None, "частка кисню в паливі", "oxygen in the fuel").Within(0, 0.15)
	Heating      = Terms.Input("H_u", "H_u", unit.KJPerKG, "нижча теплота згоряння палива", "lower heating value of the fuel").Within(30000, 50000).FromMemory()
	Swept        = Terms.Result("V_h", "V_h", unit.Litre, "робочий об’єм циліндра", "swept volume of a cylinder")
	pistonSpeed  = Terms.Result("v_m", "c_m", unit.MPerS, "середня швидкість поршня", "mean piston speed")
	MeanPressure = Terms.Result("p_e", "p_e", unit.MPa, "середній ефективний тиск", "mean effective pressure")
	ratio        = Terms.Input("eps", "ε", unit.None, "дійсний ступінь стиску", "effective compression ratio").Within(7, 25)
	lostStroke   = Terms.Input("psi", "ψ", unit.None, "частка втраченого ходу поршня", "lost share of the stroke").Within(0, 0.5)
	excessAir    = Terms.Input("alpha", "α", unit.None, "коефіцієнт надлишку повітря", "excess air ratio").Within(1, 4)
	scavengeAir  = Terms.Input("phi_s", "φ_пр|φ_s", unit.None, "коефіцієнт продувки", "scavenging ratio").Within(1, 2.5)
	leastAir     = Terms.Result("L_0", "L_0", unit.KmolPerKG, "теоретично необхідна кількість повітря", "stoichiometric air")
	air          = Terms.Result("M_1", "M_1", unit.KmolPerKG, "дійсна кількість повітря", "actual air")
	charge       = Terms.Result("m_air", "m_пов|m_air", unit.Gram, "цикловий заряд повітря", "air trapped in a cycle")
)

// Supercharging and filling.
var (
	boost         = Terms.Input("p_k", "p_к|p_k", unit.MPa, "тиск наддуву", "boost pressure").Within(0.06, 0.6)
	driveRatio    = Terms.Input("pi_drive", "π_пн|π_d", unit.None, "ступінь підвищення тиску в приводному нагнітачі", "pressure ratio of the driven blower").Within(1, 2.5)
	compressorEta = Terms.Input("eta_k", "η_к|η_k", unit.None, "адіабатний ККД компресора", "adiabatic efficiency of the compressor").Within(0.4, 1)
	turboRatio    = Terms.Result("pi_k", "π_к|π_k", unit.None, "ступінь підвищення тиску в турбокомпресорі", "pressure ratio of the turbocharger")
	afterTurbo    = Terms.Result("T_1", "T_1", unit.Kelvin, "температура повітря за турбокомпресором", "air temperature after the turbocharger")
	afterBlower   = Terms.Result("T_k", "T_к|T_k", unit.Kelvin, "температура повітря перед охолоджувачем", "air temperature before the cooler")
	cooler        = Terms.Input("E_cooler", "E_ох|E_c", unit.None, "ефективність охолоджувача повітря", "effectiveness of the air cooler").Within(0, 1)
	water         = Terms.Input("T_water", "T_в|T_w", unit.Kelvin, "температура охолоджувальної води", "temperature of the cooling water").Within(273, 380)
	coolerLoss    = Terms.Input("dp_cooler", "Δp_ох|Δp_c", unit.MPa, "втрата тиску в охолоджувачі", "pressure loss in the cooler").Within(0, 0.03)
	receiverHeat  = Terms.Input("T_s", "T_s", unit.Kelvin, "температура повітря в ресивері", "air temperature in the receiver").Within(210, 600)
	receiver      = Terms.Result("p_s", "p_s", unit.MPa, "тиск повітря в ресивері", "air pressure in the receiver")
	intakeLoss    = Terms.Input("k_a", "k_a", unit.None, "коефіцієнт втрат тиску на впуску", "intake pressure factor").Within(0.7, 1.1)
	warming       = Terms.Input("dT", "ΔT", unit.Kelvin, "підігрів заряду від стінок", "heating of the charge by the walls").Within(0, 50)
	residual      = Terms.Input("gamma", "γ_r", unit.None, "коефіцієнт залишкових газів", "residual gas ratio").Within(0, 0.3)
	residualHeat  = Terms.Input("T_r", "T_r", unit.Kelvin, "температура залишкових газів", "temperature of the residual gas").Within(400, 1200)
	start         = Terms.Result("p_a", "p_a", unit.MPa, "тиск на початку стиску", "pressure at the start of compression")
	startHeat     = Terms.Result("T_a", "T_a", unit.Kelvin, "температура на початку стиску", "temperature at the start of compression")
	filling       = Terms.Result("eta_v", "η_v", unit.None, "коефіцієнт наповнення", "volumetric efficiency")
	boostNeeded   = Terms.Result("p_k_need", "p_к.п|p_k.req", unit.MPa, "тиск наддуву, потрібний за заданої витрати палива", "boost that the assigned fuel use calls for")
)

// Compression, combustion and expansion.
var (
	n1Trial         = Terms.Result("n1_trial", "n′_1", unit.None, "останнє наближення показника політропи стиску", "last approximation of the compression exponent")
	n1              = Terms.Input("n1", "n_1", unit.None, "показник політропи стиску", "polytropic exponent of compression").Within(1.2, 1.45)
	Compression     = Terms.Result("p_c", "p_c", unit.MPa, "тиск наприкінці стиску", "pressure at the end of compression")
	compressionHeat = Terms.Result("T_c", "T_c", unit.Kelvin, "температура наприкінці стиску", "temperature at the end of compression")
	peakLimit       = Terms.Input("p_z_limit", "[p]_z", unit.MPa, "найбільший тиск згоряння прототипу", "peak pressure of the prototype").Within(3, 25)
	rise            = Terms.Input("lambda_p", "λ_z", unit.None, "ступінь підвищення тиску під час згоряння", "pressure ratio of combustion").Within(1, 3)
	Peak            = Terms.Input("p_z", "p_z", unit.MPa, "максимальний тиск згоряння", "peak pressure").Within(3, 25)
	usedByZ         = Terms.Input("xi_z", "ξ_z", unit.None, "коефіцієнт використання теплоти в точці $z$", "share of the heat used by point $z$").Within(0.5, 1)
	usedByB         = Terms.Input("xi_b", "ξ_b", unit.None, "коефіцієнт використання теплоти в точці $b$", "share of the heat used by point $b$").Within(0.5, 1)
	moles           = Terms.Result("beta", "β", unit.None, "коефіцієнт молекулярної зміни", "molar change")
	molesAtZ        = Terms.Result("beta_z", "β_z", unit.None, "коефіцієнт молекулярної зміни в точці $z$", "molar change at point $z$")
	mixtureHeat     = Terms.Result("q_mix", "q_см|q_mix", unit.KJPerKmol, "теплота згоряння робочої суміші", "heating value of the mixture")
	capacity        = Terms.Result("a_g", "a_г|a_g", unit.KJPerKmolK, "сталий член мольної теплоємності продуктів згоряння", "constant term of the gas's molar heat capacity").FromMemory()
	capacitySlope   = Terms.Result("b_g", "b_г|b_g", unit.KJPerKmolK2, "температурний коефіцієнт цієї теплоємності", "temperature factor of that heat capacity").FromMemory()
	enthalpy        = Terms.Result("h_z", "h_z", unit.KJPerKmol, "ентальпія газів у точці $z$", "enthalpy of the gas at point $z$")
	flameHeat       = Terms.Result("T_z", "T_z", unit.Kelvin, "максимальна температура згоряння", "peak temperature")
	cutOff          = Terms.Result("rho", "ρ", unit.None, "ступінь попереднього розширення", "cut-off ratio")
	expansion       = Terms.Result("delta", "δ", unit.None, "ступінь подальшого розширення", "expansion ratio")
	endHeatTrial    = Terms.Result("T_b_trial", "T′_b", unit.Kelvin, "останнє наближення температури наприкінці розширення", "last approximation of the temperature after expansion")
	n2              = Terms.Input("n2", "n_2", unit.None, "показник політропи розширення", "polytropic exponent of expansion").Within(1.05, 1.45)
	end             = Terms.Result("p_b", "p_b", unit.MPa, "тиск наприкінці розширення", "pressure at the end of expansion")
	endHeat         = Terms.Result("T_b", "T_b", unit.Kelvin, "температура наприкінці розширення", "temperature at the end of expansion")
)

// Indicated and effective figures.
var (
	sharpMean      = Terms.Result("p_i_theory", "p′_i", unit.MPa, "теоретичний середній індикаторний тиск", "theoretical mean indicated pressure")
	fullness       = Terms.Input("fullness", "φ_п|φ_d", unit.None, "коефіцієнт повноти діаграми", "diagram factor").Within(0.7, 1)
	indicated      = Terms.Result("p_i", "p_i", unit.MPa, "середній індикаторний тиск", "mean indicated pressure")
	IndicatedPower = Terms.Result("N_i", "N_i", unit.KW, "індикаторна потужність", "indicated power")
	indicatedEta   = Terms.Result("eta_i", "η_i", unit.None, "індикаторний ККД", "indicated efficiency")
	indicatedFuel  = Terms.Result("g_i", "g_i", unit.KGPerKWH, "питома індикаторна витрата палива", "indicated specific fuel use")
	mechanicalEta  = Terms.Input("eta_m", "η_м|η_m", unit.None, "механічний ККД", "mechanical efficiency").Within(0.3, 1)
	effective      = Terms.Result("p_e_calc", "p_e.р|p_e.c", unit.MPa, "розрахунковий середній ефективний тиск", "calculated mean effective pressure")
	effectivePower = Terms.Result("N_e_calc", "N_e.р|N_e.c", unit.KW, "розрахункова ефективна потужність", "calculated power")
	effectiveEta   = Terms.Result("eta_e_calc", "η_e.р|η_e.c", unit.None, "розрахунковий ефективний ККД", "calculated effective efficiency")
	EffectiveFuel  = Terms.Result("g_e_calc", "g_e.р|g_e.c", unit.KGPerKWH, "розрахункова питома ефективна витрата палива", "calculated specific fuel use")
)

// The flows, the turbine and the heat balance.
var (
	fuelFlow    = Terms.Result("B", "B", unit.KGPerH, "годинна витрата палива", "fuel flow")
	airFlow     = Terms.Result("G_air", "G_пов|G_air", unit.KGPerS, "витрата повітря", "air flow")
	gasFlow     = Terms.Result("G_gas", "G_г|G_g", unit.KGPerS, "витрата відпрацьованих газів", "exhaust flow")
	turboPower  = Terms.Result("N_k", "N_к|N_k", unit.KW, "потужність компресора", "power of the compressor").OrZero()
	blowerPower = Terms.Result("N_drive", "N_пн|N_d", unit.KW, "потужність приводного нагнітача", "power of the driven blower").OrZero()
	fuelHeat    = Terms.Result("Q_fuel", "Q_пал|Q_f", unit.KW, "теплота, підведена з паливом", "heat of the fuel")
	wallLoss    = Terms.Input("q_wall", "q_ст|q_w", unit.None, "частка втрат теплоти в стінки", "share of the heat lost to the walls").Within(0, 0.4)
	turbineEta  = Terms.Input("eta_t", "η_т|η_t", unit.None, "ККД турбіни", "efficiency of the turbine").Within(0.4, 1)
	outlet      = Terms.Input("p_2", "p_2", unit.MPa, "тиск газів за турбіною", "pressure after the turbine").Within(0.05, 0.15)
	turbineHeat = Terms.Result("T_t", "T_т|T_t", unit.Kelvin, "температура газів перед турбіною", "temperature before the turbine").FromMemory()
	turbine     = Terms.Result("p_t", "p_т|p_t", unit.MPa, "тиск газів перед турбіною", "pressure before the turbine")
	toGas       = Terms.Result("Q_gas", "Q_г|Q_g", unit.KW, "теплота, винесена газами", "heat in the exhaust").Signed()
	toCooler    = Terms.Result("Q_cooler", "Q_ох|Q_c", unit.KW, "теплота, відведена в охолоджувачі повітря", "heat to the air cooler").Signed()
	toCooling   = Terms.Result("Q_cooling", "Q_в|Q_w", unit.KW, "теплота, відведена у воду й оливу", "heat to the water and oil").Signed()
)

// The indicator diagram.
var (
	clearance   = Terms.Result("V_c", "V_c", unit.Litre, "об’єм камери стиску", "clearance volume")
	RodRatio    = Terms.Input("lambda", "λ", unit.None, "відношення радіуса кривошипа до довжини шатуна", "ratio of the crank radius to the rod's length").Within(0.1, 0.5)
	Lead        = Terms.Input("lead", "Δφ", unit.Degree, "кут випередження нижнього вала", "lead of the lower crankshaft").Within(0, 30)
	volume      = Terms.Result("V_x", "V", unit.Litre, "об’єм циліндра за 30° від мертвої точки", "volume at 30° from the dead centre")
	rising      = Terms.Result("p_up", "p_ст|p_comp", unit.MPa, "тиск на лінії стиску за цього об’єму", "pressure of compression at that volume")
	falling     = Terms.Result("p_down", "p_розш|p_exp", unit.MPa, "тиск на лінії розширення за цього об’єму", "pressure of expansion at that volume")
	angleZ      = Terms.Result("phi_z", "φ_z", unit.Degree, "кут повороту вала в точці $z$", "crank angle of point $z$")
	angleB      = Terms.Result("phi_b", "φ_b", unit.Degree, "кут повороту вала в точці $b$", "crank angle of point $b$")
	burning     = Terms.Input("theta_c", "θ_c", unit.Degree, "кут початку згоряння до мертвої точки", "start of burning before the dead centre").Within(1, 40)
	blowDown    = Terms.Input("theta_b", "θ_b", unit.Degree, "половина тривалості вільного випуску", "half the blow-down").Within(0, 80)
	diagramMean = Terms.Result("p_i_diagram", "p_i.д|p_i.d", unit.MPa, "середній індикаторний тиск за площею діаграми", "mean indicated pressure from the diagram's area").Signed()
	pumping     = Terms.Result("p_pump", "p_нас|p_pump", unit.MPa, "середній тиск насосних ходів", "mean pressure of the pumping strokes").Signed()
)

// The conditions.
var (
	powerCheck = Terms.Condition("power", "відповідність потужності заданій", "agreement of the power with the rating", lang.T(
		"Змініть тиск наддуву чи коефіцієнт надлишку повітря; перевірте розміри й кількість циліндрів.",
		"Change the boost or the excess air; check the size and number of the cylinders."))
	combustionCheck = Terms.Condition("combustion", "можливість циклу зі змішаним згорянням", "existence of the mixed cycle", lang.T(
		"Тиск $p_z$ не відповідає тиску стиску $p_c$: змініть $p_z$ або ступінь стиску $ε$.",
		"The peak $p_z$ does not go with the compression $p_c$: change $p_z$ or the ratio $ε$."))
	scavengingCheck = Terms.Condition("scavenging", "можливість продувки циліндра", "scavenging of the cylinder", lang.T(
		"Збільште ступінь підвищення тиску в приводному нагнітачі або ККД турбокомпресора.",
		"Raise the driven blower's pressure ratio or the turbocharger's efficiency."))
	economyAdvice = Terms.Condition("economy", "відповідність витрати палива заданій", "agreement of the fuel use with the assigned", lang.T(
		"Змініть $η_м$, $ξ_z$ або $α$.", "Change $η_m$, $ξ_z$ or $α$."))
	peakAdvice = Terms.Condition("peak", "помірний тиск згоряння", "a moderate peak pressure", lang.T(
		"Зменште ступінь стиску або ступінь підвищення тиску.", "Lower the compression ratio or the pressure ratio of combustion."))
	flameAdvice   = Terms.Condition("flame", "помірна температура згоряння", "a moderate peak temperature", moreAir)
	turbineAdvice = Terms.Condition("turbine_heat", "помірна температура перед турбіною", "a moderate temperature before the turbine", moreAir)
	backAdvice    = Terms.Condition("back_pressure", "протитиск, нижчий за тиск у ресивері", "a back pressure below the receiver's", lang.T(
		"Збільште ККД турбіни чи компресора.", "Raise the efficiency of the turbine or the compressor."))
	areaAdvice = Terms.Condition("area", "відповідність площі діаграми розрахунку", "agreement of the diagram's area with the cycle", lang.T(
		"Змініть коефіцієнт повноти діаграми або кути округлення.", "Change the diagram factor or the angles of rounding."))
)
