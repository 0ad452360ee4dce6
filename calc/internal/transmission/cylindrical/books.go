package cylindrical

import (
	"math"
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
	// rows and rule, which puts the book's own choices over the preferences, are nil for the guide.
	rows func() []rows.Row
	rule func(*preferences)

	distances catalogs.Series
	// start gives the least centre distance to try for the one needed.
	start func(need float64) float64
	// shares are the values of ψ_a to narrow a pair to, the widest first.
	shares []float64
	// narrowsPast is the share by which narrowing a pair may take its a_w_req past what the book would round to its a_w.
	narrowsPast float64
	// widerBy is how much wider than its formula gives the pinion may be.
	widerBy float64

	// guessesFace sizes by a guess of K_Hβ, and reads its tables after the geometry.
	guessesFace bool
	// pinionFirst finds z1 from a first helix angle, and the total of teeth from z1.
	pinionFirst bool
	// keepsModule takes other steels for a blank that is too large, rather than a module below the one needed.
	keepsModule bool
	// recalledDistance marks the rule for a_w as not found in a source.
	recalledDistance bool
	// The lines that precede the centre distance, the module and each stress.
	sizing, module, contact, bending quantities
	// rack are the standard root diameters, where the book's own are not.
	rack quantities
	// moduleRemedy replaces that of the advice on the module.
	moduleRemedy lang.Text
}

var guide = course{
	distances: catalogs.GearCentreDistances, start: func(need float64) float64 { return belowNeed * need }, shares: widthShares, widerBy: widerBy,
	sizing: quantities{pinionShare, toothstrength.FaceContact}, module: quantities{moduleNeeded}, contact: quantities{contactSharing, contactDynamic},
	bending: quantities{
		bendingSharing, toothstrength.FaceBending, toothstrength.Dynamic, helixFactor, equivalent1, equivalent2, toothstrength.Form1, toothstrength.Form2,
	},
}

var courses = book.Table[*course]{book.Guide: &guide, book.Chernavsky: &chernavsky, book.Sheinblit: &sheinblit}

// preferredBy holds the preferences as each book leaves them.
var preferredBy = sync.OnceValue(func() *book.Table[prefer.Table[preferences]] {
	var all book.Table[prefer.Table[preferences]]
	for _, b := range book.All {
		all[b] = preferred
		if by := courses[b]; by.rows != nil {
			changed := page.With(own.BookRows(b)...).With(by.rows()...)
			for set := range all[b] {
				p := &all[b][set]
				p.page, p.largest, p.steepest = changed, math.Inf(1), math.Inf(1)
				by.rule(p)
			}
		}
	}
	return &all
})
