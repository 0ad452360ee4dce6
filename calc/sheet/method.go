package sheet

import (
	"maps"
	"slices"
	"strings"

	"pryvid/catalogs/lang"
)

// Family is where the home screen lists a method.
type Family uint8

// The families.
const (
	CourseProject Family = iota
	Transmission
	Support
	DieselPart
)

// Discipline is the course that a method belongs to.
type Discipline uint8

// The disciplines.
const (
	MachineParts Discipline = iota
	Diesels
)

// Method is one kind of project. It is all that the screen, the storage and the
// command line need to know of it.
type Method struct {
	Kind       string
	Family     Family
	Discipline Discipline
	// Title names the thing designed; About says in a line what is worked out.
	Title, About lang.Text
	// Icon is an SVG path of strokes on a grid of 24, for the home screen.
	Icon  string
	Terms *Terms
	// Parts gives the vocabularies under prefixes, if there are any. It and Form
	// see the inputs that Terms accepts, which may be incomplete.
	Parts func(Inputs) []Scope
	Form  func(Inputs) []Group
	Work  func(*Sheet)
	// Space is what a design search may vary, or nil.
	Space *Space
	// Start is what a new project begins with.
	Start    Inputs
	Examples []Example
}

// Scope is a vocabulary under a prefix.
type Scope struct {
	Prefix string
	Terms  *Terms
	// Key says what the part is ("chain 1"), so that its pins follow it when a
	// change of layout gives it another prefix.
	Key string
}

// Example is a worked example for the home screen.
type Example struct {
	Name   lang.Text
	Inputs Inputs
	// Remarks are shown only while a project has this example's givens.
	Remarks Remarks
}

// Scopes gives every vocabulary that the inputs may use, the method's own first.
func (m *Method) Scopes(raw Inputs) []Scope {
	scopes := []Scope{{Terms: m.Terms}}
	if m.Parts == nil {
		return scopes
	}
	return append(scopes, m.Parts(m.own(raw))...)
}

// Groups gives the form of givens for these inputs.
func (m *Method) Groups(raw Inputs) []Group { return m.Form(m.own(raw)) }

// own reads those inputs that are the method's own and are valid.
func (m *Method) own(raw Inputs) Inputs {
	read := Inputs{}
	for id, value := range raw {
		if q, _ := Resolve([]Scope{{Terms: m.Terms}}, id); q != nil && q.Settable {
			if v, fault := q.Read(value); fault == nil {
				read[id] = v
			}
		}
	}
	return read
}

// Resolve finds the quantity of an id, and its scope. A settable quantity wins
// over a result with the same id. It is nil for an unknown id.
func Resolve(scopes []Scope, id string) (found *Quantity, in Scope) {
	for _, scope := range scopes {
		local, ok := strings.CutPrefix(id, scope.Prefix)
		if !ok {
			continue
		}
		for _, q := range scope.Terms.quantities {
			if q.ID != local || q.Shape == Condition {
				continue
			}
			if q.Settable {
				return q, scope
			}
			found, in = q, scope
		}
	}
	return found, in
}

func unknown(scopes []Scope, id string) *Fault {
	var ids []string
	for _, scope := range scopes {
		for _, q := range scope.Terms.quantities {
			if q.Settable {
				ids = append(ids, scope.Prefix+q.ID)
			}
		}
	}
	return Unknown(id, ids)
}

// Unknown is the fault of an id that is not among the known ones.
func Unknown(id string, known []string) *Fault {
	cause := lang.T("невідомий ідентифікатор; найближчий — «{0}»", "unknown id; the nearest is “{0}”").With(lang.Plain(Nearest(id, known)))
	return &Fault{IDs: []string{string(excerpt(id))}, Cause: cause}
}

