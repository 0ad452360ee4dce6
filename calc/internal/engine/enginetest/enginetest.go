// Package enginetest draws diesels for property tests.
package enginetest

import (
	"pgregory.net/rapid"

	"pryvid/calc/internal/engine/given"
	"pryvid/calc/sheet"
)

// NearAPrototype draws an assignment: a prototype, with its power, speed, bore and stroke a little changed.
func NearAPrototype(t *rapid.T) sheet.Inputs {
	prototype := rapid.SampledFrom(given.Prototype.Options()).Draw(t, "prototype").ID
	in := sheet.Inputs{given.Prototype.ID: sheet.Text(prototype)}
	for i, spread := range []float64{0.1, 0.05, 0.03, 0.03} {
		q := given.Engine(prototype).Rating()[i]
		in[q.ID] = sheet.Number(q.Default.Num * rapid.Float64Range(1-spread, 1+spread).Draw(t, q.ID))
	}
	return in
}
