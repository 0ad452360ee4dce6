package reducer

import (
	"math"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/drive/kinematics"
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

// spacer gives the faces of the bearing's ring and of the hub that a wheel's spacer lies between.
func (sh *rotor) spacer() (ring, hub float64, needed bool) {
	from, to := sh.hub()
	half := sh.distances.Of(bearingWidth) / 2
	if sh.collarSide() == arrangement.SideB {
		return half, from, from-half >= leastSpacer
	}
	return sh.span() - half, to, sh.span()-half-to >= leastSpacer
}

// journalEnd is where the journal under a wheel's spacer steps up to the wheel's seat. That is 2 mm inside the hub,
// so that the spacer presses the hub and not the shaft; but a long journal would weaken the shaft, and the spacer then rides over the seat.
func (sh *rotor) journalEnd() float64 {
	const inside, longest = 2, 24
	ring, hub, _ := sh.spacer()
	way := float64(sh.collarSide())
	return ring + way*min(max(way*(hub-ring), 0)+inside, longest)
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
			s.Say(lang.T("Обидва підшипники ставимо в стакан. Їхні внутрішні кільця затиснуто між буртиком шестерні, розпірною втулкою та стопорним кільцем, а зовнішні впираються в буртик стакана і в кришку.",
				"Both bearings stand in a cup. Their inner rings lie between the pinion's shoulder, a spacer and a retaining ring; the outer ones rest on the cup's lip and on the cap."))
			s.Step(spacerLength, "max(span - B_bearing, 0)")
			workCup(sh, "D_seat + 2*t_cup")
		default:
			s.Say(lang.T("Внутрішні кільця підшипників впираються в заплечики вала.", "The bearings' inner rings rest on the shaft's shoulders."))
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
		s.Say(lang.T("Маточина колеса впирається в буртик з боку опори {0} і безпосередньо у внутрішнє кільце підшипника {1}.",
			"The wheel's hub rests on the collar toward support {0}, and directly on the inner ring of bearing {1}.").With(collar, other))
		return
	}
	var thrust lang.Text
	switch sign := sh.driven.thrustOnWheel(); {
	case sign*float64(side) > 0:
		thrust = lang.T(" Осьова сила притискає колесо до буртика.", " The axial force presses the wheel to the collar.")
	case sign != 0:
		thrust = lang.T(" Осьову силу колеса втулка передає на підшипник.", " The spacer passes the wheel's axial force to the bearing.")
	}
	s.Say(lang.T("Колесо насаджуємо з боку опори {1} до упору в буртик. Між маточиною та підшипником {1} ставимо розпірну втулку, а підшипник {0} впирається в заплечик вала.{2}",
		"The wheel goes on from support {1} up to the collar. A spacer lies between its hub and bearing {1}, and bearing {0} rests on a shoulder.{2}").With(collar, other, thrust))
	source := "span - x_wheel - (l_hub + B_bearing)/2"
	switch bevel := sh.driven.is(kinematics.Bevel); {
	case bevel && side == arrangement.SideB:
		source = "x_wheel - B_bearing/2"
	case bevel:
		source = "span - x_wheel - l_hub - B_bearing/2"
	case side == arrangement.SideB:
		source = "x_wheel - (l_hub + B_bearing)/2"
	}
	s.Step(spacerLength, borrow(s, source, sh.steps))
}

// cupSide indexes the support that takes a cup: B, unless that stands inside the housing.
func (sh *rotor) cupSide() int {
	if sh.inner == arrangement.SideB {
		return 0
	}
	return 1
}

// bindSeat lets formulas read the outer diameter of the bearing that may need a cup.
func (sh *rotor) bindSeat() *sheet.Line {
	outer := sh.supports[sh.cupSide()].Find("D")
	if outer == nil {
		outer = sh.distances.Line(bearingOuter)
	}
	sh.distances.Bind("D_seat", outer)
	return outer
}

func workCup(sh *rotor, source string) {
	s, outer := sh.distances, sh.bindSeat()
	wall := catalogs.BearingCap(outer.Num).Read("wall_mm")
	wall.Value += 2
	s.Pick(cupWall, wall).Because(lang.T("Стінка стакана на 2 мм товща за стінку кришки.", "The cup's wall is 2 mm thicker than a cap's."))
	if cup := s.Round(cupSize, source, sheet.Up(1)); cup.Num <= outer.Num {
		sheet.Refuse(lang.T("стакан має бути більшим за підшипник у ньому: {0}, {1}", "the cup must be larger than its bearing: {0}, {1}").With(cup, outer), cup)
	}
}

// admitWorm sees that a worm, whose bosses are not split, passes through a bearing's bore.
func admitWorm(sh *rotor) {
	s, thread := sh.distances, sh.drives.line("d_a1")
	s.Bind("d_a1", thread)
	support := lang.Plain("AB"[sh.cupSide():][:1])
	if sh.bindSeat().Num >= thread.Num+2 && !s.Has(cupSize) {
		s.Say(lang.T("Черв’як вставляємо в корпус крізь отвір під підшипник {0}.", "The worm enters the housing through the bore of bearing {0}.").With(support))
		s.Check(wormPasses, "D_seat >= d_a1 + 2")
		return
	}
	s.Say(lang.T("Щоб черв’як пройшов крізь отвір у корпусі, підшипник {0} ставимо в стакан.", "So that the worm passes through the housing's bore, bearing {0} stands in a cup.").With(support))
	workCup(sh, "max(D_seat + 2*t_cup, d_a1 + 2)")
	s.Check(wormPasses, "d_cup >= d_a1 + 2")
}
