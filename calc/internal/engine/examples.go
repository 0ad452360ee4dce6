package engine

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

type figures = map[string]float64

func example(uk, en string, others sheet.Inputs, numbers figures) sheet.Example {
	for id, v := range numbers {
		others[id] = sheet.Number(v)
	}
	return sheet.Example{Name: lang.T(uk, en), Inputs: others}
}

// The guide's seven examples, with its own choices pinned, but for its slips.
var (
	crankshaftExamples = []sheet.Example{example("Колінчастий вал дизеля 1А-5Д49", "Crankshaft of the 1А-5Д49",
		sheet.Inputs{"prototype": sheet.Text("Д49"), "vee": sheet.Flag(true)},
		figures{"D": 260, "S": 260, "p_z": 11.5, "T_max": 3.53, "T_min": -1.05, "cylinders": 16,
			"d_pin": 190, "d_pin_bore": 95, "d_main": 220, "d_main_bore": 110, "l_main": 81, "b": 62, "a": 300, "r": 10, "psi": 2.2})}
	pistonExamples = []sheet.Example{example("Поршень дизеля 14Д40", "Piston of the 14Д40",
		sheet.Inputs{"prototype": sheet.Text("Д40"), "crown": sheet.Text("steel")},
		figures{"D": 230, "p_z": 10.6, "N_max": 0.57, "H2": 195, "delta": 28, "h1": 34, "s": 11.5, "d_pin": 92, "d_pin_bore": 51, "l_pin": 184,
			"a_comp": 8, "a_oil": 8, "h2": 9, "n_comp": 4})}
	rodExamples = []sheet.Example{example("Шатун дизеля 2Д70", "Connecting rod of the 2Д70",
		sheet.Inputs{"prototype": sheet.Text("Д70"), "vee": sheet.Flag(true)},
		figures{"D": 250, "S": 270, "n": 1000, "p_z": 10.8, "K_max": 8.98, "L": 594, "F_min": 4900, "d_small_out": 150, "l_small": 120,
			"d_big": 200, "l_big": 140, "L_link_ratio": 2.5, "d_link": 85, "sides": 1.5})}
	linerExamples = []sheet.Example{
		example("Несуча гільза дизеля ПД1М", "Supported liner of the ПД1М", sheet.Inputs{"prototype": sheet.Text("Д50")},
			figures{"D": 318, "p_z": 6.9, "D1": 388, "D2": 429, "L": 782, "h_flange": 64, "wall": 19, "D_groove": 345, "b_groove": 25, "a_groove": 8, "gap": 12,
				"k_preload": 1.3, "h": 61, "arm": 18, "D_m": 373}),
		example("Підвісна гільза дизеля 10Д100", "Suspended liner of the 10Д100",
			sheet.Inputs{"prototype": sheet.Text("Д100"), "mount": sheet.Text("suspended"), "material": sheet.Text("СЧ28-48")},
			figures{"D": 207, "p_z": 10, "D1": 238, "L": 828, "h_flange": 37, "b_flange": 31, "gap": 10}),
	}
	pumpExamples = []sheet.Example{example("Паливний насос дизеля 1Д80", "Injection pump of the 1Д80", sheet.Inputs{"prototype": sheet.Text("Д80")},
		figures{"N_e": 2200, "g_e": 0.209, "n": 1000, "cylinders": 16, "p_injection": 80, "phi_g": 14, "k1": 1.5, "k_reserve": 1.1, "rho": 870, "eta": 0.75,
			"m": 3.5, "m1": 3.5, "d": 18, "h": 22, "D1_ratio": 2.4, "l_collar_ratio": 1.7, "L_ratio": 2.6, "D2_ratio": 0.73, "l_lapped_ratio": 6.1,
			"l_plunger_ratio": 7.5, "d_fill": 5.5, "d_spill": 5.5})}
	injectorExamples = []sheet.Example{example("Форсунка дизеля 1Д80", "Injector of the 1Д80", sheet.Inputs{"prototype": sheet.Text("Д80")},
		figures{"d_plunger": 18, "c_m": 2.365, "p_c": 6.2, "mu": 0.75, "A": 2.2, "rho": 870,
			"d3_ratio": 1.95, "d2_ratio": 1, "d_cone_ratio": 1.9, "d_needle": 8, "D1_ratio": 3.1, "D2_ratio": 1.2})}
)

// The guide has no whole engine: the first two take its figures where it has them, and likely ones elsewhere.
var engineExamples = []sheet.Example{
	example("V-подібний дизель 2200 кВт за прототипом Д49", "A 2200 kW V diesel after the Д49", sheet.Inputs{"prototype": sheet.Text("Д49"), "vee": sheet.Flag(true)},
		figures{"N_e": 2200, "g_e": 0.209, "n": 1000, "D": 260, "S": 260, "cylinders": 16,
			"p_z": 11.5, "p_c": 6.2, "T_max": 3.53, "T_min": -1.05, "N_max": 0.57, "K_max": 8.98}),
	example("Рядний дизель 880 кВт за прототипом ПД1М", "An 880 kW in-line diesel after the ПД1М", sheet.Inputs{"prototype": sheet.Text("Д50")},
		figures{"N_e": 880, "g_e": 0.225, "n": 750, "D": 318, "S": 330, "cylinders": 6,
			"p_z": 6.9, "p_c": 4.5, "T_max": 2.1, "T_min": -0.8, "N_max": 0.4, "K_max": 5.7}),
	example("Увесь проєкт із завдання: 2000 кВт за прототипом Д70", "A whole project from its assignment: 2000 kW after the Д70",
		sheet.Inputs{"prototype": sheet.Text("Д70")}, figures{"N_e": 2000}),
}
