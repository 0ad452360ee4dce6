package reducer

import (
	"cmp"
	"math"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// leastSpacer is the shortest gap, in millimetres, that is filled with a spacer.
const leastSpacer = 0.5

func sideOf(x float64) arrangement.Side { return arrangement.Side(math.Copysign(1, x)) }

// collarSide is where a keyed wheel's collar is. The wheel goes on from the other side, and a spacer holds it there.
func (sh *rotor) collarSide() arrangement.Side {
	m := sh.driven
	wheel, thrust := sh.at(m, high).Num, m.thrustOnWheel()
	switch {
	case sh.drives != nil:
		// It cannot pass over the teeth that are cut on its shaft.
		return sideOf(sh.at(sh.drives, high).Num - wheel)
	case thrust != 0 && (len(m.reducer.meshes) == 1 || !m.is(kinematics.Cylindrical)):
		return sideOf(thrust)
	}
	// Far from the middle, it goes on from the nearer bearing.
	return sideOf(sh.span()/2 - wheel)
}

// hub is the length of shaft that a keyed wheel's hub takes. A bevel wheel's lies behind its teeth.
func (sh *rotor) hub() (from, to float64) {
	from, length := sh.at(sh.driven, high).Num, sh.steps.Of(hubLength)
	if !sh.driven.is(kinematics.Bevel) {
		from -= length / 2
	}
	return from, from + length
}

// spacer gives the faces that a wheel's spacer lies between: of the bearing's ring or its grease ring, and of the hub.
func (sh *rotor) spacer() (ring, hub float64, needed bool) {
	from, to := sh.hub()
	side := sh.collarSide()
	taken := sh.distances.Of(bearingWidth)/2 + sh.greaseRing(-side)
	if side == arrangement.SideB {
		return taken, from, from-taken >= leastSpacer
	}
	return sh.span() - taken, to, sh.span()-taken-to >= leastSpacer
}

// journalEnd is where the journal under a wheel's spacer steps up to the wheel's seat. That is 2 mm inside the hub,
// so that the spacer presses the hub and not the shaft; but a long journal would weaken the shaft, and the spacer then rides over the seat.
func (sh *rotor) journalEnd() float64 {
	const inside, longest = 2, 24
	ring, hub, _ := sh.spacer()
	way := float64(sh.collarSide())
	length := max(way*(hub-ring), 0)
	// The step must not fall at the hub's face, where the spacer would rest on it.
	if length > longest+inside {
		return ring + way*longest
	}
	return ring + way*(length+inside)
}

// workHolding says what stops each wheel and ring along its shaft, and sizes those parts.
func (r *reducer) workHolding() {
	for i, inner := range layout.InnerSupports(r.model()) {
		sh := r.shafts[i]
		s := sh.distances
		sh.inner = inner
		switch {
		case sh.keyedWheel():
			holdWheel(sh)
		case sh.frame.Overhung:
			s.Say(heldInCup)
			held := bevelPage.On(s)
			held.Work(spacerLength)
			workCup(held, sh.cupped())
		case !sh.bearings.B.Paired:
			s.Say(heldByShoulders)
		}
		if sh.greaseRing(arrangement.SideA)+sh.greaseRing(arrangement.SideB) > 0 {
			s.Say(ringsBetween)
		}
		if sh.bearings.B.Paired {
			s.Say(heldFixedAndFloating)
		}
		if sh.drives.is(kinematics.Worm) {
			admitWorm(sh)
		}
	}
}

func holdWheel(sh *rotor) {
	s, side := sh.distances, sh.collarSide()
	collar, other := lang.Plain("A"), lang.Plain("B")
	if side == arrangement.SideB {
		collar, other = other, collar
	}
	if _, _, needed := sh.spacer(); !needed {
		s.Say(hubOnRing.With(collar, other))
		return
	}
	var thrust lang.Text
	switch sign := sh.driven.thrustOnWheel(); {
	case sign*float64(side) > 0:
		thrust = thrustOnCollar
	case sign != 0:
		thrust = thrustOnSpacer
	}
	s.Say(heldBySpacer.With(collar, other, thrust))
	source := "span - x_wheel - (l_hub + B_bearing)/2"
	switch bevel := sh.driven.is(kinematics.Bevel); {
	case bevel && side == arrangement.SideB:
		source = "x_wheel - B_bearing/2"
	case bevel:
		source = "span - x_wheel - l_hub - B_bearing/2"
	case side == arrangement.SideB:
		source = "x_wheel - (l_hub + B_bearing)/2"
	}
	if sh.greaseRing(-side) > 0 {
		source += " - recess - 2"
	}
	s.Bind("l_hub", sh.steps.Line(hubLength))
	s.Step(spacerLength, source)
}

// cupSide indexes the support that takes a cup: B, unless that stands inside the housing.
func (sh *rotor) cupSide() int {
	if sh.inner == arrangement.SideB {
		return 0
	}
	return 1
}

// cupped is the outer diameter of the bearing that may need a cup.
func (sh *rotor) cupped() *sheet.Line {
	return cmp.Or(bearing.Made(sh.supports[sh.cupSide()]).Outer, sh.distances.Line(bearingOuter))
}

func cupWallFor(outer float64) catalogs.Reading {
	wall := catalogs.BearingCap(outer).Read("wall_mm")
	wall.Value += 2
	return wall
}

func workCup(s *rows.Sheet, outer *sheet.Line) *sheet.Line {
	s.Bind("D_seat", outer)
	s.Pick(cupWall, cupWallFor(outer.Num)).Because(cupThickerThanCap)
	cup := s.Work(cupSize)
	if cup.Num <= outer.Num {
		sheet.Refuse(cupTooSmall.With(cup, outer), cup)
	}
	return cup
}

// admitWorm sees that a worm, whose bosses are not split, passes through a bearing's bore.
func admitWorm(sh *rotor) {
	m, bore := sh.drives, sh.cupped()
	s := m.offer(sh.distances, m.pair(high), m.pinion())
	t := s.Trial()
	defer t.Close()
	t.FixName("bore", bore.Num)
	support := lang.Plain("AB"[sh.cupSide():][:1])
	switch {
	case sh.bearings.B.Paired && sh.cupSide() == 1:
		bore = workCup(s, bore)
	case t.Holds(wormPasses) && !s.Has(cupSize):
		s.Say(wormEntersBore.With(support))
	default:
		s.Say(wormNeedsCup.With(support))
		bore = workCup(s, bore)
	}
	s.Bind("bore", bore)
	s.Work(wormPasses)
}
