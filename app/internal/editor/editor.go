// Package editor is a project being worked on: what is typed, what is fit to
// store, the last good result, and undo. It knows nothing of the browser.
package editor

import (
	"bytes"
	"maps"
	"slices"
	"strings"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const undoDepth = 200

// Editor holds one open project.
type Editor struct {
	// Draft is the project exactly as typed.
	Draft project.Project
	// Kept is the draft with each bad input at its last good value. It is what gets stored.
	Kept project.Project
	// Result is the last good one, or nil. It is stale while there are Faults.
	Result *sheet.Result
	// Worked are the inputs that gave the Result.
	Worked sheet.Inputs
	Faults sheet.Faults
	// Groups is the form of givens for the draft.
	Groups []sheet.Group

	scopes []sheet.Scope
	// ways remembers the way chosen for a group while its fields are still empty.
	ways       map[string]int
	undo, redo []project.Project
	// typing names the field whose keystrokes are joining one undo step.
	typing string
}

// Open starts editing a project.
func Open(p project.Project) *Editor {
	e := &Editor{Draft: p.Clone(), Kept: p.Clone(), ways: map[string]int{}}
	e.work()
	return e
}

// Method is the project's method.
func (e *Editor) Method() *sheet.Method { return e.Draft.Method() }

// Fresh reports whether Result is that of the draft.
func (e *Editor) Fresh() bool { return len(e.Faults) == 0 }

// Quantity finds the quantity of an id, or nil.
func (e *Editor) Quantity(id string) *sheet.Quantity {
	q, _ := sheet.Resolve(e.scopes, id)
	return q
}

// Fault gives the first fault that names an input, or nil.
func (e *Editor) Fault(id string) *sheet.Fault {
	for _, fault := range e.Faults {
		if slices.Contains(fault.IDs, id) {
			return fault
		}
	}
	return nil
}

// Change applies an edit. Edits that follow each other in the same field undo
// as one; an empty field makes a step of its own.
func (e *Editor) Change(field string, edit func(*project.Project)) {
	next := e.Draft.Clone()
	edit(&next)
	if bytes.Equal(next.JSON(), e.Draft.JSON()) {
		return
	}
	if field == "" || field != e.typing {
		e.undo = append(e.undo[max(0, len(e.undo)+1-undoDepth):], e.Draft)
	}
	e.redo, e.typing = nil, field
	e.become(next)
}

// Settle ends the run of keystrokes, as when a field is left.
func (e *Editor) Settle() { e.typing = "" }

// Type sets an input to typed text; blank text removes it.
func (e *Editor) Type(id, text string) {
	e.Change(id, func(p *project.Project) { Put(p.Inputs, id, text) })
}

// Put sets a typed value, or removes a blank one.
func Put(values sheet.Inputs, id, text string) {
	if strings.TrimSpace(text) == "" {
		delete(values, id)
	} else {
		values[id] = sheet.Text(text)
	}
}

// Set sets an input, or with an Absent value removes it. It gives the ids of
// the inputs that went because their part of the design did.
func (e *Editor) Set(id string, value sheet.Value) (dropped []string) {
	e.Change("", func(p *project.Project) {
		if p.Inputs[id] = value; value.Kind == sheet.Absent {
			delete(p.Inputs, id)
		}
		p.Inputs, dropped = e.Method().Carry(e.Draft.Inputs, p.Inputs)
	})
	return dropped
}

// Way gives the way in which a group is being filled.
func (e *Editor) Way(g sheet.Group) int {
	if chosen, ok := e.ways[g.Title.In(lang.EN)]; ok && chosen < len(g.Ways) && g.Ways[chosen].Fits(g.Filled(e.Draft.Inputs)) {
		return chosen
	}
	return max(0, g.Active(e.Draft.Inputs))
}

// ChooseWay turns a group to another way, and clears the fields that it lacks.
func (e *Editor) ChooseWay(g sheet.Group, way int) {
	e.ways[g.Title.In(lang.EN)] = way
	e.Change("", func(p *project.Project) {
		for _, q := range g.Filled(p.Inputs) {
			if !slices.Contains(g.Ways[way].Fields, q) {
				delete(p.Inputs, q.ID)
			}
		}
	})
	e.work()
}

// Pins lists the inputs that are not fields of the form, in order of id.
func (e *Editor) Pins() []string {
	pins := maps.Clone(e.Draft.Inputs)
	for _, g := range e.Groups {
		for _, q := range g.Ways[e.Way(g)].Fields {
			// A formula in an optional field is a step's, and is listed too.
			if q.Shape != sheet.Scalar || q.Required() || !pins[q.ID].IsFormula() {
				delete(pins, q.ID)
			}
		}
	}
	return slices.Sorted(maps.Keys(pins))
}

// CanUndo reports whether there is an edit to undo.
func (e *Editor) CanUndo() bool { return len(e.undo) > 0 }

// CanRedo reports whether there is an undone edit.
func (e *Editor) CanRedo() bool { return len(e.redo) > 0 }

// Undo takes back the last edit.
func (e *Editor) Undo() { e.travel(&e.undo, &e.redo) }

// Redo makes the last undone edit again.
func (e *Editor) Redo() { e.travel(&e.redo, &e.undo) }

func (e *Editor) travel(from, to *[]project.Project) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	next := (*from)[last]
	*from, *to, e.typing = (*from)[:last], append(*to, e.Draft), ""
	clear(e.ways)
	e.become(next)
}

