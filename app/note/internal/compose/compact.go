package compose

import (
	"regexp"
	"slices"
	"unicode/utf8"

	"pryvid/app/note/internal/doc"
	"pryvid/calc/formula"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// A formula stays within the text up to so many characters, and so many that cannot be broken.
const (
	longestInline   = 36
	longestUnbroken = 30
)

// mostClauses is how many steps without names share a paragraph.
const mostClauses = 4

// index finds the number that tells like symbols apart: shaft 2 from shaft 3, the pinion from the wheel.
var index = regexp.MustCompile(`(_[^\s\d·/()|²³]*)\d+`)

// shape is a line's formula without the numbers of its indices.
func shape(w sheet.Working) string {
	return index.ReplaceAllString(sheet.Chain(w.Symbol, w.Formula).String(), "$1")
}

// worked writes a line that has a formula: its name, then symbol = formula = numbers = result.
func (d *digest) worked(line *sheet.Line) {
	w := line.Working(d.lang)
	met := d.met[shape(w)] && !line.Own()
	copied := w.Formula == nil || w.Formula.Kind == formula.Symbol
	if d.tabled[line] && met && line.Role == sheet.RoleStep {
		return
	}
	if d.again(line, sheet.Chain(w.Formula, w.Numbers).String()) && met && line.Warning().Empty() && !line.Supplied {
		d.state(line)
		return
	}
	d.met[shape(w)] = true
	familiar := d.familiar(line)
	name := line.Q.Name
	if line.Own() && w.Formula == nil {
		name = lang.T("{0} (прийнято самостійно)", "{0} (our own figure)").With(name)
	} else if line.Own() {
		name = lang.T("{0} за власною формулою", "{0}, by our own formula,").With(name)
	}
	switch {
	case w.Numbers == nil:
	case timesOne(line, w):
		w.Numbers = nil
	case met:
		w.Formula = nil
	}
	chain, legend := sheet.Chain(w.Symbol, w.Formula, w.Numbers, w.Result), d.legendOf(w.Uses)
	spans, fits := linear(chain)
	switch fits = fits && longestWord(chain) <= longestUnbroken && (w.Formula == nil || familiar || simple(*w.Formula) && !d.central(line, *w.Formula)); {
	case fits && familiar:
		if len(d.clauses) >= mostClauses {
			d.flush()
		}
		d.clauses = append(d.clauses, explainedBy(spans, legend))
	case fits && copied && line.Role == sheet.RoleStep:
		d.clauses = append(d.clauses, lang.Join(d.beforeSymbol(name), name, explainedBy(spans, legend)))
	case fits:
		d.breathe()
		d.sentence(lang.T("{0}.", "{0}.").With(lang.Join(d.beforeSymbol(name), lang.Capital(name), explainedBy(spans, legend))))
	default:
		d.leadIn(lang.Capital(name))
		d.set(chain, legend, d.numberFor(w))
	}
	d.state(line)
	if d.last = nil; legend.Empty() {
		d.last = line
	}
	if !w.Branch.Empty() && !met {
		d.sentence(w.Branch)
	}
	if line.Role != sheet.RolePick {
		return
	}
	if line.Rounded() {
		d.take(line)
	}
	d.reason(line)
}

// take follows a formula with the value that is taken; within the text, in the same sentence.
func (d *digest) take(line *sheet.Line) {
	taking := lang.T("приймаємо {0}{1}.", "we take {0}{1}.").With(line.Statement(), d.provenance(line, true))
	if d.inText() && d.last != nil {
		d.extend(lang.Join("", lang.Plain("; "), taking))
	} else {
		d.sentence(lang.Capital(taking))
	}
	d.last = line
}

// central is true of a model's fraction that a check reads, which is set apart and numbered however simple.
func (d *digest) central(line *sheet.Line, f formula.Box) bool {
	return d.working != nil && f.Kind == formula.Fraction && slices.ContainsFunc(d.working.lines, func(l *sheet.Line) bool {
		return l.Role == sheet.RoleCheck && slices.Index(l.Args, line) == 0
	})
}

// simple is true of a short formula with no root but that of a symbol.
func simple(f formula.Box) bool {
	spans, _ := linear(f)
	return length(spans) <= longestInline && !holds(f, func(b formula.Box) bool { return b.Kind == formula.Root && b.Parts[0].Kind != formula.Symbol })
}

// timesOne is true of a product of two figures of which one is 1.
func timesOne(line *sheet.Line, w sheet.Working) bool {
	parts := w.Numbers.Parts
	return !line.Own() && w.Numbers.Kind == formula.Row && len(parts) == 3 && parts[1].Text == "·" &&
		parts[0].Kind == formula.Number && parts[2].Kind == formula.Number && (parts[0].Text == "1" || parts[2].Text == "1")
}

// familiar reports whether the chapter has given a step's long name, at this or another point, so that its symbol will do.
func (d *digest) familiar(line *sheet.Line) bool {
	const longName = 30
	name := undigited(line.Q.Name)
	met := d.met[name]
	d.met[name] = true
	return met && line.Role == sheet.RoleStep && !line.Own() && line.Q.Symbol != "" && utf8.RuneCountInString(name) > longName
}

// numberFor numbers a formula of a model.
func (d *digest) numberFor(w sheet.Working) string {
	if d.working == nil || w.Formula == nil {
		return ""
	}
	number := "(" + d.next(&d.formulas) + ")"
	d.working.numbers = append(d.working.numbers, number)
	return number
}

// legendOf explains the symbols that have not been met, and gives the figures that have not been stated.
func (d *digest) legendOf(uses []*sheet.Line) lang.Text {
	var entries []lang.Phrase
	for _, use := range uses {
		switch {
		case !d.stated[source(use)]:
			entries = append(entries, lang.Join("\u00a0– ", use.Statement(), use.Q.Name))
		case !d.explained[meaning(use)]:
			entries = append(entries, lang.Join("\u00a0– ", use.Q.Symbol, use.Q.Name))
		}
		d.state(use)
	}
	if entries == nil {
		return lang.Text{}
	}
	return lang.T("де {0}", "where {0}").With(lang.Join("; ", entries...))
}

func explainedBy(spans ready, legend lang.Text) lang.Text {
	if legend.Empty() {
		return lang.Of(spans)
	}
	return lang.Join(", ", spans, legend)
}

// set gives mathematics a line of its own, with its legend run in below.
func (d *digest) set(math formula.Box, legend lang.Text, number string) {
	if legend.Empty() {
		d.display(math, ".", number)
		return
	}
	d.display(math, ",", number)
	d.paragraph(doc.Legend, lang.T("{0}.", "{0}.").With(legend))
}

// balance writes an equation, whose unknowns are named as they are found.
func (d *digest) balance(line *sheet.Line) {
	w := line.Working(d.lang)
	if spans, ok := linear(*w.Formula); ok && longestWord(*w.Formula) <= longestUnbroken {
		d.breathe()
		d.sentence(lang.T("{0}: {1}.", "{0}: {1}.").With(line.Note, spans))
		return
	}
	d.leadIn(lang.T("{0}:", "{0}:").With(line.Note))
	d.display(*w.Formula, ".", "")
}

// condition writes a check in one line with its margin. One that holds because its value is nought is left out.
func (d *digest) condition(line *sheet.Line) {
	w := line.Working(d.lang)
	if values, _ := sides(*w.Result); line.On() && !line.Own() && len(values) == 2 && values[0].String() == "0" {
		return
	}
	if d.follows(line, w) {
		return
	}
	name := lang.Capital(line.Q.Name)
	if line.Own() {
		name = lang.T("{0} за власною формулою", "{0}, by our own formula").With(name)
	}
	verdict, legend, math := outcome(line), d.legendOf(w.Uses), comparison(w, d.lang)
	if !line.On() {
		d.flush()
	}
	if spans, ok := linear(math); ok && longestWord(math) <= longestUnbroken {
		d.sentence(lang.T("{0}: {1}\u00a0— {2}.", "{0}: {1}; {2}.").With(name, explainedBy(spans, legend), verdict))
	} else {
		d.leadIn(lang.T("{0}:", "{0}:").With(name))
		d.set(math, legend, "")
		d.sentence(lang.T("{0}.", "{0}.").With(lang.Capital(verdict)))
	}
	if line.Failed() {
		d.sentence(line.Remedy())
		d.paragraph(doc.Failure, lang.Of(d.open))
		d.open = nil
	}
}

// follows ends the sentence that found a figure with the check of that figure, if it holds and can stand there.
func (d *digest) follows(check *sheet.Line, w sheet.Working) bool {
	if d.last == nil || !d.inText() || !check.On() || check.Own() || check.Recalled() ||
		slices.ContainsFunc(w.Uses, func(use *sheet.Line) bool { return !d.stated[source(use)] || !d.explained[meaning(use)] }) {
		return false
	}
	terms, signs := sides(*w.Formula)
	symbol := formula.SymbolBox(d.last.Q.Symbol, d.lang).String()
	switch {
	case len(terms) == 3 && terms[1].String() == symbol && terms[0].Kind == formula.Number && terms[2].Kind == formula.Number && signs[0].Text == "≤" && signs[1].Text == "≤":
		d.extend(lang.T(", що в допустимих межах {0}…{1}{2}.", ", which is within the allowed {0}…{1}{2}.").With(lang.Plain(terms[0].Text), lang.Plain(terms[2].Text), d.last.Q.Unit.After()))
	case len(terms) == 2 && terms[0].String() == symbol:
		pieces := comparison(w, d.lang).Pieces("≤≥<>")
		limit, ok := linear(pieces[len(pieces)-1])
		if !ok || len(pieces) != 2 {
			return false
		}
		d.extend(lang.T("{0}\u00a0— {1}.", "{0}; {1}.").With(limit, outcome(check)))
	default:
		return false
	}
	return true
}

func outcome(check *sheet.Line) lang.Text {
	switch margin, _ := check.Reserve(); {
	case check.Role == sheet.RoleAdvice:
		return lang.T("рекомендація {0}", "the recommendation {0}").With(check.Outcome())
	case check.On() && margin > ample:
		return lang.T("умова виконується з великим запасом", "the condition holds with ample margin")
	}
	return lang.T("умова {0}", "the condition {0}").With(check.Outcome())
}

// comparison gives each side of a condition its value: σ = 612 МПа ≤ [σ] = 656 МПа.
func comparison(w sheet.Working, in lang.Lang) formula.Box {
	terms, _ := sides(*w.Formula)
	values, signs := sides(*w.Result)
	var numbers []formula.Box
	// A difference may be too small for its rounded terms to give it.
	if w.Numbers != nil && !holds(*w.Formula, func(b formula.Box) bool { return b.Kind == formula.Operator && b.Text == "−" }) {
		numbers, _ = sides(*w.Numbers)
	}
	if len(terms) != len(values) {
		return formula.RowOf(punctuated(*w.Formula, "; "), *w.Result)
	}
	var row []formula.Box
	for i, term := range terms {
		chain := []*formula.Box{&term}
		if len(numbers) == len(terms) && numbers[i].String() != values[i].String() && numbers[i].String() != term.String() && term.Kind != formula.Symbol {
			chain = append(chain, &numbers[i])
		}
		if term.String() != values[i].String() {
			chain = append(chain, &values[i])
		}
		row = append(row, sheet.Chain(chain...))
		if u := unitOf(w.Uses, clauseOf(terms, signs, i), in); u != nil {
			row = append(row, formula.Box{Kind: formula.Word, Text: u.After().In(in)})
		}
		if i < len(signs) {
			row = append(row, signs[i])
		}
	}
	return formula.RowOf(row...)
}

// clauseOf gives the sides that are compared with this one, and itself.
func clauseOf(terms, signs []formula.Box, i int) []formula.Box {
	first, last := i, i
	for first > 0 && signs[first-1].Kind == formula.Operator {
		first--
	}
	for last < len(signs) && signs[last].Kind == formula.Operator {
		last++
	}
	return terms[first : last+1]
}

// unitOf is the unit of a side that is a bare symbol or a sum, which all the sides share. It is nil if there is none.
func unitOf(uses []*sheet.Line, terms []formula.Box, in lang.Lang) *unit.Unit {
	for _, use := range uses {
		symbol := formula.SymbolBox(use.Q.Symbol, in).String()
		if use.Q.Unit != unit.None && slices.ContainsFunc(terms, func(term formula.Box) bool { return term.String() == symbol }) {
			return use.Q.Unit
		}
	}
	if len(uses) > 0 && uses[0].Q.Unit != unit.None && !slices.ContainsFunc(terms, changesUnit) &&
		!slices.ContainsFunc(uses, func(use *sheet.Line) bool { return use.Q.Unit != uses[0].Q.Unit }) {
		return uses[0].Q.Unit
	}
	return nil
}

// changesUnit is false of a sum of symbols and of their halves.
func changesUnit(term formula.Box) bool {
	return holds(term, func(b formula.Box) bool {
		return b.Kind == formula.Power || b.Kind == formula.Root || b.Kind == formula.Word || b.Text == "·" || b.Kind == formula.Fraction && b.Parts[1].Text != "2"
	})
}
