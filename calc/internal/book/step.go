package book

import "pryvid/calc/sheet"

// AsStep is a quantity for a book that works it by formula where another picks it. The copy
// takes no pin, and leaves it to its row to be recalled.
func AsStep(pick *sheet.Quantity) *sheet.Quantity {
	step := *pick
	step.Settable, step.Recalled = false, false
	return &step
}
