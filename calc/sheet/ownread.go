package sheet

import (
	"slices"
	"strings"

	"pryvid/calc/formula"
	"pryvid/catalogs/lang"
)

func (in input) isFormula() bool { return in.value.Kind == FormulaKind }

// conditionOf finds the check or advice of an id, or nil.
func conditionOf(scopes []Scope, id string) *Quantity {
	for _, scope := range scopes {
		for _, q := range scope.Terms.quantities {
			if q.Shape == Condition && strings.HasPrefix(id, scope.Prefix) && id[len(scope.Prefix):] == q.ID {
				return q
			}
		}
	}
	return nil
}

// partOf places an id that Resolve does not know, a check's or a copied quantity's, in the part with the longest prefix.
func partOf(scopes []Scope, id string) (q *Quantity, in Scope) {
	for _, scope := range scopes {
		if local, ok := strings.CutPrefix(id, scope.Prefix); ok && len(scope.Prefix) > len(in.Prefix) {
			q, in = &Quantity{ID: local}, scope
		}
	}
	return q, in
}

// readFormula checks an own formula by itself. Its names can be judged only at its step.
func readFormula(scopes []Scope, id string, raw Value) (Value, *Fault) {
	q, _ := Resolve(scopes, id)
	condition := conditionOf(scopes, id)
	refuse := func(cause lang.Text) (Value, *Fault) {
		fault := &Fault{IDs: []string{id}, Cause: cause}
		if q != nil {
			fault.Subject = q.Label()
		} else if condition != nil {
			fault.Subject = condition.Label()
		}
		return Value{}, fault
	}
	f, problem := raw.Formula()
	if f == nil {
		return refuse(problem)
	}
	switch compares := f.IsCondition(); {
	case compares && condition == nil && q != nil:
		return refuse(lang.T("тут формула має давати число, а не порівнювати", "the formula here must give a number, not compare"))
	case !compares && condition != nil && (q == nil || q.Shape != Scalar):
		return refuse(lang.T("це умова, тож формула має порівнювати: a <= b", "this is a check, so the formula must compare: a <= b"))
	case !compares && q != nil && q.Shape != Scalar:
		return refuse(lang.T("це не число, тож формулою його не замінити", "this is not a number, so no formula can replace it"))
	}
	return Own(f), nil
}

// blame gives the fault of a run with own formulas, if it has one. A bad formula may stop a
// search long before its own step is written, so the run is compared with one without them.
func (m *Method) blame(scopes []Scope, inputs []input, result *Result, fault *Fault) *Fault {
	if fault == nil {
		return result.strangeFormula(scopes)
	}
	without := func(dropped func(input) bool) *Result {
		result, _ := m.run(slices.DeleteFunc(slices.Clone(inputs), dropped))
		return result
	}
	plain := without(input.isFormula)
	if plain == nil {
		return fault
	}
	var ids []string
	for _, in := range inputs {
		if !in.isFormula() {
			continue
		}
		if misread := plain.misread(in); misread != nil {
			return misread
		}
		ids = append(ids, in.id)
	}
	if len(fault.IDs) > 0 && slices.Contains(ids, fault.IDs[0]) {
		return fault
	}
	const mostTried = 12
	if len(ids) > 1 && len(ids) <= mostTried {
		if at := slices.IndexFunc(ids, func(id string) bool { return without(func(in input) bool { return in.id == id }) != nil }); at >= 0 {
			ids = ids[at : at+1]
		}
	}
	cause := lang.T("з власною формулою розрахунок далі неможливий. {0}", "with the own formula the work cannot go on. {0}").With(fault.Message())
	return &Fault{IDs: ids, Cause: cause, Internal: fault.Internal}
}

// Replaced gives the line that a formula under an id stands for, or nil. A check may share its id with a number.
func (r *Result) Replaced(id string, f *formula.Formula) *Line {
	return r.first(id, func(l *Line) bool { return l.Replaceable() && l.Judges() == f.IsCondition() })
}

// misread finds a name that an own formula cannot read at its step of this result.
func (r *Result) misread(in input) *Fault {
	f := in.value.parts.formula
	line := r.Replaced(in.id, f)
	if line == nil {
		return nil
	}
	readable := line.Readable()
	for _, name := range f.Names {
		if slices.ContainsFunc(readable, func(n Named) bool { return n.Name == name }) {
			continue
		}
		cause := unknownName(name, readable)
		if later := line.Sheet.Find(name); later == line {
			cause = lang.T("формула не може містити саму величину «{0}», яку обчислює", "the formula cannot read “{0}”, which it works out").With(excerpt(name))
		} else if later != nil {
			cause = lang.T("величину «{0}» ({1}) на цьому кроці ще не обчислено. Допустимі лише ті, що стоять вище", "“{0}” ({1}) is not yet worked out at this step. Only those above it are accepted").
				With(excerpt(name), later.Q.Name)
		}
		return &Fault{IDs: []string{in.id}, Subject: line.Q.Label(), Cause: cause}
	}
	return nil
}

// strangeFormula finds an own formula whose id belongs to no step that the method could have.
// Ids of numbered copies are declared nowhere, so this can be told only after the run.
func (r *Result) strangeFormula(scopes []Scope) *Fault {
	for _, in := range r.inputs {
		if !in.isFormula() || r.first(in.id, func(l *Line) bool { return l.Q != nil }) != nil || declared(scopes, in.id) {
			continue
		}
		var ids []string
		for _, line := range r.Where((*Line).Replaceable) {
			ids = append(ids, line.ID())
		}
		return Unknown(in.id, ids)
	}
	return nil
}

func declared(scopes []Scope, id string) bool {
	q, _ := Resolve(scopes, id)
	return q != nil || conditionOf(scopes, id) != nil
}
