package sizing

import (
	"math"
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Usual sets the share that the size starts from under the usual rules: that of the guide's example, or an end of the range.
func (z *Size) Usual(share float64) *Size {
	if z.model.usual {
		z.From(min(max(share, z.low), z.high))
	}
	return z
}

// LikeExactly is Like, with as many digits as the usual rules need to give the prototype's own size.
func (z *Size) LikeExactly(share float64) *Size {
	if z.model.usual {
		return z.Own(share * z.scale())
	}
	return z.Like(share)
}

// Own starts from the prototype's own size, and keeps to it if the base moves. NaN means that there is none.
func (z *Size) Own(size float64) *Size {
	if !math.IsNaN(size) {
		z.own = size
		z.Like(size / z.scale()).seat()
	}
	return z
}

// seat starts from the shortest share that gives the size its own value.
func (z *Size) seat() {
	share := z.own / z.scale()
	z.From(share)
	for digits := 4; digits <= 5 && z.at(z.start) != z.round(z.own); digits++ {
		if z.start = lang.Round(share, digits); !z.sharePinned {
			z.share = z.start
		}
	}
}

// Stretch lets a check take the size above its range, under the usual rules.
func (z *Size) Stretch(share float64) {
	if z.model.usual {
		z.most = share
	}
}

// settle searches, and again if that has carried a prototype's own size away with its base.
func (m *Model) settle() {
	m.search()
	carried := false
	for _, z := range m.sizes {
		if z.own > 0 && z.free() && z.at(z.start) != z.round(z.own) {
			z.seat()
			carried = true
		}
	}
	if carried {
		m.search()
		m.relax()
	}
}

// sparePrototype has two sizes that do not nest move the one that the prototype does not give.
func (m *Model) sparePrototype() {
	for _, rule := range m.rules {
		if n := rule.nest; n != nil && n.outer.inherited && !n.inner.inherited {
			slices.Reverse(rule.moves)
		}
	}
}

// vouched is true of a size that the prototype answers for, itself or through the size that it is tied to.
func (z *Size) vouched() bool {
	if !z.model.usual || z.Pinned() {
		return false
	}
	if z.free() {
		return z.inherited
	}
	return z.via != nil && z.via.free() && z.via.inherited
}

// recommend gives a line its range. One that the prototype vouches for is widened to take it in, so that it does not warn.
func (z *Size) recommend(line *sheet.Line, low, high float64) *sheet.Line {
	if !z.vouched() {
		return line.Between(low, high)
	}
	if line == z.line && (line.Num < low || line.Num > high) {
		z.beyond = line.Between(low, high).Recommended()
	}
	return line.Between(min(low, line.Num), max(high, line.Num))
}

// sayVouched lists the sizes that follow the prototype out of their ranges.
func (t *Table) sayVouched() {
	var outside []lang.Phrase
	for _, z := range t.rows {
		if !z.beyond.Empty() {
			outside = append(outside, withRange.With(z.line, z.beyond))
		}
	}
	if outside != nil {
		t.part.Say(outsideAsPrototype.With(lang.Join("; ", outside...)))
	}
}

// Retake gives another value to a pick that is written and not yet read, unless the student has set it.
func Retake(line *sheet.Line, v float64, reason lang.Text) {
	if !line.Own() {
		rows.Amend(line, catalogs.Reading{Value: v}, reason)
	}
}

// Aim is a result that free coefficients are to bring near the prototype's figure.
type Aim struct {
	Trial   *rows.Trial
	Subject *sheet.Quantity
	At      float64
}

// Tune sets a coefficient to the value in its range that serves the aim best, and gives it.
func (a Aim) Tune(q *sheet.Quantity, low, high, step float64) float64 {
	best, least := low, math.Inf(1)
	for i := range int(math.Round((high-low)/step)) + 1 {
		v := math.Round((low+float64(i)*step)*1e6) / 1e6
		a.Trial.Set(q, v)
		if miss := math.Abs(a.Trial.Of(a.Subject) - a.At); miss < least {
			best, least = v, miss
		}
	}
	a.Trial.Set(q, best)
	return best
}
