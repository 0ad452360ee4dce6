package catalogs

import "pryvid/catalogs/lang"

var (
	wormGuide    = lang.T("Методичні вказівки до розрахунку черв’ячних передач", "The teaching guide on worm gears")
	wormStandard = lang.T("ГОСТ 2144-93", "GOST 2144-93")

	wormSliding = lang.T("$v_s$, м/с", "$v_s$, m/s")
)

// The standard sizes of worm gears, of both rows.
var (
	WormDistances = bothRows(standardSeries("worm-distances", Worms,
		lang.T("Міжосьові відстані черв’ячних передач", "Worm gear centre distances"), wormStandard, lang.T("$a_w$, мм", "$a_w$, mm")))
	WormModules = bothRows(standardSeries("worm-modules", Worms,
		lang.T("Модулі черв’ячних передач", "Worm gear modules"), wormGuide, lang.T("$m$, мм", "$m$, mm")))
	WormDiameterFactors = bothRows(standardSeries("worm-diameter-factors", Worms,
		lang.T("Коефіцієнти діаметра черв’яка", "Worm diameter factors"), wormGuide, lang.T("$q$", "$q$")))
)

// WormSets are the usual starts, teeth and diameter factor for the first row of ratios.
var WormSets = define(&Table{
	ID: "worm-sets", Topic: Worms, Source: wormGuide, Confidence: Guide,
	Title:   lang.T("Рекомендовані поєднання параметрів черв’ячної пари", "Recommended worm and wheel sets"),
	Columns: []Column{column("u", "$u$", "$u$"), column("z1", "$z_1$", "$z_1$"), column("z2", "$z_2$", "$z_2$"), column("q", "$q$", "$q$")},
})

// WormRims are the materials of a worm wheel's rim.
var WormRims = define(&Table{
	ID: "worm-rims", Topic: Worms, Source: wormGuide, Confidence: Guide,
	Title: lang.T("Матеріали вінців черв’ячних коліс", "Worm wheel rim materials"),
	Note: lang.T("Група 1 — олов’яні бронзи, 2 — безолов’яні бронзи й латуні, 3 — чавуни. Для чавунів наведено границю міцності при згині.",
		"Group 1 is tin bronze, 2 tin-free bronze and brass, 3 cast iron. For iron the strength is that in bending."),
	Columns: []Column{
		column("material", "Матеріал", "Material"), column("casting", "Лиття", "Casting"), column("group", "Група", "Group"),
		column("sigma_b_mpa", "$σ_в$, МПа", "$σ_b$, MPa"), column("sigma_y_mpa", "$σ_т$, МПа", "$σ_y$, MPa"),
	},
	Words: map[string]lang.Text{
		"centrifugal": lang.T("відцентрове", "centrifugal"), "chill": lang.T("в кокіль", "chill"), "sand": lang.T("у піщану форму", "sand"),
	},
})

// WormSteels are the steels of worms, with their heat treatment.
var WormSteels = define(&Table{
	ID: "worm-steels", Topic: Worms, Source: wormGuide, Confidence: Guide,
	Title: lang.T("Сталі для черв’яків", "Worm steels"),
	Columns: []Column{
		column("steel", "Сталь", "Steel"), column("treatment", "Термообробка", "Treatment"), column("hardness", "Твердість", "Hardness"),
		column("blank_from_mm", "Заготовка від, мм", "Blank from, mm"), column("blank_to_mm", "до, мм", "to, mm"),
		column("sigma_b_mpa", "$σ_в$, МПа", "$σ_b$, MPa"), column("sigma_y_mpa", "$σ_т$, МПа", "$σ_y$, MPa"),
		column("sigma_endurance_mpa", "$σ_−1$, МПа", "$σ_−1$, MPa"),
	},
	Words: map[string]lang.Text{
		"carburised": lang.T("цементація", "carburised"), "normalised": lang.T("нормалізація", "normalised"),
		"improved": lang.T("поліпшення", "quenched and tempered"), "nitrided": lang.T("азотування", "nitrided"),
		"surface hardened": lang.T("поверхневе гартування", "surface hardened"),
	},
})

