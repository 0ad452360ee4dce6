package shaft

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// leastFor gives the least value of a size, from least up, at which a condition holds.
// It follows the condition's slope, and stays at least where growing does not help.
func (d *design) leastFor(condition, size *sheet.Quantity, least float64) float64 {
	const mostSteps, nudge = 20, 1e-3
	excess := func(v float64) float64 {
		d.trial.Fix(size, v)
		load, limit := d.trial.Sides(condition)
		return load - limit
	}
	v := least
	for range mostSteps {
		if d.trial.Fix(size, v); d.trial.Holds(condition) {
			return v
		}
		over := excess(v)
		slope := (over - excess(v*(1+nudge))) / (v * nudge)
		if v += over / slope; !(slope > 0 && v <= size.Max) {
			break
		}
	}
	return least
}

// raise gives a pick's own size, or the one for least if that is more.
func (d *design) raise(pick *sheet.Line, step *sheet.Quantity, least float64) catalogs.Reading {
	if least > pick.Pick.Auto.Num {
		return d.autoFor(pick.Q, step, least)
	}
	return pick.Pick.Reading
}

// autoFor is what the row of a pick would give if the step that it rounds came to this value.
func (d *design) autoFor(pick, step *sheet.Quantity, value float64) catalogs.Reading {
	d.trial.Fix(step, value)
	reading := d.trial.Auto(pick)
	d.trial.Fix(step, d.Of(step))
	return reading
}

// settle tells the trial of a size that is final.
func (d *design) settle(line *sheet.Line) *sheet.Line {
	d.trial.Fix(line.Q, line.Num)
	return line
}

// lowShoulderHelps reports whether only a low shoulder keeps the seat within the catalogue.
func (d *design) lowShoulderHelps(usual float64) bool {
	fits := func(t float64) bool {
		d.trial.Fix(height, t)
		return d.trial.Of(seatNeeded) <= largestBore
	}
	return !fits(usual) && fits(lowShoulder)
}
