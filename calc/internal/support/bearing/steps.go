package bearing

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// The figures that a support has in every position, and that B takes from A.
var (
	ofService = []*sheet.Quantity{rotation, safety, heat, regime, StaticAllowed}
	ofTapered = []*sheet.Quantity{rating, staticRating, threshold}
)

// ofBearing leaves out a ball bearing's e, which depends on its load.
func ofBearing(b *catalogs.Bearing) []*sheet.Quantity {
	if b.Tapered {
		return ofTapered
	}
	return ofTapered[:2]
}

// writeBearing writes what is true of a support in every position.
func (d *design) writeBearing(side int, chosen [2]*catalogs.Bearing) {
	first, b := &d.Positions[0], chosen[side]
	s := d.sheets[0][side]
	d.feed(s, bore, d.Bore)
	d.feed(s, radial, first.radial(side))
	d.feed(s, speed, first.Omega)
	d.feed(s, lifeNeeded, d.Life)
	if d.mounting != lone {
		s.Choose(kind, typeOf(b)).Because(d.typeReason(side, b))
	}
	auto, reason := b, sameAsOther
	if s.Has(designation) || side == 0 && d.named[0] == nil {
		auto, reason = d.best, d.reason()
	}
	name := s.Choose(d.by.designation, auto.Designation).In(b.Row, "designation").Because(reason)
	name.Text, name.Main = b.Designation, side == 0 || b != chosen[0]

	if side == 1 && b == chosen[0] {
		s.Bind(outer.ID, first.A.Line(outer))
		s.Bind(width.ID, first.A.Line(width))
		adopt(s, first.A, ofBearing(b))
	} else {
		s.State(outer, sheet.Number(b.Outer))
		s.State(width, sheet.Number(b.Width))
		s.Work(ofBearing(b)...)
	}
	if d.mounting == fixed {
		s.Work(pairFactor, pairRating, contactAngle)
	}
	if side == 0 {
		d.writeService(s)
		return
	}
	adopt(s, first.A, ofService)
	usual := first.A.Line(safety).Pick
	s.Line(safety).Between(usual.Low, usual.High)
}

func adopt(s *rows.Sheet, from *sheet.Sheet, quantities []*sheet.Quantity) {
	for _, q := range quantities {
		s.Adopt(q, from.Line(q))
	}
}

func (d *design) writeService(s *rows.Sheet) {
	support.Shocks.Tell(s, d.Shocks)
	s.Work(rotation, safety).Because(d.Shocks.Reason())
	s.Work(heat)
	if d.KE != nil {
		s.Adopt(regime, d.KE)
	} else {
		s.Work(regime).Because(stage.NoDiagram)
	}
	s.Work(StaticAllowed)
}

func (d *design) typeReason(side int, b *catalogs.Bearing) lang.Text {
	switch {
	case d.mounting == floating:
		return floatsWithHeat
	case d.mounting == fixed:
		return pairHoldsShaft
	case side == 1 || d.Positions[0].B.Has(kind):
		return sameType
	case d.named[0] != nil:
		return typeOfChosen
	case d.Tapered:
		return d.Why
	case b.Tapered:
		return ballsTooWeak
	}
	return ballsCostLeast
}

func (d *design) reason() lang.Text {
	switch f := d.found; {
	case !f.passes:
		return nearestMiss
	case f.heavier:
		return lighterRejected.With(f.best.Row.Table.Source)
	case d.rank(f.best) < d.lighterRank():
		return narrowBeforeWide.With(f.best.Row.Table.Source)
	}
	return lightestSeries.With(d.best.Row.Table.Source)
}

// repeatBearing lets a later position read the bearing of the first.
func (d *design) repeatBearing(position, side int, b *catalogs.Bearing) {
	p, s, first := &d.Positions[position], d.sheets[position][side], d.sheets[0][side]
	for _, shared := range [...][]*sheet.Quantity{{bore, lifeNeeded, kind, outer, width}, ofBearing(b), ofService} {
		for _, q := range shared {
			s.Bind(q.ID, first.Line(q))
		}
	}
	s.Feed(designation, first.Line(designation))
	s.Feed(rating, first.Line(rating))
	if d.mounting == fixed {
		s.Feed(pairRating, first.Line(pairRating))
		s.Bind(contactAngle.ID, first.Line(contactAngle))
	}
	s.Feed(radial, p.radial(side))
	s.Feed(speed, p.Omega)
}

// writeAxial shares the axial force between the supports.
func writeAxial(s *rows.Sheet, p *Position, side int) {
	if !isTapered(s) {
		if p.pushed(side) {
			s.Feed(axial, p.Axial)
		} else {
			s.State(axialShare, sheet.Number(0))
		}
		return
	}
	if side == 0 {
		s.Say(faceToFace)
		s.Bind("R_A", p.RA)
		s.Bind("R_B", p.RB)
		s.Bind("e_B", p.B.Line(threshold))
		p.B.Bind(inducedA.ID, s.Work(inducedA))
		p.B.Bind(inducedB.ID, s.Work(inducedB))
	}
	s.Bind(netAxial.ID, p.Axial.As(netAxial))
	thrustOf.Tell(s, p.thrust(side))
	s.Work(axialShare)
}

// writeLife works a support in one position, and gives the check that fails first, if either does.
func (d *design) writeLife(position, side int) *sheet.Line {
	s := d.sheets[position][side]
	switch p := &d.Positions[position]; d.mounting {
	case alike:
		writeAxial(s, p, side)
	case floating:
		s.State(axialShare, sheet.Number(0))
	case fixed:
		s.Feed(axial, p.Axial)
	}
	if !isTapered(s) {
		if s.Of(axial) > 0 {
			s.Work(relativeLoad)
		}
		s.Work(threshold)
	}
	if hasRatio(s) {
		s.Work(loadRatio)
	}
	s.Work(radialFactor, axialFactor, equivalent, ratingNeeded)
	if s.Of(equivalent) > noLoad {
		s.Work(ratedLife)
	} else {
		s.Say(endlessLife)
	}
	check := s.Work(life)
	if static := WorkStatic(s, d.Overload); static != nil && check.On() {
		return static
	}
	return check
}

// explainSpareLife says why nothing lighter is taken where every support lasts far too long.
func (d *design) explainSpareLife(chosen [2]*catalogs.Bearing) {
	var room [8]*catalogs.Bearing
	var last *rows.Sheet
	for i := range d.Positions {
		for side := range d.sides {
			last = d.sheets[i][side]
			if hours := last.Line(ratedLife); hours != nil && hours.Num <= preferred[d.Prefer].spareLife*d.Life.Num {
				return
			}
		}
	}
	if lightest := d.candidates(room[:0], d.Bore.Num)[0]; chosen == [2]*catalogs.Bearing{lightest, lightest} && last.Line(ratedLife) != nil {
		last.Say(seatSetsTheSize)
	}
}
