package bearing

import (
	"sync"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/support"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of one support.
var Terms = new(sheet.Terms)

func init() {
	Terms.Including(prefer.Terms)
	Terms.Including(support.PeakTerms)
	Terms.Including(StaticTerms)
}

const ball, tapered = "ball", "tapered"

// The duty.
var (
	bore   = Terms.Input("d", "d", unit.MM, "діаметр отвору підшипника", "bearing bore").Within(10, 100).Hinted("10, 12, 15, 17, 20 мм і далі через 5 мм.", "10, 12, 15, 17, 20 mm, then every 5 mm.")
	radial = Terms.Input("R", "R", unit.N, "радіальне навантаження", "radial load").UpTo(1e7)
	axial  = Terms.Input("F_a", "F_a", unit.N, "осьове навантаження", "axial load").Within(0, 1e7).Or(0).
		Hinted("Для конічного підшипника — з урахуванням осьових складових 0,83·$e$·$R$ обох опор.", "For a tapered bearing, allow for the induced 0.83·$e$·$R$ of both supports.")
	speed      = Terms.Input("omega", "ω", unit.RadPerS, "кутова швидкість вала", "angular speed of the shaft").Within(0.1, 400).AlsoIn(unit.RPM)
	lifeNeeded = Terms.Input("L_h", "L_h", unit.Hour, "потрібний ресурс", "life needed").Within(1, 1e6).Or(20000)
	kind       = Terms.Choice("type", "тип підшипника", "bearing type", sheet.Options(
		sheet.Opt(ball, "кульковий радіальний", "deep groove ball"), sheet.Opt(tapered, "роликовий конічний", "tapered roller"),
	)).OrValue(sheet.Text(ball))
)

// The bearing.
var (
	designation  = Terms.Choice("bearing", "підшипник", "bearing", sync.OnceValue(func() []sheet.Option { return designations(catalogs.Bearings()) })).OpenEnded()
	outer        = Terms.Result("D", "D", unit.MM, "зовнішній діаметр підшипника", "outer diameter of the bearing")
	width        = Terms.Result("B", "B", unit.MM, "ширина підшипника", "bearing width")
	rating       = Terms.Input("C", "C", unit.KN, "динамічна вантажопідйомність", "dynamic rating").Within(0.5, 3000)
	staticRating = Terms.Input("C0", "C_0", unit.KN, "статична вантажопідйомність", "static rating").Within(0.2, 3000)
	pairFactor   = Terms.Input("K_pair", "K_Σ", unit.None, "коефіцієнт вантажопідйомності двох підшипників", "rating factor of two bearings").Within(1, 2)
	pairRating   = Terms.Result("C_pair", "C_Σ", unit.KN, "динамічна вантажопідйомність двох підшипників", "dynamic rating of the two bearings")
	contactAngle = Terms.Result("alpha", "α", unit.Degree, "кут контакту", "contact angle")
	nearestBore  = Terms.Result("d_listed", "d_кат|d_cat", unit.MM, "найближчий отвір підшипника в каталозі", "nearest bore in the catalogue")
)

// The load and the life.
var (
	inducedA     = Terms.Result("S_A", "S_A", unit.N, "осьова складова радіального навантаження опори A", "axial load induced at support A").OrZero()
	inducedB     = Terms.Result("S_B", "S_B", unit.N, "осьова складова радіального навантаження опори B", "axial load induced at support B").OrZero()
	netAxial     = Terms.Result("F_net", "F_aΣ", unit.N, "зовнішня осьова сила на валу", "external axial force on the shaft").OrZero()
	axialShare   = Terms.Result("F_a", "F_a", unit.N, "осьове навантаження підшипника", "axial load on the bearing").OrZero()
	relativeLoad = Terms.Result("Fa_C0", "k_0", unit.None, "відносне осьове навантаження", "relative axial load").OrZero()
	loadRatio    = Terms.Result("Fa_VR", "k_a", unit.None, "відношення осьового навантаження до радіального", "ratio of axial to radial load").OrZero()
	threshold    = Terms.Input("e", "e", unit.None, "параметр осьового навантаження", "axial load limit").Within(0.1, 1.6)
	radialFactor = Terms.Input("X", "X", unit.None, "коефіцієнт радіального навантаження", "radial load factor").Within(0.1, 1)
	axialFactor  = Terms.Input("Y", "Y", unit.None, "коефіцієнт осьового навантаження", "axial load factor").Within(0, 5)
	rotation     = Terms.Input("V", "V", unit.None, "коефіцієнт обертання", "rotation factor").Within(1, 1.5)
	safety       = Terms.Input("K_safety", "K_б|K_s", unit.None, "коефіцієнт безпеки", "safety factor").Within(0.5, 5)
	heat         = Terms.Input("K_temp", "K_т|K_t", unit.None, "температурний коефіцієнт", "temperature factor").Within(1, 2)
	regime       = Terms.Input("K_E", "K_E", unit.None, "коефіцієнт еквівалентності навантаження", "load diagram factor").UpTo(2)
	equivalent   = Terms.Result("R_E", "R_E", unit.N, "еквівалентне динамічне навантаження", "equivalent dynamic load").OrZero()
	ratingNeeded = Terms.Result("C_req", "C_потр|C_req", unit.KN, "потрібна динамічна вантажопідйомність", "dynamic rating needed").OrZero()
	ratedLife    = Terms.Result("L_10h", "L_10h", unit.Hour, "розрахунковий ресурс підшипника", "rated life of the bearing")

	life = Terms.Condition("life", "довговічність підшипника", "bearing life",
		lang.T("Візьміть підшипник важчої серії чи роликовий, збільште діаметр вала або зменште потрібний ресурс.", "Take a heavier series or a roller bearing, enlarge the shaft, or ask for a shorter life."))
	listed = Terms.Condition("listed", "наявність підшипника в каталозі", "presence of the bearing in the catalogue",
		lang.T("У каталозі немає підшипника цього типу з таким отвором: змініть діаметр вала на стандартний.", "The catalogue has no bearing of this type with this bore: change the seat to a standard one."))
)

func designations(stock []catalogs.Bearing) []sheet.Option {
	var options []sheet.Option
	for _, b := range stock {
		options = append(options, sheet.Option{ID: b.Designation, Label: lang.Of(lang.Plain(b.Designation)), Group: lang.Join(" = ", bore.Symbol, unit.MM.Amount(b.Bore))})
	}
	return options
}
