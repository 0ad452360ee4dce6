package stage

import (
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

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

// Row is the kind's row of catalogs.LoadKinds, or nil if it is unstated.
func (k Shocks) Row() *catalogs.Row {
	if k == Unstated {
		return nil
	}
	return catalogs.LoadKinds.Find("shocks", string(k))
}

// Factor reads a column of that row, or gives the part's usual figure.
func (k Shocks) Factor(column string, usual float64) catalogs.Reading {
	if row := k.Row(); row != nil {
		return row.Read(column)
	}
	return catalogs.Reading{Value: usual}
}

// Label names the kind of load, after the word for it.
func (k Shocks) Label() lang.Text { return catalogs.LoadKinds.Words[string(k)] }

// Reason stands beside a duty factor. It is the only sentence that describes the load, so
// that no two chapters can describe it differently.
func (k Shocks) Reason() lang.Text {
	if k == Unstated {
		return lang.T("Характер навантаження не задано, тому беремо звичайне значення.", "The kind of load is not given, so the usual value is taken.")
	}
	return lang.T("Навантаження {0}.", "The load is {0}.").With(k.Label())
}
