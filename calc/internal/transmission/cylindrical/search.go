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

// chooseSteels leaves on the sheets the first steels that pass, or else the nearest miss.
func (t train) chooseSteels() design {
	var asked *sheet.Quantity
	work := func(steels toothstrength.Steels) design {
		for _, p := range t {
			p.workMaterials(steels, asked)
		}
		return t.search(t.distances())
	}
	best, kept := work(toothstrength.AllSteels[0]), toothstrength.AllSteels[0]
	mendable := []*sheet.Quantity{toothstrength.ContactCheck, toothstrength.Bending1Check, toothstrength.Bending2Check, toothstrength.BlanksCheck}
	if !slices.Contains(mendable, best.failed) {
		return best
	}
	asked = best.failed
	for _, steels := range toothstrength.AllSteels[1:] {
		next := work(steels)
		if next.failures == 0 {
			return next
		}
		if next.failures < best.failures {
			best, kept = next, steels
		}
	}
	return work(kept)
}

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
	return slices.MaxFunc(t, func(a, b *pair) int { return cmp.Compare(a.face.need, b.face.need) })
}

func (t train) mostCrowded() *pair {
	return slices.MaxFunc(t, func(a, b *pair) int { return cmp.Compare(a.Duty.Least, b.Duty.Least) })
}

func (t train) distances() []catalogs.Reading {
	if p := t.pinnedBy(); p != nil {
		return []catalogs.Reading{{Value: p.pinned(distance, 0)}}
	}
	return t.freeDistances()
}

// freeDistances lists the sizes to try. They are standard unless pinned spur teeth cannot fill those.
func (t train) freeDistances() []catalogs.Reading {
	// The allowance on contact and a width rounded up let a size pass below the one needed.
	const below = 0.88
	least := max(below*t.neediest().face.need, t.mostCrowded().Duty.Least)
	standard := catalogs.GearCentreDistances.From(least)
	var sizes []catalogs.Reading
	add := func(size float64) {
		reading := catalogs.Reading{Value: size}
		if catalogs.GearCentreDistances.Has(size) {
			reading = catalogs.GearCentreDistances.Nearest(size)
		}
		sizes = append(sizes, reading)
	}
	for _, p := range t {
		switch m, total := p.pinned(module, 0), p.pinned(allTeeth, 0); {
		case p.kind.inclined || m == 0 && total == 0:
			continue
		case total == 0:
			for _, size := range standard {
				add(math.Ceil(2*size.Value/m-noise) * m / 2)
			}
		case m == 0:
			for _, m := range catalogs.GearModules.From(max(toothstrength.LeastModule, 2*least/total)) {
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
		if p := t.overloaded(size.Value); p != nil && i < len(sizes)-1 {
			smaller, asker = toothstrength.ContactCheck, p
			continue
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

// overloaded gives a pair that fails in contact whatever its teeth, or nil.
func (t train) overloaded(centres float64) *pair {
	const roundedTeeth = 1.005
	for _, p := range t {
		if p.contactStress(centres, p.widthAt(centres), p.ratio) > roundedTeeth*1.05*p.contact {
			return p
		}
	}
	return nil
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

// narrowIdlePairs takes width off a pair that another's centre distance leaves underloaded.
func (t train) narrowIdlePairs(d *design) {
	const narrowest = 0.16
	leader := t.neediest()
	for i, p := range t {
		if d.meshes == nil || p == leader || p.Mounting == Sliding || p.Sheet.Has(widthShare) || p.Sheet.Has(wheelWidth) || p.Sheet.Has(pinionWidth) {
			continue
		}
		for _, share := range widthShares {
			if share >= p.face.share || share < narrowest {
				continue
			}
			wider := p.face
			p.face = p.faceAt(share)
			m, ok := p.meshAt(d.centres.Value)
			if !ok || m.failures+m.advice > 0 || p.face.need > leader.face.need {
				p.face = wider
				break
			}
			d.meshes[i], p.face.idle = m, true
		}
	}
}
