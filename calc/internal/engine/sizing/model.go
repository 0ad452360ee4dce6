package sizing

import (
	"math"
	"math/bits"
	"slices"
)

// Model is the sizes that are solved together, with their rules.
type Model struct {
	sizes []*Size
	rules []*Rule
	parts []*Part
	// usual is true under the usual rules of choice.
	usual bool
	// stamp changes with every move, which outdates the sizes worked so far.
	stamp int
	// saved is a stack of states to go back to.
	saved []state
	// unpinned is what each pinned size would be without its pins.
	unpinned map[*Size]automatic
}

type automatic struct{ size, share float64 }

// Solve moves the sizes until the rules hold, as far as their ranges let them,
// and stops at pins that cannot work together.
func (m *Model) Solve() {
	slices.SortStableFunc(m.rules, func(a, b *Rule) int { return int(a.rank) - int(b.rank) })
	if m.usual {
		m.sparePrototype()
	}
	for _, p := range m.parts {
		p.open()
	}
	for _, z := range m.sizes {
		if z.Size != nil && z.Pinned() {
			m.solveWithout(z)
		}
	}
	m.settle()
	// The sizes keep their last values once the trials are closed.
	for _, p := range m.parts {
		p.current()
	}
	for _, p := range m.parts {
		p.close()
	}
	for _, z := range m.sizes {
		z.verify()
	}
	for _, rule := range m.rules {
		if rule.nest != nil {
			rule.nest.verify()
		}
	}
}

func (m *Model) solveWithout(z *Size) {
	mark := m.save()
	z.state = state{start: z.start, share: z.start}
	m.settle()
	if m.unpinned == nil {
		m.unpinned = map[*Size]automatic{}
	}
	m.unpinned[z] = automatic{z.V(), z.proportion()}
	m.restore(mark)
}

func (m *Model) search() {
	m.stamp++
	for _, rule := range m.rules {
		rule.allowed = math.Inf(1)
	}
	for _, rule := range m.rules {
		failed := rule.miss() > 0
		if failed {
			mark := m.save()
			if !m.mend(rule, 0, nil) && rule.rank == Advice {
				m.restore(mark)
			}
			m.saved = m.saved[:mark]
		}
		if rule.allowed = max(0, rule.miss()); rule.allowed > 0 && rule.rank == Advice {
			rule.allowed = math.Inf(1)
		}
		if failed {
			m.relax()
		}
	}
}

func (m *Model) save() (mark int) {
	mark = len(m.saved)
	for _, z := range m.sizes {
		m.saved = append(m.saved, z.state)
	}
	return mark
}

func (m *Model) restore(mark int) {
	for i, z := range m.sizes {
		z.state = m.saved[mark+i]
	}
	m.saved = m.saved[:mark]
	m.stamp++
}

// broken has a bit for each settled rule that misses by more than it did.
func (m *Model) broken() (set uint64) {
	for i, rule := range m.rules {
		if !math.IsInf(rule.allowed, 1) && rule.miss() > rule.allowed {
			set |= 1 << i
		}
	}
	return set
}

// mend makes the rule's moves in turn. Locked is the size whose move is being made up for, or nil.
func (m *Model) mend(rule *Rule, goal float64, locked *Size) bool {
	// A later move may widen the range of an earlier one.
	const passes = 2
	for range passes {
		for _, move := range rule.moves {
			for more := true; more && rule.miss() > goal; {
				more = m.try(rule, move, locked)
			}
		}
	}
	return rule.miss() <= goal
}

// try moves a size by a notch, and keeps the move if the rule is no worse for
// it and the rules that it breaks can be mended by other sizes.
func (m *Model) try(rule *Rule, move Move, locked *Size) bool {
	z := move.size
	if !z.free() && !z.Pinned() && z.via != nil {
		z = z.via
	}
	if z == locked || !z.free() {
		return false
	}
	const notches = 6
	notch := max((z.high-z.low)/notches, z.step/z.scale())
	share := min(max(z.share+move.way*notch, min(z.low, z.start)), max(z.high, z.start, z.most))
	if share == z.share {
		return false
	}
	miss, broken, mark := rule.miss(), m.broken(), m.save()
	m.stamp++
	z.share, z.asked, z.movedAt = share, rule, m.stamp
	kept := rule.miss() <= miss
	for kept {
		fresh := m.broken() &^ broken
		if fresh == 0 {
			break
		}
		other := m.rules[bits.TrailingZeros64(fresh)]
		kept = locked == nil && m.mend(other, other.allowed, z) && rule.miss() <= miss
	}
	if !kept {
		m.restore(mark)
	}
	m.saved = m.saved[:mark]
	return kept
}

// relax takes every size back towards its start as far as the rules allow, the last resort first.
func (m *Model) relax() {
	var moved []*Size
	for _, z := range m.sizes {
		if z.asked != nil {
			moved = append(moved, z)
		}
	}
	slices.SortFunc(moved, func(a, b *Size) int { return b.movedAt - a.movedAt })
	for again := true; again; {
		again = false
		for _, z := range moved {
			again = m.pullBack(z) || again
		}
	}
}

func (m *Model) pullBack(z *Size) (changed bool) {
	if z.share == z.start || !z.free() {
		return false
	}
	holdsAt := func(share float64) bool {
		was := z.share
		z.share = share
		m.stamp++
		broken := m.broken()
		if broken != 0 {
			z.share, z.asked = was, m.rules[bits.TrailingZeros64(broken)]
			m.stamp++
		}
		return broken == 0
	}
	if holdsAt(z.start) {
		return true
	}
	good, bad := z.V(), z.at(z.start)
	// Most sizes are already as near as they can be, so the next value is tried first.
	for next := z.round(good + math.Copysign(z.step, bad-good)); math.Abs(good-bad) > 1.5*z.step; next = z.round((good + bad) / 2) {
		if holdsAt(next / z.scale()) {
			good, changed = next, true
		} else {
			bad = next
		}
	}
	return changed
}
