package drive

import (
	"slices"

	"pryvid/calc/sheet"
)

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
