package worm

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

type list = []*sheet.Quantity

// textbook is what differs between the books, besides their rows.
type textbook struct {
	// own is set where the book has its own rules for the life and the size, which no preference changes.
	own bool
	// unshifted books round the module and let the centre distance follow. They list their own rims.
	unshifted bool
	// heedsOilBath makes the allowed stress depend on the worm's position.
	heedsOilBath bool

	steel                       string
	steelReason                 lang.Text
	rims                        []rimPair
	distances, modules, factors catalogs.Series
	// thickest, unless 0, is the largest q/z2 that the book recommends.
	thickest float64

	// The rows up to the expected sliding speed, up to the centre distance needed, after the efficiency, and before the stress.
	estimate, sizing, afterEta, load list
	eta                              *sheet.Quantity
	// writeFactors writes what the allowed stresses need.
	writeFactors func(*gear)
}

var books book.Table[textbook]

// The steps that a book names look the book up, so the table is filled late.
func init() {
	books = book.Table[textbook]{
		book.Guide: {
			steel: usualSteel, steelReason: carburisedIsBest, rims: rimLadder[:],
			distances: catalogs.WormDistances, modules: catalogs.WormModules, factors: catalogs.WormDiameterFactors,
			estimate: list{vLow, vHigh}, sizing: list{etaGuess, torqueGuess, stiffnessByFormula, initialLoad, loadFactor, needed},
			eta: eta, writeFactors: (*gear).writeGuideFactors,
		},
		book.Chernavsky: chernavsky(),
		book.Sheinblit:  sheinblit(),
	}
}

func bookOf(s *sheet.Sheet) *textbook { return &books[book.Of(s)] }

func (b *textbook) costOfFactor(q, z2 float64) float64 {
	if b.thickest > 0 && q > b.thickest*z2 {
		return costOfThickWorm
	}
	return 0
}

// suits reports whether a worm is in proportion to its wheel. The books go down to q = 8 with 40 teeth.
func (b *textbook) suits(q, z2 float64) bool {
	return wellProportioned(q, z2) || b.own && q <= thickestWorm*z2 && q >= 0.2*z2
}

// costOfTooth is higher under a book, which takes z2 = u·z1.
func (b *textbook) costOfTooth() float64 {
	if b.own {
		return costOfBookTooth
	}
	return costPerTooth
}

const costOfThickWorm, costOfBookTooth = 4.5, 6

// The quantities that only the books have.
var (
	vEstimate      = Terms.Result("v_est", "v′_s0", unit.MPerS, "очікувана швидкість ковзання", "expected sliding speed")
	wheelCycles    = Terms.Result("N2", "N_2", unit.None, "число циклів навантаження зубців колеса", "number of the wheel's load cycles")
	bendingLife    = Terms.Result("K_FL", "K_FL", unit.None, "коефіцієнт довговічності при згині", "life factor in bending")
	basicH         = Terms.Input("sigma_H0", "[σ]′_H", unit.MPa, "основне допустиме контактне напруження", "basic allowed contact stress").Within(1, 1000)
	basicF         = Terms.Input("sigma_F0", "[σ]′_F", unit.MPa, "основне допустиме напруження згину", "basic allowed bending stress").Within(5, 500)
	sizingLoad     = Terms.Input("K_0", "K′", unit.None, "попереднє значення коефіцієнта навантаження", "load factor for sizing").Within(1, 3)
	meanShare      = Terms.Input("chi", "χ", unit.None, "відношення середнього моменту до найбільшого", "mean torque over the largest").UpTo(1)
	dynamic        = Terms.Input("K_v", "K_v", unit.None, "коефіцієнт динамічності", "dynamic factor").Within(1, 3)
	wholeLoad      = Terms.Input("K", "K", unit.None, "коефіцієнт навантаження", "load factor").Within(1, 5)
	wheelSpeed     = Terms.Result("v2", "v_2", unit.MPerS, "колова швидкість колеса", "pitch speed of the wheel")
	allowedAtSpeed = Terms.Input("sigma_HP_v", "[σ]_Hv", unit.MPa, "допустиме контактне напруження за фактичної швидкості ковзання", "allowed contact stress at the actual sliding speed").Within(1, 1000)

	wellUsed = Terms.Condition("well_used", "використання контактної міцності", "use of the contact strength",
		lang.T("Недовантаження перевищує 15 %. Якщо дозволяють інші умови, зменште передачу або візьміть дешевший матеріал вінця.",
			"The gear is underloaded by more than 15 %. If the other conditions allow, make it smaller or take a cheaper rim."))
	efficiencyAdvice = Terms.Condition("efficiency", "збіг ККД із попереднім значенням", "agreement of the efficiency with its guess",
		lang.T("Повторіть розрахунок зі знайденим ККД: у приводі задайте його в кінематичному розрахунку, а в окремій передачі — як $η′$.",
			"Work it again with the efficiency found: set it in a drive's kinematics, or as $η′$ for a gear alone."))
)

// What is a pick in one book is a step in another.
var (
	stiffnessByFormula = book.AsStep(stiffness).FromMemory()
	contactLife        = book.AsStep(lifeFactor)
)

// commonRows are those in which both books differ alike from the guide.
func commonRows() []rows.Row {
	return []rows.Row{rows.Step(vEstimate, "0.0043*omega1*cbrt(T2_0)"), rows.Step(vDesign, "max(v_est, v_s)")}
}

// wheelTorque keeps the efficiency that was assumed, as the kinematics do.
var wheelTorque = rows.Step(torque, "1000*P1*u_actual*eta_0/omega1")

// writeLifeFactors shows K_HL only for tin bronze, as the other rims fail by seizure.
func (g *gear) writeLifeFactors() {
	if factor := g.Work(wheelCycles, contactLife); g.rim.family != tinBronze {
		factor.InTable()
	}
	g.Work(bendingLife)
}
