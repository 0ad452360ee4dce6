package worm

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

func (g *gear) writeForces() {
	g.Heading(lang.T("Швидкості, ККД і сили в зачепленні", "Speeds, efficiency and mesh forces"))
	g.Work(pitchSpeed)
	if !g.book.heedsOilBath {
		g.writePosition(g)
	}
	g.Work(sliding)
	if g.rim.family != tinBronze {
		if advice := g.Work(rimSpeed); g.book.unshifted {
			advice.Mend(beyondSeizureTable)
		}
	}
	if g.find.costOf[slidesFast] > 0 && g.rim.family == tinBronze || !g.find.Holds(slidingCheck) {
		g.Work(slidingCheck)
	}
	rho := g.Work(grade, friction)
	if more := g.rim.frictionFactor() - 1; more > 0 && !g.book.unshifted {
		rho.Because(frictionRaised.With(unit.Percent.Amount(100 * more)))
	}
	if g.State(selfLocking, sheet.Flag(g.Of(lead) <= rho.Num)).InTable().On() {
		g.Say(locksItself)
	} else {
		g.Say(runsBack)
	}
	g.Work(etaMesh, g.book.eta).Headline()
	g.Work(g.book.afterEta...)
	if driven(g.duty) {
		g.Say(torqueOfShaftTable)
	} else {
		g.Work(torque)
	}
	g.Work(wheelForce, wormForce, radial)
}

func (g *gear) writePosition(v rows.Values) {
	place, reason := positionBySpeed(v)
	g.Choose(position, place).Because(reason)
}

func (g *gear) writeStrength() {
	g.Heading(lang.T("Перевірка міцності", "Strength checks"))
	start := g.Mark()
	g.Say(wheelIsWeaker)
	g.Work(g.book.load...)
	if g.book.unshifted && g.rim.family != tinBronze {
		g.Work(allowedAtSpeed)
	}
	if g.Work(stressH, contactCheck); g.book.own {
		g.Work(wellUsed)
	} else {
		g.adviseOnLife()
	}
	g.Work(virtualTeeth, form, stressF, bendingCheck)
	if from := g.duty.Highest(g.find.Auto(peak).Value); from != nil {
		g.Adopt(peak, from)
	} else {
		g.Work(peak)
	}
	g.Work(peakH, limitH, peakContactCheck)
	g.Work(peakF, limitF, peakBendingCheck)

	if failed := g.Failures(start); len(failed) > 0 {
		remedy := g.strengthRemedy()
		for _, check := range failed {
			check.Mend(remedy)
		}
	}
}

// adviseOnLife warns where tin bronze is strong enough only because its allowed stress leaves the life out.
func (g *gear) adviseOnLife() {
	if g.find.countsLife || g.rim.family != tinBronze || g.Has(allowedH) {
		return
	}
	if g.HasAny(contactDuty, lifeFactor) || g.find.Holds(contactCheck) && !g.find.Holds(rimLife) {
		g.writeLifeFactor()
		g.Work(rimLife)
	}
}

// strengthRemedy says which size would carry the load, or that none will.
func (g *gear) strengthRemedy() lang.Text {
	size := g.find.sizeThatWorks()
	g.find.hold(&g.candidate)
	switch {
	case size > 0 && g.Has(module):
		return increaseModuleTo.With(unit.MM.Amount(size))
	case size > 0:
		return increaseDistanceTo.With(unit.MM.Amount(size))
	case g.book.unshifted:
		return noModuleWillDo
	case g.HasAny(rimChoice, teeth, factor, distance, module, width, ultimate, yield, wear, allowedH, allowedF,
		etaGuess, initialLoad, friction, form, peak, limitH, limitF):
		return pinsLeaveNoSize
	}
	return beyondLargestGear
}
