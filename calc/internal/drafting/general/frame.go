package general

import (
	"math"
	"slices"

	"pryvid/calc/internal/drafting/casing"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/solid"
)

const (
	// pad is the thickness of a machined pad under a foot, and thickestPad the most that a plate makes up before a riser does.
	pad, thickestPad = 6, 50
	// overrun is how much longer a member is, at each end, than what it carries.
	overrun = 30
)

// frame is a ladder of channels: two rails under the reducer's feet, and cross members at its ends and under the motor.
// Cross members that reach far beyond a rail make a branch, which a third rail closes.
type frame struct {
	*part.Part
	section
	// along is the rails' direction, and across the other.
	along, across solid.Vec
	top, floor    float64
	// members start with the rails, and risers stand on them.
	members, rails, risers []*member
	// anchors are the foundation holes, on the floor.
	anchors []solid.Vec
	thread  float64
}

// stand is what the frame carries: holes on its soles, which reach a margin beyond them.
type stand struct {
	holes                []solid.Vec
	thread, grip, margin float64
}

func (st stand) soles() float64 { return st.holes[0].Z }

func (st stand) span(way solid.Vec) (from, to float64) {
	from, to = math.Inf(1), math.Inf(-1)
	for _, h := range st.holes {
		from, to = min(from, h.Dot(way)), max(to, h.Dot(way))
	}
	return from, to
}

// buildFrame lowers the frame until it is under every sole and clear of the guards, and bolts all down.
func (s *site) buildFrame() {
	f := s.frame
	feet := casing.Of(s.Drive).Feet
	reducer := stand{holes: feet.Holes, thread: feet.Thread, grip: feet.Grip, margin: math.Round(1.25 * feet.Hole)}
	f.along, f.across, f.thread = solid.Y, solid.X, feet.Thread
	stands := []stand{reducer}
	if s.motor != nil {
		stands = append(stands, s.mount())
	}
	f.top = min(reducer.soles(), stands[len(stands)-1].soles()) - pad
	f.section = rolled(0, f.thread)
	f.lay(stands)
	whole := solid.ExtentOf(f.Bodies...)
	size := minus(whole.Max, whole.Min)
	// A large wheel first asks for a higher channel, up to a point, and then for risers.
	const step, highest = 5, 200
	lowest := f.top
	for _, j := range s.joints {
		lowest = min(lowest, solid.ExtentOf(j.guard.Bodies...).Min.Z-clearance)
	}
	f.section = rolled(max(size.X/10, size.Y/10, min(f.top-lowest, highest)), f.thread)
	for f.lay(stands); f.top > lowest && s.crowded(); f.lay(stands) {
		f.top -= step
	}
	for i, st := range stands {
		f.raise(st, i == 0)
	}
	for _, st := range stands {
		s.add(f.bolt(st)...)
	}
	s.add(f.anchor()...)
}

// crowded is true while a guard is too near the floor or a member.
func (s *site) crowded() bool {
	for _, j := range s.joints {
		if solid.ExtentOf(j.guard.Bodies...).Min.Z < s.frame.floor+clearance ||
			slices.ContainsFunc(s.frame.Bodies, func(b *solid.Body) bool { return j.guard.within(j.guard.from, clearance/2, solid.ExtentOf(b)) }) {
			return true
		}
	}
	return false
}

// pair is two members back to back, under a stand's outermost holes.
func (f *frame) pair(st stand, along, across solid.Vec) [2]*member {
	low, high := st.span(across)
	from, to := st.span(along)
	gauge, reach := min(f.gauge, (high-low)/2), st.margin+overrun
	return [2]*member{
		{section: f.section, along: along, out: across.Times(-1), back: -low - gauge, from: from - reach, to: to + reach, top: f.top},
		{section: f.section, along: along, out: across, back: high - gauge, from: from - reach, to: to + reach, top: f.top},
	}
}

// lay makes the members for the reducer's stand, and for the motor's if there is one.
func (f *frame) lay(stands []stand) {
	rails := f.pair(stands[0], f.along, f.across)
	from, to, low, high := rails[0].from, rails[0].to, -rails[0].back, rails[1].back
	f.rails, f.floor = rails[:], f.top-f.height
	var crosses []*member
	// piece is a length of a cross member.
	piece := func(of member, from, to float64) {
		of.from, of.to = from, to
		crosses = append(crosses, &of)
	}
	first, last := math.Inf(1), math.Inf(-1)
	for _, st := range stands[1:] {
		under := f.pair(st, f.across, f.along)
		first, last = -under[0].back-f.width, under[1].back+f.width
		for _, m := range under {
			piece(*m, low, high)
		}
		for i, rail := range rails {
			sign, reach := -1.0, -under[0].from
			if i == 1 {
				sign, reach = 1, under[0].to
			}
			if reach-overrun <= rail.back+f.width {
				continue
			}
			if reach > rail.back+3*f.width {
				f.rails = append(f.rails, &member{section: f.section, along: f.along, out: rail.out, back: reach - overrun/2, from: first, to: last, top: f.top})
				reach -= overrun / 2
			}
			for _, m := range under {
				a, b := sign*(rail.back+f.web), sign*reach
				piece(*m, min(a, b), max(a, b))
			}
		}
	}
	// The reducer's end needs no cross member of its own where the motor's lie at it.
	if first > from+f.width || last < from-2*f.width {
		piece(member{section: f.section, along: f.across, out: f.along.Times(-1), back: -from - f.width, top: f.top}, low, high)
	}
	if last < to-f.width || first > to+2*f.width {
		piece(member{section: f.section, along: f.across, out: f.along, back: to - f.width, top: f.top}, low, high)
	}
	for _, rail := range rails {
		rail.from, rail.to = min(from, first), max(to, last)
	}
	f.members, f.Bodies = slices.Concat(f.rails, crosses), nil
	for _, m := range f.members {
		f.Bodies = append(f.Bodies, m.build())
	}
}

// raise makes up the height to a stand's soles: by pads, and if that is much, by two risers of bent plate.
func (f *frame) raise(st stand, onRails bool) {
	const plate = 8
	along, across, base := f.across, f.along, f.top
	if onRails {
		along, across = across, along
	}
	for _, m := range f.pair(st, along, across) {
		if height := st.soles() - pad - f.top; height > thickestPad {
			m.section = section{height: height, width: min(f.width, f.gauge+st.margin), web: plate, flange: plate}
			m.top, m.from, m.to = f.top+height, m.from+overrun, m.to-overrun
			base, f.risers, f.Bodies = m.top, append(f.risers, m), append(f.Bodies, m.build())
		}
		for _, h := range st.holes {
			if m.under(h, 0) {
				out := m.offset(h)
				reach := min(st.margin, out, f.width-out)
				corner := along.Times(st.margin).Plus(across.Times(reach))
				f.Bodies = append(f.Bodies, new(solid.Body).Add(solid.Block(atHeight(minus(h, corner), base), h.Plus(corner))))
			}
		}
	}
}

// highestUnder is the level on which something rests that reaches down to the floor.
func (f *frame) highestUnder(e solid.Extent) float64 {
	level := f.floor
	for _, b := range f.Bodies {
		if own := solid.ExtentOf(b); meet(own, e, 0) {
			level = max(level, own.Max.Z)
		}
	}
	return level
}
