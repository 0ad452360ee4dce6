package fatigue

import (
	"sync"

	"pryvid/calc/internal/support"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
)

// Terms is the vocabulary of one section.
var Terms = new(sheet.Terms)

// SteelTerms is the vocabulary of the shaft's steel.
var SteelTerms = new(sheet.Terms)

var (
	steel     = SteelTerms.Choice("steel", "матеріал вала", "material of the shaft", steelOptions)
	ultimate  = SteelTerms.Input("sigma_b", "σ_в|σ_b", unit.MPa, "границя міцності матеріалу вала", "ultimate strength of the shaft").Within(300, 2000)
	endurance = SteelTerms.Input("sigma_endurance", "σ_−1", unit.MPa, "границя витривалості при згині", "endurance limit in bending").Within(50, 1000)
	shear     = SteelTerms.Input("tau_endurance", "τ_−1", unit.MPa, "границя витривалості при крученні", "endurance limit in torsion").Within(25, 600)
	asymmetry = SteelTerms.Input("psi_tau", "ψ_τ", unit.None, "коефіцієнт чутливості до асиметрії циклу", "mean stress factor").Within(0, 0.5).FromMemory()
	surface   = SteelTerms.Input("K_F", "K_F", unit.None, "коефіцієнт впливу шорсткості поверхні", "surface roughness factor").Within(1, 2.5).FromMemory()
	finish    = SteelTerms.Input("beta", "β", unit.None, "коефіцієнт впливу шорсткості поверхні", "surface roughness factor").Within(0.4, 3)
	allowed   = SteelTerms.Input("s_allowed", "[s]", unit.None, "допустимий коефіцієнт запасу", "least safety factor").Within(1, 10)

	yield         = SteelTerms.Input("sigma_y", "σ_т|σ_y", unit.MPa, "границя текучості матеріалу вала", "yield strength of the shaft").Within(100, 2000)
	staticAllowed = SteelTerms.Input("s_static_allowed", "[s]_т|[s]_y", unit.None, "допустимий коефіцієнт запасу за текучістю", "least safety factor against yield").Within(1, 10).FromMemory()
)

func init() { SteelTerms.Including(support.PeakTerms) }

var (
	place    = Terms.Result("x", "x", unit.MM, "координата перерізу", "place of the section").Signed()
	momentXY = Terms.Result("M_xy", "M_xy", unit.NM, "згинальний момент у площині xy", "bending moment in the xy plane").Signed()
	momentXZ = Terms.Result("M_xz", "M_xz", unit.NM, "згинальний момент у площині xz", "bending moment in the xz plane").Signed()
	moment   = Terms.Result("M", "M", unit.NM, "сумарний згинальний момент у перерізі", "resultant bending moment at the section").OrZero()
	torque   = Terms.Result("T", "T", unit.NM, "крутний момент у перерізі", "torque at the section").OrZero()
	safety   = Terms.Result("s", "s", unit.None, "коефіцієнт запасу опору втомі", "safety factor in fatigue")
	enough   = Terms.Condition("fatigue", "опір втомі", "fatigue strength", thickerOrStronger)
)

// These stand on no sheet. A section's diameter is bound to the name of the first, and tables of sections show both.
var (
	diameter  = new(sheet.Terms).Result("d", "d", unit.MM, "діаметр вала в перерізі", "diameter at the section")
	notchKind = new(sheet.Terms).Choice("notch", "концентратор", "notch", sheet.Options(notchOptions[:]...))
)

var notchOptions = [...]sheet.Option{
	Keyway: sheet.Opt("keyway", "паз", "keyway"), Fillet: sheet.Opt("fillet", "галтель", "fillet"),
	PressFit: sheet.Opt("fit", "натяг", "press fit"), Splines: sheet.Opt("splines", "шліци", "splines"),
}

// stressKind holds the quantities that bending and torsion each have.
type stressKind struct {
	modulus, amplitude, notch, size, fit, safety *sheet.Quantity
}

var bending = stressKind{
	modulus:   Terms.Result("W", "W", unit.MM3, "осьовий момент опору перерізу", "section modulus in bending"),
	amplitude: Terms.Result("sigma_a", "σ_a", unit.MPa, "амплітуда напружень згину", "amplitude of the bending stress"),
	notch:     Terms.Input("K_sigma", "K_σ", unit.None, "коефіцієнт концентрації напружень згину", "stress concentration factor in bending").Within(1, 6),
	size:      Terms.Input("K_d_sigma", "K_dσ", unit.None, "масштабний коефіцієнт при згині", "size factor in bending").Within(0.3, 1),
	fit:       Terms.Input("K_fit_sigma", "K_σн|K_σf", unit.None, "коефіцієнт впливу натягу й розмірів при згині", "press fit and size factor in bending").Within(1, 10),
	safety:    Terms.Result("s_sigma", "s_σ", unit.None, "коефіцієнт запасу за нормальними напруженнями", "safety factor in bending"),
}

var torsion = stressKind{
	modulus:   Terms.Result("W_p", "W_к|W_p", unit.MM3, "полярний момент опору перерізу", "section modulus in torsion"),
	amplitude: Terms.Result("tau_a", "τ_a", unit.MPa, "амплітуда напружень кручення", "amplitude of the torsional stress"),
	notch:     Terms.Input("K_tau", "K_τ", unit.None, "коефіцієнт концентрації напружень кручення", "stress concentration factor in torsion").Within(1, 6),
	size:      Terms.Input("K_d_tau", "K_dτ", unit.None, "масштабний коефіцієнт при крученні", "size factor in torsion").Within(0.3, 1),
	fit:       Terms.Input("K_fit_tau", "K_τн|K_τf", unit.None, "коефіцієнт впливу натягу й розмірів при крученні", "press fit and size factor in torsion").Within(1, 10),
	safety:    Terms.Result("s_tau", "s_τ", unit.None, "коефіцієнт запасу за дотичними напруженнями", "safety factor in torsion"),
}

var steelOptions = sync.OnceValue(func() []sheet.Option {
	var options []sheet.Option
	for _, one := range catalogs.GearSteels() {
		options = append(options, sheet.Option{ID: one.ID, Label: one.Label()})
	}
	return options
})
