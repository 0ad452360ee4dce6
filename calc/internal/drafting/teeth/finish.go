package teeth

import (
	"math"
	"strings"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Material is what the teeth are cut in.
func Material(m layout.Member) part.Material {
	grade, _, _ := strings.Cut(m.Of.Material.Text, "/")
	switch {
	case m.Kind != layout.WormWheel:
		return part.Steel(grade)
	case IsIron(m):
		return part.Iron(grade)
	}
	return part.Bronze(grade)
}

// IsIron is true of a worm wheel that is cast in one piece.
func IsIron(m layout.Member) bool { return strings.HasPrefix(m.Of.Material.Text, "СЧ") }

var (
	allOver   = lang.T("{0}.", "{0}.")
	induction = lang.T("Зубці СВЧ {0}, решта {1}.", "Induction harden the teeth to {0}; the rest {1}.")
	cased     = lang.T("Зубці цементувати й гартувати {0}, серцевина {1}.", "Carburise and harden the teeth to {0}; the core {1}.")
	threads   = map[string]lang.Text{
		"carburised":       lang.T("Витки цементувати й гартувати {0}.", "Carburise and harden the thread to {0}."),
		"surface hardened": lang.T("Витки СВЧ {0}.", "Induction harden the thread to {0}."),
		"nitrided":         lang.T("Витки азотувати {0}.", "Nitride the thread to {0}."),
	}
)

// Hardness is the first of a sheet's requirements. A worm wheel has none, and gives an empty text.
func Hardness(m layout.Member) lang.Text {
	switch m.Kind {
	case layout.WormWheel:
		return lang.Text{}
	case layout.Worm:
		row := wormSteel(m)
		sentence, hardened := threads[row.Text("treatment")]
		if !hardened {
			sentence = allOver
		}
		return sentence.With(lang.Plain(strings.NewReplacer("-", "…", " ", "\u00a0").Replace(row.Text("hardness"))))
	}
	steel, scale, spread := catalogs.FindGearSteel(m.Of.Material.Text), "HB", 15.0
	if steel.Hardened {
		scale, spread = "HRC", 2
	}
	// A mean that is a book's or the student's own gets a range about it.
	low, high := steel.Low, steel.High
	if mean := OrZero(m.Of.Hardness); mean > 0 && (low == high || mean < low || mean > high) {
		low, high = math.Round(mean-spread), math.Round(mean+spread)
	}
	surface := between(low, high, scale)
	if !steel.Hardened {
		return allOver.With(surface)
	}
	core := between(steel.Num("HB_min"), steel.Num("HB_max"), "HB")
	if steel.Carburised {
		return cased.With(surface, core)
	}
	return induction.With(surface, core)
}

func between(low, high float64, scale string) lang.Text {
	return lang.Join("", lang.Exact(low), lang.Plain("…"), lang.Exact(high), lang.Plain("\u00a0"+scale))
}

// wormSteel is the row for the worm's blank, or for the largest listed.
func wormSteel(m layout.Member) (found *catalogs.Row) {
	grade, treatment, _ := strings.Cut(m.Of.Material.Text, "/")
	for _, row := range catalogs.WormSteels.Where("steel", grade) {
		if row.Text("treatment") == treatment && (found == nil || found.Num("blank_to_mm") < m.Tip) {
			found = row
		}
	}
	return found
}

// Involute is true of a pair whose worm is hardened and ground, and so of the kind ZI. Any other is ZA.
func Involute(m layout.Member) bool {
	_, treatment, _ := strings.Cut(m.Pair.Driving.Material.Text, "/")
	_, hardened := threads[treatment]
	return hardened
}

// grade is the pair's accuracy. One that the calculation leaves open is the coarsest.
func grade(m layout.Member) float64 {
	if m.Pair.Grade == nil {
		return 9
	}
	return m.Pair.Grade.Num
}

// Roughness is Ra of the flanks.
func Roughness(m layout.Member) float64 {
	switch ra := tolerance.RaTeeth(int(grade(m))); m.Kind {
	case layout.Worm:
		return tolerance.RaWormFlank
	case layout.WormWheel:
		// Its teeth are not ground.
		return max(ra, tolerance.RaFitted)
	default:
		return ra
	}
}

// RunOut is the tolerance of the tips' radial run-out in millimetres. It is 0 where the table does not reach.
func RunOut(m layout.Member) float64 {
	if um, listed := catalogs.GearRunOut(grade(m), m.Pair.Module.Num, m.Pitch); listed {
		return tolerance.Down(0.6 * um / 1000)
	}
	return 0
}
