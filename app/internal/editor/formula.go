package editor

import (
	"maps"
	"slices"
	"strings"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Formula is an own formula being written. The project has it only once it is applied.
type Formula struct {
	ID string
	// Text is the formula as typed, without its "=".
	Text string
	// Usual is the step as the method works it, or nil if the project cannot be worked that far.
	Usual *sheet.Line
	// Preview is the step by Text, in the Result that it leads to. Problem says why there is none.
	Preview *sheet.Line
	Result  *sheet.Result
	Problem lang.Text

	editor *Editor
	check  bool
	start  string
}

// OpenFormula starts from the present formula of a step or, if check is set, of the check with that id.
func (e *Editor) OpenFormula(id string, check bool, l lang.Lang) *Formula {
	f := &Formula{ID: id, editor: e, check: check}
	inputs := maps.Clone(e.Draft.Inputs)
	delete(inputs, id)
	usual, _ := e.Method().Run(inputs)
	if f.Usual = f.step(usual); f.Usual == nil {
		f.Usual = f.step(e.Result)
	} else if f.Usual.Formula != nil {
		f.start = f.Usual.Formula.Typed(l)
	}
	text, present := f.start, f.step(e.Result)
	switch {
	case f.Stands():
		text = e.Draft.Inputs[id].Text
	case present != nil && present.Formula == nil:
		text = lang.Typed(lang.Round(present.Num, present.Q.Digits+2), l)
	}
	f.Type(text)
	return f
}

func (f *Formula) step(r *sheet.Result) *sheet.Line {
	if r == nil {
		return nil
	}
	return append(r.Where(func(l *sheet.Line) bool { return l.Replaceable() && l.Judges() == f.check && l.ID() == f.ID }), nil)[0]
}

// Stands reports whether the project has an own formula for this step already.
func (f *Formula) Stands() bool {
	input := f.editor.Draft.Inputs[f.ID]
	return input.IsFormula() && Compares(input) == f.check
}

// Displaces reports whether the project has another input under the id, such as a pin.
func (f *Formula) Displaces() bool {
	_, taken := f.editor.Draft.Inputs[f.ID]
	return taken && !f.Stands()
}

// Compares reports whether an own formula is a check's.
func Compares(input sheet.Value) bool {
	f, _ := input.Formula()
	return f != nil && f.IsCondition()
}

// Type takes the text, and works the project with it.
func (f *Formula) Type(text string) {
	f.Text = text
	if (sheet.Value{Kind: sheet.TextKind, Text: text}).IsFormula() {
		f.Text = strings.TrimSpace(text)[1:]
	}
	inputs := maps.Clone(f.editor.Draft.Inputs)
	inputs[f.ID] = f.input()
	var faults sheet.Faults
	f.Result, faults = f.editor.Method().Run(inputs)
	f.Preview, f.Problem = f.step(f.Result), lang.Text{}
	switch at := slices.IndexFunc(faults, func(fault *sheet.Fault) bool { return slices.Contains(fault.IDs, f.ID) }); {
	case at >= 0:
		f.Problem = lang.Capital(faults[at].Cause)
	case len(faults) > 0:
		f.Problem = faults[0].Message()
	case f.Preview == nil || !f.Preview.Own():
		f.Preview, f.Problem = nil, sheet.UnusedNotice
	}
}

func (f *Formula) input() sheet.Value { return sheet.Text("=" + strings.TrimSpace(f.Text)) }

// Value is the input to set. It is Absent for the method's formula, which needs none.
func (f *Formula) Value() sheet.Value {
	if strings.Join(strings.Fields(f.Text), "") == strings.Join(strings.Fields(f.start), "") {
		if f.Displaces() {
			return f.editor.Draft.Inputs[f.ID]
		}
		return sheet.Value{}
	}
	return f.input()
}

// Symbols lists the numbers that the formula can read: those of the method's formula, then the rest from the nearest back.
func (f *Formula) Symbols() []sheet.Named {
	if f.Usual == nil {
		return nil
	}
	var used, rest []sheet.Named
	for _, named := range f.Usual.Readable() {
		switch {
		case named.Line.Kind != sheet.NumberKind:
		case slices.Contains(f.Usual.Args, named.Line):
			used = append(used, named)
		default:
			rest = append(rest, named)
		}
	}
	slices.Reverse(rest)
	return append(used, rest...)
}
