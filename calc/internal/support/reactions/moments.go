package reactions

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/sheet"
)

// The sides of a place on the shaft.
const (
	left = iota
	right
)

// together is the distance, in mm, within which two places are one.
const together = 1e-9

// station is a place where a load or a support acts.
type station struct {
	x float64
	// at is the line of x, or nil at support A.
	at    *sheet.Line
	point *point
	// moments are by side, then in xy, in xz and resultant. A nil one is zero.
	moments [2][3]*sheet.Line
}

// bend works the bending moments at every load and support, and the largest of them.
func (b *Beam) bend(s *sheet.Sheet) *sheet.Line {
	_, points := pointTerms()
	b.stations = append(make([]station, 0, len(b.loads)+2),
		station{point: &points[mostLoads]}, station{x: b.span.Num, at: b.span, point: &points[mostLoads+1]})
	for i, l := range b.loads {
		if b.stationAt(l.of(atX)) == nil {
			b.stations = append(b.stations, station{x: l.of(atX), at: l[atX], point: &points[i]})
		}
	}
	slices.SortFunc(b.stations, func(p, q station) int { return cmp.Compare(p.x, q.x) })
	s.Say(bendingNext)
	for k := range planes {
		for i := range b.stations {
			st := &b.stations[i]
			if b.inPlane[k].jumps(st.x) {
				for side := range st.moments {
					st.moments[side][k] = b.moment(s, st.point.moments[1+side][k], k, st.at, side)
				}
			} else {
				st.moments[left][k] = b.moment(s, st.point.moments[0][k], k, st.at, left)
				st.moments[right][k] = st.moments[left][k]
			}
		}
	}
	totals := make([]*sheet.Line, 0, 8)
	for i := range b.stations {
		st, sides := &b.stations[i], 1
		if b.inPlane[0].jumps(st.x) || b.inPlane[1].jumps(st.x) {
			sides = 2
		}
		for side := range sides {
			m := &st.moments[side]
			if m[2] = resultant(s, st.point.moments[sides-1+side][2], m[0], m[1]); m[2] != nil {
				totals = append(totals, m[2])
			}
		}
		st.moments[right] = st.moments[sides-1]
	}
	return over(s, peak, &largest, totals)
}

func (b *Beam) stationAt(x float64) *station {
	for i := range b.stations {
		if math.Abs(b.stations[i].x-x) <= together {
			return &b.stations[i]
		}
	}
	return nil
}

// jumps reports whether an axial force's couple acts at x.
func (p *planeLoads) jumps(x float64) bool {
	return slices.ContainsFunc(p.coupleAt, func(at float64) bool { return math.Abs(at-x) <= together })
}

// moment writes the bending moment in plane k just to one side of a place, from
// the end of the shaft that has fewer terms. It is nil if that end has none.
func (b *Beam) moment(s *sheet.Sheet, q *sheet.Quantity, k int, at *sheet.Line, side int) *sheet.Line {
	in, x := &b.inPlane[k], valueOf(at)
	var room [2][2][4]term
	forces, couples := [2][]term{room[0][0][:0], room[0][1][:0]}, [2][]term{room[1][0][:0], room[1][1][:0]}
	// endOf tells which end a place belongs to, and whether it is off the cut.
	endOf := func(place float64) (int, bool) {
		if math.Abs(place-x) <= together {
			return 1 - side, false
		} else if place < x {
			return left, true
		}
		return right, true
	}
	for _, t := range in.forces {
		if end, off := endOf(t.length.Num); off {
			forces[end] = append(forces[end], t)
		}
	}
	if end, off := endOf(b.span.Num); off && in.b.Num != 0 {
		forces[end] = append(forces[end], term{in.b, b.span})
	}
	for i, t := range in.couples {
		end, _ := endOf(in.coupleAt[i])
		couples[end] = append(couples[end], t)
	}
	counts := [2]int{len(forces[left]) + len(couples[left]), len(forces[right]) + len(couples[right])}
	endA, withA := endOf(0)
	if withA = withA && in.a.Num != 0; withA {
		counts[endA]++
	}
	end := left
	if counts[right] < counts[left] {
		end = right
	}
	if counts[end] == 0 {
		return nil
	}
	scratch().bind(s, forces[end], couples[end])
	formulas := &momentAtA
	if at != nil {
		rebind(s, "cut", at)
		formulas = &plainMoment
	}
	if withA && endA == end {
		rebind(s, "m_a", in.a)
		formulas = &momentWithA
	}
	return s.Step(q, formulas[end].with(len(forces[end]), len(couples[end])))
}

