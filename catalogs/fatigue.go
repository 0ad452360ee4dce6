package catalogs

import (
	"slices"
	"sync"

	"pryvid/catalogs/lang"
)

// Stress is the kind of stress that a fatigue factor is for.
type Stress string

// The kinds of stress in a shaft.
const (
	InBending Stress = "bending"
	InTorsion Stress = "torsion"
)

var (
	fatigueBooks    = lang.T("Посібники з курсового проєктування деталей машин", "Course books on machine design")
	fatigueStrength = column("sigma_B", "$σ_в$, МПа", "$σ_b$, MPa")
	fatigueBending  = column("bending", "$K_σ$", "$K_σ$")
	fatigueTorsion  = column("torsion", "$K_τ$", "$K_τ$")
)

var fatigueKeyways = define(&Table{
	ID: "fatigue-keyways", Topic: Shafts, Source: fatigueBooks, Confidence: Recalled,
	Title:   lang.T("Концентрація напружень біля шпонкового паза", "Stress concentration at a keyway"),
	Columns: []Column{column("cutter", "Фреза", "Cutter"), fatigueStrength, fatigueBending, fatigueTorsion},
	Words:   map[string]lang.Text{"end": lang.T("кінцева", "end mill"), "disc": lang.T("дискова", "disc mill")},
})

var fatigueFillets = define(&Table{
	ID: "fatigue-fillets", Topic: Shafts, Source: fatigueBooks, Confidence: Recalled,
	Title:   lang.T("Концентрація напружень біля галтелі", "Stress concentration at a fillet"),
	Note:    lang.T("$t$ — висота заплечика, $r$ — радіус галтелі.", "$t$ is the shoulder's height and $r$ the fillet's radius."),
	Columns: []Column{column("t_r", "$t$/$r$", "$t$/$r$"), column("r_d", "$r$/$d$", "$r$/$d$"), fatigueStrength, fatigueBending, fatigueTorsion},
})

var fatigueFits = define(&Table{
	ID: "fatigue-fits", Topic: Shafts, Source: fatigueBooks, Confidence: Recalled,
	Title: lang.T("Концентрація напружень у посадці з натягом", "Stress concentration at a press fit"),
	Note: lang.T("Значення для 100 мм чинні й для більших діаметрів. Для діаметрів до 30 мм із запасом беруть значення для 30 мм.",
		"The figures for 100 mm hold for larger shafts too. Below 30 mm those for 30 mm are on the safe side."),
	Columns: []Column{
		column("d", "$d$, мм", "$d$, mm"), fatigueStrength,
		column("bending", "$K_σ$/$K_dσ$", "$K_σ$/$K_dσ$"), column("torsion", "$K_τ$/$K_dτ$", "$K_τ$/$K_dτ$"),
	},
})

var fatigueSizes = define(&Table{
	ID: "fatigue-sizes", Topic: Shafts, Source: fatigueBooks, Confidence: OneSource,
	Title: lang.T("Вплив розмірів перерізу на границю витривалості", "Size factor in fatigue"),
	Note:  lang.T("Для діаметрів до 20 мм із запасом беруть перший рядок.", "Below 20 mm the first row is on the safe side."),
	Columns: []Column{
		column("d", "$d$, мм", "$d$, mm"), column("carbon", "Згин, вуглецева сталь", "Bending, carbon steel"),
		column("alloy", "Згин, легована сталь; кручення", "Bending, alloy steel; torsion"),
	},
})

var (
	endMilledRows = sync.OnceValue(func() []*Row { return fatigueKeyways.Where("cutter", "end") })
	usualFillet   = sync.OnceValue(func() []*Row {
		return slices.DeleteFunc(fatigueFillets.Where("t_r", "2"), func(r *Row) bool { return r.Text("r_d") != "0.02" })
	})
	pressFitRows = sync.OnceValue(func() [3][]*Row {
		return [3][]*Row{fatigueFits.Where("d", "30"), fatigueFits.Where("d", "50"), fatigueFits.Where("d", "100")}
	})
)

// KeywayFactor is K at an end-milled keyway, by the steel's ultimate strength.
func KeywayFactor(stress Stress, strength float64) Reading {
	return Interpolate(endMilledRows(), "sigma_B", string(stress), strength)
}

// FilletFactor is K at a fillet with t/r = 2 and r/d = 0.02.
func FilletFactor(stress Stress, strength float64) Reading {
	return Interpolate(usualFillet(), "sigma_B", string(stress), strength)
}

// PressFitFactor is K/K_d at a press fit of diameter d.
func PressFitFactor(stress Stress, strength, d float64) Reading {
	rows := pressFitRows()
	below, above := rows[0], rows[1]
	if d > above[0].Num("d") {
		below, above = rows[1], rows[2]
	}
	share := (d - below[0].Num("d")) / (above[0].Num("d") - below[0].Num("d"))
	return Between(Interpolate(below, "sigma_B", string(stress), strength), Interpolate(above, "sigma_B", string(stress), strength), min(max(share, 0), 1))
}

// FatigueSizeFactor is K_d of a shaft of diameter d.
func FatigueSizeFactor(stress Stress, carbonSteel bool, d float64) Reading {
	key := "alloy"
	if carbonSteel && stress == InBending {
		key = "carbon"
	}
	return fatigueSizes.Interpolate("d", key, max(d, fatigueSizes.Rows()[0].Num("d")))
}
