package sizing

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// nest is a pair of sizes of which one must lie within the other.
type nest struct {
	inner, outer *Size
	gap          float64
}

var nesting = new(sheet.Terms).Condition("nesting", "сумісність розмірів", "sizes that fit together", lang.Text{})

// Below keeps one size under another. Pins that make it impossible are a fault.
func (m *Model) Below(inner, outer *Size) { m.nest(nest{inner, outer, 1e-6}) }

// NotAbove is Below for sizes that may be equal.
func (m *Model) NotAbove(inner, outer *Size) { m.nest(nest{inner, outer, 0}) }

func (m *Model) nest(n nest) {
	m.rules = append(m.rules, &Rule{q: nesting, rank: Shape, nest: &n, moves: []Move{n.outer.Up(), n.inner.Down()}})
}

func (n nest) sides() (load, limit float64) { return n.inner.V() + n.gap, n.outer.V() }

func (n nest) verify() {
	if load, limit := n.sides(); load <= limit {
		return
	}
	cause := mustBeLess
	if n.gap == 0 {
		cause = mustNotExceed
	}
	Refuse(cause.With(n.inner.Named(), n.outer.Named()), n.inner, n.outer)
}

// verify stops at a pin that is far beyond its range, or that disagrees with its own proportion.
func (z *Size) verify() {
	if z.base == nil || !z.Pinned() {
		return
	}
	if exact := z.share * z.base.V(); z.sizePinned && z.sharePinned && math.Abs(exact-z.pin) > z.step/2+0.01*z.pin {
		Refuse(againstProportion.
			With(z.Named(), lang.Exact(z.share), z.base, z.Size.Unit.Amount(exact)), z)
	}
	q, pin, least, most := z.Ratio, z.share, z.low/4, 3*z.high
	if z.sizePinned {
		q, pin, least, most = z.Size, z.pin, least*z.base.V(), most*z.base.V()
	}
	if pin >= least && pin <= most {
		return
	}
	fault := &sheet.Fault{IDs: inputs(z, z.base), Subject: q.Label(), Cause: farOutside.With(q.Unit.Amount(pin), z.base, lang.Num(least), q.Unit.Amount(most))}
	// The guide works in metres.
	if meant := unit.M.Convert(pin, unit.MM); q.Unit == unit.MM && meant >= least && meant <= most {
		fault.Offer = sheet.Number(meant)
		fault.Cause = perhapsMetres.With(fault.Cause, unit.M.Amount(pin), unit.MM.Amount(meant))
	}
	fault.Stop()
}
