package search

import (
	"math"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The search is bounded by counts, so that it is the same on every machine.
const (
	mostDesigns = 8
	mostOthers  = 60
	// firstLooks are the whole designs of the automatic plan that are worked before any other plan.
	firstLooks = 3
	// Plans are opened until so many are open, or so many drafts have gone into them.
	mostOpen, mostDrafts = 24, 1200
	mostWholes           = 70
	// mostCombinations bounds the combinations of one plan's stages.
	mostCombinations = 1500
	// draftsPerTick is about one whole drive's work.
	draftsPerTick = 6
)

type searcher struct {
	Outcome
	method *sheet.Method
	inputs sheet.Inputs
	// goal weighs an estimate into a score; baseline is the automatic design's estimate.
	goal, baseline sheet.Estimate
	// tolerated are the doubts that a design may raise, and unused counts the idle inputs.
	tolerated map[string]bool
	unused    int

	stages map[sheet.StageKey]*stage
	opened []*plan
	found  []found
	// worked holds the pins of the whole designs so far.
	worked map[string]bool
	drafts int

	progress func(*Outcome, float64) bool
	done     float64
	stopped  bool
}

func start(p project.Project, by By, progress func(*Outcome, float64) bool) (*searcher, sheet.Faults) {
	m := p.Method()
	if _, ok := ParseBy(string(by)); !ok {
		return nil, sheet.Faults{{IDs: []string{"by"}, Cause: lang.T("допустимо: mass, size, cost", "accepted: mass, size, cost")}}
	}
	if m != nil && !Can(m) {
		return nil, sheet.Faults{{IDs: []string{"kind"}, Cause: lang.T("пошук варіантів є лише для привода й окремих передач", "only a drive or a single transmission can be searched")}}
	}
	result, faults := p.Run()
	if faults != nil {
		return nil, faults
	}
	s := &searcher{
		method: m, inputs: p.Inputs, progress: progress, baseline: m.Space.Weigh(result.Sheets), unused: len(result.Unused()),
		stages: map[sheet.StageKey]*stage{}, worked: map[string]bool{signature(nil): true},
		// Strength to spare is no fault, and comes with any stage that its shafts have enlarged.
		tolerated: map[string]bool{"well_used": true},
	}
	switch by {
	case ByMass:
		s.goal.Mass = 1
	case BySize:
		s.goal.Size = 1
	case ByCost:
		s.goal.Cost = 1 / s.baseline.Cost
	}
	for line := range result.Lines() {
		if doubtful(line) {
			s.tolerated[line.Q.ID] = true
		}
	}
	s.Tried, s.Baseline, s.BaselineOK = 1, s.design(result, nil), result.OK()
	if s.BaselineOK {
		s.keep(found{Design: s.Baseline})
	}
	return s, nil
}

func (s *searcher) run() {
	if s.tick(0); s.stopped {
		return
	}
	offered := s.method.Plans(s.inputs)
	if len(offered) == 0 {
		return
	}
	if first := s.begin(offered[0]); first != nil {
		s.glance(first)
		s.open(first)
		s.workBest(firstLooks, 0.05)
	}
	plans, before := s.survey(offered[1:]), s.drafts
	for _, p := range plans {
		spent := max(float64(len(s.opened))/mostOpen, float64(s.drafts-before)/mostDrafts)
		if spent >= 1 || s.stopped {
			break
		}
		s.tick(0.25 + 0.25*spent)
		s.open(p)
	}
	// No more drafts are made, and each stage's Work holds its plan's sheets.
	for _, st := range s.stages {
		st.Work = nil
	}
	s.workBest(mostWholes, 0.85)
	s.workTradeOffs()
	s.trim()
	s.tick(1)
}

// tick reports progress, which never goes back.
func (s *searcher) tick(done float64) {
	s.done = max(s.done, done)
	s.stopped = s.stopped || s.progress != nil && !s.progress(&s.Outcome, s.done)
}

func score(goal, e sheet.Estimate) float64 {
	return goal.Mass*e.Mass + goal.Size*e.Size + goal.Cost*e.Cost
}

// bar is the score that a design must beat to be offered.
func (s *searcher) bar() float64 {
	if len(s.Designs) < mostDesigns {
		return math.Inf(1)
	}
	return s.Designs[mostDesigns-1].Score
}

// doubtful is true of advice that is not met, a value outside its recommended range, and a look-up past its table.
func doubtful(line *sheet.Line) bool {
	return line.Unheeded() || line.Pick != nil && !line.Caution().Empty()
}

// acceptable is true of sheets that pass, with the added pins in their ranges
// and no kind of doubt that the automatic design is free of. Where that design
// fails, any that passes is welcome.
func (s *searcher) acceptable(sheets []*sheet.Sheet) bool {
	for _, one := range sheets {
		for _, line := range one.Lines {
			if line.Failed() || doubtful(line) && (s.BaselineOK && !s.tolerated[line.Q.ID] || s.added(line)) {
				return false
			}
		}
	}
	return true
}

func (s *searcher) added(line *sheet.Line) bool {
	return line.Supplied && s.inputs[line.ID()].Kind == sheet.Absent
}
