package reducer

import (
	"slices"

	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// cooled gives the largest worm gear whose heat balance needs one of these ways of cooling, or nil.
func (r *reducer) cooled(ways ...string) (largest *mesh) {
	for _, m := range r.meshes {
		for _, way := range ways {
			if m.is(kinematics.Worm) && m.line("cooling").Text == way {
				largest = m
			}
		}
	}
	return largest
}

func (r *reducer) blown() *mesh { return r.cooled("fan", "coil") }

// workFan puts the fan on the fastest shaft that can leave the housing beyond support B, or else beside the hub on the input end.
func (r *reducer) workFan() {
	m := r.blown()
	if m == nil {
		return
	}
	fast := func(sh *rotor) bool { return r.Shafts[sh.number].Omega.Num >= stage.SlowestFan }
	if !fast(r.shafts[0]) {
		m.driver.distances.Say(lang.T("Вали редуктора обертаються повільно, тому корпус обдуває вентилятор з окремим двигуном.",
			"The reducer's shafts turn slowly, so the housing is blown by a fan with a motor of its own."))
		return
	}
	free := slices.IndexFunc(r.shafts, func(sh *rotor) bool {
		return fast(sh) && sh.frame.End != arrangement.SideB && sh.inner != arrangement.SideB
	})
	sh, place := r.shafts[max(free, 0)], lang.T("на другий кінець вала (за опорою B)", "on the shaft's other end, beyond support B")
	if free < 0 {
		place = lang.T("на маточину півмуфти чи шківа вхідного кінця", "on the hub that the shaft's input end carries")
	}
	s := sh.distances
	s.Say(lang.T("Вентилятор, потрібний за тепловим розрахунком, ставимо {0} і закриваємо кожухом.", "The fan that the heat balance needs goes {0}, under a cowl.").With(place))
	s.Round(fanSize, borrow(s, "0.6*d2", m.sheet(high)), catalogs.NormalSizes.Nearest)
	if free < 0 {
		return
	}
	seat, below := s.Round(fanSeat, borrow(s, "0.8*d_bearing", sh.steps), catalogs.NormalSizes.AtMost), sh.steps.Find("d_bearing")
	if seat.Num > below.Num {
		sheet.Refuse(lang.T("підшипник не пройде через кінець вала під вентилятор: {0} більше, ніж {1}", "the bearing cannot pass over the fan's seat: {0} is above {1}").With(seat, below), seat)
	}
	s.Round(fanHub, "1.2*d_fan", catalogs.NormalSizes.AtLeast)
}

func (sh *rotor) hasFan() bool { return sh.distances.Line(fanSize) != nil }

// hasFanEnd is true where the fan has an end of the shaft to itself.
func (sh *rotor) hasFanEnd() bool { return sh.distances.Line(fanSeat) != nil }
