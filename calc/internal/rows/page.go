package rows

import (
	"maps"
	"slices"
	"sync"

	"pryvid/calc/formula"
	"pryvid/calc/sheet"
)

// Page is a method's rows. They are parsed when first used, so a page costs nothing at start-up.
type Page struct {
	terms    *sheet.Terms
	rows     []Row
	resolved func() *slots
}

// NewPage declares rows over a vocabulary. Of two rows for one quantity, the later holds.
func NewPage(terms *sheet.Terms, rows ...Row) *Page {
	p := &Page{terms: terms, rows: rows}
	p.resolved = sync.OnceValue(p.resolve)
	return p
}

// With is a page that has these rows too, in place of its own for the same quantities.
func (p *Page) With(rows ...Row) *Page { return NewPage(p.terms, slices.Concat(p.rows, rows)...) }

// slots gives every name a place, so that a trial finds values by index.
type slots struct {
	all        []slot
	byQuantity *index
	byName     map[string]int
}

// slot is a name. Its quantity is nil if it is only bound on the sheet, and its rule if it has no row.
type slot struct {
	name string
	q    *sheet.Quantity
	rule *rule
}

// rule is a row whose formula reads slots.
type rule struct {
	formula  *formula.Formula
	operands []int
	choices  []*rule
	// vetted is set where an own formula stands for a look-up or is a constant. A search
	// counts on the first being sound, and no other value that it tries would mend the second.
	vetted bool
	Row
}

// nameOf keeps conditions apart, as one may share its id with a quantity.
func nameOf(q *sheet.Quantity) string {
	if q.Shape == sheet.Condition {
		return q.ID + "?"
	}
	return q.ID
}

func (p *Page) resolve() *slots {
	s := &slots{byQuantity: newIndex(len(p.terms.All()) + len(p.rows)), byName: map[string]int{}}
	for _, q := range p.terms.All() {
		s.place(q)
	}
	for _, row := range p.rows {
		if at := s.place(row.q); row.name != "" {
			s.byName[row.name] = at
		}
	}
	for _, row := range p.rows {
		rule := s.compile(row)
		own := &s.all[s.of(row.q)]
		own.q, own.rule = row.q, rule
	}
	return s
}

func (s *slots) place(q *sheet.Quantity) int {
	at := s.named(nameOf(q))
	if *s.byQuantity.entry(q) = (entry{q, at}); s.all[at].q == nil {
		s.all[at].q = q
	}
	return at
}

func (s *slots) named(name string) int {
	at, ok := s.byName[name]
	if !ok {
		at = len(s.all)
		s.all, s.byName[name] = append(s.all, slot{name: name}), at
	}
	return at
}

func (s *slots) compile(row Row) *rule {
	r := &rule{Row: row}
	for _, variant := range row.variants {
		r.choices = append(r.choices, s.compile(variant))
	}
	if row.source != "" {
		f, err := formula.Cached(row.source)
		if err != nil {
			panic(err)
		}
		s.bind(r, f)
	}
	return r
}

func (s *slots) bind(r *rule, f *formula.Formula) {
	r.formula, r.operands = f, make([]int, len(f.Names))
	for i, name := range f.Names {
		r.operands[i] = s.named(name)
	}
}

// of finds a quantity's slot. A copy of a quantity goes by its id.
func (s *slots) of(q *sheet.Quantity) int {
	if e := s.byQuantity.entry(q); e.q != nil {
		return e.at
	}
	at, ok := s.byName[nameOf(q)]
	if !ok {
		panic("rows: the page has no " + q.ID)
	}
	return at
}

// replacing gives the slots with a sheet's own formulas in place of their rows.
func (s *slots) replacing(on *sheet.Sheet) *slots {
	if !on.HasOwnFormulas() {
		return s
	}
	own := &slots{slices.Clone(s.all), s.byQuantity, maps.Clone(s.byName)}
	for at, slot := range s.all {
		if slot.rule == nil {
			continue
		}
		if f := on.OwnFormula(slot.q); f != nil {
			replaced := own.replace(slot.rule, f)
			own.all[at].rule = replaced
		}
	}
	return own
}

// replace keeps a row's role, rounding and range.
func (s *slots) replace(old *rule, f *formula.Formula) *rule {
	r := &rule{Row: old.Row}
	for _, choice := range old.choices {
		r.choices = append(r.choices, s.replace(choice, f))
	}
	if r.choices == nil {
		r.source, r.read, r.vetted = f.Source, nil, old.read != nil || len(f.Names) == 0
		s.bind(r, f)
	}
	return r
}

// chosen steps through variants to the row that applies.
func (r *rule) chosen(v Values) *rule {
	for r.which != nil {
		r = r.choices[r.which(v)]
	}
	return r
}

// vet stops at an own formula's result as the sheet would.
func (r *rule) vet(on *sheet.Sheet, exact float64) {
	if on.VetResult(r.q, exact); r.role != sheet.RolePick {
		return
	}
	if r.round != nil {
		exact = r.round(exact).Value
	}
	on.VetPick(r.q, exact)
}
