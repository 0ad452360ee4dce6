package rows

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Values is what a row may ask of the design so far, on a sheet or in a trial.
type Values interface {
	Of(q *sheet.Quantity) float64
	// Word is the option that a choice has.
	Word(q *sheet.Quantity) string
	// Pinned reports whether the project sets a pick.
	Pinned(q *sheet.Quantity) bool
}

// Row says how one quantity is found, or one condition judged.
type Row struct {
	q        *sheet.Quantity
	role     sheet.Role
	recalled bool
	name     string
	// A row has a source, or a look-up, or variants and the rule that chooses among them.
	round    sheet.Rounding
	read     func(Values) catalogs.Reading
	which    func(Values) int
	source   string
	variants []Row

	reason    lang.Text
	low, high float64
}

// Step follows from a formula.
func Step(q *sheet.Quantity, source string) Row {
	return Row{q: q, role: sheet.RoleStep, source: source}
}

// Derive is a pick that follows from a formula.
func Derive(q *sheet.Quantity, source string) Row { return Round(q, source, nil) }

// Round is a pick that rounds a formula.
func Round(q *sheet.Quantity, source string, round sheet.Rounding) Row {
	return Row{q: q, role: sheet.RolePick, source: source, round: round}
}

// Read is a pick from a table. The look-up may depend on nothing but its Values.
func Read(q *sheet.Quantity, read func(Values) catalogs.Reading) Row {
	return Row{q: q, role: sheet.RolePick, read: read}
}

// Assume is a pick with a usual value.
func Assume(q *sheet.Quantity, usual float64) Row {
	return Read(q, func(Values) catalogs.Reading { return catalogs.Reading{Value: usual} })
}

// Check fails the design unless its condition holds.
func Check(q *sheet.Quantity, condition string) Row {
	return Row{q: q, role: sheet.RoleCheck, source: condition}
}

// Advise warns unless its condition holds.
func Advise(q *sheet.Quantity, condition string) Row {
	return Row{q: q, role: sheet.RoleAdvice, source: condition}
}

// By is the variant, of one quantity, whose index which gives. It is for what when() cannot
// say: a formula against a table, or formulas that read different quantities.
func By(which func(Values) int, variants ...Row) Row {
	return Row{q: variants[0].q, which: which, variants: variants}
}

// If is By for two variants.
func If(holds func(Values) bool, then, otherwise Row) Row {
	return By(func(v Values) int {
		if holds(v) {
			return 0
		}
		return 1
	}, then, otherwise)
}

// Because gives a pick its reason.
func (r Row) Because(reason lang.Text) Row { r.reason = reason; return r }

// Between gives a pick its recommended range.
func (r Row) Between(low, high float64) Row { r.low, r.high = low, high; return r }

// Recalled marks a row's figure or rule as not found in a source.
func (r Row) Recalled() Row { r.recalled = true; return r }

// As gives the name that formulas know the row by, where that is not its id: "u2" for "stage2.u".
func (r Row) As(name string) Row { r.name = name; return r }
