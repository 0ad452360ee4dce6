package catalogs

import (
	"slices"
	"strings"

	"pryvid/catalogs/lang"
)

var dieselGuide = lang.T("Методичні вказівки до курсового проєкту з локомотивних енергетичних установок", "The teaching guide to the locomotive diesel course project")

var dieselPrototypes = define(&Table{
	ID: "diesel-prototypes", Topic: Diesels, Source: dieselGuide, Confidence: Guide,
	Title: lang.T("Дизелі-прототипи", "Prototype diesels"),
	Note: lang.T("Д50 — також ПД1М, Д40 — також Д45. Через скісну риску подано звичайну й подовжену шийки або верхній і нижній поршні; розрахунок бере перше число.",
		"Д50 stands for ПД1М too, and Д40 for Д45. A slash parts normal and lengthened journals, or upper and lower pistons; the first figure is used."),
	Columns: slices.Concat([]Column{column("quantity", "Величина", "Quantity")}, figureColumns("Д50 Д100 Д40 Д70 Д80 Д49")),
	Words: map[string]lang.Text{
		"d_main":        lang.T("Корінна шийка, мм", "Main journal, mm"),
		"d_main/D":      lang.T("Корінна шийка / $D$", "Main journal / $D$"),
		"d_pin":         lang.T("Шатунна шийка, мм", "Crankpin, mm"),
		"d_pin/D":       lang.T("Шатунна шийка / $D$", "Crankpin / $D$"),
		"L/D":           lang.T("Відстань між опорами / $D$", "Bearing span / $D$"),
		"l_main":        lang.T("Довжина корінної шийки, мм", "Journal length, mm"),
		"l_main/d":      lang.T("Довжина корінної шийки / її діаметр", "Journal length / its diameter"),
		"l_pin":         lang.T("Довжина шатунної шийки, мм", "Crankpin length, mm"),
		"l_pin/d":       lang.T("Довжина шатунної шийки / її діаметр", "Crankpin length / its diameter"),
		"a/D":           lang.T("Ширина щоки / $D$", "Web width / $D$"),
		"b/D":           lang.T("Товщина щоки / $D$", "Web thickness / $D$"),
		"overlap":       lang.T("Перекриття шийок, мм", "Overlap, mm"),
		"H/D":           lang.T("Висота поршня / $D$", "Piston height / $D$"),
		"h1/D":          lang.T("Жаровий пояс / $D$", "Top land / $D$"),
		"H2/D":          lang.T("$H_2$ / $D$", "$H_2$ / $D$"),
		"pin/D":         lang.T("Поршневий палець / $D$", "Piston pin / $D$"),
		"pin_bore/d":    lang.T("Отвір пальця / його діаметр", "Pin bore / its diameter"),
		"t_ring":        lang.T("Радіальна товщина кільця, мм", "Ring thickness, mm"),
		"a_ring":        lang.T("Висота кільця, мм", "Ring height, mm"),
		"lambda":        lang.T("$λ$ = $R$ / $L$", "$λ$ = $R$ / $L$"),
		"c_bolts/d":     lang.T("Відстань між болтами / отвір головки", "Bolt spacing / big end bore"),
		"d_bolt/D":      lang.T("Шатунний болт / $D$", "Rod bolt / $D$"),
		"m_piston":      lang.T("Маса поршня, кг", "Piston mass, kg"),
		"b_cycle":       lang.T("Циклова подача насоса, г", "Fuel per cycle and pump, g"),
		"plunger":       lang.T("Діаметр плунжера, мм", "Plunger diameter, mm"),
		"stroke":        lang.T("Хід плунжера, мм", "Plunger stroke, mm"),
		"barrel":        lang.T("Зовнішній діаметр втулки, мм", "Barrel outside, mm"),
		"barrel_length": lang.T("Довжина втулки, мм", "Barrel length, mm"),
		"barrel_lower":  lang.T("Нижня частина втулки, мм", "Barrel lower part, mm"),
		"collar":        lang.T("Бурт втулки, мм", "Barrel collar, mm"),
		"d_fill":        lang.T("Наповнювальний отвір, мм", "Filling port, mm"),
		"d_spill":       lang.T("Відсічний отвір, мм", "Spill port, mm"),
		"ports":         lang.T("Відстань між вікнами, мм", "Between ports, mm"),
		"p_injection":   lang.T("Найбільший тиск впорскування, МПа", "Peak injection, MPa"),
		"phi_g":         lang.T("Геометрична тривалість впорскування, °", "Geometric injection, °"),
		"c_m":           lang.T("Середня швидкість плунжера, м/с", "Mean plunger speed, m/s"),
		"control":       lang.T("Регулювання подачі", "Delivery controlled by"),
		"p_open":        lang.T("Тиск початку впорскування, МПа", "Opening pressure, MPa"),
		"d_needle":      lang.T("Діаметр голки, мм", "Needle diameter, mm"),
		"lift":          lang.T("Хід голки, мм", "Needle lift, mm"),
		"holes":         lang.T("Соплових отворів", "Holes"),
		"d_hole":        lang.T("Діаметр соплового отвору, мм", "Hole diameter, mm"),
		"pumps":         lang.T("Насосів на циліндр", "Pumps per cylinder"),
		"end":           lang.T("кінцем", "end"), "both": lang.T("початком і кінцем", "start and end"),
	},
})

