package spline

import (
	"strings"
	"sync"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of a splined joint.
var Terms = new(sheet.Terms)

func init() { Terms.Including(prefer.Terms) }

const fixed, sliding, slidingLoaded = "fixed", "sliding", "sliding-loaded"

var (
	torque     = Terms.Input("T", "T", unit.NM, "обертальний момент", "torque").Within(0.5, 100000)
	leastInner = Terms.Input("d", "d_min", unit.MM, "найменший внутрішній діаметр шліців", "least inner diameter of the splines").Within(11, 112).
			Hinted("Діаметр вала, потрібний за міцністю.", "The diameter that the shaft needs for strength.")
	leastOuter = Terms.Result("D_min", "D_min", unit.MM, "найменший зовнішній діаметр шліців", "least outer diameter of the splines")
	hubLength  = Terms.Input("l_hub", "l", unit.MM, "робоча довжина шліців", "working length of the splines").Within(5, 1000)
	joint      = Terms.Choice("joint", "вид з’єднання", "kind of joint", func() []sheet.Option {
		words := catalogs.SplineStresses.Words
		return []sheet.Option{{ID: fixed, Label: words[fixed]}, {ID: sliding, Label: words[sliding]}, {ID: slidingLoaded, Label: words[slidingLoaded]}}
	}).OrValue(sheet.Text(fixed))

	designation = Terms.Choice("spline", "розмір шліців", "size of the splines", sync.OnceValue(designations))
	teeth       = Terms.Result("z", "z", unit.None, "кількість шліців", "number of splines").Count()
	inner       = Terms.Result("d_inner", "d", unit.MM, "внутрішній діаметр шліців", "inner diameter of the splines")
	outer       = Terms.Result("D", "D", unit.MM, "зовнішній діаметр шліців", "outer diameter of the splines")
	width       = Terms.Result("b", "b", unit.MM, "ширина шліца", "width of a spline")
	chamfer     = Terms.Result("c", "c", unit.MM, "фаска шліца", "chamfer of a spline")
	mean        = Terms.Result("d_m", "d_сер|d_m", unit.MM, "середній діаметр з’єднання", "mean diameter of the joint")
	height      = Terms.Result("h", "h", unit.MM, "робоча висота шліца", "working height of a spline")
	sharing     = Terms.Input("K_share", "K_з|K_sh", unit.None, "коефіцієнт нерівномірності навантаження шліців", "load sharing factor of the splines").Within(1, 3).FromMemory()
	allowed     = Terms.Input("sigma_allowed", "[σ]_зм|[σ]_cr", unit.MPa, "допустиме напруження зминання", "allowed crushing stress").Within(1, 400).FromMemory()
	stress      = Terms.Result("sigma", "σ_зм|σ_cr", unit.MPa, "напруження зминання", "crushing stress")

	crushing = Terms.Condition("crushing", "міцність шліців на зминання", "crushing strength of the splines",
		lang.T("Подовжте маточину або візьміть шліци важчої серії чи більшого діаметра.", "Lengthen the hub, or take splines of a heavier series or a larger diameter."))
	thickEnough = Terms.Condition("inner", "достатній внутрішній діаметр шліців", "a large enough inner diameter of the splines",
		lang.T("Западини шліців послаблюють вал: візьміть більший розмір.", "The grooves weaken the shaft: take a larger size."))
	tallEnough = Terms.Condition("outer", "достатній зовнішній діаметр шліців", "a large enough outer diameter of the splines",
		lang.T("Торці шліців замалі для упору підшипника: візьміть більший розмір або поставте упорне кільце.", "The splines' ends are too low to stop the bearing: take a larger size, or add a ring."))
	shortEnough = Terms.Condition("length", "помірна довжина шліців", "a moderate length of the splines",
		lang.T("Довгі шліци навантажені нерівномірно: краще взяти коротшу маточину й більший діаметр.", "Long splines are loaded unevenly: a shorter hub on a larger diameter is better."))
)

func designations() (options []sheet.Option) {
	for _, one := range sizes() {
		shown := strings.ReplaceAll(one.id, "x", "×")
		options = append(options, sheet.Option{
			ID: one.id, Label: lang.Of(lang.Plain(shown)), Aliases: []string{shown},
			Group: lang.Join(" = ", inner.Symbol, unit.MM.Amount(one.Num(inner.ID))),
		})
	}
	return options
}
