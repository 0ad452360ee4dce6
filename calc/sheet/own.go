package sheet

import (
	"math"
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
func (s *Sheet) formulaOf(q *Quantity, methods *formula.Formula) *formula.Formula {
	own := s.OwnFormula(q)
	if own == nil {
		return methods
	}
	for i, name := range own.Names {
		switch arg := s.Find(name); {
		case arg == nil:
			s.Refuse(q, unknownName(name, s.readable(len(s.Lines))))
		case arg.Kind != NumberKind && arg.Kind != FlagKind && own.Counts(i):
			s.Refuse(q, lang.T("«{0}» не є числом: цю величину можна лише порівняти зі словом у лапках", "“{0}” is not a number: it can only be compared with a word in quotes").With(excerpt(name)))
		}
	}
	return own
}

// usesFormula reports whether some line is worked by an own formula.
func (r *Result) usesFormula(own Value) bool {
	return own.Kind == FormulaKind && r.Where(func(l *Line) bool { return l.Formula == own.parts.formula }) != nil
}

// replaces reports whether an own formula stands for a number that the method finds without one.
func (s *Sheet) replaces(q *Quantity) bool {
	return s.formulas != nil && q.Shape == Scalar && s.OwnFormula(q) != nil
}

// refuseFormula stops at a formula for a given, which no step works out.
func (s *Sheet) refuseFormula(q *Quantity) {
	if s.replaces(q) {
		s.Refuse(q, q.takesNoFormula())
	}
}

func (q *Quantity) takesNoFormula() lang.Text {
	return lang.T("вихідні дані задають числом, а не формулою. Допустимо: {0}", "a given is a number, not a formula. Accepted: {0}").With(q.Accepted())
}

// OwnNotice stands beside a line that is Own.
var OwnNotice = lang.T("власна формула", "own formula")

// Own reports whether the line is worked by the project's own formula.
func (l *Line) Own() bool {
	return l.Formula != nil && l.Q != nil && l.Formula == l.Sheet.OwnFormula(l.Q)
}

// Replaceable reports whether an own formula under the line's id would be worked in its place.
func (l *Line) Replaceable() bool {
	if l.Role == RoleStep || l.Role == RolePick {
		return l.Q.Shape == Scalar && l.Kind == NumberKind && (l.From == nil || l.From.ID() != l.ID())
	}
	return l.Judges()
}

// mostCounted bounds a count of teeth or the like, which a figure draws one by one.
const mostCounted = 10_000

// VetResult stops at a result of q's own formula that nothing further could be worked from.
func (s *Sheet) VetResult(q *Quantity, v float64) {
	switch {
	case math.IsNaN(v) || math.IsInf(v, 0):
		s.Refuse(q, lang.T("формула не дає скінченного числа: перевірте, чи немає ділення на нуль або кореня з від’ємного числа",
			"the formula gives no finite number: look for a division by zero or a root of a negative number"))
	case q.Shape != Scalar:
	case math.Abs(v) > huge || v < 0 && q.Min >= 0 || v < tiny && q.Min > 0:
		widest := Quantity{Unit: q.Unit, Min: -huge, Max: huge}
		if q.Min >= 0 {
			widest.Min = min(q.Min, tiny)
		}
		s.refuseResult(q, v, &widest)
	case q.Whole && !q.Settable && (v != math.Trunc(v) || v > mostCounted):
		s.refuseResult(q, v, &Quantity{Unit: q.Unit, Min: math.Ceil(max(q.Min, -mostCounted)), Max: mostCounted, Whole: true})
	}
}

// VetPick holds what q's own formula picks, once rounded, to what a pin may be.
func (s *Sheet) VetPick(q *Quantity, v float64) {
	if !q.accepts(v) {
		s.refuseResult(q, v, q)
	}
}

func (s *Sheet) refuseResult(q *Quantity, v float64, bounds *Quantity) {
	s.Refuse(q, lang.T("формула дає {0}{1}. Допустимо: {2}", "the formula gives {0}{1}. Accepted: {2}").With(lang.Num(v), q.Unit.After(), bounds.Accepted()))
}

// mostEffort is many times what the hardest design takes, in values tried and lines worked.
const mostEffort = 2_000_000

// Spend counts a value tried or a line worked. A method's searches end because of what its
// own formulas are like, so a run with other formulas is stopped when it has gone on too long.
func (s *Sheet) Spend() {
	kept := s.kept()
	if kept.effort++; kept.effort > mostEffort {
		s.giveUp()
	}
}

func (s *Sheet) giveUp() {
	if slices.ContainsFunc(s.inputs, input.isFormula) {
		panic(&Fault{Cause: lang.T("підбір розмірів не сходиться", "the search for sizes does not come to an end")})
	}
	s.store.effort = 0
}

// Named is a line under the name that a formula reads it by.
type Named struct {
	Name string
	Line *Line
}

// Readable lists what a formula in the line's place can read, in the order of working.
func (l *Line) Readable() []Named { return l.Sheet.readable(slices.Index(l.Sheet.Lines, l)) }

func (s *Sheet) readable(before int) []Named {
	var all []Named
	s.eachName(before, func(name string, line *Line) {
		// A method binds some values for its look-ups alone; they are no declared quantities.
		if line.Q != nil && line.Q.Unit != nil {
			all = append(slices.DeleteFunc(all, func(n Named) bool { return n.Name == name }), Named{name, line})
		}
	})
	return all
}

func unknownName(name string, readable []Named) lang.Text {
	cause := lang.T("величини «{0}» на цьому кроці немає", "there is no quantity “{0}” at this step").With(excerpt(name))
	if len(readable) == 0 {
		return cause
	}
	names := make([]string, len(readable))
	for i, n := range readable {
		names[i] = n.Name
	}
	return lang.T("{0}; найближча — «{1}»", "{0}; the nearest is “{1}”").With(cause, lang.Plain(Nearest(name, names)))
}
