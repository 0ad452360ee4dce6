package review

import (
	"maps"
	"slices"

	"pryvid/calc/formula"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Variant is another way of working by which a figure is right.
type Variant struct {
	// Why is a sentence that names the book or the formula.
	Why lang.Text
	// Inputs, added to the project's, make the figure ok. They set the book, or else hold an own
	// formula; with them go any pins and earlier formulas that it takes.
	Inputs sheet.Inputs
	// Row, beside a change of book, takes only this step's formula from it. It may be nil.
	Row *Variant
}

// mostTrials bounds the runs of the project that one check spends on own formulas.
const mostTrials = 12

// advocate looks for a way of working by which wrong figures are right. It offers
// nothing that it has not tried by working the project again.
type advocate struct {
	result  *sheet.Result
	claimed sheet.Inputs
	replay  replay
	right   int
	books   []edition
	opened  bool
	// offered holds the own formulas found so far, which later figures may rest on.
	offered sheet.Inputs
	trials  int
}

// edition is the project as another book works it.
type edition struct {
	name     lang.Text
	inputs   sheet.Inputs
	result   *sheet.Result
	findings Findings
}

// editions works the project by each other book, if its kind has any.
func editions(result *sheet.Result) (others []edition) {
	inputs := result.Given()
	if !slices.Contains(sheet.FieldIDs(result.Method.Groups(inputs)), project.Book.ID) {
		return nil
	}
	present, named := inputs[project.Book.ID]
	if !named {
		present = project.Book.Default
	}
	for _, book := range project.Book.Options() {
		if book.ID == present.Text {
			continue
		}
		e := edition{name: book.Label, inputs: sheet.Inputs{project.Book.ID: sheet.Text(book.ID)}}
		if e.result, _ = result.Rerun(e.inputs); e.result != nil {
			others = append(others, e)
		}
	}
	return others
}

// choices gives as pins the claims that are choices in a result.
func (a *advocate) choices(result *sheet.Result) sheet.Inputs {
	pins := sheet.Inputs{}
	for id, raw := range a.claimed {
		if line := result.Line(id); line != nil && IsChoice(line) && !line.Supplied && !line.Own() {
			if value, fault := line.Q.Read(raw); fault == nil {
				pins[id] = value
			}
		}
	}
	return pins
}

// otherBooks judges the student's figures by each other book, the one that fits best first.
func (a *advocate) otherBooks() []edition {
	if a.opened {
		return a.books
	}
	a.opened, a.books = true, editions(a.result)
	for i := range a.books {
		e := &a.books[i]
		if pins := a.choices(e.result); len(pins) > 0 {
			maps.Copy(pins, e.inputs)
			if pinned, _ := a.result.Rerun(pins); pinned != nil {
				e.inputs, e.result = pins, pinned
			}
		}
		e.findings = verdicts(e.result, a.claimed)
	}
	slices.SortStableFunc(a.books, func(x, y edition) int { return y.findings.Count(OK) - x.findings.Count(OK) })
	return a.books
}

func verdicts(result *sheet.Result, claimed sheet.Inputs) Findings {
	claims, _ := readClaims(result, claimed)
	return judge(result, newReplay(claims, false))
}

func (findings Findings) passes(id string) bool {
	return slices.ContainsFunc(findings, func(f Finding) bool { return f.Status == OK && f.Line.ID() == id })
}

// defend gives a wrong finding its variant. One that the student's figures follow, but
// that an earlier slip keeps from being right, is only named as the cause.
func (a *advocate) defend(f *Finding) {
	line := f.Line
	if line.Supplied || IsChoice(line) || line.Kind != sheet.NumberKind {
		return
	}
	for _, e := range a.otherBooks() {
		// A book that mends this figure and spoils as many others is not the student's.
		if e.findings.passes(line.ID()) && e.findings.Count(OK) > a.right {
			why := lang.T("Це правильно за іншою методикою: {0}.", "This is right by another method: {0}.").With(e.name)
			f.Instead = &Variant{Why: why, Inputs: e.inputs}
			if row, has := e.row(line); has && a.follows(line, row.source) {
				f.Instead.Row = a.offer(line, row)
			}
			return
		}
	}
	for _, way := range a.ways(line) {
		if !a.follows(line, way.source) {
			continue
		}
		if f.Instead = a.offer(line, way); f.Instead != nil {
			return
		}
		if f.Cause.Empty() {
			f.Cause = lang.T("Схоже, {0}.", "It seems that {0}.").With(way.how)
		}
	}
}

func (a *advocate) ways(line *sheet.Line) (ways []rewriting) {
	if line.Formula != nil {
		ways = rewritings(line, a.replay)
	}
	for _, e := range a.books {
		if row, has := e.row(line); has {
			ways = append(ways, row)
		}
	}
	return ways
}

// row is the book's formula for a line, where it differs.
func (e edition) row(line *sheet.Line) (rewriting, bool) {
	other := e.result.Line(line.ID())
	if other == nil || other.Formula == nil || line.Formula != nil && other.Formula.Source == line.Formula.Source {
		return rewriting{}, false
	}
	return rewriting{other.Formula.Source, lang.T("формулу цього кроку взято з іншої методики ({0})", "this step’s formula is that of another method ({0})").With(e.name)}, true
}

// follows reports whether a formula gives the claim from the student's earlier figures.
func (a *advocate) follows(line *sheet.Line, source string) bool {
	f, err := formula.Parse(source)
	if err != nil || !line.Replaceable() {
		return false
	}
	readable := line.Readable()
	operands := make([]formula.Operand, len(f.Names))
	for i, name := range f.Names {
		at := slices.IndexFunc(readable, func(n sheet.Named) bool { return n.Name == name })
		if at < 0 {
			return false
		}
		operands[i] = formula.Operand{Num: a.replay.value(readable[at].Line), Word: readable[at].Line.Text}
	}
	return a.replay.claims[line.ID()].near(f.Eval(operands), closeFit)
}

// offer tries a formula alone; then with the earlier formulas and the student's choices;
// then with the sizes held that the new formula would move.
func (a *advocate) offer(line *sheet.Line, way rewriting) *Variant {
	id, own := line.ID(), sheet.Text("="+way.source)
	inputs := sheet.Inputs{id: own}
	var last *sheet.Result
	for _, more := range []func(){
		func() {},
		func() { maps.Copy(inputs, a.offered); maps.Copy(inputs, a.choices(a.result)) },
		func() { holdChoices(line, last, inputs, map[*sheet.Line]bool{}) },
	} {
		before := len(inputs)
		if more(); last != nil && len(inputs) == before || a.trials == mostTrials {
			continue
		}
		a.trials++
		if last, _ = a.result.Rerun(inputs); last == nil {
			return nil
		}
		if verdicts(last, a.claimed).passes(id) {
			a.offered[id] = own
			return &Variant{Why: lang.T("Це правильно, якщо {0}.", "This is right if {0}.").With(way.how), Inputs: inputs}
		}
	}
	return nil
}

// holdChoices pins, at their present values, the choices behind a line that another result has moved.
func holdChoices(line *sheet.Line, moved *sheet.Result, pins sheet.Inputs, seen map[*sheet.Line]bool) {
	if line == nil || moved == nil || seen[line] {
		return
	}
	seen[line] = true
	if _, set := pins[line.ID()]; !set && IsChoice(line) && !line.Own() {
		if other := moved.Line(line.ID()); other != nil && !other.Equal(line.Value) {
			pins[line.ID()] = line.Value
		}
	}
	holdChoices(line.From, moved, pins, seen)
	for _, arg := range line.Args {
		holdChoices(arg, moved, pins, seen)
	}
}

func (v *Variant) report(l lang.Lang) sheet.Value {
	report := sheet.Inputs{"why": sheet.Text(v.Why.In(l)), "inputs": project.Sorted(v.Inputs)}
	if v.Row != nil {
		report["row"] = v.Row.report(l)
	}
	return project.Sorted(report)
}