// read checks every input by itself, and the form for what is missing.
func (m *Method) read(raw Inputs) ([]input, Faults) {
	const mostUnknown = 10
	var inputs []input
	var faults, strangers Faults
	own, scopes := m.own(raw), []Scope{{Terms: m.Terms}}
	// A drive has a hundred parts, which are listed only if some input may be theirs.
	if m.Parts != nil && len(own) < len(raw) {
		scopes = append(scopes, m.Parts(own)...)
	}
	for _, id := range slices.Sorted(maps.Keys(raw)) {
		q, _ := Resolve(scopes, id)
		switch {
		case raw[id].IsFormula() && (q == nil || q.Shape == Scalar || !q.Settable || conditionOf(scopes, id) != nil):
			value, fault := readFormula(scopes, id, raw[id])
			if fault != nil {
				faults = append(faults, fault)
			}
			inputs = append(inputs, input{id, value})
		case q == nil && len(strangers) < mostUnknown:
			strangers = append(strangers, unknown(scopes, id))
		case q == nil:
		case !q.Settable:
			cause := lang.T("це результат розрахунку, його не можна задати; власну формулу чи число починайте зі знака «=»", "this is a result, and cannot be set; begin your own formula or number with “=”")
			faults = append(faults, &Fault{IDs: []string{id}, Subject: q.Label(), Cause: cause})
		default:
			value, fault := q.Read(raw[id])
			if fault != nil {
				fault.IDs, fault.Subject = []string{id}, q.Label()
				faults = append(faults, fault)
			}
			inputs = append(inputs, input{id, value})
		}
	}
	for _, group := range m.Form(own) {
		faults = append(faults, group.faults(raw)...)
	}
	return inputs, append(faults, strangers...)
}

// Run works the method. A design that fails a check is a result; input that
// cannot be worked gives faults and no result.
func (m *Method) Run(raw Inputs) (result *Result, faults Faults) {
	var inputs []input
	if fault := guard(func() { inputs, faults = m.read(raw) }); fault != nil {
		return nil, Faults{fault}
	}
	if len(faults) > 0 {
		return nil, faults
	}
	result, fault := m.run(inputs)
	if slices.ContainsFunc(inputs, input.isFormula) {
		fault = m.blame(m.Scopes(raw), inputs, result, fault)
	}
	if fault != nil {
		return nil, Faults{fault}
	}
	return result, nil
}

func (m *Method) run(inputs []input) (result *Result, fault *Fault) {
	fault = guard(func() {
		root := newSheet("", m.Title, inputs)
		m.Work(root)
		result = &Result{Method: m, Sheets: root.flatten(nil), inputs: inputs}
	})
	return result, fault
}

func (s *Sheet) flatten(sheets []*Sheet) []*Sheet {
	sheets = append(sheets, s)
	for _, part := range s.parts {
		sheets = part.flatten(sheets)
	}
	return sheets
}

// Carry adjusts the inputs after an edit that may have rearranged the parts:
// a pin or a formula follows its part to a new prefix, and goes when its part does, as does
// a given that the form no longer has. It also gives the ids that went.
func (m *Method) Carry(before, after Inputs) (carried Inputs, dropped []string) {
	was, now := m.Scopes(before), m.Scopes(after)
	asked, asks := FieldIDs(m.Groups(before)), FieldIDs(m.Groups(after))
	carried = Inputs{}
	for id, value := range after {
		q, old := Resolve(was, id)
		if q == nil && value.IsFormula() {
			q, old = partOf(was, id)
		}
		at := slices.IndexFunc(now, func(s Scope) bool { return s.Terms == old.Terms && s.Key == old.Key })
		switch _, existed := before[id]; {
		case q == nil || !existed:
			carried[id] = value
		case at < 0 || slices.Contains(asked, id) && !slices.Contains(asks, id):
			dropped = append(dropped, id)
		default:
			carried[now[at].Prefix+q.ID] = value
		}
	}
	return carried, dropped
}

// FieldIDs lists the ids of every field of a form, of all its ways.
func FieldIDs(groups []Group) []string {
	var ids []string
	for _, group := range groups {
		for _, way := range group.Ways {
			for _, q := range way.Fields {
				ids = append(ids, q.ID)
			}
		}
	}
	return ids
}
