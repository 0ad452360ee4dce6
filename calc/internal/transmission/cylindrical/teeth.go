package cylindrical

import (
	"math"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
)

// cutter looks for the best teeth of one module.
type cutter struct {
	*pair
	blank, best mesh
	found       bool
	// toBeat is the price of the best mesh of the other modules.
	toBeat float64
}

// cutTeeth gives a mesh its best teeth, and reports whether any fit at a price below toBeat.
// It starts from the usual total, and goes each way while the helix angle is as advised.
func (p *pair) cutTeeth(m *mesh, toBeat float64) bool {
	c := cutter{pair: p, blank: *m, toBeat: toBeat}
	free := p.inclined() && !p.trial.Pinned(allTeeth)
	if p.course.pinionFirst {
		p.trial.Unset(toothstrength.PinionTeeth)
	}
	usual := p.trial.Set(allTeeth, p.trial.Auto(allTeeth).Value)
	if free {
		usual = p.withinHelix(usual)
	}
	if p.trial.Set(allTeeth, usual); !p.fits() {
		return false
	}
	c.tryTotal(usual, c.blank.score)
	for _, way := range [...]float64{-1, 1} {
		for total := usual + way; free; total += way {
			start := c.blank.score
			if start.taste += toothPrice * math.Abs(total-usual); c.beaten(start.price(), total) {
				break
			}
			if p.trial.Set(allTeeth, total); !p.fits() || !p.trial.Holds(helixAdvice) {
				break
			}
			c.tryTotal(total, start)
		}
	}
	*m = c.best
	return c.found
}

// beaten is true of a price that cannot win. Of equal prices, the one with fewer teeth does.
func (c *cutter) beaten(price, total float64) bool {
	return price >= c.toBeat || c.found && (price > c.best.price() || price == c.best.price() && total >= c.best.total)
}

func countable(teeth float64) bool { return 0 < teeth && teeth < mostTeeth }

// fits reports whether the trial's total of teeth can mesh at its centre distance.
func (p *pair) fits() bool {
	angle := p.trial.Of(helix)
	return countable(p.trial.Of(allTeeth)) && (angle == 0 || p.inclined() && angle > 0)
}

// withinHelix moves a total to the nearest whose helix angle is as advised. Where none is, it errs on the steep side.
func (p *pair) withinHelix(total float64) float64 {
	for countable(total) && p.tooFlat(total) {
		total--
	}
	for countable(total) && !p.trial.Holds(helixAdvice) && !p.tooFlat(total+1) {
		total++
	}
	return total
}

// tooFlat tries a total, and reports whether it leaves no helix angle, or less than is advised.
func (p *pair) tooFlat(total float64) bool {
	t := p.trial
	if t.Set(allTeeth, total); t.Holds(helixAdvice) {
		return false
	}
	_, larger := t.Sides(helixAdvice)
	return !p.fits() || larger == t.Of(helix)
}

// tryTotal tries the pinions of the trial's total.
func (c *cutter) tryTotal(total float64, start score) {
	t := c.trial
	low, high := c.pinions(total)
	for pinion := low; pinion <= min(high, total); pinion++ {
		if t.Set(toothstrength.PinionTeeth, pinion); !(t.Of(wheelTeeth) >= toothstrength.FewestTeeth) {
			return
		}
		cut, stray := start, c.strayPrice()
		if math.IsNaN(stray) {
			stray = advicePrice
		}
		if c.beaten(cut.failures+cut.advice+(cut.taste+stray), total) {
			continue
		}
		c.judgeTeeth(&cut)
		if cut.taste += stray; !c.beaten(cut.price(), total) {
			c.best, c.found = c.blank, true
			c.best.score, c.best.total, c.best.pinion = cut, total, pinion
		}
	}
}

// pinions gives the range of z1 worth trying: on either side of its formula, and on toward the drive's aim.
func (p *pair) pinions(total float64) (low, high float64) {
	t := p.trial
	if t.Pinned(toothstrength.PinionTeeth) {
		return t.Of(toothstrength.PinionTeeth), t.Of(toothstrength.PinionTeeth)
	}
	exact := t.Exact(toothstrength.PinionTeeth)
	low, high = math.Floor(exact), math.Ceil(exact)
	if share := total / (p.ratio + 1); p.course.pinionFirst && p.inclined() {
		// The formula knows only the first helix angle, so another total may need another pinion.
		low, high = max(min(low, math.Floor(share)), math.Floor(share)-1), min(max(high, math.Ceil(share)), math.Ceil(share)+1)
	}
	switch aim := p.Duty.Aim; {
	case aim > p.ratio:
		low = p.towardAim(low, -1)
	case aim > 0:
		high = p.towardAim(high, 1)
	}
	if p.ratio >= 1 {
		high = min(high, math.Floor(total/2))
	}
	return max(toothstrength.FewestTeeth, low), max(toothstrength.FewestTeeth, high)
}

// towardAim steps a pinion to the first that reaches the aim or fails the check of the ratio.
func (p *pair) towardAim(pinion, way float64) float64 {
	t := p.trial
	for ; countable(pinion); pinion += way {
		t.Set(toothstrength.PinionTeeth, pinion)
		if way*(t.Of(toothstrength.ActualRatio)-p.Duty.Aim) <= 0 || !t.Holds(toothstrength.RatioCheck) {
			break
		}
	}
	return pinion
}

// strayPrice is that of the trial's actual ratio.
func (p *pair) strayPrice() float64 {
	actual := p.trial.Of(toothstrength.ActualRatio)
	if p.Duty.Aim > 0 {
		return aimPrice * min(farthestAim, math.Abs(actual/p.Duty.Aim-1))
	}
	return ratioPrice * max(0, min(1, math.Abs(actual-p.ratio)/p.ratio)-freeStray)
}

func (p *pair) judgeTeeth(s *score) {
	t := p.trial
	s.check(t, toothstrength.RatioCheck)
	s.check(t, shiftCheck)
	if isShifted(t) {
		s.check(t, undercutCheck)
		s.advise(t, teethAdvice)
		s.taste += shiftPrice * (1 + min(1, t.Of(shift)))
		if p.prefers.unshifted {
			s.miss(teethAdvice)
		}
	}
	if p.course.pinionFirst {
		if t.Of(allTeeth) != t.Auto(allTeeth).Value {
			s.taste += p.prefers.offRowPrice
		}
		if t.Of(toothstrength.PinionTeeth) != t.Auto(toothstrength.PinionTeeth).Value {
			s.taste += p.prefers.offRowPrice / 2
		}
	}
	if p.inclined() && t.Pinned(allTeeth) {
		s.advise(t, helixAdvice)
	}
	if p.teeth == helical {
		s.advise(t, overlapAdvice)
	}
	if p.tooSteep(t) {
		s.taste += steepPrice
	}
	// A pinion that is rounded far up has its teeth at the ratio's expense.
	if fewest := p.prefers.fewestTeeth; fewest > 0 && min(t.Of(toothstrength.PinionTeeth), t.Auto(toothstrength.PinionTeeth).Value) < fewest {
		s.miss(teethAdvice)
	}
	if p.wantsRoot() {
		s.taste += p.prefers.rootPrice * max(0, 1-t.Of(root1)*(p.ratio+1)/(2*t.Of(distance)))
	}
}

func (p *pair) tooSteep(v rows.Values) bool {
	return p.teeth == helical && v.Of(helix) > p.prefers.steepest
}

func (p *pair) wantsRoot() bool { return p.Duty.Least > 0 && p.prefers.rootPrice > 0 }
