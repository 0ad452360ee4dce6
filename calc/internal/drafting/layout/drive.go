package layout

import "pryvid/calc/sheet"

// Drive is all that the drawings are made from.
type Drive struct {
	Reducer
	Housing Housing
	Outside Outside
}

// Product implements sheet.Model.
func (*Drive) Product() string { return "drive" }

// Outside is what lies outside the reducer.
type Outside struct {
	Motor *sheet.Line
}
