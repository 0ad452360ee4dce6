package bearing

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// design is the supports being worked: the two of a shaft, or a lone one whose
// axial load is given.
type design struct {
	Task
	sides int
	// named are the bearings that pins name for the two sides, or nil.
	named [2]*catalogs.Bearing
	// only is the type that the search keeps to, or "".
	only string
}

// Pair chooses the bearings of a shaft. The sheets of its supports are whole once
// finish has been called, which a choice that is dropped is spared. Where the
// catalogue lacks the bore they hold only d and the check "listed".
func Pair(t Task) (choice Choice, finish func()) {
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
func Lightest(bore float64, tapered bool) Size {
	for _, b := range catalogs.BearingsOfBore(bore) {
		if b.Tapered == tapered {
			return sizeOf(&b)
		}
	}
	// The proportions of the light series.
	return Size{Bore: bore, Outer: math.Round(1.65*bore + 14), Width: math.Round(0.27*bore + 7), Tapered: tapered}
}

func sizeOf(b *catalogs.Bearing) Size {
	return Size{Name: lang.Of(lang.Plain(b.Designation)), Bore: b.Bore, Outer: b.Outer, Width: b.Width, Tapered: b.Tapered, Heavy: b.Series == "400"}
}

func (p *Position) sheet(side int) *sheet.Sheet { return [2]*sheet.Sheet{p.A, p.B}[side] }
func (p *Position) radial(side int) *sheet.Line { return [2]*sheet.Line{p.RA, p.RB}[side] }

// pushed reports whether the axial force points to this side.
func (p *Position) pushed(side int) bool { return p.TowardB == (side == 1) }

func (d *design) choose() (choice Choice, finish func()) {
	d.readPins()
	auto, passes := d.search(d.Bore.Num, d.Least)
	switch {
	case auto == nil:
		return d.unlisted(), func() {}
	case passes && d.named[0] == nil:
		return choiceOf([2]*catalogs.Bearing{auto, auto}), func() { d.write(auto, passes) }
	}
	// Only the sheets can give the check that fails.
	return d.write(auto, passes), func() {}
}

func choiceOf(chosen [2]*catalogs.Bearing) Choice {
	return Choice{A: sizeOf(chosen[0]), B: sizeOf(chosen[1]), Rank: chosen[0].Rank}
}

func (d *design) write(auto *catalogs.Bearing, passes bool) Choice {
	chosen := d.named
	if chosen[0] == nil {
		chosen = [2]*catalogs.Bearing{auto, auto}
	}
	choice := choiceOf(chosen)
	for side := range d.sides {
		d.writeBearing(side, chosen, auto, passes)
	}
	for i := range d.Positions {
		for side := 0; i > 0 && side < d.sides; side++ {
			d.repeatBearing(&d.Positions[i], side, chosen[side])
		}
		for side := range d.sides {
			if check := d.writeLife(&d.Positions[i], side, chosen[side]); check.Failed() && choice.Failed == nil {
				choice.Failed = check
			}
		}
	}
	if choice.Failed != nil && d.named[0] == nil {
		if choice.NextBore = d.nextBore(); choice.NextBore > 0 {
			choice.Failed.Mend(lang.T("{0} За цих навантажень достатньо отвору {1}.", "{0} Under these loads a bore of {1} is enough.").With(life.Remedy, bore.Unit.Amount(choice.NextBore)))
		}
	}
	return choice
}

// unlisted ends the work on a bore that has no bearing of the type asked for.
func (d *design) unlisted() Choice {
	size := Lightest(d.Bore.Num, d.only == tapered)
	choice := Choice{A: size, B: size, Rank: d.Least, NextBore: d.nextBore()}
	nearest := 0.0
	for _, b := range catalogs.Bearings() {
		if d.admits(&b) && (nearest == 0 || math.Abs(b.Bore-size.Bore) <= math.Abs(nearest-size.Bore)) {
			nearest = b.Bore
		}
	}
	for side := d.sides - 1; side >= 0; side-- {
		s := d.Positions[0].sheet(side)
		d.feed(s, bore, d.Bore)
		s.State(nearestBore, sheet.Number(nearest))
		if size.Bore <= bore.Max {
			choice.Failed = s.Check(listed, "d == d_listed")
			continue
		}
		choice.Failed = s.Check(listed, "d <= d_listed").Mend(lang.T(
			"Вал товщий за найбільший підшипник каталогу. Зменште момент на ньому, передавши частину передатного числа відкритій передачі, або доберіть підшипник за повним каталогом.",
			"The shaft is thicker than the catalogue's largest bearing. Lower its torque by giving more of the ratio to an open drive, or find a bearing in a full catalogue."))
	}
	return choice
}

// feed leaves out what a lone support has among its givens.
func (d *design) feed(s *sheet.Sheet, q *sheet.Quantity, from *sheet.Line) {
	if d.sides > 1 {
		s.Feed(q, from)
	}
}
