package sheet

import (
	"slices"
	"sync"

	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Shape is the form of a quantity's value, and so of its field.
type Shape uint8

// The shapes.
const (
	Scalar    Shape = iota // a number
	Choice                 // one of Options
	YesNo                  // a flag
	Sequence               // a list of Options
	Grid                   // a list of rows of Columns
	Condition              // a check or an advice
)

// Option is one value of a Choice or a Sequence.
type Option struct {
	ID    string
	Label lang.Text
	// Group heads the options that belong together.
	Group lang.Text
	// Aliases are other names that are read as this option.
	Aliases []string
}

// Opt makes an option.
func Opt(id, uk, en string) Option { return Option{ID: id, Label: lang.T(uk, en)} }

// Options is a fixed list of options.
func Options(options ...Option) func() []Option { return func() []Option { return options } }

// Designations offers the distinct cells of a table's column.
func Designations(t *catalogs.Table, key string) func() []Option {
	return sync.OnceValue(func() []Option {
		var options []Option
		for _, row := range t.Rows() {
			if id := row.Text(key); !slices.ContainsFunc(options, func(o Option) bool { return o.ID == id }) {
				options = append(options, Option{ID: id, Label: lang.Of(row.Cell(key))})
			}
		}
		return options
	})
}

// Preset is a usual value of a list, offered with one tap.
type Preset struct {
	Label lang.Text
	Value Value
}

// Quantity is declared once and used by every line that holds it. Its Name is
// a singular noun phrase in lower case, so that sentences can be built on it.
type Quantity struct {
	ID     string
	Symbol lang.Symbol
	Unit   *unit.Unit
	Name   lang.Text
	Shape  Shape
	// Settable is true of givens and picks: a project's inputs may hold them.
	Settable bool
	Digits   int
	// Seconds shows an angle in degrees, minutes and seconds.
	Seconds bool
	// Spell may give what other formulas show in place of a line's symbol: a formula,
	// and the lines that it reads. An empty source keeps the symbol.
	Spell func(*Line) (source string, args []*Line)

	// Min and Max bound what is accepted at all. A number must be above zero
	// unless declared otherwise.
	Min, Max float64
	Whole    bool
	Allowed  []float64
	Default  Value
	// Optional givens may be left out though they have no Default.
	Optional bool
	// Also is a second unit that the field offers.
	Also *unit.Unit

	Options func() []Option
	// Open choices accept a designation that is not among the Options.
	Open    bool
	Columns []*Quantity
	// Keyed rows are records by column id; other rows are plain lists.
	Keyed    bool
	MaxItems int
	Presets  []Preset

	// Hint stands under the field.
	Hint lang.Text
	// Remark tells where and why the printed guide's method differs. A slip in
	// the figures of one example belongs in that Example.
	Remark lang.Text
	// Remedy says what would mend a failed check.
	Remedy lang.Text
	// Recalled marks a rule that was not found in a source that could be opened.
	Recalled bool
	// Serial quantities are named by the sentence or the equation before them, so a concise note stacks their formulas.
	Serial bool
}

// The widest range of any input. It keeps every formula finite.
const (
	tiny = 1e-9
	huge = 1e12
)

// Terms is the vocabulary of a method, or of a part that methods share.
type Terms struct {
	quantities []*Quantity
}

func (t *Terms) add(id string, shape Shape, uk, en string) *Quantity {
	q := &Quantity{ID: id, Unit: unit.None, Name: lang.T(uk, en), Shape: shape, Settable: shape != Condition, Digits: lang.Digits, Min: tiny, Max: huge}
	t.quantities = append(t.quantities, q)
	return q
}

// Input declares a number that is a given or a pick.
func (t *Terms) Input(id string, symbol lang.Symbol, u *unit.Unit, uk, en string) *Quantity {
	q := t.add(id, Scalar, uk, en)
	q.Symbol, q.Unit = symbol, u
	return q
}

// Result declares a number that only ever follows from a formula.
func (t *Terms) Result(id string, symbol lang.Symbol, u *unit.Unit, uk, en string) *Quantity {
	q := t.Input(id, symbol, u, uk, en)
	q.Settable = false
	return q
}

// Choice declares a given or pick that is one of some options.
func (t *Terms) Choice(id, uk, en string, options func() []Option) *Quantity {
	q := t.add(id, Choice, uk, en)
	q.Options = options
	return q
}

// Flag declares a given or pick that is true or false.
func (t *Terms) Flag(id, uk, en string) *Quantity { return t.add(id, YesNo, uk, en) }

// Sequence declares a list of at most limit options.
func (t *Terms) Sequence(id, uk, en string, limit int, options func() []Option) *Quantity {
	q := t.add(id, Sequence, uk, en)
	q.Options, q.MaxItems = options, limit
	return q
}

// Grid declares a list of at most limit rows. The columns belong to a Terms of their own.
func (t *Terms) Grid(id, uk, en string, limit int, columns ...*Quantity) *Quantity {
	q := t.add(id, Grid, uk, en)
	q.Columns, q.MaxItems = columns, limit
	return q
}

// Condition declares a check or an advice. Its name says what is judged
// ("контактна міцність"), and the remedy is a sentence.
func (t *Terms) Condition(id, uk, en string, remedy lang.Text) *Quantity {
	q := t.add(id, Condition, uk, en)
	q.Remedy = remedy
	return q
}

// Including adds the quantities that other has by now. Call it from init or
// later, when package variables are all set.
func (t *Terms) Including(other *Terms) { t.quantities = append(t.quantities, other.quantities...) }

// All gives the quantities in the order of declaration.
func (t *Terms) All() []*Quantity { return t.quantities }

// Within sets the accepted range.
func (q *Quantity) Within(low, high float64) *Quantity { q.Min, q.Max = low, high; return q }

// UpTo accepts anything above zero up to high.
func (q *Quantity) UpTo(high float64) *Quantity { return q.Within(tiny, high) }

// OrZero lets the value be zero.
func (q *Quantity) OrZero() *Quantity { q.Min = 0; return q }

// Signed lets the value be zero or negative.
func (q *Quantity) Signed() *Quantity { q.Min = -huge; return q }

// Count accepts whole numbers only.
func (q *Quantity) Count() *Quantity { q.Whole = true; return q }

// OneOf accepts only these numbers.
func (q *Quantity) OneOf(allowed ...float64) *Quantity { q.Allowed = allowed; return q }

// Or gives a numeric given its default.
func (q *Quantity) Or(v float64) *Quantity { return q.OrValue(Number(v)) }

// OrValue gives any given its default.
func (q *Quantity) OrValue(v Value) *Quantity { q.Default = v; return q }

// Maybe lets a given be left out.
func (q *Quantity) Maybe() *Quantity { q.Optional = true; return q }

// AlsoIn offers a second unit in the field.
func (q *Quantity) AlsoIn(u *unit.Unit) *Quantity { q.Also = u; return q }

// Precise shows more significant figures, as a pitch diameter needs.
func (q *Quantity) Precise(digits int) *Quantity { q.Digits = digits; return q }

// ToSeconds shows an angle as a drawing gives it: 12°34′41″.
func (q *Quantity) ToSeconds() *Quantity { q.Seconds = true; return q.Precise(6) }

// OpenEnded accepts designations beyond the options.
func (q *Quantity) OpenEnded() *Quantity { q.Open = true; return q }

// ByKey writes a grid's rows as records.
func (q *Quantity) ByKey() *Quantity { q.Keyed = true; return q }

// Offering sets the presets of a list.
func (q *Quantity) Offering(presets ...Preset) *Quantity { q.Presets = presets; return q }

// Hinted sets the hint under the field.
func (q *Quantity) Hinted(uk, en string) *Quantity { q.Hint = lang.T(uk, en); return q }

// UnlikeGuide sets the remark on the printed guide's slip.
func (q *Quantity) UnlikeGuide(uk, en string) *Quantity { q.Remark = lang.T(uk, en); return q }

// FromMemory marks the quantity's rule as recalled.
func (q *Quantity) FromMemory() *Quantity { q.Recalled = true; return q }

// InSeries makes the quantity Serial.
func (q *Quantity) InSeries() *Quantity { q.Serial = true; return q }

// For copies the quantity for one of several like things on a sheet, such as
// the shafts of a drive: the id gains a prefix, the symbol an index and the
// name an ending. Copies are worth keeping, as each one allocates.
func (q *Quantity) For(prefix string, index, ending lang.Text) *Quantity {
	one := *q
	one.ID, one.Symbol, one.Name = prefix+q.ID, q.Symbol.Indexed(index), lang.T("{0} {1}", "{0} {1}").With(q.Name, ending)
	return &one
}

// Required reports whether a given must be supplied.
func (q *Quantity) Required() bool { return !q.Optional && q.Default.Kind == Absent }

// Label is the name followed by the symbol.
func (q *Quantity) Label() lang.Text {
	if q.Symbol == "" {
		return q.Name
	}
	return lang.Join("\u00a0", q.Name, q.Symbol)
}

// Show words a value of this quantity, without its unit.
func (q *Quantity) Show(v Value) lang.Phrase {
	switch v.Kind {
	case NumberKind:
		return shown{v.Num, q.digits(v.Num, typedDigits)}
	case FlagKind:
		if v.On() {
			return lang.T("так", "yes")
		}
		return lang.T("ні", "no")
	case ListKind, RecordKind:
		return q.showList(v)
	}
	if q.Options != nil {
		for _, option := range q.Options() {
			if option.ID == v.Text {
				return option.Label
			}
		}
	}
	return lang.Plain(v.Text)
}

func (q *Quantity) showList(v Value) lang.Phrase {
	var items []lang.Phrase
	for _, item := range v.Items() {
		if item.parts != nil {
			items = append(items, lang.T("({0})", "({0})").With(q.showList(item)))
		} else {
			items = append(items, q.Show(item))
		}
	}
	if q.Shape == Sequence {
		return lang.Join(" → ", items...)
	}
	return lang.Join("; ", items...)
}
