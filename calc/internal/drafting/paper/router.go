package paper

import (
	"math"
	"slices"

	"pryvid/calc/internal/drafting/plane"
)

// router chooses a lead for each item.
type router struct {
	room   *room
	thin   []line
	ways   [][]*lead
	chosen []*lead
}

// spare gives up a side that only one or two items use, if they find places on the others in use not much farther off.
func (r *router) spare(side Side) {
	const few, worth = 2, 70
	onSide := func(l *lead) bool { return l != nil && l.slot.side == side }
	if count := len(r.chosen) - len(slices.DeleteFunc(slices.Clone(r.chosen), onSide)); count == 0 || count > few {
		return
	}
	closed := func(l *lead) bool {
		return onSide(l) || !slices.ContainsFunc(r.chosen, func(o *lead) bool { return o != nil && o.slot.side == l.slot.side })
	}
	without := *r
	without.chosen, without.ways = slices.Clone(r.chosen), nil
	for i, ways := range r.ways {
		if without.ways = append(without.ways, slices.DeleteFunc(slices.Clone(ways), closed)); onSide(r.chosen[i]) {
			without.chosen[i] = nil
		}
	}
	if without.route() && without.length() <= r.length()+worth {
		*r = without
	}
}

// shorten lets an item take a much better way, where the few that are in it lose less by moving.
func (r *router) shorten() {
	const gain, tries, few = 15, 30, 2
	for i, ways := range r.ways {
		left := tries
		for _, l := range ways {
			if left == 0 || l.cost+gain > r.chosen[i].cost+r.chosen[i].toll {
				break
			}
			if r.priced(l)+gain > r.priced(r.chosen[i]) || r.quarrels(i, l) > few {
				continue
			}
			left--
			before, length := slices.Clone(r.chosen), r.length()
			r.chosen[i] = l
			if !r.giveWay(i) || r.length() >= length {
				r.chosen = before
			}
		}
	}
}

// giveWay moves the items that quarrel with one to their best free ways, and reports whether all have one.
func (r *router) giveWay(to int) bool {
	for i, l := range r.chosen {
		if i == to || r.quarrels(i, l) == 0 {
			continue
		}
		const farthest = 120
		limit := r.priced(l) + farthest
		r.chosen[i] = nil
		for _, way := range r.ways[i] {
			if way.cost >= limit {
				break
			}
			if r.quarrels(i, way) == 0 && r.priced(way) < limit {
				r.chosen[i], limit = way, r.priced(way)
			}
		}
		if r.chosen[i] == nil {
			return false
		}
	}
	return true
}

// priced is a way's cost with its toll, which is found only for those that may be chosen.
func (r *router) priced(l *lead) float64 {
	if !l.priced {
		l.priced, l.toll = true, r.price(l.line)
		// A stack may reach out of its slot's free lane.
		if l.box.Height() > 1.5*columnPitch && !r.room.blank(l.box) {
			l.toll = 10 * Clash
		}
	}
	return l.cost + l.toll
}

func (r *router) length() (sum float64) {
	for _, l := range r.chosen {
		if l != nil {
			sum += l.cost + l.toll
		}
	}
	return sum
}

// route lets each item in turn take its best way, while it grows ever dearer to be in another's, or to stay where there was a quarrel.
func (r *router) route() (tidy bool) {
	const rounds = 30
	penalty := 15.0
	for range rounds {
		for i, ways := range r.ways {
			least := math.Inf(1)
			for _, l := range ways {
				if l.cost >= least {
					break
				}
				if cost := r.priced(l) + l.grudge; cost < least {
					if cost += penalty * r.quarrels(i, l); cost < least {
						r.chosen[i], least = l, cost
					}
				}
			}
		}
		calm := true
		tidy = true
		for i, l := range r.chosen {
			if l != nil && r.quarrels(i, l) > 0 {
				l.grudge, calm = l.grudge+penalty/3, false
			}
			tidy = tidy && l != nil && l.toll < Clash
		}
		// One that cannot get past the texts will not in a later round.
		if calm || !tidy && penalty > Clash/10 {
			return tidy && calm
		}
		penalty = min(1.4*penalty, Clash/4)
	}
	return false
}

func (r *router) price(e plane.Edge) (cost float64) {
	box := e.Box()
	for _, p := range r.room.patches {
		if p.box.Overlaps(box) && enters(e, p.outline, p.box) {
			if cost += overThin; p.text {
				return 10 * Clash
			}
		}
	}
	var found [2]Point
	for i := range r.thin {
		if l := &r.thin[i]; l.box.Overlaps(box) && len(e.Meets(found[:0], l.Edge)) > 0 {
			cost += overThin
		}
	}
	return min(cost, Clash/2)
}

// quarrels counts the other items that a lead would cross or crowd.
func (r *router) quarrels(item int, l *lead) (count float64) {
	const near = 1.8
	var found [2]Point
	reach := l.line.Box().Grow(near).Union(l.box)
	for i, o := range r.chosen {
		if i == item || o == nil || !reach.Overlaps(o.line.Box().Union(o.box)) {
			continue
		}
		if l.box.Overlaps(o.box) || l.line.Enters(o.box) || o.line.Enters(l.box) || len(l.line.Meets(found[:0], o.line)) > 0 ||
			l.line.Distance(o.Centre) < near || o.line.Distance(l.Centre) < near {
			count++
		}
	}
	return count
}
