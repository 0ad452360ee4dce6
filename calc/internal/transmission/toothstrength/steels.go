package toothstrength

import (
	"slices"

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

// Choice says which steels to take, unless others are pinned.
type Choice struct {
	Steels Steels
	// Asked is the check that the usual steels fail, or nil.
	Asked *sheet.Quantity
	// Like is a sheet whose steels are taken instead, or nil.
	Like *sheet.Sheet
}

// Materials are the steels that a sheet has.
type Materials struct{ Pinion, Wheel *catalogs.GearSteel }

// Materials picks the steels and works the allowed stresses, the pair's contact stress by a formula.
func (o Own) Materials(s *sheet.Sheet, choice Choice, contact string) Materials {
	s.Heading(lang.T("Матеріали та допустимі напруження", "Materials and allowed stresses"))
	var taken [2]*catalogs.GearSteel
	for i, id := range o.suit(s, choice.Steels) {
		m := members[i]
		var line *sheet.Line
		if choice.Like != nil {
			line = s.Adopt(m.steel, choice.Like.Line(m.steel))
		} else if line = s.Choose(m.steel, id); choice.Asked != nil && id != Stronger[0][i] {
			line.Because(lang.T("Зі звичайною парою зі сталі 40ХН не виконується умова «{0}».", "The usual pair in steel 40ХН fails the check “{0}”.").With(choice.Asked.Name))
		}
		taken[i] = catalogs.FindGearSteel(line.Text)
		line.In(taken[i].Row, "steel")
		m.baseFigures(s, taken[i])
	}
	if s.Of(members[0].brinell) < s.Of(members[1].brinell) {
		s.Advise(harderAdvice, "HB1 >= HB2")
	}
	for _, m := range members {
		s.Step(m.contactLife, m.contactLifeIs)
		s.Step(m.bendingLife, m.bendingLifeIs)
		s.Step(m.contact, m.contactIs)
	}
	allow(s, o.Bending1, "K_FL1*sigma_F01")
	allow(s, o.Bending2, "K_FL2*sigma_F02")
	allow(s, o.Contact, contact)
	return Materials{taken[0], taken[1]}
}

func allow(s *sheet.Sheet, q *sheet.Quantity, source string) {
	if q.Settable {
		s.Derive(q, source)
	} else {
		s.Step(q, source)
	}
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

func (m *member) baseFigures(s *sheet.Sheet, steel *catalogs.GearSteel) {
	// Base bending stresses of hardened teeth, MPa.
	const inductionBending, carburisedBending = 370, 480
	mean := func(q *sheet.Quantity) float64 {
		return s.Assume(q, (steel.Low+steel.High)/2).Between(steel.Low, steel.High).Num
	}
	if steel.Hardened {
		s.Pick(m.brinell, catalogs.BrinellOf(mean(m.rockwell)))
	} else {
		mean(m.brinell)
	}
	switch {
	case steel.Carburised:
		s.Derive(m.baseContact, m.carburisedContactIs).Pick.Reading.Recalled = true
		s.Pick(m.baseBending, catalogs.Reading{Value: carburisedBending, Recalled: true})
	case steel.Hardened:
		s.Derive(m.baseContact, m.inductionContactIs)
		s.Assume(m.baseBending, inductionBending)
	default:
		s.Derive(m.baseContact, m.softContactIs)
		s.Derive(m.baseBending, m.softBendingIs)
	}
	s.Derive(m.baseCycles, m.baseCyclesIs)
}
