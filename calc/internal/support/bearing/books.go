package bearing

import (
	"strings"
	"sync"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// edition is the choice of a bearing by one book.
type edition struct {
	page, pairPage *rows.Page
	// stock is what the search takes from, and designation offers it.
	stock       func() []catalogs.Bearing
	designation *sheet.Quantity
}

var editions = book.Table[edition]{
	book.Guide: {page, pairPage, catalogs.Bearings, designation}, book.Chernavsky: ofCourseBooks, book.Sheinblit: ofCourseBooks,
}

var ofCourseBooks = edition{page.With(StaticOfBooks), pairPage.With(StaticOfBooks), catalogs.OlderBearings, offering(catalogs.OlderBearings)}

// StaticOfBooks is the row of StaticAllowed in a project that names a book.
var StaticOfBooks = rows.Assume(StaticAllowed, 1).Recalled().Because(
	lang.T("Підручники вимагають лише, щоб навантаження не перевищувало статичної вантажопідйомності.", "The course books ask only that the load stay within the static rating."))

func offering(stock func() []catalogs.Bearing) *sheet.Quantity {
	own := *designation
	own.Options = sync.OnceValue(func() []sheet.Option { return designations(stock()) })
	return &own
}

func (e *edition) ofBore(bore float64) []catalogs.Bearing { return catalogs.WithBore(e.stock(), bore) }

// named finds a bearing in the stock, or else in the whole catalogue, where the final А may be left out.
func (e *edition) named(name string) *catalogs.Bearing {
	all, name := e.stock(), strings.TrimSpace(name)
	for i := range all {
		if all[i].Designation == name {
			return &all[i]
		}
	}
	return catalogs.BearingNamed(name)
}
