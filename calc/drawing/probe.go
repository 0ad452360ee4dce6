package drawing

import "pryvid/catalogs/lang"

// Probe is the table behind a plot, so that a screen can read its values. The probes of a drawing have the same rows.
type Probe struct {
	Frame   Box
	Columns []Column
}

// Column is a quantity of a Probe. A value is drawn at Zero + value·PerUnit, on the axis along which
// PerUnit lies. The parameter of a path is on neither. Name is one symbol, and Unit is nil for a pure number.
type Column struct {
	Name, Unit lang.Phrase
	Values     []float64
	Zero       float64
	PerUnit    Point
}
