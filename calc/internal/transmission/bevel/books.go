package bevel

import (
	"math"
	"slices"
	"sync"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

type quantities = []*sheet.Quantity

// course is how a book goes through the rows.
type course struct {
	// rows and stock are nil for the guide, which leaves the steels to the preferences.
	rows  func() []rows.Row
	stock *toothstrength.Stock

	diameters catalogs.Series
	// round takes the diameter needed to the first to try, and rounded says so.
	round   func(catalogs.Series, float64) catalogs.Reading
	rounded lang.Text
	// fewestTeeth is the least that a pinion is given, for fear of undercut.
	fewestTeeth float64

	// guessesFace sizes by a guess of K_Hβ. The face and the tables then follow the teeth.
	guessesFace bool
	// wheelFirst finds z2 from the module, and z1 from z2.
	wheelFirst bool
	// runsIn reads no face load table for a soft wheel.
	runsIn bool
	// module is the outer one. Where a book lets it be rounded, the diameter taken is not the actual one, and has its own symbol.
	module, diameter *sheet.Quantity
	// The lines that follow the cone distance, and those that precede each stress.
	geometry, contact, bending quantities
	// widthRemedy replaces that of the advice on the face.
	widthRemedy lang.Text
}

var guide = course{
	diameters: catalogs.NormalSizes, round: catalogs.Series.AtLeast, rounded: roundedUp, fewestTeeth: uncutTeeth, module: module, diameter: diameter,
	geometry: quantities{tip1, tip2, mean1, mean2},
	bending:  quantities{toothstrength.Dynamic, equivalent1, equivalent2, toothstrength.Form1, toothstrength.Form2},
}

var courses = book.Table[*course]{book.Guide: &guide, book.Chernavsky: &chernavsky, book.Sheinblit: &sheinblit}

// preferredBy holds the preferences as each book leaves them: the steels and the teeth are the book's own.
var preferredBy = sync.OnceValue(func() *book.Table[prefer.Table[preferences]] {
	var all book.Table[prefer.Table[preferences]]
	for _, b := range book.All {
		all[b] = preferred
		if by := courses[b]; by.rows != nil {
			changed := slices.Concat(own.BookRows(b), by.rows())
			for set := range all[b] {
				p, unbounded := &all[b][set], math.Inf(1)
				p.page, p.stock, p.largest, p.mostTeeth, p.longestFace = p.page.With(changed...), *by.stock, unbounded, toothstrength.PinionTeeth.Max, unbounded
			}
		}
	}
	return &all
})

func always(word string) func(rows.Values) string { return func(rows.Values) string { return word } }
