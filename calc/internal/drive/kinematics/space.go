package kinematics

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"pryvid/calc/sheet"
)

// offer is a motor with a split, and how far that is from the table's.
type offer struct {
	variant *variant
	gears   gears
	// firstOpen is the ratio of the first of several free open drives, or 0 for an equal share.
	firstOpen, off float64
}

// Choices lists pins for motors and ratios that the inputs leave free: none,
// then each motor alone, then at most so many splits, the nearest to the table's first.
func Choices(s *sheet.Sheet, most int, weak ...Overload) []sheet.Inputs {
	k := &kinematics{layout: readLayout(s)}
	k.workLoad(s)
	t := readTask(s, k, weak)
	variants, chosen := t.compare()
	motorPin := func(v *variant) sheet.Inputs {
		if v.custom || s.Has(motorName) {
			return sheet.Inputs{}
		}
		return sheet.Inputs{motorName.ID: sheet.Text(v.motor.ID)}
	}
	if s.HasAny(motorName, motorShaft) || chosen.custom {
		variants = []variant{*chosen}
	} else if t.power == 0 {
		variants = append(variants, t.weaker(variants)...)
	}

	choices := []sheet.Inputs{nil}
	var offers []offer
	for i := range variants {
		v := &variants[i]
		if v.motor != chosen.motor && v.grade != failing && !t.overloaded(v) {
			choices = append(choices, motorPin(v))
		}
		offers = t.offers(offers, v, split{total: v.total}, 0)
	}
	slices.SortStableFunc(offers, func(a, b offer) int { return cmp.Compare(a.off, b.off) })
	for _, o := range offers[:min(most, len(offers))] {
		pins := motorPin(o.variant)
		maps.Copy(pins, t.pinsOf(o))
		choices = append(choices, pins)
	}
	return choices
}

// weaker gives the next weaker motors that might serve with a more efficient worm.
func (t *task) weaker(variants []variant) (more []variant) {
	for _, v := range variants {
		line := motorLines()[motorLine{v.motor.Series, v.motor.Sync}]
		if i := slices.Index(line, v.motor); i > 0 && t.loadOf(line[i-1].Power, t.efficiency(&split{})) <= t.maxLoad {
			more = append(more, t.try(line[i-1]))
		}
	}
	return more
}

// offers appends every sound split of recommended standard ratios, from a position on.
func (t *task) offers(all []offer, v *variant, sp split, position int) []offer {
	if position == len(t.reducer) {
		return t.offer(all, v, sp)
	}
	if sp.gears[position] = t.pinnedGear(position); sp.gears[position] > 0 {
		return t.offers(all, v, sp, position+1)
	}
	st := &t.reducer[position]
	for _, standard := range st.series().All() {
		if sp.gears[position] = standard.Value; st.usual.holds(standard.Value) {
			all = t.offers(all, v, sp, position+1)
		}
	}
	return all
}

func (t *task) offer(all []offer, v *variant, sp split) []offer {
	// A pinned first guess for the open drives holds them within a step of the series.
	const step = 0.12
	t.judge(&sp)
	if sp.grade == failing || sp.grade > v.grade || t.loadOf(v.power, t.efficiency(&sp)) > t.maxLoad ||
		t.openGuess > 0 && apart(sp.total/sp.reducer, t.openGuess) > step {
		return all
	}
	o := offer{variant: v, gears: sp.gears}
	for i := range len(t.reducer) - 1 {
		o.off += apart(sp.gears[i], t.ideal(i, sp.reducer, sp.gears))
	}
	if sp.gears != v.gears {
		all = append(all, o)
	}
	if t.freeOpen < 2 {
		return all
	}
	for _, first := range [...]float64{1.6, 2.5, 3.55} {
		if others := float64(t.freeOpen - 1); openSpan.holds(sp.open * math.Pow(sp.open/first, 1/others)) {
			all = append(all, offer{v, sp.gears, first, o.off + step})
		}
	}
	return all
}

func (t *task) pinsOf(o offer) sheet.Inputs {
	pins := sheet.Inputs{}
	for i := range t.stages {
		switch st := &t.stages[i]; {
		case t.ratios[i] > 0:
		case st.inReducer():
			pins[st.own(stageRatio).ID] = sheet.Number(o.gears[st.position])
		case st.isOpen() && o.firstOpen > 0:
			pins[st.own(stageRatio).ID], o.firstOpen = sheet.Number(o.firstOpen), 0
		}
	}
	return pins
}
