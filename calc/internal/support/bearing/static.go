package bearing

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// StaticTerms is the vocabulary of the static rating (GOST 18854). It goes with support.PeakTerms.
var StaticTerms = new(sheet.Terms)

// The picks and the check of the static rating.
var (
	StaticX       = StaticTerms.Input("X0", "X_0", unit.None, "коефіцієнт статичного радіального навантаження", "static radial load factor").Within(0.1, 1)
	StaticY       = StaticTerms.Input("Y0", "Y_0", unit.None, "коефіцієнт статичного осьового навантаження", "static axial load factor").Within(0, 6)
	staticLoad    = StaticTerms.Result("R_0", "R_0", unit.N, "еквівалентне статичне навантаження під час перевантаження", "equivalent static load at the peak").OrZero()
	staticSafety  = StaticTerms.Result("s_0", "s_0", unit.None, "коефіцієнт запасу статичної вантажопідйомності", "static safety factor")
	StaticAllowed = StaticTerms.Input("s_0_allowed", "[s]_0", unit.None, "допустимий запас статичної вантажопідйомності", "least static safety factor").Within(0.5, 6)
	Static        = StaticTerms.Condition("static", "статична вантажопідйомність підшипника", "static rating of the bearing",
		lang.T("Візьміть підшипник важчої серії чи роликовий або збільште діаметр вала.", "Take a heavier series or a roller bearing, or enlarge the shaft."))
)

var (
	ordinaryRunning = lang.T("Значення за ГОСТ 18854 для звичайних умов роботи.", "The figure of GOST 18854 for ordinary running.")
	markedBlows     = lang.Join(" ", stage.Heavy.Reason(), lang.T("Для нього ГОСТ 18854 вимагає більшого запасу.", "GOST 18854 asks for a larger margin under it."))
	staticFactors   = lang.T("Значення за ГОСТ 18854 для цього типу підшипника.", "The figure of GOST 18854 for this type of bearing.")
)

// StaticRows read R, F_a and C0. Another type of bearing replaces those of StaticX, StaticY and
// StaticAllowed, which alone ask for the type and for support.Shocks.
var StaticRows = []rows.Row{
	support.PeakRow,
	rows.If(isTapered, rows.Assume(StaticX, 0.5).Because(staticFactors), rows.Assume(StaticX, 0.6).Because(staticFactors)),
	// 0.22·cot α, as e = 1.5·tan α.
	rows.If(isTapered, rows.Derive(StaticY, "0.33/e"), rows.Assume(StaticY, 0.5)),
	rows.If(hasAxial, rows.Step(staticLoad, "K_peak*max(R, X0*R + Y0*F_a)"), rows.Step(staticLoad, "K_peak*R")),
	rows.Step(staticSafety, "1000*C0/R_0"),
	rows.If(support.Shocks.Is(stage.Heavy), leastSafety(1.5, 3, markedBlows), leastSafety(1, 1.5, ordinaryRunning)),
	rows.Check(Static, "s_0 >= s_0_allowed"),
}

func leastSafety(ofBalls, ofRollers float64, reason lang.Text) rows.Row {
	return rows.If(isTapered, rows.Assume(StaticAllowed, ofRollers).Because(reason), rows.Assume(StaticAllowed, ofBalls).Because(reason))
}

func hasAxial(v rows.Values) bool { return v.Of(axial) > 0 }
func isLoaded(v rows.Values) bool { return v.Of(staticLoad) > noLoad }

// WorkStatic writes StaticRows on a sheet that has StaticAllowed. The overload is the drive's, or nil.
// It gives the check, which a support with no load does not have.
func WorkStatic(s *rows.Sheet, overload *sheet.Line) *sheet.Line {
	support.WorkPeak(s, overload)
	if hasAxial(s) {
		s.Work(StaticX, StaticY)
	}
	if s.Work(staticLoad); !isLoaded(s) {
		return nil
	}
	return s.Work(staticSafety, Static)
}
