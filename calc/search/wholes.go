package search

import (
	"maps"
	"math"
	"slices"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// found is a whole design that passes.
type found struct {
	Design
	// spare are the added pins that seem to repeat the automatic choice.
	spare []string
}

// glance works the design that is best along each stage's first axis alone, to have one to show at once.
func (s *searcher) glance(p *plan) {
	var chosen []*option
	for _, st := range p.stages {
		passing := slices.DeleteFunc(s.everyOption(st, 1), func(o option) bool { return !o.passes })
		if len(passing) == 0 {
			return
		}
		chosen = append(chosen, bestOf(passing, s.goal))
	}
	s.work(p, chosen)
	s.tick(0)
}

// workBest works up to so many whole designs, and none whose bound cannot beat
// those kept. Plans take turns by their best hope, corrected by how far their
// last design exceeded its own, so that one bad plan cannot use up the count.
func (s *searcher) workBest(count int, until float64) {
	// setback is the share by which a design that fails puts its plan back.
	const setback = 0.03
	from, leastExcess := s.done, 0.0
	for i := 0; i < count && !s.stopped; i++ {
		var best *plan
		least := math.Inf(1)
		for _, p := range s.opened {
			for len(p.queue) > 0 && p.queue[0].bound >= s.bar() {
				p.queue = p.queue[1:]
			}
			if len(p.queue) > 0 && p.queue[0].hope+max(p.excess, leastExcess) < least {
				best, least = p, p.queue[0].hope+max(p.excess, leastExcess)
			}
		}
		if best == nil {
			return
		}
		c := best.queue[0]
		best.queue = best.queue[1:]
		if got, ok := s.work(best, best.options(nil, c.code)); ok {
			if best.excess = got - c.hope; leastExcess == 0 || best.excess < leastExcess {
				leastExcess = best.excess
			}
		} else {
			best.excess = least - c.hope + setback*c.hope
		}
		s.tick(from + (until-from)*float64(i+1)/float64(count))
	}
}

// workTradeOffs adds the designs that other balances of mass and cost would choose, for the plot.
func (s *searcher) workTradeOffs() {
	const plansEach = 3
	for _, share := range [...]float64{0, 0.25, 0.5, 1} {
		goal := sheet.Estimate{Mass: share / s.baseline.Mass, Cost: (1 - share) / s.baseline.Cost}
		choices, hopes := make([][]*option, len(s.opened)), make([]float64, len(s.opened))
		for i, p := range s.opened {
			for _, st := range p.stages {
				choices[i] = append(choices[i], bestOf(st.options, goal))
			}
			hopes[i] = p.rate(goal, choices[i]).hope
		}
		for _, i := range order(hopes)[:min(plansEach, len(hopes))] {
			if !s.stopped {
				s.work(s.opened[i], choices[i])
				s.tick(0.85 + 0.1*share)
			}
		}
	}
}

func bestOf(options []option, goal sheet.Estimate) *option {
	best := &options[0]
	for i := range options {
		if o := &options[i]; score(goal, o.Least) < score(goal, best.Least) {
			best = o
		}
	}
	return best
}

func signature(pins sheet.Inputs) string { return string(project.Compact(project.Sorted(pins))) }

// work calculates a whole design from its inputs, as the app will, and keeps it if it is acceptable.
func (s *searcher) work(p *plan, options []*option) (score float64, ok bool) {
	pins := merged(p.pins)
	for _, o := range options {
		maps.Copy(pins, o.pins)
	}
	id := signature(pins)
	if s.worked[id] {
		return 0, false
	}
	s.worked[id] = true
	result := s.calculate(pins)
	if result == nil {
		return 0, false
	}
	defer sheet.Release(result.Sheets)
	f := found{Design: s.design(result, pins)}
	for id, value := range p.pins {
		if line := result.Line(id); line.Pick.Auto.Equal(value) {
			f.spare = append(f.spare, id)
		}
	}
	s.keep(f)
	return f.Score, true
}

// calculate gives the result with more pins, or nil unless it is acceptable and uses all the inputs that the automatic one does.
func (s *searcher) calculate(pins sheet.Inputs) *sheet.Result {
	s.Tried++
	result, faults := s.method.Run(merged(pins, s.inputs))
	if faults != nil {
		return nil
	}
	if !s.acceptable(result.Sheets) || len(result.Unused()) > s.unused {
		sheet.Release(result.Sheets)
		return nil
	}
	return result
}

func (s *searcher) design(result *sheet.Result, pins sheet.Inputs) Design {
	d := s.weigh(result)
	d.Inputs = merged(pins, s.inputs)
	for _, line := range s.method.Space.Describe(result.Sheets) {
		d.Summary = append(d.Summary, lang.Of(worded{line.Spans(lang.UK), line.Spans(lang.EN)}))
	}
	return d
}

// weigh gives a design with its estimates alone.
func (s *searcher) weigh(result *sheet.Result) Design {
	e := s.method.Space.Weigh(result.Sheets)
	d := Design{Score: score(s.goal, e), Mass: e.Mass, Size: e.Size, Cost: e.Cost / s.baseline.Cost}
	if s.goal.Cost > 0 {
		d.Score = d.Cost
	}
	return d
}

// worded is a phrase that no longer refers to its lines, each of which would keep a whole design in memory.
type worded [2][]lang.Span

func (w worded) Spans(l lang.Lang) []lang.Span { return slices.Clone(w[l]) }

func (d *Design) same(other *Design) bool {
	const noise = 1e-9
	return math.Abs(d.Mass/other.Mass-1) < noise && math.Abs(d.Cost/other.Cost-1) < noise
}

// keep ranks a design. Of two ways to one design, that with fewer pins stays.
func (s *searcher) keep(f found) {
	at := 0
	for at < len(s.found) && !f.same(&s.found[at].Design) {
		at++
	}
	if at == len(s.found) {
		for s.found = append(s.found, f); at > 0 && s.found[at-1].Score > f.Score; at-- {
			s.found[at] = s.found[at-1]
		}
		s.found[at] = f
	} else if len(f.Inputs) < len(s.found[at].Inputs) {
		f.Score = s.found[at].Score
		s.found[at] = f
	}
	s.publish()
}

// publish makes new lists, so that those given out earlier stay as they were.
func (s *searcher) publish() {
	s.Designs, s.Others = nil, nil
	offered := min(mostDesigns, len(s.found))
	for _, f := range s.found[:offered] {
		s.Designs = append(s.Designs, f.Design)
	}
	rest := s.found[offered:]
	// The plot's cell grows until few enough are taken, by one design each.
	for cell := 0.002; len(rest) > 0 && (s.Others == nil || len(s.Others) > mostOthers); cell *= 2 {
		s.Others = nil
		for _, f := range rest {
			if !slices.ContainsFunc(s.Others, func(d Design) bool { return math.Abs(d.Mass/f.Mass-1) < cell && math.Abs(d.Cost/f.Cost-1) < cell }) {
				s.Others = append(s.Others, f.Design)
			}
		}
	}
}

// trim takes the spare pins off the designs offered, where that changes nothing.
func (s *searcher) trim() {
	for i := range s.Designs {
		f := &s.found[i]
		if len(f.spare) == 0 || s.stopped {
			continue
		}
		inputs := merged(f.Inputs)
		for _, id := range f.spare {
			delete(inputs, id)
		}
		if result := s.calculate(inputs); result != nil {
			if d := s.weigh(result); d.same(&f.Design) {
				f.Inputs = inputs
			}
			sheet.Release(result.Sheets)
		}
		s.tick(0.95 + 0.05*float64(i)/mostDesigns)
	}
	s.publish()
}
