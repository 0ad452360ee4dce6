package reducer

import (
	"pryvid/calc/internal/arrangement"
	"pryvid/calc/internal/kinematics"
)

// arrange says where everything is, with the stages as they now are.
func (r *reducer) arrange() arrangement.Reducer {
	brief := arrangement.Brief{Coaxial: r.meshes[0].Element == kinematics.Coaxial, SameSide: r.SameSide}
	for _, m := range r.meshes {
		brief.Meshes = append(brief.Meshes, m.arranged())
	}
	return arrangement.Of(brief)
}

func (m *mesh) arranged() arrangement.Kind {
	switch {
	case m.slides():
		return arrangement.Sliding
	case m.is(kinematics.Bevel):
		return arrangement.Bevel
	case m.wormBelow():
		return arrangement.WormBelow
	case m.is(kinematics.Worm):
		return arrangement.WormAbove
	}
	return arrangement.Cylindrical
}
