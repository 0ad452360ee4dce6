package sheet

import (
	"slices"

	"pryvid/catalogs/lang"
)

// Group is a part of the form of givens. It may be filled in more than one way.
type Group struct {
	Title lang.Text
	Ways  []Way
	// Folded groups hold only what has a default, and start closed.
	Folded bool
}

// Way is one set of fields that fills a group.
type Way struct {
	Title  lang.Text
	Fields []*Quantity
}

// Fields is a group with one way.
func Fields(title lang.Text, fields ...*Quantity) Group {
	return Group{Title: title, Ways: []Way{{Fields: fields}}}
}

// Form is a form that does not depend on its inputs.
func Form(groups ...Group) func(Inputs) []Group { return func(Inputs) []Group { return groups } }

// Filled lists the group's fields that the inputs hold. A formula fills none: it is for the step
// that finds the same quantity when the group is filled in another way.
func (g Group) Filled(in Inputs) []*Quantity {
	var filled []*Quantity
	for _, way := range g.Ways {
		for _, q := range way.Fields {
			if v, ok := in[q.ID]; ok && (q.Shape != Scalar || !v.IsFormula()) && !slices.Contains(filled, q) {
				filled = append(filled, q)
			}
		}
	}
	return filled
}

// Fits reports whether the way has a field for each of these quantities.
func (w Way) Fits(filled []*Quantity) bool {
	return !slices.ContainsFunc(filled, func(q *Quantity) bool { return !slices.Contains(w.Fields, q) })
}

// Missing gives a fault for each required field that the inputs lack.
func (w Way) Missing(in Inputs) Faults {
	var faults Faults
	for _, q := range w.Fields {
		if v, ok := in[q.ID]; !ok && q.Required() {
			faults = append(faults, missing(q.ID, q))
		} else if q.Shape == Scalar && v.IsFormula() && q.Required() {
			faults = append(faults, &Fault{IDs: []string{q.ID}, Subject: q.Label(), Cause: q.takesNoFormula()})
		}
	}
	return faults
}

// complete is true when nothing is Missing, and words no faults.
func (w Way) complete(in Inputs) bool {
	return !slices.ContainsFunc(w.Fields, func(q *Quantity) bool {
		v, ok := in[q.ID]
		return q.Required() && (!ok || q.Shape == Scalar && v.IsFormula())
	})
}

// Active gives the way that the inputs take: of those that fit, the first that
// is complete, else the first. It is -1 when they mix two ways.
func (g Group) Active(in Inputs) int {
	filled, active := g.Filled(in), -1
	for i, way := range g.Ways {
		if !way.Fits(filled) {
			continue
		}
		if way.complete(in) {
			return i
		}
		if active < 0 {
			active = i
		}
	}
	return active
}

func (g Group) faults(in Inputs) Faults {
	if active := g.Active(in); active >= 0 {
		return g.Ways[active].Missing(in)
	}
	fault := &Fault{Subject: g.Title}
	for _, q := range g.Filled(in) {
		fault.IDs = append(fault.IDs, q.ID)
	}
	var ways []lang.Phrase
	for _, way := range g.Ways {
		var ids []lang.Phrase
		for _, q := range way.Fields {
			ids = append(ids, lang.Plain(q.ID))
		}
		ways = append(ways, lang.Join(", ", ids...))
	}
	fault.Cause = lang.T("задано двома способами одразу; залиште один із наборів: {0}", "given in two ways at once; keep one of the sets: {0}").With(lang.Join(" | ", ways...))
	return Faults{fault}
}
