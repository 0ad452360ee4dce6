package fatigue

import (
	"strings"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

var (
	notchOf   = rows.NewFact("notch", Keyway, Fillet, PressFit, Splines)
	carbon    = rows.NewFact("carbon", false, true)
	reversing = rows.NewFact("reversing", false, true)
	// ofWorm is true where the shaft's steel is in the table of worms.
	ofWorm = rows.NewFact("of_worm", false, true)

	keyed, pressed = notchOf.Is(Keyway), notchOf.Is(PressFit)
)

// material is the name that the steel in use is bound to: the shaft's own, or its pinion's.
var material = &sheet.Quantity{ID: "#material"}

var enduranceRow = rows.If(carbon.Of, rows.Derive(endurance, "0.43*sigma_b"), rows.Derive(endurance, "0.35*sigma_b + 100").Recalled())

var steelPage = rows.NewPage(SteelTerms,
	rows.Read(ultimate, listedStrength),
	enduranceRow,
	rows.Derive(shear, "0.58*sigma_endurance"),
	rows.Assume(asymmetry, 0.1).Between(0, 0.15),
	rows.Assume(surface, 1.1).Between(1, 1.5),
	rows.Assume(allowed, 2).Between(1.5, 2.5),
	rows.If(weakerThanListed, rows.Derive(yield, "0.5*sigma_b").Because(yieldOfWeakerSteel).Recalled(), rows.Read(yield, listedYield)),
	rows.Assume(staticAllowed, 1.5).Between(1.3, 2),
	support.PeakRow,
)

func listedStrength(v rows.Values) catalogs.Reading {
	return strengthOf(v.Word(material), ofWorm.Of(v))
}
func weakerThanListed(v rows.Values) bool { return v.Of(ultimate) < listedStrength(v).Value }

func listedYield(v rows.Values) catalogs.Reading {
	if ofWorm.Of(v) {
		return listedStrength(v).Row.Read("sigma_y_mpa")
	}
	return listedStrength(v).Row.Read("sigma_T")
}

var page = rows.NewPage(Terms,
	rows.If(keyed, rows.Step(bending.modulus, "pi*d^3/32 - b*t1*(d - t1)^2/(2*d)"), rows.Step(bending.modulus, "pi*d^3/32")),
	rows.Step(bending.amplitude, "1000*M/W"),
	rows.Read(bending.notch, notchFactor(catalogs.InBending, catalogs.KeywayFactor)),
	rows.Read(bending.size, sizeFactor(catalogs.InBending)),
	rows.Read(bending.fit, fitFactor(catalogs.InBending)),
	rows.If(pressed, bendingSafety("(K_fit_sigma + K_F - 1)"), bendingSafety("(K_sigma/K_d_sigma + K_F - 1)")),

	// In a pulsating cycle the mean stress equals the amplitude; in a reversed one there is none.
	rows.If(keyed, rows.Step(torsion.modulus, "pi*d^3/16 - b*t1*(d - t1)^2/(2*d)"), rows.Step(torsion.modulus, "pi*d^3/16")),
	rows.If(reversing.Of, rows.Step(torsion.amplitude, "1000*T/W_p"), rows.Step(torsion.amplitude, "1000*T/(2*W_p)")),
	rows.Read(torsion.notch, notchFactor(catalogs.InTorsion, catalogs.KeywayFactor)),
	rows.Read(torsion.size, sizeFactor(catalogs.InTorsion)),
	rows.Read(torsion.fit, fitFactor(catalogs.InTorsion)),
	rows.If(pressed, torsionSafety("(K_fit_tau + K_F - 1)"), torsionSafety("(K_tau/K_d_tau + K_F - 1)")),

	rows.If(isTwisted,
		rows.If(isBent, rows.Step(safety, "s_sigma*s_tau/sqrt(s_sigma^2 + s_tau^2)"), rows.Step(safety, "s_tau")),
		rows.Step(safety, "s_sigma")),
	rows.Check(enough, "s >= s_allowed"),
)

func bendingSafety(factor string) rows.Row {
	return rows.Step(bending.safety, "sigma_endurance/("+factor+"*sigma_a)")
}

func torsionSafety(factor string) rows.Row {
	amplitude := factor + "*tau_a"
	return rows.If(reversing.Of,
		rows.Step(torsion.safety, "tau_endurance/("+amplitude+")"),
		rows.Step(torsion.safety, "tau_endurance/("+amplitude+" + psi_tau*tau_a)"))
}

// negligible is a moment, in N·m, that is only the noise of arithmetic.
const negligible = 1e-6

func isBent(v rows.Values) bool    { return v.Of(moment) > negligible }
func isTwisted(v rows.Values) bool { return v.Of(torque) > negligible }

func notchFactor(stress catalogs.Stress, keyway func(catalogs.Stress, float64) catalogs.Reading) func(rows.Values) catalogs.Reading {
	return func(v rows.Values) catalogs.Reading {
		if notchOf.Of(v) == Fillet {
			return catalogs.FilletFactor(stress, v.Of(ultimate))
		}
		return keyway(stress, v.Of(ultimate))
	}
}

func sizeFactor(stress catalogs.Stress) func(rows.Values) catalogs.Reading {
	return func(v rows.Values) catalogs.Reading {
		return catalogs.FatigueSizeFactor(stress, carbon.Of(v), v.Of(diameter))
	}
}

func fitFactor(stress catalogs.Stress) func(rows.Values) catalogs.Reading {
	return func(v rows.Values) catalogs.Reading {
		return catalogs.PressFitFactor(stress, v.Of(ultimate), v.Of(diameter))
	}
}

// strengthOf reads the ultimate strength of a gear's or a worm's steel. It has no Row for any other.
func strengthOf(id string, worm bool) catalogs.Reading {
	if found := catalogs.FindGearSteel(id); found != nil && !worm {
		return found.Read("sigma_B")
	}
	grade, treatment, _ := strings.Cut(id, "/")
	for _, row := range catalogs.WormSteels.Where("steel", grade) {
		if row.Text("treatment") == treatment {
			return row.Read("sigma_b_mpa")
		}
	}
	return catalogs.Reading{}
}

// isCarbon goes by the grade, which for a carbon steel is figures alone.
func isCarbon(row *catalogs.Row) bool { return strings.Trim(row.Text("steel"), "0123456789") == "" }
