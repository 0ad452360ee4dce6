package bearing

import (
	"cmp"
	"slices"

	"pryvid/calc/internal/book"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func pinnedBearing(s *sheet.Sheet) *catalogs.Bearing {
	pin, ok := s.Input(designation)
	if !ok {
		return nil
	}
	b := editions[book.Of(s)].named(pin.Text)
	if b == nil {
		var known []string
		for _, option := range designation.Options() {
			known = append(known, option.ID)
		}
		s.Refuse(designation, notInCatalogue.With(lang.Plain(pin.Text), lang.Plain(sheet.Nearest(pin.Text, known))))
	}
	return b
}

func typeOf(b *catalogs.Bearing) string {
	if b.Tapered {
		return tapered
	}
	return ball
}

func (d *design) admits(b *catalogs.Bearing) bool { return d.only == "" || d.only == typeOf(b) }

// readPins settles the type and the named bearings, and refuses pins that disagree.
func (d *design) readPins() {
	var typeID string
	settle := func(s *sheet.Sheet, q *sheet.Quantity, wanted string) {
		if d.only != "" && d.only != wanted {
			cause := typesDisagree.With(kind.Show(sheet.Text(wanted)), kind.Show(sheet.Text(d.only)))
			(&sheet.Fault{IDs: []string{s.Prefix + q.ID, typeID}, Cause: cause}).Stop()
		}
		d.only, typeID = wanted, s.Prefix+q.ID
	}
	for side := range d.sides {
		s := d.Positions[0].sheet(side)
		if d.mounting == lone {
			settle(s, kind, s.Line(kind).Text)
		} else if pin, ok := s.Input(kind); ok {
			settle(s, kind, pin.Text)
		}
		if b := pinnedBearing(s); b != nil {
			d.mustFitSeat(side, b)
			settle(s, designation, typeOf(b))
			d.named[side] = b
		}
	}
	d.named = [2]*catalogs.Bearing{cmp.Or(d.named[0], d.named[1]), cmp.Or(d.named[1], d.named[0])}
	if d.only == "" && d.Tapered {
		d.only = tapered
	}
}

func (d *design) mustFitSeat(side int, b *catalogs.Bearing) {
	if b.Bore == d.Bore.Num {
		return
	}
	first := &d.Positions[0]
	ids := []string{first.sheet(side).Prefix + designation.ID}
	if d.named[0] != nil {
		ids = append(ids, first.A.Prefix+designation.ID)
	}
	if seat := d.Bore.Origin().ID(); !slices.Contains(ids, seat) {
		ids = append(ids, seat)
	}
	cause := boreDisagrees.With(lang.Plain(b.Designation), bore.Unit.Amount(b.Bore), d.Bore)
	(&sheet.Fault{IDs: ids, Cause: cause}).Stop()
}
