package bevel

import (
	"cmp"
	"math"

	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// design is a diameter and teeth, with how they fare.
type design struct {
	size          catalogs.Reading
	pinion, wheel float64
	// reason says why the first size tried is no smaller.
	reason lang.Text
	// smaller is the check that the size before failed, and finer the one that more teeth failed. Both may be nil.
	smaller, finer *sheet.Quantity

	// failed is the first check that fails. miss is 0 for a design that passes, and infinite for one that cannot be made.
	failed *sheet.Quantity
	miss   float64
}

// chooseSteels leaves in the trial the first steels that pass, or else the nearest miss,
// and softer ones if those are underloaded.
func (g *gear) chooseSteels() (best design, choice toothstrength.Choice) {
	t, stock, largest := g.trial, &g.prefers.stock, math.Inf(1)
	if !t.Pinned(diameter) {
		largest = g.prefers.largest
	}
	var kept toothstrength.Steels
	var last design
	for range stock.Candidates(&choice, largest, func(steels toothstrength.Steels) float64 {
		own.Try(g.s, t, stock, steels)
		return t.Of(diameterNeeded)
	}) {
		choice.Asked = cmp.Or(choice.Asked, last.failed)
		if last = g.searchWithBlanks(); kept[0] == "" || last.miss < best.miss {
			best, kept = last, toothstrength.SteelsOf(t)
		}
		if best.miss == 0 {
			break
		}
	}
	g.take(kept, best)
	for _, steels := range stock.Softer {
		if !toothstrength.Idle(t) {
			break
		}
		allowed, size := t.Of(own.Contact), t.Of(diameter)
		if own.Try(g.s, t, stock, steels); t.Of(own.Contact) < allowed {
			if next := g.searchWithBlanks(); next.miss == 0 && t.Of(diameter) == size {
				best, kept, choice.Softened = next, toothstrength.SteelsOf(t), true
			}
		}
		g.take(kept, best)
	}
	return best, choice
}

func (g *gear) take(steels toothstrength.Steels, d design) {
	toothstrength.Put(g.trial, steels)
	g.trial.Set(diameter, d.size.Value)
	g.trial.Set(toothstrength.PinionTeeth, d.pinion)
	g.trial.Set(wheelTeeth, d.wheel)
}

// searchWithBlanks also judges the blanks of a design that passes. A larger wheel would not mend them.
func (g *gear) searchWithBlanks() design {
	d := g.search()
	if d.miss == 0 && g.prefers.blanksMiss > 0 && own.JudgesBlanks(g.s) && toothstrength.LimitsBlanks(g.trial) && !g.trial.Holds(toothstrength.BlanksCheck) {
		d.failed, d.miss = toothstrength.BlanksCheck, g.prefers.blanksMiss
	}
	return d
}

// search gives the first diameter and teeth that pass, or else the nearest miss.
func (g *gear) search() (best design) {
	sizes, reason := g.sizes()
	shares := teethShares
	if g.teethPinned() || g.modulePinned() {
		shares = shares[:1]
	}
	var rejected *sheet.Quantity
	for i, size := range sizes {
		g.trial.Set(diameter, size.Value)
		d := design{size: size, reason: reason, smaller: rejected}
		for cut, share := range shares {
			if cut > 0 {
				d.finer = rejected
			}
			d.pinion, d.wheel = g.teeth(share)
			if d.failed, d.miss = g.judge(); d.miss == 0 {
				return d
			}
			if i+cut == 0 || d.miss < best.miss {
				best = d
			}
			// A book that prescribes the teeth does not give them up for a chance of passing in contact.
			if rejected = cmp.Or(d.failed, rejected); g.course != &guide && d.failed == toothstrength.ContactCheck {
				break
			}
		}
	}
	return best
}

// judge ranks the trial's design: fewer failed checks first, then smaller misses.
func (g *gear) judge() (first *sheet.Quantity, miss float64) {
	if !faceFits(g.trial) {
		return nil, math.Inf(1)
	}
	var count, total float64
	for _, check := range checks {
		if !g.trial.Holds(check) {
			first, count, total = cmp.Or(first, check), count+1, total+toothstrength.Miss(g.trial, check)
		}
	}
	return first, count + total/max(1, count)
}

func (g *gear) teethPinned() bool { return g.s.HasAny(toothstrength.PinionTeeth, wheelTeeth) }

func (g *gear) modulePinned() bool { return g.course.module.Settable && g.s.Has(module) }

// sizes lists the diameters to try, and says why the first is no smaller.
func (g *gear) sizes() ([]catalogs.Reading, lang.Text) {
	t, series := g.trial, g.course.diameters
	sizes, reason := series.From(t.Of(diameterNeeded)), g.course.rounded
	if first := g.course.round(series, t.Of(diameterNeeded)); first.Value < sizes[0].Value {
		sizes = series.From(first.Value)
	}
	if g.duty.Least > sizes[0].Value {
		sizes, reason = series.From(g.duty.Least), toothstrength.Crowded(g.duty.Crowded)
	}
	if t.Pinned(diameter) {
		return sizes[:1], reason
	}
	if g.teethPinned() {
		// Pinned teeth are held to the least module alone, and the checks judge their strength.
		t.Fix(moduleNeeded, 0)
		defer t.Unset(moduleNeeded)
	}
	t.Set(diameter, sizes[0].Value)
	g.mate(g.course.fewestTeeth)
	for len(sizes) > 1 && (t.Set(diameter, sizes[0].Value) < diameter.Min || !g.modulePinned() && !t.Holds(toothstrength.ModuleAdvice)) {
		sizes, reason = sizes[1:], noRoomForTeeth
	}
	return sizes[:min(len(sizes), mostSizes)], reason
}

// teeth tries a share of the teeth that the rows give.
func (g *gear) teeth(share float64) (pinion, wheel float64) {
	t := g.trial
	if !g.course.wheelFirst || g.teethPinned() {
		pinion = g.pinion(share)
		return pinion, g.mate(pinion)
	}
	fewest := g.course.fewestTeeth
	wheel = t.Set(wheelTeeth, max(math.Floor(share*min(t.Auto(wheelTeeth).Value, wheelTeeth.Max)), math.Round(fewest*t.Of(own.Ratio))))
	if aim := g.duty.Aim; aim > 0 {
		pinion = max(math.Floor(wheel/max(aim, t.Of(own.Ratio))), fewest)
		return pinion, g.mate(pinion)
	}
	return t.Set(toothstrength.PinionTeeth, max(t.Auto(toothstrength.PinionTeeth).Value, toothstrength.FewestTeeth)), wheel
}

// pinion gives a share of as many teeth as the module allows, or those that pins ask for.
func (g *gear) pinion(share float64) float64 {
	t := g.trial
	switch {
	case t.Pinned(toothstrength.PinionTeeth):
		return t.Of(toothstrength.PinionTeeth)
	case t.Pinned(wheelTeeth):
		return max(math.Round(t.Of(wheelTeeth)/t.Of(own.Ratio)), toothstrength.FewestTeeth)
	case g.modulePinned():
		return max(math.Round(t.Of(diameter)/(t.Of(own.Ratio)*t.Of(module))), g.course.fewestTeeth)
	}
	teeth := min(t.Auto(toothstrength.PinionTeeth).Value, g.prefers.mostTeeth)
	for ; teeth > g.course.fewestTeeth; teeth-- {
		if g.mate(teeth); t.Holds(toothstrength.ModuleAdvice) && !(t.Of(width) > g.prefers.longestFace*t.Of(module)) {
			break
		}
	}
	return max(math.Floor(share*teeth), g.course.fewestTeeth)
}

// mate tries a pinion, and gives it the wheel's teeth: nearest to the ratio, or to the aim as far as the check allows.
func (g *gear) mate(pinion float64) float64 {
	t := g.trial
	pinion = t.Set(toothstrength.PinionTeeth, pinion)
	teeth := t.Auto(wheelTeeth).Value
	if g.course.wheelFirst {
		teeth = math.Round(t.Of(own.Ratio) * pinion)
	}
	if g.duty.Aim > 0 && teeth < wheelTeeth.Max && teeth > 0 {
		for aimed := math.Round(g.duty.Aim * pinion); math.Abs(aimed-teeth) >= 1; {
			next := teeth + math.Copysign(1, aimed-teeth)
			if t.Set(wheelTeeth, next) != next || !t.Holds(toothstrength.RatioCheck) {
				break
			}
			teeth = next
		}
	}
	return t.Set(wheelTeeth, max(teeth, toothstrength.FewestTeeth))
}