// resultant writes the sum of the moments in the two planes. It is nil if both are.
func resultant(s *sheet.Sheet, q *sheet.Quantity, inXY, inXZ *sheet.Line) *sheet.Line {
	if inXY == nil && inXZ == nil {
		return nil
	}
	s.Bind("m_one", cmp.Or(inXY, inXZ))
	if inXY == nil || inXZ == nil {
		return s.Step(q, "abs(m_one)")
	}
	s.Bind("m_other", inXZ)
	return s.Step(q, "sqrt(m_one^2 + m_other^2)")
}

// Bending writes the resultant bending moment on the worse side of a place.
// Away from the loads and supports it first works the moment in each plane.
func (b *Beam) Bending(s *sheet.Sheet, at *sheet.Line, inXY, inXZ, total *sheet.Quantity) *sheet.Line {
	b.Finish()
	if st := b.stationAt(at.Num); st != nil {
		worse := st.moments[left][2]
		if other := st.moments[right][2]; valueOf(other) > valueOf(worse) {
			worse = other
		}
		if worse != nil {
			return s.Feed(total, worse)
		}
	} else if line := resultant(s, total, b.moment(s, inXY, 0, at, left), b.moment(s, inXZ, 1, at, left)); line != nil {
		return line
	}
	return s.Step(total, "0")
}

// BendingAt gives the resultant bending moment at a place between two loads or supports, and writes no line for it.
func (b *Beam) BendingAt(x float64) float64 {
	b.Finish()
	next := slices.IndexFunc(b.stations, func(st station) bool { return st.x > x })
	if next <= 0 {
		return 0
	}
	from, to := &b.stations[next-1], &b.stations[next]
	share := (x - from.x) / (to.x - from.x)
	inPlane := func(k int) float64 {
		return (1-share)*valueOf(from.moments[right][k]) + share*valueOf(to.moments[left][k])
	}
	return math.Hypot(inPlane(0), inPlane(1))
}

// twist is a stretch of the shaft whose torque is the sum of some lines.
type twist struct {
	from, to float64
	parts    []*sheet.Line
}

func (t twist) size() float64 {
	sum := 0.0
	for _, part := range t.parts {
		sum += part.Num
	}
	return math.Abs(sum)
}

// Twisting writes the size of the torque on the worse side of x.
func (b *Beam) Twisting(s *sheet.Sheet, x float64, torque *sheet.Quantity) *sheet.Line {
	var worse twist
	for _, t := range b.twists {
		if x >= t.from-together && x <= t.to+together && t.size() > worse.size() {
			worse = t
		}
	}
	if len(worse.parts) == 1 && worse.parts[0].Num > 0 {
		return s.Feed(torque, worse.parts[0])
	}
	return over(s, torque, &sizeOfSum, worse.parts)
}

// Thrust writes the size of the axial force on the worse side of x. Between the
// supports it takes the worse of the two that may hold the shaft.
func (b *Beam) Thrust(s *sheet.Sheet, x float64, force *sheet.Quantity) *sheet.Line {
	var worse twist
	for _, cut := range [...]float64{x - 2*together, x + 2*together} {
		var ends [2]twist
		for _, l := range b.loads {
			end := &ends[left]
			if l.of(atX) > cut {
				end = &ends[right]
			}
			if l[forceX] != nil {
				end.parts = append(end.parts, l[forceX])
			}
		}
		for end, passes := range [...]bool{left: cut < b.span.Num, right: cut > 0} {
			if passes && ends[end].size() > worse.size() {
				worse = ends[end]
			}
		}
	}
	return over(s, force, &sizeOfSum, worse.parts)
}
