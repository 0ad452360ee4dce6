package chain

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

type list = []*sheet.Quantity

// textbook is a book's rows, and which of them are written.
type textbook struct {
	page *rows.Page
	// The parts of the service factor, and the rows of the speed, the hinges and the sag.
	factors, speeds, pressures, sag list
	// checks are those that the book adds at the highest speed.
	checks list
	// mountedCloser is the shortening of a_mount's row, in per cent.
	mountedCloser float64
	// keepsTeeth holds z1 to the book's rule, whatever the sprockets' size.
	keepsTeeth bool
}

var guideBook = textbook{
	page: rollerPage, mountedCloser: 0.4,
	factors:   list{spanFactor, slopeFactor, tensionFactor, oilFactor, shiftFactor},
	speeds:    list{speedAdvice, topSpeed, topSpeedCheck, bestSpeed, bestSpeedAdvice},
	pressures: list{pressure, wearPressure}, sag: list{sagFactor, sagPull},
}

var books = book.Table[textbook]{book.Guide: guideBook, book.Chernavsky: chernavsky(), book.Sheinblit: sheinblit()}

// toothedChain is the same under every book.
var toothedChain = textbook{page: toothedPage, mountedCloser: guideBook.mountedCloser, sag: guideBook.sag}

var toothedByGuide = lang.T("Методики обраного підручника для зубчастого ланцюга ми не маємо, тому розраховуємо його за методичними вказівками.",
	"We do not have the chosen book's method for a toothed chain, so the guide's is used.")

// The quantities that only the books have.
var (
	listedPressure = Terms.Input("p_table", "[p]_т|[p]_t", unit.MPa, "табличний допустимий тиск при 17 зубцях", "table's allowed pressure with 17 teeth").Within(2, 80)
	impacts        = Terms.Result("impacts", "U", unit.PerSecond, "число ударів ланцюга об зубці зірочок", "rate of the chain's impacts on the teeth")
	mostImpacts    = Terms.Result("impacts_allowed", "[U]", unit.PerSecond, "допустиме число ударів", "allowed rate of impacts")
	shaftFactor    = Terms.Input("K_shaft", "k_в|k_sh", unit.None, "коефіцієнт навантаження вала", "shaft load factor").Within(1, 2)
	impactCheck    = Terms.Condition("impact_rate", "число ударів ланцюга", "rate of impacts", lang.T(
		"Збільште кількість ланок або візьміть ланцюг із меншим кроком.", "Take more links, or a finer chain."))
)

func chernavsky() textbook {
	b := guideBook
	b.keepsTeeth, b.pressures = true, list{pressure, listedPressure, wearPressure}
	b.page = rollerPage.With(
		rows.Step(teethNeeded, "31 - 2*u").Recalled(),
		rows.Assume(span, 50).Between(30, 50).Recalled(),
		rows.Read(listedPressure, func(v rows.Values) catalogs.Reading {
			return catalogs.ChernavskyChainPressure(v.Of(pitch), v.Of(speed))
		}),
		rows.Derive(wearPressure, "p_table*(1 + 0.01*(z1 - 17))"),
	)
	return b
}

func sheinblit() textbook {
	allowedSpeed := book.AsStep(bestSpeed)
	allowedSpeed.Name = lang.T("допустима частота обертання ведучої зірочки", "allowed speed of the driving sprocket")
	return textbook{
		keepsTeeth: true, mountedCloser: 0.5, checks: list{impactCheck},
		factors:   guideBook.factors[1:],
		speeds:    list{speedAdvice, allowedSpeed, topSpeedCheck, impacts, mostImpacts, impactCheck},
		pressures: guideBook.pressures, sag: list{sagFactor, sagPull, shaftFactor},
		page: rollerPage.With(
			rows.Check(ratioCheck, "abs(u_actual - u)/u <= 0.04").Recalled(),
			rows.Step(serviceFactor, "K_d*K_incl*K_adj*K_lub*K_mode").Recalled(),
			rows.Read(firstGuess, func(v rows.Values) catalogs.Reading { return catalogs.MeanChainPressure(v.Of(omega)) }).Recalled().Because(
				lang.T("Середнє табличне значення за цієї частоти обертання.", "The mean of the table at this speed.")),
			rows.Read(wearPressure, readWearPressure).Recalled(),
			rows.Step(mounted, "0.995*a").Recalled(),
			rows.Step(allowedSpeed, "15000/t"),
			rows.Check(topSpeedCheck, "n1 <= n_allowed"),
			rows.Step(impacts, "4*z1*n1/(60*links)"),
			rows.Step(mostImpacts, "508/t"),
			rows.Check(impactCheck, "impacts <= impacts_allowed"),
			rows.Read(sagFactor, sheinblitSag).Between(1, 6).Recalled().Because(
				lang.T("Для горизонтальної передачі — 6, за нахилу до 40° — 3, для вертикальної — 1.", "It is 6 for a level drive, 3 to a slope of 40°, and 1 for an upright one.")),
			rows.Read(shaftFactor, sheinblitShaftFactor).Between(1.05, 1.3).Because(
				lang.T("Його вибрано за нахилом передачі та характером навантаження.", "It goes by the drive's slope and the kind of load.")),
			rows.Step(shaftLoad, "K_shaft*F_t + 2*F_f").Recalled(),
		),
	}
}

// sheinblitSag falls in a line between the book's figures for 40° and for an upright drive.
func sheinblitSag(v rows.Values) catalogs.Reading {
	if v.Of(slope) == 0 {
		return flexible.Figure(6)
	}
	return flexible.Figure(3 - 2*max(0, v.Of(slope)-40)/50)
}

func sheinblitShaftFactor(v rows.Values) catalogs.Reading {
	switch steep, blows := v.Of(slope) > 40, v.Of(loadFactor) > 1.5; {
	case blows && !steep:
		return flexible.Figure(1.3)
	case steep && !blows:
		return flexible.Figure(1.05)
	}
	return flexible.Figure(1.15)
}
