package flexible

import (
	"math"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// Belt names a method's quantities for what every open belt drive has. Their ids
// are those in Rows, which also read P1, n1, u, slip and a_0.
type Belt struct {
	Torque, Speed, Runs                             *sheet.Quantity
	Diameter1, Diameter2, DrivenNeeded, ActualRatio *sheet.Quantity
	LengthNeeded, Length, Centres, Wrap             *sheet.Quantity
	// The method has its own rows for these two conditions.
	RatioCheck, LifeAdvice *sheet.Quantity
}

// Rows are the belt's motion and the geometry of its loop.
func (b *Belt) Rows() []rows.Row {
	return []rows.Row{
		rows.Step(b.Torque, "30000*P1/(pi*n1)"),
		rows.Step(b.DrivenNeeded, "u*d1*(1 - slip)"),
		rows.Step(b.ActualRatio, "d2/(d1*(1 - slip))"),
		rows.Step(b.LengthNeeded, "2*a_0 + pi*(d1 + d2)/2 + (d2 - d1)^2/(4*a_0)"),
		rows.Step(b.Centres, "0.25*(L - pi*(d1 + d2)/2 + sqrt((L - pi*(d1 + d2)/2)^2 - 2*(d2 - d1)^2))"),
		rows.If(b.SpeedsUp, rows.Step(b.Wrap, "180 - 57*(d1 - d2)/a"), rows.Step(b.Wrap, "180 - 57*(d2 - d1)/a")),
		rows.Step(b.Speed, "pi*d1*n1/60000"),
		rows.Step(b.Runs, "1000*v/L"),
	}
}

// SpeedsUp reports whether the small pulley is the driven one.
func (b *Belt) SpeedsUp(v rows.Values) bool { return v.Of(b.Diameter2) < v.Of(b.Diameter1) }

// Small is the diameter of the small pulley, which a belt's tables go by.
func (b *Belt) Small(v rows.Values) float64 { return min(v.Of(b.Diameter1), v.Of(b.Diameter2)) }

// FitDriven settles d2 and gives its automatic value: its row's, or another of
// the sizes where that misses the ratio or, unless it is 0, the aim.
func (b *Belt) FitDriven(t *Trial, sizes catalogs.Series, aim float64) catalogs.Reading {
	fits := func(d2 catalogs.Reading) bool { t.Fix(b.Diameter2, d2.Value); return t.Within(b.RatioCheck) }
	offAim := func(d2 catalogs.Reading) float64 {
		t.Fix(b.Diameter2, d2.Value)
		return math.Abs(t.Of(b.ActualRatio) - aim)
	}
	exact, d2 := t.Of(b.DrivenNeeded), t.Auto(b.Diameter2)
	if !fits(d2) {
		d2 = sizes.Nearest(exact)
	}
	if aim > 0 {
		for _, other := range [...]catalogs.Reading{sizes.AtMost(exact), sizes.AtLeast(exact)} {
			if other.Value != d2.Value && fits(other) && offAim(other) < offAim(d2) {
				d2 = other
			}
		}
	}
	t.Settle(b.Diameter2, d2.Value)
	return d2
}

// CentresWith is the centre distance that a belt of this length gives, or 0 if the pulleys would touch.
func (b *Belt) CentresWith(t *Trial, length float64) float64 {
	t.Fix(b.Length, length)
	if a := t.Of(b.Centres); Clear(a, t.Of(b.Diameter1), t.Of(b.Diameter2)) {
		return a
	}
	return 0
}

// FitLength settles L and gives its automatic value: its row's, or if the
// belt would not last, a longer one of the lengths, up to most.
func (b *Belt) FitLength(t *Trial, lengths catalogs.Series, most float64) (length catalogs.Reading, stretched bool) {
	length = t.Auto(b.Length)
	lasts := func() bool { t.Fix(b.Length, length.Value); return length.Value >= most || t.Holds(b.LifeAdvice) }
	if stretched = !lasts(); stretched {
		for _, length = range lengths.From(length.Value) {
			if lasts() {
				break
			}
		}
	}
	t.Settle(b.Length, length.Value)
	return length, stretched
}
