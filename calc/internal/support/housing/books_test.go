package housing

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func TestChernavskysWallsGoByTheKindOfReducer(t *testing.T) {
	base := sheettest.With(inputs(300, 2, 200), "book", book.Chernavsky.Value())
	for _, c := range []struct {
		id, kind  string
		wall, lid float64
	}{{"stages", oneStage, 9, 8}, {"stages", twoStages, 11, 9}, {"stages", bevelStage, 16, 13}, {"gearing", worms, 14, 12}} {
		in := sheettest.With(base, c.id, sheet.Text(c.kind))
		r := sheettest.RunSound(t, Method, in)
		assert.Equal(t, [2]float64{c.wall, c.lid}, [2]float64{sheettest.Of(t, r, "wall"), sheettest.Of(t, r, "lid_wall")}, c.kind)
		assert.Equal(t, c.kind != oneStage, r.Line("wall_req").Recalled(), c.kind)
		sheettest.Pinnable(t, Method, in)
	}
}

func TestSheinblitsHousingGoesByTheTorque(t *testing.T) {
	in := sheettest.With(inputs(125, 3, 1100), "book", book.Sheinblit.Value())
	assert.Equal(t, []string{"T2"}, sheettest.Refused(t, Method, in).IDs)

	in["T2"] = sheet.Number(625)
	r := sheettest.RunSound(t, Method, in)
	for id, want := range map[string]float64{"wall": 9, "lid_wall": 9, "d_foot": 14, "d_tie": 12} {
		assert.Equal(t, want, sheettest.Of(t, r, id), id)
	}
	assert.Equal(t, "И-Г-С-100", r.Line("oil").Text)
	assert.True(t, r.Line("oil").Recalled())
	assert.True(t, r.Line("oil").Caution().Empty())
	sheettest.Pinnable(t, Method, in)
}

func TestAnOilOfAnotherBookIsWarnedOf(t *testing.T) {
	r := sheettest.RunSound(t, Method, sheettest.With(inputs(125, 3, 500), "oil", sheet.Text("И-Г-А-46")))
	assert.Len(t, r.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleWarning }), 1)
}
