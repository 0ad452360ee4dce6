package catalogs

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"pryvid/catalogs/lang"
)

func bearingColumns(width Column, more ...Column) []Column {
	return append([]Column{
		column("designation", "Позначення", "Designation"), column("series", "Серія", "Series"),
		column("bore_d_mm", "$d$, мм", "$d$, mm"), column("outer_D_mm", "$D$, мм", "$D$, mm"), width,
		column("C_kN", "$C$, кН", "$C$, kN"), column("C0_kN", "$C_0$, кН", "$C_0$, kN"),
	}, more...)
}

var (
	ballBearings = define(&Table{
		ID: "ball-bearings", Topic: Shafts, Source: lang.T("ГОСТ 8338-75", "GOST 8338-75"),
		Title:   lang.T("Кулькові радіальні однорядні підшипники", "Deep groove ball bearings"),
		Columns: bearingColumns(column("B_mm", "$B$, мм", "$B$, mm"), column("r_mm", "$r$, мм", "$r$, mm")),
	})
	taperedBearings = define(&Table{
		ID: "tapered-bearings", Topic: Shafts, Source: lang.T("ГОСТ 27365-87", "GOST 27365-87"),
		Title: lang.T("Роликові конічні однорядні підшипники", "Tapered roller bearings"),
		Note:  lang.T("Коефіцієнти $e$ та $Y$ обчислено за кутом контакту.", "The factors $e$ and $Y$ are computed from the contact angle."),
		Columns: bearingColumns(column("T_mm", "$T$, мм", "$T$, mm"),
			column("e", "$e$", "$e$"), column("Y", "$Y$", "$Y$"), column("contact_angle_deg", "$α$, °", "$α$, °")),
	})
	ballFactors = define(&Table{
		ID: "ball-bearing-xy", Topic: Shafts, Source: lang.T("ГОСТ 18855", "GOST 18855"),
		Title: lang.T("Коефіцієнти навантаження кулькових підшипників", "Load factors of ball bearings"),
		Note:  lang.T("Якщо $F_a$/($V$·$R$) ≤ $e$, то $X$ = 1, $Y$ = 0.", "While $F_a$/($V$·$R$) ≤ $e$, $X$ = 1 and $Y$ = 0."),
		Columns: []Column{
			column("Fa_over_C0", "$F_a$/$C_0$", "$F_a$/$C_0$"), column("e", "$e$", "$e$"),
			column("X_above_e", "$X$", "$X$"), column("Y_above_e", "$Y$", "$Y$"),
		},
	})
)

// BearingBores are the bores that the catalogue has, in millimetres.
var BearingBores = series(ballBearings, "bore_d_mm", func(r *Row) bool { return r.Text("series") == "200" })

// Bearing is a rolling bearing of either table. Sizes are in millimetres.
type Bearing struct {
	Row                 *Row
	Designation, Series string
	Bore, Outer, Width  float64
	Tapered             bool
	// Rank orders the series: ball before tapered, and light before heavy.
	Rank int
}

var allBearings = sync.OnceValue(func() []Bearing {
	all := append(listBearings(ballBearings, "B_mm"), listBearings(taperedBearings, "T_mm")...)
	slices.SortFunc(all, byBoreAndRank)
	return all
})

func listBearings(table *Table, width string) (all []Bearing) {
	ranks := []string{"200", "300", "400", "7200", "7500", "7300", "7600"}
	for i := range table.Rows() {
		row := &table.rows[i]
		all = append(all, Bearing{
			Row: row, Designation: row.Text("designation"), Series: row.Text("series"),
			Bore: row.Num("bore_d_mm"), Outer: row.Num("outer_D_mm"), Width: row.Num(width),
			Tapered: table != ballBearings, Rank: slices.Index(ranks, row.Text("series")),
		})
	}
	return all
}

func byBoreAndRank(a, b Bearing) int { return cmp.Or(cmp.Compare(a.Bore, b.Bore), a.Rank-b.Rank) }

// Bearings lists every bearing by bore and then by rank. The slice is shared.
func Bearings() []Bearing { return allBearings() }

// BearingsOfBore is the part of Bearings with this bore.
func BearingsOfBore(bore float64) []Bearing { return WithBore(allBearings(), bore) }

// WithBore is the part with this bore of a list that is ordered as Bearings is.
func WithBore(all []Bearing, bore float64) []Bearing {
	from, _ := slices.BinarySearchFunc(all, bore, func(b Bearing, bore float64) int { return cmp.Compare(b.Bore, bore) })
	to := from
	for to < len(all) && all[to].Bore == bore {
		to++
	}
	return all[from:to]
}

// BearingNamed finds a bearing with or without its final А, in either alphabet, or gives nil.
func BearingNamed(designation string) *Bearing {
	digits, lettered := strings.CutSuffix(lang.Fold(designation), "A")
	all := allBearings()
	for i := range all {
		if b := &all[i]; strings.TrimSuffix(b.Designation, "А") == digits && (b.Tapered || !lettered) {
			return b
		}
	}
	return nil
}

// BallFactors gives e, and the Y that holds above it, for a ball bearing under
// F_a/C0. A lighter load than the table's first takes that row, as is usual.
func BallFactors(relativeLoad float64) (e, y Reading) {
	relativeLoad = max(relativeLoad, ballFactors.Rows()[0].Num("Fa_over_C0"))
	return ballFactors.Interpolate("Fa_over_C0", "e", relativeLoad), ballFactors.Interpolate("Fa_over_C0", "Y_above_e", relativeLoad)
}
