package catalogs

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"pryvid/catalogs/lang"
)

// citingChernavsky is the source of a table that was read in a calculator which cites the book.
func citingChernavsky(table string) lang.Text {
	return lang.T("Чернавський та ін., 1987, табл. {0} (за розрахунком, що на неї посилається)",
		"Chernavsky et al., 1987, table {0} (from a calculation that cites it)").With(lang.Plain(table))
}

// ChernavskyWormRims holds the allowed stresses of rims before the life factors.
var ChernavskyWormRims = define(&Table{
	ID: "chernavsky-worm-rims", Topic: Worms, Source: citingChernavsky("4.8"), Confidence: OneSource, Words: WormRims.Words,
	Title: lang.T("Основні допустимі напруження вінців за Чернавським, МПа", "Basic allowed stresses of rims by Chernavsky, MPa"),
	Columns: []Column{
		column("material", "Матеріал", "Material"), column("casting", "Лиття", "Casting"),
		column("sigma_b", "$σ_в$", "$σ_b$"), column("sigma_y", "$σ_т$", "$σ_y$"),
		column("F_oneway_soft", "Згин, черв’як до 45 HRC", "Bending, worm below 45 HRC"), column("F_reversing_soft", "Те саме, реверс", "The same, reversing"),
		column("H_soft", "Контактне, до 45 HRC", "Contact, below 45 HRC"),
		column("F_oneway_hard", "Згин, черв’як від 45 HRC", "Bending, worm from 45 HRC"), column("F_reversing_hard", "Те саме, реверс", "The same, reversing"),
		column("H_hard", "Контактне, від 45 HRC", "Contact, from 45 HRC"),
	},
})

// ChernavskyWormSeizure is the allowed contact stress of rims without tin, by sliding speed.
var ChernavskyWormSeizure = define(&Table{
	ID: "chernavsky-worm-seizure", Topic: Worms, Source: citingChernavsky("4.9"), Confidence: OneSource,
	Title: lang.T("Допустиме контактне напруження за умовою заїдання, МПа", "Contact stress that seizure allows, MPa"),
	Note:  lang.T("Бронзи — у парі із загартованим черв’яком.", "The bronzes run with a hardened worm."),
	Columns: []Column{
		{"v_s", wormSliding}, {"БрА9Ж3Л", lang.Of(lang.Plain("БрА9Ж3Л"))}, {"БрА10Ж4Н4", lang.Of(lang.Plain("БрА10Ж4Н4"))},
		column("iron_carburised", "Чавун, цементований черв’як", "Iron, carburised worm"), column("iron", "Чавун, черв’як зі сталі 45", "Iron, worm of steel 45"),
	},
})

// ChernavskyWormTheta is the worm's deflection factor. A column's key is the number of starts.
var ChernavskyWormTheta = define(&Table{
	ID: "chernavsky-worm-theta", Topic: Worms, Source: citingChernavsky("4.6"), Confidence: OneSource,
	Title:   lang.T("Коефіцієнт деформації черв’яка", "Deflection factor of a worm"),
	Note:    lang.T("Стовпці — число заходів.", "Columns are numbers of starts."),
	Columns: append([]Column{column("q", "$q$", "$q$")}, figureColumns("1 2 3 4")...),
})

// ChernavskyWormForm is the form factor that goes with Chernavsky's bending formula.
var ChernavskyWormForm = define(&Table{
	ID: "chernavsky-worm-form", Topic: Worms, Source: citingChernavsky("4.5"), Confidence: OneSource, Columns: WormForm.Columns,
	Title: lang.T("Коефіцієнт форми зуба черв’ячного колеса за Чернавським", "Form factor of worm wheel teeth by Chernavsky"),
})

var (
	chernavskyWormDynamic = define(&Table{
		ID: "chernavsky-worm-dynamic", Topic: Worms, Source: citingChernavsky("4.7"), Confidence: OneSource,
		Title:   lang.T("Коефіцієнт динамічності черв’ячної передачі", "Dynamic factor of a worm gear"),
		Note:    lang.T("Стовпці — ступінь точності.", "Columns are accuracy grades."),
		Columns: append([]Column{column("v_to", "$v_s$ до, м/с", "$v_s$ up to, m/s")}, figureColumns("6 7 8 9")...),
	})
	chernavskyWormModules = define(&Table{
		ID: "chernavsky-worm-modules", Topic: Worms, Source: citingChernavsky("4.2"), Confidence: OneSource,
		Title:   lang.T("Поєднання модулів і коефіцієнтів діаметра черв’яка", "Modules and the diameter factors made with them"),
		Columns: []Column{column("m", "$m$, мм", "$m$, mm"), column("q", "$q$", "$q$")},
	})
)

// The sizes of worm gears in the textbooks.
var (
	ChernavskyWormModules = series(chernavskyWormModules, "m", nil)
	ChernavskyWormFactors = subseries(WormDiameterFactors, func(q float64) bool { return WormIsMade(ChernavskyWormModules.Nearest(8), q) })
	SheinblitWormSizes    = subseries(NormalSizes, func(size float64) bool { return size >= 40 && size <= 500 })
)

func subseries(of Series, keep func(float64) bool) Series {
	return Series{sync.OnceValue(func() []Reading {
		return slices.DeleteFunc(slices.Clone(of.All()), func(r Reading) bool { return !keep(r.Value) })
	})}
}

// WormIsMade reports whether a diameter factor goes with one of ChernavskyWormModules.
func WormIsMade(module Reading, q float64) bool {
	return slices.Contains(strings.Fields(module.Row.Text("q")), strconv.FormatFloat(q, 'f', -1, 64))
}

// ChernavskyWormDynamic is K_v from the first band of the grade that holds the sliding speed.
func ChernavskyWormDynamic(grade, speed float64) (factor Reading) {
	key, bands := strconv.Itoa(min(max(int(grade), 6), 9)), chernavskyWormDynamic.Rows()
	for i := range bands {
		if band := &bands[i]; band.Has(key) {
			if factor = band.Read(key); speed <= band.Num("v_to") {
				factor.Beyond = grade > 9
				return factor
			}
		}
	}
	factor.Beyond = true
	return factor
}
