package bearing

import (
	"cmp"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
)

// pairPage rates two tapered bearings side by side as one double-row bearing (GOST 18855; recalled).
var pairPage = page.With(
	rows.Assume(pairFactor, 1.71).Because(ratedAsDoubleRow).Recalled(),
	rows.Step(pairRating, "K_pair*C"),
	rows.Step(contactAngle, "atan(e/1.5)"),
	rows.If(axialCounts, rows.Assume(radialFactor, 0.67).Because(pairAboveThreshold), rows.Assume(radialFactor, 1).Because(pairBelowThreshold)).Recalled(),
	rows.If(axialCounts, rows.Derive(axialFactor, "0.67/tan(alpha)"), rows.Derive(axialFactor, "0.45/tan(alpha)")).Recalled(),
	rows.Step(ratedLife, "1e6/(573*omega)*(1000*C_pair/R_E)^(10/3)"),
	rows.Check(life, "C_req <= C_pair"),
	rows.Assume(StaticX, 1).Because(staticFactors),
	rows.Derive(StaticY, "0.44/tan(alpha)"),
	rows.Step(staticSafety, "2*1000*C0/R_0"),
)

// LightestPair is Lightest for a shaft with a floating bearing at A and a fixed pair at B.
func LightestPair(by book.Book, bore float64) Choice {
	return Choice{A: Lightest(by, bore, false), B: Lightest(by, bore, true).doubled()}
}

func (b Size) doubled() Size {
	b.Paired, b.Width = true, 2*b.Width
	return b
}

// pinsAllow reports whether a support's pins leave it this type.
func pinsAllow(s *sheet.Sheet, wanted string) bool {
	if pin, ok := s.Input(kind); ok && pin.Text != wanted {
		return false
	}
	b := pinnedBearing(s)
	return b == nil || typeOf(b) == wanted
}

// floatingAndFixed chooses each support on its own.
func floatingAndFixed(t Task) (choice Choice, finish func()) {
	a, finishA := t.support(0, floating, ball).choose()
	b, finishB := t.support(1, fixed, tapered).choose()
	choice = Choice{A: a.A, B: b.A.doubled(), Rank: Ranks{a.Rank[0], b.Rank[0]}, Failed: cmp.Or(a.Failed, b.Failed)}
	if mendable := func(c Choice) bool { return c.Failed == nil || c.NextBore > 0 }; mendable(a) && mendable(b) {
		choice.NextBore = max(a.NextBore, b.NextBore)
	}
	return choice, func() {
		finishA()
		finishB()
	}
}

// support is the design of one side of the shaft, in which that side stands as A.
func (t Task) support(side int, how mounting, only string) *design {
	d := &design{Task: t, mounting: how, sides: 1, only: only}
	d.Least[0], d.Positions = t.Least[side], make([]Position, len(t.Positions))
	for i, p := range t.Positions {
		d.Positions[i] = Position{A: p.sheet(side), RA: p.radial(side), Axial: p.Axial, Omega: p.Omega}
	}
	return d
}
