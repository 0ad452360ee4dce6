package reactions

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/sheet"
)

// roundingShare is the share of the largest torque by which rounded forces and radii may miss a balance.
const roundingShare = 0.01

// turning is a load's torque about the axis.
type turning struct {
	x      float64
	torque *sheet.Line
}

// twist finds the torque along the shaft from the loads' offsets. What the
// loads leave unbalanced passes through one end of the shaft.
func (b *Beam) twist(s *sheet.Sheet) {
	turnings, bare := b.turnings(s)
	if len(turnings) == 0 {
		return
	}
	slices.SortStableFunc(turnings, func(p, q turning) int { return cmp.Compare(p.x, q.x) })
	net, most := 0.0, 0.0
	for _, t := range turnings {
		net, most = net+t.torque.Num, max(most, math.Abs(t.torque.Num))
	}
	if math.Abs(net) > roundingShare*most {
		// The end's hub is the farthest overhung force that has no torque of its own.
		first, last := turnings[0].x, turnings[len(turnings)-1].x
		hubs := [2]float64{math.Inf(-1), math.Inf(1)}
		if x := slices.Min(bare); x < min(first, 0) {
			hubs[left] = x
		}
		if x := slices.Max(bare); x > max(last, b.span.Num) {
			hubs[right] = x
		}
		end := "A"
		if math.IsInf(hubs[left], 0) && (first < 0 || !math.IsInf(hubs[right], 0)) {
			end = "B"
		}
		exit := hubs[right]
		if s.Choose(torqueEnd, end).Because(balancedAtEnd).Text == "A" {
			slices.Reverse(turnings)
			exit = hubs[left]
		}
		turnings = append(turnings, turning{x: exit})
	}
	var passed []*sheet.Line
	for i, t := range turnings[:len(turnings)-1] {
		passed = append(passed, t.torque)
		if next := turnings[i+1].x; math.Abs(next-t.x) > together {
			b.twists = append(b.twists, twist{from: min(t.x, next), to: max(t.x, next), parts: passed})
		}
	}
	slices.SortFunc(b.twists, func(p, q twist) int { return cmp.Compare(p.from, q.from) })
}

// turnings writes the torque of each load that has one. It also gives the
// places of the other loads and of support A.
func (b *Beam) turnings(s *sheet.Sheet) (turnings []turning, bare []float64) {
	_, points := pointTerms()
	bare = []float64{0}
	for i, l := range b.loads {
		var source string
		switch byZ, byY := l[forceZ] != nil && l[atY] != nil, l[forceY] != nil && l[atZ] != nil; {
		case byZ && byY:
			source = "(Fz*y - Fy*z)/1000"
		case byZ:
			source = "Fz*y/1000"
		case byY:
			source = "-Fy*z/1000"
		default:
			bare = append(bare, l.of(atX))
			continue
		}
		for part, line := range l {
			if line != nil {
				s.Bind(loadKeys[part], line)
			}
		}
		turnings = append(turnings, turning{l.of(atX), s.Step(points[i].torque, source)})
	}
	return turnings, bare
}
