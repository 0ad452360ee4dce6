package kinematics

import (
	"cmp"
	"maps"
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
	k, onPage := begin(s)
	k.workLoad(onPage)
	k.workDuty(onPage)
	t, variants, chosen := k.choose(s, weak)
	defer t.trial.Close()
	motorPin := func(v *variant) sheet.Inputs {
		if v.custom || s.Has(motorName) {
			return sheet.Inputs{}
		}
		return sheet.Inputs{motorName.ID: sheet.Text(v.motor.ID)}
	}
	if s.HasAny(motorName, motorShaft) || chosen.custom || t.byMotor {
		variants = []variant{*chosen}
	} else if t.power == 0 {
		variants = append(variants, t.weaker(variants)...)
	}

	choices := []sheet.Inputs{nil}
	var offers []offer
	for i := range variants {
		v := &variants[i]
		if v.motor != chosen.motor && v.grade != failing && !v.overloaded {
			choices = append(choices, motorPin(v))
		}
		t.mount(v)
		offers = t.offers(offers, v, split{}, 0)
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
		if i := slices.Index(line, v.motor); i > 0 && t.mightServe(line[i-1]) {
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
	st := &t.reducer[position]
	if sp.gears[position] = t.pinOf(st); sp.gears[position] > 0 {
		return t.offers(all, v, sp, position+1)
	}
	for _, standard := range st.series().All() {
		if sp.gears[position] = standard.Value; t.ranges[st.number-1].usual.holds(standard.Value) {
			all = t.offers(all, v, sp, position+1)
		}
	}
	return all
}

func (t *task) offer(all []offer, v *variant, sp split) []offer {
	if t.put(&sp); !t.trial.Holds(reducerLimit) || t.freeOpen == 0 && !t.trial.Holds(speedCheck) {
		return all // the quickest to tell, and most are so
	}
	if t.judge(&sp); sp.grade == failing || sp.grade > v.grade || !t.trial.Holds(loadCheck) || t.stalls() {
		return all
	}
	reducer := t.trial.Of(reducerRatio)
	if t.openGuess > 0 && apart(v.total/reducer, t.openGuess) > seriesStep {
		return all
	}
	o := offer{variant: v, gears: sp.gears}
	t.trial.Fix(reducerGuess, reducer)
	for i := range len(t.reducer) - 1 {
		o.off += apart(sp.gears[i], t.trial.Exact(t.reducer[i].q.ratio))
	}
	t.trial.Unset(reducerGuess)
	if sp.gears != v.gears {
		all = append(all, o)
	}
	if t.freeOpen < 2 {
		return all
	}
	first, others := t.free()[0].q.ratio, t.free()[1:]
	for _, ratio := range firstOpenRatios {
		t.trial.Fix(first, ratio)
		if !slices.ContainsFunc(others, func(st *stage) bool { return !t.trial.Holds(st.q.limit) }) {
			all = append(all, offer{v, sp.gears, ratio, o.off + seriesStep})
		}
	}
	t.trial.Unset(first)
	return all
}

func (t *task) pinsOf(o offer) sheet.Inputs {
	pins := sheet.Inputs{}
	for i := range t.stages {
		switch st := &t.stages[i]; {
		case t.pins[i] > 0:
		case st.inReducer():
			pins[st.q.ratio.ID] = sheet.Number(o.gears[st.position])
		case st.isOpen() && o.firstOpen > 0:
			pins[st.q.ratio.ID], o.firstOpen = sheet.Number(o.firstOpen), 0
		}
	}
	return pins
}