// WormStresses holds the factors of a rim's allowed stresses, by its group.
var WormStresses = define(&Table{
	ID: "worm-stresses", Topic: Worms, Source: wormGuide, Confidence: Guide,
	Title: lang.T("Допустимі напруження черв’ячних коліс", "Allowed stresses of worm wheels"),
	Note: lang.T("Група 1: $[σ]_H$ = $C_v$·$A$·$σ_в$; групи 2 і 3: $[σ]_H$ = $A$ − $B$·$v_s$. Граничні напруження — у частках $σ_т$, для чавуну — $σ_в$.",
		"Group 1: $[σ]_H$ = $C_v$·$A$·$σ_b$; groups 2 and 3: $[σ]_H$ = $A$ − $B$·$v_s$. Peak stresses are multiples of $σ_y$, or of $σ_b$ for iron."),
	Columns: []Column{
		column("group", "Група", "Group"), column("carburised", "$A$, цементований черв’як", "$A$, carburised worm"),
		column("other", "$A$, інші", "$A$, others"), column("slope", "$B$", "$B$"),
		column("peak_contact", "Граничне контактне", "Peak contact"), column("peak_bending", "Граничне згину", "Peak bending"),
	},
})

// WormWear is the wear factor of tin bronze by sliding speed.
var WormWear = define(&Table{
	ID: "worm-wear", Topic: Worms, Source: wormGuide, Confidence: Guide,
	Title:   lang.T("Коефіцієнт зношування олов’яних бронз", "Wear factor of tin bronze"),
	Note:    lang.T("Останній рядок чинний і для більших швидкостей.", "The last row holds for higher speeds too."),
	Columns: []Column{{"v_s", wormSliding}, column("C_v", "$C_v$", "$C_v$")},
})

// WormFriction is the friction of a steel worm on tin bronze by sliding speed.
var WormFriction = define(&Table{
	ID: "worm-friction", Topic: Worms, Source: wormGuide, Confidence: Guide,
	Title: lang.T("Тертя сталевого черв’яка по олов’яній бронзі", "Friction of a steel worm on tin bronze"),
	Note: lang.T("Менші значення — для шліфованого черв’яка. Для безолов’яної бронзи й латуні їх збільшують на 30…50 %, для чавуну — на 60 %. Для 4 м/с у вказівках надруковано $ρ_min$ = 1°26′; коефіцієнту 0,023 відповідає 1°19′.",
		"The lower figures are for a ground worm. Add 30…50 % for tin-free bronze or brass, and 60 % for cast iron. At 4 m/s the guide prints $ρ_min$ = 1°26′; a coefficient of 0.023 gives 1°19′."),
	Columns: []Column{
		{"v_s_m_s", wormSliding}, column("rho_min_deg", "$ρ_min$, °", "$ρ_min$, °"), column("rho_max_deg", "$ρ_max$, °", "$ρ_max$, °"),
		column("f_min", "$f_min$", "$f_min$"), column("f_max", "$f_max$", "$f_max$"),
	},
})

// WormForm is the form factor of a worm wheel's teeth.
var WormForm = define(&Table{
	ID: "worm-form", Topic: Worms, Source: wormGuide, Confidence: TwoSources,
	Title:   lang.T("Коефіцієнт форми зуба черв’ячного колеса", "Form factor of worm wheel teeth"),
	Columns: []Column{column("z_v2", "$z_v2$", "$z_v2$"), column("Y_F", "$Y_F$", "$Y_F$")},
})

// WormLengths gives the least threaded length of a worm, in modules, by profile shift.
var WormLengths = define(&Table{
	ID: "worm-lengths", Topic: Worms, Source: wormGuide, Confidence: Guide,
	Title: lang.T("Довжина нарізаної частини черв’яка", "Threaded length of a worm"),
	Note: lang.T("$b_1$ ≥ ($A$ + $B$·$z_1$ + $C$·$z_2$)·$m$. Для проміжного $x$ беруть більший із двох результатів.",
		"$b_1$ ≥ ($A$ + $B$·$z_1$ + $C$·$z_2$)·$m$. Between two rows take the larger result."),
	Columns: []Column{
		column("starts", "$z_1$", "$z_1$"), column("x", "$x$", "$x$"),
		column("base", "$A$", "$A$"), column("per_z1", "$B$", "$B$"), column("per_z2", "$C$", "$C$"),
	},
})
