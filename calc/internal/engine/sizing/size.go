// Package sizing is how every part of the diesel gets its sizes. A size is a
// share of another one. It starts from the prototype's share or from mid-range,
// and moves within its range until the rules hold.
//
// A part first plans its sizes and rules on a Model, which is solved on a
// trial of the part's rows, and only then writes them on its sheet.
package sizing

import (
	"math"
	"slices"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Term is the pair of picks that a size has: itself and its proportion.
type Term struct{ Size, Ratio *sheet.Quantity }

// Declare adds a length and its proportion, <id>_ratio, to a vocabulary.
func Declare(t *sheet.Terms, id string, symbol lang.Symbol, uk, en string) Term {
	size := t.Input(id, symbol, unit.MM, uk, en).Within(0.1, 6000)
	index := func(l lang.Lang) string {
		base, sub := symbol.Parts(l)
		return "k_" + base + sub
	}
	ratio := t.Input(id+"_ratio", lang.Symbol(index(lang.UK)+"|"+index(lang.EN)), unit.None, "", "").Within(0.001, 30)
	ratio.Name = lang.T("відносний розмір «{0}»", "proportion of the {0}").With(size.Name)
	return Term{size, ratio}
}

// Size is a figure that the model may move: a size, a count or an allowed value.
type Size struct {
	Term
	state
	model *Model
	part  *Part
	sheet *sheet.Sheet
	line  *sheet.Line

	// base is what the share is of; without one the share is the value itself.
	base            *Size
	low, high, step float64
	// most is how far above its range a check may take the share, and own is the prototype's size to keep to.
	most, own float64
	// prototype is the prototype's figure as the table shows it.
	prototype lang.Phrase
	inherited bool
	// beyond is the range that the prototype has taken the size out of.
	beyond lang.Text

	tie      func(own float64) (float64, bool)
	partners []*Size
	via      *Size
	rebase   func(share float64) float64

	value float64
	tied  bool
	stamp int
}

// state is what a search changes.
type state struct {
	start, share, pin       float64
	sizePinned, sharePinned bool
	// byFormula is true of a size that the project gives a formula of its own.
	byFormula bool
	// asked is the rule that the size moved for, and movedAt orders the moves.
	asked   *Rule
	movedAt int
}

// Fixed makes a size of a line that is already on a sheet.
func (m *Model) Fixed(line *sheet.Line) *Size {
	return &Size{Term: Term{Size: line.Q}, state: state{pin: line.Num, sizePinned: true}, model: m, sheet: line.Sheet, line: line}
}

// Ranged adds a pick that has a range of its own, and starts in the middle of it.
func (p *Part) Ranged(q *sheet.Quantity, low, high, step float64) *Size {
	z := p.add(Term{Size: q}, nil, low, high, step)
	return z.From(z.round((low + high) / 2))
}

// Switch adds a flag that is off, 0, until a rule turns it on. It writes no line.
func (p *Part) Switch(flag *sheet.Quantity) *Size {
	return p.addSwitch(!p.Has(flag), func(v float64) { p.trial.Set(flag, v) })
}

// Resort is Switch for a choice, which has its usual option until a rule needs the other.
func (p *Part) Resort(choice *sheet.Quantity, usual, other string, free bool) *Size {
	options := [...]string{usual, other}
	return p.addSwitch(free, func(v float64) { p.trial.SetWord(choice, options[int(v)]) })
}

func (p *Part) addSwitch(free bool, set func(float64)) *Size {
	z := &Size{model: p.model, high: 1, step: 1, state: state{sizePinned: !free}}
	p.model.sizes = append(p.model.sizes, z)
	p.follow(z, set)
	return z
}

func (p *Part) add(term Term, base *Size, low, high, step float64) *Size {
	m, s := p.model, p.Sheet.Sheet
	z := &Size{Term: term, model: m, part: p, sheet: s, base: base, low: low, high: high, step: step}
	z.byFormula = s.OwnFormula(term.Size) != nil
	p.follow(z, func(v float64) { p.trial.Fix(z.Size, v) })
	if pin, ok := s.Input(term.Size); ok {
		z.pin, z.sizePinned = pin.Num, true
	}
	if base != nil {
		if pin, ok := s.Input(term.Ratio); ok {
			z.share, z.sharePinned = pin.Num, true
		}
	}
	m.sizes = append(m.sizes, z)
	return z.From((low + high) / 2)
}

// From sets the share that the size starts from.
func (z *Size) From(share float64) *Size {
	if z.start = lang.Round(share, 3); !z.sharePinned {
		z.share = z.start
	}
	z.model.stamp++
	return z
}

// Like starts from the prototype's share. NaN means that there is no prototype.
func (z *Size) Like(share float64) *Size {
	if math.IsNaN(share) {
		return z
	}
	z.From(share)
	z.prototype, z.inherited = lang.Num(z.start), true
	return z
}

// Beside shows a figure of the prototype that is not the size's own share, such as "0.13D".
func (z *Size) Beside(figure float64, of lang.Phrase) *Size {
	if !math.IsNaN(figure) {
		z.prototype = lang.Join("", lang.Num(figure), of)
	}
	return z
}

// Tie makes an unpinned size follow its partners whenever follow says so. Own is what it would be by itself.
func (z *Size) Tie(follow func(own float64) (float64, bool), partners ...*Size) *Size {
	z.tie, z.partners = follow, partners
	return z
}

// Via names the size that moves in place of a tied one.
func (z *Size) Via(leader *Size) { z.via = leader }

// Rebase gives another way to the base, for a size that its base follows from.
func (z *Size) Rebase(base func(share float64) float64) { z.rebase = base }

// Pinned reports whether the student has set the size or its proportion.
func (z *Size) Pinned() bool { return z.sizePinned || z.sharePinned || z.byFormula }

// Line is the size's line, once it is written.
func (z *Size) Line() *sheet.Line { return z.line }

func (z *Size) quantity() *sheet.Quantity { return z.Size }

// V is the size as the model now stands.
func (z *Size) V() float64 {
	if z.sizePinned {
		return z.pin
	}
	if z.stamp != z.model.stamp {
		switch z.tied = false; {
		case z.byFormula:
			z.workFormula()
		case z.tie != nil && !z.sharePinned:
			z.follow()
		default:
			z.value = z.at(z.share)
		}
		z.stamp = z.model.stamp
	}
	return z.value
}

// workFormula falls back on the share where the formula gives no size, which the sheet then refuses.
func (z *Size) workFormula() {
	// The stamp comes first, as a tied size before this one may ask for it.
	z.stamp = z.model.stamp
	z.value = z.at(z.share)
	if t := z.part.trial; t != nil {
		if z.part.feedUpTo(z); z.base != nil {
			t.Fix(z.Ratio, z.share)
		}
		if v := t.Auto(z.Size).Value; v > 0 && !math.IsInf(v, 0) {
			z.value = v
		}
	}
}

func (z *Size) follow() {
	z.value = z.at(z.share)
	if v, tied := z.tie(z.value); tied {
		z.value, z.tied = v, true
	}
}

// at is the size that a share gives.
func (z *Size) at(share float64) float64 {
	switch {
	case z.base == nil:
		return z.round(share)
	case z.rebase != nil:
		return max(z.round(share*z.rebase(share)), z.step)
	}
	return max(z.round(share*z.base.V()), z.step)
}

func (z *Size) round(v float64) float64 {
	return math.Round(math.Round(v/z.step+1e-9)*z.step*1e9) / 1e9
}

func (z *Size) scale() float64 {
	if z.base == nil {
		return 1
	}
	return z.base.V()
}

// free reports whether the model may move the size itself.
func (z *Size) free() bool {
	z.V()
	return !z.Pinned() && !z.tied
}

func (z *Size) moved() bool { return z.free() && z.V() != z.at(z.start) }

// Spans implements lang.Phrase: "d = 190 mm".
func (z *Size) Spans(l lang.Lang) []lang.Span {
	return lang.Join("\u00a0=\u00a0", z.Size.Symbol, z.Size.Unit.Amount(z.V())).Spans(l)
}

// inputs lists the ids of the inputs that set the sizes, the nearest first.
func inputs(sizes ...*Size) []string {
	var ids []string
	name := func(id string) {
		if !slices.Contains(ids, id) {
			ids = append(ids, id)
		}
	}
	queue := slices.Clone(sizes)
	for i := 0; i < len(queue); i++ {
		z := queue[i]
		if z.step == 0 {
			for _, line := range z.line.Inputs() {
				name(line.ID())
			}
			continue
		}
		if z.sizePinned || z.byFormula {
			name(z.sheet.Prefix + z.Size.ID)
		}
		if z.sharePinned {
			name(z.sheet.Prefix + z.Ratio.ID)
		}
		for _, next := range z.sources() {
			if !slices.Contains(queue, next) {
				queue = append(queue, next)
			}
		}
	}
	return ids
}

func (z *Size) sources() []*Size {
	switch z.V(); {
	case z.sizePinned:
		return nil
	case z.tied:
		return z.partners
	case z.base != nil:
		return []*Size{z.base}
	}
	return nil
}

// Refuse stops the method, naming the inputs behind the sizes.
func Refuse(cause lang.Text, sizes ...*Size) {
	(&sheet.Fault{IDs: inputs(sizes...), Cause: cause}).Stop()
}

// Named is the size with its name, for a fault that speaks of several parts.
func (z *Size) Named() lang.Text { return lang.Join(" ", z.Size.Name, z) }
