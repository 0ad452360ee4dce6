package project

import "pryvid/calc/internal/book"

// Book is the given that names the textbook which a project is worked by.
var Book = book.Given
