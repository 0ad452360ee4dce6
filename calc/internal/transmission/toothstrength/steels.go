package toothstrength

import (
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Steels names the pinion's steel and the wheel's.
type Steels [2]string

const (
	normalised = "45/normalised"
	mild       = "40ХН/improved-235"
	improved   = "40ХН/improved-269"
	induction  = "40ХН/induction"
	carburised = "20ХН2М/carburised"
)

var (
	// Stronger starts with the usual steels, and goes on to harder ones.
	Stronger = []Steels{{induction, improved}, {induction, induction}, {carburised, carburised}}
	// AllSteels also has those that allow larger blanks, in the order to try them.
	AllSteels = []Steels{Stronger[0], {induction, mild}, Stronger[1], Stronger[2], {mild, normalised}, {normalised, normalised}}

	byHardness = []string{normalised, mild, improved, induction, carburised}
)

// Try puts steels in a trial of the sheet, as far as its pins allow.
func (o Own) Try(s *rows.Sheet, t *rows.Trial, steels Steels) {
	for i, id := range o.suit(s.Sheet, steels) {
		t.SetWord(members[i].steel, id)
	}
}

// Follow gives a trial the steels of another, unless its own are pinned.
func Follow(t, like *rows.Trial) {
	for _, m := range members {
		t.SetWord(m.steel, like.Word(m.steel))
	}
}

// Choice says why a trial has its steels.
type Choice struct {
	// Asked is the check that the usual steels fail, or nil.
	Asked *sheet.Quantity
	// Like is a sheet whose steels are followed, or nil.
	Like *sheet.Sheet
}

// Materials writes the steels of a trial, and the allowed stresses.
func (o Own) Materials(s *rows.Sheet, t *rows.Trial, choice Choice) {
	s.Heading(lang.T("Матеріали та допустимі напруження", "Materials and allowed stresses"))
	for i, m := range members {
		var line *sheet.Line
		if id := t.Word(m.steel); choice.Like != nil {
			line = s.Adopt(m.steel, choice.Like.Line(m.steel))
		} else if line = s.Choose(m.steel, id); choice.Asked != nil && id != Stronger[0][i] {
			line.Because(usualSteelsFail.With(choice.Asked.Name))
		}
		steel := m.steelOf(s)
		line.In(steel.Row, "steel")
		if steel.Hardened {
			s.Work(m.rockwell).Between(steel.Low, steel.High)
			s.Work(m.brinell)
		} else {
			s.Work(m.brinell).Between(steel.Low, steel.High)
		}
		s.Work(m.baseContact, m.baseBending, m.baseCycles)
	}
	if !t.Holds(harderAdvice) {
		s.Work(harderAdvice)
	}
	for _, m := range members {
		s.Work(m.contactLife, m.bendingLife, m.contact)
	}
	s.Work(o.Bending1, o.Bending2, o.Contact)
}

// suit bends a pair of steels to the pins. A steel whose figures are pinned
// stays the usual one, and the mate of a pinned steel keeps the pinion the harder.
func (o Own) suit(s *sheet.Sheet, steels Steels) Steels {
	allowed := [2]*sheet.Quantity{o.Bending1, o.Bending2}
	var held [2]bool
	for i, m := range members {
		if pin, ok := s.Input(m.steel); ok {
			steels[i], held[i] = pin.Text, true
		} else if slices.ContainsFunc([]*sheet.Quantity{m.rockwell, m.brinell, m.baseContact, m.baseBending, allowed[i], o.Contact}, s.Has) {
			steels[i], held[i] = Stronger[0][i], true
		}
	}
	hardness := func(id string) float64 { return catalogs.FindGearSteel(id).Brinell }
	if hardness(steels[0]) > hardness(steels[1]) || held[0] == held[1] {
		return steels
	}
	if held[1] {
		harder := slices.IndexFunc(byHardness, func(id string) bool { return hardness(id) >= hardness(steels[1]) })
		steels[0] = byHardness[harder]
		return steels
	}
	// Hardened teeth may be equally hard; soft ones run in better against a harder pinion.
	pinion := catalogs.FindGearSteel(steels[0])
	for _, id := range byHardness {
		if id == normalised || hardness(id) < pinion.Brinell || pinion.Hardened && hardness(id) == pinion.Brinell {
			steels[1] = id
		}
	}
	return steels
}
