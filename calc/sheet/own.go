package sheet

import (
	"slices"

	"pryvid/calc/formula"
	"pryvid/catalogs/lang"
)

// Own makes an input that takes the place of the formula of the line with its id, for
// one run. A comparison replaces a check or an advice, and any other formula a step or a pick.
func Own(f *formula.Formula) Value {
	return Value{Kind: FormulaKind, Text: "=" + f.Source, parts: &parts{formula: f}}
}

// HasOwnFormulas reports whether the inputs replace any formula under the sheet's prefix.
func (s *Sheet) HasOwnFormulas() bool { return s.formulas != nil }

// OwnFormula gives the formula that the inputs have for q, or nil.
func (s *Sheet) OwnFormula(q *Quantity) *formula.Formula {
	for _, in := range s.formulas {
		if f := in.value.parts.formula; in.id == q.ID && f.IsCondition() == (q.Shape == Condition) {
			return f
		}
	}
	return nil
}

// formulaOf is the formula that a line is worked by: the project's own, or else the method's.
func (s *Sheet) formulaOf(q *Quantity, source string) *formula.Formula {
	own := s.OwnFormula(q)
	if own == nil {
		return parse(source)
	}
	if at := slices.IndexFunc(own.Names, func(name string) bool { return s.Find(name) == nil }); at >= 0 {
		s.Refuse(q, lang.T("у формулі є «{0}», а на цьому кроці такої величини ще немає", "the formula reads “{0}”, and there is no such quantity yet at this step").With(excerpt(own.Names[at])))
	}
	return own
}

// usesFormula reports whether some line is worked by an own formula.
func (r *Result) usesFormula(own Value) bool {
	return own.Kind == FormulaKind && r.Where(func(l *Line) bool { return l.Formula == own.parts.formula }) != nil
}
