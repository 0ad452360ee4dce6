package toothstrength

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Candidates yields the steels to try, each just after need has put it in the trials and given the
// gear's size. Those that need more than the largest come last, the smallest gear first.
// If the first steels are among them, the choice is told so.
func (k *Stock) Candidates(choice *Choice, largest float64, need func(Steels) float64) iter.Seq[Steels] {
	return func(yield func(Steels) bool) {
		type sized struct {
			steels Steels
			size   float64
		}
		var bulky []sized
		for i, steels := range k.Tried {
			if size := need(steels); size > largest {
				if bulky = append(bulky, sized{steels, size}); i == 0 {
					choice.Bulky = size
				}
			} else if !yield(steels) {
				return
			}
		}
		slices.SortStableFunc(bulky, func(a, b sized) int { return cmp.Compare(a.size, b.size) })
		for _, next := range bulky {
			if need(next.steels); !yield(next.steels) {
				return
			}
		}
	}
}

// Try puts steels in a trial of the sheet, as far as its pins allow.
func (o Own) Try(s *rows.Sheet, t *rows.Trial, stock *Stock, steels Steels) {
	Put(t, o.suit(s.Sheet, stock, steels))
}

// Put gives a trial these steels, unless its own are pinned.
func Put(t *rows.Trial, steels Steels) {
	for i, id := range steels {
		t.SetWord(members[i].steel, id)
	}
}

// SteelsOf gives a trial's steels.
func SteelsOf(t *rows.Trial) Steels { return Steels{t.Word(Steel1), t.Word(Steel2)} }

// Choice says why a trial has its steels.
type Choice struct {
	// Asked is the check that the first steels fail, or nil.
	Asked *sheet.Quantity
	// Bulky is the size that the first steels need, if that is too large.
	Bulky float64
	// Softened says that harder steels would be underloaded.
	Softened bool
	// Like is a sheet whose steels are followed, or nil.
	Like *sheet.Sheet
}

// reason says why a member has its steel.
func (c Choice) reason(s *rows.Sheet, stock *Stock, steels Steels, member int) lang.Text {
	switch first := stock.Tried[0]; {
	case steels == first && !s.HasAny(Steel1, Steel2):
		return stock.merits[member]
	case steels[member] == first[member]:
	case member == 1 && (c.Softened || c.Bulky > 0) && !s.Has(Steel1) && hardness(steels[1]) < hardness(steels[0]):
		return stock.merits[member]
	case c.Softened:
		return softerSuffices
	case c.Bulky > 0 && catalogs.FindGearSteel(steels[member]).Hardened:
		return tooBulky.With(unit.MM.Amount(math.Round(c.Bulky)))
	case c.Asked != nil:
		return stock.firstFails.With(c.Asked.Name)
	}
	return lang.Text{}
}

// Materials writes the steels of a trial, and the allowed stresses.
func (o Own) Materials(s *rows.Sheet, t *rows.Trial, stock *Stock, choice Choice) {
	s.Heading(lang.T("Матеріали та допустимі напруження", "Materials and allowed stresses"))
	by := o.course(s)
	for i, m := range members {
		var line *sheet.Line
		if steels := SteelsOf(t); choice.Like != nil {
			line = s.Adopt(m.steel, choice.Like.Line(m.steel))
		} else {
			line = s.Choose(m.steel, steels[i]).Because(choice.reason(s, stock, steels, i))
		}
		steel := m.steelOf(s)
		line.In(steel.Row, "steel")
		if steel.Hardened {
			s.Work(m.rockwell).Between(steel.Low, steel.High)
			s.Work(m.brinell)
		} else {
			s.Work(m.brinell).Between(steel.Low, steel.High)
		}
		if by.limits {
			s.Work(m.contactEndurance, m.bendingEndurance, m.baseCycles)
		} else {
			s.Work(m.baseContact, m.baseBending, m.baseCycles)
		}
	}
	if !t.Holds(harderAdvice) {
		s.Work(harderAdvice)
	}
	if by.limits {
		s.Work(ContactSafety)
	}
	for _, m := range members {
		if s.Work(m.contactLife); !by.limits {
			s.Work(m.bendingLife)
		}
		s.Work(m.contact)
	}
	o.AllowBending(s)
	s.Work(by.pairing...)
	s.Work(o.Contact)
}

// BaseBending writes what a member's allowed bending stress follows from, for a gear that is not sized by contact.
func (o Own) BaseBending(s *rows.Sheet, member int) {
	if m := members[member]; o.course(s).limits {
		s.Work(m.bendingEndurance)
	} else {
		s.Work(m.baseBending, m.bendingLife)
	}
}

// AllowBending writes the allowed bending stresses.
func (o Own) AllowBending(s *rows.Sheet) {
	by := o.course(s)
	if by.limits {
		s.Work(bendingSafety)
	}
	if o.BendsBothWays || by.alwaysReversal || stage.Reverses(s) {
		s.Work(Reversal)
	}
	s.Work(o.Bending1, o.Bending2)
}

// suit bends a pair of steels to the pins. A steel whose figures are pinned
// does not change, and the mate of a pinned steel keeps the pinion the harder.
func (o Own) suit(s *sheet.Sheet, stock *Stock, steels Steels) Steels {
	allowed := [2]*sheet.Quantity{o.Bending1, o.Bending2}
	var held [2]bool
	for i, m := range members {
		if pin, ok := s.Input(m.steel); ok {
			steels[i], held[i] = pin.Text, true
		} else if slices.ContainsFunc([]*sheet.Quantity{m.rockwell, m.brinell, m.baseContact, m.baseBending, allowed[i], o.Contact}, s.Has) {
			steels[i], held[i] = stock.held(s, i), true
		}
	}
	if hardness(steels[0]) > hardness(steels[1]) || held[0] == held[1] {
		return steels
	}
	if held[1] {
		least := hardness(steels[1])
		if !catalogs.FindGearSteel(steels[1]).Hardened {
			least += stock.lead
		}
		steels[0] = stock.mates[slices.IndexFunc(stock.mates, func(id string) bool { return hardness(id) >= least })]
		return steels
	}
	// Hardened teeth may be equally hard; soft ones run in better against a harder pinion.
	pinion := catalogs.FindGearSteel(steels[0])
	for i, id := range stock.mates {
		if i == 0 || hardness(id) < pinion.Brinell || pinion.Hardened && hardness(id) == pinion.Brinell {
			steels[1] = id
		}
	}
	return steels
}

func hardness(id string) float64 { return catalogs.FindGearSteel(id).Brinell }

// held gives the steel of a member whose figures are pinned.
func (k *Stock) held(s *sheet.Sheet, member int) string {
	m := members[member]
	if !k.fitsHardness || !s.HasAny(m.rockwell, m.brinell) {
		return k.Tried[0][member]
	}
	pinned := s.PinOr(m.brinell, 0)
	if s.Has(m.rockwell) {
		pinned = catalogs.BrinellOf(s.PinOr(m.rockwell, 0)).Value
	}
	away := func(id string) float64 {
		if s.Has(m.rockwell) && !catalogs.FindGearSteel(id).Hardened {
			return math.Inf(1)
		}
		return math.Abs(hardness(id) - pinned)
	}
	return slices.MinFunc(k.mates, func(a, b string) int { return cmp.Compare(away(a), away(b)) })
}
