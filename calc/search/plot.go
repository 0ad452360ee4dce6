package search

import (
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/plot"
	"pryvid/catalogs/lang"
)

// Plot sets every design seen by its mass and cost.
func (o *Outcome) Plot() *drawing.Drawing {
	masses, costs := plot.Series{Name: lang.T("Маса", "Mass"), Unit: lang.T("кг", "kg")}, plot.Series{Name: lang.T("Відносна вартість", "Relative cost")}
	for _, d := range slices.Concat(o.Designs, o.Others, []Design{o.Baseline}) {
		// The margins keep the dots off the frame.
		masses.Values, costs.Values = append(masses.Values, 0.98*d.Mass, 1.02*d.Mass), append(costs.Values, 0.98*d.Cost, 1.02*d.Cost)
	}
	f := plot.New()
	p := f.Panel(plot.Over(masses), plot.Over(costs), 14)
	for _, d := range o.Others {
		f.Circle(drawing.Thin, drawing.Tint, p.At(d.Mass, d.Cost), 0.2)
	}
	for i, d := range o.Designs {
		if f.Circle(drawing.NoPen, drawing.AccentFill, p.At(d.Mass, d.Cost), 0.28); i == 0 {
			p.Note(d.Mass, d.Cost, drawing.P(-1, -1), lang.T("№\u00a01", "No.\u00a01"))
		}
	}
	f.Circle(drawing.Outline, drawing.NoFill, p.At(o.Baseline.Mass, o.Baseline.Cost), 0.45)
	p.Note(o.Baseline.Mass, o.Baseline.Cost, drawing.P(1, 1), lang.T("зараз", "now"))
	return f.Done()
}
