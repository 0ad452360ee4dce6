package catalogs

import (
	"slices"
	"strings"
	"sync"

	"pryvid/catalogs/lang"
)

var (
	afterChernavsky = lang.T("За Чернавським та ін., 1987", "After Chernavsky et al., 1987")
	afterSheinblit  = lang.T("За Шейнблітом, 1991 і 2002", "After Sheinblit, 1991 and 2002")
	ofChernavsky    = lang.T("{0} (Чернавський)", "{0} (Chernavsky)")
	ofSheinblit     = lang.T("{0} (Шейнбліт)", "{0} (Sheinblit)")
)

// The books' efficiencies, with the columns of Efficiencies. The usual figure is the middle of the range.
var (
	ChernavskyEfficiencies = bookEfficiencies("chernavsky-efficiency", ofChernavsky, afterChernavsky)
	SheinblitEfficiencies  = bookEfficiencies("sheinblit-efficiency", ofSheinblit, afterSheinblit)
)

func bookEfficiencies(id string, title, source lang.Text) *Table {
	guide := Efficiencies
	return define(&Table{ID: id, Topic: Drives, Confidence: Recalled, Title: title.With(guide.Title), Source: source, Note: guide.Note, Columns: guide.Columns, Words: guide.Words})
}

// EfficiencyIn is Efficiency by another table. An element that it lacks keeps the guide's row.
func EfficiencyIn(t *Table, element string, ratio float64) *Row {
	row := Efficiency(element, ratio)
	if t == Efficiencies || row == nil {
		return row
	}
	for i := range t.Rows() {
		if own := &t.rows[i]; own.Text("element") == row.Text("element") {
			return own
		}
	}
	return row
}

// ChernavskyShaftSizes are the diameters that Chernavsky gives a shaft's steps, in millimetres.
var ChernavskyShaftSizes = series(define(&Table{
	ID: "chernavsky-shaft-sizes", Topic: Shafts, Source: afterChernavsky,
	Title:   ofChernavsky.With(lang.T("Діаметри валів", "Shaft diameters")),
	Columns: []Column{column("d", "$d$, мм", "$d$, mm")},
}), "d", nil)

var (
	chernavskyKeyways = define(&Table{
		ID: "chernavsky-fatigue-keyways", Topic: Shafts, Source: afterChernavsky, Confidence: OneSource,
		Title: ofChernavsky.With(fatigueKeyways.Title), Columns: []Column{fatigueStrength, fatigueBending, fatigueTorsion},
	})
	chernavskyFits = define(&Table{
		ID: "chernavsky-fatigue-fits", Topic: Shafts, Source: afterChernavsky, Confidence: OneSource,
		Title: ofChernavsky.With(fatigueFits.Title), Columns: fatigueFits.Columns[:3],
	})
	chernavskyFitRows = sync.OnceValue(func() (byDiameter [][]*Row) {
		for i := range chernavskyFits.Rows() {
			row := &chernavskyFits.rows[i]
			if i == 0 || row.Num("d") != chernavskyFits.rows[i-1].Num("d") {
				byDiameter = append(byDiameter, chernavskyFits.Where("d", row.Text("d")))
			}
		}
		return byDiameter
	})
)

// ChernavskyKeywayFactor is K at a keyway, by the steel's ultimate strength.
func ChernavskyKeywayFactor(stress Stress, strength float64) Reading {
	return chernavskyKeyways.Interpolate("sigma_B", string(stress), max(strength, chernavskyKeyways.Rows()[0].Num("sigma_B")))
}

// ChernavskyPressFitFactor is K/K_d in bending at a press fit of diameter d.
func ChernavskyPressFitFactor(strength, d float64) Reading {
	rows, above := chernavskyFitRows(), 1
	for above < len(rows)-1 && rows[above][0].Num("d") < d {
		above++
	}
	read := func(at int) Reading {
		return Interpolate(rows[at], "sigma_B", string(InBending), max(strength, rows[at][0].Num("sigma_B")))
	}
	low, high := rows[above-1][0].Num("d"), rows[above][0].Num("d")
	reading := Between(read(above-1), read(above), min(max((d-low)/(high-low), 0), 1))
	reading.Beyond = reading.Beyond || d > high
	return reading
}

