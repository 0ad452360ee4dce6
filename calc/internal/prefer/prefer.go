// Package prefer names the two sets of preferences that the automatic choices follow.
//
// A method keeps its own preferences in a Table, and its one search reads the set in force.
package prefer

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Set is a set of preferences. The zero value is Compact, so a project that names none keeps its design.
type Set uint8

// The sets.
const (
	// Compact takes the smallest and cheapest that passes.
	Compact Set = iota
	// Usual takes what a designer with a course book would.
	Usual
)

var ids = [...]string{Compact: "compact", Usual: "usual"}

// Terms holds the given and the book, for a method to include.
var Terms = new(sheet.Terms)

func init() { Terms.Including(book.Terms) }

// Given is the project's choice of a set.
var Given = Terms.Choice("prefer", "правила вибору", "rules of choice", sheet.Options(
	sheet.Opt(ids[Usual], "звичні для курсового проєкту", "usual for a course project"),
	sheet.Opt(ids[Compact], "найменші розміри", "the smallest sizes"),
)).OrValue(Compact.Value()).
	Hinted("Звичні правила дають те, що очікує кафедра: поліпшені сталі, двигун на 1500 чи 1000 об/хв, 2…4 паси. Закріплені значення не змінюються.",
		"The usual rules give what a department expects: improved steels, a motor of 1500 or 1000 rpm, 2…4 belts. Pinned values stay.")

// Group is the given's place in a form.
var Group = sheet.Group{Title: lang.T("Автоматичний вибір", "Automatic choices"), Folded: true, Ways: []sheet.Way{{Fields: []*sheet.Quantity{Given}}}}

// Value is the set as an input.
func (p Set) Value() sheet.Value { return sheet.Text(ids[p]) }

// Read gives the set that a sheet's inputs name. Its line is not shown, as it is no part of the
// assignment; the book is taken with it. With none it gives the inherited one: the drive's for a part, and Compact for a project,
// unless that names a book.
func Read(s *sheet.Sheet, inherited Set) Set {
	switch by := book.Accept(s); {
	case !s.Has(Given) && s.Prefix == "" && by != book.Guide:
		return Usual
	case !s.Has(Given):
		return inherited
	case s.Given(Given).InTable().Text == ids[Usual]:
		return Usual
	}
	return Compact
}

// Accept takes the given in a method whose choices are the same under both sets.
func Accept(s *sheet.Sheet) { Read(s, Compact) }

// Table holds a method's preferences for each set.
type Table[T any] [len(ids)]T
