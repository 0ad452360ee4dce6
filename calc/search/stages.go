package search

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"pryvid/calc/sheet"
)

// option is a stage designed alone.
type option struct {
	// Draft has its Sheets only while other options are to follow from it.
	sheet.Draft
	// lead is the part of pins that the first axis gave.
	pins, lead     sheet.Inputs
	worked, passes bool
}

// closed gives the option without its sheets, whose memory goes to the next draft.
func (o option) closed() option {
	sheet.Release(o.Sheets)
	o.Sheets = nil
	return o
}

// stage holds what is known of one stage's work, for every plan that has it.
type stage struct {
	sheet.Stage
	// guess is a score that the stage can reach, or 0 before it is surveyed.
	guess float64
	// options are those that pass, the best first, once the stage is expanded.
	options  []option
	expanded bool
}

type plan struct {
	pins   sheet.Inputs
	stages []*stage
	rest   sheet.Estimate
	// widths say how many of each stage's options are combined.
	widths []int
	// queue is the combinations not yet worked, the most hopeful first.
	queue []combination
	// excess is how far the latest whole design came above its hope, or 0 before the first.
	excess float64
}

// combination is an option for each stage, as the digits of a number.
type combination struct {
	code int
	// bound is no more than the whole design's score; hope also guesses at one stage enlarging the next.
	bound, hope float64
}

func merged(all ...sheet.Inputs) sheet.Inputs {
	pins := sheet.Inputs{}
	for _, some := range all {
		maps.Copy(pins, some)
	}
	return pins
}

// begin works a plan as far as its stages, or gives nil if it cannot be worked.
func (s *searcher) begin(offered sheet.Plan) *plan {
	p := &plan{pins: offered.Pins}
	var stages []sheet.Stage
	if s.stopped || sheet.Try(func() { stages, p.rest = offered.Open() }) != nil {
		return nil
	}
	for _, st := range stages {
		if s.stages[st.Key] == nil {
			s.stages[st.Key] = &stage{Stage: st}
		}
		p.stages = append(p.stages, s.stages[st.Key])
	}
	return p
}

// draft designs a stage alone.
func (s *searcher) draft(st *stage, pins sheet.Inputs) option {
	o := option{pins: pins}
	if s.stopped {
		return o
	}
	o.worked = sheet.Try(func() { o.Draft = st.Work(pins) }) == nil
	o.passes = o.worked && !o.Cramped && s.acceptable(o.Sheets)
	s.Tried++
	if s.drafts++; s.drafts%draftsPerTick == 0 {
		s.tick(0)
	}
	return o
}

// everyOption follows so many axes in turn, also from designs that fail.
func (s *searcher) everyOption(st *stage, axes int) []option {
	all := []option{s.draft(st, nil)}
	axes = min(axes, len(st.Axes))
	for i, axis := range st.Axes[:axes] {
		for _, from := range all {
			if !from.worked {
				continue
			}
			for _, pins := range axis(from.Sheets) {
				o := s.draft(st, merged(from.pins, pins))
				if o.lead = from.lead; i == 0 {
					o.lead = pins
				}
				if i == axes-1 {
					o = o.closed()
				}
				all = append(all, o)
			}
		}
	}
	for i := range all {
		all[i] = all[i].closed()
	}
	return all
}

func (s *searcher) expand(st *stage) {
	if st.expanded {
		return
	}
	st.expanded = true
	all := s.everyOption(st, len(st.Axes))
	scores := make([]float64, len(all))
	for i := range all {
		scores[i] = score(s.goal, all[i].Least)
	}
	for _, i := range order(scores) {
		// More pins that change nothing make no new option.
		if o := all[i]; o.passes && !slices.ContainsFunc(st.options, func(kept option) bool { return kept.Least == o.Least }) {
			st.options = append(st.options, o)
		}
	}
}

// order gives the indices of the scores from the least, the earlier of equals first.
func order(scores []float64) []int {
	indices := make([]int, len(scores))
	for i := range indices {
		indices[i] = i
	}
	slices.SortFunc(indices, func(a, b int) int { return cmp.Or(cmp.Compare(scores[a], scores[b]), a-b) })
	return indices
}

// survey ranks plans by one or two drafts of each stage.
func (s *searcher) survey(offered []sheet.Plan) (ranked []*plan) {
	var plans []*plan
	var guesses []float64
	for i := range offered {
		p := s.begin(offered[i])
		if s.tick(0.05 + 0.2*float64(i)/float64(len(offered))); p == nil {
			continue
		}
		guess := score(s.goal, p.rest)
		for at, st := range p.stages {
			if st.guess == 0 {
				st.guess = s.probe(st, at)
			}
			guess += st.guess
		}
		plans, guesses = append(plans, p), append(guesses, guess)
	}
	for _, i := range order(guesses) {
		ranked = append(ranked, plans[i])
	}
	return ranked
}

// probe tries a stage with the materials that suited the automatic plan best, and failing that as it comes.
func (s *searcher) probe(st *stage, at int) float64 {
	// A stage that does not pass as it comes may still do so with other pins.
	const doubt = 1.3
	var o option
	if len(s.opened) > 0 {
		if lead := s.opened[0].stages[at].options[0].lead; lead != nil {
			o = s.draft(st, lead).closed()
		}
	}
	if !o.passes {
		o = s.draft(st, nil).closed()
	}
	switch {
	case !o.worked:
		return math.Inf(1)
	case !o.passes:
		return doubt * score(s.goal, o.Least)
	}
	return score(s.goal, o.Least)
}

// open designs each stage's options, and queues the combinations that might be offered.
func (s *searcher) open(p *plan) {
	if score(s.goal, p.rest) >= s.bar() {
		return
	}
	for _, st := range p.stages {
		if s.expand(st); len(st.options) == 0 {
			return
		}
	}
	count := 1
	for _, st := range p.stages {
		width := p.width(st)
		p.widths, count = append(p.widths, width), count*width
	}
	p.queue = make([]combination, 0, count)
	var options []*option
	for code := range count {
		options = p.options(options[:0], code)
		if c := p.rate(s.goal, options); c.bound < s.bar() {
			c.code = code
			p.queue = append(p.queue, c)
		}
	}
	slices.SortFunc(p.queue, func(a, b combination) int { return cmp.Or(cmp.Compare(a.hope, b.hope), a.code-b.code) })
	s.opened = append(s.opened, p)
}

func (p *plan) width(st *stage) int {
	most := 1
	for most < len(st.options) && p.combinations(most+1) <= mostCombinations {
		most++
	}
	return most
}

func (p *plan) combinations(width int) int {
	count := 1
	for _, st := range p.stages {
		count *= min(width, len(st.options))
	}
	return count
}

// options appends those of a combination.
func (p *plan) options(into []*option, code int) []*option {
	for i, st := range p.stages {
		into, code = append(into, &st.options[code%p.widths[i]]), code/p.widths[i]
	}
	return into
}

func (p *plan) rate(goal sheet.Estimate, options []*option) combination {
	c, asked := combination{bound: score(goal, p.rest)}, 0.0
	for _, o := range options {
		own := score(goal, o.Least)
		if c.bound += own; asked > o.Span {
			times := asked / o.Span
			c.hope += own * (times*times*times - 1)
		}
		asked = o.Asks
	}
	c.hope += c.bound
	return c
}