func (e *Editor) become(next project.Project) {
	sameInputs := maps.EqualFunc(next.Inputs, e.Draft.Inputs, sheet.Value.Equal)
	if e.Draft = next; !sameInputs {
		e.work()
	}
	kept := e.Draft.Clone()
	kept.Inputs = e.goodInputs(kept.Inputs)
	e.Kept = kept
}

func (e *Editor) work() {
	var result *sheet.Result
	result, e.Faults = e.Draft.Run()
	e.Groups, e.scopes = e.Method().Groups(e.Draft.Inputs), e.Method().Scopes(e.Draft.Inputs)
	// The method asks for the fields of the first way that fits; the student may have chosen another.
	e.Faults = slices.DeleteFunc(e.Faults, func(f *sheet.Fault) bool { return f.Missing && e.inForm(f.IDs[0]) })
	for _, g := range e.Groups {
		e.Faults = append(e.Faults, g.Ways[e.Way(g)].Missing(e.Draft.Inputs)...)
	}
	if e.Fresh() {
		e.Result, e.Worked = result, e.Draft.Inputs
	}
}

func (e *Editor) inForm(id string) bool {
	return slices.Contains(sheet.FieldIDs(e.Groups), id)
}

// goodInputs puts each input at fault back to its kept value.
func (e *Editor) goodInputs(inputs sheet.Inputs) sheet.Inputs {
	for _, g := range e.Groups {
		// A way that is only half filled does not yet replace a whole one.
		was := g.Active(e.Kept.Inputs)
		if now := e.Way(g); was < 0 || was == now || len(g.Ways[was].Missing(e.Kept.Inputs)) > 0 || !e.atFault(g.Ways[now]) {
			continue
		}
		for _, q := range g.Filled(inputs) {
			delete(inputs, q.ID)
		}
		for _, q := range g.Filled(e.Kept.Inputs) {
			inputs[q.ID] = e.Kept.Inputs[q.ID]
		}
	}
	for _, fault := range e.Faults {
		for _, id := range fault.IDs {
			// Pins were moved to suit the refused layout, so they are no better than it is.
			if q := e.Quantity(id); q != nil && q.Shape == sheet.Sequence {
				return e.Kept.Inputs
			}
			if kept, ok := e.Kept.Inputs[id]; ok {
				inputs[id] = kept
			} else {
				delete(inputs, id)
			}
		}
	}
	return inputs
}

func (e *Editor) atFault(way sheet.Way) bool {
	return slices.ContainsFunc(way.Fields, func(q *sheet.Quantity) bool { return e.Fault(q.ID) != nil })
}
