package cylindrical

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// train is the pairs that share a centre distance.
type train []*pair

// design is a mesh for each pair of a train.
type design struct {
	score
	centres catalogs.Reading
	meshes  []mesh
	// worst is the pair that falls short, if one does.
	worst *pair
	// smaller is what the size before did not meet, in the pair asker. Both may be nil.
	smaller *sheet.Quantity
	asker   *pair
}

// mendable are the checks that other steels may help.
var mendable = []*sheet.Quantity{
	toothstrength.ContactCheck, toothstrength.Bending1Check, toothstrength.Bending2Check, toothstrength.BlanksCheck,
	toothstrength.PeakContactCheck, toothstrength.PeakBendingCheck,
}

// chooseSteels leaves in the trials the first steels that pass, or else the nearest miss.
func (t train) chooseSteels() (best design) {
	var kept, last toothstrength.Steels
	var choice toothstrength.Choice
	prefers, largest := t[0].prefers, math.Inf(1)
	if t.pinnedBy() == nil {
		largest = prefers.largest
	}
	for steels := range prefers.stock.Candidates(&choice, largest, func(steels toothstrength.Steels) float64 {
		t.trySteels(steels)
		last = steels
		return t.neediest().need()
	}) {
		next, first := t.search(t.distances()), choice.Asked == nil
		if first || next.failures < best.failures {
			best, kept = next, steels
		}
		if next.failures == 0 || first && !slices.Contains(mendable, next.failed) {
			best, kept = next, steels
			break
		}
		choice.Asked = cmp.Or(choice.Asked, next.failed)
	}
	if kept != last {
		t.trySteels(kept)
	}
	for _, p := range t {
		p.steels = choice
	}
	return best
}

func (t train) trySteels(steels toothstrength.Steels) {
	for _, p := range t {
		if p.like != nil {
			toothstrength.Put(p.trial, toothstrength.SteelsOf(p.like.trial))
		} else {
			own.Try(p.Sheet, p.trial, p.prefers.stock, steels)
		}
		p.takeUsualShare()
		p.findLeastModule()
	}
}

// takeUsualShare takes the row's ψ_a, narrowed until ψ_d is within its tables.
func (p *pair) takeUsualShare() {
	t := p.trial
	if t.Pinned(widthShare) {
		return
	}
	t.Set(widthShare, t.Auto(widthShare).Value)
	defer t.Unset(pinionShare)
	for _, share := range p.course.shares {
		if share >= t.Of(widthShare) {
			continue
		}
		if p.course.guessesFace {
			// The tables are read at the pinion's real width, which has yet to be found.
			t.Fix(pinionShare, widerPinion*0.5*t.Of(widthShare)*(p.ratio+1))
		}
		if !t.Auto(toothstrength.FaceContact).Beyond && !t.Auto(toothstrength.FaceBending).Beyond {
			return
		}
		t.Set(widthShare, share)
	}
}

func (p *pair) findLeastModule() {
	t := p.trial
	t.Fix(distance, 0)
	t.Fix(moduleNeeded, 0)
	p.leastModule = t.Exact(module)
	t.Unset(moduleNeeded)
}

func (p *pair) need() float64 { return p.trial.Of(distanceNeeded) }

// pinnedBy gives the first pair whose centre distance is pinned, or nil.
func (t train) pinnedBy() *pair {
	for _, p := range t {
		if p.Sheet.Has(distance) {
			return p
		}
	}
	return nil
}

func (t train) neediest() *pair {
	return slices.MaxFunc(t, func(a, b *pair) int { return cmp.Compare(a.need(), b.need()) })
}

func (t train) mostCrowded() *pair {
	return slices.MaxFunc(t, func(a, b *pair) int { return cmp.Compare(a.Duty.Least, b.Duty.Least) })
}

func (t train) distances() []catalogs.Reading {
	if p := t.pinnedBy(); p != nil {
		return []catalogs.Reading{{Value: p.Sheet.PinOr(distance, 0)}}
	}
	return t.freeDistances()
}

// freeDistances lists the sizes to try. They are standard unless pinned spur teeth cannot fill those.
func (t train) freeDistances() []catalogs.Reading {
	series := t[0].course.distances
	least := max(t[0].course.start(t.neediest().need()), t.mostCrowded().Duty.Least)
	standard := series.From(least)
	var sizes []catalogs.Reading
	add := func(size float64) {
		reading := catalogs.Reading{Value: size}
		if series.Has(size) {
			reading = series.Nearest(size)
		}
		sizes = append(sizes, reading)
	}
	for _, p := range t {
		switch m, total := p.Sheet.PinOr(module, 0), p.Sheet.PinOr(allTeeth, 0); {
		case p.inclined() || m == 0 && total == 0:
			continue
		case total == 0:
			for _, size := range standard {
				add(wholeUp(2*size.Value/m).Value * m / 2)
			}
		case m == 0:
			for _, m := range catalogs.GearModules.From(max(p.leastModule, 2*least/total)) {
				add(total * m.Value / 2)
			}
		default:
			add(total * m / 2)
		}
		return sizes
	}
	return standard
}

// search keeps the first size that passes and meets the advice, or else the
// nearest miss. Its meshes are nil if no teeth fit any size.
func (t train) search(sizes []catalogs.Reading) design {
	best := design{centres: sizes[0]}
	var smaller *sheet.Quantity
	var asker *pair
	for i, size := range sizes {
		if i < len(sizes)-1 {
			if at := slices.IndexFunc(t, func(p *pair) bool { return p.overloaded(size.Value) }); at >= 0 {
				smaller, asker = toothstrength.ContactCheck, t[at]
				continue
			}
		}
		next := t.designAt(size)
		if next.meshes == nil {
			smaller, asker = nil, next.worst
			if best.meshes == nil && best.worst == nil {
				best = next
			}
			continue
		}
		next.smaller, next.asker = smaller, asker
		if best.meshes == nil || next.price() < best.price() {
			best = next
		}
		// A larger size only makes the blanks worse.
		if next.price() == 0 || next.failed == toothstrength.BlanksCheck {
			break
		}
		smaller, asker = cmp.Or(next.failed, next.unmet), next.worst
	}
	return best
}

// overloaded reports whether contact fails whatever the teeth. It judges teeth that are not rounded, and heeds no pin on them.
func (p *pair) overloaded(centres float64) bool {
	t := p.trial
	t.Fix(distance, centres)
	ideal := [...]*sheet.Quantity{module, allTeeth, toothstrength.PinionTeeth}
	if p.course.pinionFirst {
		slices.Reverse(ideal[1:])
	}
	for _, q := range ideal {
		t.Fix(q, t.Exact(q))
	}
	load, limit := t.Sides(toothstrength.ContactCheck)
	for _, q := range ideal {
		t.Unset(q)
	}
	return load > luckOfRounding*limit
}

func (t train) designAt(size catalogs.Reading) design {
	d := design{centres: size, meshes: make([]mesh, len(t))}
	for i, p := range t {
		m, ok := p.meshAt(size.Value)
		if !ok {
			return design{centres: size, worst: p}
		}
		d.meshes[i], d.failures = m, d.failures+m.failures
		if m.failed != nil && d.failed == nil {
			d.failed, d.worst = m.failed, p
		}
		// Advice that a pin stands in the way of is no reason for a larger gear.
		if m.unmet != nil && !slices.ContainsFunc([]*sheet.Quantity{allTeeth, toothstrength.PinionTeeth, wheelWidth}, p.Sheet.Has) {
			d.advice, d.unmet, d.worst = d.advice+m.advice, m.unmet, cmp.Or(d.worst, p)
		}
	}
	return d
}
