package sizing

import (
	"math"

	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
)

// Part is one sheet's share of a model: its page, and the trial that the model's sizes are set into.
type Part struct {
	*rows.Sheet
	model *Model
	page  *rows.Page
	// trial is open while the model is being solved.
	trial    *rows.Trial
	feeds    []feed
	borrowed []Value
	// fedAt is the model's stamp at the last feeding, and version counts the values that have changed.
	fedAt, version int
}

// feed keeps one value of the trial up with the model.
type feed struct {
	from interface{ V() float64 }
	set  func(float64)
	last float64
}

// Value is a size or a row's result, which one part can lend to another.
type Value interface {
	// V is its number as the model now stands.
	V() float64
	// Line is its line, once it is written.
	Line() *sheet.Line
	quantity() *sheet.Quantity
}

// Part opens a page on a sheet.
func (m *Model) Part(page *rows.Page, s *sheet.Sheet) *Part {
	p := &Part{Sheet: page.On(s), model: m, page: page}
	m.parts, m.usual = append(m.parts, p), given.Usual(s)
	return p
}

func (p *Part) follow(from interface{ V() float64 }, set func(float64)) {
	p.feeds = append(p.feeds, feed{from, set, math.NaN()})
}

type constant float64

func (c constant) V() float64 { return float64(c) }

// Hold makes the search take this number in place of a pick's row, unless the pick is pinned.
func (p *Part) Hold(q *sheet.Quantity, v float64) {
	p.follow(constant(v), func(v float64) { p.trial.Set(q, v) })
}

// Release makes the search go by a pick's row even if the pick is pinned.
func (p *Part) Release(q *sheet.Quantity) {
	p.follow(constant(0), func(float64) { p.trial.Release(q) })
}

// Borrow lets the part's rows read other parts' values by their ids.
func (p *Part) Borrow(values ...Value) {
	p.borrowed = append(p.borrowed, values...)
	for _, value := range values {
		p.follow(value, func(v float64) { p.trial.FixName(value.quantity().ID, v) })
	}
}

// BindBorrowed does for the sheet what Borrow does for the search, once the lenders are written.
func (p *Part) BindBorrowed() {
	for _, value := range p.borrowed {
		p.Bind(value.quantity().ID, value.Line())
	}
}

// Result gives a row of the part, to lend.
func (p *Part) Result(q *sheet.Quantity) Value { return result{p, q} }

type result struct {
	part *Part
	q    *sheet.Quantity
}

func (r result) V() float64                { return r.part.current().Of(r.q) }
func (r result) Line() *sheet.Line         { return r.part.Line(r.q) }
func (r result) quantity() *sheet.Quantity { return r.q }

// open starts the trial, with a row for each size that has a formula of its own.
// A pick that is already written stands, as it may have come from another part.
func (p *Part) open() {
	var own []rows.Row
	for _, z := range p.model.sizes {
		if z.part == p && z.byFormula {
			own = append(own, rows.Round(z.Size, p.OwnFormula(z.Size).Source, sheet.Near(z.step)))
		}
	}
	if own == nil {
		p.trial = p.Trial()
	} else {
		p.trial = p.page.With(own...).On(p.Sheet.Sheet).Trial()
	}
	for _, line := range p.Lines {
		if line.Role == sheet.RolePick && line.Q.Shape == sheet.Scalar {
			p.trial.Fix(line.Q, line.Num)
		}
	}
}

func (p *Part) close() {
	p.trial.Close()
	p.trial = nil
}

// current gives the trial with the sizes as they now stand.
func (p *Part) current() *rows.Trial {
	if p.fedAt != p.model.stamp {
		p.feedUpTo(nil)
		p.fedAt = p.model.stamp
	}
	return p.trial
}

// feedUpTo sets the values that come before a size, or all of them for nil.
func (p *Part) feedUpTo(end *Size) {
	for i := range p.feeds {
		f := &p.feeds[i]
		if z, ok := f.from.(*Size); ok && z == end {
			return
		}
		if v := f.from.V(); v != f.last {
			f.last = v
			f.set(v)
			p.version++
		}
	}
}

// Work writes rows in turn and gives the last line. A failed check says what keeps it from being mended.
func (p *Part) Work(quantities ...*sheet.Quantity) (last *sheet.Line) {
	for _, q := range quantities {
		if last = p.Sheet.Work(q); !last.Failed() {
			continue
		}
		for _, rule := range p.model.rules {
			if rule.q == q {
				last.Mend(rule.remedy())
			}
		}
	}
	return last
}
