package reducer

import (
	"slices"

	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// blown gives the last worm gear whose heat balance needs a fan, or nil.
func (r *reducer) blown() *mesh {
	for _, m := range slices.Backward(r.meshes) {
		if m.pair(high).Worm.Fan {
			return m
		}
	}
	return nil
}

// workFan puts the fan on the fastest shaft that can leave the housing beyond support B, or else beside the hub on the input end.
func (r *reducer) workFan() {
	m := r.blown()
	if m == nil {
		return
	}
	fast := func(sh *rotor) bool { return r.Shafts[sh.number].Omega.Num >= stage.SlowestFan }
	if !fast(r.shafts[0]) {
		m.driver.distances.Say(fanHasOwnMotor)
		return
	}
	free := slices.IndexFunc(r.shafts, func(sh *rotor) bool {
		return fast(sh) && sh.frame.End != arrangement.SideB && sh.inner != arrangement.SideB
	})
	sh, place := r.shafts[max(free, 0)], lang.T("на другий кінець вала (за опорою B)", "on the shaft's other end, beyond support B")
	if free < 0 {
		place = onInputHub
	}
	s := shaftPage.On(sh.distances)
	s.Say(fanGoes.With(place))
	s.Bind("d2", m.wheel().Pitch)
	s.Work(fanSize)
	if free < 0 {
		return
	}
	s.Bind("d_bearing", sh.sizes.Seat)
	seat, below := s.Work(fanSeat), sh.sizes.Seat
	if seat.Num > below.Num {
		sheet.Refuse(fanSeatTooLarge.With(seat, below), seat)
	}
	s.Work(fanHub)
}

func (sh *rotor) hasFan() bool { return sh.distances.Line(fanSize) != nil }

// hasFanEnd is true where the fan has an end of the shaft to itself.
func (sh *rotor) hasFanEnd() bool { return sh.distances.Line(fanSeat) != nil }
