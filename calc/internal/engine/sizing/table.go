package sizing

import (
	"math"
	"slices"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Table is the sizes of one part, as the guide lays them out.
type Table struct {
	part *Part
	step float64
	rows []*Size
}

// Sizes starts the part's table, whose sizes are multiples of step.
func (p *Part) Sizes(step float64) *Table { return &Table{part: p, step: step} }

// Share adds a size that is low…high of its base.
func (t *Table) Share(term Term, low, high float64, base *Size) *Size {
	z := t.part.add(term, base, low, high, t.step)
	t.rows = append(t.rows, z)
	return z
}

// Plain adds a size or a count whose range is in its own unit.
func (t *Table) Plain(q *sheet.Quantity, low, high, step float64) *Size {
	z := t.part.Ranged(q, low, high, step)
	t.rows = append(t.rows, z)
	return z
}

// proportion is the shortest share that gives the size, within the range if one there does.
func (z *Size) proportion() float64 {
	if z.base == nil || z.free() && !z.moved() {
		return z.start
	}
	if z.byFormula {
		return z.share
	}
	exact := z.V() / z.base.V()
	for _, scale := range [...]float64{100, 1000, 10000} {
		share := math.Round(exact*scale) / scale
		for _, share := range [...]float64{min(max(share, z.low), z.high), share} {
			if z.round(share*z.base.V()) == z.V() {
				return share
			}
		}
	}
	return lang.Round(exact, 3)
}

// Write puts a solved figure that has no table on its sheet, with its reason.
func (z *Size) Write() *sheet.Line {
	if z.byFormula {
		return z.writeFormula().Between(z.low, z.high)
	}
	z.line = z.sheet.Assume(z.Size, z.V())
	z.recommend(z.line, z.low, z.high)
	switch {
	case z.Pinned():
		z.line.Pick.Auto = sheet.Number(z.model.unpinned[z].size)
	case z.moved():
		z.line.Because(failsAtStart.With(z.Size.Unit.Amount(z.start), z.asked.q.Name))
	case z.inherited:
		z.line.Because(lang.T("Значення взято за двигуном-прототипом.", "As in the prototype."))
	}
	return z.line
}

// writeFormula writes a size by its own formula, which must give what the other sizes were fitted to.
func (z *Size) writeFormula() *sheet.Line {
	z.line = z.sheet.Round(z.Size, z.sheet.OwnFormula(z.Size).Source, sheet.Near(z.step))
	if z.line.Num != z.V() {
		z.sheet.Refuse(z.Size, formulaNotFollowed)
	}
	return z.line
}

// Asked names the condition that a switch was turned on for.
func (z *Size) Asked() lang.Text { return z.asked.q.Name }

// write puts a row's picks on the sheet, and gives that of the proportion if it has one.
func (z *Size) write() (ratio *sheet.Line) {
	if z.base == nil {
		z.Write().InTable()
		return nil
	}
	s, base := z.sheet, z.base.V()
	ratio = z.recommend(s.Assume(z.Ratio, z.proportion()), z.low, z.high).InTable()
	switch {
	case z.byFormula:
		z.writeFormula()
	case z.sizePinned || z.round(ratio.Num*base) == z.V():
		z.line = s.Round(z.Size, z.Ratio.ID+"*"+z.base.Size.ID, sheet.Near(z.step))
	default:
		z.line = s.Assume(z.Size, z.V())
	}
	z.recommend(z.line, z.round(z.low*base), z.round(z.high*base)).InTable()
	if auto, pinned := z.model.unpinned[z]; pinned && z.sizePinned {
		z.line.Pick.Auto = sheet.Number(auto.size)
	} else if z.sharePinned {
		ratio.Pick.Auto = sheet.Number(auto.share)
	}
	return ratio
}

// Write puts the solved sizes on the sheet: the table, then what moved and what lies outside its range.
func (t *Table) Write(caption lang.Text) {
	ratios := make([]*sheet.Line, len(t.rows))
	for i, z := range t.rows {
		ratios[i] = z.write()
	}
	compared := slices.ContainsFunc(t.rows, func(z *Size) bool { return z.prototype != nil })
	rule := followRanges
	if compared && t.part.model.usual {
		rule = followOwnSizes
	} else if compared {
		rule = followPrototype
	}
	t.part.Say(rule)
	t.part.Table(caption, func() sheet.Table { return t.layOut(ratios, compared) })
	t.sayMoves()
	t.sayVouched()
	t.warn(true, outsideAsPrototype)
	t.warn(false, outsideRanges)
}

func (t *Table) layOut(ratios []*sheet.Line, compared bool) sheet.Table {
	const none = lang.Plain("—")
	table := sheet.Table{Head: []lang.Phrase{lang.T("Елемент", "Element"), lang.T("Межі", "Range"), lang.T("Відн. розмір", "Share"), lang.T("Розмір, мм", "Size, mm")}}
	if compared {
		table.Head = append(table.Head, lang.T("Аналог", "Proto."))
	}
	for i, z := range t.rows {
		label := lang.Join(" ", lang.Capital(z.Size.Name), z.Size.Symbol)
		if z.base != nil && z.Size.Unit != t.rows[0].Size.Unit {
			label = sheet.WithUnit(label, z.Size)
		}
		span := lang.Join("…", lang.Num(z.low), lang.Num(z.high))
		row := []lang.Phrase{label, span, none, z.line.Cell()}
		if z.base != nil {
			row[1], row[2] = lang.Join("", lang.Plain("("), span, lang.Plain(")"), z.base.Size.Symbol), ratios[i].Cell()
		}
		switch {
		case z.prototype != nil:
			row = append(row, z.prototype)
		case compared:
			row = append(row, none)
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func (t *Table) sayMoves() {
	var told []*sheet.Quantity
	for _, first := range t.rows {
		if !first.moved() || slices.Contains(told, first.asked.q) {
			continue
		}
		var moves []lang.Phrase
		for _, z := range t.rows {
			if z.moved() && z.asked.q == first.asked.q {
				moves = append(moves, lang.T("{0} замість {1}", "{0} instead of {1}").With(z.line, lang.Num(z.at(z.start))))
			}
		}
		told = append(told, first.asked.q)
		t.part.Say(takenFor.With(first.asked.q.Name, lang.Join("; ", moves...)))
	}
}

func (t *Table) warn(inherited bool, sentence lang.Text) {
	var outside []lang.Phrase
	for _, z := range t.rows {
		if (z.inherited && z.free()) == inherited && !z.line.Caution().Empty() {
			outside = append(outside, withRange.With(z.line, z.line.Recommended()))
		}
	}
	if outside != nil {
		t.part.Warn(sentence.With(lang.Join("; ", outside...)))
	}
}
