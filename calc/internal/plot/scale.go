package plot

import (
	"math"
	"strings"

	"pryvid/catalogs/lang"
)

// Series is a quantity with its values. Unit is nil for a pure number.
type Series struct {
	Name, Unit lang.Phrase
	Values     []float64
}

func (s Series) title() lang.Phrase {
	if s.Unit == nil || strings.HasSuffix(lang.String(s.Name, lang.UK), "°") {
		return s.Name
	}
	return lang.Join(", ", s.Name, s.Unit)
}

// Is reads «T = 3,45», to three digits. The unit is that of the axis.
func Is(name lang.Phrase, v float64) lang.Phrase {
	return lang.Join("\u00a0=\u00a0", name, lang.Num(lang.Round(v, 3)))
}

// Axis is a quantity and the stretch of it that must be seen.
type Axis struct {
	title     lang.Phrase
	low, high float64
	// step is that of the ticks. If it is zero a round one is found, and the ends move out to it.
	step float64
}

// Over is an axis that holds all the values of some series, and is named after the first.
func Over(all ...Series) Axis {
	a := Axis{title: all[0].title(), low: math.Inf(1), high: math.Inf(-1)}
	for _, s := range all {
		a = a.With(s.Values...)
	}
	return a
}

// With is the axis, stretched to hold more values.
func (a Axis) With(values ...float64) Axis {
	for _, v := range values {
		a.low, a.high = min(a.low, v), max(a.high, v)
	}
	return a
}

// Roomy is the axis with a margin for labels, which does not take it past zero.
func (a Axis) Roomy() Axis {
	margin := (a.high - a.low) / 12
	if a.low >= 0 {
		return a.With(max(0, a.low-margin), a.high+margin)
	}
	return a.With(a.low-margin, a.high+margin)
}

// Degrees is an axis that ends where its angles do, with ticks at a round part of a turn.
func Degrees(angles Series) Axis {
	a := Over(angles)
	for _, a.step = range [...]float64{1, 2, 5, 10, 15, 30, 45, 90} {
		if a.high-a.low <= 8*a.step {
			break
		}
	}
	return a
}

// rounded gives the axis the finest step of 1, 2 or 5 that parts it no more than so many times.
func (a Axis) rounded(parts float64) Axis {
	if size := max(math.Abs(a.low), math.Abs(a.high)); size < 1e-9 || a.low > a.high {
		a.low, a.high = 0, 1
	} else if a.high-a.low < size/100 {
		a.low, a.high = a.low-size/100, a.high+size/100
	}
	if a.step > 0 {
		return a
	}
	// An axis that passes through zero has two parts at the least.
	parts = max(parts, 2)
	decade := math.Pow(10, math.Floor(math.Log10((a.high-a.low)/parts)))
	for _, times := range [...]float64{1, 2, 5, 10, 20, 50} {
		if a.step = times * decade; a.out().high-a.out().low <= (parts+slack)*a.step {
			break
		}
	}
	return a.out()
}

// slack is the share of a step that is put down to rounding.
const slack = 1e-9

func (a Axis) out() Axis {
	a.low, a.high = a.step*math.Floor(a.low/a.step+slack), a.step*math.Ceil(a.high/a.step-slack)
	return a
}

func (a Axis) ticks() (ticks []float64) {
	const most = 50
	for i := math.Ceil(a.low/a.step - slack); a.step > 0 && i <= a.high/a.step+slack && len(ticks) < most; i++ {
		ticks = append(ticks, lang.Round(i*a.step+0, 9))
	}
	return ticks
}

// scale lays an axis along the figure.
type scale struct {
	Axis
	zero, perUnit float64
}

// between puts the axis's low end at from, and its high end at to.
func (a Axis) between(from, to float64) scale {
	perUnit := (to - from) / (a.high - a.low)
	return scale{a, from - a.low*perUnit, perUnit}
}

func (s scale) at(v float64) float64 { return s.zero + v*s.perUnit }
