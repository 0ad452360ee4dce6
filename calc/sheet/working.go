package sheet

import (
	"slices"

	"pryvid/calc/formula"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Working is a line as it is written out: symbol = formula = numbers = result.
// A check has no symbol, and its result is its two sides; an equation has only
// the formula. A part that is absent or would repeat its neighbour is nil.
type Working struct {
	Symbol, Formula, Numbers, Result *formula.Box
	// Uses are the lines whose symbols stand in the formula, in order.
	Uses []*Line
	// Branch is a sentence to follow the line, where a limit has acted or the
	// greater or lesser of several values is taken. It is empty otherwise.
	Branch lang.Text
	// Limits is Branch without what only names a rival of the whole result.
	Limits lang.Text
}

// Working writes out a line that has a formula. Of each min() and max() it shows the argument that applies.
func (l *Line) Working(in lang.Lang) Working {
	if l.Role == RoleEquation {
		return l.WholeWorking(in)
	}
	l = l.spelled()
	applied := *l
	var choices []formula.Choice
	applied.Formula, choices = l.Formula.Applied(l.Operands(nil))
	w := applied.writeOut(in)
	w.Branch = l.branches(choices)
	w.Limits = l.branches(slices.DeleteFunc(choices, onlyRivalled))
	return w
}

// WholeWorking keeps min() and max(), for one who edits the formula or works it for themselves.
func (l *Line) WholeWorking(in lang.Lang) Working {
	if l.Role == RoleEquation {
		resolved := *l
		resolved.Args = l.Sheet.resolve(l.Formula, make([]*Line, len(l.Formula.Names)))
		l = &resolved
	}
	return l.spelled().writeOut(in)
}

// spelled gives the line with its operands as their quantities Spell them. An own formula stays as it was typed.
func (l *Line) spelled() *Line {
	if l.Own() || !slices.ContainsFunc(l.Args, func(arg *Line) bool { return arg.Q.Spell != nil }) {
		return l
	}
	spelled, spellings, changed := *l, make([]formula.Spelling, len(l.Args)), false
	spelled.Args = slices.Clone(l.Args)
	for i, arg := range l.Args {
		if arg.Q.Spell == nil {
			continue
		}
		source, parts := arg.Q.Spell(arg)
		if source == "" {
			continue
		}
		spellings[i].Formula, changed = parse(source), true
		for _, part := range parts {
			at := slices.IndexFunc(spelled.Args, func(known *Line) bool { return known.Origin() == part.Origin() && known.Q.Symbol == part.Q.Symbol })
			if at < 0 {
				at, spelled.Args = len(spelled.Args), append(spelled.Args, part)
			}
			spellings[i].Operands = append(spellings[i].Operands, at)
		}
	}
	if changed {
		spelled.Formula = l.Formula.Spelled(spellings, spelled.Operands(nil))
	}
	return &spelled
}

func (l *Line) writeOut(in lang.Lang) Working {
	var w Working
	operands := l.Operands(nil)
	symbols := l.Formula.Layout(operands, in, func(i int) formula.Box {
		if !slices.Contains(w.Uses, l.Args[i]) {
			w.Uses = append(w.Uses, l.Args[i])
		}
		return formula.SymbolBox(l.Args[i].Q.Symbol, in)
	})
	w.Formula = &symbols
	if l.Role == RoleEquation {
		return w
	}
	args := l.printedArgs(operands)
	numbers := l.Formula.Layout(operands, in, func(i int) formula.Box { return args[i].box(in) })
	var result formula.Box
	if l.Judges() {
		result = l.Formula.Verdict(operands, in)
		if l.On() && l.onlyCompares(symbols) && slices.ContainsFunc(args, func(arg printed) bool { return arg.q.Digits != lang.Digits }) {
			result = numbers
		}
	} else {
		symbol := formula.SymbolBox(l.Q.Symbol, in)
		w.Symbol, result = &symbol, l.printedResult().box(in)
	}
	if len(w.Uses) > 0 && symbols.Kind != formula.Symbol && !l.onlyCompares(symbols) && numbers.String() != result.String() {
		w.Numbers = &numbers
	}
	if len(w.Uses) == 0 && (symbols.Kind == formula.Number || symbols.String() == result.String()) {
		w.Formula = nil
	}
	result = withUnit(result, l.Q, in)
	w.Result = &result
	return w
}

// onlyCompares is true of σ ≤ [σ], whose substitution is its verdict.
func (l *Line) onlyCompares(symbols formula.Box) bool {
	return l.Judges() && !slices.ContainsFunc(symbols.Parts, func(b formula.Box) bool {
		if b.Kind == formula.Bars {
			b = b.Parts[0]
		}
		arithmetic := b.Kind == formula.Operator && (b.Text == "·" || b.Text == "+" || b.Text == "−")
		return arithmetic || len(b.Parts) > 0
	})
}

// Computed is the result of the line's formula, before any rounding or pin.
func (l *Line) Computed() float64 {
	if l.Pick != nil {
		return l.Pick.Exact
	}
	return l.Num
}

func withUnit(number formula.Box, q *Quantity, in lang.Lang) formula.Box {
	if q.Unit == unit.None || q.Unit == unit.Degree {
		return number
	}
	return formula.RowOf(number, formula.Box{Kind: formula.Word, Text: q.Unit.After().In(in)})
}

// Chain joins the parts that are there with equals signs.
func Chain(parts ...*formula.Box) formula.Box {
	var boxes []formula.Box
	for _, part := range parts {
		if part == nil {
			continue
		}
		if len(boxes) > 0 {
			boxes = append(boxes, formula.Op("="))
		}
		boxes = append(boxes, *part)
	}
	return formula.RowOf(boxes...)
}

// Rounded reports whether a pick with a formula ends at another value than the
// formula's, so that "we take …" must follow it.
func (l *Line) Rounded() bool {
	return l.Pick != nil && l.Formula != nil && lang.Round(l.Pick.Exact, l.resultDigits()) != lang.Round(l.Num, l.digits())
}
