// Package book names the textbooks that a project can be worked by.
//
// A book is the rows and tables that differ from the guide's. A method keeps them in a Table,
// and its one search and one order of steps read the entry in force.
package book

import (
	"slices"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Book is a textbook. The zero value is Guide, so a project that names none keeps its design.
type Book uint8

// The books.
const (
	Guide Book = iota
	Chernavsky
	Sheinblit
)

var ids = [...]string{Guide: "guide", Chernavsky: "chernavsky", Sheinblit: "sheinblit"}

// All lists the books.
var All = [len(ids)]Book{Guide, Chernavsky, Sheinblit}

// Terms holds the given, for a method to include.
var Terms = new(sheet.Terms)

// Given is the project's choice of a book.
var Given = Terms.Choice("book", "підручник", "textbook", sheet.Options(
	sheet.Opt(ids[Guide], "методичні вказівки (за Дунаєвим і Леліковим)", "the course guide (after Dunaev and Lelikov)"),
	sheet.Opt(ids[Chernavsky], "Чернавський, 1987", "Chernavsky, 1987"),
	sheet.Opt(ids[Sheinblit], "Шейнбліт, 1991 і 2002", "Sheinblit, 1991 and 2002"),
)).OrValue(Guide.Value()).
	Hinted("Самих книг Чернавського й Шейнбліта ми не відкривали: їхні методики відновлено за чужими розрахунками, а значну частину Шейнбліта — з пам’яті. Такі рядки позначено: звірте їх зі своєю книгою.",
		"We have not opened Chernavsky or Sheinblit: their methods are rebuilt from others’ calculations, and much of Sheinblit from memory. Such rows are marked: check them against your book.")

// Group is the given's place in a form.
var Group = sheet.Fields(lang.T("Методика", "Method"), Given)

// Value is the book as an input.
func (b Book) Value() sheet.Value { return sheet.Text(ids[b]) }

// Named gives the book of an input. Anything else is Guide.
func Named(v sheet.Value) Book { return Book(max(0, slices.Index(ids[:], v.Text))) }

// Of gives the book that holds for a sheet: the project's, whatever the part.
func Of(s *sheet.Sheet) Book { return Named(s.ProjectInput(Given)) }

// Accept takes the given on a project's first sheet, and gives the book.
func Accept(s *sheet.Sheet) Book {
	if s.Prefix == "" && s.Has(Given) && s.Line(Given) == nil {
		if s.Given(Given).InTable(); Of(s) != Guide {
			s.LeaveGuide()
		}
	}
	return Of(s)
}

// Table holds something for each book.
type Table[T any] [len(ids)]T
