package sheet

import (
	"slices"

	"pryvid/calc/formula"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Idle is true of a check that says nothing, as 0 ≤ 4 does, and that a note may leave out.
func (l *Line) Idle() bool { return l.Judges() && l.On() && l.Formula.Idle(l.Operands(nil)) }

// onlyRivalled is true of a result that is the greatest or the least of several formulas.
func onlyRivalled(c formula.Choice) bool {
	return c.Whole && !c.Taken.IsConstant() && (c.Below == nil || c.Above == nil)
}

// Unlimited gives the step that a constant limit has overruled, or nil. It stands on no sheet's list.
func (l *Line) Unlimited() *Line {
	spelled := l.spelled()
	operands := spelled.Operands(nil)
	_, choices := spelled.Formula.Applied(operands)
	if len(choices) != 1 || !choices[0].Whole || !choices[0].Taken.IsConstant() {
		return nil
	}
	rejected := slices.Concat(choices[0].Below, choices[0].Above)
	if len(rejected) != 1 || rejected[0].IsConstant() {
		return nil
	}
	return &Line{Role: RoleStep, Value: Number(rejected[0].Eval(operands)), Sheet: l.Sheet, Q: l.Q, Formula: rejected[0], Args: spelled.Args}
}

// branches words the choices that the line's formula has made.
func (l *Line) branches(choices []formula.Choice) lang.Text {
	var sentences []lang.Phrase
	for _, choice := range choices {
		if sentence := l.branch(choice); !slices.ContainsFunc(sentences, func(p lang.Phrase) bool { return lang.String(p, lang.UK) == sentence.In(lang.UK) }) {
			sentences = append(sentences, sentence)
		}
	}
	if sentences == nil {
		return lang.Text{}
	}
	return lang.Join(" ", sentences...)
}

func (l *Line) branch(c formula.Choice) lang.Text {
	rejected, side := slices.Concat(c.Below, c.Above), 0
	if c.Below == nil {
		side = 1
	}
	measure := l.unitOf(c)
	worth := func(part *formula.Formula) lang.Text {
		if operand, lone := part.Lone(); lone {
			return l.Args[operand].Amount()
		}
		return measure.Amount(part.Eval(l.Operands(nil)))
	}
	stated := func(parts ...*formula.Formula) lang.Text {
		all := make([]lang.Phrase, len(parts))
		for i, part := range parts {
			all[i] = lang.Join(" =\u00a0", inline{l, part}, worth(part))
		}
		return lang.Join("; ", all...)
	}
	switch {
	case c.Taken.IsConstant():
		limit := [...]lang.Text{lang.T("найменше", "least"), lang.T("найбільше", "greatest")}[side]
		if !c.Whole {
			return lang.T("Замість {1} узято {0} допустиме значення {2}.", "The {0} value allowed, {2}, stands for {1}.").With(limit, stated(rejected...), inline{l, c.Taken})
		}
		if _, lone := rejected[0].Lone(); lone || len(rejected) > 1 {
			return lang.T("Це {0} допустиме значення; за розрахунком {1}.", "This is the {0} value allowed; the calculation gives {1}.").With(limit, stated(rejected...))
		}
		return lang.T("Це {0} допустиме значення; за формулою {1} виходить {2}.", "This is the {0} value allowed; the formula {1} gives {2}.").
			With(limit, inline{l, rejected[0]}, worth(rejected[0]))
	case c.Whole && c.Below != nil && c.Above != nil:
		return lang.T("Це не менше за {0} і не більше за {1}.", "This is at least {0} and at most {1}.").With(stated(c.Below...), stated(c.Above...))
	case c.Below != nil && c.Above != nil:
		return lang.T("Тут {0}, що не менше за {1} і не більше за {2}.", "Here {0}, which is at least {1} and at most {2}.").With(stated(c.Taken), stated(c.Below...), stated(c.Above...))
	}
	if !c.Whole {
		than := [...]lang.Text{lang.T("більше за", "more than"), lang.T("менше за", "less than")}[side]
		return lang.T("У формулу підставляємо {0}, бо це {1} {2}.", "The formula takes {0}, as that is {1} {2}.").With(stated(c.Taken), than, stated(rejected...))
	}
	which := [...]lang.Text{lang.T("більше з двох значень", "greater of two values"), lang.T("менше з двох значень", "lesser of two values")}[side]
	others := lang.T("друге —", "the other is")
	if len(rejected) > 1 {
		which = [...]lang.Text{lang.T("найбільше зі значень", "greatest of the values"), lang.T("найменше зі значень", "least of the values")}[side]
		others = lang.T("решта —", "the others are")
	}
	return lang.T("Це {0}; {1} {2}.", "This is the {0}; {1} {2}.").With(which, others, stated(rejected...))
}

// unitOf is the unit of the values that a choice compares, where the line or one of them tells it.
func (l *Line) unitOf(c formula.Choice) *unit.Unit {
	if c.Whole {
		return l.Q.Unit
	}
	for _, part := range slices.Concat(c.Below, c.Above, []*formula.Formula{c.Taken}) {
		if operand, lone := part.Lone(); lone {
			return l.Args[operand].Q.Unit
		}
	}
	return unit.None
}

// inline is a part of a line's formula, set within a sentence.
type inline struct {
	line *Line
	part *formula.Formula
}

// Spans implements lang.Phrase.
func (p inline) Spans(in lang.Lang) []lang.Span {
	return p.part.Layout(p.line.Operands(nil), in, func(i int) formula.Box { return formula.SymbolBox(p.line.Args[i].Q.Symbol, in) }).Spans(in)
}
