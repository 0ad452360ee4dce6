package fatigue

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

var (
	thrust       = Terms.Result("F_a", "F_a", unit.N, "осьова сила в перерізі", "axial force at the section").OrZero()
	area         = Terms.Result("area", "A", unit.MM2, "площа перерізу", "area of the section")
	peakNormal   = Terms.Result("sigma_peak", "σ_max", unit.MPa, "нормальне напруження під час перевантаження", "normal stress at the peak load")
	peakShear    = Terms.Result("tau_peak", "τ_max", unit.MPa, "дотичне напруження під час перевантаження", "shear stress at the peak load")
	staticSafety = Terms.Result("s_static", "s_т|s_y", unit.None, "коефіцієнт запасу за текучістю", "safety factor against yield").FromMemory()
	static       = Terms.Condition("static", "статична міцність вала", "static strength of the shaft", thickerOrStronger)
)

var staticPage = page.With(
	rows.If(keyed, rows.Step(area, "pi*d^2/4 - b*t1"), rows.Step(area, "pi*d^2/4")),
	rows.If(isPushed,
		rows.If(isBent, rows.Step(peakNormal, "K_peak*(1000*M/W + F_a/area)"), rows.Step(peakNormal, "K_peak*F_a/area")),
		rows.Step(peakNormal, "K_peak*1000*M/W")),
	rows.Step(peakShear, "K_peak*1000*T/W_p"),
	// The yield strength in shear is 0.58 of that in tension.
	rows.If(isTwisted,
		rows.If(isStretched, rows.Step(staticSafety, "sigma_y/sqrt(sigma_peak^2 + (tau_peak/0.58)^2)"), rows.Step(staticSafety, "0.58*sigma_y/tau_peak")),
		rows.Step(staticSafety, "sigma_y/sigma_peak")),
	rows.Check(static, "s_static >= s_static_allowed"),
)

func isPushed(v rows.Values) bool    { return v.Of(thrust) > negligible }
func isStretched(v rows.Values) bool { return isBent(v) || isPushed(v) }

var atThePeak = lang.T("Статичну міцність перерізу перевіряємо за короткочасного перевантаження.", "The section's static strength is checked at the short overload.")

// checkStatic follows the check in fatigue, whose moduli it reads.
func checkStatic(blank *sheet.Sheet, beam Beam, x float64) *sheet.Line {
	s := staticPage.On(blank)
	mark := s.Mark()
	s.Say(atThePeak)
	said := s.Mark()
	if beam.Thrust(blank, x, thrust); isPushed(s) {
		s.Work(area)
	} else {
		s.Rewind(said)
		s.Tell(thrust, sheet.Number(0))
	}
	if !isStretched(s) && !isTwisted(s) {
		s.Rewind(mark)
		return nil
	}
	if isStretched(s) {
		s.Work(peakNormal)
	}
	if isTwisted(s) {
		s.Work(peakShear)
	}
	return s.Work(staticSafety, static)
}
