package rows

import (
	"math"
	"slices"
	"sync"

	"pryvid/calc/formula"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// Trial works a page's rows in numbers alone, and allocates nothing.
//
// A quantity has the first of these that it can: its pin; a value that was Set; a given on the
// sheet; its row's result; a line on the sheet. With none it is NaN, for which no condition holds.
// A row is worked when it is asked for, and again only if a value behind it has been Set since.
type Trial struct {
	sheet *sheet.Sheet
	slots *slots
	cells []cell
	// varying lists the known cells that follow from a Set value.
	varying []int
	// read gathers the marks of what the row in hand reads.
	read uint64
	// marked counts the marks given out. Past 64 they are shared, which only makes for more work.
	marked uint
	// stack holds the operands of the rows in hand.
	stack []formula.Operand
}

type cell struct {
	formula.Operand
	// mark stands for the cell once it has been Set, and follows holds the marks behind its value.
	mark, follows uint64
	source        source
	known         bool
	// released sets the pin aside, and busy finds a formula that reads itself.
	released, busy bool
}

// source is where a cell's value comes from.
type source uint8

const (
	unasked source = iota
	fromPin
	fromSheet
	fromRow
	fromSet
)

var trials = sync.Pool{New: func() any { return new(Trial) }}

// Trial starts a trial from the sheet as it stands. Lines that it reads must not change while it is open.
func (s *Sheet) Trial() *Trial {
	t := trials.Get().(*Trial)
	cells := slices.Grow(t.cells[:0], len(s.slots.all))[:len(s.slots.all)]
	clear(cells)
	*t = Trial{sheet: s.Sheet, slots: s.slots, cells: cells, varying: t.varying[:0], stack: t.stack[:0]}
	return t
}

// Close hands the trial's memory on to the next. It must not be used afterwards.
func (t *Trial) Close() {
	t.sheet = nil
	trials.Put(t)
}

// Set tries a value, and gives the one in use: a pin wins over it.
func (t *Trial) Set(q *sheet.Quantity, v float64) float64 {
	return t.try(t.slots.of(q), formula.Operand{Num: v}).Num
}

// SetWord is Set for a choice.
func (t *Trial) SetWord(q *sheet.Quantity, word string) string {
	return t.try(t.slots.of(q), formula.Operand{Word: word}).Word
}

// Fix is Set for a value that comes from elsewhere, and so heeds no pin of this sheet.
func (t *Trial) Fix(q *sheet.Quantity, v float64) { t.put(t.slots.of(q), formula.Operand{Num: v}) }

// FixName is Fix for a name that the sheet would Bind. It does nothing if no row reads the name.
func (t *Trial) FixName(name string, v float64) {
	if at, ok := t.slots.byName[name]; ok {
		t.put(at, formula.Operand{Num: v})
	}
}

// Unset gives a quantity back to its row.
func (t *Trial) Unset(q *sheet.Quantity) {
	if c := &t.cells[t.slots.of(q)]; c.source == fromSet {
		c.source, c.known = unasked, false
		t.forget(c.mark)
	}
}

// Release sets a pin aside, to find what the product would take without it.
func (t *Trial) Release(q *sheet.Quantity) {
	c := &t.cells[t.slots.of(q)]
	if c.released = true; c.source == fromPin {
		c.source, c.known = unasked, false
		t.forgetAll()
	}
}

// Pinned reports whether the project sets q, and the pin is not released.
func (t *Trial) Pinned(q *sheet.Quantity) bool { return t.locate(t.slots.of(q)).source == fromPin }

// Of gives a quantity's number.
func (t *Trial) Of(q *sheet.Quantity) float64 { return t.value(t.slots.of(q)).Num }

// Word gives the option that a choice has.
func (t *Trial) Word(q *sheet.Quantity) string { return t.value(t.slots.of(q)).Word }

// Holds judges a check or an advice as the sheet would.
func (t *Trial) Holds(q *sheet.Quantity) bool { return t.Of(q) > 0 }

// Sides gives the comparison of a condition that is nearest to failing, as load ≤ limit.
func (t *Trial) Sides(q *sheet.Quantity) (load, limit float64) {
	r, base := t.ruleOf(q), len(t.stack)
	load, limit = r.formula.Sides(t.gather(r))
	t.stack = t.stack[:base]
	return load, limit
}

// Exact is what a row gives before it is rounded, whatever is pinned or Set for it.
func (t *Trial) Exact(q *sheet.Quantity) float64 { return t.exact(t.ruleOf(q)).Value }

// Auto is what a row gives, with its place in a table, whatever is pinned or Set for it.
func (t *Trial) Auto(q *sheet.Quantity) catalogs.Reading { return t.work(t.ruleOf(q)) }

func (t *Trial) ruleOf(q *sheet.Quantity) *rule { return t.slots.all[t.slots.of(q)].rule.chosen(t) }

func (t *Trial) try(at int, v formula.Operand) formula.Operand {
	c := t.locate(at)
	if c.source != fromPin {
		t.put(at, v)
	}
	return c.Operand
}

func (t *Trial) put(at int, v formula.Operand) {
	t.sheet.Spend()
	c := &t.cells[at]
	if c.source == fromSet && c.Operand == v {
		return
	}
	if c.mark != 0 {
		t.forget(c.mark)
	} else if c.mark, t.marked = 1<<(t.marked%64), t.marked+1; c.known {
		// What has read the cell so far does not carry its mark.
		t.forgetAll()
	}
	c.Operand, c.source, c.known, c.follows = v, fromSet, true, 0
}

func (t *Trial) forget(mark uint64) {
	kept := t.varying[:0]
	for _, at := range t.varying {
		switch c := &t.cells[at]; {
		case c.source != fromRow:
		case c.follows&mark != 0:
			c.known = false
		default:
			kept = append(kept, at)
		}
	}
	t.varying = kept
}

func (t *Trial) forgetAll() {
	for i := range t.cells {
		if c := &t.cells[i]; c.source == fromRow {
			c.known = false
		}
	}
	t.varying = t.varying[:0]
}

// locate settles where a cell's value comes from.
func (t *Trial) locate(at int) *cell {
	c, slot := &t.cells[at], &t.slots.all[at]
	if c.source != unasked {
		return c
	}
	var pin sheet.Value
	if slot.q != nil && slot.q.Settable && !c.released {
		pin, _ = t.sheet.Input(slot.q)
	}
	switch {
	case slot.rule == nil && pin.Kind == sheet.Absent, t.given(slot):
		c.source = fromSheet
	case pin.Kind == sheet.Absent:
		c.source = fromRow
	default:
		c.Operand, c.source, c.known, c.follows = formula.Operand{Num: pin.Num, Word: pin.Text}, fromPin, true, 0
	}
	return c
}

// given is true of what the sheet has from the assignment or from another sheet.
func (t *Trial) given(slot *slot) bool {
	line := t.sheet.Find(slot.name)
	return line != nil && (line.Role == sheet.RoleGiven || line.Sheet != t.sheet)
}

func (t *Trial) value(at int) formula.Operand {
	c := &t.cells[at]
	if !c.known {
		t.find(at)
	}
	t.read |= c.follows | c.mark
	return c.Operand
}

func (t *Trial) find(at int) {
	c, slot := t.locate(at), &t.slots.all[at]
	switch {
	case c.source == fromPin:
	case c.source == fromSheet:
		c.Operand, c.known, c.follows = formula.Operand{Num: math.NaN()}, true, 0
		if line := t.sheet.Find(slot.name); line != nil {
			c.Operand = formula.Operand{Num: line.Num, Word: line.Text}
		}
	case c.busy:
		c.Operand = formula.Operand{Num: math.NaN()}
	default:
		outer := t.read
		t.read, c.busy = 0, true
		if r := slot.rule.chosen(t); r.read == nil && r.round == nil && !r.vetted {
			c.Operand = formula.Operand{Num: t.eval(r)}
		} else {
			c.Operand = formula.Operand{Num: t.work(r).Value}
		}
		c.follows, c.known, c.busy, t.read = t.read, true, false, outer
		if c.follows != 0 {
			t.varying = append(t.varying, at)
		}
	}
}

func (t *Trial) work(r *rule) catalogs.Reading {
	exact := t.exact(r)
	if r.vetted {
		r.vet(t.sheet, exact.Value)
	}
	if r.round == nil || math.IsNaN(exact.Value) {
		return exact
	}
	return r.round(exact.Value)
}

func (t *Trial) exact(r *rule) catalogs.Reading {
	if r.read != nil {
		return r.read(t)
	}
	return catalogs.Reading{Value: t.eval(r)}
}

func (t *Trial) eval(r *rule) float64 {
	base := len(t.stack)
	v := r.formula.Eval(t.gather(r)) + 0
	t.stack = t.stack[:base]
	return v
}

// gather pushes a rule's operands. The caller pops them.
func (t *Trial) gather(r *rule) []formula.Operand {
	base := len(t.stack)
	for _, at := range r.operands {
		v := t.value(at)
		t.stack = append(t.stack, v)
	}
	return t.stack[base:]
}
