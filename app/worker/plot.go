package worker

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/search"
	"pryvid/catalogs/lang"
)

// scale maps a quantity to one axis of a plot.
type scale struct{ low, high, step, length float64 }

// scaleOf spans the values with about four round steps.
func scaleOf(values []float64, length float64) scale {
	low, high := 0.98*slices.Min(values), 1.02*slices.Max(values)
	step := math.Pow10(int(math.Floor(math.Log10((high - low) / 4))))
	for _, times := range []float64{2, 2.5, 2} {
		if (high-low)/step > 4.5 {
			step *= times
		}
	}
	return scale{step * math.Floor(low/step), step * math.Ceil(high/step), step, length}
}

func (s scale) at(v float64) float64 { return s.length * (v - s.low) / (s.high - s.low) }

func (s scale) ticks() (ticks []float64) {
	for v := s.low; v < s.high+s.step/2; v += s.step {
		ticks = append(ticks, v)
	}
	return ticks
}

// plotOf sets every design seen by its mass and cost.
func plotOf(o *search.Outcome) *drawing.Drawing {
	var masses, costs []float64
	for _, d := range slices.Concat(o.Designs, o.Others, []search.Design{o.Baseline}) {
		masses, costs = append(masses, d.Mass), append(costs, d.Cost)
	}
	x, y := scaleOf(masses, 22), scaleOf(costs, 14)
	d, point := drawing.New(drawing.EmsAcross), drawing.P
	d.Line(drawing.Thin, point(0, y.length), point(0, 0), point(x.length, 0))
	for _, v := range x.ticks() {
		d.Line(drawing.Thin, point(x.at(v), 0), point(x.at(v), -0.3))
		d.Text(point(x.at(v), -1.4), drawing.Middle, lang.Num(v))
	}
	for _, v := range y.ticks() {
		d.Line(drawing.Thin, point(0, y.at(v)), point(-0.3, y.at(v)))
		d.Text(point(-0.6, y.at(v)-0.35), drawing.End, lang.Num(v))
	}
	d.Text(point(x.length, -2.9), drawing.End, lang.T("Маса, кг", "Mass, kg"))
	d.Text(point(-2, y.length+1.2), drawing.Start, lang.T("Відносна вартість", "Relative cost"))
	at := func(design search.Design) drawing.Point { return point(x.at(design.Mass), y.at(design.Cost)) }
	for _, other := range o.Others {
		d.Circle(drawing.Thin, drawing.Tint, at(other), 0.2)
	}
	for _, design := range o.Designs {
		d.Circle(drawing.NoPen, drawing.AccentFill, at(design), 0.28)
	}
	d.Circle(drawing.Outline, drawing.NoFill, at(o.Baseline), 0.45)
	d.Label(d.Beside(at(o.Baseline), point(1, 1), lang.T("зараз", "now")))
	best := d.Beside(at(o.Designs[0]), point(-1, -1), lang.T("№\u00a01", "No.\u00a01"))
	best.Accent = true
	d.Label(best)
	return d
}