var sheinblitShaftSteels = define(&Table{
	ID: "sheinblit-shaft-steels", Topic: Shafts, Source: afterSheinblit, Confidence: Recalled,
	Title:   ofSheinblit.With(lang.T("Границі витривалості сталей для валів", "Endurance limits of shaft steels")),
	Columns: []Column{column("steel", "Сталь", "Steel"), fatigueStrength, column("endurance", "$σ_−1$, МПа", "$σ_−1$, MPa")},
})

// SheinblitEndurance reads the endurance limit in bending. It has no Row for a steel that the table lacks at this strength.
func SheinblitEndurance(grade string, strength float64) Reading {
	for i := range sheinblitShaftSteels.Rows() {
		if row := &sheinblitShaftSteels.rows[i]; row.Text("steel") == grade && row.Num("sigma_B") == strength {
			return row.Read("endurance")
		}
	}
	return Reading{}
}

// SheinblitOils gives the grade itself, with the columns of OilViscosities.
var SheinblitOils = define(&Table{
	ID: "sheinblit-oils", Topic: Shafts, Source: afterSheinblit, Confidence: Recalled,
	Title: ofSheinblit.With(OilGrades.Title), Columns: OilViscosities.Columns, Words: sheinblitOilWords(),
})

func sheinblitOilWords() map[string]lang.Text {
	words := map[string]lang.Text{"gear": OilViscosities.Words["gear"], "worm": OilViscosities.Words["worm"]}
	latin := strings.NewReplacer("И", "I", "Г", "G", "А", "A", "С", "S", "Т", "T", "Д", "D")
	for _, id := range strings.Fields("И-Г-А-32 И-Г-А-46 И-Г-А-68 И-Г-С-46 И-Г-С-68 И-Г-С-100 И-Г-С-150 И-Т-Д-68 И-Т-Д-100 И-Т-Д-220 И-Т-Д-460 И-Т-Д-680") {
		words[id] = lang.T(strings.Replace(id, "И", "І", 1), latin.Replace(id))
	}
	return words
}

// SheinblitOil finds the cell that names the oil for "gear" or "worm", at a stress in MPa and a speed in m/s.
func SheinblitOil(gearing string, stress, speed float64) Reading {
	reading := firstCovering(SheinblitOils.Where("gearing", gearing), "stress", stress, speedBand(speed))
	reading.Beyond = false // the last row has no limit
	return reading
}

var gost333Bearings = define(&Table{
	ID: "tapered-bearings-gost333", Topic: Shafts, Source: lang.T("ГОСТ 333-79", "GOST 333-79"), Confidence: OneSource,
	Title: lang.T("Роликові конічні однорядні підшипники без літери А", "Tapered roller bearings without the suffix A"),
	Note: lang.T("За додатком Чернавського. Ширину 7208, 7214 і 7506 узято з ГОСТ 27365-87, бо в джерелі вона схожа на друкарську помилку.",
		"After Chernavsky's appendix. The widths of 7208, 7214 and 7506 are those of GOST 27365-87, as the source's look misprinted."),
	Columns: taperedBearings.Columns[:len(taperedBearings.Columns)-1],
})

// OlderBearings is Bearings with the tapered ones of GOST 333, as far as its bores go. The slice is shared.
var OlderBearings = sync.OnceValue(func() []Bearing {
	older := listBearings(gost333Bearings, "T_mm")
	largest := slices.MaxFunc(older, byBoreAndRank).Bore
	for _, b := range Bearings() {
		if !b.Tapered || b.Bore > largest {
			older = append(older, b)
		}
	}
	slices.SortFunc(older, byBoreAndRank)
	return older
})
