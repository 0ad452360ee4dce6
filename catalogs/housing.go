package catalogs

import (
	"slices"

	"pryvid/catalogs/lang"
)

// Threads are the preferred diameters of coarse metric threads, in millimetres.
var Threads = series(define(&Table{
	ID: "threads", Topic: Shafts, Confidence: Recalled,
	Title:   lang.T("Метричні різьби з великим кроком", "Coarse metric threads"),
	Source:  lang.T("ГОСТ 8724-2002, перший ряд", "GOST 8724-2002, first row"),
	Columns: []Column{column("d", "$d$, мм", "$d$, mm"), column("pitch", "Крок, мм", "Pitch, mm")},
}), "d", nil)

var oilSource = lang.T("Посібники з курсового проєктування деталей машин", "Course books on machine design")

// OilViscosities gives the viscosity needed, by contact stress and speed.
var OilViscosities = define(&Table{
	ID: "oil-viscosity", Topic: Shafts, Confidence: OneSource,
	Title: lang.T("Рекомендована в’язкість оливи, мм²/с", "Recommended oil viscosity, mm²/s"), Source: oilSource,
	Note: lang.T("Для зубчастих передач — при 50 °C, для черв’ячних — при 100 °C.", "At 50 °C for gears and at 100 °C for worm gears."),
	Columns: []Column{
		column("gearing", "Передача", "Gearing"), column("stress", "$σ_H$ до, МПа", "$σ_H$ up to, MPa"),
		column("slow", "До 2 м/с", "To 2 m/s"), column("medium", "2…5 м/с", "2…5 m/s"), column("fast", "Понад 5 м/с", "Over 5 m/s"),
	},
	Words: map[string]lang.Text{"gear": lang.T("зубчаста", "gears"), "worm": lang.T("черв’ячна", "worm gear")},
})

// OilGrades lists the oils of each gearing, the thinnest first.
var OilGrades = define(&Table{
	ID: "oil-grades", Topic: Shafts,
	Title: lang.T("Оливи для редукторів", "Oils for reducers"), Source: lang.T("ГОСТ 20799, ГОСТ 21743, ГОСТ 6411", "GOST 20799, GOST 21743, GOST 6411"),
	Note: lang.T("В’язкість індустріальних олив — при 50 °C, решти — при 100 °C.", "Industrial oils are rated at 50 °C, the others at 100 °C."),
	Columns: []Column{
		column("oil", "Олива", "Oil"), column("gearing", "Передача", "Gearing"),
		column("low", "$ν$ від, мм²/с", "$ν$ from, mm²/s"), column("high", "$ν$ до, мм²/с", "$ν$ to, mm²/s"), column("use", "Вибір", "Choice"),
	},
	Words: map[string]lang.Text{
		"gear": lang.T("зубчаста", "gears"), "worm": lang.T("черв’ячна", "worm gear"),
		"I-20A": lang.T("І-20А (індустріальна)", "industrial I-20A"), "I-30A": lang.T("І-30А (індустріальна)", "industrial I-30A"),
		"I-40A": lang.T("І-40А (індустріальна)", "industrial I-40A"), "I-50A": lang.T("І-50А (індустріальна)", "industrial I-50A"),
		"I-70A": lang.T("І-70А (індустріальна)", "industrial I-70A"), "MS-20": lang.T("МС-20 (авіаційна)", "aviation MS-20"),
		"cylinder-24": lang.T("Ц-24 (циліндрова)", "cylinder oil 24"), "cylinder-38": lang.T("Ц-38 (циліндрова)", "cylinder oil 38"),
		"I-25A": lang.T("І-25А (індустріальна)", "industrial I-25A"), "I-100A": lang.T("І-100А (індустріальна)", "industrial I-100A"),
		"MS-14": lang.T("МС-14 (авіаційна)", "aviation MS-14"), "MK-22": lang.T("МК-22 (авіаційна)", "aviation MK-22"),
		"cylinder-52": lang.T("Ц-52 (циліндрова)", "cylinder oil 52"),
		"usual":       lang.T("основна", "usual"), "other": lang.T("на заміну", "alternative"),
	},
})

// OilViscosity reads the viscosity for "gear" or "worm" at a stress in MPa and a speed in m/s.
func OilViscosity(gearing string, stress, speed float64) Reading {
	return firstCovering(OilViscosities.Where("gearing", gearing), "stress", stress, speedBand(speed))
}

func speedBand(speed float64) string {
	switch {
	case speed <= 2:
		return "slow"
	case speed <= 5:
		return "medium"
	}
	return "fast"
}

// OilGrade finds the thinnest of the usual oils that reaches a viscosity. The others can be pinned.
func OilGrade(gearing string, viscosity float64) Reading {
	usual := slices.DeleteFunc(OilGrades.Where("gearing", gearing), func(r *Row) bool { return r.Text("use") != "usual" })
	return firstCovering(usual, "high", viscosity, "oil")
}

// firstCovering reads the first row whose limit is at least x, or else the last, marked Beyond.
func firstCovering(rows []*Row, limit string, x float64, key string) Reading {
	for _, row := range rows {
		if x <= row.Num(limit) {
			return row.Read(key)
		}
	}
	last := rows[len(rows)-1].Read(key)
	last.Beyond = true
	return last
}
