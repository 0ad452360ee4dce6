package bevel

import (
	"fmt"
	"math"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
)

// preferences are what the search goes by, where the rows leave it a choice.
type preferences struct {
	page  *rows.Page
	stock toothstrength.Stock
	// largest is the most d_e2_req that steels may need before harder ones are taken.
	largest float64
	// mostTeeth keeps a pinion from having needlessly fine teeth, and so does the longest face, in modules.
	mostTeeth, longestFace float64
	// blanksMiss is what blanks past their limits count against steels. A failed check counts 1 or more.
	blanksMiss float64
}

const usualFace = 10

var preferred = prefer.Table[preferences]{
	prefer.Compact: {
		page: page, stock: toothstrength.Stocks[prefer.Compact].Trying(toothstrength.Hardened),
		largest: math.Inf(1), mostTeeth: 40, longestFace: math.Inf(1),
	},
	prefer.Usual: {
		page:  page.With(widthRow(sheet.Down(1)), pinionRow(fmt.Sprintf("max(m_req, 1.5, b/%d)", usualFace)).Because(shortFace)),
		stock: toothstrength.Stocks[prefer.Usual], largest: 500, mostTeeth: 30, longestFace: usualFace, blanksMiss: 0.5,
	},
}

const (
	// uncutTeeth is the fewest that a pinion is given, for fear of undercut.
	uncutTeeth = 17
	mostSizes  = 12
)

// teethShares are the parts of the most teeth allowed to try before the wheel grows.
var teethShares = []float64{1, 0.75, 0}
