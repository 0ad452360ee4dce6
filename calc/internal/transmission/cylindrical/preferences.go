package cylindrical

import (
	"math"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
)

// preferences are what the search goes by, where the rows leave it a choice.
type preferences struct {
	page  *rows.Page
	stock *toothstrength.Stock
	// largest is the most a_w_req that steels may need before harder ones are taken.
	largest float64
	// fewestTeeth is the pinion that the centre distance grows for, and steepest the helix angle of helical teeth.
	fewestTeeth, steepest float64
	// secondRowPrice is that of a module of the second row, and oddModulePrice of one too fine or too coarse.
	secondRowPrice, oddModulePrice float64
	// rootPrice is for the share of the pinion that its root circle lacks, where the shafts are short of room.
	rootPrice float64
	// offRowPrice is that of a module, a pinion or a total of teeth other than its row gives, under a book that prescribes them.
	offRowPrice float64
	// unshifted takes a finer module or a larger gear rather than a shift.
	unshifted bool
	// easesIdle narrows any pair, and only while it is underloaded. Otherwise a coaxial reducer's lighter pair is made as narrow as it can be.
	easesIdle bool
}

const usualSteepest = 18

var preferred = prefer.Table[preferences]{
	prefer.Compact: {
		page: page, stock: &toothstrength.Stocks[prefer.Compact], largest: math.Inf(1), steepest: math.Inf(1),
		secondRowPrice: 1.2, // so the next module of the first row wins
	},
	prefer.Usual: {
		page: page.With(totalRow(usualSteepest)), stock: &toothstrength.Stocks[prefer.Usual], largest: 300,
		fewestTeeth: 17, steepest: usualSteepest, secondRowPrice: 12, oddModulePrice: 8, rootPrice: 3, easesIdle: true,
	},
}

// The prices that rank meshes. A failed check outweighs all unmet advice, and
// that outweighs every preference.
const (
	failurePrice = 1e5
	missPrice    = 0.1 // of failurePrice, for a check that bears none of its load
	advicePrice  = 1e3
	modulePrice  = 1 // for each size away from the one needed
	steepPrice   = 20
	shiftPrice   = 2
	toothPrice   = 0.3 // for each tooth of z_sum away from its formula
	ratioPrice   = 60  // for the ratio's relative error past freeStray
	freeStray    = 0.015
	aimPrice     = 600 // for the relative distance from Duty.Aim, up to farthestAim
	farthestAim  = 0.5
)

// How far the search goes.
const (
	// belowNeed is the share of a_w_req to start from: the allowance on contact and a width rounded up let such a size pass.
	belowNeed = 0.88
	// luckOfRounding is the most that whole teeth are expected to take off the contact stress.
	luckOfRounding = 1.005
	// coarsestForContact bounds the growth of a module that fails in contact, which only that luck can mend.
	coarsestForContact = 1.3
	// narrowestIdle is the least ψ_a of a pair that is narrowed for being underloaded.
	narrowestIdle = 0.16
	// finestModule and coarsestModule are shares of a_w. The first lets 3 mm pass at 315.
	finestModule, coarsestModule = 0.0095, 0.02
	// widerPinion is about how much wider a pinion is than its wheel.
	widerPinion = 1.1
	// mostTeeth is above any total that sizes within their ranges give.
	mostTeeth = 20000
)

// widthShares are the values of ψ_a to narrow a pair to, the widest first.
var widthShares = []float64{0.4, 0.315, 0.25, 0.2, 0.16, 0.125, 0.1}