// DieselFigure reads a quantity of a prototype; of several figures in a cell, the first.
func DieselFigure(prototype, quantity string) Reading {
	row := dieselPrototypes.Find("quantity", quantity)
	figure, cell := row.Read(prototype), row.Text(prototype)
	if end := strings.IndexAny(cell, "/;"); end >= 0 {
		figure.Value = number(cell[:end])
	}
	return figure
}

// DieselVariants gives every figure of a prototype that is built in several variants, such as the holes of its nozzles.
func DieselVariants(prototype, quantity string) []float64 {
	var figures []float64
	for cell := range strings.SplitSeq(dieselPrototypes.Find("quantity", quantity).Text(prototype), ";") {
		figures = append(figures, number(strings.TrimSpace(cell)))
	}
	return figures
}

var (
	crankTorsion = define(&Table{
		ID: "diesel-phi", Topic: Diesels, Source: dieselGuide, Confidence: Guide,
		Title:   lang.T("Коефіцієнт $φ$ колінчастого вала", "Crankshaft factor $φ$"),
		Columns: []Column{column("cylinders", "Циліндрів у ряду", "Cylinders in a row"), column("2", "Двотактний", "Two-stroke"), column("4", "Чотиритактний", "Four-stroke")},
	})
	crankFillets = define(&Table{
		ID: "diesel-psi", Topic: Diesels, Source: dieselGuide, Confidence: Guide,
		Title:   lang.T("Коефіцієнт концентрації напружень у галтелі $ψ$", "Fillet stress concentration $ψ$"),
		Note:    lang.T("Стовпці — відношення перекриття шийок до товщини щоки.", "Columns are the overlap of the journals over the web's thickness."),
		Columns: slices.Concat([]Column{column("fillet", "$r$/$b$", "$r$/$b$")}, figureColumns("0.2 0.4 0.6 0.8 1 1.2")),
	})
	plungers = define(&Table{
		ID: "diesel-plungers", Topic: Diesels, Source: lang.T("ГОСТ 10578-95", "GOST 10578-95"), Confidence: Guide,
		Title: lang.T("Діаметри й ходи плунжерів", "Plunger diameters and strokes"),
		Note:  lang.T("Стовпці — незалежні ряди розмірів.", "Each column is a series of its own."),
		Columns: []Column{
			column("d", "$d$, мм", "$d$, mm"), column("h", "$h$, мм", "$h$, mm"),
			column("d_block", "Блоковий: $d$, мм", "Block: $d$, mm"), column("h_block", "Блоковий: $h$, мм", "Block: $h$, mm"),
		},
	})
)

// Standard plungers in millimetres: of a pump for each cylinder, and of a block pump.
var (
	PlungerDiameters      = series(plungers, "d", nil)
	PlungerStrokes        = series(plungers, "h", nil)
	BlockPlungerDiameters = series(plungers, "d_block", nil)
	BlockPlungerStrokes   = series(plungers, "h_block", nil)
)

// CrankTorsionFactor is φ by the cylinders in one row.
func CrankTorsionFactor(inRow float64, twoStroke bool) Reading {
	if twoStroke {
		return crankTorsion.Interpolate("cylinders", "2", inRow)
	}
	return crankTorsion.Interpolate("cylinders", "4", inRow)
}

// CrankFilletFactor is ψ, bilinear in r/b and overlap/b.
func CrankFilletFactor(fillet, overlap float64) Reading {
	fillets, overlaps := []float64{0.1, 0.15, 0.2, 0.25}, []float64{0.2, 0.4, 0.6, 0.8, 1, 1.2}
	rows := crankFillets.Rows()
	factor := along(fillets, fillet, func(i int) Reading {
		return along(overlaps, overlap, func(j int) Reading { return rows[i].Read(crankFillets.Columns[1+j].Key) })
	})
	factor.Beyond = fillet < fillets[0] || fillet > fillets[len(fillets)-1] || overlap < overlaps[0] || overlap > overlaps[len(overlaps)-1]
	return factor
}

// PistonCrowns gives a crown's allowed stress by material, plain and ribbed.
var PistonCrowns = define(&Table{
	ID: "diesel-crowns", Topic: Diesels, Source: dieselGuide, Confidence: Guide,
	Title:   lang.T("Допустимі напруження в днищі поршня, МПа", "Allowed stress of a piston crown, MPa"),
	Columns: []Column{column("material", "Матеріал", "Material"), column("plain", "Без ребер", "Plain"), column("ribbed", "З ребрами", "Ribbed")},
	Words: map[string]lang.Text{
		"iron": lang.T("чавун", "cast iron"), "steel": lang.T("сталь", "steel"), "aluminium": lang.T("алюмінієвий сплав", "aluminium alloy"),
	},
})
