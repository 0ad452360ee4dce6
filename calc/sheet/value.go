package sheet

import (
	"slices"
	"strings"

	"pryvid/calc/formula"
	"pryvid/catalogs/lang"
)

// Kind is the JSON type of a Value.
type Kind uint8

// The kinds. The zero Value is Absent.
const (
	Absent Kind = iota
	NumberKind
	TextKind
	FlagKind
	ListKind
	RecordKind
	// FormulaKind is an input that replaces a formula. Its Text is "=" and the source.
	FormulaKind
)

// Value is an input as a file or a field gives it, or a quantity's value.
type Value struct {
	Kind Kind
	// Num is a number, or 1 and 0 for a flag.
	Num   float64
	Text  string
	parts *parts
}

type parts struct {
	keys    []string
	items   []Value
	formula *formula.Formula
}

// Inputs are a project's givens and pinned picks, by id.
type Inputs map[string]Value

// Number makes a numeric value.
func Number(v float64) Value { return Value{Kind: NumberKind, Num: v} }

// Text makes a value of a word or of typed text.
func Text(s string) Value { return Value{Kind: TextKind, Text: s} }

// Flag makes a true or false value.
func Flag(on bool) Value {
	if on {
		return Value{Kind: FlagKind, Num: 1}
	}
	return Value{Kind: FlagKind}
}

// List makes a list.
func List(items ...Value) Value { return Value{Kind: ListKind, parts: &parts{items: items}} }

// Words makes a list of words.
func Words(words ...string) Value {
	items := make([]Value, len(words))
	for i, word := range words {
		items[i] = Text(word)
	}
	return List(items...)
}

// Numbers makes a list of numbers.
func Numbers(numbers ...float64) Value {
	items := make([]Value, len(numbers))
	for i, number := range numbers {
		items[i] = Number(number)
	}
	return List(items...)
}

// Record makes a value with named fields.
func Record(keys []string, items []Value) Value {
	return Value{Kind: RecordKind, parts: &parts{keys: keys, items: items}}
}

// IsFormula reports whether an input is written as a formula: "=2*T/d". Only a number or a
// check takes it as one; to a choice it is a word like any other.
func (v Value) IsFormula() bool {
	return v.Kind == FormulaKind || v.Kind == TextKind && strings.HasPrefix(strings.TrimSpace(v.Text), "=")
}

// Formula reads an input that IsFormula. The problem says why there is none.
func (v Value) Formula() (f *formula.Formula, problem lang.Text) {
	if v.Kind == FormulaKind {
		return v.parts.formula, problem
	}
	return formula.Read(strings.TrimPrefix(strings.TrimSpace(v.Text), "="))
}

// On reports whether a flag is true.
func (v Value) On() bool { return v.Num != 0 }

// Items gives the members of a list or record. They must not be changed.
func (v Value) Items() []Value {
	if v.parts == nil {
		return nil
	}
	return v.parts.items
}

// Keys gives the field names of a record, in the order of Items.
func (v Value) Keys() []string {
	if v.parts == nil {
		return nil
	}
	return v.parts.keys
}

// Field gives a record's field, Absent if it has none.
func (v Value) Field(key string) Value {
	if at := slices.Index(v.Keys(), key); at >= 0 {
		return v.parts.items[at]
	}
	return Value{}
}

// Fields copies a record's fields into a map.
func (v Value) Fields() Inputs {
	fields := make(Inputs, len(v.Keys()))
	for i, key := range v.Keys() {
		fields[key] = v.parts.items[i]
	}
	return fields
}

// Equal compares two values in depth.
func (v Value) Equal(other Value) bool {
	return v.Kind == other.Kind && v.Num == other.Num && v.Text == other.Text &&
		slices.Equal(v.Keys(), other.Keys()) && slices.EqualFunc(v.Items(), other.Items(), Value.Equal)
}
