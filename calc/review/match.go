package review

import (
	"slices"
	"strings"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// entry is what became of a statement: a figure for a line, or else a reason.
type entry struct {
	quote  string
	line   *sheet.Line
	amount amount
	choice bool
	// implied is true of the K_HL2 of "K_HL1 = K_HL2 = 1", which yields to a statement of its own.
	implied    bool
	why        lang.Text
	candidates []*sheet.Line
	// stranger is a symbol that no line has.
	stranger string
}

// matcher gives each statement its line in one result.
type matcher struct {
	glossary   glossary
	where      *whereabouts
	statements []statement
	symbols    []string
	entries    []*entry
	// taken holds the entry of each id, and keeps one that was contradicted.
	taken map[string]*entry
}

var (
	notASymbol   = lang.T("Ліворуч стоїть вираз, а не позначення величини.", "The left side is an expression, not a quantity’s symbol.")
	strange      = lang.T("Величини з таким позначенням тут немає.", "There is no quantity with this symbol here.")
	ambiguous    = lang.T("Так позначено кілька величин: введіть значення біля потрібної.", "Several quantities are written so: type the figure at the one that you mean.")
	elsewhere    = lang.T("У частині, яку названо в заголовку вище, такої величини немає.", "The part that the heading above names has no such quantity.")
	contradicted = lang.T("У тексті є різні значення цієї величини.", "The text has different values for this quantity.")
	superseded   = lang.T("Узято значення, прийняте далі в тексті.", "The value accepted further on is taken.")
)

func match(result *sheet.Result, statements []statement, within func(*sheet.Sheet) bool) []*entry {
	m := matcher{glossary: newGlossary(result, within), where: newWhereabouts(result, within), statements: statements, taken: map[string]*entry{}}
	for i := range statements {
		m.symbols = append(m.symbols, m.glossary.symbolIn(statements[i].words))
	}
	for i := range statements {
		s := &statements[i]
		for _, prose := range s.lead {
			m.where.pass(prose)
		}
		e := &entry{quote: s.quote(m.symbols[i]), amount: s.amount, why: s.problem}
		m.entries = append(m.entries, e)
		if !e.why.Empty() {
			continue
		}
		m.place(i, e)
		for _, symbol := range s.equals {
			if lines, _ := m.candidates(symbol, s); len(lines) == 1 && m.taken[lines[0].ID()] == nil && !IsChoice(lines[0]) {
				same := &entry{quote: e.quote, line: lines[0], amount: s.amount, implied: true}
				m.entries, m.taken[lines[0].ID()] = append(m.entries, same), same
			}
		}
	}
	return m.entries
}

// keep narrows the lines to those that pass a test, unless none does.
func keep(lines []*sheet.Line, test func(*sheet.Line) bool) []*sheet.Line {
	if !slices.ContainsFunc(lines, test) {
		return lines
	}
	return slices.DeleteFunc(slices.Clone(lines), func(l *sheet.Line) bool { return !test(l) })
}

// candidates gives the quantities that a symbol may stand for, by its unit and the prose
// before it and never by its value. With none, it may say what is wrong with the amount.
func (m *matcher) candidates(symbol string, s *statement) (lines []*sheet.Line, problem lang.Text) {
	for _, reading := range m.glossary.readings(symbol, s.amount.unit != "") {
		if at := slices.IndexFunc(reading, s.labels); at >= 0 {
			reading = reading[at : at+1]
		}
		for _, line := range reading {
			_, unfit := unit.Parse(s.amount.String(), line.Q.Unit)
			switch {
			case !unfit.Empty():
				problem = lang.T("{0}: {1}.", "{0}: {1}.").With(lang.Capital(line.Q.Label()), unfit)
			case m.where.holds(line) || s.labels(line):
				lines = append(lines, line)
			case problem.Empty():
				problem = elsewhere
			}
		}
		if lines != nil {
			break
		}
	}
	if len(lines) > 1 {
		lines = keep(lines, func(l *sheet.Line) bool { return titleOf(l.Sheet) == m.where.chapter })
		lines = keep(lines, s.names)
		lines = keep(lines, func(l *sheet.Line) bool { return s.accepted && l.Role == sheet.RolePick })
	}
	// A value that is handed from sheet to sheet is one quantity.
	var distinct []*sheet.Line
	for _, line := range lines {
		if !slices.ContainsFunc(distinct, func(l *sheet.Line) bool { return l.ID() == line.ID() || l.Origin() == line.Origin() }) {
			distinct = append(distinct, line)
		}
	}
	return distinct, problem
}

// caption is the prose right before a statement.
func (s *statement) caption() []string { return s.lead[max(0, len(s.lead)-2):] }

// labels reports whether a line's id stands before the statement, as the command line prints it.
func (s *statement) labels(line *sheet.Line) bool {
	return slices.ContainsFunc(s.caption(), func(prose string) bool { return strings.HasSuffix(prose, " ["+line.ID()+"]") })
}

func (s *statement) names(line *sheet.Line) bool {
	return slices.ContainsFunc(s.caption(), func(prose string) bool {
		return strings.Contains(strings.ToLower(prose), strings.ToLower(line.Q.Name.In(lang.UK)))
	})
}

// repeated reports whether one of the next statements has the same symbol and passes a test.
func (m *matcher) repeated(i, reach int, test func(*statement) bool) bool {
	symbol := loose(spelling(m.symbols[i]))
	for j := i + 1; j <= min(i+reach, len(m.statements)-1); j++ {
		if test(&m.statements[j]) && loose(spelling(m.symbols[j])) == symbol {
			return true
		}
	}
	return false
}

// place finds the line of a statement.
func (m *matcher) place(i int, e *entry) {
	s := &m.statements[i]
	if m.symbols[i] == "" {
		e.why = notASymbol
		return
	}
	lines, problem := m.candidates(m.symbols[i], s)
	// "m = … = 1,87; we take m = 2" holds two quantities under one symbol.
	provisional := s.least || !s.accepted && m.repeated(i, 2, func(next *statement) bool { return next.accepted })
	if provisional {
		lines = keep(lines, IsChoice)
	}
	switch {
	case len(lines) > 1:
		e.why, e.candidates = ambiguous, lines
		return
	case len(lines) == 0 && problem.Empty():
		e.why, e.stranger = strange, m.symbols[i]
		return
	case len(lines) == 0:
		e.why = problem
		return
	}
	line := lines[0]
	draft := draftOf(line)
	open := draft != nil && m.taken[draft.ID()] == nil && !s.labels(line)
	switch {
	case IsChoice(line) && open && (provisional || s.worked && !s.accepted):
		line = draft
	case IsChoice(line) && provisional:
		e.why = superseded
		return
	case IsChoice(line) || !open:
	case s.accepted && IsChoice(draft) || m.repeated(i, len(draft.Sheet.Lines), func(*statement) bool { return true }):
		line = draft
	case !m.passed(draft, line):
		e.why, e.candidates = ambiguous, []*sheet.Line{draft, line}
		return
	}
	m.take(e, line, s.accepted)
}

// draftOf gives the earlier, rough value that students write under a line's own symbol: a′_w for a_w.
func draftOf(line *sheet.Line) *sheet.Line {
	id, primed := strings.TrimSuffix(line.Q.ID, "_0"), ""
	if symbol, _, _ := strings.Cut(string(line.Q.Symbol), "|"); symbol != "" {
		primed = spelling(symbol) + "′"
	}
	for _, earlier := range line.Sheet.Lines {
		if earlier == line {
			break
		}
		if !earlier.HasValue() || earlier.Q.Unit != line.Q.Unit {
			continue
		}
		symbol, _, _ := strings.Cut(string(earlier.Q.Symbol), "|")
		if IsChoice(line) && (earlier.Q.ID == id+"_req" || earlier.Q.ID == id+"_calc") || strings.Contains(symbol, "′") && spelling(symbol) == primed {
			return earlier
		}
	}
	return nil
}

// passed reports whether the text has already given a step that stands between two lines.
func (m *matcher) passed(from, to *sheet.Line) bool {
	lines := to.Sheet.Lines
	return slices.ContainsFunc(lines[slices.Index(lines, from):slices.Index(lines, to)], func(l *sheet.Line) bool {
		return l.Role == sheet.RoleStep && m.taken[l.ID()] != nil
	})
}

// take gives a line its figure, and settles what the text has said of it before.
func (m *matcher) take(e *entry, line *sheet.Line, accepted bool) {
	e.line, e.choice = line, IsChoice(line) || accepted && line.Role == sheet.RolePick
	if _, fault := line.Q.Read(sheet.Text(e.amount.String())); e.choice && fault != nil {
		e.refuse(fault.Cause)
		return
	}
	before := m.taken[line.ID()]
	switch {
	case before == nil:
	case before.implied:
		before.line = nil
	case before.line != nil && agree(line.Q, before.amount, e.amount) && (!accepted || !IsChoice(line)):
		e.line = nil
		return
	case accepted && before.line != nil:
		if !agree(line.Q, before.amount, e.amount) {
			before.why = superseded
		}
		before.line = nil
	case !accepted:
		for _, both := range []*entry{before, e} {
			both.line, both.why, both.candidates = nil, contradicted, []*sheet.Line{line}
		}
	}
	m.taken[line.ID()] = e
}

func (e *entry) refuse(cause lang.Text) {
	e.line, e.why, e.candidates = nil, lang.T("{0}: {1}.", "{0}: {1}.").With(lang.Capital(e.line.Q.Label()), cause), []*sheet.Line{e.line}
}

// agree reports whether one amount is the other, rounded.
func agree(q *sheet.Quantity, a, b amount) bool {
	x, _ := readClaim(q, sheet.Text(a.String()))
	y, _ := readClaim(q, sheet.Text(b.String()))
	return x.near(y.Num, closeFit) || y.near(x.Num, closeFit)
}
