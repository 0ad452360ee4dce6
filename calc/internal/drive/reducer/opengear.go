package reducer

import (
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support/reactions"
	"pryvid/calc/internal/transmission/stage"
)

// seatPinion bores an open gear's pinion for the output's end, which may enlarge it and so change its forces.
func (r *reducer) seatPinion() {
	sh := r.shafts[len(r.shafts)-1]
	outside := r.outside(sh)
	if outside == nil || outside.Kind == kinematics.Coupling || r.stages.Open(outside.Number, high).Gears == nil {
		return
	}
	if r.stages.Seat(outside.Number, sh.sizes.End.Num) {
		sh.loadedAt = [4]float64{}
	}
}

// gearLoad is what an open mesh does to the output's end. The teeth meet on the side of the mate,
// and a bevel pinion's apex lies beyond the end.
func (sh *rotor) gearLoad(gears *stage.Gears, at reactions.Amount) reactions.Load {
	f, pinion := sh.frame, gears.Driving
	side := f.Mate.Dot(f.Across())
	load := reactions.Load{
		Name: pinion.Name, X: at, Y: signed(side, "a/2", "-a/2", pinion.Mean, nil),
		Fy: signed(-side, "a", "-a", pinion.Radial, nil),
		Fz: signed(-f.sense*f.Axis.Cross(f.Mate).Dot(arrangement.Up), "a", "-a", gears.Tangential, nil),
	}
	if pinion.Axial != nil {
		load.Fx = signed(-float64(f.End), "a", "-a", pinion.Axial, nil)
	}
	return load
}
