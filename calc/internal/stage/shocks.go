package stage

import "pryvid/catalogs/lang"

// Shocks is the machine's kind of load, from which each part reads its own duty factor.
type Shocks string

// The kinds of load. Unstated leaves each part its usual factor.
const (
	Unstated Shocks = ""
	Calm     Shocks = "calm"
	Light    Shocks = "light"
	Moderate Shocks = "moderate"
	Heavy    Shocks = "heavy"
)

// Label names the kind of load, after the word for it.
func (k Shocks) Label() lang.Text {
	switch k {
	case Calm:
		return lang.T("спокійне", "calm")
	case Light:
		return lang.T("з легкими поштовхами", "with light shocks")
	case Moderate:
		return lang.T("з помірними поштовхами", "with moderate shocks")
	}
	return lang.T("із сильними ударами", "with heavy shocks")
}

// Reason stands beside a duty factor. It is the only sentence that describes the load, so
// that no two chapters can describe it differently.
func (k Shocks) Reason() lang.Text {
	if k == Unstated {
		return lang.T("Характер навантаження не задано, тому беремо звичайне значення.", "The kind of load is not given, so the usual value is taken.")
	}
	return lang.T("Навантаження {0}.", "The load is {0}.").With(k.Label())
}
