package cylindrical

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// score is how far a design is from the one wanted.
type score struct {
	failures, advice, taste float64
	// failed and unmet are the first such check and advice.
	failed, unmet *sheet.Quantity
}

func (s *score) price() float64 { return s.failures + s.advice + s.taste }

func (s *score) check(t *rows.Trial, q *sheet.Quantity) {
	if !t.Holds(q) {
		s.failures += failurePrice * (1 + missPrice*toothstrength.Miss(t, q))
		s.failed = cmp.Or(s.failed, q)
	}
}

func (s *score) advise(t *rows.Trial, q *sheet.Quantity) {
	if !t.Holds(q) {
		s.miss(q)
	}
}

func (s *score) miss(advice *sheet.Quantity) {
	s.advice += advicePrice
	s.unmet = cmp.Or(s.unmet, advice)
}

// mesh is a pair's module and teeth at one centre distance.
type mesh struct {
	score
	centres       float64
	module        catalogs.Reading
	total, pinion float64
	// smaller is the condition that the first module tried did not meet, or nil.
	smaller *sheet.Quantity
}

// modules lists those to try at the trial's centre distance, and finds the one that the row gives.
func (p *pair) modules() (modules []catalogs.Reading, first int) {
	if p.trial.Pinned(module) {
		return []catalogs.Reading{{Value: p.trial.Of(module)}}, 0
	}
	needed := p.trial.Auto(module).Value
	modules = catalogs.GearModules.From(min(p.leastModule, needed))
	return modules, max(0, len(modules)-len(catalogs.GearModules.From(needed)))
}

// meshAt finds the best module and teeth. It fails only where pins leave no teeth that fit.
func (p *pair) meshAt(centres float64) (best mesh, found bool) {
	t := p.trial
	t.Fix(distance, centres)
	modules, first := p.modules()
	var smaller *sheet.Quantity
	toBeat := math.Inf(1)
	try := func(at int) {
		taste := modulePrice * math.Abs(float64(at-first))
		if at != first {
			taste += 2 * p.prefers.offRowPrice
		}
		if taste >= toBeat {
			return
		}
		m := mesh{score: score{taste: taste}, centres: centres, module: modules[at]}
		t.Set(module, m.module.Value)
		if row := m.module.Row; row != nil {
			m.advise(t, toothstrength.ModuleAdvice)
			if row.Num("row") == 2 {
				m.taste += p.prefers.secondRowPrice
			}
			if size := m.module.Value; size < finestModule*centres || size > coarsestModule*centres && at > first {
				m.taste += p.prefers.oddModulePrice
			}
		}
		if m.price() >= toBeat || !p.cutTeeth(&m, toBeat) {
			return
		}
		if p.load(&m, toBeat); at == first {
			smaller = m.failed
		}
		if m.price() < toBeat {
			best, found, toBeat = m, true, m.price()
		}
	}
	coarsest := math.Inf(1)
	for at := first; at < len(modules) && modules[at].Value <= coarsest; at++ {
		if try(at); best.failed == toothstrength.ContactCheck {
			coarsest = min(coarsest, coarsestForContact*best.module.Value)
		}
	}
	for at := range slices.Backward(modules[:first]) {
		if p.course.keepsModule && best.failed == toothstrength.BlanksCheck && modules[at].Value < t.Of(moduleNeeded) {
			break
		}
		try(at)
	}
	if best.module.Value > modules[first].Value {
		best.smaller = smaller
	}
	return best, found
}

// load judges the strength and the blanks, until the mesh is beaten.
func (p *pair) load(m *mesh, toBeat float64) {
	t := p.trial
	t.Set(allTeeth, m.total)
	t.Set(toothstrength.PinionTeeth, m.pinion)
	for _, q := range [...]*sheet.Quantity{toothstrength.ContactCheck, toothstrength.Bending2Check, toothstrength.Bending1Check,
		toothstrength.PeakContactCheck, toothstrength.PeakBendingCheck} {
		if m.check(t, q); m.price() >= toBeat {
			return
		}
	}
	if p.blanks && toothstrength.LimitsBlanks(t) {
		m.check(t, toothstrength.BlanksCheck)
	}
}
