package given

import (
	"sync"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
)

// Page declares, on first use, a page whose rows may read the givens as well as its own terms.
func Page(own *sheet.Terms, list func() []rows.Row) func() *rows.Page {
	return sync.OnceValue(func() *rows.Page {
		all := new(sheet.Terms)
		all.Including(terms)
		all.Including(own)
		return rows.NewPage(all, list()...)
	})
}

// EngineIn is EngineOf for a row.
func EngineIn(v rows.Values) Engine {
	// A sheet has no word to give for a choice that was left out.
	if s, ok := v.(*rows.Sheet); ok {
		return EngineOf(s.Sheet)
	}
	return Engine(v.Word(Prototype))
}

// Is tells a row whether a choice has this option.
func Is(choice *sheet.Quantity, option string) func(rows.Values) bool {
	return func(v rows.Values) bool { return v.Word(choice) == option }
}

// FuelDensity is the row that the pump and the injector have in common.
func FuelDensity(q *sheet.Quantity) rows.Row { return rows.Assume(q, 865).Between(860, 870) }
