package bearing

import (
	"math"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

const mostPositions = 2

// mounting is how the supports of a design come by their axial load.
type mounting uint8

const (
	// alike are the two supports of a shaft, which share it.
	alike mounting = iota
	// lone has it among its givens.
	lone
	// floating has none.
	floating
	// fixed is two tapered bearings side by side, which take all of it.
	fixed
)

// design is the supports that take one bearing: the two of a shaft, or a single one.
type design struct {
	Task
	found
	by       *edition
	mounting mounting
	sides    int
	// sheets are by position and side.
	sheets [mostPositions][2]*rows.Sheet
	// named are the bearings that pins name for the two sides, or nil.
	named [2]*catalogs.Bearing
	// only is the type that the search keeps to, or "".
	only string
}

// Pair chooses the bearings of a shaft. The sheets of its supports are whole once
// finish has been called, which a choice that is dropped is spared. Where the
// catalogue lacks the bore they hold only d and the check "listed".
func Pair(t Task) (choice Choice, finish func()) {
	first := &t.Positions[0]
	t.Prefer = prefer.Read(first.A, prefer.Read(first.B, t.Prefer))
	if t.Fixed && pinsAllow(first.A, ball) && pinsAllow(first.B, tapered) {
		return floatingAndFixed(t)
	}
	d := design{Task: t, sides: 2}
	return d.choose()
}

// PinnedBore is the bore of the first bearing that is pinned on these sheets, or 0.
func PinnedBore(sheets ...*sheet.Sheet) float64 {
	for _, s := range sheets {
		if b := pinnedBearing(s); b != nil {
			return b.Bore
		}
	}
	return 0
}

// Lightest is the first bearing that would be tried. For a bore that the
// catalogue lacks it has no name, and sizes that are good only for a drawing.
func Lightest(by book.Book, bore float64, tapered bool) Size {
	for _, b := range editions[by].ofBore(bore) {
		if b.Tapered == tapered {
			return sizeOf(&b)
		}
	}
	// The proportions of the light series.
	return Size{Bore: bore, Outer: math.Round(1.65*bore + 14), Width: math.Round(0.27*bore + 7), Tapered: tapered}
}

func sizeOf(b *catalogs.Bearing) Size {
	return Size{Name: lang.Of(lang.Plain(b.Designation)), Listed: b, Bore: b.Bore, Outer: b.Outer, Width: b.Width, Tapered: b.Tapered, Heavy: b.Series == heavySeries}
}

func (p *Position) sheet(side int) *sheet.Sheet { return [2]*sheet.Sheet{p.A, p.B}[side] }
func (p *Position) radial(side int) *sheet.Line { return [2]*sheet.Line{p.RA, p.RB}[side] }

// pushed reports whether the axial force points to this side.
func (p *Position) pushed(side int) bool { return p.TowardB == (side == 1) }

func (p *Position) thrust(side int) thrust { return thrust{side, p.pushed(side)} }

func (d *design) choose() (choice Choice, finish func()) {
	d.by = &editions[book.Of(d.Positions[0].A)]
	page := d.by.page
	if d.mounting == fixed {
		page = d.by.pairPage
	}
	for i := range d.Positions {
		for side := range d.sides {
			d.sheets[i][side] = page.On(d.Positions[i].sheet(side))
		}
	}
	d.readPins()
	switch d.found = d.find(); {
	case d.best == nil:
		return d.unlisted(), func() {}
	case d.passes && d.named[0] == nil:
		return d.choiceOf([2]*catalogs.Bearing{d.best, d.best}), func() { d.write() }
	}
	// Only the sheets can give the check that fails.
	return d.write(), func() {}
}

func (d *design) choiceOf(chosen [2]*catalogs.Bearing) Choice {
	return Choice{A: sizeOf(chosen[0]), B: sizeOf(chosen[1]), Rank: Ranks{d.rank(chosen[0]), d.rank(chosen[1])}}
}

func (d *design) write() Choice {
	chosen := d.named
	if chosen[0] == nil {
		chosen = [2]*catalogs.Bearing{d.best, d.best}
	}
	choice := d.choiceOf(chosen)
	for side := range d.sides {
		d.writeBearing(side, chosen)
	}
	for i := range d.Positions {
		for side := 0; i > 0 && side < d.sides; side++ {
			d.repeatBearing(i, side, chosen[side])
		}
		for side := range d.sides {
			if check := d.writeLife(i, side); check.Failed() && choice.Failed == nil {
				choice.Failed = check
			}
		}
	}
	d.explainSpareLife(chosen)
	if choice.Failed != nil && d.nextBore > 0 {
		choice.NextBore = d.nextBore
		choice.Failed.Mend(boreThatIsEnough.With(choice.Failed.Q.Remedy, bore.Unit.Amount(d.nextBore)))
	}
	return choice
}

// unlisted ends the work on a bore that has no bearing of the type asked for.
func (d *design) unlisted() Choice {
	size := Lightest(book.Of(d.Positions[0].A), d.Bore.Num, d.only == tapered)
	choice := Choice{A: size, B: size, Rank: d.Least, NextBore: d.nextBore}
	nearest := 0.0
	for _, b := range d.by.stock() {
		if d.admits(&b) && (nearest == 0 || math.Abs(b.Bore-size.Bore) <= math.Abs(nearest-size.Bore)) {
			nearest = b.Bore
		}
	}
	for side := d.sides - 1; side >= 0; side-- {
		s := d.sheets[0][side]
		d.feed(s, bore, d.Bore)
		s.State(nearestBore, sheet.Number(nearest))
		if choice.Failed = s.Work(listed); !withinCatalogue(s) {
			choice.Failed.Mend(thickerThanCatalogue)
		}
	}
	return choice
}

// feed leaves out what a lone support has among its givens.
func (d *design) feed(s *rows.Sheet, q *sheet.Quantity, from *sheet.Line) {
	if d.mounting != lone {
		s.Feed(q, from)
	}
}
