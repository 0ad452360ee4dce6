package machine

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support/bearing"
)

// byBook gives a page under each book. The steps and the fatigue follow the book in their own packages.
func byBook(guide *rows.Page) book.Table[*rows.Page] {
	other := guide.With(bearing.StaticOfBooks)
	return book.Table[*rows.Page]{book.Guide: guide, book.Chernavsky: other, book.Sheinblit: other}
}

var pages, drivenPages = byBook(page), byBook(drivenPage)
