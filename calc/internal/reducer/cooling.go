package reducer

import (
	"pryvid/calc/internal/arrangement"
	"pryvid/calc/internal/kinematics"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// slowestFan is the least speed, in rad/s, at which a shaft can drive a fan.
const slowestFan = 70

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

// workFan puts the fan on the fastest shaft that can leave the housing beyond support B.
func (r *reducer) workFan() {
	m := r.blown()
	if m == nil {
		return
	}
	for _, sh := range r.shafts {
		if sh.frame.End == arrangement.SideB || sh.inner == arrangement.SideB || r.Shafts[sh.number].Omega.Num < slowestFan {
			continue
		}
		s := sh.distances
		s.Say(lang.T("Вентилятор, потрібний за тепловим розрахунком, ставимо на другий кінець вала, за опорою B, і закриваємо кожухом.",
			"The fan that the heat balance needs goes on the shaft's other end, beyond support B, under a cowl."))
		s.Round(fanSize, borrow(s, "0.6*d2", m.sheet(high)), catalogs.NormalSizes.Nearest)
		seat, below := s.Round(fanSeat, borrow(s, "0.8*d_bearing", sh.steps), catalogs.NormalSizes.AtMost), sh.steps.Find("d_bearing")
		if seat.Num > below.Num {
			sheet.Refuse(lang.T("підшипник не пройде через кінець вала під вентилятор: {0} більше, ніж {1}", "the bearing cannot pass over the fan's seat: {0} is above {1}").With(seat, below), seat)
		}
		s.Round(fanHub, "1.2*d_fan", catalogs.NormalSizes.AtLeast)
		return
	}
	m.driver.distances.Say(lang.T("Жоден вал із вільним кінцем не обертається досить швидко, тому корпус обдуває вентилятор з окремим двигуном.",
		"No shaft with a free end turns fast enough, so the housing is blown by a fan with a motor of its own."))
}

func (sh *rotor) hasFan() bool { return sh.distances.Line(fanSize) != nil }
