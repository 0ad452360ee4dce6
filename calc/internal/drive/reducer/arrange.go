package reducer

import (
	"cmp"
	"slices"

	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/drive/kinematics"
)

// arrange says where everything is, with the stages as they now are, and tells the shafts and meshes.
func (r *reducer) arrange() arrangement.Reducer {
	brief := arrangement.Brief{Coaxial: r.meshes[0].Element == kinematics.Coaxial, SameSide: r.SameSide}
	for _, m := range r.meshes {
		brief.Meshes = append(brief.Meshes, m.arranged())
	}
	plan := arrangement.Of(brief)
	for i, sh := range r.shafts {
		sh.frame.Shaft = plan.Shafts[i]
	}
	for i, m := range r.meshes {
		m.toward = plan.Meshes[i].Toward
	}
	return plan
}

// asBuilt is the arrangement of the finished reducer, whose pinned distances may have put the gears in another order.
func (r *reducer) asBuilt() arrangement.Reducer {
	plan := r.arrange()
	for _, run := range plan.Runs {
		if slices.ContainsFunc(run.Zones, func(z arrangement.Zone) bool { return z.Mesh == arrangement.Partition }) {
			continue
		}
		place := func(z arrangement.Zone) float64 {
			sh := r.shafts[max(z.Mesh, run.First)]
			return sh.frame.origin.Dot(sh.frame.Axis) + sh.at(r.meshes[z.Mesh], high).Num
		}
		slices.SortStableFunc(run.Zones, func(a, b arrangement.Zone) int { return cmp.Compare(place(a), place(b)) })
	}
	return plan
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
