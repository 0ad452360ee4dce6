package drive

import (
	"slices"

	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/transmission/opengear"
	"pryvid/calc/sheet"
)

func init() {
	for id, kind := range map[string]*opengear.Kind{kinematics.OpenGear: opengear.Spur, kinematics.OpenBevel: opengear.Bevel} {
		openKinds[id] = stageKind{terms: kind.Terms, searched: kind.Searched(), open: kind.Made, design: kind.Design}
	}
}

// Seat implements reducer.Transmissions. A pinion that takes other teeth for its bore keeps the output speed as best it can.
func (t *transmissions) Seat(number int, bore float64) bool {
	st := &t.stages[number-1]
	if st.duties[high].Bore == bore {
		return false
	}
	miss := t.worstMiss()
	st.duties[high].Bore = bore
	t.design(st)
	if unaimed := t.worstMiss(); unaimed > miss {
		before, failures := slices.Clone(t.stages), t.failures()
		t.aim(st)
		if sheet.Try(func() { t.design(st) }) != nil || t.worstMiss() >= unaimed || t.failures() > failures {
			copy(t.stages, before)
		}
	}
	return true
}
