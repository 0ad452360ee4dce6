package coupling

import (
	"iter"
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// weights rank the misses of sizes that fail. Strength counts most.
var weights = [...]struct {
	check  *sheet.Quantity
	weight float64
}{{torqueCheck, 10}, {speedCheck, 1}, {largestCheck, 1}, {leastCheck, 1}}

// types are in the order of preference: a fast coupling is elastic where it can be.
func (task Task) types() [2]string {
	if task.Fast {
		return [2]string{pinBush, chain}
	}
	return [2]string{chain, pinBush}
}

// search tries the catalogue's sizes on the rows. It must be closed.
type search struct {
	*rows.Trial
	types [2]string
	// kind and id are pins, or empty.
	kind, id string
}

func newSearch(s *rows.Sheet, task Task) search {
	t := s.Trial()
	// A pinned rating is that of the size in use, and says nothing of the others.
	for _, q := range [...]*sheet.Quantity{kind, designation, ratedTorque, leastBore, largestBore, ratedSpeed} {
		t.Release(q)
	}
	support.Shocks.Try(t, task.Shocks)
	boredSmaller.Try(t, task.BoredSmaller)
	t.Fix(torque, task.Torque.Num)
	t.Fix(speed, task.Speed.Num)
	kindPin, _ := s.Input(kind)
	sizePin, _ := s.Input(designation)
	return search{t, task.types(), kindPin.Text, sizePin.Text}
}

// open gives the sizes of these types that the pins leave open, the smallest of each first.
func (t search) open(types ...string) iter.Seq[*size] {
	return func(yield func(*size) bool) {
		for _, wanted := range types {
			for _, z := range sizes() {
				allowed := z.id == t.id || t.id == "" && (t.kind == "" || z.kind == t.kind)
				if z.kind == wanted && allowed && !yield(z) {
					return
				}
			}
		}
	}
}

func (t search) try(z *size) {
	t.SetWord(kind, z.kind)
	t.SetWord(designation, z.id)
}

func (t search) passes(z *size) bool {
	t.try(z)
	for _, w := range weights {
		if !t.Holds(w.check) {
			return false
		}
	}
	return true
}

// miss grows with a size's shortfall.
func (t search) miss(z *size) (total float64) {
	t.try(z)
	for _, w := range weights {
		load, limit := t.Sides(w.check)
		total += w.weight * max(load/limit-1, 0)
	}
	return total
}

// choose gives the smallest size that passes, of the usual type if it has one, or else the nearest miss.
func (t search) choose() (best *size, passes bool) {
	for z := range t.open(t.types[:]...) {
		if t.passes(z) {
			return z, true
		}
	}
	least := 0.0
	for z := range t.open(t.types[:]...) {
		if miss := t.miss(z); best == nil || miss < least {
			best, least = z, miss
		}
	}
	return best, false
}

// bore gives the smallest bore from least up that passes in all of these ends.
// The usual type comes first, and within a type a normal size.
func (t search) bore(least float64, ends ...*sheet.Quantity) (float64, bool) {
	for _, wanted := range t.types {
		var normal, odd float64
		for z := range t.open(wanted) {
			for _, bore := range t.boresOf(z) {
				if bore < least-1e-9 || normal > 0 && bore >= normal {
					continue
				}
				for _, q := range ends {
					t.Fix(q, bore)
				}
				switch {
				case !t.passes(z):
				case catalogs.NormalSizes.Has(bore):
					normal = bore
				case odd == 0 || bore < odd:
					odd = bore
				}
			}
		}
		if normal > 0 {
			return normal, true
		}
		if odd > 0 {
			return odd, true
		}
	}
	return 0, false
}

// boresOf lists what a size's half may be bored to.
func (t search) boresOf(z *size) []float64 {
	if at := slices.Index(sizes(), z); boredSmaller.Of(t) && at > 0 && sizes()[at-1].kind == z.kind {
		return slices.Concat(sizes()[at-1].bores, z.bores)
	}
	return z.bores
}

// freeEnd is bore for the end that is neither given nor pinned, or else for two equal ends.
func freeEnd(s *rows.Sheet, task Task, least float64, heedFirstPin bool) (float64, bool) {
	t := newSearch(s, task)
	defer t.Close()
	switch {
	case task.First != nil:
		t.Fix(firstEnd, task.First.Num)
		return t.bore(least, secondEnd)
	case task.Second != nil:
		t.Fix(secondEnd, task.Second.Num)
		return t.bore(least, firstEnd)
	case s.Has(secondEnd):
		return t.bore(least, firstEnd)
	case s.Has(firstEnd) && heedFirstPin:
		return t.bore(least, secondEnd)
	}
	return t.bore(least, firstEnd, secondEnd)
}
